id: pulley-part
severity: warning
cure: none
passes: |
  belt: B52
  driver: {part: BK60H}
fails: |
  belt: B52
  driver: {part: BK60H, outside_diameter: 250}

words:
  title:
    en: Doubtful pulley part number
    ja: 確認が必要なプーリ品番
  summary:
    en: >-
      A pulley's part number is not understood, is not made for the belt, or is over 10 % from the size beside it. The wrong
      groove, a pulley that is too narrow, and a banded belt on an adjustable sheave are errors
    ja: プーリの品番を読み取れないか、品番がベルトに合っていません。または、品番が示す寸法と記入された寸法との差が 10 % を超えています。溝の違い、プーリ幅の不足、可変ピッチプーリに掛けた結合ベルトはエラーになります
  source:
    en: Pulley makers' catalogues; the 10 % is beltcheck's own
    ja: プーリメーカ各社のカタログ（10 % は beltcheck 独自の値）
  why:
    en: >-
      A pulley that cannot be sized leaves the checks that need it open. A belt in another section's groove rides on
      the rim or the bottom, and slips.
    ja: プーリの寸法が分からないと、その寸法を使う確認ができません。また、別のベルト形用の溝に掛けたベルトは、溝の縁や底に当たってスリップします。
  remedy:
    en: Correct the number, or measure the pulley and give its diameter.
    ja: 品番を修正するか、プーリを実測して径を記入してください。

  not_understood(part:text, pulley:message):
    en: >-
      `{$part}` is not a part number that beltcheck can size with this belt, so {$pulley}'s size is not known
    ja: 品番 `{$part}` からはこのベルト用の寸法を読み取れないため、{$pulley}の径が分かりません
  misfit(pulley:message, part:text, belt:text):
    en: "{$pulley} `{$part}` is not made for the {$belt} belt"
    ja: "{$pulley} `{$part}` は、ベルト {$belt} 用ではありません"
  too_narrow(pulley:message, part:text, takes:amount, width:amount):
    en: "{$pulley} `{$part}` takes a belt up to {$takes} wide, and this one is {$width}"
    ja: "{$pulley} `{$part}` は幅 {$takes} までのベルト用ですが、このベルトの幅は {$width} です"
  banded_on_adjustable(pulley:message, part:text):
    en: "{$pulley} `{$part}` is adjustable, and a banded belt cannot follow its grooves as they open"
    ja: "{$pulley} `{$part}` は可変ピッチプーリです。結合ベルトは溝の間隔の変化に追従できません"
  use_single_belts:
    en: fit a matched set of single belts, or a fixed pulley
    ja: 単体のベルト（マッチドセット）にするか、固定ピッチのプーリに交換してください
  check_both_numbers:
    en: check both numbers; if they are right, replace the belt or the pulley
    ja: 両方の品番を確認し、誤りがなければベルトかプーリを交換してください
  correct_one:
    en: correct the one that is wrong; this audit used the stated size
    ja: 誤っているほうを修正してください。この診断には記入された寸法を使いました
  state_its_size:
    en: state its size in one of these ways
    ja: 次のいずれかの方法で、プーリの寸法が分かるようにしてください
  measure_it_and(give_size:message):
    en: measure the pulley, and {$give_size}
    ja: プーリを実測し、{$give_size}
  write_it_like:
    en: write its number like 2BK65, 1VP50, 3B54 or 3/SPB250
    ja: 品番を 2BK65、1VP50、3B54、3/SPB250 のように書いてください
  read_as_inches(standards:field):
    en: |-
      {$standards-is ->
       *[key] for a number in inches such as 2B200, set {$standards} to `us`
        [column] for a number in inches such as 2B200, put `us` in the {$standards-name} column
        [no-column] for a number in inches such as 2B200, add {A_OR_AN($standards-name)} column that says `us`
        [no-label] for a number in inches such as 2B200, add a line for {$standards} that says `us`
      }
    ja: |-
      {$standards-is ->
       *[key] 2B200 のようなインチ表記の品番であれば、{$standards} に `us` と記入してください
        [column] 2B200 のようなインチ表記の品番であれば、{$standards}列に `us` と記入してください
        [no-column] 2B200 のようなインチ表記の品番であれば、{$standards}列を追加して `us` と記入してください
        [no-label] 2B200 のようなインチ表記の品番であれば、{$standards}欄を追加して `us` と記入してください
      }
  other_diameter(pulley:message, stated:amount, part:text, outside:amount):
    en: "{$pulley} is stated as {$stated}, but part `{$part}` is {$outside} across its rim"
    ja: "{$pulley}の径は {$stated} と記入されていますが、品番 `{$part}` の外径は {$outside} です"
  other_teeth(pulley:message, stated:amount, part:text, teeth:count):
    en: "{$pulley}'s stated size makes it {$stated} across, but part `{$part}` has {$teeth} teeth"
    ja: "{$pulley}の径は記入値によると {$stated} ですが、品番 `{$part}` の歯数は {$teeth} です"
  other_tooth_count(pulley:message, stated:count, part:text, teeth:count):
    en: |-
      {$stated ->
        [one] {$pulley}'s stated size is 1 tooth, but part `{$part}` has {$teeth}
       *[other] {$pulley}'s stated size is {$stated} teeth, but part `{$part}` has {$teeth}
      }
    ja: "{$pulley}の歯数は記入値によると {$stated} ですが、品番 `{$part}` の歯数は {$teeth} です"
  other_grooves(pulley:message, stated:count, part:text, grooves:count):
    en: "{$pulley}'s stated number of grooves is {$stated}, but part `{$part}` has {$grooves}"
    ja: "{$pulley}の溝数は記入値によると {$stated} ですが、品番 `{$part}` の溝数は {$grooves} です"
  count_teeth_and(give_teeth:message):
    en: count the pulley's teeth, and {$give_teeth}
    ja: プーリの歯数を数え、{$give_teeth}
