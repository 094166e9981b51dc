id: min-deflection-load
severity: error
families: [classical, narrow, ribbed]
summary: The stated deflection force is below table 4's minimum
source: V-belt usage, table 4
why: >-
  However light the load, a slacker belt slips.
remedy: >-
  Re-tension to the force on the drive's tensioning card.
passes: |
  belt: 3-B75
  driver: {diameter: 150, speed: 1450}
  driven: {diameter: 300}
  tension: {deflection_force: 18}
fails: |
  belt: 3-B75
  driver: {diameter: 150, speed: 1450}
  driven: {diameter: 300}
  tension: {deflection_force: 15}
