# Tables that both Bancollan V sections share. Bands are by outside length.
service_factors: {value: {normal: 1.2, fluctuating: 1.4}, source: "Bancollan V, step 2"}
groove_angle_tolerance: {value: 0.5, source: "Bancollan V, groove dimensions (English edition)"}

contact_factors:
  source: "Bancollan V, table 2"
  value: [[0.0, 1.00], [0.2, 0.97], [0.4, 0.94], [0.6, 0.91], [0.8, 0.87], [1.0, 0.82], [1.2, 0.77], [1.4, 0.70]]

adjustment:
  source: "Bancollan V, adjustment ranges"
  value:
    - {from: 200, to: 400, value: {inward: 4, outward: 4}}
    - {from: 410, to: 600, value: {inward: 6, outward: 6}}
    - {from: 610, to: 850, value: {inward: 7, outward: 7}}
    - from: 850
      value: {inward: 7, outward: 7}
      source: {name: "Bancollan V, adjustment ranges", basis: derived, note: "the table ends at 850 mm; longer belts take its last band"}

length_tolerance:
  source: "Bancollan V, dimensional tolerances"
  value:
    - {from: 0, to: 599, value: 2}
    - {from: 600, to: 799, value: 2.5}
    - {from: 800, to: 849, value: 3}
    - from: 850
      value: 3
      source: {name: "Bancollan V, dimensional tolerances", basis: derived, note: "the table ends at 850 mm; longer belts take its last band"}
