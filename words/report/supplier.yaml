# The review for a supplier. Its fixed texts are in words/named/review.yaml.
revise: {en: To be revised, ja: 要修正}
with_comments: {en: Accepted with comments, ja: 条件付き承認}
accepted: {en: Accepted, ja: 承認}
revise_means:
  en: It breaks a limit, or is not shown to carry its load. Please submit it again.
  ja: 基準を満たしていないか、負荷に耐えることを確認できません。再提出をお願いします。
with_comments_means:
  en: It carries its load, or we have waived that. Please consider the comments.
  ja: 伝動容量は十分（または適用除外）です。指摘事項をご検討ください。
accepted_means:
  en: It carries its load, and nothing was found.
  ja: 伝動容量は十分で、指摘事項はありません。
selection:
  en: Only selected drives were reviewed.
  ja: 選択した設備だけを審査しています。
field_not_read(field:message):
  en: "{$field} could not be read as it was given"
  ja: "{$field}の記載を読み取れませんでした"
something_not_read:
  en: some of this drive's data could not be read
  ja: この設備のデータの一部を読み取れませんでした
state_it_again:
  en: send this drive's figures again, each with its unit
  ja: この設備の諸元を、単位を付けてもう一度ご提出ください

fact(name:message, value:message):
  en: "{$name}: {$value}"
  ja: "{$name}: {$value}"
load: {en: Load, ja: 負荷率}

must_be_met: {en: must be met, ja: 要対応}
to_consider: {en: to consider, ja: 要検討}
for_information: {en: for information, ja: 参考}
waived: {en: waived by us, ja: 適用除外}
not_stated: {en: not stated, ja: 記入なし}
see_comment: {en: see the comment, ja: 指摘内容を参照}

load_not_shown: {en: Not shown to carry its load, ja: 伝動容量が未確認}
could_be_overloaded:
  en: the belt may or may not carry its load, depending on what is not stated
  ja: 記入のない条件によって、負荷に耐えるかどうかが変わります
too_little_stated:
  en: too little is stated to work out the load on the belt
  ja: 記入が足りないため、ベルトの負荷を計算できません
send_data: {en: send the data that is listed below, ja: 下記のデータをご提出ください}
send_calculation:
  en: send the belt maker's calculation for this drive
  ja: ベルトメーカの選定計算書をご提出ください
belts_rating: {en: The belt's rated capacity, ja: ベルトの伝動容量}
full_capacity: {en: 100 % of capacity, ja: 負荷率 100 %}

owed(name:message, about:message):
  en: "{$name}. {$about}."
  ja: "{$name}: {$about}。"
one_of(choices:message):
  en: Answer {$choices}.
  ja: "{$choices} からお選びください。"
would_allow_more(fields:message):
  en: "Not stated, and so not checked: {$fields}"
  ja: "記入がないため確認していない項目: {$fields}"
could_not_be_checked(rules:message):
  en: "Rules that could not be checked: {$rules}"
  ja: "確認できなかったルール: {$rules}"
