id: symptom
severity: note
families: [banflex, bancollan-v, classical, narrow, ribbed]
summary: A trouble is reported on this drive
source: V-belt usage, troubleshooting
why: >-
  The finding lists the possible causes and their remedies. Those that this drive's other findings bear out come
  first.
remedy: >-
  Work through the causes in the order given.
passes: |
  belt: B75
  driver: {diameter: 150}
  driven: {diameter: 300}
  symptoms: []
fails: |
  belt: B75
  driver: {diameter: 150}
  driven: {diameter: 300}
  symptoms: [cracks]
