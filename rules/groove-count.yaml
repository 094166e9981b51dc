id: groove-count
severity: error
families: [banflex, bancollan-v, classical, narrow, ribbed]
cure: setting
passes: |
  belt: 4-B75
  driven: {grooves: 4}
  driver: {grooves: 4}
fails: |
  belt: 4-B75
  driven: {grooves: 4}
  driver: {grooves: 3}

words:
  title:
    en: Too few grooves
    ja: 溝の数の不足
  summary:
    en: A pulley has fewer grooves than there are belts or ribs
    ja: プーリの溝の数が、ベルト本数（山数）に足りません
  source:
    en: Geometry
    ja: 幾何学的な関係
  why:
    en: The belts cannot all be fitted.
    ja: ベルトを全部は掛けられません。
  remedy:
    en: Correct the record, or fit a pulley with more grooves.
    ja: 記録を修正するか、溝の数が多いプーリに交換してください。

  too_few(pulley:message, grooves:count, belts:message):
    en: |-
      {$pulley} has {$grooves ->
        [one] 1 groove
       *[other] {$grooves} grooves
      } for {$belts}
    ja: ベルト{$belts}に対して、{$pulley}の溝が{$grooves}本しかありません
  fit_more_grooves(grooves:count):
    en: fit a pulley with {$grooves} grooves
    ja: 溝が{$grooves}本のプーリに交換してください
  label(grooves:count, needed:count):
    en: |-
      {$grooves ->
        [one] 1 groove
       *[other] {$grooves} grooves
      }, at least {$needed} needed
    ja: 溝の数 {$grooves}、必要数 {$needed}
