//! Drives that list their pulleys: the path, the rules at each pulley, the adjuster and the forces.

use std::f64::consts::PI;

use serde_json::Value;

use crate::support::*;

/// Three pulleys of 100 mm on a triangle with sides of 400, 500 and 300 mm.
const TRIANGLE: &str = "pulleys: [
    {role: driver, x: 0, y: 0, pitch_diameter: 100, speed: 1910},
    {role: driven, x: 400, y: 0, pitch_diameter: 100, power: 1},
    {role: driven, x: 0, y: 300, pitch_diameter: 100, power: 2}]";
/// At 10 m/s each kilowatt pulls 100 N. Each belt is rated at 1 kW, so that only Kθ is looked up.
const RATED: &str = "belt: {section: A, count: 5, rated_power: 1}, service_factor: 1";

/// Two pulleys of 100 mm that are 800 mm apart, with an idler of 100 mm between them on the slack span.
fn with_idler(belt: &str, idler: &str) -> Value {
    drive(&format!(
        "belt: {belt}, power: 0.2, service_factor: 1.2, pulleys: [
            {{role: driver, x: 0, y: 0, pitch_diameter: 100, speed: 1450}},
            {{role: idler, pitch_diameter: 100, {idler}}},
            {{role: driven, x: 800, y: 0, pitch_diameter: 100}}]"
    ))
}

fn figures(drive: &Value, list: &str, key: &str) -> Vec<Value> {
    items(&drive["computed"][list]).iter().map(|item| item[key].clone()).collect()
}

#[track_caller]
fn assert_each(actual: &[Value], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    actual
        .iter()
        .zip(expected)
        .for_each(|(actual, expected)| assert_near(actual, *expected, tolerance));
}

fn fields_found<'a>(drive: &'a Value, rule: &str) -> Vec<&'a str> {
    let found = items(&drive["findings"]).iter().filter(|finding| finding["rule"] == rule);
    found.map(|finding| text(&finding["field"])).collect()
}

#[test]
fn the_triangle_has_its_length_its_wraps_and_its_spans() {
    let triangle = drive(&format!("{RATED}, {TRIANGLE}"));
    assert_near(&triangle["computed"]["belt_length"], 1200.0 + 100.0 * PI, 1e-4);
    assert_each(&figures(&triangle, "pulleys", "contact_angle"), &[90.0, 143.13, 126.87], 0.005);
    assert_each(&figures(&triangle, "pulleys", "speed"), &[1910.0; 3], 1e-6);
    assert_each(&figures(&triangle, "spans", "length"), &[400.0, 500.0, 300.0], 1e-6);
    assert_eq!(figures(&triangle, "spans", "measure"), [false, true, false]);
    assert_eq!(figures(&triangle, "spans", "span"), ["slack", "tight", "tight"]);
    assert_eq!(triangle["verdict"], "pass");
    assert_has(&triangle["assumptions"].to_string(), "a reversed list");
}

#[test]
fn each_pulley_is_rated_with_its_own_power_and_wrap_and_the_worst_governs() {
    // 2·cos(θ/2) is 1.4142, 0.6325 and 0.8944, for which Kθ is 0.6929, 0.9035 and 0.8511.
    let triangle = drive(&format!("{RATED}, {TRIANGLE}"));
    let loads = [3.0 / 0.6929, 1.0 / 0.9035, 2.0 / 0.8511].map(|belts| belts / 5.0);
    assert_each(&figures(&triangle, "pulleys", "load"), &loads, 1e-3);
    assert_near(&triangle["computed"]["belts_required"], 4.33, 0.005);
    assert_near(&triangle["computed"]["design_power"], 3.0, 1e-9);

    let short = drive(&format!("{}, {TRIANGLE}", RATED.replace("count: 5", "count: 2")));
    assert_eq!(fields_found(&short, "power-capacity"), ["belt.count"]);
    assert_has(text(&finding(&short, "power-capacity")["message"]), "at pulley 1,");
}

#[test]
fn the_pulley_that_needs_the_most_tension_sets_every_span() {
    // The driver pulls 300 N and needs (1.25 − 0.6929)/0.6929 of that, 241.2 N, in its slack span.
    // Five belts of 0.12 kg/m add 60 N, and the two loads then add 100 and 200 N.
    let triangle = drive(&format!("{RATED}, {TRIANGLE}"));
    let spans = [301.2, 401.2, 601.2];
    assert_each(&figures(&triangle, "spans", "running_tension"), &spans.map(|set| set / 5.0), 0.02);
    assert_near(&triangle["computed"]["initial_tension"], 0.9 * (301.2 + 601.2) / 10.0, 0.02);
    // The driver's spans are at right angles.
    let driver = &triangle["computed"]["pulleys"][0];
    assert_near(&driver["shaft_load_running"], f64::hypot(301.2, 601.2), 0.1);
    let at_rest = number(&triangle["computed"]["spans"][0]["tension"]);
    assert_near(&driver["shaft_load"], 5.0 * at_rest * 2f64.sqrt(), 1e-3);
    let frequencies = [0.4, 0.5, 0.3].map(|metres| (at_rest / 0.12).sqrt() / (2.0 * metres));
    assert_each(&figures(&triangle, "spans", "frequency"), &frequencies, 1e-3);
}

