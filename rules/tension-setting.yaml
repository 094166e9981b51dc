id: tension-setting
severity: warning
families: [banflex, classical, narrow, ribbed]
after: [min-deflection-load, min-initial-tension]
cure: setting
passes: |
  belt: 7-5MS1320
  power: 5.5 kW
  service_factor: 1.4
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
  tension: {deflection_force: 6, state: new}
fails: |
  belt: 7-5MS1320
  power: 5.5 kW
  service_factor: 1.4
  driver: {outside_diameter: 99, speed: 2600}
  driven: {pitch_diameter: 40}
  tension: {deflection_force: 9, state: new}

words:
  title:
    en: Too slack or too tight
    ja: 張り不足または張り過ぎ
  summary:
    en: The stated force, frequency or initial tension is more than 10 % from the target
    ja: 記入されたたわみ荷重、固有振動数または初張力が、目標値から 10 % を超えて外れています
  source:
    en: V-belt usage, steps 1 to 7; the 10 % is beltcheck's own (`thresholds.tension_setting`)
    ja: Vベルトの使用方法 STEP-1～7。10 % は beltcheck 独自の値（`thresholds.tension_setting`）
  why:
    en: >-
      A slack belt slips and burns; a tight one wears out itself and the bearings. Where it is not stated whether the
      belt is new or re-tensioned (`tension.state`), the target for either will do. Where the force would be right on
      a meter set to another deflection, that deflection (`tension.deflection`) is asked for.
    ja: 張り不足のベルトはスリップして焼け、張り過ぎはベルトと軸受を傷めます。新品か張り直しか（`tension.state`）の記入がなければ、どちらの目標値に合っていても可とします。別のたわみ量で測った値と考えればたわみ荷重が適正になる場合は、測定時のたわみ量（`tension.deflection`）の記入を求めます。
  remedy:
    en: Re-tension to the drive's tensioning card.
    ja: 張り調整カードの値に張り直してください。

  too_slack(what:message, stated:amount, percent:amount, target:amount):
    en: "the belt is too slack: the {$what} is {$stated}, more than {$percent} % below the target of {$target}"
    ja: 張り不足です。{$what} {$stated} は目標値 {$target} より低く、その差が {$percent} % を超えています
  too_tight(what:message, stated:amount, percent:amount, target:amount):
    en: "the belt is too tight: the {$what} is {$stated}, more than {$percent} % above the target of {$target}"
    ja: 張り過ぎです。{$what} {$stated} は目標値 {$target} より高く、その差が {$percent} % を超えています
  deflection_force:
    en: deflection force
    ja: たわみ荷重
  span_frequency:
    en: span frequency
    ja: 固有振動数
  initial_tension:
    en: initial tension
    ja: 初張力
  retension_to(what:message, target:amount, is_for_new:flag):
    en: |-
      {$is_for_new ->
        [yes] re-tension until the {$what} is {$target}, which is the setting for a new belt
       *[no] re-tension until the {$what} is {$target}
      }
    ja: |-
      {$is_for_new ->
        [yes] {$what}が {$target}（新品のベルトの場合）になるように張り直してください
       *[no] {$what}が {$target} になるように張り直してください
      }
  label(stated:amount, target:amount):
    en: "{$stated} stated, target {$target}"
    ja: 記入値 {$stated}、目標値 {$target}

  far_below_the_pull(tension:amount, pull:amount):
    en: the belt's tension is at most {$tension}, far too little for the {$pull} that it pulls, so it may slip or jump teeth
    ja: ベルトの張力は最大でも {$tension} で、有効張力 {$pull} に対して小さすぎるため、スリップや歯飛びのおそれがあります
  far_above_the_pull(tension:amount, pull:amount):
    en: the belt's tension is at least {$tension}, far too much for a belt that is rated to pull {$pull}, so it strains the bearings
    ja: ベルトの張力は少なくとも {$tension} で、許容有効張力 {$pull} に対して大きすぎるため、軸受を傷めるおそれがあります
  go_by_the_frequency:
    en: re-tension to the span frequency on the drive's tensioning card, or to the belt maker's own force
    ja: 張り調整カードの固有振動数、またはベルトメーカー指定のたわみ荷重に張り直してください
  more_than_the_cords(tension:amount, most:amount):
    en: the belt's tension is {$tension}, and its cords are allowed at most {$most}
    ja: ベルトの張力は {$tension} ですが、許容張力は最大 {$most} です
  not_at_that_frequency(tension:amount, range:message):
    en: the belt's tension is stated as {$tension}, but its span frequency means {$range}
    ja: ベルトの張力は {$tension} と記入されていますが、スパン振動数からは {$range} になります
  ask_the_maker:
    en: check the figure, and set the tension that the belt's maker gives
    ja: 値を確認し、ベルトメーカが指定する張力に合わせてください
  own_bounds:
    en: beltcheck's own bounds for a toothed belt, from a third of its pull to its allowable tension, with a wide range for its mass
    ja: 歯付ベルトに対する beltcheck 独自の範囲（有効張力の3分の1から許容張力まで。単位質量は広めに見込んでいます）

  reasons:
    tension_below_its_minimum:
      en: the tension is already below its minimum
      ja: 張りがすでに最小値を下回っています
