# The power that a V-belt loses, in per cent of what it carries.
source: {name: !title amca_203, basis: other-source, note: !note loss_curve}
value:
  # With H the power at the belt in hp, it is `least` plus a·exp(−b·H) for each term [a, b].
  least: 3.9963
  terms: [[0.68759, 0.019791], [3.7558, 0.21507]]
  # A cogged belt loses this fraction of that.
  cogged: [5, 7]
