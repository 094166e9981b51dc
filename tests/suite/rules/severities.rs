//! A pass is earned: no bad figure is explained away, and a finding is as grave as its harm. All the drives are made up.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::support::*;

const FAN: &str = "machine: fan, hours_per_day: 8, prime_mover: normal-torque";

/// The severity of the drive's finding of this rule, or else what became of the rule.
fn graded(spec: &str, rule: &str) -> String {
    let drive = drive(spec);
    match outcome(&drive, rule) {
        "found" => text(&finding(&drive, rule)["severity"]).into(),
        other => other.into(),
    }
}

#[track_caller]
fn assert_grades(rule: &str, spec: &str, cases: &[(&str, &str)]) {
    for (value, expected) in cases {
        assert_eq!(graded(&spec.replace('$', value), rule), *expected, "{spec} with {value}");
    }
}

#[test]
fn a_belt_that_cannot_reach_is_an_error_and_one_that_the_tape_may_explain_is_a_warning() {
    // On equal pulleys of 200 mm, SPB2000 gives (2000 − 628) / 2 = 686 mm. 2 % and 8 % are of the stated distance.
    let v_belt =
        "belt: SPB2000, driver: {diameter: 200}, driven: {diameter: 200}, center_distance: $";
    assert_grades(
        "belt-length",
        v_belt,
        &[("699", "passed"), ("745", "warning"), ("747", "error"), ("634", "error")],
    );
    // On equal pulleys of 30 teeth, 120 teeth of belt give 360 mm.
    let timing = "belt: 960-8M-20, driver: {teeth: 30}, driven: {teeth: 30}, center_distance: $";
    assert_grades(
        "belt-length",
        timing,
        &[("361", "passed"), ("367", "warning"), ("368", "error")],
    );
}

#[test]
fn an_idler_explains_only_the_slack_that_it_could_take_up() {
    // The pulleys need 960 mm. An idler on the back stops at the other span, 76 mm away, having taken up
    // 76 + √(360² + 76²) − 360 + 40π = 210 mm.
    let drive = "belt: $-8M-20, driver: {teeth: 30}, driven: {teeth: 30}, center_distance: 360, \
                 idlers: [{diameter: 80, side: outside}]";
    assert_grades(
        "belt-length",
        drive,
        &[("992", "passed"), ("1168", "warning"), ("1176", "error")],
    );
}

#[test]
fn an_idler_that_may_be_a_tensioner_leaves_a_warning_for_too_little_travel() {
    let drive = "belt: B75, adjustment: {inward: 1, outward: 1}, idlers: [{diameter: 200$}]";
    assert_grades("adjustment-range", drive, &[("", "warning"), (", role: tensioner", "passed")]);
}

#[test]
fn a_belt_must_carry_half_its_motors_rating() {
    // A stated rating of 3 kW on equal pulleys is what the belt carries.
    let spec = format!(
        "belt: {{designation: B60, rated_power: 3}}, power: $, absorbed_power: 1, {FAN}, \
         driver: {{diameter: 180, speed: 1450}}, driven: {{diameter: 180}}"
    );
    assert_grades("starting-load", &spec, &[("6", "passed"), ("6.1", "warning")]);
    let overloaded = spec.replace("absorbed_power: 1,", "absorbed_power: 4,");
    assert_grades("starting-load", &overloaded, &[("45", "warning")]);
    let options = drive(&spec.replace('$', "15"))["recommendations"].take();
    assert_eq!(options[0]["changes"][0], "Belt: B60 → 3-B60");
}

#[test]
fn a_sudden_stop_loses_no_more_speed_than_a_reversal() {
    let spec = "belt: 500S8M8240, power: 1, driver: {teeth: 30, speed: 500, poles: 12}, driven: {teeth: 30}, \
                sudden_stop: {gd2: 0.5, speed_change: $, time: 0.2}";
    assert_grades("motor-speed", spec, &[("1000", "passed"), ("1010", "warning")]);
}

