# Classical V-belts. The manual does not rate them. Force bands are by pitch diameter.
name: Bando design manual
sections:
  - name: M
    family: classical
    length_code: inches
    pitch_offset:
      source: &offset {name: "JIS practice", basis: other-source, note: "the customary difference between outside and pitch diameter, not checked against the standard's text"}
      value: -5.4
    length_offset:
      source: {name: "JIS practice", basis: other-source, note: "the number of an M belt is its outside length; the pitch length is shorter by π times the diameter difference"}
      value: -17.0
    min_pitch_diameter:
      source: &first-band {name: "V-belt usage, table 4", basis: derived, note: "the smallest pulley is taken as the start of the table's first band"}
      value: 40
    unit_mass:
      source: "V-belt usage, table 1"
      value: 0.06
    deflection_constant:
      source: "V-belt usage, table 3"
      value: 10
    min_deflection_force:
      source: {name: "V-belt usage, table 4", basis: derived, note: "the only band for M ends at 50 mm; larger pulleys take it too"}
      value:
        - {from: 40, value: {standard: 5, red: 7}}

  - name: A
    family: classical
    length_code: inches
    pitch_offset:
      source: *offset
      value: -9
    us_length_offset:
      source: &us {name: "US practice", basis: other-source, note: "a US number is inches of inside length; the customary addition gives the pitch length"}
      value: 33.02
    min_pitch_diameter:
      source: *first-band
      value: 67
    unit_mass:
      source: "V-belt usage, table 1"
      value: 0.12
    energy_saving_mass:
      source: "V-belt usage, table 1"
      value: 0.11
    deflection_constant:
      source: "V-belt usage, table 3"
      value: 15
    min_deflection_force:
      source: "V-belt usage, table 4"
      value:
        - {from: 67, to: 80, value: {standard: 8, red: 11}}
        - {from: 81, to: 90, value: {standard: 9, red: 13}}
        - {from: 91, to: 105, value: {standard: 11, red: 16}}
        - {from: 106, value: {standard: 12, red: 19}}
    min_idler:
      source: "V-belt usage, table 6"
      value: {inside: 75, outside: 100}
    rough_screen:
      source: &screen {name: "RMA formulas, as given in Machinery's Handbook", basis: other-source, note: "a second-hand estimate, not a rating of this belt"}
      value: [1.004, 1.652, 1.547, 0.2126]

  - name: AX
    family: classical
    length_code: inches
    pitch_offset:
      source: *offset
      value: -9
    us_length_offset:
      source: *us
      value: 33.02
    unit_mass:
      source: &plain-1 {name: "V-belt usage, table 1", basis: derived, note: "this section is not listed, so its plain section's figure is used"}
      value: 0.12
    deflection_constant:
      source: &plain-3 {name: "V-belt usage, table 3", basis: derived, note: "this section is not listed, so its plain section's figure is used"}
      value: 15
    min_deflection_force:
      source: &plain-4 {name: "V-belt usage, table 4", basis: derived, note: "this section is not listed, so its plain section's figure is used"}
      value:
        - {from: 67, to: 80, value: {standard: 8, red: 11}}
        - {from: 81, to: 90, value: {standard: 9, red: 13}}
        - {from: 91, to: 105, value: {standard: 11, red: 16}}
        - {from: 106, value: {standard: 12, red: 19}}
    min_idler:
      source: &plain-6 {name: "V-belt usage, table 6", basis: derived, note: "this section is not listed, so its plain section's figure is used"}
      value: {inside: 75, outside: 100}
    rough_screen:
      source: *screen
      value: [1.462, 2.239, 2.198, 0.4238]

  - name: B
    family: classical
    length_code: inches
    pitch_offset:
      source: *offset
      value: -11
    us_length_offset:
      source: *us
      value: 45.72
    min_pitch_diameter:
      source: *first-band
      value: 118
    unit_mass:
      source: "V-belt usage, table 1"
      value: 0.2
    energy_saving_mass:
      source: "V-belt usage, table 1"
      value: 0.18
    deflection_constant:
      source: "V-belt usage, table 3"
      value: 20
    min_deflection_force:
      source: "V-belt usage, table 4"
      value:
        - {from: 118, to: 135, value: {standard: 14, red: 22}}
        - {from: 136, to: 160, value: {standard: 18, red: 27}}
        - {from: 161, value: {standard: 19, red: 29}}
    min_idler:
      source: "V-belt usage, table 6"
      value: {inside: 125, outside: 165}
    rough_screen:
      source: *screen
      value: [1.769, 4.372, 3.081, 0.3658]

  - name: BX
    family: classical
    length_code: inches
    pitch_offset:
      source: *offset
      value: -11
    us_length_offset:
      source: *us
      value: 45.72
    unit_mass:
      source: *plain-1
      value: 0.2
    deflection_constant:
      source: *plain-3
      value: 20
    min_deflection_force:
      source: *plain-4
      value:
        - {from: 118, to: 135, value: {standard: 14, red: 22}}
        - {from: 136, to: 160, value: {standard: 18, red: 27}}
        - {from: 161, value: {standard: 19, red: 29}}
    min_idler:
      source: *plain-6
      value: {inside: 125, outside: 165}
    rough_screen:
      source: *screen
      value: [2.051, 3.532, 3.097, 0.5735]

  - name: C
    family: classical
    length_code: inches
    pitch_offset:
      source: *offset
      value: -14
    us_length_offset:
      source: *us
      value: 73.66
    min_pitch_diameter:
      source: *first-band
      value: 180
    unit_mass:
      source: "V-belt usage, table 1"
      value: 0.36
    energy_saving_mass:
      source: "V-belt usage, table 1"
      value: 0.3
    deflection_constant:
      source: "V-belt usage, table 3"
      value: 29
    min_deflection_force:
      source: "V-belt usage, table 4"
      value:
        - {from: 180, to: 205, value: {standard: 27, red: 39}}
        - {from: 206, to: 255, value: {standard: 32, red: 47}}
        - {from: 256, value: {standard: 38, red: 55}}
    min_idler:
      source: "V-belt usage, table 6"
      value: {inside: 230, outside: 300}
    rough_screen:
      source: *screen
      value: [3.325, 12.07, 5.828, 0.6886]

  - name: CX
    family: classical
    length_code: inches
    pitch_offset:
      source: *offset
      value: -14
    us_length_offset:
      source: *us
      value: 73.66
    unit_mass:
      source: *plain-1
      value: 0.36
    deflection_constant:
      source: *plain-3
      value: 29
    min_deflection_force:
      source: *plain-4
      value:
        - {from: 180, to: 205, value: {standard: 27, red: 39}}
        - {from: 206, to: 255, value: {standard: 32, red: 47}}
        - {from: 256, value: {standard: 38, red: 55}}
    min_idler:
      source: *plain-6
      value: {inside: 230, outside: 300}
    rough_screen:
      source: *screen
      value: [3.272, 6.655, 5.298, 0.8637]

  - name: D
    family: classical
    length_code: inches
    pitch_offset:
      source: *offset
      value: -19
    us_length_offset:
      source: *us
      value: 83.82
    min_pitch_diameter:
      source: *first-band
      value: 300
    unit_mass:
      source: "V-belt usage, table 1"
      value: 0.66
    energy_saving_mass:
      source: "V-belt usage, table 1"
      value: 0.57
    deflection_constant:
      source: "V-belt usage, table 3"
      value: 59
    min_deflection_force:
      source: "V-belt usage, table 4"
      value:
        - {from: 300, to: 330, value: {standard: 56, red: 77}}
        - {from: 331, to: 390, value: {standard: 67, red: 88}}
        - {from: 391, value: {standard: 73, red: 96}}
    min_idler:
      source: "V-belt usage, table 6"
      value: {inside: 330, outside: 430}
    rough_screen:
      source: *screen
      value: [7.16, 43.21, 13.84, 1.454]

  - name: E
    family: classical
    length_code: inches
    pitch_offset:
      source: *offset
      value: -25.4
    us_length_offset:
      source: *us
      value: 114.3
    min_pitch_diameter:
      source: *first-band
      value: 450
    unit_mass:
      source: "V-belt usage, table 1"
      value: 1.02
    deflection_constant:
      source: "V-belt usage, table 3"
      value: 108
    min_deflection_force:
      source: "V-belt usage, table 4"
      value:
        - {from: 450, to: 550, value: {standard: 102, red: 132}}
        - {from: 551, value: {standard: 122, red: 152}}
    min_idler:
      source: "V-belt usage, table 6"
      value: {inside: 530, outside: 700}
