# Values that cannot all be true, and what to do about them.
out_of_order(low:field, least:amount, high:field, most:amount):
  en: "{$low} is {$least}, which is above the {$most} of {$high}"
  ja: "{$low} の値 {$least} が、{$high} の値 {$most} を上回っています"
correct_one:
  en: correct one of the two
  ja: どちらか一方を修正してください

torque_against_power(torque:field, from_torque:amount, power:field, stated:amount):
  en: "{$torque} makes {$from_torque} at the driver's speed, but {$power} is {$stated}"
  ja: "{$torque} と原動軸の回転数から求めた動力は {$from_torque} ですが、{$power} は {$stated} です"
give_one:
  en: "keep only one of the two: the real load, if that is known"
  ja: どちらか一方だけを残してください。実際の負荷が分かっていれば、そちらを残します

ratio_against_speed(ratio:field, from_ratio:amount, speed:field, stated:amount):
  en: "{$ratio} makes {$from_ratio} of the motor's speed, but {$speed} is {$stated}"
  ja: "{$ratio} とモータの回転数から求めた出力回転数は {$from_ratio} ですが、{$speed} は {$stated} です"

year_against_day(year:field, stated:amount, other:field, most:amount):
  en: "{$year} is {$stated}, but {$other} leaves room for only {$most} in a year"
  ja: "{$year} は {$stated} ですが、{$other} の値では年間 {$most} までにしかなりません"

lift_over_length(lift:amount, center:amount):
  en: the conveyor rises or falls {$lift}, which is more than the {$center} between its shafts
  ja: コンベヤの高低差 {$lift} が軸間距離 {$center} を超えています
bore_too_large(pulley:message, bore:amount, diameter:amount):
  en: a bore of {$bore} does not fit in {$pulley}, which is {$diameter} across
  ja: "{$pulley}の軸穴径 {$bore} がプーリ径 {$diameter} 以上になっています"
check_units:
  en: check the units of both
  ja: 両方の単位を確認してください

odd_poles(poles:count):
  en: |-
    {$poles ->
      [one] a motor cannot have 1 pole
     *[other] a motor cannot have {$poles} poles
    }
  ja: "{$poles}極のモータはありません"
poles_come_in_pairs:
  en: "poles come in pairs: 2, 4, 6 or 8"
  ja: 極数は 2、4、6、8 などの偶数です

waiver_lacks(field:field):
  en: "the waiver is incomplete: {$field} is not given"
  ja: "{$field} が未記入のため、この適用除外は不完全です"
complete_waiver:
  en: say which rule is waived, and why
  ja: 適用除外にするルールと、その理由を記入してください

bare_lift(field:field, number:text):
  en: "{$field} has no unit, and would be {$number} mm: were metres meant?"
  ja: "{$field} に単位がないため {$number} mm となります。メートルの誤りではありませんか？"
write_lift(number:text):
  en: write `{$number} m` or `{$number} mm`
  ja: "`{$number} m` または `{$number} mm` と記入してください"