#[test]
fn a_force_is_judged_by_statics_where_no_table_gives_one() {
    // 15 kW at 13.9 m/s pulls 1083 N, so four belts need over 135 N each. At the usual deflection, that takes 8.7 N.
    let pulleys = "driver: {pitch_diameter: 180, speed: 1470}, driven: {pitch_diameter: 355}";
    let wedge =
        format!("belt: 4-SPB2500, power: 15, {FAN}, {pulleys}, tension: {{deflection_force: $}}");
    assert_grades(
        "tension-setting",
        &wedge,
        &[("5", "warning"), ("60", "unchecked"), ("400", "warning")],
    );
    // 1.5 kW at 5.8 m/s pulls 259 N. A third of that takes 5.5 N.
    let timing = "belt: 960-8M-30, power: 1.5, driver: {teeth: 30, speed: 1450}, driven: {teeth: 60}, tension: {deflection_force: $}";
    assert_grades("tension-setting", timing, &[("5", "warning"), ("6", "unchecked")]);
    // A rating of 3 kW pulls 517 N at that speed.
    let rated = timing
        .replace("960-8M-30", "{designation: 960-8M-30, rated_power: 3}")
        .replace("deflection_force", "initial_tension");
    assert_grades("tension-setting", &rated, &[("1500", "unchecked"), ("1600", "warning")]);
}

#[test]
fn a_motors_speed_is_held_against_its_poles_and_its_mains() {
    assert_grades(
        "motor-speed",
        "belt: B60, driver: {$}",
        &[
            ("speed: 1500, poles: 4, frequency: 50", "passed"),
            ("speed: 1275, poles: 4, frequency: 50", "passed"),
            ("speed: 1270, poles: 4, frequency: 50", "warning"),
            ("speed: 1750, poles: 4", "passed"),
            ("speed: 1750, poles: 6", "warning"),
            ("speed: 1750, frequency: 50", "warning"),
            ("speed: 1750, frequency: 60", "passed"),
        ],
    );
    let on_inverter = "belt: B60, driver: {speed: 1750, poles: 4, frequency: 50}, variable_speed: {max_frequency: 60}";
    assert_eq!(graded(on_inverter, "motor-speed"), "passed");
    assert_eq!(graded(&on_inverter.replace("60}", "40}"), "motor-speed"), "warning");
}

#[test]
fn a_rim_is_as_grave_as_what_is_known_of_it() {
    // At 2950 rpm a rim of 230 mm runs at 35.5 m/s, and one of 290 mm at 44.8 m/s.
    assert_grades(
        "rim-speed",
        "belt: SPB3150, driver: {speed: 2950, $}, driven: {diameter: 400, material: steel}",
        &[
            ("outside_diameter: 230", "warning"),
            ("outside_diameter: 230, material: GG25", "error"),
            ("part: 3/SPB224", "error"),
            ("outside_diameter: 290", "error"),
            ("outside_diameter: 290, material: ductile iron", "unchecked"),
            ("part: 3/SPB280, material: GGG40", "unchecked"),
        ],
    );
    // 80 teeth of 8 mm, and a pulley of 204 mm, run at 37 m/s at 3500 rpm.
    assert_grades(
        "rim-speed",
        "belt: $",
        &[
            ("1600-8M-30, driver: {teeth: 80, speed: 3500}, driven: {teeth: 80}", "warning"),
            ("1600-8M-30, driver: {part: P80-8M-30, speed: 3500}, driven: {teeth: 80}", "error"),
            (
                "6PK1500, driver: {diameter: 204, speed: 3500, material: 鋳鉄}, driven: {diameter: 204}",
                "error",
            ),
        ],
    );
}

