id: power-capacity
severity: error
families: [banflex, bancollan-v, classical, narrow, ribbed]
summary: Fewer belts or ribs are fitted than Pd / (Pr · Kθ)
source: Banflex, formula 8; Bancollan V, formula 5
why: >-
  An overloaded belt slips, heats up and breaks early. The manual does not rate classical, narrow or ribbed
  belts: they need `belt.rated_power` or a catalog, and are `incomplete` without.
remedy: >-
  Add belts or ribs, enlarge the pulleys, or use a larger section.
passes: |
  belt: 7-5MS1320
  power: 5.5 kW
  service_factor: 1.4
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
fails: |
  belt: 6-5MS1320
  power: 5.5 kW
  service_factor: 1.4
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