#[test]
fn a_driven_pulley_on_the_slack_span_can_set_the_tension() {
    // With the driver at the sharpest corner, the pulley of 90° needs 0.804 × 290 = 233.2 N, and the driver 115 N.
    let listed = |order: [&str; 3]| {
        let pulleys = order.map(|pulley| format!("{{pitch_diameter: 100, {pulley}}}")).join(", ");
        drive(&format!("{RATED}, pulleys: [{pulleys}]"))
    };
    let driver = "role: driver, x: 400, y: 0, speed: 1910";
    let heavy = "role: driven, x: 0, y: 0, power: 2.9";
    let light = "role: driven, x: 0, y: 300, power: 0.1";
    let slack =
        |drive: &Value| 5.0 * number(&drive["computed"]["spans"][0]["running_tension"]) - 60.0;
    assert!((slack(&listed([driver, heavy, light])) - 233.2).abs() < 0.1);
    // In the other order, the light load's 10 N is in that span already.
    assert!((slack(&listed([driver, light, heavy])) - 223.2).abs() < 0.1);
}

#[test]
fn two_listed_pulleys_have_the_figures_of_an_ordinary_drive() {
    let listed = drive(
        "belt: 7-5MS1320, power: 5.5, service_factor: 1.4, pulleys: [
            {role: driven, x: 547.8, y: 0, pitch_diameter: 40},
            {role: driver, x: 0, y: 0, outside_diameter: 99, speed: 2600}]",
    );
    let ordinary = drive(EXAMPLE);
    assert_eq!(listed["verdict"], "pass");
    for key in ["contact_angle", "belts_required", "span_length", "deflection_force", "shaft_load"]
    {
        assert_near(&listed["computed"][key], number(&ordinary["computed"][key]), 1e-4);
    }
    assert_near(
        &listed["computed"]["pulleys"][0]["shaft_load"],
        number(&ordinary["computed"]["shaft_load"]),
        1e-4,
    );
    assert!(ordinary["computed"]["pulleys"].is_null());
    assert_eq!(outcome(&ordinary, "belt-path"), "skipped");
}

#[test]
fn an_idler_costs_wrap_inside_the_belt_and_adds_it_outside() {
    // Its shaft is 300 mm off the middle, so each span leans by atan(3/4) = 36.87°.
    let inside = with_idler("{section: A}", "x: 400, y: 300");
    assert_each(&figures(&inside, "pulleys", "contact_angle"), &[143.13, 73.74, 143.13], 0.005);
    assert_near(&inside["computed"]["belt_length"], 1800.0 + 100.0 * PI, 1e-4);
    assert_near(&inside["computed"]["idler_factor"], 0.91, 1e-9);
    // 40 mm off the middle, each span dips by asin(100/402) − atan(40/400) = 8.694°.
    let outside = with_idler("{section: A}", "x: 400, y: 40, side: outside");
    assert_each(&figures(&outside, "pulleys", "contact_angle"), &[188.694, 17.387, 188.694], 0.005);
}

#[test]
fn a_path_that_cannot_be_is_a_located_error_and_the_load_is_not_checked() {
    let square = |order: [(u32, u32); 4]| {
        let roles = ["driver, speed: 1450", "driven", "driven", "driven"];
        let pulleys = order
            .iter()
            .zip(roles)
            .map(|((x, y), role)| format!("{{role: {role}, x: {x}, y: {y}, diameter: 100}}"));
        drive(&format!(
            "belt: A70, power: 0.1, pulleys: [{}]",
            pulleys.collect::<Vec<_>>().join(", ")
        ))
    };
    for (drive, rule, field, words) in [
        (
            with_idler("A70", "x: 60, y: 60"),
            "pulley-clearance",
            "pulleys.2.x",
            "pulley 1 and pulley 2 overlap",
        ),
        (
            with_idler("A70", "x: 400, y: 101, side: outside"),
            "belt-path",
            "pulleys.2.x",
            "does not touch pulley 2",
        ),
        (with_idler("A70", "x: 400, y: 0"), "belt-path", "pulleys.2.x", "does not touch pulley 2"),
        (
            square([(0, 0), (400, 300), (400, 0), (0, 300)]),
            "belt-path",
            "pulleys.3.x",
            "crosses the span from pulley 3",
        ),
        (
            square([(0, 0), (600, 0), (250, 100), (0, 600)]),
            "belt-path",
            "pulleys.3.x",
            "does not touch pulley 3",
        ),
        (
            drive(&format!(
                "belt: 3-A70, {}",
                TRIANGLE.replace(
                    "x: 0, y: 300, pitch_diameter: 100",
                    "x: 200, y: 20, pitch_diameter: 200"
                )
            )),
            "belt-path",
            "pulleys.3.x",
            "the span from pulley 1 to pulley 2 runs through pulley 3",
        ),
        (
            drive(&format!("belt: 3-A70, {}", TRIANGLE.replace("role:", "side: outside, role:"))),
            "belt-path",
            "pulleys.1.side",
            "the wrong way round",
        ),
    ] {
        assert_eq!(drive["verdict"], "fail", "{words}");
        assert_eq!(fields_found(&drive, rule), [field], "{words}");
        assert_has(text(&finding(&drive, rule)["message"]), words);
        assert_eq!(outcome(&drive, "power-capacity"), "unchecked");
        assert!(drive["computed"]["belt_length"].is_null());
    }
}

