//! Drives that must not pass, however their figures flatter them. All are made up.

use crate::support::*;

/// B belts with room to spare.
const V_BELTS: &str = "belt: 4-B75, service_factor: 1.2, power: 5.5, \
    driver: {diameter: 150, speed: 1450}, driven: {diameter: 300}";
/// It allows 1800 N, and runs at 4 m/s.
const TOOTHED: &str = "belt: 500S8M8000, hours_per_day: 4, \
    driver: {teeth: 30, speed: 1000}, driven: {teeth: 30}";

#[test]
fn the_larger_of_the_stated_factor_and_the_tables_is_used_for_every_kind() {
    let toothed = |factor: f64| drive(&format!("{TOOTHED}, power: 4, service_factor: {factor}"));
    // 1000 N and a little for the belt's own mass, times the factor.
    assert_eq!(toothed(1.7)["verdict"], "pass");
    assert_eq!(outcome(&toothed(1.8), "belt-width"), "found");
    assert_eq!(outcome(&toothed(0.8), "service-factor"), "found");
    assert_eq!(toothed(0.8)["computed"]["service_factor"], 1);
    let ribbed =
        drive("belt: 6PK1500, machine: crusher, prime_mover: normal-torque, service_factor: 1");
    assert_eq!(finding(&ribbed, "service-factor")["limit"], 1.5);
}

#[test]
fn a_stated_rating_is_held_against_the_most_that_any_table_allows() {
    let rated = |belt: &str, rating: f64, diameter: u32, speed: u32| {
        let drive = drive(&format!(
            "belt: {{designation: {belt}, rated_power: {rating}}}, \
             driver: {{pitch_diameter: {diameter}, speed: {speed}}}, driven: {{pitch_diameter: 200}}"
        ));
        outcome(&drive, "capacity-estimate")
    };
    for (belt, believable, flattering, diameter, speed) in [
        ("B75", 3.0, 30.0, 150, 1450),
        ("SPZ1250", 2.0, 20.0, 100, 1450),
        ("4L500", 0.5, 9.0, 90, 1450),
        ("6PK1500", 0.5, 9.0, 100, 1450),
        ("7M1000", 0.3, 3.0, 70, 300),
    ] {
        assert_eq!(rated(belt, believable, diameter, speed), "passed", "{belt}");
        assert_eq!(rated(belt, flattering, diameter, speed), "found", "{belt}");
    }
    // S14M allows 9480 N on 200 mm, which is the most for its width: 25 mm × 47.4 × 1.3 = 1540 N.
    let allowed = |tension: u32| {
        let belt = format!("belt: {{designation: 25T10-890SW-J, allowable_tension: {tension}}}");
        outcome(&drive(&belt), "capacity-estimate")
    };
    assert_eq!([allowed(1540), allowed(1545)], ["passed", "found"]);
}

#[test]
fn off_a_tables_edge_a_bound_fails_what_is_sure_to_fail() {
    let load = |belt: &str, diameter: u32, speed: u32, power: f64| {
        let drive = drive(&format!(
            "belt: {belt}, power: {power}, service_factor: 1.25, driver: {{pitch_diameter: \
             {diameter}, speed: {speed}}}, driven: {{pitch_diameter: {diameter}}}"
        ));
        (outcome(&drive, "power-capacity"), outcome(&drive, "rating-range"))
    };
    let (doubtful, overloaded) = (("unchecked", "found"), ("found", "unchecked"));
    // 5M carries 0.22 kW on 50 mm at 500 rpm.
    assert_eq!(load("5M1000", 50, 300, 0.15), doubtful);
    assert_eq!(load("5M1000", 50, 300, 0.25), overloaded);
    // Past the last column, past the last row, and past a formula's top speed.
    for (belt, diameter, speed, may_carry) in
        [("5M1000", 100, 1000, 1.2), ("VC6x500", 30, 12000, 0.05), ("A100", 300, 2900, 5.0)]
    {
        assert_eq!(load(belt, diameter, speed, may_carry), doubtful, "{belt}");
        assert_eq!(load(belt, diameter, speed, may_carry * 30.0), overloaded, "{belt}");
    }
}

#[test]
fn poles_give_a_loaded_speed_and_a_pass_must_hold_with_more_slip() {
    let with = |motor: &str, power: f64| {
        drive(&format!(
            "belt: 3-7MS1000, service_factor: 1.2, power: {power}, \
             driver: {{pitch_diameter: 90, {motor}}}, driven: {{pitch_diameter: 180, speed: 700}}"
        ))
    };
    let light = with("poles: 4, frequency: 50", 1.0);
    assert_eq!(light["computed"]["small_pulley_speed"], 1450);
    assert_eq!(light["verdict"], "pass");
    let just_carried = 0.995 * 3.0 / number(&light["computed"]["belts_required"]);
    assert_eq!(outcome(&with("speed: 1450", just_carried), "power-capacity"), "passed");
    let borderline = with("poles: 4, frequency: 50", just_carried);
    assert_has(why_unchecked(&borderline, "power-capacity"), "`driver.speed`");
}

