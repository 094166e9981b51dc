id: groove-count
severity: error
families: [banflex, bancollan-v, classical, narrow, ribbed]
summary: A pulley has fewer grooves than there are belts or ribs
source: Geometry
why: >-
  The belts cannot all be fitted.
remedy: >-
  Correct the record, or fit a pulley with more grooves.
passes: |
  belt: 4-B75
  driven: {grooves: 4}
  driver: {grooves: 4}
fails: |
  belt: 4-B75
  driven: {grooves: 4}
  driver: {grooves: 3}
