workbook_printed: {en: a workbook cannot be printed, ja: Excel ブックは画面に出力できません}
workbook_printed_help:
  en: "write it to a file: -o audit.xlsx, or -o survey=survey.xlsx"
  ja: "`-o audit.xlsx` や `-o survey=調査票.xlsx` のように、ファイルに書き出してください"
no_threads(why:text):
  en: "cannot start threads: {$why}"
  ja: "スレッドを開始できません: {$why}"
one_job: {en: try --jobs 1, ja: "`--jobs 1` を付けて実行してください"}
unreadable_input(why:message):
  en: "cannot read standard input: {$why}"
  ja: "標準入力を読み込めません: {$why}"

at(location:text, fault:text):
  en: "{$location}: {$fault}"
  ja: "{$location}: {$fault}"
no_drives: {en: no drives were found, ja: ベルト伝動のデータが見つかりません}
no_drives_but_skipped(skipped:message):
  en: "no drives were found; skipped: {$skipped}"
  ja: "ベルト伝動のデータが見つかりません。診断の対象外: {$skipped}"
skipped_one(location:text, why:message):
  en: "{$location} ({$why})"
  ja: "{$location}（{$why}）"
no_drives_help:
  en: name a YAML, JSON, Excel or CSV file or its folder; `beltcheck init` writes an example
  ja: YAML、JSON、Excel、CSV のファイルか、そのフォルダを指定してください。`beltcheck init` で記入例を作成できます

recorded(count:count, path:text):
  en: |-
    Recorded {$count ->
      [one] 1 finding
     *[other] {$count} findings
    } in {$path}
  ja: 指摘事項{$count}件を {$path} に記録しました
recorded_by_position:
  en: >-
    Some drives have no `id`, and are recorded by their file and position: give them one, or moving them will count as
    new
  ja: "`id`（設備番号）のない設備は、ファイル名と位置で記録しました。位置が変わると新規の指摘事項として扱われるため、`id` を付けてください"
unreadable_not_recorded:
  en: "What cannot be read is never recorded: correct it, or exclude its file in beltcheck.yaml"
  ja: 読み取れなかった内容は記録されません。修正するか、beltcheck.yaml でそのファイルを除外してください
wrote(path:text):
  en: Wrote {$path}
  ja: "{$path} を書き出しました"
