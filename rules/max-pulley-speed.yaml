id: max-pulley-speed
severity: error
families: [long-synchronous]
summary: The small pulley is faster than the section's top speed
source: Long synchronous, table 5
why: >-
  The table allows no pulley of this section to turn faster.
remedy: >-
  Use a finer pitch.
passes: |
  belt: 500S8M8000
  driven: {teeth: 48}
  driver: {teeth: 28, speed: 2670}
fails: |
  belt: 500S8M8000
  driven: {teeth: 48}
  driver: {teeth: 28, speed: 2900}
