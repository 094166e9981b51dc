id: capacity-estimate
severity: warning
families: [banflex, bancollan-v, classical, narrow, ribbed, long-synchronous, timing]
cure: none
# Elsewhere the user's own figure is in doubt, which no other part would mend.
cure_at: {belt.count: parts}
passes: |
  belt: 10PK1500
  power: 5.5
  service_factor: 1.2
  driver: {diameter: 112, speed: 1450}
  driven: {diameter: 180}
fails: |
  belt: 4PK1500
  power: 5.5
  service_factor: 1.2
  driver: {diameter: 112, speed: 1450}
  driven: {diameter: 180}

words:
  title:
    en: Capacity in doubt
    ja: 確認が必要な伝動容量
  summary:
    en: >-
      A stated rating or allowable tension is over 1.3 times the most that any table allows, or a belt with no ratings
      looks overloaded by as much. It is an error where such a belt's load is three times that limit
    ja: 記入された伝動容量または許容張力が、どの表の最大値と比べても 1.3 倍を超えています。または、伝動容量のデータがないベルトで、負荷が概算値の 1.3 倍を超えています。後者で負荷がその限度の3倍を超える場合はエラーです
  source:
    en: >-
      The belt's ratings, JB/T 5983, or a catalog's `rough_screen`; the 1.3 is beltcheck's own
      (`thresholds.capacity_estimate`)
    ja: ベルトの伝動容量、JB/T 5983、またはカタログの `rough_screen`。1.3 は beltcheck 独自の値（`thresholds.capacity_estimate`）
  why:
    en: >-
      A mistyped rating passes any load. An allowable tension is held against the manual's strongest toothed belt of
      the same width. A timing belt's rating is held against its section's (twice that for HTD, which has a stronger
      grade), or else against twice the strongest cord in the tables. The estimate for ribbed belts is fitted to third-hand figures, so it never
      passes a drive, and fails one only at three times its limit.
    ja: 伝動容量の入力を誤ると、どんな負荷でも合格になってしまいます。許容張力は、マニュアルにある同じ幅で最も強い歯付ベルトと比べます。一般の歯付ベルトの伝動容量は、そのベルト形の値（高強度品のある HTD はその2倍）と比べ、値がなければ表中で最も強い心線の2倍と比べます。Vリブドベルトの概算値は間接的に得た数値に基づくため、合格の判定には使わず、不合格とするのも限度の3倍を超える場合だけです。
  remedy:
    en: >-
      Check the figure with the maker. For a belt with no ratings, give the maker's rating (`belt.rated_power`) or a
      catalog.
    ja: 数値をメーカに確認してください。伝動容量のデータがないベルトでは、メーカの伝動容量（`belt.rated_power`）を記入するか、カタログを指定してください。

  catalog_too_high(rating:amount, limit:amount):
    en: >-
      your catalog rates this belt at {$rating}, and the built-in ratings make anything over {$limit} hard to believe
    ja: 指定のカタログではこのベルトの伝動容量が {$rating} ですが、beltcheck 内蔵のデータから見て、{$limit} を超える値は誤りのおそれがあります
  check_catalog:
    en: check the table's `unit`, and that its figures are for one belt or rib
    ja: 表の `unit` と、数値が1本（山）あたりのものかを確認してください
  rating_too_high(stated:amount, times:amount, most:amount, section:text, is_rib:flag):
    en: |-
      the stated rating of {$stated} is over {$times} times the {$most} that any table allows one {$section} {$is_rib ->
        [yes] rib
       *[no] belt
      } on this pulley at this speed
    ja: |-
      記入された伝動容量 {$stated} は、このプーリ径と回転数での表の最大値（{$section} 1{$is_rib ->
        [yes] 山
       *[no] 本
      }あたり {$most}）の {$times} 倍を超えています
  check_rating:
    en: check its unit, and that it is for one belt or rib and not for the set
    ja: 単位と、全体ではなく1本（山）あたりの値かを確認してください
  pull_looks_too_high(pull:amount, most:amount):
    en: >-
      the drive looks overloaded: the load pulls {$pull}, and the manual's strongest belt allows {$most} at this width
    ja: 過負荷のおそれがあります。負荷による張力は {$pull} ですが、この幅ではマニュアルで最も強いベルトでも許容張力は {$most} です
  give_allowable_tension(give_tension:message):
    en: for a real check, ask the maker for the belt's allowable tension, and {$give_tension}
    ja: 正しく確認するには、メーカに許容張力を問い合わせ、{$give_tension}
  tension_too_high(stated:amount, times:amount, most:amount):
    en: >-
      the stated allowable tension of {$stated} is over {$times} times the {$most} that the manual's strongest belt
      allows at this width
    ja: 記入された許容張力 {$stated} は、マニュアルにある同じ幅で最も強いベルトの値（{$most}）の {$times} 倍を超えています
  check_tension:
    en: check that it is the working tension and not the breaking one; if the maker confirms it, waive this rule
    ja: 破断強度ではなく許容張力の値かを確認してください。メーカの確認が取れた場合は、このルールを適用除外にしてください
  power_looks_too_high(design:amount, times:amount, estimate:amount, belts:message):
    en: >-
      the drive looks overloaded: its design power is {$design}, over {$times} times the {$estimate} that a rough
      estimate gives {$belts}
    ja: 過負荷のおそれがあります。設計動力 {$design} は、ベルト{$belts}分の伝動容量の概算値 {$estimate} の {$times} 倍を超えています
  give_rating(give_rating:message):
    en: >-
      for a real check, ask the maker for the belt's rating, and {$give_rating}; or pass the maker's table with
      `--catalog`
    ja: 正しく確認するには、メーカに伝動容量を問い合わせ、{$give_rating}。メーカの表を `--catalog` で指定することもできます
  timing_rating_too_high(stated:amount, limit:amount):
    en: >-
      the stated rating is {$stated}, and the built-in ratings make anything over {$limit} hard to believe for a belt of
      this width at this speed
    ja: 記入された伝動容量は {$stated} ですが、beltcheck 内蔵のデータから見て、この幅と速度で {$limit} を超える値は誤りのおそれがあります
  check_timing_rating:
    en: check its unit, and that it is for this width, this pulley and this speed
    ja: 単位と、このベルト幅、プーリ、回転数での値かを確認してください
  check_timing_catalog:
    en: check the table's `unit` and its `width_factors`
    ja: 表の `unit` と `width_factors` を確認してください
  beyond_any_timing_belt(design:amount, limit:amount):
    en: >-
      the drive looks overloaded: its design power is {$design}, and no timing belt of this width is likely to carry
      over {$limit} at this speed
    ja: 過負荷のおそれがあります。設計動力は {$design} ですが、この幅と速度で {$limit} を超える動力を伝えられる歯付ベルトはまずありません
  stated_label(stated:amount, limit:amount):
    en: "{$stated} stated, believable up to {$limit}"
    ja: 記入値 {$stated}、妥当な値は {$limit} まで
  catalog_label(rating:amount, limit:amount):
    en: rated {$rating}, believable up to {$limit}
    ja: カタログ値 {$rating}、妥当な値は {$limit} まで
  pull_label(pull:amount, limit:amount):
    en: pull {$pull}, in doubt above {$limit}
    ja: 張力 {$pull}、目安の上限 {$limit}
  power_label(design:amount, limit:amount):
    en: design power {$design}, in doubt above {$limit}
    ja: 設計動力 {$design}、目安の上限 {$limit}

  reasons:
    ratings_come_before_estimates:
      en: the section has ratings, so its load is checked on those and not on an estimate
      ja: このベルト形には伝動容量のデータがあるため、概算値ではなくそちらで確認します
    no_estimate_for_section:
      en: there is no estimate for this section
      ja: このベルト形には伝動容量の概算値がありません
    beyond_the_estimate:
      en: the estimate does not reach this diameter or speed
      ja: このプーリ径または回転数は概算の範囲外です
