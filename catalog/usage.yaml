# Figures for tensioning, fitting and running that several families share.
max_misalignment: {value: 20, source: "V-belt usage, pulley alignment"}
idler_ratio: {value: 1.3, source: "V-belt usage, idler diameters"}
groove_roughness: {value: [3, 12], source: "V-belt usage, pulley finish"}
bancollan_temperature: {value: [-30, 70], source: "Bancollan usage, environment"}
meter: {value: {deflection: [2, 62], force: [4.9, 120]}, source: "V-belt usage, step 6"}

peak_per_average_roughness:
  value: 3.125
  source: {name: "Banflex, groove finish", basis: derived, note: "Ra is converted by the manual's one pair of equal finishes, Ra 3.2 and 10S"}

advisory_speeds:
  classical:
    value: 30
    source: &introduction {name: "Banflex, introduction", basis: derived, note: "the manual gives 30 to 40 m/s for V-belts in general"}
  narrow: {value: 40, source: *introduction}
  ribbed:
    value: 50
    source: {name: "Bando's Rib-Ace 2 manual", basis: other-source, note: "the design manual gives no speed for ribbed belts"}
  long-synchronous:
    value: 10
    source: {name: "Long synchronous, table 5", basis: derived, note: "each of the table's top speeds is 10 m/s at the minimum tooth count"}
