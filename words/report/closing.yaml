# The lines that end a run, and that head the reports.
counts(drives:message, verdicts:message):
  en: "{$drives}: {$verdicts}"
  ja: "全{$drives}: {$verdicts}"
with_verdict(count:count, verdict:message):
  en: "{$count} {$verdict}"
  ja: "{$verdict} {$count}"
skipped(count:count):
  en: "{$count} skipped"
  ja: 対象外 {$count}件
errors_in_files(count:count):
  en: |-
    {$count ->
      [one] 1 error in the files
     *[other] {$count} errors in the files
    }
  ja: ファイルのエラー {$count}件

selected(filters:message, drives:message):
  en: Selected by {$filters}, which leaves out {$drives}
  ja: "{$filters} で絞り込み、{$drives}を除きました"
selected_in_doubt(drives:message):
  en: it keeps {$drives} that may belong, but could not be read
  ja: 該当するかどうかを読み取れない{$drives}は含めています
against_baseline(counts:message):
  en: "Against the baseline: {$counts}"
  ja: "ベースラインとの比較: {$counts}"
new(count:count):
  en: "{$count} new"
  ja: 新規 {$count}件
worse(count:count):
  en: "{$count} worse"
  ja: 悪化 {$count}件
still_open(count:count):
  en: "{$count} still open"
  ja: 未解消 {$count}件
fixed(count:count):
  en: "{$count} fixed"
  ja: 解消 {$count}件
no_longer_checked(count:count):
  en: "{$count} no longer checked"
  ja: 今回は未確認 {$count}件
of_absent_drives(count:count):
  en: |-
    {$count ->
      [one] 1 of a drive not in this run
     *[other] {$count} of drives not in this run
    }
  ja: 今回の診断にない設備の分 {$count}件
also_in_baseline(things:message):
  en: "Also in the baseline: {$things}"
  ja: "このほかベースラインに登録済み: {$things}"
incomplete_drives(count:count):
  en: |-
    {$count ->
      [one] 1 incomplete drive
     *[other] {$count} incomplete drives
    }
  ja: 判定不能の設備 {$count}台
file_warnings(count:count):
  en: |-
    {$count ->
      [one] 1 file warning
     *[other] {$count} file warnings
    }
  ja: ファイルの警告 {$count}件
waived(findings:message):
  en: "Waived: {$findings}"
  ja: "適用除外: {$findings}"
switched_off(rules:message):
  en: "Switched off: {$rules}"
  ja: "無効にしたルール: {$rules}"

accepted(drives:message):
  en: "Accepted, though not sound: {$drives}"
  ja: "問題はあるものの容認した設備: {$drives}"
more_drives(count:count):
  en: "{$count} more"
  ja: ほか{$count}台
rated_by(sources:message):
  en: V-belts were rated by the {$sources}
  ja: "Vベルトの伝動容量の出典: {$sources}"
two_sources(first:message, second:message):
  en: "{$first}; the {$second}"
  ja: "{$first}、{$second}"
borderline(count:message, drives:message):
  en: "The load is borderline on {$count}, as a share of capacity: {$drives}"
  ja: "次の{$count}は、条件次第で合否が分かれます（括弧内は負荷率）: {$drives}"
drive_at_load(drive:text, load:message):
  en: "{$drive} at {$load}"
  ja: "{$drive}（{$load}）"
open_question(question:text, reach:text, answer:text):
  en: "Open question: {$question} ({$reach}) {$answer}"
  ja: "確認事項: {$question}（{$reach}）{$answer}"
load_not_checked(drives:message, why:text):
  en: "Load not checked on {$drives}: {$why}"
  ja: "{$drives}は負荷を確認できませんでした: {$why}"