#[test]
fn an_inside_idler_that_takes_up_length_costs_wrap() {
    let with = |belt: &str, side: &str| {
        let idler = format!("idlers: [{{diameter: 60, side: {side}, near: large, span: slack}}]");
        drive(&format!("{}, {idler}", EXAMPLE.replace("5MS1320", belt)))
    };
    assert_eq!(outcome(&with("5MS1320", "inside"), "power-capacity"), "passed");
    // Two legs of 538.5 mm over a span of 547 mm turn the belt by 59.5°, and leave 114° of wrap.
    let long = with("5MS1850", "inside");
    assert_has(why_unchecked(&long, "power-capacity"), "idler");
    assert_near(&long["computed"]["belts_required_worst"], 7.7 / 1.22 / 0.80, 0.15);
}

#[test]
fn an_initial_tension_is_held_against_the_one_that_the_load_needs() {
    // 0.9 × (715.6 + 150.0 + 2 × 20.8) / 2 / 7 = 58.3 N.
    let with = |tension: f64| drive(&format!("{EXAMPLE}, tension: {{initial_tension: {tension}}}"));
    let outcomes = [50.0, 58.0, 66.0].map(|tension| outcome(&with(tension), "tension-setting"));
    assert_eq!(outcomes, ["found", "passed", "found"]);
    let slack = drive(&format!("{V_BELTS}, tension: {{initial_tension: 9}}"));
    assert_has(text(&finding(&slack, "tension-setting")["message"]), "too slack");
}

#[test]
fn a_meters_reading_is_judged_at_its_own_deflection() {
    // The manual's 8V3150: 58.5 N at A = 0.3, which is 11.3 mm.
    let with = |tension: &str| {
        drive(&format!(
            "belt: {{designation: 9-8V3150, rated_power: 70}}, power: 462, service_factor: 1.2, \
             driver: {{diameter: 450, speed: 1160}}, driven: {{diameter: 1500}}, \
             tension: {{state: new, {tension}}}"
        ))
    };
    let read = with("deflection_force: 58.5, deflection: 11.3");
    assert_eq!(
        ["min-deflection-load", "tension-setting"].map(|rule| outcome(&read, rule)),
        ["passed"; 2]
    );
    // As it stands the force is far too low, so a possible excuse leaves a warning.
    let in_doubt = with("deflection_force: 58.5");
    assert_eq!(in_doubt["verdict"], "warn");
    assert_has(text(&finding(&in_doubt, "min-deflection-load")["help"]), "`tension.deflection`");
    assert_eq!(with("deflection_force: 58.5, deflection: 37.65")["verdict"], "fail");
    assert_eq!(with("deflection_force: 5")["verdict"], "fail");
}

#[test]
fn temperature_is_a_warning_where_makers_differ_and_an_error_where_none_allows_it() {
    for (belt, [sound, doubtful, harmful]) in [
        ("B75", [60, 70, 71]),
        ("B75", [-30, -55, -56]),
        ("XPB2000", [60, 90, 91]),
        ("6PK1500", [80, 120, 121]),
        ("500S8M8000", [-20, -30, -31]),
        ("25T10-890SW-J", [70, 80, 81]),
        ("HTD 960-8M-20", [70, 100, 101]),
    ] {
        let at =
            |degrees: i32| drive(&format!("belt: {belt}, environment: {{temperature: {degrees}}}"));
        assert_eq!(outcome(&at(sound), "temperature"), "passed", "{belt}");
        assert_eq!(finding(&at(doubtful), "temperature")["severity"], "warning", "{belt}");
        assert_eq!(finding(&at(harmful), "temperature")["severity"], "error", "{belt}");
    }
    let flat = drive("belt: flat 50x2000, environment: {temperature: 300}");
    assert_has(why_unchecked(&flat, "temperature"), "no figure");
}

#[test]
fn travel_counts_from_where_the_belt_sits() {
    // The belt sits at 547.8 mm, and takes 14 mm inwards and 19 mm outwards from there.
    let slide = |center: f64, inward: f64, outward: f64| {
        let spec = EXAMPLE.replace("547.8", &center.to_string());
        let travel = format!("adjustment: {{inward: {inward}, outward: {outward}}}");
        outcome(&drive(&format!("{spec}, {travel}")), "adjustment-range")
    };
    assert_eq!([slide(540.0, 14.0, 26.0), slide(540.0, 7.0, 27.0)], ["found", "passed"]);
    assert_eq!([slide(555.0, 21.0, 19.0), slide(555.0, 22.0, 12.0)], ["found", "passed"]);
    // (8000 − 240) / 2 = 3880 mm.
    let toothed = drive(&format!("{TOOTHED}, center_distance: 3850, adjustment: {{outward: 20}}"));
    assert_near(&finding(&toothed, "adjustment-range")["limit"], 30.0, 0.1);
}

