id: exposure
severity: warning
summary: Oil, water, dust or chemicals reach the belt
source: V-belt usage, running precautions; Bancollan usage, environment
why: >-
  Oil and water make a belt slip and heat up; dust and chemicals wear and crack it. Humid heat and solvents also
  count for Bancollan V and Polybanrope.
remedy: >-
  Shield the belt, and stop the leak at its source.
passes: |
  belt: 7-5MS1320
  environment: {exposure: []}
fails: |
  belt: 7-5MS1320
  environment: {exposure: [oil]}
