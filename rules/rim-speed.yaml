id: rim-speed
severity: warning
families: [classical, narrow]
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
    en: A pulley's rim runs at over 33 m/s
    ja: プーリの周速が 33 m/s を超えています
  source:
    en: MPTA B13i; GB/T 11362
    ja: MPTA B13i・GB/T 11362
  why:
    en: >-
      A stock cast-iron pulley is neither balanced nor strong enough for more, and can burst. A pulley is taken to be
      one unless its material is stated as steel or ductile iron, for which its maker sets the limit.
    ja: 市販の鋳鉄製プーリは、これを超える周速に対して釣合いも強度も足りず、破裂するおそれがあります。材質が鋼またはダクタイル鋳鉄と記入されていない限り、市販の鋳鉄製とみなします。鋼やダクタイル鋳鉄の場合の上限は、プーリのメーカが定めます。
  remedy:
    en: Use smaller pulleys, or balanced ones of a stronger material.
    ja: プーリを小さくするか、強度の高い材質で釣合いを取ったプーリにしてください。

  too_fast(pulley:message, speed:amount, limit:amount):
    en: "{$pulley}'s rim runs at {$speed}, over the {$limit} that a stock cast-iron pulley is made for"
    ja: "{$pulley}の周速 {$speed} が、市販の鋳鉄製プーリの上限 {$limit} を超えています"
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
