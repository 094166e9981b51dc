# The fleet's order list.
title: {en: "To adjust, and to order", ja: 調整する項目と手配する部品}
adjust: {en: adjust, ja: 調整}
modify: {en: modify, ja: 改造}
nothing_to_order: {en: no belt or pulley to order, ja: ベルト・プーリの手配は不要です}
