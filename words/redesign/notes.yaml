# What the reader should know before ordering an option.
rib_combination(ribs:count, belts:count, sum:text):
  en: make up the {$ribs} ribs from {$belts} belts side by side, of {$sum} ribs
  ja: "{$ribs}山は、結合Vベルト{$belts}本（{$sum}山）を並べて構成してください"
grooves_needed(count:count):
  en: |-
    {$count ->
      [one] check that both pulleys have at least 1 groove
     *[other] check that both pulleys have at least {$count} grooves
    }
  ja: 両方のプーリに溝が{$count}本以上あることを確認してください
wider_plain_idlers:
  en: check that each flat pulley is wide enough for the added belts
  ja: 平プーリの幅が、増やしたベルトに対して足りることを確認してください
adjuster_position(pulley:message, x:amount, y:amount):
  en: "the adjuster, {$pulley}, will sit at x = {$x}, y = {$y}"
  ja: 張り調整用の{$pulley}は x = {$x}、y = {$y} に来ます
widened(percent:amount):
  en: "no belt fits unless the center distance changes by more than {$percent} %: check that the shafts can be moved so far"
  ja: 軸間距離を {$percent} % を超えて変更しないと、合うベルトがありません。軸をそこまで動かせるか確認してください
driven_speed(old:amount, new:amount):
  en: the driven speed goes from {$old} to {$new}
  ja: 従動側の回転数が {$old} から {$new} に変わります
slower_fan(percent:amount):
  en: the fan runs slower, so it moves less air and takes about {$percent} % less power
  ja: ファンの回転数が下がるため、風量が減り、消費動力は約 {$percent} % 減ります
faster_fan(percent:amount):
  en: "the fan runs faster, and takes about {$percent} % more power: check that the motor can give it"
  ja: ファンの回転数が上がるため、消費動力が約 {$percent} % 増えます。モータに余裕があるか確認してください
faster_fan_past_the_margin(percent:amount):
  en: "the fan runs faster, and takes about {$percent} % more power, which is more than the belts have to spare: measure what it takes before ordering"
  ja: ファンの回転数が上がるため、消費動力が約 {$percent} % 増え、ベルトの余裕を上回ります。発注前に実際の軸動力を測定してください
belt_speed(old:amount, new:amount):
  en: the belt speed goes from {$old} to {$new}
  ja: ベルト速度が {$old} から {$new} に変わります
ratings_used(source:message):
  en: sized on the {$source}
  ja: "{$source}に基づいて選定しました"
harshest_factors:
  en: sized for the worst case of each condition that is not stated
  ja: 記入のない条件は、最も厳しい値を仮定して選定しました
unchecked_load(reason:message):
  en: "whether the belt carries the load is still not checked: {$reason}"
  ja: 変更後も、ベルトが負荷に耐えるかどうかは未確認です。{$reason}
lost_adjustment(setting:amount):
  en: "the fixed pulleys give the speed of the adjustable one set to a pitch diameter of {$setting}: measure the present speeds before ordering"
  ja: 固定ピッチのプーリは、可変ピッチプーリのピッチ円直径を {$setting} としたときの回転数に合わせています。発注前に現在の回転数を測定してください
lost_adjustment_at_speed(setting:amount, speed:amount):
  en: "the fixed pulleys give the speed of the adjustable one set to a pitch diameter of {$setting}, with the motor at {$speed}: measure the present speeds before ordering"
  ja: 固定ピッチのプーリは、可変ピッチプーリのピッチ円直径を {$setting}、モータを {$speed} としたときの回転数に合わせています。発注前に現在の回転数を測定してください
unlisted_length:
  en: "the catalog does not list this length: confirm it with the supplier"
  ja: この長さはカタログにありません。入手できるか仕入先に確認してください
lost_clutch:
  en: "the idler no longer declutches the drive: fit a separate clutch"
  ja: アイドラでは動力を切れなくなります。別にクラッチを設けてください
error_left(title:message, id:text):
  en: the error “{$title}” remains ({$id})
  ja: 変更後もエラー「{$title}」（{$id}）が残ります
warning_left(title:message, id:text):
  en: the warning “{$title}” remains ({$id})
  ja: 変更後も警告「{$title}」（{$id}）が残ります
wider_pulleys:
  en: a wider belt needs wider pulleys, with the same teeth
  ja: ベルト幅を広くするため、同じ歯数で幅の広いプーリも必要です