#[test]
fn a_list_that_describes_no_one_drive_is_invalid_at_its_field() {
    for (from, to, field) in [
        ("role: driver", "role: driven", "pulleys.1.role"),
        ("role: driven, x: 400", "role: driver, x: 400", "pulleys.2.role"),
        ("role: driven, x: 400", "x: 400", "pulleys.2.role"),
        ("role: driven, x: 400", "role: idler, x: 400", "pulleys.2.power"),
        ("power: 1", "power: 1, purpose: guide", "pulleys.2.purpose"),
        ("power: 1", "power: 1, slot_from_x: 0, pivot_x: 0", "pulleys.2.pivot_x"),
        ("power:", "adjuster: yes, power:", "pulleys.3.adjuster"),
        (
            "power: 1",
            "power: 1, slot_from_x: 0, slot_from_y: 50, slot_to_x: 500, slot_to_y: 50",
            "pulleys.2.slot_from_x",
        ),
        (
            "power: 1",
            "power: 1, pivot_x: 400, pivot_y: 100, pivot_from_angle: 0, pivot_to_angle: 30",
            "pulleys.2.pivot_from_angle",
        ),
        ("pulleys:", "center_distance: 400, pulleys:", "center_distance"),
        ("pulleys:", "driven: {diameter: 100}, pulleys:", "driven.diameter"),
        ("pulleys:", "idlers: [{side: inside}], pulleys:", "idlers.1.side"),
        ("pulleys:", "driver: {speed: 900}, pulleys:", "driver.speed"),
    ] {
        let invalid = drive(&format!("{RATED}, {}", TRIANGLE.replace(from, to)));
        assert_eq!(fields_found(&invalid, "invalid-spec"), [field], "{to}");
    }
}

#[test]
fn what_a_list_lacks_is_asked_for() {
    for (left_out, field) in [
        ("y: 300, ", "pulleys.3.y"),
        (", speed: 1910", "pulleys.1.speed"),
        (", power: 2", "pulleys.3.power"),
    ] {
        let lacking =
            drive(&format!("belt: {{section: A, count: 9}}, {}", TRIANGLE.replace(left_out, "")));
        assert_eq!(lacking["verdict"], "incomplete");
        assert_has(why_unchecked(&lacking, "power-capacity"), field);
    }
}

#[test]
fn driven_pulleys_of_unstated_power_pass_only_if_each_could_take_it_all() {
    // The driver has 143° and needs 1/0.9035 belts for a kilowatt. The pulley of 90° would need 1/0.6929.
    let at = |power: f64| {
        drive(&format!(
            "{RATED}, power: {power}, pulleys: [{{role: driver, x: 400, y: 0, pitch_diameter: 100, speed: 1910}},
                {{role: driven, x: 0, y: 0, pitch_diameter: 100}}, {{role: driven, x: 0, y: 300, pitch_diameter: 100}}]"
        ))
    };
    assert_eq!(
        [3.4, 4.0, 4.6].map(|power| at(power)["verdict"].clone()),
        ["pass", "incomplete", "fail"]
    );
    assert_has(why_unchecked(&at(4.0), "power-capacity"), "pulleys.2.power");
    // The greater of the motor's power and the sum of the loads counts.
    for (motor, design) in [(1.0, 3.0), (3.2, 3.2)] {
        assert_near(
            &drive(&format!("{RATED}, power: {motor}, {TRIANGLE}"))["computed"]["design_power"],
            design,
            1e-9,
        );
    }
}

