# Japanese. The mark of a long vowel makes no difference.
concepts:
  motor: モータ, モートル, 電動機, 原動機, エンジン
  driver: 原動, 駆動, 主動, 原車
  drive: 伝動, 伝動装置, 駆動部, 駆動装置
  driven: 従動, 被駆動, 被動, 負荷側, 相手, 従車, 主軸
  fan: ファン, 送風機, 排風機, 送排風機, 空調機, 外調機, 冷却塔, 集塵機, 換気扇
  blower: ブロワ, ブロア
  pump: ポンプ
  compressor: 圧縮機, コンプレッサ
  machine: 破砕機, 粉砕機, コンベヤ, コンベア, 撹拌機, 攪拌機, ミキサ, クラッシャ, 昇降機
  equipment: 対象機, 対象機器, 対象設備, 設備, 機器, 機械, 装置, 本体, 本機, 資産, 系統, 機側, ユニット
  belt: ベルト, Vベルト, 歯付ベルト, 歯付きベルト, タイミングベルト, シンクロベルト
  belt alternative: 標準Vベルト, 細幅Vベルト, 一般用Vベルト
  pulley: プーリ, Vプーリ, シーブ, 車, 歯付プーリ, タイミングプーリ, ベルト車
  small pulley: 小p
  large pulley: 大p
  driver pulley: mプーリ, m側
  driven pulley: fプーリ, f側, フライホイール, はずみ車
  idler: アイドラ, テンションプーリ
  gearbox: 減速機, ギヤボックス, ギアボックス, ギヤ, ギア, 歯車
  gearmotor: ギヤードモータ, ギアードモータ, ギヤモータ, ギアモータ
  shaft-mounted: 軸上減速機, 中空軸
  inverter: インバータ, inv
  shaft: 軸
  bushing: ブッシュ, ブッシング
  thing: フィルタ, 軸受, 軸受け, ベアリング, ヒータ, 羽根, 羽根車, インペラ, グリス, グリース, オイル, 潤滑, 給油, チェーン,
    カップリング, シール, コイル, 加湿, ダンパ, 口径, ブレーキ, 配管, ダクト, ブレーカ
  beltless: ボイラ, チラー, 冷凍機, タンク, 受水槽, 制御盤, 変圧器, 熱交換器

  tag: タグ, 機番, 号機, 管理番号, 管理no, 記号, 符号, 整理番号, ユニット型式, ユニット番号
  name: 使用箇所, 名称, 名, 用途, 品名
  site: 工場, 事業所, 拠点, 設置場所, 場所, 施設, 所在
  number: 番号, コード
  serial: 連番, 項番, 通番
  part-number: 品番, 型番, 形番, 型名, 形名
  type: 型式, 形式, 規格, 仕様, 種類, 種別, タイプ, 呼称, 銘柄
  size: サイズ, 寸法, 呼び, 呼び番号, 番手
  make: メーカ, 製造者, 製造元
  count: 数量, 数, 個数, 員数, 使用数
  count belt: 本数, 山数, 掛数, 掛け数, 掛本数, 掛け本数, 条数
  section: 形, 型, 断面
  length: 長さ, 周長, 長, 周長さ, 円周, 外周
  width: 幅
  teeth: 歯数, 歯, 丁
  grooves: 溝数, 溝, 溝の数, 溝本数
  diameter: 径, 直径, 呼び径, 呼径
  pitch diameter: ピッチ径, ピッチ円直径, ピッチ円径, データム径, 基準径
  pitch: ピッチ
  outside diameter: 外径
  bore: 軸径, 軸穴, 軸穴径, 穴径, 内径
  center: 軸間, 芯間, 心間, 軸芯距離, 軸心距離, 中心距離, 中心間, 芯々, 心々, 軸の間
  distance: 距離
  power: 出力, 動力, 伝動動力, 馬力
  rating: 容量, 能力
  load: 負荷
  speed: 回転数, 回転速度, 速度
  poles: 極数, 極, ポール
  frequency: 周波数, 電源周波数
  ratio: 比, 速比, 回転比, 速度比, 変速比
  gearbox ratio: 減速比, ギヤ比, ギア比
  service-factor: サービスファクタ
  service-factor drive: 負荷補正係数, 過負荷係数, 使用係数
  hours: 運転時間, 稼働時間, 時間
  days: 日数, 運転日数, 稼働日数
  material: 材質
  temperature: 温度, 雰囲気温度, 周囲温度
  frame: 枠番, 枠番号, わく番
  starting: 始動, 起動
  unit: 単位
  value: 値, 数値, 項目, 内容, 結果

  electrical: 電圧, 電流, 電源, 効率, 相, 三相, 単相, 力率, 絶縁, 消費電力
  flow: 冷房能力, 暖房能力, 冷却能力, 加熱能力, 風量, 静圧, 全圧, 流量, 揚程, 圧力, 吐出, 空気量, 処理量, 水量, 風速
  stock: 在庫, 保管, 倉庫, 発注, 棚, 棚番, 入庫, 出庫, 手配
  address: お客様名, お客様, 室, 棟, 階, エリア, 図番, 建屋, 建物, ライン, 工程, 部署, 区分
  derived: 補正, 補正伝動容量, トルク, 設計動力, ベルト速度, 周速, 接触角, 巻付角, 巻き付け角, 補正係数, スパン, 軸荷重, 同期, かみ合い, 概略, 暫定
  other: 件名, 単価, 金額, 価格, 費用, 円, 日付, 年月, 年月日, 点検日, 交換, 周期, 前回, 次回, 最終, 担当, 判定, 状態, 台数, 台, 質量,
    重量, 騒音, 振動, 製造番号, 製番, 年, 設置年, 製造年, 納入, 納期, 点検, 塗装, 作成, 承認, 重要度, 累計, 積算, 履歴, 異音

  design: 設計, 計画, 設計値, 仕様値
  actual: 実測, 実際, 測定, 実測値, 測定値, 実
  absorbed power: 軸動力, 所要動力
  recent: 新, 変更後, 改善後
  history: 履歴
  nearby: 隣
  times: 倍, 半分
  derived tension: 張力
  lost: 切れ, 切断, 破断, 脱落, 欠品
  mended: 交換, 取替, 更新, 復旧
  not-fitted: 予備, 旧, 新, 推奨, 代替, 変更後, 変更前, 改善後
  required: 必要, 所要, 計算
  total: 合計, 小計, 計, 総
  max: 最大, 最高, 上限
  min: 最小, 最低, 下限
  daily: 1日, /日, 一日
  yearly: 年間, /年
  per-belt: 1本あたり, 1本当たり, 1本当り
  small: 小
  large: 大
  adjustable: 可変
  fixed: 固定
  input: 入力, 入力軸
  output: 出力軸, 出力側
  output speed: 出力回転数, 出力回転速度
  supply: 給気
  return: 還気
  exhaust: 排気
  first: 一次
  second: 二次
  filler: /台, 台当たり, 台当り, 台あたり, の, 側, 定格, 諸元, 情報, 現状, 現行, 既設, 使用, 有効, 方式, 方法, 運転, 採用, 選定, 約, 程度, くらい, ぐらい, 位, 前後, を, 用, 部, 銘板, 基準, 取付,
    が, は

  pieces: 本, 個, 本掛, 本掛け, 本組, 山, 枚
  set: 式, 組, セット
  direct: 直結, 直動, カップリング, 直動式, 直結式, 直結形
  nothing: なし, 無し, 無, 該当なし, ベルトなし, ベルト無し, 空き
  not: 未, 不可, ず
  not-known: 不明, 未定, 未確認, 未測定, 未計測, 要確認, 調査中, 確認中, 測定不可, 未調査, 判読不可
  good: 良, 良好, 異常なし, 正常
  ditto: 同上, 仝
  note: 注, 注記, 備考, 凡例

