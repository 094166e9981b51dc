id: rib-count
severity: warning
families: [banflex]
summary: A banded set has 1, 11 or more than 12 ribs
source: Banflex, belt combinations
why: >-
  Sets are made up of two-rib and three-rib belts. The manual lists no set of 11, and advises no more than 12.
remedy: >-
  Use the next listed set, or larger pulleys or a larger section.
passes: |
  belt: 12-5MS1320
fails: |
  belt: 11-5MS1320
