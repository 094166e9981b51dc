id: starting-load
severity: warning
families: [banflex, bancollan-v, classical, narrow, ribbed, long-synchronous, timing]
after: [power-capacity, belt-width]
cure: parts
passes: |
  belt: 2-B60
  power: 7.5 kW
  absorbed_power: 2.3 kW
  driver: {diameter: 180, speed: 1450}
  driven: {diameter: 250}
fails: |
  belt: 2-B60
  power: 45 kW
  absorbed_power: 2.3 kW
  driver: {diameter: 180, speed: 1450}
  driven: {diameter: 250}

words:
  title:
    en: Belt too weak for its motor
    ja: モータに対するベルトの能力不足
  summary:
    en: The belt carries less than half its motor's rating, whatever load the machine takes once it runs
    ja: 機械の運転負荷にかかわらず、ベルトの伝動容量がモータの定格出力の半分に届きません
  source:
    en: beltcheck's own threshold
    ja: beltcheck 独自の値
  why:
    en: A motor gives its full torque and more at each start or jam, however little the machine takes once it runs.
    ja: 運転中の負荷が小さくても、始動時や噛み込み時には、モータは定格以上のトルクを出します。
  remedy:
    en: Fit belts that carry at least half the motor's rating, or check the two powers.
    ja: モータの定格出力の半分以上を伝動できるベルトにするか、2つの動力の値を確認してください。

  too_weak(carried:amount, rating:amount):
    en: the belts carry at most {$carried}, which is less than half of their motor's {$rating}, so they may slip or break at a start
    ja: ベルトの伝動容量は最大でも {$carried} で、モータの定格出力 {$rating} の半分に届きません。始動時にスリップや破断のおそれがあります
  carry_more(least:amount, rating:field):
    en: fit belts that carry at least {$least}, or check {$rating}
    ja: "{$least} 以上を伝動できるベルトにするか、{$rating} の値を確認してください"
  label(carried:amount, least:amount):
    en: carries {$carried}, at least {$least} needed
    ja: 伝動容量 {$carried}、必要値 {$least}

  reasons:
    running_load_comes_first:
      en: the belt is not known to carry its running load
      ja: ベルトが運転負荷に足りるかどうかを確認できていません
