# English, with the names that maintenance systems give their columns.
concepts:
  motor: motor, mtr, mot, moter, engine, prime mover, electric motor, e-motor
  driver: driver, driving, dvr, drvr, dr, drive end, drive side
  drive: drive, drv, transmission
  driven: driven, drvn, dvn, dn, drn, drven, load side, load end, follower, countershaft, jackshaft, other end, far end, arbor, spindle, rotor
  fan: fan, exhauster, ventilator, ahu, rtu, mau, fcu, air handler, cooling tower
  blower: blower, blwr
  fan pulley: wheel sheave, wheel pulley
  fan speed: frpm, wheel speed, wheel rpm
  driven speed: impeller speed, impeller rpm
  motor speed: mrpm, motor turns
  pump: pump, pmp
  pump pulley: pump head pulley
  compressor: compressor, comp, compr, airend
  machine: crusher, conveyor, mixer, agitator, screen, elevator, mill, saw, grinder, lathe, auger, feeder, centrifuge,
    generator, alternator, chipper, extruder, shredder, thresher, refiner, pulper
  equipment: equipment, equip, eqpt, eqp, eqt, eq, equipt, machine, machinery, mach, m/c, mc, mchn, asset, unit, item,
    well, lease, plant item, system, apparatus, object, technical object, machine center, machine centre, parent,
    assembly, assy
  belt: belt, blt, v-belt, vee belt, v belt, belting, wedge belt, timing belt, toothed belt, synchronous belt, drive belt,
    rope, v-rope, vee rope, t-belt, belt set
  belt alternative: standard v-belt, standard belt, classical v-belt, classical belt, narrow v-belt, narrow belt
  pulley: pulley, pully, pulleys, pul, pull, ply, plly, sheave, shv, shve, sheeve, shiv, sprocket, sprkt, v-pulley
  driver pulley: ms
  driven pulley: flywheel, fly wheel, beltwheel
  idler: idler, jockey, tensioner, idler side, idler span, idler purpose
  gearbox: gearbox, gear box, gear, g/box, gbox, gb, g/b, gear unit, reduction gear
  gearmotor: gearmotor, gear motor, geared motor, gearhead
  reducer: reducer, speed reducer, gear reducer
  shaft-mounted: shaft mounted, shaft mount, smsr, smr, after belt, after the belt, torque arm,
    spm, strokes per minute, pumping unit, pumpjack
  inverter: vfd, vsd, asd, vvvf, inverter, variable speed drive, variable frequency drive, frequency converter
  shaft: shaft, shft
  bushing: bushing, bush, bushes, taper, taper lock, t/lock, taper bush, t/l, tlb, qd, hub
  thing: filter, fltr, prefilter, bearing, brg, plummer block, pillow block, wheel, impeller, blade, key, keyway, coil,
    heater, heat, heating, reheat, condenser, outdoor, humidifier, burner, inducer, combustion, damper, actuator, valve, oil, lube,
    lubricant, lubrication, grease, coupling, chain, seal, fuse, breaker, cable, head pulley, tail pulley, drum, duct, pipe,
    inlet, outlet, suction, discharge, laser, bucket, liner, cylinder, conveyor belt width, overload, brake, battery,
    head shaft, drive pulley lagging, silencer, attenuator, louvre, louver, grille, diffuser, plenum, hose, tank,
    casing, mesh, thickness, transformer
  beltless: boiler, chiller, heater, tank, vav, valve, transformer, switchboard, switchgear, panel, exchanger, softener,
    thermostat, damper, humidifier, split, ups

  tag: tag, id, ident, identifier, identification, mark, equnr, assetnum, kks, customer ref, customer reference, client ref,
    your ref, plant no, plant number, plant ref, plant code, plant id, sort field, label
  name: name, description, desc, descr, descrip, service, function, purpose, eqktx, short text, particulars,
    nomenclature, title
  site: site, siteid, location, loc, locn, factory, facility, werks, where, property, campus, school
  number: number, code, ref, reference
  serial: sr no, s no, sl no, sl, sr, s/no, si no, seq, pos, position, line no, row, floc, functional location, func loc,
    funct loc, functional loc, tplnr
  part-number: part, part no, part number, part num, p/n, pn, ccn, cat no, catalog no, catalogue no, cat, model, model no
  type: type, typ, designation, spec, specs, specification, kind, style, details, selection
  size: size, sz, dimension, dim
  make: make, mfr, mfg, manufacturer, manuf, brand, maker
  count: qty, quantity, quan, qnty, qnt, count, cnt, no of, number of, num of, "# of", nbr of, no off, off, how many, nos,
    ribs, strands, per set, in set, set of, amount, no reqd, no required, no req, qty reqd, qty required, qty req,
    no req'd, qty req'd, quantity required, nos required
  count belt: no belts, nos belts, "# belts", "# belt", num belts, number belts, belts/set, belts/drive, belts per set,
    belts per drive, belts per unit
  section: section, sect, sec, cross section, x-section, profile, prof
  length: length, len, lgth, lngth, circumference, girth, nom length, nom len
  width: width, wide
  teeth: teeth, tooth, no of teeth, number of teeth, tooth count
  grooves: grooves, groove, grv, grvs, gr, grs, no of grooves, number of grooves, way
  diameter: diameter, diametre, dias
  pitch: pitch, datum
  pitch diameter: pcø, pd, pcd
  outside: outside, outer, overall
  outside diameter: od
  bore: bore, shaft size, shaft dia, shaft diameter, shaft ø
  center: center, centre, centres, ctr, ctrs, cntr, crs, centerline, centreline, c to c, c/c, c-c, c2c, ctc, cd, c/d, ccd,
    c/l, cl, c to l, shaft distance, shaft spacing, shaft to shaft, between shafts
  distance: distance, dist, spacing
  power: power, input load, pwr, pow, wattage, horse power
  rating: rating, capacity, cap
  load: load
  speed: speed, spd, tacho, tachometer, revolutions, strobe, faster, slower, quicker
  poles: poles, pole, no of poles, number of poles
  frequency: frequency, freq, cycles, hertz
  ratio: ratio, reduction, speed ratio
  service-factor: service factor, serv factor, svc factor
  service-factor drive: duty factor, application factor, overload factor
  service-factor supply: sf
  hours: hours, hour, hrs, hr, run time, runtime, running time, operating time
  days: days
  material: material, matl, moc
  temperature: temperature, temp, ambient
  frame: frame, frm, fr
  starting: starting, starter, start, start method, starting method
  unit: units, unit, uom, u/m, unit of measure, measureunitid
  value: value, values, result, symbol, sym, parameter, attribute, characteristic, numvalue, alnvalue, reading, data

  electrical: fla, flc, rla, amp, amps, ampere, amperage, current draw, running current, rated current, motor current,
    full load current, volt, voltage, phase, enclosure, encl, tefc, odp, efficiency, insulation, nema, pf, power factor,
    power supply, motor eff, electrical supply, mcc, mca, mocp, thermal
  electrical suffix: current, eff
  flow: cfm, scfm, acfm, esp, tsp, sp, airflow, air flow, air volume, volume, flow, gpm, static, pressure, press, head, tdh,
    tons, ton, tonnage, mbh, btu, btuh, throughput, bu/hr, wg, wc, in wg, in wc, cooling capacity, stroke, spm, velocity, sg
  stock: stock, in stock, on hand, onhand, oh, held, store, stores, storeroom, inventory, reorder, re-order, bin, rack, shelf,
    crib, warehouse, balance, issued, on order, order, ordered, usage, consumption, sku, to order, requisition, rob
  site equipment: plant
  address: customer, client, room, rm, bay, grid, zone, area, building, bldg, floor, level, wing, block, hall, roof, dept, department, line,
    station, serves, served, serving, panel, circuit, drawing, dwg, sheet, shop
  derived: design power, design hp, design kw, design horsepower, belt speed, belt velocity, rim speed, linear speed,
    tip speed, arc, wrap, contact, correction, span, hub load, shaft load, belt pull, slip, synchronous speed, sync speed,
    sync rpm, tooth pitch, in mesh, turns open, turns, sheave setting, calculated length, theoretical,
    factor, turn, setting, set point, setpt, odr, drive rating, drive capacity, calculation power, corrected, torque,
    deflection, belt fitting, tentative, preliminary, provisional, margin, force, safety factor, flex, life,
    max safe, maximum safe
  other: gst, vat, tax, discount, cost, price, cost centre, cost center, work centre, work center, control centre, control center, rate,
    date, dated, year, month, week, wk, wks, age, last, next, due, changed, change, replaced, renewed, inspected, checked,
    interval, schedule, pm, ppm, status, condition, cond, priority, crit, criticality, abc, owner, tech, technician, by,
    initials, crew, serial, serial no, s/n, sn, material no, material number, mat no, matnr, wo, work order, job, project,
    quote, po, weight, wt, mass, noise, sound, vibration, vib, meter, hour meter, saving, savings, energy,
    payback, lead time, delivery, warranty, phone, ext, rev, revision, page, colour, color, paint, class, mounting,
    arrangement, rotation, height, installdate, downtime, barcode, action, photo, control, subject, sent, availability,
    load factor, allowable, usable, permissible, humidity, altitude, density, lbs, req no, req number, requisition no, pr no,
    work ctr, wk ctr, workctr, cost ctr

  design: design, des, specified, scheduled, submitted, submittal, desired, target, requested
  actual: actual, act, measured, meas, final, tested, test, as left, observed, field, tach, running, operating
  as-found: as found, found, initial
  absorbed: absorbed, abs, bhp, bkw, consumed, demand, drawn
  absorbed power: brake hp, brake horsepower, brake power, shaft power, shaft kw, shaft hp
  not-fitted: spare, old, previous, former, formerly, original, orig, proposed, new, recommended, suggested, replacement,
    alternate, alternative, alt, equivalent, equiv, substitute, cross ref, was, before, obsolete,
    suggest, recommend, recommendation, propose, proposal
  recent: new, replacement
  required: required, reqd, req, needed, calculated, calc
  total: total, subtotal, grand total, sum, totals
  max: max, maximum, top, highest, upper limit
  min: min, minimum, lowest
  min max: range
  percent other: "percent, per cent, pct"
  daily: day, daily, per day, a day
  yearly: yr, annual, annually, yearly, per year, a year, /year, per annum
  hours daily: hrs/day, hr/day, hours/day, h day, hpd
  days yearly: days year
  per-belt: per belt, /belt, per rib
  small: small, sm, sml, smaller, fast
  large: large, lg, lrg, larger, big, slow, bigger
  adjustable: adjustable, varies, adj, variable, vp, variable pitch
  fixed: fixed, companion
  input: input
  output: output, out, o/p
  supply: supply, sup, sa, saf
  return: return, ret, rf, ra, raf
  exhaust: exhaust, extract, exh, ef
  relief: relief
  first: first, primary, 1st
  second: second, secondary, 2nd
  third: third, 3rd
  alternative: option
  filler: per m/c, /m/c, per machine, per unit, /unit, per drive, per fan, of, the, on, at, in, to, for, and, or, per, with, as, is, all, are, a, side, end, rated, nameplate, name plate, np,
    plate, installed, inst, instd, fitted, used, use, existing, exist, present, fl, full load, data, information, info, nominal, nom,
    standard, std, oem, catalog, catalogue, notched, cogged, main, approx, approximately, about, built, each, environment,
    component, general, electrical, mechanical, technical, performance, run, op, layout, hvac, indoor,
    evaporator, evap, selected, chosen, offered, supplied, provided, effective, between, method, cust, v, basic, sap, now, just, only, from stores, from stock, ex stores, takes, roughly

  pieces count: pcs, pc, pieces, piece, nos, off
  pieces: ea
  set: set, matched set
  direct: direct, dd, direct drive, direct driven, direct coupled, directly coupled, coupled, close coupled, coupling, plug fan,
    ec fan
  nothing: none, nil, no belt, not applicable, without, beltless, empty, vacant
  not: not, cannot, can't
  not-known: unknown, unk, not known, not measured, not recorded, not seen, not visible, not accessible, no access, illegible,
    unreadable, missing, gone, lost, no plate, no nameplate, no tag, no label, worn off, painted over, unsure, n/r, to be measured, to be confirmed, to be checked, to be advised, to follow, tbd, tba, tbc, tbm, n/k, n/m, n.a.,
    not legible
  good: ok, okay, good, fine, pass, aligned, satisfactory, sat
  history: log, history, work order
  nearby: next to, beside, behind, opposite, adjacent to
  times: times, twice, double, doubled, tripled, treble, trebled, half, halved
  mended actual: went in, put in, swapped in, now fitted, now running
  derived tension: tension, tensioning
  actual frequency tension: measured frequency, measured freq
  lost: snapped, broken, missing, thrown, came off, running on, runs on
  mended: replaced, renewed, refitted, changed, repaired, new
  ditto: ditto, do, same as above, as above
  note: note, notes, remarks, remark, source, legend, page, prepared by, checked by, tested by, approved by, witnessed by,
    reviewed by, signed, signature, compiled by, inspected by, updated by

