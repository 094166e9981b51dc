id: belt-path
severity: error
cure: none
passes: |
  belt: {section: A}
  pulleys:
    - {role: driver, x: 0, y: 0, pitch_diameter: 100}
    - {role: driven, x: 500, y: 0, pitch_diameter: 100}
    - {role: idler, x: 250, y: 80, pitch_diameter: 130}
fails: |
  belt: {section: A}
  pulleys:
    - {role: driver, x: 0, y: 0, pitch_diameter: 100}
    - {role: driven, x: 500, y: 0, pitch_diameter: 100}
    - {role: idler, x: 250, y: 150, diameter: 130, side: outside}

words:
  title:
    en: Belt cannot go round
    ja: ベルト経路の不成立
  summary:
    en: >-
      Among listed pulleys, the belt does not touch one, or a span runs through a pulley or crosses another span
    ja: 列挙されたプーリのうちベルトが触れないものがあるか、スパンがプーリや他のスパンと交差しています
  source:
    en: Geometry
    ja: 幾何学的な関係
  why:
    en: >-
      The drive cannot be assembled as it is listed, so it has no wraps and its load cannot be checked. Often a
      coordinate has the wrong sign or unit, two pulleys are listed out of order, or an idler is on the other side.
    ja: 記入された配置のままでは組み立てられないため、接触角が求められず、負荷も判定できません。座標の符号や単位の誤り、列挙の順序の誤り、アイドラの内外の誤りがよくある原因です。
  remedy:
    en: Compare the drawing in the HTML report with the machine, and correct the positions, the order or the sides.
    ja: HTML レポートの図を実機と見比べて、座標、列挙の順序、内外を修正してください。

  untouched(pulley:message, side:message):
    en: the belt does not touch {$pulley}, which is listed as being {$side} it
    ja: "{$pulley}はベルトの{$side}にあるとされていますが、ベルトが触れません"
  check_place_and_side(side:field):
    en: check its position, its place in the list and {$side}; or move it against the belt
    ja: 座標、列挙の順序、{$side} を確認するか、ベルトに当たる位置に動かしてください
  crossing(one:message, other:message):
    en: "{$one} crosses {$other}"
    ja: "{$one}が、{$other}と交差します"
  check_order:
    en: list the pulleys in the order in which the belt meets them, and check their positions and sides
    ja: ベルトが通る順にプーリを列挙し、座標と内外を確認してください
  cut(span:message, pulley:message):
    en: "{$span} runs through {$pulley}"
    ja: "{$span}が、{$pulley}と干渉します"
  check_place_and_size(pulley:message):
    en: >-
      check the position and the size of {$pulley}, and the order of the list; or move it clear of that span. If the
      belt is meant to touch it twice, beltcheck cannot check the drive
    ja: "{$pulley}の座標と径、および列挙の順序を確認するか、そのスパンに当たらない位置に動かしてください。ベルトが同じプーリに2回触れる配置は診断できません"
  teeth_on_back(pulley:message):
    en: "{$pulley} has teeth, but is listed as running on the belt's smooth back"
    ja: "{$pulley}には歯がありますが、歯のないベルト背面に当たるとされています"
  use_plain_idler:
    en: check its side; on the back, use a plain idler and give its diameter
    ja: 内外を確認してください。背面には平アイドラを使い、その直径を記入してください
  inside_out:
    en: "the sides are the wrong way round: the belt encloses the pulleys that are listed as outside it"
    ja: 内側と外側が逆です。外側とされたプーリをベルトが囲んでいます
  check_sides:
    en: mark as outside only the pulleys that run on the belt's back
    ja: ベルトの背面に当たるプーリだけを外側としてください
