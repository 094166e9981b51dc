# Limits on the pulleys of classical, narrow and wedge belts.
rim_speed:
  source:
    name: !title mpta_and_gb_11362
    basis: other-source
    note: !note cast_iron_rim_speed
  value: 33

any_rim_speed:
  source: {name: !title optibelt_manual, basis: derived, note: !note fastest_v_pulley}
  value: 42

rims:
  ductile_iron: [ductile, nodular, spheroidal, sg, fcd, ggg, gjs, qt, a536, sphäroguss, ダクタイル, 球状黒鉛, 球墨]
  steel: [steel, stahl, acier, acero, aço, 鋼, 钢]
  cast_iron: [iron, ci, fc, gg, gjl, ht, a48, grauguss, gusseisen, fonte, fundición, hierro, ferro, 鋳鉄, 鋳物, 铸铁]

# Each section's nominal width across its top, by the section whose grooves it runs in.
top_widths:
  source: {name: !title belt_catalogues, basis: derived, note: !note groove_near_belts_width}
  value: {Z: 10, A: 13, B: 17, C: 22, D: 32, 3V: 9.5, 5V: 15.9, 8V: 25.4, SPZ: 9.7, SPA: 12.7, SPB: 16.3, SPC: 22}

rib_pitches:
  source: {name: !title iso_9982, basis: other-source, note: !note rib_pitch_from_makers}
  value: {PJ: 2.34, PK: 3.56, PL: 4.7, PM: 9.4}

groove_wear:
  source: {name: !title bando_usa, basis: other-source, note: !note gauge_maker_agrees}
  value: {single: 0.8, banded: 0.4}

# For each synchronous speed, a row gives a motor's hp, then its smallest sheave in inches: the outside diameter for
# a narrow belt, and the datum diameter for a classical one.
motor_sheaves:
  source:
    name: !title nema_table_14_1
    basis: other-source
    note: !note nema_reprinted
  value:
    3600:
      - [1.5, 2.2, 2.2]
      - [2, 2.4, 2.4]
      - [3, 2.4, 2.4]
      - [5, 2.4, 2.6]
      - [7.5, 3, 3]
      - [10, 3, 3]
      - [15, 3.8, 3.8]
      - [20, 4.4, 4.4]
      - [25, 4.4, 4.4]
    1800:
      - [1, 2.2, 2.2]
      - [1.5, 2.4, 2.4]
      - [2, 2.4, 2.4]
      - [3, 2.4, 2.4]
      - [5, 3, 3]
      - [7.5, 3, 3]
      - [10, 3.8, 3.8]
      - [15, 4.4, 4.4]
      - [20, 4.4, 4.6]
      - [25, 4.4, 5]
      - [30, 5.2, 5.4]
      - [40, 6, 6]
      - [50, 6.8, 6.8]
      - [60, 7.4, 7.4]
      - [75, 8.6, 9]
      - [100, 8.6, 10]
    1200:
      - [0.75, 2.2, 2.2]
      - [1, 2.4, 2.4]
      - [1.5, 2.4, 2.4]
      - [2, 2.4, 2.4]
      - [3, 3, 3]
      - [5, 3, 3]
      - [7.5, 3.8, 3.8]
      - [10, 4.4, 4.4]
      - [15, 4.4, 4.6]
      - [20, 5.2, 5.4]
      - [25, 6, 6]
      - [30, 6.8, 6.8]
      - [40, 6.8, 6.8]
      - [50, 8.2, 8.2]
      - [60, 8, 9]
    900:
      - [0.5, 2.2, 2.2]
      - [0.75, 2.4, 2.4]
      - [1, 2.4, 2.4]
      - [1.5, 2.4, 2.4]
      - [2, 3, 3]
      - [3, 3, 3]
      - [5, 3.8, 3.8]
      - [7.5, 4.4, 4.4]
      - [10, 4.4, 4.6]
      - [15, 5.2, 5.4]
      - [20, 6, 6]
      - [25, 6.8, 6.8]
      - [30, 6.8, 6.8]
      - [40, 8.2, 8.2]
      - [50, 8.4, 9]

# An induction motor's loaded rpm with 2 to 12 poles, on 50 and on 60 Hz.
loaded_speeds:
  source: {name: !title motor_makers_tables, basis: other-source, note: !note typical_speeds}
  value:
    50: [2900, 1450, 960, 720, 575, 480]
    60: [3500, 1750, 1160, 870, 690, 575]

# For listed pulleys, in the sections that the manual gives no figure for.
outside_idler:
  source: {name: !title outside_idlers, basis: other-source, note: !note outside_idlers}
  value: {ratio: 1.35, sections: [Z, ZX, SPZ, XPZ, SPA, XPA, SPB, XPB, SPC, XPC, 2L, 3L, 4L, 5L, PM]}
