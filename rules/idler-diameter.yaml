id: idler-diameter
severity: error
families: [banflex, bancollan-v, classical, narrow, ribbed, long-synchronous, timing, polybanrope]
cure: setting
passes: |
  belt: B75
  idlers: [{diameter: 125, side: inside}]
fails: |
  belt: B75
  idlers: [{diameter: 125, side: outside}]

words:
  title:
    en: Idler too small
    ja: アイドラ径の不足
  summary:
    en: An idler is too small
    ja: アイドラの径が小さ過ぎます
  source:
    en: V-belt usage, idler diameters and tables 6 and 7
    ja: Vベルトの使用方法 アイドラ径、表6・表7
  why:
    en: >-
      An idler bends the belt once more on every pass. It must be as large as the small pulley (Banflex, Polybanrope,
      inside a narrow belt), 1.3 times it (Bancollan V, section M, outside a narrow belt), or as the tables say (A to
      E, ribbed). A toothed belt's must be as large as its smallest pulley, which is beltcheck's own reading. A
      listed idler outside a section that the manual lacks must be 1.35 times the smallest loaded pulley.
    ja: アイドラがあると、ベルトは1周ごとに1回多く曲げられます。アイドラ径は、小プーリ径以上（バンフレックス、ポリバンロープ、細幅Vベルトの内側アイドラ）、小プーリ径の1.3倍以上（バンコランV、M形、細幅Vベルトの外側アイドラ）、または表の値以上（A～E形、Vリブドベルト）とします。歯付ベルトでは、最小プーリの径以上とします（beltcheck 独自の解釈）。マニュアルにないベルト形で、プーリを列挙した伝動の外側アイドラは、動力を伝える最小プーリの1.35倍以上とします。
  remedy:
    en: Use a larger idler, or none.
    ja: アイドラを大きくするか、取り外してください。

  larger_than_belt(idler:message, diameter:amount):
    en: "{$idler} is {$diameter} across, too large for the belt to go round"
    ja: "{$idler}の径 {$diameter} は大き過ぎて、ベルトが掛かりません"
  too_small(idler:message, diameter:amount, least:amount):
    en: "{$idler} is {$diameter} across, below the minimum of {$least}"
    ja: "{$idler}の径 {$diameter} が、最小径の {$least} を下回っています"
  use_larger(least:amount):
    en: use an idler of at least {$least}
    ja: 径が {$least} 以上のアイドラを使ってください
  larger_than_belt_label(diameter:amount, largest:amount):
    en: "{$diameter} across, the belt goes round at most {$largest}"
    ja: 現状 {$diameter}、ベルトが掛かる最大径 {$largest}
  label(diameter:amount, least:amount):
    en: "{$diameter} fitted, at least {$least} needed"
    ja: 現状 {$diameter}、最小径 {$least}
