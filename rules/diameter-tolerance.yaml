id: diameter-tolerance
severity: error
families: [banflex]
cure: setting
passes: |
  belt: 7M1000
  driver: {outside_diameter: 70, diameter_tolerance: ±0.13}
  driven: {outside_diameter: 110, diameter_tolerance: 0.1}
fails: |
  belt: 7M1000
  driver: {outside_diameter: 70, diameter_tolerance: 0.2}
  driven: {outside_diameter: 110, diameter_tolerance: 0.1}

words:
  title:
    en: Diameter tolerance too wide
    ja: 外径の許容差の超過
  summary:
    en: A pulley's outside diameter has a wider tolerance than the manual allows
    ja: プーリ外径の許容差が、マニュアルの規定値を超えています
  source:
    en: Banflex, outside diameter and runout
    ja: バンフレックス 外径および側面の振れ（外径）
  why:
    en: These belts hardly stretch, so a small error in a pulley changes their tension and the driven speed.
    ja: このベルトはほとんど伸びないため、プーリ径のわずかな誤差で張力と従動側の回転数が変わります。
  remedy:
    en: Turn the pulley to the tolerance for its size.
    ja: プーリを、その径に応じた許容差に加工してください。

  too_wide(pulley:message, stated:amount, outside:amount, limit:amount):
    en: >-
      {$pulley}'s outside diameter has a tolerance of ± {$stated}, and at {$outside} across the limit is ±
      {$limit}
    ja: "{$pulley}の外径の許容差は ± {$stated} ですが、外径 {$outside} では ± {$limit} 以内とする必要があります"
  turn_it(limit:amount):
    en: machine it to within ± {$limit}
    ja: 外径を ± {$limit} 以内に加工してください
  label(stated:amount, limit:amount):
    en: ± {$stated} stated, at most ± {$limit} allowed
    ja: 許容差 ± {$stated}、上限 ± {$limit}
