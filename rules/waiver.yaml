id: waiver
severity: warning
summary: A waiver has expired or matches nothing
source: The input format
why: >-
  A forgotten waiver would hide the next fault of its kind. An expired one suppresses nothing.
remedy: >-
  Remove the waiver, or renew it with today's reason.
passes: |
  belt: 5M700
  waivers: [{rule: standard-length, reason: made to order}]
fails: |
  belt: 5M700
  waivers: [{rule: standard-length, reason: made to order, expires: 2020-01-31}]
