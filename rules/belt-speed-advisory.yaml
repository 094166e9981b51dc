id: belt-speed-advisory
severity: warning
families: [classical, narrow, ribbed, long-synchronous]
summary: The belt runs over 30 (classical), 40 (narrow), 50 (ribbed) or 10 m/s (long synchronous)
source: Derived from the Banflex introduction and Long synchronous, table 5; Bando's Rib-Ace 2 manual
why: >-
  The manual prints no limit for these belts, but it assumes no higher speed.
remedy: >-
  Use smaller pulleys, or ask the maker.
passes: |
  belt: B75
  driver: {diameter: 190, speed: 2900}
fails: |
  belt: B75
  driver: {diameter: 224, speed: 2900}
