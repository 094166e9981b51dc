# What the audit takes for granted about a list of pulleys.
order_of_travel(driver:message, driven:message):
  en: >-
    the belt is taken to travel in the order of the list, so it is slack from {$driver} to {$driven}; a reversed list
    would change which spans are slack, and how the idlers are judged
  ja: ベルトは列挙の順に走るものとし、{$driver}から{$driven}までをゆるみ側としています。列挙を逆順にすると、ゆるみ側とアイドラの判定が変わります
takes_the_rest(field:field, power:amount):
  en: "{$field} is not given: it is taken as the {$power} that the other driven pulleys leave"
  ja: "{$field} の記入がないため、他の従動プーリの残りの {$power} とみなしています"
may_take_all(field:field, power:amount):
  en: "{$field} is not given: this pulley passes only if it can take all of {$power}"
  ja: "{$field} の記入がないため、{$power} の全部を受け持てる場合に限り合格とします"
driven_take_more(taken:amount, of_motor:amount):
  en: the driven pulleys take {$taken} together, which is more than the stated {$of_motor}, so their sum is used
  ja: 従動プーリの動力の合計 {$taken} が記入された {$of_motor} を上回るため、合計のほうを使用しています
driver_gives_more(power:amount, taken:amount):
  en: the driver is checked for the whole {$power}, though the driven pulleys take only {$taken} together
  ja: 従動プーリの動力の合計は {$taken} ですが、原動プーリは {$power} で判定しています
plain_rim(field:field, pulley:message):
  en: "{$field} is not given: {$pulley} is taken to have no grooves or teeth, and the path to run on its rim"
  ja: "{$field} の記入がないため、{$pulley}は溝も歯もないプーリとし、経路はその外周を通るものとしています"
other_way(used:amount, other:amount):
  en: >-
    the belt could go round these pulleys in two ways: the one of {$used} is used, and not the one of {$other}; check
    the drawing
  ja: この配置にはベルトの掛け方が2通りあり、長さ {$other} のほうではなく {$used} のほうを使用しています。図で確認してください
seated(pulley:message, x:amount, y:amount):
  en: "this belt holds the adjuster, {$pulley}, at x = {$x}, y = {$y}, and the figures are for that position"
  ja: このベルトでは、張り調整用の{$pulley}は x = {$x}、y = {$y} に来ます。計算値はその位置でのものです
not_seated(pulley:message):
  en: "the figures are for the stated position of the adjuster, {$pulley}, as the belt's length gives it no other"
  ja: ベルト長さからは位置が決まらないため、張り調整用の{$pulley}は記入された位置にあるものとして計算しています
conveying_length(length:amount):
  en: the goods are taken to lie on {$length} of belt, which is the greatest distance between two shafts
  ja: 搬送物は、最も離れた2軸間の距離 {$length} にわたって載るものとしています
measured_on(span:message):
  en: the stated tension is taken to be measured on {$span}, which is the longest
  ja: 記入された張りは、最も長い{$span}で測ったものとしています
forces_are_lower_bounds:
  en: >-
    no tension to set is known, so there are no span frequencies; the span tensions and shaft loads are those of the
    load alone, and the real ones are greater
  ja: 設定すべき張力が求められないため、スパンの固有振動数は示していません。スパン張力と軸荷重は負荷だけによる値で、実際にはこれより大きくなります
