id: temperature
severity: error
summary: The surroundings are too hot or too cold for this kind of belt
source: Bancollan usage, environment; for other belts, their makers' catalogues
why: >-
  A belt hardens in the cold and ages quickly in the heat. Where makers differ, a temperature that only some allow is a
  warning, and one that none allows is an error.
remedy: >-
  Cool or warm the surroundings, or use another kind of belt.
passes: |
  belt: VC6×300
  environment: {temperature: 70}
fails: |
  belt: VC6×300
  environment: {temperature: 80}