fields:
  supplier: 仕入先, 納入業者, サプライヤー, 見積先, 見積業者, 購入先, 発注先
  notes: 備考, 特記事項, 所見, 摘要, メモ
  standards: 準拠規格
  belt.grade: グレード
  belt.banded: 結合, スクラム
  belt.construction: ベルト構造
  belt.cord: 心線
  belt.compound: 配合
  belt.profile: プロファイル
  belt.matched_set: マッチドセット
  belt.length_spread: 長さのばらつき, 長さ差
  belt.ratings: 定格基準
  belt.rated_power: 伝動容量, 基準伝動容量
  belt.allowable_tension: 許容張力
  belt.unit_mass: 単位質量
  torque: トルク
  machine: 機械の種類, 機械種類, 機種, 使用機械, 従動機械
  prime_mover: 原動機の種類, 原動機種別
  load: 負荷変動
  adjustment.inward: 内側調整範囲, 内側調整代, 取付代
  adjustment.outward: 外側調整範囲, 外側調整代, 張り代
  alignment: アライメント, ミスアライメント
  alignment.angular: 平行度
  alignment.offset: 芯ずれ, 偏心
  tension.deflection_force: たわみ荷重
  tension.deflection: たわみ量
  tension.frequency: 固有振動数
  tension.initial_tension: 初張力
  tension.state: 張り状態
  duty: 用途区分
  conveyor.load_per_meter: 搬送物質量
  conveyor.bed: 支持板材質
  conveyor.lift: 高低差
  sudden_stop.gd2: フライホイール効果
  sudden_stop.speed_change: 回転数の差
  sudden_stop.time: 停止時間
  sudden_stop.per_day: 急停止回数
  environment.exposure: 付着物
  environment.food_contact: 食品接触
  environment.lifting: 吊り上げ, つり下げ
  environment.guard: 安全カバー, カバー
  symptoms: 症状, 現象
  driver.groove_angle: 溝角度
  driver.groove_width: 溝幅
  driver.groove_pitch: 溝ピッチ
  driver.groove_depth: 溝深さ
  driver.groove_roughness: 溝粗さ, 表面粗さ
  driver.groove_wear: 溝摩耗, 溝摩耗量, 摩耗量, 摩耗
  driver.diameter_tolerance: 外径公差, 外径許容差
  driver.radial_runout: 外径振れ
  driver.axial_runout: 側面振れ
  idlers.1.side: 内外
  idlers.1.near: 位置
  idlers.1.surface: 形状
  waivers.1.rule: 免除ルール
  waivers.1.reason: 免除理由
  waivers.1.expires: 免除期限
  waivers.1.up_to: 免除上限

units:
  in: 吋
  rpm: 毎分回転数, 回/分
