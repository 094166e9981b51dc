# What each piece of evidence counts for. A series is scored against each field by adding up the rows that apply to it.
# A row applies if all its cues hold: `a|b` is either, and `no-a|b` is neither. A cue is a concept in the label
# (`vocabulary/concept.rs`) or a sign (`sign.rs`). It takes 6 to be read, and 2 more than any other reading.
# A plain heading scores 7 to 10, and a plainly unrelated one 12, so only values can outweigh a word such as "filter".

- for: [unrelated]
  weights:
    electrical|flow|stock|derived|other|thing|bushing|make|not-fitted|total|min|shaft-mounted|shaft-mountings: 12
    address no-electrical|flow|stock|derived|other|thing|bushing|make: 8
    beltless measures|in-power no-motor|machines|belt|pulley|thing: 12
    flow pulley no-thing: -12
    electrical power motor numbers no-in-power: -10
    electrical motor powers: -12
    other in-rpm no-thing|derived|flow: -8
    codes no-in-power|in-rpm|in-length|tag|number|equipment: 14
    max after-min: 12
    ranges speed|in-rpm no-motor|inverter: 14
    count belt|after-belt counts other no-stock|not-fitted|total: -9
    other-section motor no-belt|pulley: 30
    derived bare after-motor motor-speeds fast-motor-speeds one-word: -12
    belt|count yearly no-hours|days: 14
    inverter speed|max other numbers: -12
    percent load|rating|power|speed above-full no-flow|thing: -12
    # A "new" motor may be the one that is fitted.
    recent numbers motor|pulley: -12
    years no-measures|right-unit: 8
    belt speed|in-rpm: 12
    belt width no-has-teeth: 11
    belt pitch no-length: 12
    belt power|in-power|rating|count per-belt: 6
    pulley|belt type|number|part-number own-sized|has-belts no-pulleys|belts|numbers|empty: 8
    pulley|belt number|part-number own-sized|has-belts no-pulleys|belts|counts|empty: 8
    machines diameter|size|in-length no-pulley|shaft|bore own-sized: 8
    size|width|type bare no-tags|belts|pulleys|sections|powers|after-belt|after-pulley|named|measures: 6
    count bare has-count|has-counted-belts: 8
    count bare after-thing no-before-belt: 8
    count motor|driver|driven|machines|equipment|pulley|gears numbers no-belt|fast-motor-speeds: 10
    count machines|equipment after-belt no-belt|grouped|has-count|has-counted-belts: -6
    count grouped after-belt machines no-belt: -10
    length agrees has-belts: 22
    # Where it is the motor's torque, a row in which it disagrees with the power has a wrong figure.
    motor-torques: -12
    thing speed speeds|in-rpm no-max|min|derived: -3
    ratio agrees: 14
    ratio no-gears|agrees|disagrees: 8
    gears gear-after-belt no-pulley|input: 30
    speed|in-rpm gear-after-belt disagrees no-motor|driver: 22
    inverter no-speed|in-rpm|frequency|in-hertz|starting: 12
    machines power|in-power other-machine|small-share has-power no-motor|absorbed|actual: 10
    design power|in-power has-power no-motor|machines|absorbed: 12
    input power|in-power has-power: 12
    load filler bare powers has-power no-power|absorbed: 12
    max absorbed has-power: 12
    power|in-power bare after-thing has-power: 10
    service-factor motor|actual|only-plate-factors no-belt|drive: 12
    service-factor plate-factors after-plate|before-plate no-belt|drive: 12
    hours no-daily|yearly|day-hours: 8
    hours daily|yearly stock: -12
    temperature no-named|suggested: 5
    rising no-measures|right-unit|tags: 5
    # A maker's print-out, or a heading with a deflection in it, gives the tension to set. A register's may have been measured.
    tension belt|actual|in-hertz|in-force numbers no-in-form|required|design|min|max|named|in-length: -12
    tension actual|as-found in-length numbers no-in-form|named: -12

- for: [bearing]
  weights:
    figures power|in-power|powers|speed|in-rpm|speeds|ratio|ratios|gears|inverter|in-hertz: 6
    figures center|distance|diameter|length|in-length|lengths|pulley|teeth: 6
    figures named no-unknown|grooves: 6
    figures temperature bare no-unknown|supply|return|exhaust|input|output|design|actual: 6
    shaft|bore bores no-pulley|center|distance|speed|in-rpm|power|in-power: -12
    numbers rating|load|count|motor|driver|driven|belt|lost: 6
    counts in-pieces: 6
    numbers tension belt|actual|in-hertz|in-force: 6
    numbers only-parts between|after-belt no-tags: 6

