id: max-pulley-teeth
severity: error
families: [long-synchronous]
cure: parts
passes: |
  belt: 25T10-890SW-J
  driver: {teeth: 30}
  driven: {teeth: 69}
fails: |
  belt: 25T10-890SW-J
  driver: {teeth: 30}
  driven: {teeth: 72}

words:
  title:
    en: Too many pulley teeth
    ja: プーリ歯数の超過
  summary:
    en: A pulley has more teeth than a polyurethane belt allows
    ja: プーリの歯数が、ポリウレタンベルトの最大プーリ歯数を超えています
  source:
    en: Long synchronous, polyurethane pulley teeth
    ja: ロングシンクロベルト ポリウレタンのプーリ歯数
  why:
    en: The manual offers these belts only for pulleys up to this size.
    ja: マニュアルでは、このベルトに使えるプーリはこの歯数までとされています。
  remedy:
    en: Use fewer teeth, or a larger pitch.
    ja: 歯数を減らすか、ピッチの大きいベルト形にしてください。

  too_many(pulley:message, teeth:count, section:text, most:count):
    en: "{$pulley} has {$teeth} teeth, and a polyurethane {$section} belt allows {$most}"
    ja: "{$pulley}の歯数は {$teeth} ですが、ポリウレタン製の {$section} で使えるのは {$most} までです"
  use_fewer(most:count):
    en: use a pulley of at most {$most} teeth, or a larger pitch
    ja: 歯数 {$most} 以下のプーリにするか、ピッチの大きいベルト形にしてください
  label(teeth:amount, most:amount):
    en: "{$teeth} teeth, at most {$most} allowed"
    ja: 歯数 {$teeth}、最大歯数 {$most}
