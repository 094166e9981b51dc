id: groove-roughness
severity: warning
families: [banflex, classical, narrow, ribbed]
summary: A groove is rougher than Ra 3.2 (Banflex), or outside 3S to 12S
source: Banflex, groove finish; V-belt usage, pulley finish
why: >-
  A rough or rusty groove grinds the belt away.
remedy: >-
  Refinish or replace the pulley.
passes: |
  belt: 7-5MS1320
  driven: {groove_roughness: Ra 3.2}
  driver: {groove_roughness: Ra 3.2}
fails: |
  belt: 7-5MS1320
  driven: {groove_roughness: Ra 3.2}
  driver: {groove_roughness: Ra 6.3}
