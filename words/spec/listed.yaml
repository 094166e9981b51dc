# Lists of pulleys that cannot describe one drive.
stated_twice(field:field):
  en: "{$field} is for a drive of two pulleys, and this drive lists its pulleys with their positions"
  ja: "{$field} はプーリ2個の伝動用の項目ですが、この伝動ではプーリが座標付きで列挙されています"
keep_one_form:
  en: give every pulley and idler in the list, and leave this out; the positions give the distances
  ja: プーリとアイドラはすべて列挙に含め、この値は削除してください。軸間距離は座標から求めます

no_role(pulley:message):
  en: "{$pulley} has no role"
  ja: "{$pulley}の役割が記入されていません"
give_a_role(give:message):
  en: "{$give}: `driver`, `driven` or `idler`"
  ja: "{$give}（`driver`、`driven`、`idler` のいずれか）"
no_driver:
  en: none of the listed pulleys is the driver
  ja: 列挙されたプーリの中に原動プーリがありません
name_the_driver:
  en: give the motor's pulley the role `driver`
  ja: モータ側のプーリの役割を `driver` にしてください
two_drivers(one:message, other:message):
  en: "{$one} and {$other} are both drivers"
  ja: "{$one}と{$other}が、どちらも原動プーリになっています"
one_driver:
  en: only one pulley may drive; a belt with two motors cannot be checked
  ja: 原動プーリは1個だけにしてください。モータが2台あるベルトは診断できません
no_driven:
  en: none of the listed pulleys is driven
  ja: 列挙されたプーリの中に従動プーリがありません
name_the_driven:
  en: list each machine's pulley with the role `driven`
  ja: 機械側のプーリを、役割 `driven` として列挙してください

not_an_idler(pulley:message, field:field):
  en: "{$field} is for an idler, and {$pulley} is not one"
  ja: "{$field} はアイドラ用の項目ですが、{$pulley}はアイドラではありません"
idler_with_power(pulley:message):
  en: "{$pulley} is an idler, and an idler takes no power"
  ja: "{$pulley}はアイドラですが、動力が記入されています"
correct_role_or_field:
  en: correct the pulley's role, or leave this value out
  ja: プーリの役割を修正するか、この値を削除してください

slot_and_pivot(pulley:message):
  en: "{$pulley} has both a slot and a pivot"
  ja: "{$pulley}に、長穴と支点の両方が記入されています"
moves_but_is_no_adjuster(pulley:message):
  en: "{$pulley} is said not to be the adjuster, but has a slot or a pivot"
  ja: "{$pulley}は張り調整用ではないとされていますが、長穴または支点が記入されています"
two_adjusters(one:message, other:message):
  en: "{$one} and {$other} are both marked as the adjuster"
  ja: "{$one}と{$other}が、どちらも張り調整用になっています"
one_adjuster:
  en: mark only the pulley that tensions the belt, and give the other where it is fixed
  ja: ベルトを張るプーリだけを張り調整用とし、もう一方は固定した位置を記入してください

other_span(pulley:message, stated:message, by_order:message):
  en: "{$pulley} is stated to be on the {$stated} span, but the order of the list puts it on the {$by_order} span"
  ja: "{$pulley}は{$stated}と記入されていますが、列挙の順序では{$by_order}になります"
list_as_it_travels:
  en: list the pulleys in the order in which the running belt meets them; the slack span is the one that leaves the driver
  ja: 走行するベルトが通る順にプーリを列挙してください。原動プーリから出ていくスパンがゆるみ側です

off_its_track(pulley:message, miss:amount):
  en: "{$pulley} is stated to be {$miss} away from anywhere that its slot or its arm can take it"
  ja: "{$pulley}の位置が、長穴またはアームで動ける範囲から {$miss} 離れています"
give_the_slots_ends:
  en: give where the shaft's center is at each end of the slot, from the same origin as the pulleys
  ja: 長穴の両端での軸心の位置を、プーリと同じ原点からの座標で記入してください
give_the_arms_angles(now:amount):
  en: check the pivot and the two angles; at the stated position the arm points at {$now}, which should lie between them
  ja: 支点と2つの角度を確認してください。記入された位置でのアームの向きは {$now} で、2つの角度の間になるはずです
