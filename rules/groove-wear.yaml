id: groove-wear
severity: warning
families: [classical, narrow]
summary: A pulley's grooves are worn over 0.8 mm deep, or 0.4 mm with a banded belt
source: Bando USA
why: >-
  A dished groove grips badly and ruins each new belt. A band also comes down onto the lands between worn grooves,
  and is cut.
remedy: >-
  Replace the pulley.
passes: |
  belt: 2-B75
  driver: {groove_wear: 0.5}
  driven: {groove_wear: 0.2}
fails: |
  belt: 2-B75
  driver: {groove_wear: 1/16 in}
  driven: {groove_wear: 0.2}
