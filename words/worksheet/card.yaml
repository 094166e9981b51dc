# The tensioning card.
new_belt: {en: New belt, ja: 新品取り付け時}
first_retensioning: {en: First re-tensioning, ja: 初回の張り直し}
later: {en: Later, ja: 2回目以降の張り直し}

measure_on(span:message):
  en: Measure on {$span}, which is the longest.
  ja: 最も長い{$span}で測定してください。
no_force_is_published:
  en: "No deflection force is published for this section: go by the span frequency."
  ja: このベルト形のたわみ荷重は公表されていません。スパンの固有振動数で調整してください。
forces_are_for_one_rib:
  en: "Forces are for one rib: multiply by the number of ribs that the tension meter presses."
  ja: たわみ荷重は1山あたりの値です。テンションメータで押す山数を掛けてください。
beyond_the_meter:
  en: "No deflection brings this drive within the tension meter's range: go by the span frequency."
  ja: たわみ量を変えてもテンションメータの測定範囲に入りません。スパンの固有振動数で調整してください。
for_the_mildest_factor(harshest:amount):
  en: >-
    These settings are for the lowest service factor that the drive could have. At the highest, a new belt takes
    {$harshest}.
  ja: 負荷補正係数を最小とした場合の値です。最大とした場合、新品のベルトでは {$harshest} になります。
overloaded:
  en: This drive is overloaded, which no tension cures.
  ja: このベルト伝動は過負荷です。張り調整では解消できません。
