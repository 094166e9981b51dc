# The labels of a drive's drawing.
description: {en: "The drive, to scale", ja: ベルト伝動の縮尺図}
driver: {en: driver pulley, ja: 原動プーリ}
driven: {en: driven pulley, ja: 従動プーリ}
belt: {en: belt, ja: ベルト}
numbered(number:count, role:message):
  en: "{$number} {$role}"
  ja: "{$number} {$role}"
path_length(length:amount):
  en: belt path {$length}
  ja: ベルト経路 {$length}
no_way_round: {en: no belt can go round, ja: ベルトを掛けられません}
pitch_diameter(diameter:amount):
  en: pitch diameter {$diameter}
  ja: ピッチ円直径 {$diameter}
center(distance:amount):
  en: center distance {$distance}
  ja: 軸間距離 {$distance}
contact(angle:amount):
  en: contact angle {$angle}
  ja: 接触角 {$angle}
