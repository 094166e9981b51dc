id: consult-maker
severity: warning
families: [long-synchronous]
summary: The belt is polyurethane S14M or S25M, S8M with aramid cord or a joint, or a seamless one over 50 m
source: Long synchronous, notes to the polyurethane sizes and range
why: >-
  The manual says that these polyurethane belts have limits which it does not print. It names no endless belt longer
  than 50 m.
remedy: >-
  Ask Bando about the duty, and record the answer in a waiver.
passes: |
  belt: 25T10-890SW-J
fails: |
  belt: 250S8M-890WW-J
