id: pulley-clearance
severity: error
cure: parts
cure_at: {conveyor.lift: none}
passes: |
  belt: 7-5MS1320
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
  center_distance: 547.8
fails: |
  belt: 7-5MS1320
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
  center_distance: 60

words:
  title:
    en: Pulleys do not fit
    ja: プーリの干渉・ベルト長さ不足
  summary:
    en: The pulleys would touch, or the belt is too short to go round them
    ja: プーリどうしが接触するか、ベルトが短くてプーリに掛かりません
  source:
    en: Geometry
    ja: 幾何学的な関係
  why:
    en: The drive cannot be assembled as it is described. Often one of the figures is in the wrong unit.
    ja: 記入された寸法のままでは組み立てられません。いずれかの値の単位が誤っていることがよくあります。
  remedy:
    en: Check the diameters, the center distance and the belt length, and their units.
    ja: プーリ径、軸間距離、ベルト長さと、それぞれの単位を確認してください。

  pulleys_touch(center:amount, touching:amount):
    en: "the pulleys would touch: the shafts are {$center} apart, and the rims meet at {$touching}"
    ja: プーリどうしが接触します。軸間距離は {$center} ですが、{$touching} で外周が当たります
  set_shafts_apart(touching:amount):
    en: set the shafts more than {$touching} apart, or check this figure's unit
    ja: 軸間距離を {$touching} より大きくするか、この値の単位を確認してください
  belt_too_short(length:amount, shortest:amount):
    en: "the belt is too short to go round the pulleys: it is {$length} long, and they take {$shortest}"
    ja: ベルトが短く、プーリに掛かりません。ベルト長さは {$length} ですが、{$shortest} を超える長さが必要です
  fit_longer_belt(shortest:amount):
    en: fit a belt longer than {$shortest}, or check the units of the length and the diameters
    ja: "{$shortest} より長いベルトにするか、ベルト長さとプーリ径の単位を確認してください"
  lift_too_high(lift:amount, center:amount):
    en: the conveyor's lift is {$lift}, but this belt puts the shafts only {$center} apart
    ja: コンベヤの高低差は {$lift} ですが、このベルトでの軸間距離は {$center} しかありません
  check_the_lift:
    en: check the lift, the belt's length, and their units
    ja: 高低差とベルト長さ、およびその単位を確認してください
  center_label(center:amount, touching:amount):
    en: "{$center} apart, more than {$touching} needed"
    ja: 軸間距離 {$center}、外周が当たる距離 {$touching}
  length_label(length:amount, shortest:amount):
    en: "{$length} long, more than {$shortest} needed"
    ja: ベルト長さ {$length}、必要な長さ {$shortest} 超
  lift_label(lift:amount, center:amount):
    en: "{$lift} of lift, {$center} between the shafts"
    ja: 高低差 {$lift}、軸間距離 {$center}
  listed_overlap(one:message, other:message, apart:amount, touching:amount):
    en: "{$one} and {$other} overlap: their shafts are {$apart} apart, and their rims meet at {$touching}"
    ja: "{$one}と{$other}が接触します。軸間距離は {$apart} ですが、{$touching} で外周が当たります"
  check_positions(touching:amount):
    en: check their positions, their sizes and the units; or set their shafts more than {$touching} apart
    ja: 座標とプーリ径、およびその単位を確認するか、軸間距離を {$touching} より大きくしてください
