id: standard-length
severity: warning
families: [banflex, bancollan-v]
summary: The length is not in the catalog
source: Banflex, standard lengths; Bancollan V, table 1
why: >-
  A belt of another length is a special order, or a slip in the record. The rule also covers any section whose
  lengths a catalog of yours lists.
remedy: >-
  Use the nearest standard length, and move the shafts to suit.
passes: |
  belt: 5M690
fails: |
  belt: 5M700
