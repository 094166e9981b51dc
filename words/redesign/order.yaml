# The lines of an order. Sizes are text, since parts are named in millimetres whatever the reader's units.
line(quantity:count, kind:message, name:message):
  en: "{$quantity} × {$kind} {$name}"
  ja: "{$kind} {$name} × {$quantity}"
line_with_note(quantity:count, kind:message, name:message, note:message):
  en: "{$quantity} × {$kind} {$name} ({$note})"
  ja: "{$kind} {$name} × {$quantity}（{$note}）"

belt: {en: belt, ja: ベルト}
pulley: {en: pulley, ja: プーリ}
idler: {en: idler, ja: アイドラ}

# What follows an item's part number or section, with commas between.
grooves(grooves:count):
  en: |-
    {$grooves ->
      [one] 1 groove
     *[other] {$grooves} grooves
    }
  ja: "{$grooves}本溝"
teeth(teeth:count):
  en: |-
    {$teeth ->
      [one] 1 tooth
     *[other] {$teeth} teeth
    }
  ja: 歯数 {$teeth}
for_width(width:text):
  en: for a {$width} mm belt
  ja: ベルト幅 {$width} mm 用
pitch_diameter(diameter:text):
  en: "{$diameter} mm pitch diameter"
  ja: ピッチ円直径 {$diameter} mm
outside_diameter(diameter:text):
  en: "{$diameter} mm outside diameter"
  ja: 外径 {$diameter} mm
diameter(diameter:text):
  en: "{$diameter} mm diameter"
  ja: 直径 {$diameter} mm

# Notes on an item. In Japanese they are in the clipped style of a parts list.
matched_set: {en: matched set, ja: マッチドセット}
short_seamless:
  en: "under 5 m, such belts are usually sold in stock lengths: confirm this one"
  ja: 5 m 未満は通常、標準長さのみの販売のため、この長さは要確認
measure_driver:
  en: measure the present motor pulley, and order its size
  ja: 現在の原動プーリを実測し、同じ径で発注
measure_driven:
  en: measure the present driven pulley, and order its size
  ja: 現在の従動プーリを実測し、同じ径で発注
measure_listed(number:count):
  en: measure the present pulley {$number}, and order its size
  ja: 現在のプーリ{$number}を実測し、同じ径で発注
variable_pitch(section:text):
  en: variable pitch, for {$section} belts
  ja: 可変ピッチ、{$section}形用
preferred_diameter:
  en: "a usual size: confirm that the supplier stocks it"
  ja: 標準的な呼び径。在庫は仕入先に要確認
not_in_stock:
  en: "not a stock pulley: it must be made"
  ja: 標準品にないため特注
stock_not_known:
  en: "no list of stock pulleys is known for this section: confirm this one"
  ja: このベルト形の標準プーリは不明のため、在庫を要確認
unusual_teeth:
  en: "not among the usual stock pulleys: confirm this one"
  ja: 一般的な標準プーリにない歯数のため、在庫を要確認
standard_diameter: {en: standard diameter, ja: 標準径}
special_diameter: {en: "special diameter, to be made", ja: 標準外の径のため特注}
groove(angle:text, width:text):
  en: groove angle {$angle}°, groove width {$width} mm
  ja: 溝角度 {$angle}°、溝幅 {$width} mm
spaced_grooves(angle:text, width:text, pitch:text):
  en: groove angle {$angle}°, groove width {$width} mm, groove pitch {$pitch} mm
  ja: 溝角度 {$angle}°、溝幅 {$width} mm、溝ピッチ {$pitch} mm

reasons:
  belt_not_fully_named:
    en: "the belt is not named fully enough to order it: copy the whole designation from its back"
    ja: 発注できるだけの記入がありません。ベルト背面の呼称をそのまま記入してください
