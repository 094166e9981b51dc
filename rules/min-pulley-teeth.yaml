id: min-pulley-teeth
severity: error
families: [long-synchronous]
summary: The small pulley has too few teeth for its speed
source: Long synchronous, table 5 and polyurethane pulley teeth
why: >-
  Tight bending tires the cord, the more so at speed.
remedy: >-
  Use more teeth, or a finer pitch.
passes: |
  belt: 500S8M8000
  driven: {teeth: 48}
  driver: {teeth: 24, speed: 1000}
fails: |
  belt: 500S8M8000
  driven: {teeth: 48}
  driver: {teeth: 22, speed: 1000}
