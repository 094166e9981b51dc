# `--select`.
no_such(field:field, value:text):
  en: no drive has the {$field} `{$value}`
  ja: "{$field} が `{$value}` の設備はありません"
there_are(values:message):
  en: the drives have such values as {$values}
  ja: "記入されている値の例: {$values}"
none_states_it(field:field):
  en: no drive states its {$field}; `--show-columns` shows how each column was read
  ja: "{$field} を記入した設備がありません。各列の読み取り方は `--show-columns` で確認できます"
none_has_all:
  en: no drive meets every `--select`
  ja: すべての `--select` の条件に当てはまる設備はありません
none_has_all_help:
  en: a drive must match in each field that you name, so leave one out
  ja: 指定した項目すべてに一致する設備だけを選びます。条件を減らしてください
