# `--help`. The names are those of the commands and fields in src/cli/arguments.rs.
# clap breaks a line only at a space, so a Japanese line is kept short.
usage: {en: Usage, ja: 使い方}
commands: {en: Commands, ja: コマンド}
arguments: {en: Arguments, ja: 引数}
options: {en: Options, ja: オプション}

command_beltcheck:
  en: Audits belt drives against the Bando manual and cited standards, and recommends designs that pass
  ja: バンドー化学の設計マニュアルと各種規格に基づいてベルト伝動を診断し、合格する推奨案を示します
command_open:
  en: Audit a register on a page in the browser, correct its columns, and try changes
  ja: ブラウザで台帳を診断し、列の読み取りの修正や変更の試算をします
command_check:
  en: Audit the drives in YAML, JSON, Excel or CSV files
  ja: YAML、JSON、Excel、CSVに書かれたベルト伝動を診断します
command_design:
  en: Size new drives from their duty, step by step
  ja: 設計条件からベルト伝動を選定し、計算の手順を示します
command_explain:
  en: Say what a rule checks and why, with examples
  ja: ルールの内容と理由を、例とともに説明します
command_rules: {en: List the rules, ja: ルールの一覧を表示します}
command_init:
  en: "Write an example file to fill in: YAML, or a workbook if it ends in .xlsx"
  ja: 記入例のファイルを作成します（YAML、またはExcelブック）
command_schema:
  en: Print the input format as a JSON Schema, for editors
  ja: 入力形式をエディタ用のJSON Schemaとして出力します
command_completions:
  en: Print a completion script for a shell
  ja: シェルの入力補完スクリプトを出力します
command_help: {en: Show the help of a command, ja: コマンドの使い方を表示します}

argument_help: {en: Show this help, ja: この説明を表示します}
argument_version: {en: Show the version, ja: バージョンを表示します}
argument_lang:
  en: |-
    The language to answer in: en or ja
    [default: the configuration's, else the system's;
    English in JSON and the CI formats]
  ja: |-
    表示する言語: en（英語）、ja（日本語）
    [既定: 設定ファイルの指定、なければシステムの言語。
    JSONとCI向けの形式は英語]
argument_rule:
  en: The rule's id, such as power-capacity
  ja: "ルールID（例: power-capacity）"
argument_file:
  en: "The file to write [default: drives.yaml]"
  ja: |-
    作成するファイル。拡張子が .xlsx ならExcelブック
    [既定: drives.yaml]
argument_registers:
  en: The register to show, and to show again whenever it is saved
  ja: 診断する台帳。保存するたびにページを更新します
argument_no_browser:
  en: Only print the page's address
  ja: ブラウザを起動せず、アドレスだけを表示します
argument_shell:
  en: bash, elvish, fish, powershell or zsh
  ja: bash、elvish、fish、powershell、zsh のいずれか
argument_config:
  en: "Configuration to use [default: beltcheck.yaml in this folder or above]"
  ja: |-
    使用する設定ファイル
    [既定: このフォルダか上位の beltcheck.yaml]
argument_paths:
  en: "Files, folders, or - for standard input [default: this folder]"
  ja: "ファイルかフォルダ。- は標準入力 [既定: このフォルダ]"
argument_format:
  en: |-
    What to print on standard output [default: human]
      human   each fault, shown in its place
      short   one line for each finding
      json    every figure and outcome
      sarif   SARIF 2.1.0, for code scanning
      junit   a test case for each drive
      github  GitHub Actions annotations
      gitlab  GitLab Code Quality
  ja: |-
    標準出力の形式 [既定: human]
      human   指摘事項を該当箇所とともに表示
      short   指摘事項を1行ずつ表示
      json    すべての計算値と結果
      sarif   コードスキャン用のSARIF 2.1.0
      junit   設備ごとのテストケース
      github  GitHub Actionsのアノテーション
      gitlab  GitLab Code Quality
argument_outputs:
  en: |-
    Also write a file; repeatable. html, xlsx, csv, json and sarif are known by their extension.
    FORMAT may be any of those, any --format, or:
      survey       a workbook to fill in round the plant
      review       a document to send to a supplier, in HTML
      recommended  the fleet in YAML, with each first option applied
  ja: |-
    ファイルにも書き出します（複数指定可）。
    html、xlsx、csv、json、sarif は拡張子で判別します。
    FORMAT には、これらと --format の形式のほか、次が使えます。
      survey       現場で記入する調査票（Excel）
      review       仕入先に送る審査結果（HTML）
      recommended  第1の推奨案を反映した台帳（YAML）
argument_select:
  en: |-
    Keep only some drives, in every output: site=NAME, supplier=NAME or id=TAG.
    Repeatable. A value may be a list with commas, and * stands for any text
  ja: |-
    すべての出力を、一部の設備に絞り込みます（複数指定可）。
    site=事業所名、supplier=仕入先名、id=設備番号。
    値はカンマで列挙でき、* は任意の文字列を表します
