id: idler-placement
severity: warning
families: [banflex, bancollan-v, classical, narrow, ribbed, polybanrope]
after: [idler-forbidden]
cure: setting
passes: |
  belt: B75
  idlers: [{side: inside, span: slack, surface: grooved, near: large}]
fails: |
  belt: B75
  idlers: [{side: inside, span: tight, surface: grooved, near: large}]

words:
  title:
    en: Idler badly placed
    ja: アイドラの配置・形状の不適合
  summary:
    en: >-
      An idler is on the tight span, has the wrong surface, is near the wrong pulley, or bends a narrow belt backwards
    ja: アイドラの位置（張り側にある、寄せるプーリが逆）や形状が不適切です。または、アイドラで細幅Vベルトを逆曲げしています
  source:
    en: V-belt usage, idlers
    ja: Vベルトの使用方法 アイドラ
  why:
    en: >-
      An idler does least harm inside the slack span. An inside one is grooved, and stands near the large pulley so as
      to keep the small one's wrap. An outside one is flat and uncrowned, and stands near the small pulley.
    ja: アイドラは、ゆるみ側の内側に置くとベルトへの影響が最も小さくなります。内側アイドラは溝付とし、小プーリの接触角を保つために大プーリに寄せます。外側アイドラはクラウンのない平プーリとし、小プーリに寄せます。
  remedy:
    en: Move or replace the idler.
    ja: アイドラの位置を変えるか、交換してください。

  on_tight_span(idler:message):
    en: "{$idler} runs on the tight span"
    ja: "{$idler}が張り側にあります"
  move_to_slack_span:
    en: move it to the slack span
    ja: ゆるみ側に移してください
  flat(idler:message):
    en: "{$idler} is flat, and an idler for this belt must be grooved"
    ja: "{$idler}は平プーリですが、このベルトには溝付のアイドラが必要です"
  crowned(idler:message):
    en: "{$idler} is crowned"
    ja: "{$idler}にクラウンが付いています"
  use_grooved_or_flat:
    en: use a grooved idler inside, or a flat one outside
    ja: 内側には溝付アイドラ、外側にはクラウンのない平アイドラを使ってください
  bends_backwards(idler:message):
    en: "{$idler} bends a narrow belt backwards, which cracks its underside"
    ja: "{$idler}が細幅Vベルトを逆曲げしており、ベルトの底面にクラックが入る原因になります"
  use_inside_idler:
    en: use a grooved idler inside the belt
    ja: ベルトの内側に溝付アイドラを使ってください
  wrong_surface(idler:message, stated:message, side:message, wanted:message):
    en: "{$idler} is {$stated}, and an {$side} idler for this belt should be {$wanted}"
    ja: "{$idler}の形状は「{$stated}」ですが、このベルトの{$side}アイドラは「{$wanted}」とする必要があります"
  use_surface(wanted:message):
    en: use a {$wanted} idler
    ja: "{$wanted}アイドラを使ってください"
  near_wrong_pulley(idler:message, side:message):
    en: "{$idler} is near the wrong pulley for an {$side} idler"
    ja: "{$idler}は、{$side}アイドラとしては寄せるプーリが逆です"
  move_near(is_small:flag):
    en: |-
      move it near the {$is_small ->
        [yes] small
       *[no] large
      } pulley
    ja: |-
      {$is_small ->
        [yes] 小
       *[no] 大
      }プーリの近くに移してください
  move_or_reverse_the_list:
    en: >-
      move it to the slack span, which leaves the driver; or, if the belt runs against the order of the list, reverse
      the list
    ja: 原動プーリから出ていくゆるみ側に移してください。ベルトが列挙の順序と逆向きに走る場合は、列挙を逆順にしてください

  reasons:
    idler_not_allowed:
      en: the idler is not allowed at all
      ja: このアイドラ自体が使用できません
