# Tables and rows that could not be read.
no_belt_column(rows:count):
  en: |-
    this table has no column for the belt, so its {$rows ->
      [one] 1 row was
     *[other] {$rows} rows were
    } not read
  ja: この表にはベルトの列がないため、{$rows}行を読み込んでいません
no_belt_column_help:
  en: add a Belt column, or change the heading of the column that has the belts to `Belt`
  ja: 「ベルト型式」列を追加するか、ベルトを記入している列の見出しを「ベルト型式」に変えてください
log_of_other_drives:
  en: this table seems to be a log, so its rows were not audited, but it names a machine that the register does not have
  ja: この表は作業履歴と思われるため診断していませんが、台帳にない設備が記載されています
log_of_other_drives_help:
  en: add that machine to the register, or leave the sheet out under `exclude:` in beltcheck.yaml
  ja: その設備を台帳に追加するか、beltcheck.yaml の `exclude:` でこのシートを除外してください
drives_above_headings(rows:count):
  en: |-
    {$rows ->
      [one] 1 row above the headings looks like a drive, and was not read
     *[other] {$rows} rows above the headings look like drives, and were not read
    }
  ja: 見出しより上に設備のデータらしい行が{$rows}行あり、読み込んでいません
drives_above_headings_help:
  en: move such rows below the headings, or give them headings of their own
  ja: 見出しの下に移すか、その行の上にも見出しを付けてください

# Only a CSV file can have these.
open_quote:
  en: a quotation mark (") in this row is never closed
  ja: この行に、閉じていない引用符（"）があります
open_quote_help:
  en: close it, or write it twice ("") if it is an inch mark
  ja: 引用符を閉じてください。インチの記号であれば、"" のように2つ重ねます
broken_row:
  en: this row ends early, and the next line looks like the rest of it
  ja: この行は途中で切れており、次の行がその続きのようです
broken_row_help:
  en: join the two lines, or put quotation marks around the cell that has the line break
  ja: 2つの行をつなげるか、改行を含むセルを引用符（"）で囲んでください
wide_row(cells:count, headings:count):
  en: |-
    {$headings ->
      [one] this row has {$cells} cells but there is only 1 heading, so its values may be in the wrong columns
     *[other] this row has {$cells} cells but there are only {$headings} headings, so its values may be in the wrong columns
    }
  ja: 見出しは{$headings}列ですが、この行は{$cells}列あるため、値がずれている可能性があります
wide_row_help:
  en: 'put quotation marks around any value that has a comma in it: "1,450"'
  ja: カンマを含む値は、"1,450" のように引用符で囲んでください

unresolved_help:
  en: the file that this survey was made from had this fault; put the right value in its column, and then empty this cell
  ja: 調査票の元のファイルにあった誤りです。正しい値を該当する列に記入してから、このセルを空欄にしてください
