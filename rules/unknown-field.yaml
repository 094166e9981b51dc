id: unknown-field
severity: error
summary: A key is not part of the format
source: The input format
why: >-
  A misspelt key would switch its check off without a word. In a sheet, a heading that nearly matches a field is
  a warning, and other unknown columns are named in a note.
remedy: >-
  Correct the spelling, or move data of your own under `meta`.
passes: |
  belt: 7-5MS1320
  center_distance: 547.8
fails: |
  belt: 7-5MS1320
  centre_distanse: 547.8
