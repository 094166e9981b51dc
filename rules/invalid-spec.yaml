id: invalid-spec
severity: error
summary: A value cannot be read or is impossible, or a key is repeated
source: The input format
why: >-
  A figure that is misread would be checked as if it were true. The drive is reported as invalid instead, and
  each rule that needs the value is left unchecked. This rule cannot be waived, baselined or switched off.
remedy: >-
  Correct the value at the place shown.
passes: |
  belt: 7-5MS1320
  power: 5.5 kW
fails: |
  belt: 7-5MS1320
  power: 5.5 mm
