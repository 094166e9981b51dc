id: lifting
severity: error
families: [banflex, bancollan-v, classical, narrow, ribbed, polybanrope]
summary: The belt lifts or suspends a load
source: V-belt usage, precautions
why: >-
  These belts hold by friction. If one slips or breaks, the load falls.
remedy: >-
  Carry the load by other means. No other belt of these families cures this.
passes: |
  belt: 7-5MS1320
  environment: {lifting: no}
fails: |
  belt: 7-5MS1320
  environment: {lifting: yes}
