id: matched-set
severity: warning
families: [banflex, classical, narrow]
summary: Several belts are not a matched set, or their lengths spread beyond the limit
source: V-belt usage, fitting precautions; Banflex, matching limits
why: >-
  The shortest belt of a set takes the load, and fails first.
remedy: >-
  Order a matched set, and always replace all of its belts together.
passes: |
  belt: {designation: 4-B75, matched_set: yes}
fails: |
  belt: {designation: 4-B75, matched_set: no}
