id: max-pulley-teeth
severity: error
families: [long-synchronous]
summary: A pulley has more teeth than a polyurethane belt allows
source: Long synchronous, polyurethane pulley teeth
why: >-
  The manual offers these belts only for pulleys up to this size.
remedy: >-
  Use fewer teeth, or a larger pitch.
passes: |
  belt: 25T10-890SW-J
  driver: {teeth: 30}
  driven: {teeth: 69}
fails: |
  belt: 25T10-890SW-J
  driver: {teeth: 30}
  driven: {teeth: 72}
