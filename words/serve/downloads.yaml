html: {en: Report (HTML), ja: 報告書（HTML）}
xlsx: {en: Report (Excel), ja: 報告書（Excel）}
survey: {en: Survey to fill in (Excel), ja: 現場調査票（Excel）}
review: {en: Review for suppliers (HTML), ja: 仕入先向けの審査結果（HTML）}
csv: {en: Findings (CSV), ja: 指摘事項（CSV）}
recommended: {en: Recommended drives (YAML), ja: 推奨案を反映した台帳（YAML）}
human: {en: Findings in full (text), ja: 指摘事項の全文（テキスト）}
short: {en: A line for each finding (text), ja: 1件1行の指摘事項（テキスト）}
file_name(register:text, ending:text):
  en: "{$register}-audit{$ending}"
  ja: "{$register}-診断{$ending}"