#[test]
fn the_rules_for_a_pulley_hold_for_each_one() {
    let third = |belt: &str, all: &str, fields: &str| {
        let pulleys = TRIANGLE
            .replace("pitch_diameter: 100, power: 2", fields)
            .replace("pitch_diameter: 100", all);
        drive(&format!("belt: {belt}, service_factor: 2, {pulleys}"))
    };
    let (by_pitch, by_teeth) = ("pitch_diameter: 100", "teeth: 40");
    for (belt, all, fields, rule, field) in [
        ("A60", by_pitch, "pitch_diameter: 50", "min-pulley-diameter", "pitch_diameter"),
        ("A60", by_pitch, "pitch_diameter: 100, speed: 1000", "speed-ratio", "speed"),
        ("3-A60", by_pitch, "pitch_diameter: 100, grooves: 2", "groove-count", "grooves"),
        ("A60", by_pitch, "pitch_diameter: 100, groove_wear: 2", "groove-wear", "groove_wear"),
        ("A60", by_pitch, "part: 3/SPC250", "pulley-part", "part"),
        (
            "5M1500",
            by_pitch,
            "pitch_diameter: 100, groove_angle: 40",
            "groove-angle",
            "groove_angle",
        ),
        (
            "5M1500",
            by_pitch,
            "pitch_diameter: 100, radial_runout: 2",
            "pulley-runout",
            "radial_runout",
        ),
        ("5M1500", by_pitch, "pitch_diameter: 100, material: wood", "pulley-material", "material"),
        ("5M1500", by_pitch, "diameter: 100, side: outside", "idler-forbidden", "side"),
        ("1520-8M-20", by_teeth, "teeth: 18", "min-pulley-teeth", "teeth"),
        ("1520-8M-20", by_teeth, "teeth: 40, pitch_diameter: 80", "pulley-pitch", "pitch_diameter"),
        ("500S8M8000", by_teeth, "teeth: 12", "meshing-teeth", "teeth"),
        ("500S8M8000", by_teeth, "teeth: 26", "max-pulley-speed", "speed"),
    ] {
        assert_eq!(
            fields_found(&third(belt, all, fields), rule),
            [format!("pulleys.3.{field}")],
            "{rule}"
        );
    }
    // At (−300, 300) the third shaft leaves the driver 45° of wrap.
    let flat = drive(&format!("{RATED}, {}", TRIANGLE.replace("x: 0, y: 300", "x: -300, y: 300")));
    assert_eq!(fields_found(&flat, "contact-angle"), ["pulleys.1.x"]);
    assert_near(&finding(&flat, "contact-angle")["actual"], 45.0, 1e-6);
    assert_eq!(outcome(&flat, "power-capacity"), "unchecked");
}

#[test]
fn a_toothed_belt_has_teeth_in_mesh_and_forces_of_the_load_alone() {
    let toothed = drive(&format!(
        "belt: {{section: S8M, width: 50, construction: seamless}}, hours_per_day: 8, {}",
        TRIANGLE.replace("pitch_diameter: 100", "teeth: 40")
    ));
    // 40 teeth × 90°, 143.13° and 126.87°, over 360°.
    assert_eq!(figures(&toothed, "pulleys", "teeth_in_mesh"), [10, 15, 14]);
    let pull = number(&toothed["computed"]["effective_tension"]);
    assert_each(&figures(&toothed, "spans", "running_tension"), &[0.0, pull / 3.0, pull], 1e-3);
    assert_near(&toothed["computed"]["pulleys"][0]["shaft_load"], pull, 1e-3);
    assert_has(&toothed["assumptions"].to_string(), "the real ones are greater");
}

#[test]
fn a_large_slow_pulley_that_no_table_reaches_carries_what_the_small_one_does() {
    for (belt, small, large) in [
        ("{section: 5M}", "pitch_diameter: 50", "pitch_diameter: 300"),
        ("{section: 8M, width: 20}", "teeth: 28", "teeth: 192"),
    ] {
        let geared = drive(&format!(
            "belt: {belt}, power: 0.1, service_factor: 2, pulleys: [
                {{role: driver, x: 0, y: 0, {small}, speed: 1450}}, {{role: driven, x: 700, y: 0, {large}}}]"
        ));
        assert_eq!(geared["verdict"], "pass", "{geared}");
    }
}

#[test]
fn a_load_on_the_belts_back_never_passes() {
    let back = drive(
        "belt: {section: PK, count: 12, rated_power: 1}, service_factor: 1.2, pulleys: [
            {role: driver, x: 0, y: 0, diameter: 200, speed: 1450},
            {role: driven, x: 200, y: 20, diameter: 100, side: outside, power: 0.01},
            {role: driven, x: 400, y: 0, diameter: 200, power: 0.1}]",
    );
    assert_ne!(back["verdict"], "pass");
    assert_eq!(outcome(&back, "power-capacity"), "unchecked");
}

#[test]
fn the_order_of_the_list_says_which_span_an_idler_is_on() {
    let listed = |pulleys: [&str; 3]| {
        drive(&format!("belt: {{section: A}}, pulleys: [{}]", pulleys.join(", ")))
    };
    let driver = "{role: driver, x: 0, y: 0, diameter: 100}";
    let driven = "{role: driven, x: 800, y: 0, diameter: 200}";
    let idler = "{role: idler, x: 550, y: 100, diameter: 140, surface: grooved}";
    assert_eq!(outcome(&listed([driver, idler, driven]), "idler-placement"), "passed");
    assert_eq!(outcome(&listed([driven, driver, idler]), "idler-placement"), "passed");
    assert_eq!(
        fields_found(&listed([driven, idler, driver]), "idler-placement"),
        ["pulleys.2.span"]
    );
    let near_small = idler.replace("550", "250");
    assert_eq!(
        fields_found(&listed([driver, &near_small, driven]), "idler-placement"),
        ["pulleys.2.near"]
    );
    let said_to_be_tight = idler.replace("surface", "span: tight, surface");
    assert_eq!(
        fields_found(&listed([driver, &said_to_be_tight, driven]), "invalid-spec"),
        ["pulleys.2.span"]
    );
}

