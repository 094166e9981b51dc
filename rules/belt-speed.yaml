id: belt-speed
severity: error
families: [banflex, long-synchronous]
summary: The belt runs over 60 m/s (Banflex) or 10 m/s (S2M, S3M)
source: Banflex, step 4; Long synchronous, note to table 5
why: >-
  The manual allows these belts no higher speed.
remedy: >-
  Use smaller pulleys, and a smaller section if they would be below its minimum.
passes: |
  belt: 7M1500
  driver: {pitch_diameter: 150, speed: 7000}
fails: |
  belt: 7M1500
  driver: {pitch_diameter: 200, speed: 7000}
