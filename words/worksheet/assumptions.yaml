# What the audit took for granted about a drive's belt, pulleys and layout.
site_value(field:field, value:message):
  en: "{$field} = {$value}"
  ja: "{$field} = {$value}"
set_for_the_site(values:message):
  en: "as set for the whole site: {$values}"
  ja: "事業所共通の設定値を使用しています: {$values}"
not_used(fields:message):
  en: "stated, but not used or checked for this drive: {$fields}"
  ja: "記入はありますが、このベルト伝動の計算や確認には使用していません: {$fields}"

single_cogged:
  en: "the belt is not marked VC or DC: it is taken as VC, with cogs on one side"
  ja: ベルトに VC・DC の表記がないため、VC（片面コグ）とみなしています
rubber(material:field):
  en: "{$material} is not given: the belt is taken to be rubber"
  ja: "{$material} の記入がないため、ゴムとみなしています"
length_is_number(length:field):
  en: "{$length} is taken as the number in the belt's designation, not as millimetres"
  ja: "{$length} は mm ではなく、ベルトの呼び番号とみなしています"
datum_length:
  en: >-
    the belt's number is too large to be inches, and is taken as its datum length in millimetres; add `Li` to it if
    it is the inside length
  ja: ベルトの呼び番号がインチとしては大きすぎるため、データム長さ（mm）とみなしています。内周長さの場合は末尾に `Li` を付けてください
ordinary_timing(construction:field):
  en: a toothed belt under 5 m is taken as an ordinary timing belt, unless {$construction} says otherwise
  ja: 5 m 未満の歯付ベルトは、{$construction} に指定がない限り一般の歯付ベルトとみなしています
length_by_geometry(teeth:field):
  en: >-
    an MXL belt's number may count its teeth, or tenths or hundredths of an inch: the length that suits this drive is
    taken, unless {$teeth} says otherwise
  ja: MXL ベルトの呼び番号には歯数、1/10 インチ、1/100 インチの3通りの意味があります。{$teeth} の記入がないため、この伝動に合う長さとみなしています
number_is_teeth:
  en: the belt's number is taken as its teeth, since a belt of so many millimetres would not reach between the shafts
  ja: ベルトの呼び番号を mm とすると軸間距離に届かないため、歯数とみなしています
to_and_fro(duty:field):
  en: "{$duty} is not given: an open-end belt is taken to go to and fro"
  ja: "{$duty} の記入がないため、オープンエンドのベルトは往復運動用とみなしています"
count(field:field, belts:message):
  en: "{$field} is not given: the drive is taken to have {$belts}"
  ja: "{$field} の記入がないため、{$belts}とみなしています"
count_from_grooves(field:field, belts:message):
  en: "{$field} is not given: the drive is taken to have {$belts}, going by the pulleys' grooves"
  ja: "{$field} の記入がないため、プーリの溝の数から{$belts}とみなしています"
standard_grade(grade:field):
  en: "{$grade} is not given: the least deflection force is that of a standard-grade belt"
  ja: "{$grade} の記入がないため、最小たわみ荷重はスタンダードのベルトの値としています"

jis_standards: {en: Japanese (JIS) standards, ja: 日本の規格（JIS）}
us_standards: {en: US standards, ja: 米国の規格}
iso_standards: {en: ISO standards, ja: 国際規格（ISO）}
standards_by_part(field:field, standards:message, pulley:message):
  en: "{$field} is not given: {$standards} are assumed, going by {$pulley}'s part number"
  ja: "{$field} の記入がないため、{$pulley}の品番から{$standards}とみなしています"
standards_by_section(field:field, standards:message):
  en: "{$field} is not given: {$standards} are assumed, going by the belt's section"
  ja: "{$field} の記入がないため、ベルト形から{$standards}とみなしています"
standards_by_number(field:field, standards:message):
  en: "{$field} is not given: {$standards} are assumed, going by the belt's number, which is in millimetres"
  ja: "{$field} の記入がないため、ベルトの呼び番号が mm 表記であることから{$standards}とみなしています"
standards_by_inches(field:field, standards:message):
  en: "{$field} is not given: {$standards} are assumed, going by the drive's sizes, which are round in inches"
  ja: "{$field} の記入がないため、各寸法がインチで切りのよい値であることから{$standards}とみなしています"
standards_by_default(field:field, standards:message):
  en: "{$field} is not given: {$standards} are assumed, as nothing shows otherwise"
  ja: "{$field} の記入がなく、ほかに手掛かりもないため、{$standards}とみなしています"

size_before_part(pulley:message, part:text):
  en: "{$pulley}'s stated size is used, not that of `{$part}`"
  ja: "{$pulley}は、品番 `{$part}` の寸法ではなく記入された寸法を使用しています"
pitch_of_part(pulley:message, part:text, pitch:amount):
  en: "{$pulley} `{$part}` has a pitch diameter of {$pitch} with this belt"
  ja: "{$pulley} `{$part}` のピッチ円直径は、このベルトでは {$pitch} です"
adjustable(pulley:message, part:text, least:amount, most:amount, pitch:amount, setting:message):
  en: >-
    {$pulley} `{$part}` can be set to a pitch diameter from {$least} to {$most}: each check covers that whole
    range, and the layout and tension are for {$pitch}, {$setting}
  ja: "{$pulley} `{$part}` のピッチ円直径は {$least}～{$most} の範囲で調整できます。各ルールはこの全範囲で判定し、配置と張力は {$pitch}（{$setting}）で計算しています"
setting_by_speeds:
  en: which is nearest to the stated speeds
  ja: 記入された回転数に最も近くなる径
