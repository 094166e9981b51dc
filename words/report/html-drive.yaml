# The words of one drive's page.
machine: {en: Machine, ja: 従動機}
power: {en: Power, ja: 伝動動力}
motor_frame: {en: Motor frame, ja: モータ枠番}
starting: {en: Starting method, ja: 始動方式}
driver: {en: Driver pulley, ja: 原動プーリ}
driven: {en: Driven pulley, ja: 従動プーリ}
load_not_checked: {en: not checked, ja: 未確認}
belt_of_family(belt:text, family:message):
  en: "{$belt} ({$family})"
  ja: "{$belt}（{$family}）"
pitch_range(least:amount, most:amount):
  en: pitch diameter {$least} to {$most}
  ja: ピッチ円直径 {$least}～{$most}
teeth(count:count):
  en: |-
    {$count ->
      [one] 1 tooth
     *[other] {$count} teeth
    }
  ja: 歯数 {$count}
outside(diameter:amount):
  en: outside diameter {$diameter}
  ja: 外径 {$diameter}
pitch(diameter:amount):
  en: pitch diameter {$diameter}
  ja: ピッチ円直径 {$diameter}
part_of_size(part:text, size:message):
  en: "{$part}: {$size}"
  ja: "{$part}（{$size}）"

standing_and_id(standing:message, id:text):
  en: "{$standing} · `{$id}`"
  ja: "{$standing}・`{$id}`"
source_and_place: {en: Source and place, ja: 出典・記載箇所}
help(help:message):
  en: → {$help}
  ja: → {$help}
not_counted(why:message):
  en: "Not counted: {$why}"
  ja: "判定に含めない理由: {$why}"

recommendation: {en: Recommendation, ja: 推奨案}
recommended_designs: {en: Recommended designs, ja: 推奨案}
present: {en: Present, ja: 現状}
option(rank:count, title:message):
  en: "{$rank}. {$title}"
  ja: 第{$rank}案　{$title}
spare_capacity: {en: Spare capacity, ja: 余裕率}

calculation: {en: Calculation, ja: 計算書}
step: {en: Step, ja: 項目}
formula: {en: Formula, ja: 計算式}
figures: {en: Figures (metric), ja: 代入値（メートル系）}
result: {en: Result, ja: 結果}
from: {en: Source, ja: 出典}

tensioning_card: {en: Tensioning card, ja: 張り調整カード}
at_middle_of_span(deflection:amount, span:amount):
  en: "{$deflection} at the middle of the {$span} span"
  ja: スパン（長さ {$span}）の中央で {$deflection}
force_on_each(is_rib:flag):
  en: |-
    {$is_rib ->
      [yes] Deflection force per rib
     *[no] Deflection force per belt
    }
  ja: |-
    {$is_rib ->
      [yes] たわみ荷重（1山あたり）
     *[no] たわみ荷重（1本あたり）
    }
span_frequency: {en: Span frequency, ja: 固有振動数}
on_the_meter(deflection:amount, correction:text):
  en: On the meter, at a deflection of {$deflection} (correction factor {$correction})
  ja: テンションメータの読み（たわみ量 {$deflection}、修正率 {$correction}）
with_new_belt(force:amount):
  en: "{$force} with a new belt"
  ja: 新品のベルトで {$force}

checks: {en: Other checks, ja: その他の確認項目}
# Over the titles of the rules that passed, each of which names a fault.
ruled_out: {en: "Checked, and not found", ja: 確認済み（該当なし）}
not_checked: {en: Not checked, ja: 未確認}
unchecked_because(rule:message, why:message):
  en: "{$rule}: {$why}"
  ja: "{$rule}: {$why}"
