id: speed-ratio
severity: warning
cure: parts
passes: |
  belt: 7-5MS1320
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40, speed: 6500}
fails: |
  belt: 7-5MS1320
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40, speed: 6000}

words:
  title:
    en: Speed does not match the pulleys
    ja: 回転数とプーリ径の不一致
  summary:
    en: The stated driven speed is more than 3 % from what the pulleys give
    ja: 記入された従動側の回転数と、プーリ径から求めた値との差が 3 % を超えています
  source:
    en: Banflex, formula 3; the 3 % is beltcheck's own (`thresholds.speed_ratio`)
    ja: バンフレックス 公式3（3 % は beltcheck 独自の値、`thresholds.speed_ratio`）
  why:
    en: >-
      Either the record or a pulley is wrong, and the machine does not turn at the speed that it was sized for. The
      audit goes by the pulleys.
    ja: 記録かプーリのどちらかが誤っており、機械が設計どおりの回転数で回っていません。診断にはプーリ径から求めた回転数を使います。
  remedy:
    en: Measure the pulleys, and correct the record or change a pulley.
    ja: プーリを実測し、記録を修正するかプーリを交換してください。

  driven_speed: {en: the driven speed, ja: 従動側の回転数}
  speed_of(pulley:message):
    en: the speed of {$pulley}
    ja: "{$pulley}の回転数"
  differs(speed:message, stated:amount, given:amount, miss:text, tolerance:text):
    en: >-
      {$speed} is stated as {$stated}, but the pulleys give {$given}: they differ by {$miss} %, and
      {$tolerance} % is allowed
    ja: "{$speed}は {$stated} と記入されていますが、プーリ径から求めると {$given} です。差は {$miss} % で、許容値の {$tolerance} % を超えています"
  correct_speed_or_pulley(pitch:amount):
    en: correct the speed, or fit a driven pulley of {$pitch} pitch diameter
    ja: 回転数の記入を修正するか、従動プーリをピッチ円直径 {$pitch} のものに交換してください
  correct_speed_or_size(pulley:message, pitch:amount):
    en: correct the speed, or the size of {$pulley}; that speed needs a pitch diameter of {$pitch}
    ja: 回転数の記入か、{$pulley}の径を修正してください。この回転数になるピッチ円直径は {$pitch} です
  label(stated:amount, given:amount):
    en: "{$stated} stated, {$given} from the pulleys"
    ja: 記入値 {$stated}、プーリ径からの計算値 {$given}