#[test]
fn an_outside_idler_of_a_section_that_the_manual_lacks_is_1_35_times_the_smallest_pulley() {
    for (section, least) in [("SPZ", 135.0), ("3V", 130.0)] {
        let idler = with_idler(&format!("{{section: {section}}}"), "x: 300, y: 60, side: outside");
        assert_near(&finding(&idler, "idler-diameter")["limit"], least, 1e-6);
    }
}

#[test]
fn a_belt_must_suit_the_path_where_nothing_moves() {
    // The path is 2114.2 mm, and 2 % of the 1800 mm between the shafts is 36 mm. A JIS number is in inches.
    for (belt, expected) in
        [("A81", "found"), ("A82", "passed"), ("A84", "passed"), ("A85", "found")]
    {
        let belt = format!("{belt}, standards: jis");
        assert_eq!(
            outcome(&with_idler(&belt, "x: 400, y: 300"), "belt-length"),
            expected,
            "{belt}"
        );
    }
}

/// With the idler's shaft at y, the path is 800 + 2·√(400² + y²) + 100π.
fn path_at(y: f64) -> f64 {
    800.0 + 2.0 * f64::hypot(400.0, y) + 100.0 * PI
}

#[test]
fn the_adjuster_sits_where_the_path_is_as_long_as_the_belt() {
    let belt = format!("{{section: SPZ, length: {}}}", path_at(300.0));
    let slot = "x: 400, y: 200, slot_from_x: 400, slot_from_y: 450, slot_to_x: 400, slot_to_y: 100";
    // An arm of 500 mm from (0, 0) reaches (400, 300) at 36.87°. Only the span to the driven pulley changes.
    let pivot = "x: 300, y: 400, pivot_x: 0, pivot_y: 0, pivot_from_angle: 60, pivot_to_angle: 20";
    for travel in [slot, pivot] {
        let seated = with_idler(&belt, travel);
        assert_near(&seated["computed"]["adjuster"]["x"], 400.0, 1e-3);
        assert_near(&seated["computed"]["adjuster"]["y"], 300.0, 1e-3);
        assert_each(&figures(&seated, "pulleys", "contact_angle"), &[143.13, 73.74, 143.13], 0.005);
        assert_eq!(
            ["belt-length", "adjustment-range"].map(|rule| outcome(&seated, rule)),
            ["passed"; 2]
        );
    }
    let reach = &with_idler(&belt, slot)["computed"]["adjuster"];
    assert_near(&reach["shortest_path"], path_at(100.0), 1e-4);
    assert_near(&reach["longest_path"], path_at(450.0), 1e-4);
    let no_stops = with_idler(&belt, "x: 300, y: 400, pivot_x: 0, pivot_y: 0");
    assert_has(why_unchecked(&no_stops, "adjustment-range"), "pulleys.2.pivot_from_angle");
    assert_eq!(outcome(&no_stops, "belt-length"), "unchecked");
}

#[test]
fn where_an_adjuster_is_stated_to_be_does_not_decide_what_a_belts_number_means() {
    // A82 is 82 inches by JIS, and 33 mm more in the US. The path is 2114 mm at y = 300, and 2057 mm at 250.
    for y in [250, 300] {
        let slot = format!(
            "x: 400, y: {y}, slot_from_x: 400, slot_from_y: 450, slot_to_x: 400, slot_to_y: 100"
        );
        assert_near(&with_idler("A82", &slot)["computed"]["belt_length"], 82.0 * 25.4, 1e-4);
    }
}

#[test]
fn the_travel_must_free_and_take_up_twice_what_two_shafts_need() {
    // The manual asks 19 mm inwards and 26.5 mm outwards for this belt, whose pitch length is 2114 mm.
    let slot = |from: f64, to: f64| {
        let y = |path: f64| ((path - 800.0 - 100.0 * PI).powi(2) / 4.0 - 400.0 * 400.0).sqrt();
        let (from, to) = (y(from), y(to));
        with_idler(
            "2-7MS2120",
            &format!(
                "x: 400, y: {from}, slot_from_x: 400, slot_from_y: {from}, slot_to_x: 400, slot_to_y: {to}"
            ),
        )
    };
    for (from, to, fields) in [
        (2114.0 - 38.1, 2114.0 + 53.1, &[][..]),
        (2114.0 - 37.9, 2114.0 + 53.1, &["pulleys.2.slot_from_x"]),
        (2114.0 - 38.1, 2114.0 + 52.9, &["pulleys.2.slot_to_x"]),
        (2114.0 + 53.1, 2114.0 - 37.9, &["pulleys.2.slot_to_x"]),
        (2200.0, 2400.0, &["pulleys.2.slot_from_x"]),
    ] {
        assert_eq!(fields_found(&slot(from, to), "adjustment-range"), fields, "{from} to {to}");
    }
}

