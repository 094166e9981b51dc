# What the page of `beltcheck open` says with figures or names in it. Its fixed texts are in `named/open.yaml`.
own_language: {en: English, ja: 日本語}

with_unsaved_choices(path:text):
  en: "{$path} (with choices that are not saved)"
  ja: "{$path}（未保存の指定を含む）"
unsaved(path:text):
  en: The audit uses choices that you made here. They are not yet saved in {$path}.
  ja: この画面での指定を使って診断しています。{$path} にはまだ保存されていません。
configured_by(path:text):
  en: "Configuration: {$path}"
  ja: "設定ファイル: {$path}"
replace_it(path:text):
  en: "{$path} is there already. Write your choices into it? Everything else in it stays as it is."
  ja: "{$path} はすでにあります。この画面での指定を書き込みますか？ ほかの内容は変わりません。"
cannot_edit(path:text):
  en: this choice cannot be written into {$path} without changing something else in it
  ja: "{$path} のほかの内容を変えずに、この指定を書き込むことができません"
cannot_edit_help:
  en: make the change in that file with a text editor; the page follows when you save it
  ja: テキストエディタでそのファイルを直接編集してください。保存すると、このページに反映されます
choose_a_file:
  en: choose one of the files in it, or audit the folder with `beltcheck check`
  ja: フォルダ内のファイルを選ぶか、`beltcheck check` でフォルダを診断してください
broke_down:
  en: beltcheck broke down on this file, so nothing in it was checked; that is a fault in beltcheck
  ja: このファイルの処理中に beltcheck の内部エラーが起きたため、何も診断できていません

file_errors(errors:message):
  en: "{$errors}: some drives may not have been audited"
  ja: "{$errors}: 診断できていない設備があるかもしれません"
left_out(count:count):
  en: |-
    {$count ->
      [one] 1 row or sheet was skipped
     *[other] {$count} rows or sheets were skipped
    }
  ja: 診断の対象外とした行・シートが{$count}件あります
as_chosen: {en: as you chose here, ja: この画面での指定}
not_read: {en: not read, ja: 読み取らない}
more_columns(count:count):
  en: "Columns that are not shown here: {$count}. The report lists them all."
  ja: ほかに{$count}列あります。すべての列は報告書に載っています。

drive_with_verdict(drive:text, verdict:message):
  en: "{$drive} ({$verdict})"
  ja: "{$drive}（{$verdict}）"
apply(rank:count, title:message, belt:text):
  en: "Apply option {$rank}: {$title} ({$belt})"
  ja: "案{$rank}を適用: {$title}（{$belt}）"

drive: {en: Drive, ja: 設備}
belt: {en: Belt, ja: ベルト}
driver: {en: Driver, ja: 原動側}
driven: {en: Driven, ja: 従動側}
listed_pulley(number:count):
  en: Pulley {$number} of a layout
  ja: 配置のプーリ{$number}
idler(number:count):
  en: Idler {$number}
  ja: アイドラ{$number}
fitting: {en: Tension and alignment, ja: 張りと芯出し}
surroundings: {en: Surroundings, ja: 使用環境}
waivers: {en: Waivers, ja: 免除}
other_fields: {en: Other, ja: その他}
