# What the checks of the load share, for friction belts and toothed ones.
reasons:
  idler_costs_wrap:
    en: >-
      an idler takes up spare belt, which may leave too little of it round the small pulley; a shorter belt would
      settle it, and so would listing `pulleys` with their positions
    ja: ベルトの余りをアイドラで吸収しているため、小プーリの接触角が不足しているおそれがあります。ベルトを短くするか、`pulleys` に座標付きで列挙すれば判定できます