#[test]
fn no_belt_is_without_a_top_speed_or_a_smallest_pulley() {
    for belt in [
        "VC6x400", "2L200", "3L300", "4L350", "5L500", "A60", "SPB2000", "6PK1500", "6PM2286",
        "5M690",
    ] {
        let steel = "material: steel";
        let fast = format!("belt: {belt}, driver: {{diameter: 200, speed: 6000, {steel}}}");
        assert_eq!(graded(&fast, "belt-speed"), "error", "{belt}");
        let tiny = format!("belt: {belt}, driver: {{diameter: 10}}");
        assert_eq!(graded(&tiny, "min-pulley-diameter"), "error", "{belt}");
    }
    for belt in ["250S8M960", "14MGT-2800-37", "5MGT-500-15", "32 T20/2000", "500S25M10000"] {
        let on =
            |pulley: &str| format!("belt: {belt}, driver: {{{pulley}}}, driven: {{teeth: 80}}");
        assert_eq!(graded(&on("teeth: 80, speed: 13000"), "belt-speed"), "error", "{belt}");
        assert_eq!(graded(&on("teeth: 9, speed: 100"), "min-pulley-teeth"), "error", "{belt}");
    }
}

#[test]
fn a_makers_advice_is_a_warning() {
    // The 14M table starts at 28 teeth, and Bando USA advises 38 up to 1750 rpm.
    let htd = "belt: 2100-14M-55, driver: {teeth: $, speed: 1450}, driven: {teeth: 64}";
    assert_grades("min-pulley-teeth", htd, &[("27", "error"), ("28", "warning"), ("38", "passed")]);
    let light = "belt: 4L350, driver: {diameter: $ in}, driven: {diameter: 6 in}";
    assert_grades(
        "min-pulley-diameter",
        light,
        &[("1.2", "error"), ("2.2", "warning"), ("2.5", "passed")],
    );
}

#[test]
fn what_cannot_be_assembled_is_an_error_and_an_empty_groove_is_a_note() {
    assert_grades(
        "pulley-part",
        "belt: $",
        &[
            ("960-8M-50, driver: {part: P30-8M-20}", "error"),
            ("2/B60, driver: {part: 2VP65}", "error"),
            ("2-B60, driver: {part: 2VP65}", "passed"),
        ],
    );
    let spec = format!(
        "belt: 2-B60, power: 1, {FAN}, driver: {{part: 3B64, speed: 1750}}, driven: {{part: 3B94}}"
    );
    assert_eq!(graded(&spec, "groove-count"), "note");
    assert_eq!(drive(&spec)["verdict"], "pass");
}

#[test]
fn the_worst_drive_is_the_dangerous_one_and_then_the_most_overloaded() {
    let on = |id: &str, power: u32, more: &str| {
        format!(
            "- {{id: {id}, belt: SPB3150, power: {power}, {FAN}, driven: {{diameter: 400}}, driver: {more}}}\n"
        )
    };
    let fleet = [
        on(
            "crooked",
            1,
            "{diameter: 200, speed: 1450, grooves: 1}, alignment: 3°, environment: {temperature: 200}",
        ),
        on("over", 30, "{diameter: 200, speed: 1450}"),
        on("far-over", 90, "{diameter: 100, speed: 1450}"),
        on("bursting", 1, "{diameter: 300, speed: 2950}"),
    ];
    let folder = Folder::with("f.yaml", fleet.concat());
    folder.run("check f.yaml --no-recommend -o audit.xlsx").exits(1);
    let shown = sheet(&folder.path("audit.xlsx"), "Drives").concat();
    let places = ["bursting", "far-over", "over", "crooked"]
        .map(|id| shown.iter().position(|it| it == id).unwrap());
    assert!(places.is_sorted(), "{shown:?}");
}

