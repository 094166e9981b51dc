id: power-capacity
severity: error
families: [banflex, bancollan-v, classical, narrow, ribbed]
cure: parts
passes: |
  belt: 7-5MS1320
  power: 5.5 kW
  service_factor: 1.4
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
fails: |
  belt: 6-5MS1320
  power: 5.5 kW
  service_factor: 1.4
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}

words:
  title:
    en: Too few belts
    ja: ベルト本数の不足
  summary:
    en: Fewer belts or ribs are fitted than it takes to carry the design power
    ja: ベルトの本数（山数）が、設計動力を伝えるのに必要な数に足りません
  source:
    en: Banflex, formula 8; Bancollan V, formula 5; the ratings that the finding names
    ja: バンフレックス 公式8、バンコランV 公式5、指摘事項に示す伝動容量
  why:
    en: >-
      An overloaded belt slips, heats up and breaks early. A classical or narrow drive fails only if it is overloaded
      even with the best make that its belt could be. A light-duty belt can fail but not pass, and a ribbed one needs
      the maker's rating (`belt.rated_power`).
    ja: 過負荷のベルトはスリップして発熱し、早期に切断します。一般用Vベルトと細幅Vベルトは、考えられる最も性能の高い銘柄でも不足する場合に限って不合格とします。軽負荷用ベルトは、不合格とは判定できても合格とは判定できません。Vリブドベルトにはメーカの伝動容量（`belt.rated_power`）が必要です。
  remedy:
    en: Add belts or ribs, enlarge the pulleys, or use a larger section.
    ja: 本数（山数）を増やすか、プーリ径またはベルト形を大きくしてください。

  too_few(fitted:message, needed:amount, design:amount, each:message):
    en: "{$fitted} fitted, {$needed} needed: the design power is {$design}, and {$each}"
    ja: 現状の{$fitted}では足りません（必要数 {$needed}）。設計動力 {$design} に対して、{$each}
  each_carries(is_rib:flag, is_less:flag, power:amount, working:message):
    en: |-
      each {$is_rib ->
        [yes] rib
       *[no] belt
      } carries {$is_less ->
        [yes] less than {$power}
       *[no] {$power}
      } ({$working})
    ja: |-
      1{$is_rib ->
        [yes] 山
       *[no] 本
      }あたりの補正伝動容量は {$is_less ->
        [yes] {$power} 未満
       *[no] {$power}
      }（{$working}）です
  working(rating:message, contact:amount):
    en: "{$rating} × a contact-angle factor of {$contact}"
    ja: "{$rating} × 接触角補正係数 {$contact}"
  working_with_idlers(rating:message, contact:amount, idlers:amount):
    en: "{$rating} × a contact-angle factor of {$contact} × an idler factor of {$idlers}"
    ja: "{$rating} × 接触角補正係数 {$contact} × アイドラ補正係数 {$idlers}"
  rating(power:amount):
    en: a rating of {$power}
    ja: 伝動容量 {$power}
  rating_of_make(ratings:message, power:amount):
    en: the {$ratings} rating of {$power}
    ja: 定格基準「{$ratings}」の伝動容量 {$power}
  at_best(finding:message, load:message):
    en: "{$finding}. That is the best case: the load is {$load} of capacity"
    ja: "{$finding}。これは最も有利な条件での値です（負荷率 {$load}）"
  carries_nothing:
    en: the belt carries no power on so small a pulley at this speed
    ja: この回転数では、プーリ径が小さ過ぎて動力を伝えられません
  too_few_at_any_rate(fitted:message, design:amount, each:amount):
    en: >-
      {$fitted} fitted, and more are needed: the design power is {$design}. Whatever the figures that are not known,
      each carries at most {$each}
    ja: "{$fitted}では足りません。設計動力は {$design} ですが、不明な値がどうであっても、1本あたり最大 {$each} です"
  too_few_off_the_table(fitted:message, design:amount, each:amount):
    en: >-
      {$fitted} fitted, and more are needed: the design power is {$design}. This pulley and speed are outside the
      ratings, but the nearest figures show that each carries at most {$each}
    ja: "現状の{$fitted}では設計動力 {$design} に足りません。このプーリ径と回転数は伝動容量表の範囲外ですが、最も近い値から見て、1本（山）あたりの伝動容量は最大でも {$each} です"
  were_watts_meant(finding:message):
    en: "{$finding}. Were watts meant? A bare number is in kW"
    ja: "{$finding}。動力の単位は W ではありませんか？単位のない数値は kW として扱います"
  label(fitted:amount, needed:amount):
    en: "{$fitted} fitted, {$needed} needed"
    ja: 現状 {$fitted}、必要数 {$needed}
  by_stated_rating(field:field):
    en: your {$field}, with Banflex, formula 8
    ja: "{$field} の値とバンフレックス 公式8"
  write_watts(state_watts:message):
    en: if watts were meant, {$state_watts}
    ja: 単位が W であれば、{$state_watts}
  use_larger_section:
    en: use a larger section
    ja: ベルト形を大きくしてください
  ribs_of(ribs:count, section:text):
    en: |-
      {$ribs ->
        [one] 1 rib of {$section}
       *[other] {$ribs} ribs of {$section}
      }
    ja: "{$ribs}山の {$section} ベルト"
  fit_more(belts:message):
    en: fit {$belts}, or use larger pulleys or a larger section
    ja: "{$belts}にするか、プーリ径またはベルト形を大きくしてください"
  fit_more_or_cogged(belts:message, cogged:text):
    en: fit {$belts}, or try cogged {$cogged} belts, or use larger pulleys or a larger section
    ja: "{$belts}にするか、プーリ径またはベルト形を大きくしてください。コグ付きの {$cogged} を試す方法もあります"
  try_cogged(cogged:text):
    en: try cogged {$cogged} belts, or use larger pulleys or a larger section
    ja: コグ付きの {$cogged} を検討するか、プーリ径またはベルト形を大きくしてください
  enlarge:
    en: use larger pulleys or a larger section
    ja: プーリ径またはベルト形を大きくしてください
  replace_light_duty(stronger:text):
    en: fit {$stronger} or {$stronger}X belts in place of this light-duty one, or use larger pulleys
    ja: 軽負荷用ベルトを {$stronger} または {$stronger}X に替えるか、プーリ径を大きくしてください
  state_count(give_count:message, otherwise:message):
    en: if more are fitted, {$give_count}; otherwise {$otherwise}
    ja: 実際の本数がもっと多い場合は、{$give_count}。そうでなければ、{$otherwise}

  reasons:
    light_duty_belt_has_no_rating:
      en: >-
        a light-duty belt has no published rating, and a stronger belt's can show only that it is overloaded, never
        that it is sound
      ja: 軽負荷用ベルトには公表された伝動容量がありません。より強いベルトの値からは、過負荷であることは分かっても、問題がないとは言えません
