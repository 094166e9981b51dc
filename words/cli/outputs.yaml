cannot_write(path:text, why:message):
  en: "cannot write {$path}: {$why}"
  ja: "{$path} に書き込めません: {$why}"
cannot_print(why:message):
  en: "cannot write to standard output: {$why}"
  ja: "標準出力に書き込めません: {$why}"
failed_help:
  en: check that its folder exists, can be written to, and has room
  ja: フォルダがあること、書き込みできること、空き容量があることを確認してください

named_twice: {en: it is named for two outputs, ja: 2つの出力に同じファイル名が指定されています}
named_twice_help: {en: give each output its own file, ja: 出力ごとに別のファイル名を指定してください}
an_input: {en: it is one of the inputs, ja: 入力ファイルの1つです}
an_input_help:
  en: "inputs are never changed: choose another name"
  ja: 入力ファイルは書き換えません。別の名前を指定してください
a_configuration: {en: it is a configuration, ja: 設定ファイルです}
a_baseline: {en: it is a baseline, ja: ベースラインのファイルです}
no_baseline: {en: it is not a baseline, ja: ベースラインのファイルではありません}
no_report: {en: it is not a report of beltcheck's, ja: beltcheck の報告書ではありません}
delete_it_yourself:
  en: choose another name, or delete it yourself
  ja: 別の名前を指定するか、不要であれば先に削除してください
a_folder: {en: it is a folder, ja: フォルダです}
name_a_file: {en: name a file, ja: ファイル名を指定してください}
read_only: {en: it is read-only, ja: 読み取り専用です}
choose_another_name: {en: choose another name, ja: 別の名前を指定してください}
locked: {en: it is open in Excel or LibreOffice, ja: Excel または LibreOffice で開かれています}
locked_help(lock:text):
  en: close it and run again; if it is not open, delete {$lock}
  ja: ファイルを閉じてから、もう一度実行してください。開いていない場合は {$lock} を削除してください
held_open:
  en: it is open in another program, such as Excel
  ja: Excel など、ほかのプログラムで開かれています
close_it: {en: close it and run again, ja: ファイルを閉じてから、もう一度実行してください}
several_suppliers:
  en: the drives are of several suppliers, and one review must not hold two
  ja: 複数の仕入先の設備があり、1つの審査結果にはまとめられません
several_suppliers_help:
  en: "`-o review=review.html` writes a file for each, and `--select supplier=NAME` picks one"
  ja: "`-o review=review.html` で仕入先ごとのファイルを書き出すか、`--select supplier=名前` で1社を選んでください"
