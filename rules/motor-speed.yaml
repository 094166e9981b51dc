id: motor-speed
severity: warning
cure: none
passes: |
  belt: 2-B60
  driver: {speed: 1450, poles: 4, frequency: 50}
fails: |
  belt: 2-B60
  driver: {speed: 2900, poles: 8, frequency: 50}

words:
  title:
    en: Speed does not suit the motor
    ja: 回転数とモータ仕様の不整合
  summary:
    en: >-
      The motor's speed is above the synchronous speed of its poles, or over 15 % below it; or it is a speed of the other
      mains frequency; or its inverter's top speed is over 15 % below it; or a sudden stop loses more speed than a reversal would
    ja: モータの回転数が、極数から決まる同期回転数を超えているか、それより 15 % を超えて低くなっています。または、記入とは別の電源周波数の回転数か、インバータの最高回転数がそれより 15 % を超えて低いか、急停止時の回転数の差が逆転時の差を超えています
  source:
    en: Synchronous speed = 120 × frequency / poles; the 15 % is beltcheck's own
    ja: 同期回転数 = 120 × 周波数 / 極数（15 % は beltcheck 独自の値）
  why:
    en: One of the figures is wrong, and a belt that turns slower than is stated carries less.
    ja: いずれかの値が誤っています。実際の回転数が記入値より低いと、ベルトの伝動容量も小さくなります。
  remedy:
    en: Read the motor's plate again. If an inverter or a gearbox sets the speed, state that too.
    ja: モータの銘板を確認してください。インバータや減速機で回転数を変えている場合は、それも記入してください。

  against_poles(speed:amount, poles:count, synchronous:message):
    en: the motor's speed is stated as {$speed}, but with {$poles} poles it turns a little under {$synchronous}
    ja: モータの回転数は {$speed} と記入されていますが、{$poles}極のモータの同期回転数は {$synchronous} です
  against_mains(speed:amount, stated:amount, other:amount):
    en: the motor's speed is stated as {$speed}, which is a speed on {$other} mains and not on {$stated}
    ja: モータの回転数は {$speed} と記入されていますが、これは {$stated} ではなく {$other} の電源での回転数です
  check_the_plate(give_top_speed:message):
    en: check the motor's plate; or, if an inverter sets the speed, {$give_top_speed}
    ja: モータの銘板を確認してください。インバータで回転数を変えている場合は、{$give_top_speed}
  above_top(speed:amount, top:amount):
    en: the belt was rated with the motor at {$speed}, but the motor is stated to reach only {$top}
    ja: ベルトはモータ回転数 {$speed} で判定しましたが、最高回転数は {$top} と記入されています
  state_the_running_figures(speed:field):
    en: check the top speed; if it is right, give it as {$speed} too, with the power that is taken at that speed
    ja: 最高回転数を確認してください。正しい場合は、その値を {$speed} にも記入し、その回転数での動力を記入してください
  two_top_speeds(slower:field, least:amount, faster:field, most:amount):
    en: the top speed is {$least} by {$slower}, but {$most} by {$faster}
    ja: 最高回転数は {$slower} によると {$least} ですが、{$faster} によると {$most} です
  stop_above_speed(change:amount, speed:amount):
    en: a sudden stop is stated to lose {$change}, but the faster shaft turns at only {$speed}
    ja: 急停止時の回転数の差は {$change} と記入されていますが、速いほうの軸の回転数は {$speed} です
  engine_with_poles:
    en: the drive is stated to have an engine, but only an electric motor has poles
    ja: 原動機はエンジンと記入されていますが、極数も記入されています
  correct_one:
    en: correct whichever is wrong
    ja: 誤っているほうを訂正してください
