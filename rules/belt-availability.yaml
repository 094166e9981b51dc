id: belt-availability
severity: error
families: [long-synchronous]
summary: The section is not offered in this construction, cord, compound, joint or length, or an open-end belt is given an endless duty
source: Long synchronous, sizes and polyurethane range
why: >-
  The belt cannot be ordered as it is specified.
remedy: >-
  Choose a build that the manual lists.
passes: |
  belt: 25AT10-890SW-J
fails: |
  belt: 25AT20-890SW-J
