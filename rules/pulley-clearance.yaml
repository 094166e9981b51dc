id: pulley-clearance
severity: error
summary: The pulleys would touch, or the belt is too short to go round them
source: Geometry
why: >-
  The drive cannot be assembled as it is described. Often one of the figures is in the wrong unit.
remedy: >-
  Check the diameters, the center distance and the belt length, and their units.
passes: |
  belt: 7-5MS1320
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
  center_distance: 547.8
fails: |
  belt: 7-5MS1320
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
  center_distance: 60
