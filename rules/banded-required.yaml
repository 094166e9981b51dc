id: banded-required
severity: error
families: [banflex]
summary: Single Banflex belts run side by side
source: Banflex, introduction
why: >-
  Single belts vibrate, touch and turn over. The manual asks for Banflescrum wherever more than one is needed.
remedy: >-
  Use the banded section. The center distance becomes a few millimetres shorter.
passes: |
  belt: 3-7MS1000
fails: |
  belt: 3-7M1000