- for: [every field]
  weights:
    suggested no-words: 10
    suggested words no-misfit: 10
    suggested words misfit no-one-word|measures: 19
    # An empty column waits, so that it keeps no filled one from its field.
    empty early: -40
    recent numbers motor|pulley: -6
    wrong-unit: -5
    opposite: -20

- for: [any other field, machine, torque, alignment, alignment.angular, alignment.offset, belt.rated_power]
  weights:
    named: 8
    named unknown: -4
    named max|min|motor|gears|inverter no-suggested|own: -5
    misfit: -9
    sideless: -4

- for: [id]
  weights:
    tag: 9
    tag motor|belt|pulley|other-field: -5
    equipment only-parts numbers unique no-rising|counts|motor|belt|pulley: 10
    number equipment|machines|drive|bare no-tag|motor|belt|pulley|measures: 8
    number bare after-belt|after-pulley|after-motor|address: -5
    number part-number no-tag: -3
    number unknown in-form no-tag: -4
    serial no-tag|number|numbers: 6
    rising counts no-serial|tag: -2
    equipment|machines|drive only-parts tags no-motor|belt|pulley: 5
    in-form unknown no-tag|number: -5
    type|address|unknown|only-parts bare first-column tags no-number|tag|serial|belts|in-form: 4
    type bare tags unique no-belts|first-column|has-belts: 2
    tags unique: 3
    belts no-tag: -1
    belts no-tag|first-column|equipment|machines|has-belts: -5
    type|part-number first-column tags unique belts has-belts: 5
    pulleys|powers|speeds|lengths: -9
    tag tags pulleys no-motor|pulley: 9
- for: [name]
  weights:
    name no-motor|belt|pulley: 8
    name equipment: 1
    name other-field no-equipment|machines|driven: -5
    name count counts: -4
    unknown in-form no-name: -3
    part-number bare tags unique no-first-column|after-belt|after-pulley|after-motor|after-plate|after-thing|belts|pulleys|in-form: 7
    first-column words unique no-only-parts|in-form|belt|pulley|site|name|part-number|size|type|tag|number|sections: 6
    first-column part-number|equipment unique no-only-parts|belt|pulley|motor|belts|pulleys|measures|name|type|tag|number: 8
    drive only-parts in-form no-empty|motor|belt|pulley|belts|called-belts|numbers|powers|pulleys|speeds|unknown: 7
    first-column words unique address no-site|in-form: 4
    belts type: -6
    type tags unique first-column: -4
    first-column unknown|drive only-parts no-numbers|belts|motor|belt|pulley|equipment|machines|empty|in-form: 6
    equipment|machines only-parts no-motor|belt|pulley|numbers|powers|pulleys|drive|driven: 7
- for: [site]
  weights:
    site no-tag|number|name: 8
- for: [machine]
  weights:
    type|name equipment|machines|driven words no-motor|belt|pulley|named|name|other-field: 7
    driven only-parts words no-pulley: 7
    equipment only-parts words|empty no-motor|belt|pulley|drive|driven|unknown: 6
    tags no-named: -6

- for: [belt]
  weights:
    belts: 7
    belts called-belts no-belt: 4
    belts belt: 10
    belts tag|address|name|first-column no-belt|called-belts: -3
    belt only-parts|type|size|number|part-number|name no-belts|length|count|speed|width|teeth|material: 6
    belt type words no-only-parts: -3
    unknown words no-suggested: -3
    belt numbers no-has-sections|belts: -3
    number|size|type bare after-belt has-sections numbers no-counts: 7
    not-fitted|make: -2
    counts|sections: -20
    pulley no-belts: -9
    pulley no-belt: -9
- for: [belt.section]
  weights:
    sections: 3
    sections section|belt|sure-sections: 4
    sections type|size no-has-belts: 3
    section belt empty: 7
    pulley|grooves: -9
- for: [belt.length]
  weights:
    length belt: 8
    length bare|drive after-belt|has-sections: 8
    belt in-length numbers has-sections no-measures|pulley: 9
    belts|words|misfit: -20
