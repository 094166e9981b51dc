id: idler-forbidden
severity: error
families: [banflex, bancollan-v, ribbed, polybanrope]
summary: The belt must not have this idler
source: V-belt usage, idlers; Bancollan usage, idlers
why: >-
  Banflex and Polybanrope must not be bent backwards, a DC belt takes no idler, and a ribbed belt must not be
  clutched with one.
remedy: >-
  Move the idler inside or remove it; use VC for DC; fit a separate clutch.
passes: |
  belt: 7-5MS1320
  idlers: [{side: inside}]
fails: |
  belt: 7-5MS1320
  idlers: [{side: outside}]
