id: meshing-teeth
severity: warning
families: [long-synchronous]
summary: Fewer than 6 teeth are in mesh
source: Long synchronous, formula 5 and table 6
why: >-
  The few teeth that engage take the whole pull, so Km derates the belt.
remedy: >-
  Use a small pulley with more teeth, or set the shafts further apart.
passes: |
  belt: XL037 10m
  driven: {teeth: 30}
  center_distance: 1000
  driver: {teeth: 14}
fails: |
  belt: XL037 10m
  driven: {teeth: 30}
  center_distance: 1000
  driver: {teeth: 10}
