id: pulley-runout
severity: warning
families: [banflex]
summary: Radial or axial runout is over the table's
source: Banflex, pulley runout
why: >-
  At these speeds, a pulley that runs out shakes the belt and changes its tension at every turn.
remedy: >-
  True or replace the pulley.
passes: |
  belt: 7-5MS1320
  driven: {diameter: 39, radial_runout: 0.1, axial_runout: 0.1}
  driver: {diameter: 99, radial_runout: 0.15, axial_runout: 0.1}
fails: |
  belt: 7-5MS1320
  driven: {diameter: 39, radial_runout: 0.1, axial_runout: 0.1}
  driver: {diameter: 99, radial_runout: 0.3, axial_runout: 0.1}
