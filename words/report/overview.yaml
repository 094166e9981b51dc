# What the page and the workbook both say of the whole fleet.
title: {en: Belt drive audit, ja: ベルト伝動 診断報告書}
most_common_findings: {en: Most common findings, ja: 件数の多い指摘事項}
load_at_best: {en: "Load against capacity, at best", ja: 負荷率の分布（最も有利な条件）}
verdicts_by_site: {en: Verdicts by site, ja: 事業所別の判定}
verdicts_by_supplier: {en: Verdicts by supplier, ja: 仕入先別の判定}
since_baseline: {en: Since the baseline, ja: ベースラインからの変化}
skipped: {en: Skipped, ja: 診断の対象外}
made_with: {en: Made with and from, ja: 使用したツールとファイル}

not_given: {en: (not given), ja: （未記入）}
other_groups(count:count):
  en: |-
    {$count ->
      [one] (1 other)
     *[other] ({$count} others)
    }
  ja: （ほか{$count}件）

under(percent:count):
  en: up to {$percent} %
  ja: "{$percent} % 以下"
between(low:count, high:count):
  en: "{$low} to {$high} %"
  ja: "{$low}～{$high} %"
over(percent:count):
  en: over {$percent} %
  ja: "{$percent} % 超"
borderline: {en: borderline, ja: 条件次第}
of_capacity(load:message):
  en: "{$load} of capacity"
  ja: 伝動容量の {$load}

tool: {en: tool, ja: ツール}
date: {en: date, ja: 日付}
catalog: {en: catalog, ja: カタログ}
built_in_catalog:
  en: built in, from the Bando design manual and cited standards
  ja: 内蔵（バンドー化学の設計マニュアルおよび引用規格による）
configuration: {en: configuration, ja: 設定ファイル}
no_configuration: {en: "none: the defaults", ja: なし（既定値を使用）}
ratings: {en: ratings, ja: 伝動容量の出典}
input: {en: input, ja: 入力ファイル}

fixed: {en: fixed, ja: 解消}
no_longer_checked: {en: no longer checked, ja: 今回は未確認}
drive_absent: {en: drive not in this run, ja: 今回の診断にない設備}
drive_at_site(drive:text, site:text):
  en: "{$drive} ({$site})"
  ja: "{$drive}（{$site}）"

rule(title:message, id:text):
  en: "{$title} ({$id})"
  ja: "{$title}（{$id}）"
# A field's path, or its column's heading, with no quotation marks.
bare_field(field:field):
  en: "{$field-name}"
  ja: "{$field-name}"
# The figures of a finding that has no names of its own for them.
value(actual:amount):
  en: value {$actual}
  ja: 現状値 {$actual}
limit(limit:amount):
  en: limit {$limit}
  ja: 基準値 {$limit}