#[test]
fn an_idler_may_be_stated_drawn_back_and_its_travel_ends_at_what_is_in_its_way() {
    let outside = with_idler(
        "{section: SPZ, length: 1920}",
        "side: outside, x: 400, y: 200, slot_from_x: 400, slot_from_y: 200, slot_to_x: 400, slot_to_y: -200",
    );
    assert_eq!(outcome(&outside, "belt-path"), "passed");
    // Clear of the belt it adds nothing. At y = 0 it meets the other span, and each of its own dips by asin(1/4).
    let reach = &outside["computed"]["adjuster"];
    assert_near(&reach["shortest_path"], 1600.0 + 100.0 * PI, 1e-4);
    let deepest = 800.0 + 2.0 * 150_000f64.sqrt() + 100.0 * PI + 200.0 * 0.25f64.asin();
    assert_near(&reach["longest_path"], deepest, 0.01);
    assert_has(text(&finding(&outside, "adjustment-range")["help"]), "in its way");
}

#[test]
fn an_adjustable_pulley_is_checked_across_its_range() {
    let at = |power: f64| {
        let pulleys = TRIANGLE.replace("pitch_diameter: 100, speed", "part: 80-120 mm, speed");
        drive(&format!(
            "belt: {{section: A, ratings: rma, count: 4}}, service_factor: 1, power: {power}, {pulleys}"
        ))
    };
    let open = &at(4.5);
    assert_has(why_unchecked(open, "power-capacity"), "pulleys.1.pitch_diameter");
    assert_eq!(outcome(&at(12.0), "power-capacity"), "found");
}

#[test]
fn a_sheet_lists_pulleys_in_columns_beside_ordinary_drives() {
    let report = audit_named(
        "fleet.csv",
        "Tag,Belt,Motor kW,Motor RPM,Motor pulley dia,Driven pulley dia,pulleys.1.role,pulleys.1.x,pulleys.1.y,pulleys.1.diameter,\
         pulleys.2.role,pulleys.2.x (in),pulleys.2.y,pulleys.2.diameter,Layout pulley 4 role,Layout pulley 4 X,Layout pulley 4 Y,Layout pulley 4 diameter\n\
         T-1,4-A60,1.5,1450,,,原動,0 mm,0 mm,100,driven,-15.748,0 mm,100,idler,0 mm,-300 mm,100\n\
         T-2,4-A60,1.5,1450,100,200,,,,,,,,,,,,\n",
    );
    let [listed, ordinary] = items(&report["drives"]) else { panic!("{report}") };
    assert_near(&listed["computed"]["belt_length"], 1200.0 + 100.0 * PI, 0.01);
    assert_eq!(figures(listed, "pulleys", "number"), [1, 2, 4]);
    assert_eq!(figures(listed, "pulleys", "speed"), [1450; 3]);
    assert_eq!([listed, ordinary].map(|drive| outcome(drive, "power-capacity")), ["passed"; 2]);
}

#[test]
fn defaults_for_two_pulleys_give_way_to_a_list_but_for_the_motors_speed() {
    let pulleys = TRIANGLE.replace(", speed: 1910", "");
    let report = audit(&format!(
        "defaults: {{driver: {{speed: 960, diameter: 80}}, center_distance: 500, idlers: [{{side: outside}}]}}\n\
         drives:\n- {{id: 1, {RATED}, {pulleys}}}\n- {{id: 2, {RATED}, {TRIANGLE}}}"
    ));
    for (drive, speed) in items(&report["drives"]).iter().zip([960, 1910]) {
        assert_eq!(drive["verdict"], "pass", "{drive}");
        assert_eq!(drive["computed"]["pulleys"][0]["speed"], speed);
    }
}

#[test]
fn a_sites_rule_for_the_driven_pulley_holds_for_each_that_is_listed() {
    let folder = Folder::new();
    folder.write(
        "beltcheck.yaml",
        "site_rules: [{id: least, field: driven.pitch_diameter, min: 90, message: too small}]",
    );
    folder.write(
        "a.yaml",
        format!("{{{RATED}, {}}}", TRIANGLE.replace("100, power: 2", "80, power: 2")),
    );
    let report = folder.run("check a.yaml --format json").json();
    assert_eq!(fields_found(&report["drives"][0], "least"), ["pulleys.3.pitch_diameter"]);
}

