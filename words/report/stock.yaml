# The belts to stock, and the swaps that would shorten that list.
title: {en: Belts to stock, ja: 在庫するベルト}
swaps_title: {en: Belts that could serve more drives, ja: 共通化できるベルト}
sheet: {en: Stock, ja: 在庫ベルト}
swaps_sheet: {en: Swaps, ja: 共通化}

fitted: {en: Fitted, ja: 使用本数}
with_grade(belt:text, grade:message):
  en: "{$belt} ({$grade})"
  ja: "{$belt}（{$grade}）"
counts_assumed(drives:message):
  en: for {$drives} the number of belts is not stated, and is taken from the grooves or as one
  ja: "{$drives}は本数の記入がないため、溝数または1本として数えています"
several_lengths:
  en: "these drives follow different standards, under which this number means different lengths: check before stocking one belt for all"
  ja: 設備によって準拠規格が異なり、同じ呼び番号でも長さが違います。1種類にまとめる前に確認してください
not_counted: {en: not counted, ja: 集計対象外}

belt_then: {en: Stock this, ja: 共通化するベルト}
belt_now: {en: In place of, ja: 現在のベルト}
shafts: {en: The shafts, ja: 軸の移動}
travel: {en: Travel, ja: 調整範囲}
checks: {en: Checks, ja: 確認結果}
stay: {en: stay where they are, ja: 動かしません}
move_apart(shift:amount, center:amount):
  en: move {$shift} apart, to {$center}
  ja: "{$shift} 広げて {$center} にします"
move_closer(shift:amount, center:amount):
  en: move {$shift} closer, to {$center}
  ja: "{$shift} 縮めて {$center} にします"
within_travel: {en: within what is stated, ja: 記入された範囲内です}
same_travel: {en: no more than now, ja: 現状のままで足ります}
needs_travel(ways:message):
  en: "not stated: it needs {$ways} from where the shafts are now"
  ja: 記入がありません。現在の位置から{$ways}の調整代が必要です
inward(travel:amount):
  en: "{$travel} inward"
  ja: 内側へ {$travel}
outward(travel:amount):
  en: "{$travel} outward"
  ja: 外側へ {$travel}
carries_load: {en: it carries the load, ja: 伝動容量は十分です}
load_not_checked:
  en: the load is not settled, with this belt or with the present one
  ja: 現在のベルトと同じく、負荷の合否は未確定です
warning_stays(title:message):
  en: the warning “{$title}” remains
  ja: 警告「{$title}」は残ります
