id: groove-roughness
severity: warning
families: [banflex, classical, narrow, ribbed]
cure: setting
passes: |
  belt: 7-5MS1320
  driven: {groove_roughness: Ra 3.2}
  driver: {groove_roughness: Ra 3.2}
fails: |
  belt: 7-5MS1320
  driven: {groove_roughness: Ra 3.2}
  driver: {groove_roughness: Ra 6.3}

words:
  title:
    en: Groove finish out of range
    ja: 溝の表面粗さの不適合
  summary:
    en: A groove is rougher than Ra 3.2 (Banflex), or its roughness is outside 3S to 12S (other belts)
    ja: 溝の表面粗さが Ra 3.2 を超えているか（バンフレックス）、3S～12S の範囲を外れています（その他のベルト）
  source:
    en: Banflex, groove finish; V-belt usage, pulley finish
    ja: バンフレックス 溝の側面あらさ、Vベルトの使用方法 プーリの表面粗さ
  why:
    en: >-
      A rough or rusty groove grinds the belt away. A finish finer than 3S is reported only because it is outside the
      manual's range: the manual names no harm from it.
    ja: 溝が粗かったり錆びていたりすると、ベルトの摩耗が早まります。3S より滑らかな仕上げは、マニュアルの範囲外であるため報告しますが、マニュアルに害があるとは書かれていません。
  remedy:
    en: Refinish or replace a rough pulley. Leave a fine one as it is.
    ja: 溝が粗い場合は、仕上げ直すかプーリを交換してください。滑らかな溝はそのままでかまいません。

  finish(is_average:flag, micrometres:amount):
    en: |-
      {$is_average ->
        [yes] Ra {$micrometres}
       *[no] {$micrometres}S
      }
    ja: |-
      {$is_average ->
        [yes] Ra {$micrometres}
       *[no] {$micrometres}S
      }
  too_rough(pulley:message, finish:message, roughest:message):
    en: "{$pulley}'s grooves have a roughness of {$finish}, over the limit of {$roughest}"
    ja: "{$pulley}の溝の表面粗さ {$finish} が、上限の {$roughest} を超えています"
  finish_to_or_finer(roughest:message):
    en: finish them to {$roughest} or finer
    ja: 溝を {$roughest} 以下に仕上げてください
  too_rough_label(finish:message, roughest:message):
    en: "{$finish} found, at most {$roughest} allowed"
    ja: 現状 {$finish}、上限 {$roughest}
  finer(pulley:message, finish:message, smoothest:message, roughest:message):
    en: >-
      {$pulley}'s grooves have a finish of {$finish}, finer than the manual's range of about {$smoothest} to
      {$roughest}
    ja: "{$pulley}の溝の表面粗さは {$finish} で、マニュアルの目安（{$smoothest}～{$roughest} 程度）より滑らかです"
  finer_label(finish:message, smoothest:message):
    en: "{$finish} found, the manual's range starts at {$smoothest}"
    ja: 現状 {$finish}、目安の下限 {$smoothest}
  leave_them:
    en: >-
      leave the finish as it is, since the manual names no harm from a fine one; but if use has polished the grooves,
      check them for wear
    ja: マニュアルには滑らかな溝に害があるとの記載はないため、仕上げはそのままでかまいません。ただし、使用によって光っている場合は、溝の摩耗を点検してください
