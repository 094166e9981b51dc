# The headings of the fields that a drive may have several of.
of_idler(number:count, heading:message):
  en: Idler {$number} {$heading}
  ja: アイドラ{$number} {$heading}
of_waiver(number:count, heading:message):
  en: Waiver {$number} {$heading}
  ja: 適用除外{$number} {$heading}
of_listed(number:count, heading:message):
  en: Layout pulley {$number} {$heading}
  ja: 配置プーリ{$number} {$heading}
