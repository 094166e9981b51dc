id: rim-speed
severity: warning
is_danger: true
cure: parts
passes: |
  belt: SPB3150
  driver: {diameter: 200, speed: 2950}
  driven: {diameter: 250}
fails: |
  belt: SPB3150
  driver: {diameter: 224, speed: 2950}
  driven: {diameter: 250}

words:
  title:
    en: Pulley rim too fast
    ja: プーリ周速の超過
  summary:
    en: >-
      A pulley's rim runs at over 33 m/s. That is an error if its part number or material shows it to be cast iron, and so is
      over 42 m/s under a classical or narrow belt
    ja: プーリの周速が 33 m/s を超えています。品番か材質から鋳鉄製と分かる場合と、一般用・細幅Vベルトで 42 m/s を超える場合はエラーになります
  source:
    en: MPTA B13i; GB/T 11362
    ja: MPTA B13i・GB/T 11362
  why:
    en: >-
      A stock cast-iron pulley is neither balanced nor strong enough for more, and can burst. Any pulley but a Banflex
      one may be such, unless its material is stated as steel or ductile iron, for which its maker sets the limit.
    ja: 市販の鋳鉄製プーリは、これを超える周速に対して釣合いも強度も足りず、破裂するおそれがあります。バンフレックス用以外のプーリは、材質が鋼またはダクタイル鋳鉄と記入されていない限り、市販の鋳鉄製の可能性があります。鋼やダクタイル鋳鉄の場合の上限は、プーリのメーカが定めます。
  remedy:
    en: Use smaller pulleys, or balanced ones of a stronger material.
    ja: プーリを小さくするか、強度の高い材質で釣合いを取ったプーリにしてください。

  too_fast(pulley:message, speed:amount, limit:amount):
    en: "{$pulley}'s rim runs at {$speed}, over the {$limit} that a stock cast-iron pulley is made for"
    ja: "{$pulley}の周速 {$speed} が、市販の鋳鉄製プーリの上限 {$limit} を超えています"
  iron_too_fast(pulley:message, speed:amount, limit:amount):
    en: "{$pulley} is of cast iron and can burst: its rim runs at {$speed}, and it is made for {$limit}"
    ja: "{$pulley}は鋳鉄製で、破裂するおそれがあります。周速は {$speed} で、上限は {$limit} です"
  any_too_fast(pulley:message, speed:amount, limit:amount):
    en: "{$pulley} can burst: its rim runs at {$speed}, and no ordinary V-pulley is made for more than {$limit}"
    ja: "{$pulley}は破裂するおそれがあります。周速は {$speed} で、通常のVプーリの上限 {$limit} を超えています"
  use_smaller_or_stronger(give_material:message):
    en: use smaller pulleys; or fit balanced ones of ductile iron or steel, and {$give_material}
    ja: プーリを小さくしてください。または、釣合いを取ったダクタイル鋳鉄製か鋼製のプーリにして、{$give_material}
  label(speed:amount, limit:amount):
    en: rim speed {$speed}, at most {$limit} allowed
    ja: 周速 {$speed}、上限 {$limit}

  reasons:
    rim_is_not_cast_iron:
      en: "the limit is for cast iron, and this pulley runs faster: ask its maker"
      ja: 周速が鋳鉄製プーリの上限を超えています。この材質での上限はプーリのメーカに問い合わせてください
