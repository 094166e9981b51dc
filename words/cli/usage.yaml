# What is wrong with a command line.
unknown_argument(argument:text):
  en: "`{$argument}` is not an option or an argument here"
  ja: "`{$argument}` は、ここでは指定できません"
unknown_command(command:text):
  en: there is no command `{$command}`
  ja: "`{$command}` というコマンドはありません"
no_command: {en: no command is given, ja: コマンドが指定されていません}
missing_argument(argument:text):
  en: this command needs `{$argument}`
  ja: このコマンドには `{$argument}` の指定が必要です
missing_value(option:text):
  en: "`{$option}` needs a value"
  ja: "`{$option}` に値が指定されていません"
bad_value(value:text, option:text):
  en: "`{$value}` is not a value of `{$option}`"
  ja: "`{$option}` に `{$value}` は指定できません"
repeated(option:text):
  en: "`{$option}` is given more than once"
  ja: "`{$option}` が2回以上指定されています"
not_text: {en: an argument is not valid UTF-8 text, ja: 引数に、UTF-8として読めない文字があります}
not_understood(detail:text):
  en: "the command line is not understood: {$detail}"
  ja: "コマンドラインを解釈できません: {$detail}"

see_help: {en: add `--help` to see what can be given, ja: 指定できる内容は、`--help` を付けると表示されます}
number_or_all: {en: "give a number, or `all`", ja: 件数か `all` を指定してください}
number_from_one: {en: give a whole number from 1 up, ja: 1以上の整数を指定してください}
filter_forms:
  en: write `site=NAME`, `supplier=NAME` or `id=TAG`
  ja: "`site=事業所名`、`supplier=仕入先名`、`id=設備番号` のいずれかの形で指定してください"
output_forms:
  en: >-
    end the name in .html, .xlsx, .csv, .json or .sarif, or write FORMAT=FILE with one of those or human, short, junit,
    github, gitlab, recommended, survey or review
  ja: "拡張子を .html、.xlsx、.csv、.json、.sarif のいずれかにするか、`形式=ファイル名` と指定してください。形式には、\
    これらのほかに human、short、junit、github、gitlab、recommended、survey、review が使えます"
