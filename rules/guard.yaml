id: guard
severity: warning
summary: There is no guard, or a sealed one
source: V-belt usage, running precautions
why: >-
  An open drive catches hands and debris. A sealed one runs hot, which shortens the life of the belt.
remedy: >-
  Fit a ventilated guard.
passes: |
  belt: 7-5MS1320
  environment: {guard: ventilated}
fails: |
  belt: 7-5MS1320
  environment: {guard: none}
