id: alignment
severity: error
summary: Angular plus offset misalignment is over 20′
source: V-belt usage, pulley alignment
why: >-
  A belt that runs askew wears on one flank, makes noise and may turn over.
remedy: >-
  Re-align the shafts and the pulleys.
passes: |
  belt: 7-5MS1320
  alignment: 20'
fails: |
  belt: 7-5MS1320
  alignment: 0.5°
