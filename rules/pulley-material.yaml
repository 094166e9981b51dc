id: pulley-material
severity: warning
families: [banflex]
cure: setting
passes: |
  belt: 7-5MS1320
  driven: {diameter: 39, material: S45C}
  driver: {diameter: 100, material: FC250}
fails: |
  belt: 7-5MS1320
  driven: {diameter: 39, material: S45C}
  driver: {diameter: 99, material: FC250}

words:
  title:
    en: Unsuitable pulley material
    ja: プーリ材質の不適合
  summary:
    en: A pulley is cast iron below 100 mm, or of a material that the manual does not list
    ja: 外径 100 mm 未満のプーリに鋳鉄を使っているか、マニュアルにない材質を使っています
  source:
    en: Banflex, pulley materials
    ja: バンフレックス プーリの材質
  why:
    en: The manual allows S45C or SS410 steel, and from 100 mm up also cast iron of FC250 or better.
    ja: マニュアルが認める材質は S45C または SS410 の鋼です。外径 100 mm 以上のプーリでは、FC250 以上の鋳鉄も使えます。
  remedy:
    en: Use a steel pulley.
    ja: 鋼製のプーリを使ってください。

  not_listed(pulley:message, material:text):
    en: "{$pulley} is made of {$material}, which the manual does not list"
    ja: "{$pulley}の材質 {$material} は、マニュアルに記載がありません"
  use_steel_or_iron(iron_from:amount):
    en: use S45C or SS410 steel; a pulley of {$iron_from} or more may also be cast iron of FC250 or better
    ja: S45C または SS410 の鋼を使ってください。外径 {$iron_from} 以上であれば、FC250 以上の鋳鉄も使えます
  too_small_for_iron(pulley:message, outside:amount, iron_from:amount):
    en: "{$pulley} is cast iron and {$outside} across; cast iron is allowed from {$iron_from}"
    ja: "{$pulley}は外径 {$outside} の鋳鉄製ですが、鋳鉄を使えるのは外径 {$iron_from} 以上です"
  use_steel:
    en: use S45C or SS410 steel
    ja: S45C または SS410 の鋼を使ってください
  label(outside:amount, iron_from:amount):
    en: "{$outside} across, at least {$iron_from} needed for cast iron"
    ja: 外径 {$outside}、鋳鉄を使える外径 {$iron_from} 以上
