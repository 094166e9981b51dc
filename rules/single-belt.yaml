id: single-belt
severity: note
families: [bancollan-v]
summary: More than one Bancollan V belt is fitted
source: Bancollan V, step 6
why: >-
  The manual means these belts to run singly.
remedy: >-
  Use one belt on larger pulleys, or ask the maker.
passes: |
  belt: VC6×300
fails: |
  belt: 2-VC6×300