- for: [belt.count]
  weights:
    count belt: 9
    belt only-parts|required counts no-count: 9
    belt only-parts counts unknown no-count: -4
    number belt counts no-count: 9
    number bare counts after-belt no-count|first-column: 7
    required bare counts after-belt no-count|in-form: 8
    # The textbooks' z is the number of belts, where there are no teeth to count.
    teeth suffix bare counts has-sections|has-belts no-has-teeth|has-count: 28
    count bare|drive no-belt: 4
    count bare|drive after-belt no-belt: 4
    count bare before-belt no-after-belt|after-thing|after-name|counts-others|counts-lead: 3
    count bare before-belt counts-lead: 4
    count bare one-word after-belt before-thing counts-lead|many no-belt|in-form: -4
    count grouped after-belt machines no-belt|thing: 8
    count bare many no-belt|has-power: -3
    count bare has-counted-belts: -4
    unknown|only-parts bare counts after-belt no-count: 4
    filler only-parts bare counts after-belt no-unknown|required|has-count|has-counted-belts: 3
    # What a drive needs is not what it has. A maker's print-out supplies what it needs.
    required no-in-form: -5
    required in-form: -2
    required figures misfit: -9
    belts|grooves|pulley|teeth: -20
    figures misfit no-suggested|only-parts|belt: -4
    words no-belt|after-belt: -5
- for: [belt.width]
  weights:
    width belt|after-belt has-teeth|belt no-pulley: 9
- for: [belt.teeth]
  weights:
    teeth belt no-pulley: 9
- for: [belt.material]
  weights:
    material belt fits: 9
- for: [belt.profile]
  weights:
    named no-misfit: 8
    sections|belts: -20
- for: [belt.family]
  weights:
    named fits: 8
    sections: -20
- for: [belt.rated_power]
  weights:
    per-belt power|in-power|rating: 10
    belt rating no-per-belt|named: 9
    per-belt unknown: -5

- for: [power]
  weights:
    power|in-power: 7
    power|in-power motor|gearmotor: 3
    rating|size|load|output motor no-power|in-power|words: 8
    rating|load|output bare no-power|in-power|words: 4
    output bare ratings no-power|in-power: 3
    motor only-parts ratings: 4
    powers: 3
    plates no-motor|power|in-power|name|other-field|thing|stock|not-fitted|gears: 4
    plates driven other: 9
    powers motor|gearmotor|drive no-power|in-power: 4
    machines no-motor: -1
    unknown no-motor|powers: -3
    unknown in-power ratings no-motor|powers|has-power|power: 2
    input no-motor: -1
    electrical no-in-power|powers: -6
    absorbed|required: -6
    actual|as-found no-motor: -6
    actual|as-found motor no-ratings: -6
    belt|pulley|per-belt|frame|speed no-powers: -9
- for: [absorbed_power]
  weights:
    absorbed power|in-power|powers: 10
    actual|as-found|required power|in-power no-absorbed: 8
    actual|as-found motor ratings no-absorbed: -6
    machines|load|driven power|in-power has-power no-motor|absorbed|actual|required: 7
    belt|per-belt|max: -9
- for: [prime_mover]
  weights:
    named: 8
    misfit: -9
    powers: -19
- for: [load]
  weights:
    named: 8
    load bare one-word words|empty no-named|in-power: 8
    misfit: -9
- for: [torque]
  weights:
    driven|machines|pulley|starting|output: -9
- for: [service_factor]
  weights:
    service-factor factors|empty: 7
    service-factor figures no-numbers|unknown|supply: 7
    service-factor belt|drive: 3
    only-plate-factors no-belt|drive: -10
    service-factor plate-factors after-motor no-belt|drive|in-form: -2
    power|in-power|speed|in-rpm|pulley|belts: -12

- for: [pulley.speed]
  weights:
    speed|in-rpm: 4
    speed|in-rpm|speeds own no-pulleys: 5
    speeds no-speed|in-rpm: 3
    speed|in-rpm|speeds sideless after-own: 1
    speed|in-rpm|speeds sideless opposite-speed: 2
    speed|in-rpm|speeds sideless agrees|by-size: 4
    against-order: -2
    powers|ratio|max|belt|ranges: -9
    sideless unknown early: -40
    sideless factors no-motor-speeds: -9
    in-form misfit figures: -2
    words no-own: -9
