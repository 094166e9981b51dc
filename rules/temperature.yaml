id: temperature
severity: error
families: [bancollan-v, polybanrope]
summary: The surroundings are outside −30 to 70 °C
source: Bancollan usage, environment
why: >-
  Polyurethane hardens in the cold and ages quickly in the heat.
remedy: >-
  Cool or warm the surroundings, or use another kind of belt.
passes: |
  belt: VC6×300
  environment: {temperature: 70}
fails: |
  belt: VC6×300
  environment: {temperature: 80}
