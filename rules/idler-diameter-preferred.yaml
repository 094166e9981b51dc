id: idler-diameter-preferred
severity: warning
families: [classical]
after: [idler-diameter]
cure: setting
passes: |
  belt: B75
  driver: {diameter: 150, speed: 1450}
  driven: {diameter: 300}
  idlers: [{diameter: 195, side: inside}]
fails: |
  belt: B75
  driver: {diameter: 150, speed: 1450}
  driven: {diameter: 300}
  idlers: [{diameter: 150, side: inside}]

words:
  title:
    en: Idler smaller than advised
    ja: 推奨径に満たないアイドラ
  summary:
    en: An idler meets its minimum, but is below 1.3 times the small pulley
    ja: アイドラ径は最小径以上ですが、小プーリ径の1.3倍に達していません
  source:
    en: V-belt usage, idler diameters
    ja: Vベルトの使用方法 アイドラ径
  why:
    en: The manual's smallest idlers (table 6) are meant for drives that have no room for more.
    ja: マニュアルの表6の最小径は、それより大きなアイドラを置くスペースがない場合のための値です。
  remedy:
    en: Use a larger idler if there is room.
    ja: スペースがあれば、アイドラを大きくしてください。

  smaller_than_advised(idler:message, diameter:amount, ratio:amount):
    en: "{$idler} is {$diameter} across, less than {$ratio} times the small pulley"
    ja: "{$idler}の径 {$diameter} は、小プーリ径の{$ratio}倍に達していません"
  use_larger_if_room(preferred:amount):
    en: use an idler of {$preferred} if there is room
    ja: スペースがあれば、径が {$preferred} のアイドラを使ってください
  label(diameter:amount, preferred:amount):
    en: "{$diameter} fitted, {$preferred} advised"
    ja: 現状 {$diameter}、推奨径 {$preferred}

  reasons:
    idler_below_minimum:
      en: the idler is already below its minimum
      ja: アイドラがすでに最小径を下回っています
