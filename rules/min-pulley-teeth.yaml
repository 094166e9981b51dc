id: min-pulley-teeth
severity: error
families: [long-synchronous, timing]
cure: parts
passes: |
  belt: 500S8M8000
  driven: {teeth: 48}
  driver: {teeth: 24, speed: 1000}
fails: |
  belt: 500S8M8000
  driven: {teeth: 48}
  driver: {teeth: 22, speed: 1000}

words:
  title:
    en: Too few pulley teeth
    ja: プーリ歯数の不足
  summary:
    en: The small pulley has too few teeth for its speed. Fewer than a maker only advises is a warning
    ja: 小プーリの歯数が、その回転数での最小プーリ歯数に足りません。メーカの推奨値を下回るだけの場合は警告になります
  source:
    en: Long synchronous, table 5 and polyurethane pulley teeth; GB/T 11362; Bando USA; Mulco's SYNCHROFLEX catalogue
    ja: ロングシンクロベルト 表5、ポリウレタンのプーリ歯数、GB/T 11362、Bando USA、Mulco SYNCHROFLEX カタログ
  why:
    en: Tight bending tires the cord, the more so at speed.
    ja: 小さい径で曲げると心線が屈曲疲労を起こします。回転数が高いほど顕著です。
  remedy:
    en: Use more teeth, or a finer pitch.
    ja: 歯数を増やすか、ピッチの小さいベルト形にしてください。

  too_few(pulley:message, teeth:count, speed:amount, least:count):
    en: |-
      {$teeth ->
        [one] {$pulley} has 1 tooth, and at {$speed} it needs {$least}
       *[other] {$pulley} has {$teeth} teeth, and at {$speed} it needs {$least}
      }
    ja: "{$pulley}の歯数は {$teeth} ですが、{$speed} では {$least} 以上必要です"
  too_few_at_any_speed(pulley:message, teeth:count, least:count):
    en: |-
      {$teeth ->
        [one] {$pulley} has 1 tooth, and at any speed it needs {$least}
       *[other] {$pulley} has {$teeth} teeth, and at any speed it needs {$least}
      }
    ja: "{$pulley}の歯数は {$teeth} ですが、どの回転数でも {$least} 以上必要です"
  fewer_than_advised(pulley:message, teeth:count, least:count):
    en: |-
      {$teeth ->
        [one] {$pulley} has 1 tooth, and a maker advises at least {$least} for a long life
       *[other] {$pulley} has {$teeth} teeth, and a maker advises at least {$least} for a long life
      }
    ja: "{$pulley}の歯数は {$teeth} です。寿命の点から、メーカは {$least} 以上を推奨しています"
  too_few_bent_back(pulley:message, teeth:count, least:count):
    en: |-
      {$teeth ->
        [one] {$pulley} has 1 tooth, and with an idler on the belt's back it needs {$least}
       *[other] {$pulley} has {$teeth} teeth, and with an idler on the belt's back it needs {$least}
      }
    ja: "{$pulley}の歯数は {$teeth} ですが、ベルトの背面にアイドラを当てる場合は {$least} 以上必要です"
  use_more(least:count):
    en: use a pulley of at least {$least} teeth, or a finer pitch
    ja: 歯数 {$least} 以上のプーリにするか、ピッチの小さいベルト形にしてください
  label(teeth:amount, least:amount):
    en: "{$teeth} teeth, at least {$least} needed"
    ja: 歯数 {$teeth}、最小歯数 {$least}

  reasons:
    no_tooth_count_for_this_speed:
      en: the table gives no tooth count for so high a speed
      ja: これほど高い回転数での最小プーリ歯数は、表にありません
