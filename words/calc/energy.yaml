reasons:
  no_loss_curve:
    en: the curve of losses holds only for classical, narrow and wedge V-belts
    ja: 損失の曲線は、一般用・細幅・ウェッジのVベルトにしか使えません
  drive_not_understood:
    en: the drive could not be read
    ja: この設備の記入内容を読み取れませんでした
