id: idler-diameter-preferred
severity: warning
families: [classical]
summary: An idler meets table 6, but is below 1.3 times the small pulley
source: V-belt usage, idler diameters
why: >-
  Table 6 is meant for drives that have no room for more.
remedy: >-
  Use a larger idler if there is room.
passes: |
  belt: B75
  driver: {diameter: 150, speed: 1450}
  driven: {diameter: 300}
  idlers: [{diameter: 195, side: inside}]
fails: |
  belt: B75
  driver: {diameter: 150, speed: 1450}
  driven: {diameter: 300}
  idlers: [{diameter: 150, side: inside}]
