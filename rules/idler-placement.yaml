id: idler-placement
severity: warning
families: [banflex, bancollan-v, classical, narrow, ribbed, polybanrope]
summary: An idler is on the tight span, has the wrong surface, is near the wrong pulley, or bends a narrow belt backwards
source: V-belt usage, idlers
why: >-
  An idler does least harm inside the slack span. An inside one is grooved, and stands near the large pulley so
  as to keep the small one's wrap. An outside one is flat and uncrowned, and stands near the small pulley.
remedy: >-
  Move or replace the idler.
passes: |
  belt: B75
  idlers: [{side: inside, span: slack, surface: grooved, near: large}]
fails: |
  belt: B75
  idlers: [{side: inside, span: tight, surface: grooved, near: large}]
