//! What stands before the belt: a gearbox, a variable-speed drive, and how the motor starts and how long it runs.

use serde_json::Value;

use crate::support::*;

const CONVEYOR: &str = "belt: 3-B68, power: 3, service_factor: 1.3, driven: {diameter: 360}";

fn geared(gearbox: &str) -> Value {
    drive(&format!("{CONVEYOR}, driver: {{diameter: 180, speed: 1440}}, gearbox: {gearbox}"))
}

fn assumptions(drive: &Value) -> String {
    items(&drive["assumptions"]).iter().map(text).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_belt_after_a_gearbox_is_rated_at_the_output_speed() {
    assert_eq!(geared("{}")["verdict"], "pass");
    let direct = drive(&format!("{CONVEYOR}, driver: {{diameter: 180, speed: 60}}"));
    let ratios = ["24", "'24:1'", "'1:24'", "1/24", "i=24", "'i = 24 : 1'", "１／２４", "24 to 1"];
    let stated = ["{output_speed: 60}", "{ratio: 25, output_speed: 60}"].map(String::from);
    for gearbox in ratios.map(|ratio| format!("{{ratio: {ratio}}}")).into_iter().chain(stated) {
        let slow = geared(&gearbox);
        assert_eq!(slow["verdict"], "fail", "{gearbox}");
        assert_near(&slow["computed"]["belt_speed"], 180.0 * 60.0 / 19100.0, 0.001);
        assert_eq!(slow["computed"], direct["computed"]);
        assert_has(&assumptions(&slow), "between the motor and the belt");
    }
}

#[test]
fn a_gearbox_that_is_not_understood_leaves_the_load_unchecked() {
    let invalid =
        ["{ratio: worm}", "{ratio: 0.04}", "{ratio: '3:2'}", "{ratio: 24, output_speed: 90}", "24"];
    for gearbox in invalid {
        let drive = geared(gearbox);
        assert_eq!(drive["verdict"], "invalid", "{gearbox}");
        assert_eq!(outcome(&drive, "power-capacity"), "unchecked", "{gearbox}");
    }
    let unknown = geared("{ratio: TBD}");
    assert_eq!(unknown["verdict"], "incomplete");
    assert_has(why_unchecked(&unknown, "power-capacity"), "its ratio is not known");
    assert_eq!(geared("TBD")["verdict"], "incomplete");
    assert_eq!(geared("{ratio: N/A}")["verdict"], "pass");
}

#[test]
fn a_gearbox_slows_a_motor_known_by_its_poles_a_listed_driver_and_a_torque() {
    let by_poles = drive(&format!(
        "{CONVEYOR}, driver: {{diameter: 180, poles: 4, frequency: 50}}, gearbox: {{ratio: 10}}"
    ));
    assert_near(&by_poles["computed"]["belt_speed"], 180.0 * 145.0 / 19100.0, 0.001);

    let listed = drive(
        "belt: 3-B68, torque: 191, service_factor: 1.3, gearbox: {ratio: 10}, pulleys: [\
         {role: driver, x: 0, y: 0, diameter: 180, speed: 1500}, {role: driven, x: 430, y: 0, diameter: 360}]",
    );
    // 191 N·m × 150 rpm / 9550 = 3 kW
    assert_near(&listed["computed"]["design_power"], 3.0 * 1.3, 0.001);
}

#[test]
fn a_gearmotors_torque_may_fall_short_of_its_motors_power_but_not_exceed_it() {
    // 3 kW at 60 rpm is 477 N·m.
    assert_eq!(geared("{ratio: 24}, torque: 350")["verdict"], "fail");
    assert_eq!(geared("{ratio: 24}, torque: 600")["verdict"], "invalid");
}

#[test]
fn a_sheave_on_a_gearbox_is_not_held_to_the_motors_bearings() {
    let fan = "belt: 2-B68, power: 40 hp, driver: {part: 2B54, speed: 1750}, driven: {part: 2B110}";
    assert_eq!(outcome(&drive(fan), "motor-sheave"), "found");
    let geared = drive(&format!("{fan}, gearbox: {{ratio: 1.5}}"));
    assert_eq!(outcome(&geared, "motor-sheave"), "skipped");
}

/// Each option of a drive, audited again as it is written.
fn options(drive: &Value) -> Vec<Value> {
    let specs = items(&drive["recommendations"]).iter().map(|option| option["spec"].clone());
    let options: Vec<Value> = specs.flat_map(|spec| check_specs(&[spec])).collect();
    assert!(!options.is_empty(), "{drive}");
    options
}

#[test]
fn an_option_carries_the_load_at_the_gearboxs_speed() {
    for option in options(&geared("{ratio: 6}")) {
        assert_eq!(outcome(&option, "power-capacity"), "passed");
        assert_near(&option["computed"]["driven_speed"], 1440.0 / 6.0 / 2.0, 6.0);
    }
}

fn varied(motor: &str, top: &str) -> Value {
    drive(&format!(
        "belt: 4-SPB3150, power: 15, service_factor: 1.3, driver: {{outside_diameter: 250, {motor}}}, \
         driven: {{diameter: 400}}, variable_speed: {{{top}}}"
    ))
}

#[test]
fn the_rim_speed_holds_at_the_top_speed() {
    for (motor, top, top_speed) in [
        ("speed: 1470", "max_speed: 2700", 2700.0),
        ("speed: 1470", "max_frequency: 100", 2940.0),
        ("speed: 1770", "max_frequency: 90", 2655.0),
        ("speed: 1470, frequency: 49", "max_frequency: 98", 2940.0),
        ("speed: 1470", "max_speed: 1500, max_frequency: 100", 2940.0),
        ("poles: 4, frequency: 50", "max_frequency: 100", 2900.0),
    ] {
        let fast = varied(motor, top);
        let found = finding(&fast, "rim-speed");
        assert_near(&found["actual"], 250.0 * top_speed / 19100.0, 0.01);
        assert_has(text(&found["message"]), &format!("top speed of {top_speed} rpm"));
    }
    assert_eq!(outcome(&varied("speed: 1470", "max_frequency: 60"), "rim-speed"), "passed");
    assert_eq!(outcome(&varied("speed: 2950", "max_frequency: 30"), "rim-speed"), "found");
    for top in ["max_speed: '?'", "max_frequency: high"] {
        assert_eq!(outcome(&varied("speed: 1470", top), "rim-speed"), "unchecked");
    }
}

#[test]
fn a_motor_for_either_supply_never_passes_on_the_milder_one() {
    // The rim reaches 33 m/s at 2521 rpm, which is 175 Hz on a 50 Hz motor and 210 Hz on a 60 Hz one.
    for (hertz, expected) in [(170, "passed"), (190, "unchecked"), (215, "found")] {
        let drive = varied("speed: 720", &format!("max_frequency: {hertz}"));
        assert_eq!(outcome(&drive, "rim-speed"), expected, "{hertz}");
    }
    let eight_poles = varied("speed: 720, poles: 8", "max_frequency: 190");
    assert_eq!(outcome(&eight_poles, "rim-speed"), "found");
}

#[test]
fn every_other_speed_limit_holds_at_the_top_speed() {
    for (rule, spec, top) in [
        ("belt-speed", "belt: 7M1500, driver: {pitch_diameter: 200, speed: 3000}", 6000),
        ("belt-speed-advisory", "belt: B75, driver: {diameter: 224, speed: 1450}", 2900),
        ("max-pulley-speed", "belt: 500S14M7770, driver: {teeth: 40, speed: 900}", 1400),
        ("min-pulley-teeth", "belt: 240L050, driver: {teeth: 12, speed: 800}", 3000),
    ] {
        let other = if spec.contains("teeth") { "teeth: 48" } else { "diameter: 250" };
        let spec = format!("{spec}, driven: {{{other}}}");
        assert_eq!(outcome(&drive(&spec), rule), "passed", "{rule}");
        let fast = drive(&format!("{spec}, variable_speed: {{max_speed: {top}}}"));
        assert_has(text(&finding(&fast, rule)["message"]), "top speed of");
    }
}

#[test]
fn an_option_meets_the_speed_limits_at_the_top_speed() {
    for option in options(&varied("speed: 1470", "max_speed: 2700")) {
        assert_eq!(outcome(&option, "rim-speed"), "passed");
        assert!(number(&option["computed"]["belt_speed"]) * 2700.0 / 1470.0 < 33.0);
    }
}

const SCREW: &str = "belt: 4-B75, power: 10, machine: screw conveyor, \
    driver: {diameter: 180, speed: 1450}, driven: {diameter: 360}";

/// A heavy machine's Ko is 1.2, 1.3 or 1.4 by its hours, and 0.2 more on a prime mover of high torque.
#[track_caller]
fn assert_factor(drive: &Value, mildest: f64) {
    assert_near(&drive["computed"]["design_power"], 10.0 * mildest, 1e-9);
}

#[test]
fn the_starting_method_settles_the_prime_mover_unless_that_is_stated() {
    let started = |how: &str| drive(&format!("{SCREW}, hours_per_day: 8, starting: {how}"));
    for how in [
        "Y-D",
        "Y/Δ",
        "Y/△",
        "star delta",
        "soft start",
        "VFD",
        "VSD",
        "スターデルタ",
        "インバータ",
    ] {
        assert_has(&assumptions(&started(how)), "is taken as normal torque");
    }
    for how in ["DOL", "D.O.L.", "直入れ"] {
        assert_factor(&started(how), 1.2);
        assert_has(&assumptions(&started(how)), "at the highest, 1.4");
    }
    assert_factor(&started("engine"), 1.4);
    assert_factor(&started("VFD, prime_mover: high-torque"), 1.4);
    let report = audit(&format!(
        "defaults: {{prime_mover: normal-torque, hours_per_day: 8}}\n\
         drives: [{{{SCREW}, starting: engine}}, {{{SCREW}, starting: DOL}}]"
    ));
    assert_factor(&report["drives"][0], 1.4);
    assert_factor(&report["drives"][1], 1.2);
}

#[test]
fn the_hours_of_a_year_give_or_bound_those_of_a_day() {
    let running = |hours: &str| drive(&format!("{SCREW}, prime_mover: normal, {hours}"));
    assert_factor(&running("hours_per_year: 3000, days_per_year: 250"), 1.3);
    assert_factor(&running("hours_per_year: '8,000 h/yr'"), 1.4);
    let half_the_time = running("hours_per_year: 4380");
    assert_factor(&half_the_time, 1.3);
    assert_has(&assumptions(&half_the_time), "at the highest, 1.4");
    assert_factor(&running("hours_per_year: 6000, hours_per_day: 16"), 1.3);
    for wrong in ["8000, hours_per_day: 8", "8000, days_per_year: 200", "9000", "24/7", "8 h/day"] {
        assert_eq!(running(&format!("hours_per_year: {wrong}"))["verdict"], "invalid", "{wrong}");
    }
    let report = audit(&format!(
        "defaults: {{hours_per_day: 8}}\ndrives: [{{{SCREW}, hours_per_year: 8000}}]"
    ));
    assert_factor(&report["drives"][0], 1.4);
}

#[test]
fn the_hours_of_a_year_bound_a_toothed_belts_factor_too() {
    for belt in ["500S8M8000", "HTD 960-8M-20, machine: fan, prime_mover: normal"] {
        let computed = |hours: &str| {
            let pulleys = "driver: {teeth: 30, speed: 1000}, driven: {teeth: 30}";
            drive(&format!("belt: {belt}, power: 2, {pulleys}, {hours}"))["computed"].clone()
        };
        assert_eq!(computed("hours_per_year: 8700"), computed("hours_per_day: 24"));
        assert_ne!(computed("hours_per_year: 500"), computed("hours_per_day: 24"));
    }
}

#[test]
fn the_hours_of_a_year_are_enough_for_the_energy() {
    let report = audit("belt: B68\npower: 10 hp\nhours_per_year: 5000");
    // 7.457 kW × 5000 h × 5.00 %
    assert_near(&report["drives"][0]["energy"]["loss_kwh"], 1864.0, 3.0);
    assert_near(&report["energy"]["loss_kwh"], 1864.0, 3.0);
}

#[test]
fn a_power_beyond_any_belt_drives_is_invalid() {
    for power in ["power: 44197 hp", "power: 15000", "absorbed_power: 38000 PS"] {
        let drive = drive(&format!("belt: A40, {power}"));
        assert_has(text(&finding(&drive, "invalid-spec")["help"]), "no motor on a belt drive");
    }
    assert_eq!(drive("belt: 12-8V4000, power: 1500 hp")["verdict"], "incomplete");
}
