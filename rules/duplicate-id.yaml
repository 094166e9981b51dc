id: duplicate-id
severity: error
summary: Two drives of one site share an id
source: The input format
why: >-
  Findings, waivers and baselines are tied to the id, and a repeated one usually means a copied row.
remedy: >-
  Give each drive its own id, or state the `site` of each.
passes: |
  - {id: P-1, belt: 5M690}
  - {id: P-2, belt: 5M690}
fails: |
  - {id: P-1, belt: 5M690}
  - {id: P-1, belt: 5M690}
