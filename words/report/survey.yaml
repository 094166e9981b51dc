# The survey workbook.
title: {en: Belt drive survey, ja: ベルト伝動 現場調査票}
sheet: {en: Survey, ja: 調査票}
help_sheet: {en: How to fill in, ja: 記入方法}
legend:
  en: Fill in or correct the shaded, boxed cells. Stop and lock out each machine before you open its guard.
  ja: 太枠・網掛けの欄を記入または訂正してください。カバーを開ける前に、必ず機械を止めて電源を施錠してください。

subject: {en: Subject, ja: 項目}
explanation: {en: What to know, ja: 説明}
takes: {en: What to write, ja: 記入できる値}
not_whole: {en: Not the whole fleet, ja: 一部の設備が未掲載}
files_had_errors(count:count):
  en: The files that this was made from have errors ({$count}), so some drives may be missing here. The audit lists them.
  ja: 元のファイルにエラーが{$count}件あるため、載っていない設備があるかもしれません。内容は診断結果で確認してください。
marked_cells: {en: Marked cells, ja: 太枠の欄}
marked_cells_are:
  en: >-
    A drive's verdict waits for these. An empty one is to be found out, and a filled one could not be read or does not
    say enough. A pulley's part number will do in place of its diameter.
  ja: 判定に必要な項目です。空欄は調べて記入し、記入済みのもの（読み取れない、または情報が足りない値）は訂正してください。プーリは、直径の代わりに品番を記入してもかまいません。
order: {en: Order, ja: 並び順}
order_is:
  en: Within each site, the drives that the fewest cells would settle come first, and among those the most heavily loaded.
  ja: 事業所ごとに、少ない記入で判定できる設備から並べています。同じなら負荷率の高い順です。
figures: {en: Figures, ja: 数値}
figures_are:
  en: A bare number is in the unit of its heading. For another unit, write it after the number, as in 5.4 in or 10 hp.
  ja: 数値だけを記入すると、見出しの単位になります。別の単位は、5.4 in や 10 hp のように数値の後に書いてください。
other_cells: {en: Other cells, ja: そのほかの欄}
other_cells_are:
  en: >-
    Correct any that are wrong. The columns to the right of the notes are not printed, but keep them: they hold the rest
    of the register. What beltcheck.yaml gives every drive is not repeated here.
  ja: 誤りがあれば訂正してください。備考より右の列は印刷されませんが、台帳の残りの内容ですので消さないでください。beltcheck.yaml で一括指定した値は載せていません。
afterwards: {en: Afterwards, ja: 調査の後}
afterwards_check:
  en: Type in what you found, save this workbook, and give it to beltcheck in place of the old register.
  ja: 調べた値を入力して保存し、元の台帳の代わりにこのブックを beltcheck で診断してください。