/// Whatever else is wrong with it, and is waived.
#[test]
fn a_gross_overload_fails_whatever_stops_the_load_check() {
    let others = [
        "min-pulley-diameter",
        "min-pulley-teeth",
        "belt-speed",
        "rim-speed",
        "contact-angle",
        "pulley-clearance",
        "belt-length",
    ];
    let waivers: Vec<Value> =
        others.iter().map(|rule| json!({"rule": rule, "reason": "known"})).collect();
    let mut rng = Rng::with_seed(28);
    let spec = |id: usize| {
        let belts = ["B60", "SPA1600", "5M690", "4L350", "960-8M-20", "510H100", "25 T10/1010"];
        let belt = rng.choice(belts).unwrap();
        let size = if belt.len() > 6 && belt != "SPA1600" { "teeth" } else { "diameter" };
        json!({"id": id, "belt": belt, "power": 5000, "machine": "fan", "waivers": waivers,
            "driver": {size: rng.u32(8..120), "speed": rng.u32(50..6000)},
            "driven": {size: rng.u32(20..400)},
            "center_distance": rng.bool().then(|| rng.u32(30..900))})
    };
    for drive in check_specs(&(0..cases(500)).map(spec).collect::<Vec<Value>>()) {
        let is_found =
            ["power-capacity", "belt-width"].iter().any(|rule| outcome(&drive, rule) == "found");
        assert!(
            is_found || drive["verdict"] == "invalid",
            "{} {}\n{}",
            drive["belt"],
            drive["computed"],
            drive["unchecked"]
        );
    }
}

#[test]
fn a_load_that_no_length_speed_or_pulley_could_carry_fails_without_them() {
    let pulleys = "driven: {pitch_diameter: 200}, driver: {pitch_diameter: 100";
    for rest in [
        "belt: 1-SPZ1400, PULLEYS}",
        "belt: {section: SPZ, count: 1}, PULLEYS, speed: 1450}",
        "belt: 1-SPZ1400, driver: {speed: 1450}",
    ] {
        let with =
            |power: u32| drive(&format!("power: {power}, {}", rest.replace("PULLEYS", pulleys)));
        assert_eq!(outcome(&with(90), "power-capacity"), "found", "{rest}");
        assert_eq!(outcome(&with(2), "power-capacity"), "unchecked", "{rest}");
    }
}

#[test]
fn listed_machines_may_not_take_more_than_their_motor_gives() {
    let with = |power: u32| {
        drive(&format!(
            "belt: 5-SPA1800, power: {power}, pulleys: [
                {{role: driver, x: 0, y: 0, pitch_diameter: 160, speed: 1450}},
                {{role: driven, x: 617, y: 0, pitch_diameter: 200, power: 7}}]"
        ))
    };
    assert_eq!([3, 11].map(|power| outcome(&with(power), "absorbed-power")), ["found", "passed"]);
}

#[test]
fn a_groove_of_another_section_is_found_by_its_stated_size() {
    let with = |belt: &str, groove: &str, rule: &str| {
        graded(&format!("belt: {belt}, driver: {{{groove}}}, driven: {{{groove}}}"), rule)
    };
    assert_eq!(with("SPB2800", "groove_width: 9.7", "groove-size"), "error");
    assert_eq!(with("SPB2800", "groove_width: 22", "groove-size"), "error");
    assert_eq!(with("3-SPB2800", "groove_pitch: 12", "groove-size"), "error");
    assert_eq!(with("3-XPB2800", "groove_width: 18.9, groove_pitch: 23", "groove-size"), "passed");
    assert_eq!(with("10PK1600", "groove_pitch: 2.34", "groove-size"), "error");
    assert_eq!(with("10PK1600", "groove_pitch: 3.56", "groove-size"), "passed");
    assert_eq!(with("A60", "groove_width: 16.3", "groove-size"), "passed");
    assert_eq!(with("SPB2800", "groove_angle: 60", "groove-angle"), "warning");
    assert_eq!(with("5V800", "groove_angle: 42", "groove-angle"), "passed");
    let on_wrong_pulley = drive(
        "belt: 3-SPB2800, power: 15, service_factor: 1.3, driven: {pitch_diameter: 400},
        driver: {pitch_diameter: 200, speed: 1470, groove_width: 9.7}",
    );
    assert!(on_wrong_pulley["recommendations"][0]["spec"]["driver"]["part"].is_string());
}

