id: contact-angle
severity: error
families: [banflex, bancollan-v, classical, narrow, ribbed]
cure: parts
passes: |
  belt: {section: 5M}
  driver: {pitch_diameter: 30}
  driven: {pitch_diameter: 330}
  center_distance: 200
fails: |
  belt: {section: 5M}
  driver: {pitch_diameter: 30}
  driven: {pitch_diameter: 330}
  center_distance: 190

words:
  title:
    en: Too little wrap
    ja: 接触角の不足
  summary:
    en: The belt wraps less of the small pulley than the manual's tables go down to
    ja: 小プーリの接触角が小さく、接触角補正係数の表の範囲を外れています
  source:
    en: Banflex, table 4; Bancollan V, table 2
    ja: バンフレックス 表4、バンコランV 表2
  why:
    en: The belt wraps so little of the small pulley that the manual gives it no capacity.
    ja: 小プーリへのベルトの巻き付きが少なすぎるため、マニュアルでは伝動容量を求められません。
  remedy:
    en: Set the shafts further apart, or reduce the speed in two stages.
    ja: 軸間距離を広げるか、2段に分けて減速してください。

  too_little_wrap(angle:text, least:text):
    en: the belt wraps only {$angle} of the small pulley, and the manual's ratings need at least {$least}
    ja: 小プーリの接触角が {$angle} しかありません。マニュアルで伝動容量を求められるのは {$least} 以上です
  set_shafts_apart(center:amount):
    en: set the shafts at least {$center} apart
    ja: 軸間距離を {$center} 以上にしてください
  label(angle:text, least:text):
    en: "{$angle} of wrap, at least {$least} needed"
    ja: 接触角 {$angle}、下限 {$least}
  too_little_on(pulley:message, angle:amount, least:amount):
    en: the belt wraps only {$angle} of {$pulley}, and the manual's ratings need at least {$least}
    ja: "{$pulley}の接触角が {$angle} しかありません。マニュアルで伝動容量を求められるのは {$least} 以上です"
  add_wrap:
    en: move this pulley outwards, or move a neighbour or an idler so that the belt wraps more of it
    ja: このプーリを外側へ動かすか、隣のプーリやアイドラを動かして、接触角を大きくしてください
  listed_label(angle:amount, least:amount):
    en: "{$angle} of wrap, at least {$least} needed"
    ja: 接触角 {$angle}、下限 {$least}