argument_fail_on:
  en: |-
    What makes the exit status 1 [default: error]
      error       a drive has an error
      warning     also a warning
      incomplete  also a drive whose load could not be checked
      never       only what cannot be read
  ja: |-
    終了コードを 1 にする条件 [既定: error]
      error       エラーがあるとき
      warning     警告があるときも
      incomplete  負荷を確認できない設備があるときも
      never       読み取れない入力があるときだけ
argument_no_recommend: {en: Do not search for better designs, ja: 推奨案を探しません}
argument_catalogs:
  en: Add your own sections, ratings and lengths; repeatable
  ja: 独自のベルト形、伝動容量、長さを追加します（複数指定可）
argument_ratings:
  en: |-
    Whose ratings the classical and narrow belts meet: standard, rma or premium
    [default: a drive must pass on the lowest]
  ja: |-
    一般用・細幅Vベルトの伝動容量の基準: standard、rma、premium
    [既定: 最も低い基準で足りるときだけ合格]
argument_standards:
  en: |-
    What V-belts' numbers mean, and which stock parts to offer: jis, us or iso
    [default: as each drive's parts show]
  ja: |-
    Vベルトの呼び番号と標準部品の規格: jis、us、iso
    [既定: 各設備の部品から判断]
argument_baseline:
  en: Count only findings that are new or worse since this baseline
  ja: このベースラインと比べて、新規または悪化した指摘事項だけを数えます
argument_write_baseline:
  en: Record today's findings as a baseline
  ja: 現在の指摘事項をベースラインとして記録します
argument_units:
  en: |-
    Units for the terminal and the reports; JSON is always metric [default: metric]
      metric  millimetres, kilowatts and newtons
      us      inches, horsepower and pounds
  ja: |-
    画面と報告書の単位。JSONは常にメートル法 [既定: metric]
      metric  mm、kW、N
      us      インチ、馬力、ポンド
argument_show_columns:
  en: First print how each column of each sheet was read
  ja: 各シートの列をどう読み取ったかを、最初に表示します
argument_max_findings:
  en: "How many findings to show in full; the rest are counted by rule [default: 50]"
  ja: "詳しく表示する指摘事項の数。残りはルール別の件数のみ [既定: 50]"
argument_quiet:
  en: Print only the findings that fail the run
  ja: 終了コードを 1 にする指摘事項だけを表示します
argument_jobs:
  en: "Threads to use [default: one for each core]"
  ja: "使用するスレッド数 [既定: コア数]"

examples_beltcheck:
  en: |-
    Examples:
      beltcheck open register.xlsx
      beltcheck check register.xlsx -o audit.html -o audit.xlsx
      beltcheck init drives.xlsx
      beltcheck explain power-capacity
  ja: |-
    例:
      beltcheck open 設備台帳.xlsx
      beltcheck check 設備台帳.xlsx -o 診断.html -o 診断.xlsx
      beltcheck init 設備台帳.xlsx
      beltcheck explain power-capacity
examples_open:
  en: |-
    Examples:
      beltcheck open                 Drop a register on the page, or start from the example
      beltcheck open register.xlsx   Show it, and show it again whenever it is saved
  ja: |-
    例:
      beltcheck open                 ページに台帳をドロップするか、記入例で試す
      beltcheck open 設備台帳.xlsx   台帳を診断し、保存するたびに更新する
examples_check:
  en: |-
    Examples:
      beltcheck check register.xlsx -o audit.html      Audit a workbook, and write a report
      beltcheck check register.xlsx --show-columns     See how each column is read
      beltcheck check specs -o recommended=next.yaml   Write the fleet with each first option applied
      beltcheck check --write-baseline baseline.json   Accept today's findings, then:
      beltcheck check --baseline baseline.json         fail only on new or worse ones

    Exit status:
      0  nothing at or above --fail-on
      1  something is, or a drive or a file is unreadable
      2  the run could not be done
  ja: |-
    例:
      beltcheck check 設備台帳.xlsx -o 診断.html       台帳を診断し、報告書を作成する
      beltcheck check 設備台帳.xlsx --show-columns     各列の読み取り方を確認する
      beltcheck check specs -o recommended=next.yaml   第1の推奨案を反映した台帳を書き出す
      beltcheck check --write-baseline baseline.json   現在の指摘事項を記録しておき、
      beltcheck check --baseline baseline.json         以後は新規と悪化だけを検出する

    終了コード:
      0  --fail-on の条件に該当するものがない
      1  該当するものがある、または読み取れない入力がある
      2  診断を実行できなかった
examples_design:
  en: |-
    Example duty, for `beltcheck design duty.yaml`:
      belt: {"{"}family: banflex{"}"}
      power: 5.5 kW
      service_factor: 1.4
      driver: {"{"}outside_diameter: 99, speed: 2600{"}"}
      driven: {"{"}speed: 6500{"}"}
      limits: {"{"}min_center_distance: 530, max_center_distance: 570{"}"}
  ja: |-
    `beltcheck design duty.yaml` に渡す設計条件の例:
      belt: {"{"}family: banflex{"}"}
      power: 5.5 kW
      service_factor: 1.4
      driver: {"{"}outside_diameter: 99, speed: 2600{"}"}
      driven: {"{"}speed: 6500{"}"}
      limits: {"{"}min_center_distance: 530, max_center_distance: 570{"}"}
