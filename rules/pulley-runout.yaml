id: pulley-runout
severity: warning
families: [banflex]
cure: setting
passes: |
  belt: 7-5MS1320
  driven: {diameter: 39, radial_runout: 0.1, axial_runout: 0.1}
  driver: {diameter: 99, radial_runout: 0.15, axial_runout: 0.1}
fails: |
  belt: 7-5MS1320
  driven: {diameter: 39, radial_runout: 0.1, axial_runout: 0.1}
  driver: {diameter: 99, radial_runout: 0.3, axial_runout: 0.1}

words:
  title:
    en: Too much pulley runout
    ja: プーリの振れの超過
  summary:
    en: A pulley's radial or axial runout is over the manual's limit or, with other belts, over both 1 mm and 1 % of its diameter
    ja: プーリの外径または側面の振れが、マニュアルの上限を超えています（他のベルトでは、1 mm と直径の 1 % の両方を超えた場合）
  source:
    en: Banflex, pulley runout
    ja: バンフレックス 外径および側面の振れ
  why:
    en: At these speeds, a pulley that runs out shakes the belt and changes its tension at every turn.
    ja: 高速で使うベルトのため、プーリに振れがあるとベルトが振動し、1回転ごとに張力が変動します。
  remedy:
    en: True or replace the pulley.
    ja: プーリの振れを修正するか、プーリを交換してください。

  too_much(pulley:message, is_radial:flag, runout:amount, limit:amount):
    en: |-
      {$pulley}'s {$is_radial ->
        [yes] radial
       *[no] axial
      } runout is {$runout}, over the limit of {$limit}
    ja: |-
      {$pulley}の{$is_radial ->
        [yes] 外径
       *[no] 側面
      }の振れ {$runout} が、上限の {$limit} を超えています
  own_limit:
    en: beltcheck's own limit, of 1 % of the diameter and at least 1 mm
    ja: beltcheck 独自の上限（直径の 1 %、ただし 1 mm 以上）
  true_or_replace(limit:amount):
    en: true or replace the pulley, to {$limit} or less
    ja: 振れが {$limit} 以下になるよう、プーリを修正するか交換してください
  label(runout:amount, limit:amount):
    en: "{$runout} of runout, at most {$limit} allowed"
    ja: 振れ {$runout}、上限 {$limit}

  reasons:
    pulley_below_runout_table:
      en: the runout table has no figure for so small a pulley
      ja: 振れの表には、これほど小さいプーリの値がありません
