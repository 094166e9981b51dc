# The estimates of the energy that belts lose.
title: {en: Energy (estimates), ja: エネルギー損失（推定）}
sheet: {en: Energy, ja: エネルギー損失}
kilowatt_hours(number:text):
  en: "{$number} kWh"
  ja: "{$number} kWh"
money(number:text, currency:text):
  en: "{$number} {$currency}"
  ja: "{$number} {$currency}"
with_cost(energy:message, cost:message):
  en: "{$energy} ({$cost})"
  ja: "{$energy}（{$cost}）"
at_most(figure:message):
  en: at most {$figure}
  ja: 最大 {$figure}

totals(drives:message, loss:message, saving:message):
  en: The belts of {$drives} lose {$loss} a year, and cogged belts would save {$saving}
  ja: "{$drives}のベルトの損失は、1年あたり {$loss} です。コグベルトに替えると {$saving} を削減できます"
upper_bounds(drives:message):
  en: "For {$drives} only the motor's rating is known, so the figure is an upper bound: give the absorbed power for a closer one"
  ja: "{$drives}はモータの定格出力しか分からないため、上限値です。軸動力を記入すると、実際に近い値になります"
left_out(drives:message, why:text):
  en: "No figure for {$drives}: {$why}"
  ja: "{$drives}は推定していません: {$why}"
method(source:message):
  en: These are estimates at the belt, without the motor's own losses. They follow {$source}
  ja: いずれもベルト部分の推定値で、モータ自体の損失は含みません。出典は {$source} です
price(price:message):
  en: A kilowatt-hour is priced at {$price}
  ja: 電力量単価は 1 kWh あたり {$price} です
no_price:
  en: For sums of money, give a `price` and a `currency` under `energy:` in beltcheck.yaml
  ja: "金額も表示するには、beltcheck.yaml の `energy:` の下に `price`（単価）と `currency`（通貨）を記入してください"
faster_fans:
  en: "A fan that runs faster uses more: 1 % more speed takes 3 % more power. A cogged belt slips less, so measure a fan's speed before and after, and bring it back, or the saving may be lost"
  ja: ファンは回転数が上がると消費動力が増えます（回転数 1 % 増で動力 3 % 増）。コグベルトは滑りが少ないため、交換の前後でファンの回転数を測定して元に戻してください。そのままでは削減効果がなくなることがあります

best: {en: Greatest savings, ja: 削減量の大きい設備}
power: {en: Power at the belt, ja: ベルトの伝動動力}
power_is: {en: That power is, ja: 動力の根拠}
basis_of_power(basis:message):
  en: the power is {$basis}
  ja: "動力の根拠: {$basis}"
absorbed: {en: absorbed by the machine, ja: 軸動力}
rating: {en: "the motor's rating, so the figures are upper bounds", ja: モータの定格出力（損失と削減量は上限値）}
hours: {en: Hours a year, ja: 年間運転時間}
share_lost: {en: Share lost, ja: 損失率}
loss: {en: Yearly loss, ja: 年間の損失}
twin: {en: Cogged twin, ja: 同寸法のコグベルト}
saving: {en: Yearly saving, ja: 年間の削減量}
is_cogged: {en: fitted already, ja: 使用中}
no_twin: {en: no saving is known, ja: 削減量は不明}
total: {en: All drives with a figure, ja: 推定した全設備の合計}
working(power:amount, hours:amount, percent:amount, loss:message):
  en: "{$power} × {$hours} × {$percent} % = {$loss}"
  ja: "{$power} × {$hours} × {$percent} % = {$loss}"
