# The words of the workbook's first sheet.
dated(date:text, version:text):
  en: "{$date}, beltcheck {$version}"
  ja: 診断日 {$date}、beltcheck {$version}
columns_cut(count:count):
  en: "{$count} of your own columns were cut: Excel has no room for them"
  ja: 独自の列のうち{$count}列は、Excel の列数の上限を超えるため省略しました
rows_cut(count:count):
  en: |-
    {$count ->
      [one] 1 more row was cut; the JSON output has it
     *[other] {$count} more rows were cut; the JSON output has them all
    }
  ja: 残りの{$count}行は省略しました。JSON 出力にはすべて含まれます

verdicts: {en: Verdicts, ja: 判定の内訳}
open_question: {en: Open question, ja: 確認事項}
could_settle: {en: Could settle, ja: 確定可能台数}
bears_on: {en: Bears on, ja: 関係台数}
to_answer_it: {en: To answer it, ja: 記入方法}
finding_count: {en: Findings, ja: 件数}
load_against_capacity: {en: Load against capacity, ja: 負荷率}
load_not_checked: {en: "Load not checked, for want of", ja: 負荷の確認に足りない項目}
no_field: {en: (no field), ja: （該当項目なし）}
skipped_where: {en: Where, ja: 箇所と理由}
skipped_at(place:text, why:message):
  en: "{$place}: {$why}"
  ja: "{$place}: {$why}"
column: {en: Column, ja: 列の見出し}
how_it_was_read: {en: "How it was read, and why", ja: 読み取り方と根拠}
read_as(place:text, meaning:message, why:message):
  en: "{$place}: {$meaning}, {$why}"
  ja: "{$place}: {$meaning}。{$why}"
