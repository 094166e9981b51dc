# Figures for tensioning, fitting and running that several families share.
max_misalignment: {value: 20, source: "V-belt usage, pulley alignment"}
idler_ratio: {value: 1.3, source: "V-belt usage, idler diameters"}
groove_roughness: {value: [3, 12], source: "V-belt usage, pulley finish"}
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

# In °C: what all of the makers allow, and what any of them does.
temperatures:
  bancollan: {value: {all: [-30, 70]}, source: "Bancollan usage, environment"}
  banflex:
    value: {all: [-54, 85]}
    source: {name: "Gates, Polyflex", basis: other-source, note: "the figure is for Gates' like belt; none was found from Bando"}
  wrapped:
    value: {all: [-30, 60], any: [-55, 70]}
    source: {name: "Optibelt, ContiTech, Megadyne and Gates", basis: other-source, note: &no-figure "the design manual gives no temperatures for this belt"}
  cogged:
    value: {all: [-30, 60], any: [-30, 90]}
    source: {name: "Optibelt, ContiTech and Gates", basis: other-source, note: *no-figure}
  ribbed:
    value: {all: [-30, 80], any: [-30, 120]}
    source: {name: "Optibelt and ContiTech", basis: other-source, note: *no-figure}
  rubber_toothed:
    value: {all: [-20, 90], any: [-30, 100]}
    source: {name: "Optibelt, ContiTech and Bando USA", basis: other-source, note: *no-figure}
  polyurethane_toothed:
    value: {all: [-25, 70], any: [-30, 80]}
    source: {name: "Five makers' timing belt catalogues", basis: other-source, note: *no-figure}
