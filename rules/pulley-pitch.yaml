id: pulley-pitch
severity: error
families: [timing]
# A diameter that disagrees with its teeth has to be measured again. A part number says what is there.
cure: none
cure_at: {driver.part: parts, driven.part: parts}
passes: |
  belt: 240L050
  driver: {part: 20L050}
  driven: {teeth: 40, pitch_diameter: 121.28}
fails: |
  belt: 240L050
  driver: {part: 20H100}
  driven: {teeth: 40, pitch_diameter: 121.28}

words:
  title:
    en: Pulley of another pitch
    ja: プーリのピッチの不一致
  summary:
    en: A pulley's part number, or its diameter, shows that it does not have the timing belt's pitch or form of tooth
    ja: プーリの品番または径から見て、プーリのピッチや歯形が歯付ベルトと合っていません
  source:
    en: A pitch diameter is the teeth × the pitch / π
    ja: ピッチ円直径 = 歯数 × ピッチ / π
  why:
    en: >-
      On teeth of another pitch or form, the belt rides up, wears quickly and jumps. A diameter that may have been
      measured over the teeth or the flanges gives only a warning.
    ja: ピッチや歯形の違うプーリでは、ベルトが歯に乗り上げ、早期摩耗や歯飛びを起こします。外径やフランジ径を測った可能性がある場合は、警告にとどめます。
  remedy:
    en: Count the pulley's teeth and measure it again. If the figures are right, replace the pulley or the belt.
    ja: プーリの歯数と径を測り直してください。誤りがなければ、プーリかベルトを交換してください。

  other_section(pulley:message, part:text, section:text, belt:text):
    en: "{$pulley} `{$part}` has {$section} teeth, which do not mesh with the {$belt} belt"
    ja: "{$pulley} `{$part}` の歯形は {$section} で、ベルト {$belt} とはかみ合いません"
  not_toothed(pulley:message, part:text, belt:text):
    en: "{$pulley} `{$part}` is for a V-belt, and has no teeth for the {$belt} belt"
    ja: "{$pulley} `{$part}` はVベルト用で、ベルト {$belt} とかみ合う歯がありません"
  other_pitch(pulley:message, teeth:count, diameter:amount, pitch:amount, exact:amount):
    en: |-
      {$teeth ->
        [one] {$pulley} is stated as {$diameter} across, but 1 tooth of this belt's {$pitch} pitch makes a pitch diameter of {$exact}
       *[other] {$pulley} is stated as {$diameter} across, but {$teeth} teeth of this belt's {$pitch} pitch make a pitch diameter of {$exact}
      }
    ja: "{$pulley}の径は {$diameter} と記入されていますが、このベルトのピッチ {$pitch} で歯数 {$teeth} のプーリのピッチ円直径は {$exact} です"
  no_whole_teeth(pulley:message, diameter:amount, teeth:text, pitch:amount):
    en: >-
      a pitch diameter of {$diameter} would give {$pulley} {$teeth} teeth of this belt's {$pitch} pitch, which
      is not a whole number
    ja: "{$pulley}のピッチ円直径 {$diameter} は、このベルトのピッチ {$pitch} では歯数 {$teeth} に当たり、整数になりません"
  check_or_replace(pitch:amount):
    en: count its teeth and measure it again; if both are right, fit a pulley of {$pitch} pitch
    ja: 歯数と径を測り直してください。どちらも正しければ、ピッチ {$pitch} のプーリに交換してください
  measure_over_teeth:
    en: measure it over the teeth and not the flanges; if it was, the pulley has another pitch
    ja: フランジ径ではなく、歯先の外径を測ってください。歯先の値であれば、ピッチの違うプーリです
  label(diameter:amount, exact:amount):
    en: "{$diameter} stated, {$exact} by its teeth"
    ja: 記入値 {$diameter}、歯数からの計算値 {$exact}
