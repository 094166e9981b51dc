# The tables of a drive's listed pulleys and their spans.
pulleys: {en: Pulleys, ja: プーリ}
spans: {en: Spans, ja: スパン}
layouts_sheet: {en: Layouts, ja: 多軸配置}

pulley: {en: Pulley, ja: プーリ}
role: {en: Role, ja: 役割}
side: {en: Side, ja: 内外}
size: {en: Size and speed, ja: 寸法と回転数}
position: {en: "Position (x, y)", ja: "位置（x, y）"}
x: {en: X, ja: X座標}
y: {en: "Y", ja: Y座標}
pitch_diameter: {en: Pitch diameter, ja: ピッチ円直径}
speed: {en: Speed, ja: 回転数}
contact_angle: {en: Contact angle, ja: 接触角}
teeth_in_mesh: {en: Teeth in mesh, ja: かみ合い歯数}
rating: {en: Design power and rating, ja: 設計動力と伝動容量}
with_teeth_in_mesh(angle:amount, teeth:count):
  en: |-
    {$teeth ->
      [one] {$angle}, 1 tooth in mesh
     *[other] {$angle}, {$teeth} teeth in mesh
    }
  ja: "{$angle}、かみ合い歯数 {$teeth}"
power_on_rating(design:amount, rated:message):
  en: "{$design}; rated {$rated}"
  ja: "{$design}、伝動容量 {$rated}"
power_on_rating_and_grip(design:amount, rated:message, contact:amount):
  en: "{$design}; rated {$rated} × Kθ {$contact}"
  ja: "{$design}、伝動容量 {$rated} × Kθ {$contact}"
at_most_percent(percent:count):
  en: at most {$percent} %
  ja: "{$percent} % 以下"
at_least(figure:amount):
  en: at least {$figure}
  ja: "{$figure} 以上"

of_the_load_alone:
  en: The forces are those of the load alone. The real ones are greater.
  ja: 力は負荷だけによる値です。実際にはこれより大きくなります。

to_pulley: {en: Span to pulley, ja: スパンの行き先プーリ}
slack_or_tight: {en: Slack or tight, ja: ゆるみ側・張り側}
length: {en: Span length, ja: スパン長さ}
at_rest: {en: Tension to set on each belt or rib, ja: 設定張力（1本・1山あたり）}
running: {en: Tension under load on each belt or rib, ja: 負荷時の張力（1本・1山あたり）}
frequency: {en: Span frequency, ja: 固有振動数}
to_measure: {en: Measure here, ja: 測定するスパン}
from_to(from:count, to:count):
  en: "{$from} → {$to}"
  ja: "{$from} → {$to}"
measure_here(span:message):
  en: "{$span} (measure here)"
  ja: "{$span}（ここで測定）"
