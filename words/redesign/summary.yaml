# An option in brief. A heading stands alone, and a phrase stands inside a sentence.
adjust_heading: {en: Keep the belt, ja: 現行ベルトのまま対策}
belt_heading: {en: Change the belt, ja: ベルトの変更}
pulleys_heading: {en: Change the pulleys, ja: プーリの変更}
section_heading: {en: Change the section, ja: ベルト形の変更}
leaner_heading: {en: Use fewer belts, ja: ベルト本数の削減}
new_heading: {en: New design, ja: 新規設計}
adjust_phrase: {en: keep the belt, ja: 現行ベルトのまま対策}
belt_phrase: {en: change the belt, ja: ベルトの変更}
pulleys_phrase: {en: change the pulleys, ja: プーリの変更}
section_phrase: {en: change the section, ja: ベルト形の変更}
leaner_phrase: {en: use fewer belts, ja: ベルト本数の削減}
new_phrase: {en: new design, ja: 新規設計}

belt_center_and_pulleys(belt:text, center:amount, driver:message, driven:message):
  en: "{$belt}, center distance {$center}, motor pulley {$driver}, driven pulley {$driven}"
  ja: "{$belt}、軸間距離 {$center}、原動プーリ {$driver}、従動プーリ {$driven}"
belt_and_pulleys(belt:text, driver:message, driven:message):
  en: "{$belt}, motor pulley {$driver}, driven pulley {$driven}"
  ja: "{$belt}、原動プーリ {$driver}、従動プーリ {$driven}"
belt_and_center(belt:text, center:amount):
  en: "{$belt}, center distance {$center}"
  ja: "{$belt}、軸間距離 {$center}"
teeth(teeth:count):
  en: |-
    {$teeth ->
      [one] 1 tooth
     *[other] {$teeth} teeth
    }
  ja: "{$teeth}歯"

tension(force:amount, are_ribs:flag, deflection:amount, frequency:amount):
  en: |-
    deflection force {$force} per {$are_ribs ->
      [yes] rib
     *[no] belt
    } with the span pressed in by {$deflection}, or span frequency {$frequency}
  ja: |-
    たわみ量 {$deflection} で、たわみ荷重は1{$are_ribs ->
      [yes] 山
     *[no] 本
    }あたり {$force}（またはスパンの固有振動数 {$frequency}）
tension_by_frequency(frequency:amount):
  en: span frequency {$frequency}
  ja: スパンの固有振動数 {$frequency}
on_span(span:message, setting:message):
  en: on {$span}, {$setting}
  ja: "{$span}で、{$setting}"
