id: pulley-bore
severity: warning
families: [banflex]
cure: none
passes: |
  belt: 7M1000
  driver: {outside_diameter: 70, bore: 22}
  driven: {outside_diameter: 110, bore: 12}
fails: |
  belt: 7M1000
  driver: {outside_diameter: 70, bore: 24}
  driven: {outside_diameter: 110, bore: 12}

words:
  title:
    en: Bore does not suit the pulley
    ja: 軸穴径の不適合
  summary:
    en: The bore of a pulley of standard diameter is outside what the manual's reference pulley takes
    ja: 標準径のプーリの軸穴径が、マニュアルの参考プーリで加工できる範囲を外れています
  source:
    en: Banflex, standard pulleys
    ja: バンフレックス 標準プーリ
  why:
    en: >-
      A bore over the largest leaves too thin a hub, and one under the pilot bore cannot be made from the maker's
      blank.
    ja: 最大軸穴径を超えるとボスの肉厚が足りなくなります。下穴径より小さい軸穴は、メーカの素材からは加工できません。
  remedy:
    en: Use a pulley of another size, or have its maker confirm the hub.
    ja: 別の径のプーリにするか、ボスの寸法をプーリのメーカに確認してください。

  too_large(pulley:message, bore:amount, outside:amount, largest:amount):
    en: "{$pulley}'s bore is {$bore}, and the largest bore of the standard {$outside} pulley is {$largest}"
    ja: "{$pulley}の軸穴径は {$bore} ですが、外径 {$outside} の標準プーリの最大軸穴径は {$largest} です"
  too_small(pulley:message, bore:amount, outside:amount, pilot:amount):
    en: "{$pulley}'s bore is {$bore}, and the pilot bore of the standard {$outside} pulley is {$pilot}"
    ja: "{$pulley}の軸穴径は {$bore} ですが、外径 {$outside} の標準プーリの下穴径は {$pilot} です"
  change_or_confirm:
    en: use a pulley of another size, or have its maker confirm the hub
    ja: 別の径のプーリにするか、ボスの寸法をプーリのメーカに確認してください
  too_large_label(bore:amount, largest:amount):
    en: bored to {$bore}, at most {$largest} allowed
    ja: 軸穴径 {$bore}、最大軸穴径 {$largest}
  too_small_label(bore:amount, pilot:amount):
    en: bored to {$bore}, the pilot bore is {$pilot}
    ja: 軸穴径 {$bore}、下穴径 {$pilot}
