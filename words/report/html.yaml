# The page's words about the whole fleet. Those that never vary are in words/named/page.yaml.
dated_title(title:message, date:text):
  en: "{$title}, {$date}"
  ja: "{$title}（{$date}）"
footer(version:text, date:text):
  en: Checked against the Bando design manual by beltcheck {$version}, {$date}. beltcheck is not a Bando product.
  ja: beltcheck {$version} が、バンドー化学の設計マニュアルに基づいて {$date} に診断しました。beltcheck はバンドー化学の製品ではありません。

titled_rule(title:message, id:text):
  en: "{$title} `{$id}`"
  ja: "{$title} `{$id}`"

# A large figure, and its caption.
share_of_drives(count:count, total:count):
  en: "{$count} of {$total}"
  ja: "{$total}台中 {$count}台"
drives_pass(total:count):
  en: |-
    {$total ->
      [one] drive passes
     *[other] drives pass
    }
  ja: が合格しています

# What each verdict means, under its count.
fail_means: {en: break a limit, ja: 基準を満たさない}
invalid_means: {en: could not be read, ja: 記入内容を読み取れない}
warn_means: {en: depart from advice, ja: 推奨条件から外れる}
incomplete_means: {en: load not settled, ja: 負荷の合否が未確定}
accepted_means: {en: waived or baselined, ja: 適用除外・ベースライン登録済み}
pass_means: {en: carry their load, ja: 伝動容量は十分}

load_not_checked: {en: load not checked, ja: 負荷は未確認}
more_rules(count:count):
  en: |-
    {$count ->
      [one] And 1 more rule.
     *[other] And {$count} more rules.
    }
  ja: このほか{$count}種類の指摘があります。
load_not_checked_on(drives:message):
  en: "The load could not be checked on {$drives}:"
  ja: "{$drives}は、次の理由で負荷を確認できませんでした。"
load_could_pass_or_fail(drives:message):
  en: "The load could pass or fail on {$drives}:"
  ja: "{$drives}は、次の点によって負荷の合否が分かれます。"

# The filters of the table of drives.
filter_by(what:message):
  en: Filter by {$what}
  ja: "{$what}で絞り込む"
any(what:message):
  en: Any {$what}
  ja: すべての{$what}
verdict: {en: verdict, ja: 判定}
rule: {en: rule, ja: ルール}
family: {en: family, ja: ベルトの種類}
site: {en: site, ja: 事業所}
supplier: {en: supplier, ja: 仕入先}
shown(count:text, total:text):
  en: "{$count} of {$total}"
  ja: "{$total}台中 {$count}台"
only_the_worst(listed:count, total:count):
  en: Only the worst {$listed} of {$total} drives are listed. Turn JavaScript on for the rest and for each drive's page, or use the XLSX report.
  ja: 全{$total}台のうち、問題の大きい{$listed}台だけを表示しています。残りの設備と設備ごとのページを見るには、JavaScript を有効にするか、Excel 形式の報告書を使ってください。

about_the_files: {en: About the files, ja: ファイルについての指摘}
outcome: {en: Outcome, ja: 結果}
how_columns_were_read: {en: How the columns were read, ja: 各列の読み取り方}
name: {en: Name, ja: 名称}
heading: {en: Heading, ja: 見出し}
read_as: {en: Read as, ja: 読み取った項目}
more_in_the_workbook(count:count):
  en: |-
    {$count ->
      [one] This list is cut short. The XLSX report has the other line
     *[other] This list is cut short. The XLSX report has the other {$count} lines
    }
  ja: この一覧は途中までです。残りの{$count}行は、Excel 形式の報告書に記載しています
