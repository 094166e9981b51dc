id: min-initial-tension
severity: error
families: [banflex]
summary: The tension per belt or rib is below table 5's minimum
source: V-belt usage, table 5
why: >-
  However light the load, a slacker belt slips. A stated deflection force F gives the tension as (16·F − Y)/X.
remedy: >-
  Re-tension to the force on the drive's tensioning card.
passes: |
  belt: 7-5MS1320
  tension: {initial_tension: 44}
fails: |
  belt: 7-5MS1320
  tension: {initial_tension: 30}
