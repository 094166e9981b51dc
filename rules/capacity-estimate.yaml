id: capacity-estimate
severity: warning
families: [classical, narrow]
summary: With no rating given, the design power is over 1.3 times a rough estimate of the capacity
source: RMA formulas, as given in Machinery's Handbook; the 1.3 is beltcheck's own (`thresholds.capacity_estimate`)
why: >-
  Makers' ratings of one belt differ by more than a factor of two, so an estimate can raise a doubt, but never
  passes or fails a drive.
remedy: >-
  Give `belt.rated_power`, or a catalog, for a real check.
passes: |
  belt: 3-B75
  power: 11
  service_factor: 1.2
  driver: {diameter: 150, speed: 1450}
  driven: {diameter: 300}
fails: |
  belt: 1-B75
  power: 11
  service_factor: 1.2
  driver: {diameter: 150, speed: 1450}
  driven: {diameter: 300}
