id: absorbed-power
severity: warning
cure: none
passes: |
  belt: 2-B60
  power: 22 kW
  absorbed_power: 6 kW
fails: |
  belt: 2-B60
  power: 22 kW
  absorbed_power: 60 W

words:
  title:
    en: Absorbed power does not suit the motor
    ja: 軸動力とモータ出力の不整合
  summary:
    en: The absorbed power is more than the motor's rating, or less than a twentieth of it
    ja: 軸動力がモータの定格出力を超えているか、その20分の1を下回っています
  source:
    en: beltcheck's own check of the data
    ja: beltcheck独自の入力値チェック
  why:
    en: >-
      The belt is checked against the absorbed power. A figure in the wrong unit or the wrong column would let an
      overloaded belt pass. A machine that really takes more than its motor's rating overloads the motor.
    ja: ベルトは軸動力で判定します。単位や列を誤った値では、過負荷のベルトが合格になりかねません。実際に定格出力を超えているなら、モータが過負荷です。
  remedy:
    en: Check both figures and their units. Leave the absorbed power out to check the belt against the motor's rating.
    ja: 両方の値と単位を確認してください。軸動力を空欄にすると、モータの定格出力でベルトを判定します。

  too_much(absorbed:amount, rating:amount):
    en: the machine takes {$absorbed}, which is more than its motor's {$rating}
    ja: 軸動力 {$absorbed} が、モータの定格出力 {$rating} を超えています
  too_little(absorbed:amount, rating:amount):
    en: the belt was checked at only {$absorbed}, which is less than a twentieth of its motor's {$rating}
    ja: ベルトは軸動力 {$absorbed} で判定しましたが、これはモータの定格出力 {$rating} の20分の1未満です
  check_both(absorbed:field, rating:field):
    en: check {$absorbed} and {$rating}, and their units
    ja: "{$absorbed} と {$rating} の値と単位を確認してください"