#[test]
fn a_set_or_a_motor_whose_figures_disagree_gets_a_warning() {
    // 0.6 % of 2800 mm is 16.8 mm.
    let set = |spread: u32| {
        format!("belt: {{designation: 3-SPB2800, matched_set: yes, length_spread: {spread}}}")
    };
    assert_eq!([16, 17].map(|spread| graded(&set(spread), "matched-set")), ["passed", "warning"]);
    for (rest, grade) in [
        ("variable_speed: {max_speed: 1500, max_frequency: 90}", "warning"),
        ("variable_speed: {max_speed: 2600, max_frequency: 90}", "passed"),
        ("starting: engine", "warning"),
    ] {
        let spec = format!("belt: B60, driver: {{speed: 1450, poles: 4}}, {rest}");
        assert_eq!(graded(&spec, "motor-speed"), grade, "{rest}");
    }
}

#[test]
fn a_toothed_belts_tension_is_found_where_it_is_far_out() {
    // 4 kW at 36 × 8 mm × 1460 rpm = 7.0 m/s is a pull of 571 N, and a third of that is 190 N.
    for (tension, grade) in [
        ("initial_tension: 180", "warning"),
        ("initial_tension: 320", "unchecked"),
        ("initial_tension: 50000", "warning"),
        ("frequency: 3", "warning"),
        ("frequency: 55", "unchecked"),
        // At 0.174 kg/m on a span of 378 mm, 57 Hz is 323 N.
        ("initial_tension: 320, frequency: 57", "unchecked"),
        ("initial_tension: 320, frequency: 114", "warning"),
    ] {
        let spec = format!(
            "belt: 1200-8M-30, power: 4, driver: {{teeth: 36, speed: 1460}}, driven: {{teeth: 72}}, tension: {{{tension}}}"
        );
        assert_eq!(graded(&spec, "tension-setting"), grade, "{tension}");
    }
}

#[test]
fn a_load_far_beyond_any_estimate_is_an_error_unless_a_rating_is_stated() {
    let pulleys = "driver: {pitch_diameter: 100, speed: 1450}, driven: {pitch_diameter: 200}";
    for (belt, power, grade) in
        [("{designation: 1-SPZ1400, rated_power: 60}", 45, "warning"), ("4PJ1400", 45, "error")]
    {
        let spec = format!("belt: {belt}, power: {power}, {pulleys}");
        assert_eq!(graded(&spec, "capacity-estimate"), grade, "{spec}");
    }
}

#[test]
fn a_waived_overload_does_not_pass_beside_a_column_that_was_not_understood() {
    let table = "Tag,Belt,Ko,Motor kW,Motor RPM,Motor pulley,Fan pulley,Waiver rule,Waiver reason,Zork (rpm)
        F-1,1-SPA1800,1.2,15,1450,140,280,power-capacity,known,
        F-2,1-SPA1800,1.2,15,1450,140,280,power-capacity,known,55";
    assert_eq!(each(&audit_named("a.csv", table)["drives"], "verdict"), ["pass", "incomplete"]);
}

#[test]
fn a_shallow_groove_and_an_iron_rim_are_errors_however_they_are_written() {
    // An SPB belt is 16.3 mm wide, and 0.55 of that is 9 mm.
    let groove = "belt: SPB2500, driver: {diameter: 200, groove_width: 16.3, groove_depth: $}";
    assert_grades("groove-size", groove, &[("8", "error"), ("17.5", "unchecked")]);
    // 400 mm at 1800 rpm is 37.7 m/s.
    let rim = "belt: flat 50x3000, driver: {diameter: 400, speed: 1800, material: $}, driven: {diameter: 400, material: steel}";
    assert_grades(
        "rim-speed",
        rim,
        &[
            ("C.I.", "error"),
            ("FC250", "error"),
            ("special", "warning"),
            ("HT250", "error"),
            ("GG25 with steel bush", "error"),
            ("cast iron or steel", "warning"),
            ("ductile iron", "unchecked"),
        ],
    );
}

#[test]
fn a_runout_of_over_a_hundredth_of_the_diameter_is_a_warning_with_any_belt() {
    let spec = "belt: SPB2500, driver: {outside_diameter: 300, radial_runout: $}";
    assert_grades("pulley-runout", spec, &[("3", "unchecked"), ("3.1", "warning")]);
}
