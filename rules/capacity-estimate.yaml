id: capacity-estimate
severity: warning
families: [classical, narrow, ribbed]
summary: The section has no ratings, and the design power is over 1.3 times a rough estimate of the capacity
source: JB/T 5983, or a catalog's `rough_screen`; the 1.3 is beltcheck's own (`thresholds.capacity_estimate`)
why: >-
  The estimate for ribbed belts is fitted to third-hand figures. It can raise a doubt, but never passes or fails
  a drive.
remedy: >-
  Give `belt.rated_power`, or a catalog, for a real check.
passes: |
  belt: 10PK1500
  power: 5.5
  service_factor: 1.2
  driver: {diameter: 112, speed: 1450}
  driven: {diameter: 180}
fails: |
  belt: 4PK1500
  power: 5.5
  service_factor: 1.2
  driver: {diameter: 112, speed: 1450}
  driven: {diameter: 180}
