# Belt drives for beltcheck. These examples are made up: put your own in their place, then run
#   beltcheck check THIS-FILE -o audit.html
#
# Only `belt` is required. What is left out is reported as not checked, never guessed.
# A bare number is in mm, kW, rpm or N; any other unit can follow it: 7.5 hp, 4.2 in, 40 W.

# What every drive has, unless it says otherwise.
defaults:
  site: Example plant
  environment: {guard: ventilated}

drives:
  - id: TQ-101
    name: Viscosity torque tester
    belt: 7-5MS1320                # 7 ribs, section 5MS, 1320 mm
    power: 5.5 kW                  # the load, else the motor's rating
    service_factor: 1.4            # or give `machine` and `prime_mover`
    driver: {outside_diameter: 99, speed: 2600}
    driven: {pitch_diameter: 40, speed: 6500}
    center_distance: 547.8
    adjustment: {inward: 14, outward: 19}
    alignment: 10'

  - id: FN-201
    name: Exhaust fan              # a name such as this also says which kind of machine it is
    belt: 3 x SPA 1600
    power: 7.5 kW
    hours_per_day: 16
    driver: {part: 3/SPA125, speed: 1450}
    driven: {diameter: 250}        # a pulley takes a part number or a diameter
    center_distance: 502

# Every field. A dot stands for nesting: `driver.speed` is `speed` under `driver`.
