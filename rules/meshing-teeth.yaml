id: meshing-teeth
severity: warning
families: [long-synchronous, timing]
cure: parts
passes: |
  belt: XL037 10m
  driven: {teeth: 30}
  center_distance: 1000
  driver: {teeth: 14}
fails: |
  belt: XL037 10m
  driven: {teeth: 30}
  center_distance: 1000
  driver: {teeth: 10}

words:
  title:
    en: Too few teeth in mesh
    ja: かみ合い歯数の不足
  summary:
    en: Fewer than 6 teeth are in mesh
    ja: かみ合い歯数が 6 未満です
  source:
    en: Long synchronous, formula 5 and table 6
    ja: ロングシンクロベルト 公式5、表6
  why:
    en: The few teeth that engage take the whole pull, so the belt may carry only a part of its rating.
    ja: かみ合っている少数の歯に張力が集中するため、定格の一部までしか使えません。
  remedy:
    en: Use a small pulley with more teeth, or set the shafts further apart.
    ja: 小プーリの歯数を増やすか、軸間距離を長くしてください。

  too_few(teeth:count, full:count, percent:amount):
    en: |-
      {$teeth ->
        [one] only 1 tooth is in mesh, fewer than {$full}, so the belt carries {$percent} % of its rating
       *[other] only {$teeth} teeth are in mesh, fewer than {$full}, so the belt carries {$percent} % of its rating
      }
    ja: かみ合い歯数が {$teeth} しかなく {$full} に満たないため、定格の {$percent} % までしか使えません
  few_share_the_pull(teeth:count, full:count):
    en: |-
      {$teeth ->
        [one] only 1 tooth is in mesh, fewer than {$full}, and the belt is rated for just that one
       *[other] only {$teeth} teeth are in mesh, fewer than {$full}, and the belt is rated for just those
      }
    ja: かみ合い歯数が {$teeth} しかなく {$full} に満たないため、伝動容量はその歯数分に限られます
  mesh_more:
    en: use a small pulley with more teeth, or set the shafts further apart
    ja: 小プーリの歯数を増やすか、軸間距離を長くしてください
  on_pulley(pulley:message, fault:message):
    en: on {$pulley}, {$fault}
    ja: "{$pulley}では、{$fault}"
  wrap_more:
    en: give that pulley more teeth, or more wrap by moving a shaft or adding an idler beside it
    ja: そのプーリの歯数を増やすか、軸の移動やアイドラの追加で接触角を大きくしてください
  label(teeth:amount, full:amount):
    en: "{$teeth} teeth in mesh, {$full} needed for the full rating"
    ja: かみ合い歯数 {$teeth}、定格を 100 % 使うには {$full} 以上
