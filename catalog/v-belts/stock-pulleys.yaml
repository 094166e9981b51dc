# Pulleys to recommend. The catalogues are of 2006 to 2011, so "stock" means stock then. No drive is faulted for
# having another size. Which belts run in a range, and at what diameter, follows from its part numbers.

# Optibelt's taper-bush range, nearly all of whose diameters SKF makes too. Datum diameters in mm.
- !wedge
  section: SPZ
  sizes:
    - grooves: [1, 2]
      diameters: [50, 56, 60]
    - grooves: [1, 2, 3]
      diameters: [63, 67, 71, 75]
    - grooves: [1, 2, 3, 4]
      diameters: [80]
    - grooves: [1, 2, 3, 4, 5]
      diameters: [
        85, 90, 95, 100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 224, 250, 280, 315, 355, 400,
        450,
      ]
    - grooves: [2, 3, 4, 5]
      diameters: [500]
- !wedge
  section: SPA
  sizes:
    - grooves: [1, 2]
      diameters: [63, 67]
    - grooves: [1, 2, 3]
      diameters: [71, 75, 80, 85]
    - grooves: [1, 2, 3, 4]
      diameters: [90, 95]
    - grooves: [1, 2, 3, 4, 5]
      diameters: [
        100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 280, 315, 355, 400, 450,
        500, 560, 630,
      ]
- !wedge
  section: SPB
  sizes:
    - grooves: [1, 2, 3]
      diameters: [100, 112, 118]
    - grooves: [1, 2, 3, 4, 5]
      diameters: [125, 132]
    - grooves: [1, 2, 3, 4, 5, 6]
      diameters: [140, 150, 160]
    - grooves: [1, 2, 3, 4, 5, 6, 8]
      diameters: [170, 180, 190, 200, 212]
    - grooves: [1, 2, 3, 4, 5, 6, 8, 10]
      diameters: [224, 236, 250, 280, 315]
    - grooves: [2, 3, 4, 6, 8]
      diameters: [265, 375, 425]
    - grooves: [2, 3, 4, 5, 6, 8]
      diameters: [300, 335, 355, 400, 450, 500, 560, 630]
    - grooves: [3, 4, 5, 6, 8]
      diameters: [710, 800, 900, 1000]
- !wedge
  section: SPC
  sizes:
    - grooves: [3, 4, 5, 6]
      diameters: [200, 212]
    - grooves: [2, 3, 4, 5, 6, 8]
      diameters: [224, 250]
    - grooves: [3, 4, 5, 6, 8]
      diameters: [236, 265, 280, 300, 315, 335, 355, 375, 400, 425, 450, 475, 500, 560, 630, 710, 800]
    - grooves: [5, 6, 8]
      diameters: [1000, 1250]

# Optibelt USA's light AK and BK sheaves, whose sizes are in sheaves.yaml.
- !light
  grooves: [1, 2]

# Optibelt USA's QD-bushed ranges, in inches: outside diameters for narrow belts, and datum ones for classical.
- !us-narrow
  section: 3V
  sizes:
    - grooves: [1, 2]
      diameters: [2.2, 2.35]
    - grooves: [1, 2, 3]
      diameters: [2.5]
    - grooves: [1, 2, 3, 4]
      diameters: [2.65, 2.8, 3, 3.15, 3.35, 3.65, 4.1, 4.5]
    - grooves: [1, 2, 3, 4, 5, 6, 8, 10]
      diameters: [4.75, 5, 5.3, 5.6, 6, 6.5, 6.9, 8, 10.6, 14, 19]
    - grooves: [2, 3, 4, 5, 6, 8, 10]
      diameters: [25]
    - grooves: [3, 4, 5, 6, 8, 10]
      diameters: [33.5]
- !us-narrow
  section: 5V
  sizes:
    - grooves: [2, 3, 4, 5, 6]
      diameters: [4.4, 4.65, 4.9, 5.2, 5.5, 5.9, 6.3, 6.7]
    - grooves: [2, 3, 4, 5, 6, 8]
      diameters: [7.1, 7.5]
    - grooves: [2, 3, 4, 5, 6, 8, 10]
      diameters: [8, 8.5, 9, 9.25, 9.75, 10.3, 10.9, 11.3, 11.8, 12.5, 13.2, 14, 15, 16, 18.7, 21.2, 23.6, 28]
    - grooves: [3, 4, 5, 6, 8, 10]
      diameters: [31.5, 37.5, 50]
