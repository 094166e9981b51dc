id: groove-angle
severity: warning
families: [banflex, bancollan-v]
summary: A groove angle is outside the tolerance for that pulley's diameter
source: Banflex, groove dimensions; Bancollan V, groove dimensions
why: >-
  A belt's flanks close up as it bends. In a groove of the wrong angle it bears on an edge, wears and may turn
  over.
remedy: >-
  Cut the grooves to the table's angle.
passes: |
  belt: 7-5MS1320
  driven: {pitch_diameter: 40, groove_angle: 62}
  driver: {outside_diameter: 99, groove_angle: 63}
fails: |
  belt: 7-5MS1320
  driven: {pitch_diameter: 40, groove_angle: 62}
  driver: {outside_diameter: 99, groove_angle: 60}