#[test]
fn a_conveyor_cannot_rise_further_than_its_belt_reaches() {
    let rising =
        |lift: &str| drive(&format!("{TOOTHED}, conveyor: {{load_per_meter: 1, lift: {lift}}}"));
    assert_eq!(outcome(&rising("3.8 m"), "pulley-clearance"), "passed");
    assert_eq!(outcome(&rising("-4 m"), "pulley-clearance"), "found");
}

#[test]
fn a_bancollan_belts_idler_is_grooved_and_a_toothed_belts_is_no_smaller_than_a_pulley() {
    let on = |surface: &str| {
        let idler = format!("{{side: outside, span: slack, near: small, surface: {surface}}}");
        outcome(&drive(&format!("belt: VC6x400, idlers: [{idler}]")), "idler-placement")
    };
    assert_eq!([on("grooved"), on("flat")], ["passed", "found"]);
    // 22 teeth of 8 mm are 56.02 mm across.
    let of = |size: f64| {
        outcome(&drive(&format!("{TOOTHED}, idlers: [{{diameter: {size}}}]")), "idler-diameter")
    };
    assert_eq!([of(56.1), of(55.9)], ["passed", "found"]);
}

#[test]
fn an_open_end_belt_cannot_do_an_endless_duty() {
    let doing = |belt: &str, duty: &str| {
        outcome(&drive(&format!("belt: {belt}, duty: {duty}")), "belt-availability")
    };
    for belt in ["H150 20m", "25T10-890SW-C"] {
        assert_eq!(
            [doing(belt, "convey"), doing(belt, "reciprocate")],
            ["found", "passed"],
            "{belt}"
        );
    }
}

#[test]
fn a_width_that_is_printed_but_not_rated_is_standard_and_takes_the_narrower_row() {
    let wide = drive("belt: 2800S14M9800");
    assert_eq!(outcome(&wide, "standard-width"), "passed");
    assert_eq!(wide["computed"]["allowable_tension"], 9480);
}

#[test]
fn a_figure_that_is_wrong_at_any_size_is_found_though_something_is_not_stated() {
    let driver = "driver: {diameter: 160, speed: 1450}";
    let pulleys = format!("{driver}, driven: {{diameter: 320}}");
    let teeth = "driver: {teeth: 30, speed: 500}, driven: {teeth: 30}";
    let crawling = "driver: {diameter: 70, speed: 20}, driven: {diameter: 90}";
    for (spec, rule) in [
        (format!("belt: SPA1600, {driver}, idlers: [{{diameter: 20}}]"), "idler-diameter"),
        (format!("belt: B75, {driver}, tension: {{deflection_force: 2}}"), "min-deflection-load"),
        (
            format!("belt: {{designation: 5VK1000, rated_power: 300}}, {pulleys}"),
            "capacity-estimate",
        ),
        (format!("belt: 5VK1000, power: 400, {pulleys}"), "capacity-estimate"),
        (format!("belt: 25T10-890SW-J, power: 90, {teeth}"), "capacity-estimate"),
        (
            format!("belt: {{designation: 7M1000, rated_power: 0.5}}, {crawling}"),
            "capacity-estimate",
        ),
        ("belt: 6PK1500, prime_mover: high-torque, service_factor: 1".into(), "service-factor"),
        ("belt: B75, driver: {diameter: 160, bore: 160}".into(), "invalid-spec"),
        (
            format!(
                "belt: B75, {pulleys}, center_distance: 700, adjustment: {{inward: 40}}, idlers: [{{role: tensioner}}]"
            ),
            "adjustment-range",
        ),
    ] {
        assert_eq!(outcome(&drive(&spec), rule), "found", "{spec}");
    }
}

#[test]
fn a_catalog_in_the_wrong_unit_is_doubted() {
    let folder = Folder::with("a.yaml", format!("{{{V_BELTS}}}"));
    let with = |unit: &str| {
        let ratings = format!("{{unit: {unit}, diameters: [150], rows: {{1450: [3600]}}}}");
        folder.write(
            "own/b.yaml",
            format!(
                "{{name: Own, sections: [{{name: B, family: classical, ratings: {ratings}}}]}}"
            ),
        );
        outcome(&folder.json("check a.yaml --catalog own")["drives"][0], "capacity-estimate")
    };
    assert_eq!(["W", "kW"].map(with), ["passed", "found"]);
}