setting_by_usual_motor:
  en: which gives the driven speed with a motor of a usual speed
  ja: 一般的なモータ回転数で従動プーリの回転数が得られる径
setting_by_belt:
  en: which best suits the belt and the center distance
  ja: ベルト長さと軸間距離に最も合う径
setting_in_the_middle:
  en: the middle of that range
  ja: 調整範囲の中央
loaded_speed(field:field, usual:amount, slowest:amount):
  en: >-
    {$field} is not given: a loaded motor with this many poles usually turns at {$usual}, and the drive passes only if
    it also holds at {$slowest}
  ja: "{$field} の記入がないため、この極数のモータの一般的な負荷時回転数 {$usual} を使用しています。{$slowest} でも基準を満たす場合に限り合格とします"
roughness_is_average(field:field, roughness:text):
  en: "{$field} of {$roughness} µm is taken as the average roughness, Ra"
  ja: "{$field} の {$roughness} µm は算術平均粗さ（Ra）とみなしています"
roughness_is_peak(field:field, roughness:text):
  en: "{$field} of {$roughness} µm is taken as the peak-to-valley height, Rmax (S)"
  ja: "{$field} の {$roughness} µm は最大高さ（Rmax、S 表記）とみなしています"
diameter_is_outside(field:field):
  en: "{$field} is taken as the outside diameter"
  ja: "{$field} は外径とみなしています"
diameter_is_pitch(field:field):
  en: "{$field} is taken as the pitch diameter"
  ja: "{$field} はピッチ円直径とみなしています"
teeth_from_diameter(pulley:message, teeth:count):
  en: |-
    {$teeth ->
      [one] {$pulley} is taken to have 1 tooth, going by its diameter
     *[other] {$pulley} is taken to have {$teeth} teeth, going by its diameter
    }
  ja: "{$pulley}の歯数は、径から{$teeth}歯とみなしています"
diameters_are_equal:
  en: pitch and outside diameters are taken as equal, as the manual gives no difference for this belt
  ja: このベルトのピッチ円直径と外径の差は設計マニュアルにないため、両者は等しいものとしています

speed_from_driven(field:field, speed:amount):
  en: "{$field} is not given: {$speed} follows from the driven speed and the pulleys"
  ja: "{$field} の記入がないため、従動プーリの回転数とプーリ径から求めた {$speed} を使用しています"
gearbox_before_belt(speed:amount):
  en: the gearbox is taken to be between the motor and the belt, so the driver pulley turns at {$speed}
  ja: 減速機はモータとベルトの間にあるものとし、原動プーリの回転数を {$speed} としています
torque_after_gearbox(torque:field):
  en: "{$torque} is taken to be on the gearbox's output shaft"
  ja: "{$torque} は減速機の出力軸での値とみなしています"
limits_at_top_speed(top:amount, rated:amount):
  en: the speed limits must hold with the motor at {$top}, and the load is checked with it at {$rated}
  ja: 速度の上限はモータ回転数 {$top} で、負荷は {$rated} で判定しています
supply_by_speed(field:field, supply:amount):
  en: "{$field} is not given, and the motor's speed is that of a motor for {$supply}"
  ja: "{$field} の記入がないため、モータの回転数から {$supply} 用のモータとみなしています"
either_supply(field:field, lower:amount):
  en: "{$field} is not given, so the top speed may be as low as {$lower}, and only a limit that is broken there is reported"
  ja: "{$field} の記入がなく、最高回転数は {$lower} の可能性もあるため、その回転数でも超える上限だけを指摘します"
two_millimetre_pitch:
  en: the designation says GT2 and names no pitch, so the belt is taken to have a pitch of 2 mm
  ja: 型式に GT2 とだけありピッチの記載がないため、ピッチ 2 mm のベルトとみなしています
center_from_belt(field:field, center:amount):
  en: "{$field} is not given: the shafts are taken to be {$center} apart, going by the belt's length"
  ja: "{$field} の記入がないため、ベルト長さから求めた {$center} を使用しています"
idler_costs_wrap(angle:amount):
  en: >-
    an idler takes up spare belt: the figures are those of the two pulleys alone, and the drive passes only if it also
    holds with a contact angle of {$angle}
  ja: ベルトの余長をアイドラで吸収しています。計算は2つのプーリだけで行い、接触角が {$angle} まで減っても基準を満たす場合に限り合格とします
idlers_left_out:
  en: lengths and the contact angle are those of the two pulleys alone; list `pulleys` with positions to take in the idlers
  ja: 長さと接触角は、アイドラを除いた2つのプーリだけの場合の値です。アイドラも含めるには、`pulleys` に座標付きで列挙してください
number_read_as(meaning:message, length:amount):
  en: the belt's number is read as {$meaning}, so its pitch length is {$length}
  ja: ベルトの呼び番号は{$meaning}とみなし、ピッチ周長さを {$length} としています
number_read_by_center(meaning:message, length:amount):
  en: >-
    the belt's number is read as {$meaning}, which better suits where the shafts are, so its pitch length is
    {$length}
  ja: 軸間距離によく合うことから、ベルトの呼び番号は{$meaning}とみなし、ピッチ周長さを {$length} としています
jis_meaning:
  en: inches of pitch length (its JIS meaning)
  ja: ピッチ周長さのインチ表記（JIS 方式）
us_meaning:
  en: inches of inside length (its US meaning)
  ja: 内周長さのインチ表記（米国方式）
iso_meaning:
  en: inches of inside length (its ISO meaning)
  ja: 内周長さのインチ表記（ISO 方式）
