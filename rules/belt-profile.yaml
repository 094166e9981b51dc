id: belt-profile
severity: warning
families: [long-synchronous]
summary: The welded profile is not a catalog one, or is on a rubber belt
source: Long synchronous, profiles
why: >-
  Profiles are welded only to polyurethane, and any but the listed ones is a special order.
remedy: >-
  Choose a catalog profile, or ask the maker.
passes: |
  belt: {designation: 25T10-890SW-J(P), profile: P-0102}
fails: |
  belt: {designation: 25T10-890SW-J(P), profile: P-0199}
