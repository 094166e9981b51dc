id: contact-angle
severity: error
families: [banflex, bancollan-v, classical, narrow, ribbed]
summary: "(Dp − dp)/C is beyond the Kθ table"
source: Banflex, table 4; Bancollan V, table 2
why: >-
  The belt wraps so little of the small pulley that the manual gives it no capacity.
remedy: >-
  Set the shafts further apart, or reduce the speed in two stages.
passes: |
  belt: {section: 5M}
  driver: {pitch_diameter: 30}
  driven: {pitch_diameter: 330}
  center_distance: 200
fails: |
  belt: {section: 5M}
  driver: {pitch_diameter: 30}
  driven: {pitch_diameter: 330}
  center_distance: 190
