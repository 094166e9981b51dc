# What is wrong in beltcheck.yaml.
no_such_rule(id:text):
  en: there is no rule `{$id}`
  ja: "`{$id}` というルールはありません"
rule_exists(id:text):
  en: there is already a rule `{$id}`
  ja: "`{$id}` というルールはすでにあります"
rule_exists_help:
  en: give this one another id
  ja: このルールには別の ID を付けてください
always_an_error:
  en: "`invalid-spec` is always an error"
  ja: "`invalid-spec` は常にエラーで、重大度を変更できません"
always_an_error_help:
  en: a drive that cannot be read cannot pass; exclude the file instead
  ja: 読み取れない設備を合格にはできません。代わりに、そのファイルを診断の対象から除外してください

not_a_percentage(text:text):
  en: "`{$text}` is not a percentage from 0 to below 100"
  ja: "`{$text}` は、0 以上 100 未満の百分率ではありません"
percentage_help:
  en: "write it with its sign: `5%`"
  ja: "`5%` のように、% を付けて記入してください"
negative_threshold:
  en: a threshold cannot be negative
  ja: しきい値に負の値は使えません
not_a_unit(symbol:text):
  en: "`{$symbol}` is not a unit of this quantity"
  ja: "`{$symbol}` は、この項目の単位としては使えません"

defaults_not_a_map:
  en: "`defaults` takes named values"
  ja: "`defaults` には、項目名と値の組を記入します"
defaults_help:
  en: 'write it like `defaults: {"{"}hours_per_day: 16{"}"}`'
  ja: '`defaults: {"{"}hours_per_day: 16{"}"}` のように記入してください'
no_default(field:field):
  en: "{$field} cannot have a default"
  ja: "{$field} には既定値を設定できません"
default_id_help:
  en: each drive needs its own
  ja: 設備ごとに記入してください
default_waiver_help:
  en: put it under the configuration's own `waivers`
  ja: 設定ファイル直下の `waivers` に記入してください

not_a_glob(pattern:text, complaint:message):
  en: "`{$pattern}` is not a pattern of file names: {$complaint}"
  ja: "`{$pattern}` はファイル名のパターンとして使えません。{$complaint}"
glob_unclosed_class:
  en: a `[` is not closed
  ja: "`[` が閉じられていません"
glob_unclosed_choice:
  en: a `{"{"}` is not closed
  ja: "`{\"{\"}` が閉じられていません"
glob_help:
  en: write it like `archive/**` or `*.old.xlsx`
  ja: "`archive/**` や `*.old.xlsx` のように記入してください"
unusable_globs(error:text):
  en: "the `exclude` patterns cannot be used: {$error}"
  ja: "`exclude` のパターンを使えません（{$error}）"
unusable_globs_help:
  en: make them simpler
  ja: パターンを簡単にしてください

bad_price: {en: "this cannot be the price of a kilowatt-hour", ja: 1 kWh あたりの単価として、ありえない値です}
no_currency: {en: the currency is blank, ja: 通貨が空欄です}
tariff_help:
  en: "give a price above zero and its currency, such as `price: 0.15` and `currency: USD`"
  ja: "`price: 25` と `currency: 円` のように、0 より大きい単価と通貨を記入してください"
