id: groove-wear
severity: warning
families: [banflex, bancollan-v, classical, narrow, ribbed]
cure: setting
passes: |
  belt: 2-B75
  driver: {groove_wear: 0.5}
  driven: {groove_wear: 0.2}
fails: |
  belt: 2-B75
  driver: {groove_wear: 1/16 in}
  driven: {groove_wear: 0.2}

words:
  title:
    en: Worn grooves
    ja: 溝の摩耗
  summary:
    en: A pulley's grooves are worn over 0.8 mm deep, or 0.4 mm with a banded belt
    ja: プーリの溝の摩耗が 0.8 mm（結合Vベルトでは 0.4 mm）を超えています
  source:
    en: Bando USA
    ja: Bando USA
  why:
    en: >-
      A dished groove grips badly and ruins each new belt. A band also comes down onto the lands between worn grooves,
      and is cut.
    ja: 側面がえぐれた溝ではベルトがスリップしやすく、新しいベルトに替えてもすぐに傷みます。結合Vベルトでは、タイバンドが溝と溝の間の山に当たって切れます。
  remedy:
    en: Replace the pulley.
    ja: プーリを交換してください。

  worn(pulley:message, wear:amount, limit:amount, is_banded:flag):
    en: |-
      {$pulley}'s grooves are worn {$wear} deep, over the limit of {$is_banded ->
        [yes] {$limit} for a banded belt
       *[no] {$limit}
      }
    ja: |-
      {$pulley}の溝の摩耗量 {$wear} が、{$is_banded ->
        [yes] 結合Vベルトでの上限
       *[no] 上限
      }の {$limit} を超えています
  replace_pulley:
    en: "replace the pulley: a new belt in these grooves would slip and wear out early"
    ja: プーリを交換してください。この溝のままでは、新しいベルトもスリップして早期に摩耗します
  label(wear:amount, limit:amount):
    en: worn {$wear}, at most {$limit} allowed
    ja: 摩耗量 {$wear}、上限 {$limit}
