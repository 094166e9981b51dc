# The labels of a finding's lines.
help: {en: "help:", ja: "対策:"}
source: {en: "source:", ja: "出典:"}
note: {en: "note:", ja: "注記:"}
place: {en: "in:", ja: "場所:"}
the_other: {en: the other is here, ja: もう一方はここです}
with_caveat(finding:message):
  en: "{$finding} (rests on a figure that is corrected, derived or from another source)"
  ja: "{$finding}（設計マニュアルの記載どおりではない数値に基づきます）"

recommended(id:text, title:message):
  en: "Recommended for {$id}: {$title}"
  ja: "{$id} の推奨案: {$title}"
leaner(id:text, title:message):
  en: "{$id} passes, with belts to spare: {$title}"
  ja: "{$id} は合格ですが、ベルト本数に余裕があります: {$title}"
no_recommendation(id:text, why:message):
  en: "No recommendation for {$id}: {$why}"
  ja: "{$id} の推奨案はありません: {$why}"
first_choice(id:text, headline:message):
  en: "{$id}: {$headline}"
  ja: "{$id}: {$headline}"
choice(rank:count, headline:message):
  en: "Choice {$rank}: {$headline}"
  ja: "第{$rank}案: {$headline}"
other_option(title:message, headline:message):
  en: "{$title} ({$headline})"
  ja: "{$title}（{$headline}）"
spare(percent:amount):
  en: "{$percent} % of spare capacity"
  ja: 伝動容量に {$percent} % の余裕

# The labels of an option's lines.
design: {en: "design:", ja: "設計:"}
change: {en: "change:", ja: "変更:"}
order: {en: "order:", ja: "手配:"}
margin: {en: "margin:", ja: "余裕率:"}
tension: {en: "tension:", ja: "張り:"}
or: {en: "or:", ja: "別案:"}
assumed: {en: "assumed:", ja: "仮定:"}