- for: [driver.speed]
  weights:
    sideless motor-speeds no-small|large: 1
    sideless motor-speeds fast-motor-speeds no-small|large: 1
    bare after-motor|after-plate motor-speeds fast-motor-speeds no-speed|in-rpm|measures|years|flow|other|stock: 5
    motor motor-speeds no-speed|in-rpm|measures: 7
    sideless own-speed: -4
    sideless titled-speed: -4
    # In a fan's section of a data sheet, the speed after the motor's power is the motor's.
    speed|in-rpm opposite grouped in-form after-motor|after-plate fast-motor-speeds: 24
    speed|in-rpm sideless after-motor in-form no-motor-speeds: 1
    gearmotor|output|inverter: -6
    # Beside a gearbox, the driver's speed may be that of its output.
    driver has-gearbox early no-motor: -40
    driver has-gearbox own-speed no-motor: -9
    driver pulley has-gearbox no-motor|motor-speeds: -12
- for: [driven.speed]
  weights:
    speed|in-rpm sideless after-own: 1
    speed|in-rpm sideless supply|return|exhaust: 2
    sideless motor-speeds disagrees no-after-own: -2
    sideless unknown disagrees: -4
    sideless day-hours disagrees no-in-rpm|speeds: -6
    grouped in-form motor-speeds after-plate|after-motor no-agrees: -4
    grouped motor-speeds fast-motor-speeds no-in-form|agrees|opposite-speed|pulley: -4
    speed|in-rpm sideless titled-speed no-opposite-speed: 2
    gears no-input: -6
    output has-gearbox no-gears|machines|pulley|gear-after-belt: -6
- for: [driver.poles]
  weights:
    poles no-power|in-power|speed|in-rpm|powers: 9
    driven: -9
    misfit: -5
- for: [driver.frequency]
  weights:
    frequency|in-hertz: 3
    frequency|in-hertz mains: 6
    in-hertz empty: 6
    supplies no-powers|speeds|name: 15
    electrical mains frequency|in-hertz: 6
    inverter|max|belt|driven|actual|speed|in-rpm|poles|power|in-power: -15
- for: [variable_speed.max_frequency]
  weights:
    inverter|max|actual frequency|in-hertz no-belt|electrical|misfit: 10
    inverter|max frequency|in-hertz max: 1
- for: [variable_speed.max_speed]
  weights:
    max speed|in-rpm inverter|motor no-machines: 11
    inverter speed|in-rpm no-max|machines|misfit: 6
    other: -7
- for: [gearbox.ratio, gearbox.output_speed]
  weights:
    # The pulleys and the speeds may yet show that the gearbox comes after the belt.
    early: -40
- for: [gearbox.ratio]
  weights:
    gearbox|gearmotor ratio|ratios: 10
    gears ratio|ratios: 4
    gears motor only-parts figures: 7
    pulley-on-motor gearbox no-suggested|motor|output|input|gearmotor: -10
    thing: -1
    gear-either-side: -19
    misfit: -9
- for: [gearbox.output_speed]
  weights:
    gears speed|in-rpm no-input|pulley: 5
    gears output speed|in-rpm has-gear-ratio: 5
    gearbox|gearmotor speed|in-rpm no-input|pulley|motor-speeds: 5
    output speed|in-rpm has-gearbox no-gears|machines|pulley: 10
    driver pulley speed|in-rpm has-gearbox no-motor|motor-speeds|gear-after-belt: 10
    gear-either-side: -15
    misfit: -9

- for: [pulley.diameter, pulley.pitch_diameter, pulley.outside_diameter, pulley.teeth, pulley.part]
  weights:
    pulley: 3
    pulley own: 4
    diameter|pitch|teeth own no-pulley: 6
    diameter machines|equipment no-pulley|pitch|motor: -2
    diameter|pitch|teeth sideless no-pulley: 2
    diameter|pitch|teeth|size sideless after-own-pulley no-pulley: 5
    pulleys: 3
    pulleys own no-pulley: 3
    pulley pulleys thing: 6
    pulleys bushing|make|grooves|bore: 6
    pulley|pulleys sideless after-own no-after-own-pulley|own-sized: 3
    pulley|pulleys|diameter sideless opposite-sized no-own-sized: 3
    pulley|pulleys|diameter|teeth sideless by-size: 3
    pulley|pulleys|diameter|teeth agrees no-own-sized: 3
    own only-parts lengths|numbers agrees no-pulley: 7
    against-order: -3
    grouped unknown no-diameter|size|in-length|lengths|pulleys|agrees: -3
    speed|in-rpm|power|in-power|count|bore|center|distance|width no-pulleys|teeth: -12
    grooves counts|empty|words no-pulleys|teeth|diameter: -12
    speeds|ratios no-pulleys: -12
    driver|driven|drive own in-length numbers no-pulley|measures|size|motor|machines|equipment: 6
    shaft|length no-pulleys|pulley: -12
    # A tape round the rim gives three times the diameter.
    length pulley no-pulleys|diameter|pitch|teeth: -12
    shaft pulley machines own in-length|lengths opposite-sized no-own-sized: 4
    shaft pulley own no-pulleys|agrees|diameter: -4
    pulley agrees thing|flow|other no-own-sized: 6
    tag no-pulley: -9
    material|ratio|idler|other-field|max|min|temperature|powers no-suggested: -12
    belt no-pulley: -12
    words no-only-parts|diameter: -4
