# The name of each step of the calculation sheet.
power: {en: Power transmitted, ja: 伝動動力}
design_power: {en: Design power, ja: 設計動力}
driver_pitch_diameter: {en: Driver pitch diameter, ja: 原動プーリピッチ円直径}
driven_pitch_diameter: {en: Driven pitch diameter, ja: 従動プーリピッチ円直径}
gearbox_speed: {en: Gearbox output speed, ja: 減速機の出力回転数}
top_speed: {en: Belt speed at the top speed, ja: 最高回転数でのベルト速度}
driven_speed: {en: Driven speed, ja: 従動プーリ回転数}
belt_speed: {en: Belt speed, ja: ベルト速度}
length_needed: {en: Belt length needed, ja: 必要ベルト長さ}
belt_teeth: {en: Belt teeth, ja: ベルト歯数}
pitch_length: {en: Belt's pitch length, ja: ベルトのピッチ周長さ}
center_for_belt: {en: Center distance for this belt, ja: このベルトでの軸間距離}
contact_angle: {en: Contact angle, ja: 小プーリ接触角}
contact_factor: {en: Contact factor, ja: 接触角補正係数}
rated_power: {en: Rated power, ja: 伝動容量}
rated_power_at_worst: {en: Rated power at worst, ja: 最悪条件での伝動容量}
required(are_ribs:flag):
  en: |-
    {$are_ribs ->
      [yes] Ribs required
     *[no] Belts required
    }
  ja: |-
    {$are_ribs ->
      [yes] 必要山数
     *[no] 必要本数
    }
required_at_worst(are_ribs:flag):
  en: |-
    {$are_ribs ->
      [yes] Ribs required at worst
     *[no] Belts required at worst
    }
  ja: |-
    {$are_ribs ->
      [yes] 最悪条件での必要山数
     *[no] 最悪条件での必要本数
    }
inward_travel: {en: Inward travel to fit the belt, ja: 取り付け代}
outward_travel: {en: Outward travel to tension it, ja: 張り代}
tight_side: {en: Tight-side tension, ja: 張り側張力}
slack_side: {en: Slack-side tension, ja: ゆるみ側張力}
initial_tension: {en: Initial tension, ja: 初張力}
span: {en: Span length, ja: スパン長さ}
deflection: {en: Deflection, ja: たわみ量}
deflection_force: {en: Deflection force, ja: たわみ荷重}
span_frequency: {en: Span frequency, ja: スパンの固有振動数}
shaft_load: {en: Shaft load with a new belt, ja: 軸荷重（新品時）}
conveying_pull: {en: Conveying pull, ja: 搬送による張力}
pull_of_power: {en: Pull to transmit the power, ja: 伝動動力による張力}
usage_factor: {en: Usage factor, ja: 使用頻度とアイドラによる係数}
sudden_stop_pull: {en: Sudden-stop pull, ja: 急停止時の張力}
effective_tension: {en: Effective tension, ja: 有効張力}
teeth_in_mesh: {en: Teeth in mesh, ja: かみ合い歯数}
mesh_factor: {en: Mesh factor, ja: かみ合い補正係数}
tension_needed: {en: Allowable tension needed, ja: 必要な許容張力}
allowable_tension: {en: Allowable tension, ja: 許容張力}
service_factor: {en: Service factor, ja: 負荷補正係数}
basic_rating: {en: Basic rating, ja: 基準伝動容量}
width_required: {en: Belt width required, ja: 必要ベルト幅}

# The equations that have words in them. The others are in the code, beside their arithmetic.
rating_equation:
  en: Pr = (basic + increment)·length factor
  ja: Pr = (基準伝動容量 + 付加伝動容量)·長さ補正係数
belts_equation_with_idlers:
  en: N = Pd / (Pr·Kθ·idler factor)
  ja: N = Pd / (Pr·Kθ·アイドラ補正係数)
largest_case_equation:
  en: Te = the largest case
  ja: Te = 各条件の最大値

# The words among a step's figures. Those are always metric, so they come as text.
at_likeliest_setting(part:text):
  en: "{$part}, at its likeliest setting"
  ja: "{$part}（推定した設定位置）"
nominal(length:text):
  en: nominal length {$length} mm
  ja: 呼び長さ {$length} mm
nominal_within(length:text, tolerance:text):
  en: nominal length {$length} mm, made to ± {$tolerance} mm
  ja: 呼び長さ {$length} mm、許容差 ± {$tolerance} mm
at_nominal_length(length:text):
  en: at a nominal length of {$length} mm
  ja: 呼び長さ {$length} mm のとき
at_ratio(ratio:amount):
  en: at (Dp − dp)/C = {$ratio}
  ja: (Dp − dp)/C = {$ratio} のとき
at_diameter_and_speed(diameter:text, speed:text):
  en: on a small pulley of {$diameter} mm pitch diameter at {$speed} rpm
  ja: 小プーリピッチ円直径 {$diameter} mm、回転数 {$speed} rpm のとき
at_operating_point(figures:message, diameter:text, speed:text, ratio:amount, length:text):
  en: >-
    {$figures}, on a small pulley of {$diameter} mm at {$speed} rpm, with a speed ratio of {$ratio} and a belt
    {$length} mm long
  ja: "{$figures}（小プーリ径 {$diameter} mm、回転数 {$speed} rpm、速比 {$ratio}、ベルト長さ {$length} mm）"
at_least(figures:message):
  en: "{$figures}; the belt carries at least this, which is for the table's largest pulley"
  ja: "{$figures}。表の最大径による下限値"
at_most(figures:message):
  en: "{$figures}; the belt carries at most this, which is for a stronger section"
  ja: "{$figures}。上位のベルト形による上限値"
with_fitted(figures:message, fitted:message):
  en: "{$figures}; the drive has {$fitted}"
  ja: "{$figures}（使用数は{$fitted}）"
raised_to_minimum(figures:message):
  en: "{$figures}, raised to the minimum"
  ja: "{$figures}（最小値に満たないため最小値を採用）"
rounded_down(figures:message):
  en: "{$figures}, rounded down"
  ja: "{$figures}（小数点以下切り捨て）"
cases(first:message, next:message):
  en: "{$first}; {$next}"
  ja: "{$first}、{$next}"
at_teeth(teeth:count):
  en: |-
    {$teeth ->
      [one] with 1 tooth in mesh
     *[other] with {$teeth} teeth in mesh
    }
  ja: かみ合い歯数が{$teeth}歯のとき
at_width(width:text):
  en: for a belt {$width} mm wide
  ja: ベルト幅 {$width} mm のとき
solved_for_center(length:text):
  en: solved for C, with L = {$length}
  ja: L = {$length} として C を求める
at_teeth_and_speed(teeth:count, speed:text, is_lower_bound:flag):
  en: |-
    on a small pulley of {$teeth} teeth at {$speed} rpm{$is_lower_bound ->
      [yes] ; the belt carries at least this, which is for the table's largest pulley
     *[no] {""}
    }
  ja: |-
    小プーリ歯数 {$teeth}、回転数 {$speed} rpm のとき{$is_lower_bound ->
      [yes] （表の最大歯数による下限値）
     *[no] {""}
    }
at_worst_running:
  en: the same, at the motor's lowest speed and with the least wrap that an idler could leave
  ja: モータの回転数が最も低く、アイドラで接触角が最も小さくなる場合
least_width_for(power:text):
  en: the least width that carries {$power} kW
  ja: "{$power} kW を伝えられる最小の幅"

# The steps for listed pulleys.
pitch_diameter_of(pulley:message):
  en: Pitch diameter of {$pulley}
  ja: "{$pulley}のピッチ円直径"
speed_of(pulley:message):
  en: Speed of {$pulley}
  ja: "{$pulley}の回転数"
span_between(from:message, to:message):
  en: Span from {$from} to {$to}
  ja: "{$from}から{$to}までのスパン長さ"
wrap_on(pulley:message):
  en: Contact angle on {$pulley}
  ja: "{$pulley}の接触角"
belt_turns(from:text, to:text):
  en: the belt turns from a heading of {$from}° to {$to}°
  ja: ベルトの向きが {$from}° から {$to}° に変わります
design_power_at(pulley:message):
  en: Design power at {$pulley}
  ja: "{$pulley}の設計動力"
contact_factor_of(pulley:message):
  en: Contact factor of {$pulley}, which governs
  ja: "{$pulley}（最も厳しいプーリ）の接触角補正係数"
contact_factor_for_tension(pulley:message):
  en: Contact factor for the tension, which {$pulley} sets
  ja: 張力計算用の接触角補正係数（{$pulley}で決まる値）