#[test]
fn options_change_the_belt_and_the_idlers_and_pass_when_they_are_checked() {
    let slot = "x: 400, y: 200, slot_from_x: 400, slot_from_y: 450, slot_to_x: 400, slot_to_y: 100";
    let toothed = TRIANGLE.replace("pitch_diameter: 100", "teeth: 50");
    for (before, key, expected) in [
        // 3 kW at Kθ 0.6929 takes 4.33 belts.
        (drive(&format!("belt: {{designation: 2-AX60, rated_power: 1}}, service_factor: 1, {TRIANGLE}")), "/belt/designation", Value::from("5-AX60")),
        // The path is 1514 mm, or 59.6 inches.
        (drive(&format!("belt: 9-A70, standards: jis, service_factor: 1, {TRIANGLE}")), "/belt/designation", "9-A60".into()),
        // The path is 1200 + 50 × 8 mm.
        (drive(&format!("belt: 1760-8M-30, service_factor: 1.5, {toothed}")), "/belt", "HTD 1600-8M-30".into()),
        // A B belt's inside idler is at least 125 mm, and is advised to be 1.3 times the small pulley.
        (drive(&format!("belt: B90, power: 0.2, service_factor: 1.2, pulleys: [{{role: driver, x: 0, y: 0, diameter: 140, speed: 1450}},
            {{role: idler, diameter: 100, {slot}}}, {{role: driven, x: 800, y: 0, diameter: 140}}]")), "/pulleys/1/diameter", 182.into()),
    ] {
        let spec = &before["recommendations"][0]["spec"];
        assert_eq!(spec.pointer(key), Some(&expected), "{before}");
        assert_eq!(check_specs(std::slice::from_ref(spec))[0]["verdict"], "pass", "{spec}");
    }
    let narrow = drive(&format!("belt: 1600-8M-20, service_factor: 5, {toothed}"));
    let option = &narrow["recommendations"][0];
    assert!(
        number(&option["computed"]["width_required"]) > 20.0 && number(&option["margin"]) >= 0.0
    );
    assert_has(&option["order"].to_string(), "3 × pulley");
}

#[test]
fn where_only_moving_a_shaft_would_do_it_says_so() {
    let flat = drive(&format!(
        "{}, {}",
        "belt: 3-A66",
        TRIANGLE.replace("x: 0, y: 300", "x: -300, y: 300")
    ));
    assert_eq!(flat["recommendations"], serde_json::json!([]));
    assert_has(
        text(&flat["no_recommendation"]),
        "“Too little wrap” on these shafts; moving the shafts",
    );
}

#[test]
fn the_page_draws_every_pulley_and_marks_the_span_at_fault() {
    let folder = Folder::new();
    let cut =
        TRIANGLE.replace("x: 0, y: 300, pitch_diameter: 100", "x: 200, y: 20, pitch_diameter: 200");
    folder.write("a.yaml", format!("{{belt: A70, {cut}}}"));
    let page = folder.run("check a.yaml --format html").stdout;
    let drawing = &page[page.find("<svg viewBox").unwrap()..];
    let drawing = &drawing[..drawing.find("</svg>").unwrap()];
    assert_eq!(drawing.matches("<circle").count(), 3);
    assert_eq!(drawing.matches("<circle class='pulley fault'").count(), 1);
    assert_has(drawing, "class='belt fault'");
}

#[test]
fn a_load_on_a_flat_pulley_is_not_rated() {
    for (stated, surface) in
        [("power: 1", "flat"), ("power: 2", "crowned"), ("speed: 1910", "flat")]
    {
        let pulleys = TRIANGLE.replace(stated, &format!("{stated}, surface: {surface}"));
        let smooth = drive(&format!("{RATED}, {pulleys}"));
        assert_eq!(smooth["verdict"], "incomplete", "{smooth}");
        assert_has(&smooth["unchecked"].to_string(), "a flat or crowned pulley carries load");
    }
}

#[test]
fn an_idler_with_teeth_or_grooves_does_not_belong_on_the_belts_back() {
    let toothed = drive(
        "belt: 1200-8M-20, power: 0.5, service_factor: 1.3, pulleys: [
            {role: driver, x: 0, y: 0, teeth: 28, speed: 960},
            {role: idler, x: 230, y: 40, teeth: 28, side: outside},
            {role: driven, x: 460, y: 0, teeth: 40}]",
    );
    let grooved = with_idler("{section: A}", "x: 200, y: 80, side: outside, grooves: 1");
    assert_eq!(fields_found(&toothed, "belt-path"), ["pulleys.2.teeth"]);
    assert_eq!(fields_found(&grooved, "idler-placement"), ["pulleys.2.surface"]);
}

#[test]
fn a_role_or_a_side_in_doubt_takes_no_default() {
    for (doubt, verdict) in [
        ("power: 2, side: '?'}]", "incomplete"),
        ("power: 2}, {role: 不明, x: '?', y: '?'}]", "invalid"),
        ("power: 2, side: n/a}, {role: '-', x: '-'}]", "pass"),
    ] {
        let doubtful = drive(&format!("{RATED}, {}", TRIANGLE.replace("power: 2}]", doubt)));
        assert_eq!(doubtful["verdict"], verdict, "{doubtful}");
    }
}

#[test]
fn an_idlers_grooves_do_not_count_the_belts() {
    assert_eq!(
        with_idler("A71", "x: 400, y: 200, grooves: 4")["belt"],
        with_idler("A71", "x: 400, y: 200")["belt"]
    );
}

#[test]
fn an_adjuster_between_two_spans_presses_the_one_that_its_slot_leads_to() {
    for sign in [1.0, -1.0] {
        let slot = |from: f64, to: f64| {
            format!(
                "slot_from_x: 400, slot_to_x: 400, slot_from_y: {}, slot_to_y: {}",
                from * sign,
                to * sign
            )
        };
        let seat = |drive: Value| number(&drive["computed"]["adjuster"]["y"]) * sign;
        // 800 + 2 × 500 + 100π mm of belt holds it 300 mm off the line of the shafts.
        let belt = "{section: A, length: 2114.16 mm}, standards: jis";
        assert!(
            (seat(with_idler(belt, &format!("x: 400, y: 0, {}", slot(0.0, 400.0)))) - 300.0).abs()
                < 0.1
        );
        let belt = "{section: A, length: 1930 mm}, standards: jis";
        let seats = [300.0, 20.0, -10.0].map(|y: f64| {
            seat(with_idler(
                belt,
                &format!("side: outside, x: 400, y: {}, {}", y * sign, slot(300.0, -60.0)),
            ))
        });
        assert!(seats.iter().all(|y| *y > 0.0 && (y - seats[0]).abs() < 1e-3), "{seats:?}");
    }
}

#[test]
fn a_belt_that_is_too_short_for_a_drawn_back_idler_is_told_so_and_replaced() {
    let slot = "slot_from_x: 400, slot_to_x: 400, slot_from_y: 0, slot_to_y: 400";
    let short = with_idler("A70, standards: jis", &format!("x: 400, y: 0, {slot}"));
    assert_eq!(fields_found(&short, "belt-path"), [""; 0]);
    assert_eq!(fields_found(&short, "belt-length").len(), 1);
    assert_has(&short["recommendations"][0]["changes"].to_string(), "A70 → ");
}

#[test]
fn no_option_orders_a_belt_that_misses_the_path() {
    // The idler is too small, and a larger one on the same shaft needs a length that is not made.
    let fixed = drive(
        "belt: 1200-8M-20, power: 0.5, service_factor: 1.3, pulleys: [
            {role: driver, x: 0, y: 0, teeth: 28, speed: 960},
            {role: idler, x: 230, y: 100, teeth: 20}, {role: driven, x: 450, y: 0, teeth: 40}]",
    );
    assert_eq!(fields_found(&fixed, "belt-length"), [""; 0]);
    assert_eq!(fixed["recommendations"], serde_json::json!([]));
    assert_has(text(&fixed["no_recommendation"]), "moving the shafts");
    // The arm gives a path of about 2 m, and the present belt is 3 m long.
    let arm = drive(
        "belt: 1-A120, standards: jis, power: 4, service_factor: 1.3, pulleys: [
            {role: driver, x: 0, y: 0, pitch_diameter: 112, speed: 1450},
            {role: idler, x: 400, y: 190, pitch_diameter: 146, pivot_x: 280, pivot_y: 190},
            {role: driven, x: 620, y: 0, pitch_diameter: 280}]",
    );
    let option = check_specs(&[arm["recommendations"][0]["spec"].clone()]);
    assert_eq!(fields_found(&option[0], "belt-length"), [""; 0]);
}

#[test]
fn a_form_may_list_pulleys() {
    let folder = Folder::new();
    let mut form = "Belt,2-A60\nMotor kW,1\nMotor RPM,1450\n".to_owned();
    for (number, role, x, y) in [(1, "driver", 0, 0), (2, "driven", 400, 0), (3, "従動", 0, 300)]
    {
        for (label, value) in [
            ("role", role),
            ("X", &x.to_string()),
            ("Y", &y.to_string()),
            ("pitch diameter", "100"),
        ] {
            form += &format!("Layout pulley {number} {label},{value}\n");
        }
    }
    folder.write("form.csv", &form);
    let report = folder.run("check form.csv --format json").json();
    assert_near(&report["drives"][0]["computed"]["belt_length"], 1200.0 + 100.0 * PI, 1e-4);
}

#[test]
fn a_listed_pulleys_path_may_be_written_as_words() {
    let report = audit_named(
        "a.csv",
        "Tag,Belt,Pulleys 1 Role,Pulleys_2_Pitch_Diameter\nL-1,A60,driver,100",
    );
    assert_eq!(
        each(&report["columns"], "field")[2..],
        ["pulleys.1.role", "pulleys.2.pitch_diameter"]
    );
}
