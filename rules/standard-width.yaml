id: standard-width
severity: warning
families: [long-synchronous]
summary: The width is not a standard one
source: Long synchronous, table 7 and polyurethane sizes
why: >-
  Another width is a special order, and is rated as the next narrower standard one.
remedy: >-
  Use the next standard width.
passes: |
  belt: 500S8M8000
fails: |
  belt: 400S8M8000