- !us-narrow
  section: 8V
  sizes:
    - grooves: [4, 5, 6, 8, 10]
      diameters: [12.5, 13.2, 14, 15, 16, 17, 18, 19, 20, 21.2, 22.4, 24.8, 30]
    - grooves: [4, 5, 6, 8]
      diameters: [35.5, 40]
    - grooves: [6, 10]
      diameters: [53]
- !us-classical
  section: B
  sizes:
    - grooves: [1, 2, 3, 4, 5, 6]
      diameters: [3.4, 3.6, 3.8, 4, 4.2, 4.4, 4.6, 4.8, 5, 5.2, 8]
    - grooves: [1, 2, 3, 4, 5, 6, 8, 10]
      diameters: [
        5.4, 5.6, 5.8, 6, 6.2, 6.4, 6.6, 7, 7.4, 8.6, 9.4, 11, 12.4, 13.6, 15.4, 16, 18.4, 20, 25, 30,
      ]
    - grooves: [2, 3, 4, 5, 6, 8, 10]
      diameters: [38]
- !us-classical
  section: C
  sizes:
    - grooves: [3]
      diameters: [5]
    - grooves: [3, 4]
      diameters: [5.4, 5.5, 5.6]
    - grooves: [1, 2, 3, 4, 5, 6]
      diameters: [6, 7.5]
    - grooves: [1, 2, 3, 4, 5, 6, 8]
      diameters: [7, 15]
    - grooves: [1, 2, 3, 4, 5, 6, 8, 10]
      diameters: [8, 9, 9.5, 10, 10.5, 11, 12, 13, 14, 18, 20, 24]
    - grooves: [2, 3, 4, 5, 6, 8]
      diameters: [27]
    - grooves: [2, 3, 4, 5, 6, 8, 10]
      diameters: [30]
    - grooves: [3, 4, 5, 6, 8, 10]
      diameters: [36, 44, 50]

# The preferred datum diameters of GB/T 13575.1, in mm, for where no range above applies. No JIS list was to be had.
# The grooves are those of JIS B 1854; where it gives none, any number may be asked for.
- !preferred
  section: M # the standard's list for Z
  sizes:
    - grooves: []
      diameters: [
        50, 56, 63, 71, 75, 80, 90, 100, 112, 125, 132, 140, 150, 160, 180, 200, 224, 250, 280, 315, 355, 400, 500,
        630,
      ]
- !preferred
  section: A
  sizes:
    - grooves: [1, 2, 3]
      diameters: [
        75, 80, 85, 90, 95, 100, 106, 112, 118, 125, 132, 140, 150, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450,
        500, 560, 630, 710, 800,
      ]
- !preferred
  section: B
  sizes:
    - grooves: [1, 2, 3, 4, 5]
      diameters: [
        125, 132, 140, 150, 160, 170, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 600, 630, 710, 750, 800,
        900, 1000, 1120,
      ]
- !preferred
  section: C
  sizes:
    - grooves: [3, 4, 5, 6]
      diameters: [
        200, 212, 224, 236, 250, 265, 280, 300, 315, 335, 355, 400, 450, 500, 560, 600, 630, 710, 750, 800, 900, 1000,
        1120, 1250, 1400, 1600, 2000,
      ]
- !preferred
  section: D
  sizes:
    - grooves: []
      diameters: [
        355, 375, 400, 425, 450, 475, 500, 560, 600, 630, 710, 750, 800, 900, 1000, 1060, 1120, 1250, 1400, 1500,
        1600, 1800, 2000,
      ]
- !preferred
  section: E
  sizes:
    - grooves: []
      diameters: [
        500, 530, 560, 600, 630, 670, 710, 800, 900, 1000, 1120, 1250, 1400, 1500, 1600, 1800, 2000, 2240, 2500,
      ]
