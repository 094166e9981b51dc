id: groove-size
severity: error
families: [banflex]
cure: setting
passes: |
  belt: 7M1000
  driver: {outside_diameter: 70, groove_width: 7.1, groove_depth: 5.7}
  driven: {outside_diameter: 110, groove_width: 7.15, groove_depth: 5.5}
fails: |
  belt: 7M1000
  driver: {outside_diameter: 70, groove_width: 7.2, groove_depth: 5.7}
  driven: {outside_diameter: 110, groove_width: 7.1, groove_depth: 5.5}

words:
  title:
    en: Wrong groove size
    ja: 溝寸法の不適合
  summary:
    en: A groove's width, pitch or depth is outside the table's, or is that of another classical, narrow or ribbed section
    ja: 溝の幅、ピッチまたは深さが、表の範囲を外れているか、別の形の一般用・細幅Vベルトやリブベルトのものです
  source:
    en: Banflex, groove dimensions
    ja: バンフレックス 溝寸法
  why:
    en: >-
      The belt rides too high or too low, or the ribs of a band do not share the load. The width may be 0.05 mm out,
      and the pitch 0.05 mm under or 0.13 mm over. The depth lies between that of the roundest root and that of a
      sharp V.
    ja: ベルトが溝から浮いたり沈んだりするほか、結合Vベルトでは各山に負荷が均等に掛からなくなります。許容差は、幅が ±0.05 mm、ピッチが −0.05～+0.13 mm です。深さは、溝底の丸みが最大の場合から、丸みのないV形の場合までの範囲とします。
  remedy:
    en: Cut the grooves to the table.
    ja: 溝を表の寸法に加工してください。

  width:
    en: width
    ja: 幅
  pitch:
    en: pitch
    ja: ピッチ
  depth:
    en: depth
    ja: 深さ
  wrong_size(pulley:message, what:message, size:amount, range:message):
    en: "{$pulley}'s groove {$what} is {$size}, and it should be {$range}"
    ja: "{$pulley}の溝の{$what}は {$size} ですが、規定値は {$range} です"
  not_for_this_belt(pulley:message, what:message, size:amount, section:text, width:amount):
    en: "{$pulley}'s groove {$what} is {$size}, which does not suit {$section} belts, as they are about {$width} wide"
    ja: "{$pulley}の溝の{$what}は {$size} ですが、{$section} ベルトの幅は約 {$width} です"
  fit_its_own_pulley:
    en: check the figure, or fit a pulley that is made for this belt
    ja: 値を確認するか、このベルト用のプーリに交換してください
  cut_grooves(what:message, range:message):
    en: cut the grooves to a {$what} of {$range}
    ja: 溝の{$what}を {$range} に加工してください
  label(size:amount, range:message):
    en: cut to {$size}, {$range} needed
    ja: 現状 {$size}、規定値 {$range}