fields:
  supplier: supplier, vendor, bidder, contractor, tenderer, seller, quoted by, offered by, supplied by
  notes: notes, note, remarks, remark, comments, comment, observations
  standards: standards
  belt.family: family
  belt.grade: belt grade
  belt.banded: banded
  belt.construction: construction
  belt.cord: cord
  belt.compound: compound
  belt.profile: welded profile
  belt.matched_set: matched set, matched
  belt.length_spread: length spread
  belt.ratings: ratings, rating basis
  belt.allowable_tension: allowable tension
  belt.unit_mass: unit mass, belt mass
  torque: torque
  machine: machine type, equipment type, equip type, asset type, type of machine, type of equipment, driven machine,
    machine driven, driven equipment, driven unit, application
  prime_mover: prime mover
  load: load type
  adjustment.inward: inward, inward adjustment, adjustment inward, inward travel, installation allowance
  adjustment.outward: outward, outward adjustment, adjustment outward, outward travel, take up, take up allowance
  alignment: alignment, misalignment
  alignment.angular: angular misalignment, angular alignment
  alignment.offset: offset, offset misalignment, parallel offset
  tension.deflection_force: deflection force, deflection load
  tension.deflection: deflection distance
  tension.frequency: span frequency, tension frequency, belt frequency
  tension.initial_tension: initial tension
  tension.state: tension state
  duty: duty
  conveyor.load_per_meter: load per meter, load per metre, conveyor load
  conveyor.bed: bed, bed material, conveyor bed
  conveyor.lift: lift, conveyor lift
  sudden_stop.gd2: gd2, flywheel effect
  sudden_stop.speed_change: speed change
  sudden_stop.time: stop time, stopping time
  sudden_stop.per_day: stops per day
  environment.exposure: exposure
  environment.food_contact: food contact
  environment.lifting: lifting
  environment.guard: guard, cover
  symptoms: symptoms, symptom
  driver.groove_angle: groove angle
  driver.groove_width: groove width
  driver.groove_pitch: groove pitch, groove spacing
  driver.groove_depth: groove depth
  driver.groove_roughness: groove roughness, roughness
  driver.groove_wear: groove wear, wear
  driver.diameter_tolerance: diameter tolerance, od tolerance
  driver.radial_runout: radial runout
  driver.axial_runout: axial runout
  idlers.1.side: idler side
  idlers.1.span: idler span
  idlers.1.near: near
  idlers.1.surface: surface
  idlers.1.role: role, idler purpose
  waivers.1.rule: waiver rule, waived rule
  waivers.1.reason: waiver reason
  waivers.1.expires: waiver expires, waiver expiry
  waivers.1.up_to: waiver up to

units:
  in: ins, inchs
  hp: horse power, horse, hps, brake hp, brake horsepower, shaft hp
  kw: shaft kw
  hz: hertz
  rpm: revs per minute, rev per min
counts: {1: "one, single", 2: "two, pair, twin", 3: "three, triple", 4: "four", 5: "five", 6: "six", 7: "seven", 8: "eight", 9: "nine", 10: "ten",
  11: "eleven", 12: "twelve", 15: "fifteen", 18: "eighteen", 20: "twenty", 30: "thirty", 40: "forty", 50: "fifty",
  60: "sixty", 70: "seventy", 80: "eighty", 90: "ninety", 100: "hundred", 1000: "thousand"}
