# Ko for classical, narrow and wedge belts.
source:
  name: !title optibelt_table_17
  basis: other-source
  note: !note no_service_factors
value:
  # Each class has a factor for up to the first of these hours a day, up to the second, and more.
  hours: [10, 16]
  factors:
    normal-torque:
      light: [1.1, 1.1, 1.2]
      medium: [1.1, 1.2, 1.3]
      heavy: [1.2, 1.3, 1.4]
      very-heavy: [1.3, 1.4, 1.5]
    high-torque:
      light: [1.1, 1.2, 1.3]
      medium: [1.2, 1.3, 1.4]
      heavy: [1.4, 1.5, 1.6]
      very-heavy: [1.5, 1.6, 1.8]

  # A fan or pump, written `by-size` below, is light up to this many kW, and medium above.
  light_up_to: 7.5
  # The lightest and the heaviest class that a name could mean. A longer name comes before a shorter one that ends it.
  machines:
    - classes: [by-size, by-size]
      are_fans: true
      names: [fan, exhauster, ventilator, air handler, air handling unit, ahu, rtu, rooftop unit,
        ファン, 送風機, 排風機, 送排風機, 給気機, 排気機, 換気扇, 空調機]
    - classes: [light, light]
      names: [centrifugal pump, centrifugal compressor, light conveyor, light belt conveyor,
        遠心ポンプ, 渦巻ポンプ, 渦巻きポンプ, 遠心圧縮機, 軽量コンベヤ]
    - classes: [medium, medium]
      names: [press, heavy conveyor, heavy belt conveyor, generator, machine tool, lathe, milling machine,
        プレス, 発電機, 工作機, 工作機械, 旋盤, フライス盤]
    - classes: [heavy, heavy]
      names: [piston compressor, reciprocating compressor, piston pump, plunger pump, reciprocating pump,
        screw conveyor, bucket conveyor, bucket elevator, saw mill, hammer mill,
        往復圧縮機, レシプロコンプレッサー, ピストンポンプ, プランジャーポンプ, スクリューコンベヤ, スクリューコンベア,
        バケットコンベヤ, バケットコンベア, バケットエレベーター, ソーミル, ハンマーミル]
    - classes: [very-heavy, very-heavy]
      names: [heavy mill, ball mill, rod mill, tube mill, crusher, calender, mixer, winch, crane, hoist,
        ボールミル, ロッドミル, チューブミル, クラッシャー, 破砕機, カレンダー, ミキサー, ウインチ, ウィンチ, クレーン, ホイスト]
    # These do not say which kind of machine it is.
    - classes: [by-size, heavy]
      names: [pump, ポンプ]
    - classes: [by-size, heavy]
      are_fans: true
      names: [blower, ブロワ, ブロア]
    - classes: [light, heavy]
      names: [compressor, conveyor, コンプレッサー, 圧縮機, コンベヤ, コンベア]
    - classes: [light, medium]
      names: [belt conveyor, ベルトコンベヤ, ベルトコンベア]
    - classes: [medium, very-heavy]
      names: [mill, ミル]
    # The table lacks these, and they are harder on a belt than the shorter name that ends them.
    - classes: [by-size, very-heavy]
      names: [sand pump, slurry pump, dredge pump, roots blower, lobe blower, positive blower, displacement blower,
        brick press, pellet press, briquette press, サンドポンプ, スラリーポンプ, ルーツブロワ, ルーツブロア]
    # The table lacks these too. They are listed so that a heading such as "Fan pulley" does not speak for them.
    - classes: [light, very-heavy]
      names: [machine, shredder, chipper, grinder, granulator, pulverizer, pulveriser, breaker, hog, debarker, agitator,
        stirrer, blender, kneader, pulper, refiner, extruder, screen, sieve, shaker, vibrator, feeder, auger, elevator,
        saw, planer, shear, punch, hammer, drill, spindle, centrifuge, separator, dryer, drier, kiln, drum, tumbler,
        washer, baler, gearbox, line shaft, 機, 機械, 盤, シュレッダー, グラインダー, スクリーン, フィーダー, エレベーター]
