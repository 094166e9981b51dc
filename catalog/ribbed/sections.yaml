# Rib Ace 2. Figures are per rib. The manual does not rate these belts.
name: Bando design manual
sections:
  - name: PJ
    family: ribbed
    min_outside_diameter:
      source: &idler {name: "V-belt usage, table 7", basis: derived, note: "the smallest pulley is taken as the smallest inside idler"}
      value: 20
    unit_mass: {value: 0.009, source: "V-belt usage, table 1"}
    deflection_constant: {value: 0.8, source: "V-belt usage, table 3"}
    min_deflection_force:
      source: "V-belt usage, table 4"
      value:
        - {from: 0, value: {standard: 2}}
    min_idler: {value: {inside: 20, outside: 50}, source: "V-belt usage, table 7"}

  - name: PK
    family: ribbed
    min_outside_diameter:
      source: *idler
      value: 50
    unit_mass: {value: 0.018, source: "V-belt usage, table 1"}
    deflection_constant: {value: 2.5, source: "V-belt usage, table 3"}
    min_deflection_force:
      source: "V-belt usage, table 4"
      value:
        - {from: 0, value: {standard: 6}}
    min_idler: {value: {inside: 50, outside: 80}, source: "V-belt usage, table 7"}

  - name: PL
    family: ribbed
    min_outside_diameter:
      source: *idler
      value: 70
    unit_mass: {value: 0.032, source: "V-belt usage, table 1"}
    deflection_constant: {value: 4.2, source: "V-belt usage, table 3"}
    min_deflection_force:
      source: "V-belt usage, table 4"
      value:
        - {from: 0, value: {standard: 10}}
    min_idler: {value: {inside: 70, outside: 150}, source: "V-belt usage, table 7"}