- for: [driver.diameter, driver.pitch_diameter, driver.outside_diameter, driver.part]
  weights:
    adjustable|adjustables sideless: 3
    # A gearbox's pulley drives the belt where the other pulley is the machine's.
    gears pulley opposite-sized no-own-sized|input: 24
- for: [driven.diameter, driven.pitch_diameter, driven.outside_diameter, driven.part]
  weights:
    fixed sideless: 3
    gears: -1
    gears own-sized no-input|pitch|outside|teeth|pulleys: -9
- for: [pulley.diameter]
  weights:
    pitch|outside|teeth|all-parts|like-parts no-suggested: -1
    part-number|number no-pulleys|diameter: -9
- for: [pulley.pitch_diameter]
  weights:
    no-pitch: -20
- for: [pulley.outside_diameter]
  weights:
    no-outside: -20
- for: [pulley.teeth]
  weights:
    no-teeth: -20
    has-belts no-has-teeth|pulley|suggested: -9
    teeth: 1
- for: [pulley.part]
  weights:
    no-all-parts|like-parts|part-number|number: -20
    no-pulleys|like-parts: -1
    numbers: -9
- for: [pulley.grooves]
  weights:
    grooves counts|empty no-other-field: 4
    grooves counts|empty own|after-own-pulley no-other-field: 4
- for: [driver.grooves]
  weights:
    grooves counts sideless no-after-pulley|other-field|unknown: 3
- for: [pulley.bore]
  weights:
    bore|shaft own|after-own bores|empty no-center|distance|speed|in-rpm|power|in-power|length: 8
    shaft pulley sideless|machines no-bore: -4
    bore|shaft sideless no-after-own-pulley|after-motor: -3
- for: [pulley.material]
  weights:
    material pulley own: 9
    material sideless after-own-pulley fits no-belt|in-form: 12
- for: [driver.material]
  weights:
    material pulley sideless fits: 8
- for: [tension.frequency]
  weights:
    named: 8
    named unknown: -4
    tension frequency|in-hertz no-named|min|max|mains: 9
    misfit: -9
- for: [center_distance]
  weights:
    center: 8
    center in-length|lengths|distance: 1
    center unknown|equipment no-figures: -4
    center unknown|equipment tags no-lengths: -4
    ranges: -4
    in-form misfit figures no-ranges: -2
    distance no-center: 4
    distance shaft|pulley no-center: 4
    numbers agrees: 3
    numbers agrees center derived: 3
    numbers agrees bare lengths|in-length|several no-center|measures: 3
    max|min|other-field: -9
- for: [limits.max_center_distance]
  weights:
    center max no-min: 10
- for: [limits.min_center_distance]
  weights:
    center min no-max: 14
- for: [limits.max_pulley_diameter]
  weights:
    pulley diameter max no-min: 10
- for: [idlers.1.diameter]
  weights:
    idler diameter|size|only-parts|in-length: 9
    misfit: -9

- for: [alignment, alignment.angular]
  weights:
    # A bare figure could be degrees, minutes or millimetres.
    numbers no-right-unit|lengths|fits: -14
- for: [hours_per_day]
  weights:
    hours daily: 9
    hours day-hours no-daily|yearly|unknown: 7
    misfit: -5
- for: [hours_per_year]
  weights:
    hours yearly no-misfit: 9
- for: [days_per_year]
  weights:
    days yearly no-misfit: 9
- for: [motor_frame]
  weights:
    frame no-machines|pump: 9
- for: [starting]
  weights:
    starting: 4
    starting fits: 5
- for: [environment.temperature]
  weights:
    temperature bare no-max|min|unknown|actual|design|supply|return|exhaust|input|output|misfit: 8
- for: [environment.max_temperature]
  weights:
    temperature bare max no-unknown|actual|design|misfit: 8
- for: [environment.min_temperature]
  weights:
    temperature bare min no-unknown|actual|design|misfit: 19
