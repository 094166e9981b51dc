//! Ordinary timing belts: their ratings, factors, fit and limits.

use serde_json::Value;

use crate::support::*;

/// 20 and 40 teeth at 1450 rpm, which a 240L050 belt rates at 0.506 kW.
const L_DRIVE: &str = "belt: 240L050, driver: {teeth: 20, speed: 1450}, driven: {teeth: 40}";
const HTD_PULLEYS: &str = "driver: {teeth: 32, speed: 1450}, driven: {teeth: 64}";

fn on_equal_pulleys(belt: &str, teeth: u32, speed: u32, more: &str) -> Value {
    drive(&format!(
        "belt: {belt}, driver: {{teeth: {teeth}, speed: {speed}}}, driven: {{teeth: {teeth}}}, {more}"
    ))
}

#[test]
fn the_tables_of_gb_t_11362() {
    assert_near(
        &on_equal_pulleys("200XL037", 20, 1000, "")["computed"]["rated_power"],
        0.085,
        0.0005,
    );
    assert_near(&on_equal_pulleys("300L100", 20, 1000, "")["computed"]["rated_power"], 0.77, 0.005);
}

#[test]
fn the_synchroflex_example() {
    let duty = "power: 10, service_factor: 1, center_distance: 625";
    let audited = on_equal_pulleys("50AT10/1500", 25, 800, duty);
    assert_eq!((text(&audited["family"]), text(&audited["verdict"])), ("timing", "pass"));
    assert_near(&audited["computed"]["belt_length"], 1500.0, 0.001);
    assert_near(&audited["computed"]["effective_tension"], 3000.0, 0.5);
    assert_near(&audited["computed"]["width_required"], 47.9, 0.05);
    assert_eq!(outcome(&on_equal_pulleys("47AT10/1500", 25, 800, duty), "belt-width"), "found");
}

#[test]
fn the_roloff_matek_t5_example() {
    let audited =
        drive("belt: 12 T5/990, driver: {pitch_diameter: 60.48}, driven: {pitch_diameter: 181.44}");
    assert_near(&audited["computed"]["center_distance"], 299.0, 0.5);
    assert_near(&audited["computed"]["contact_angle"], 156.7, 0.1);
    assert_eq!(outcome(&audited, "pulley-pitch"), "passed");
}

#[test]
fn the_rating_is_for_the_whole_belt_with_its_factors() {
    for (spec, expected) in [
        // v = 4.6034; (0.5^1.14 × 244.46 − 0.5 × 0.095 × v²) × v / 1000.
        (L_DRIVE.to_owned(), 0.5060),
        // Five teeth are in mesh; v = 1.5874; (0.8 × 244.46 − 0.095 × v²) × v / 1000.
        ("belt: 240L100, driver: {teeth: 10, speed: 1000}, driven: {teeth: 10}".into(), 0.3101),
        // The table's 4.23 kW, by the factors for 30 mm of width, and for 1440 mm of length.
        (format!("belt: 960-8M-30, {HTD_PULLEYS}"), 4.23 * 1.58),
        (format!("belt: 1440-8M-20, {HTD_PULLEYS}"), 4.23 * 1.1),
        // Below its first speed, a table falls in proportion.
        ("belt: 600-5M-9, driver: {teeth: 40, speed: 50}, driven: {teeth: 40}".into(), 0.087 / 2.0),
        // 30.7 N × 10 teeth × 2.5 cm, at 3.3331 m/s.
        ("belt: 25 T10/1010, driver: {teeth: 20, speed: 1000}, driven: {teeth: 20}".into(), 2.5582),
        // Only 12 of the 20 teeth in mesh count: 30.7 × 12 × 2.5, at 6.6662 m/s.
        ("belt: 25 T10/1010, driver: {teeth: 40, speed: 1000}, driven: {teeth: 40}".into(), 6.1396),
        // The cord of a 6 mm belt allows 180 N, and the teeth of an 8 mm one 21.7 × 12 × 0.8. v = 0.25 m/s.
        ("belt: 8 T5/500, driver: {teeth: 30, speed: 100}, driven: {teeth: 30}".into(), 0.0450),
    ] {
        assert_near(&drive(&spec)["computed"]["rated_power"], expected, 0.0002);
    }
}

#[test]
fn each_range_has_its_own_service_factors() {
    let duty = "machine: pump, prime_mover: normal-torque, hours_per_day: 24, power: 0.1";
    let back_idler = "idlers: [{side: outside, span: tight, diameter: 90}]";
    for (spec, expected) in [
        (format!("{L_DRIVE}, {duty}"), 2.0),
        (format!("{L_DRIVE}, {duty}, {back_idler}"), 2.0 + 0.2),
        (format!("belt: 25 T10/1010, {HTD_PULLEYS}, {duty}"), 2.0),
        // Doubling the speed adds 0.2.
        (
            format!(
                "belt: 240L050, driver: {{teeth: 40, speed: 700}}, driven: {{teeth: 20}}, {duty}"
            ),
            2.0 + 0.2,
        ),
        (
            format!(
                "belt: 960-8M-20, {HTD_PULLEYS}, machine: crusher, prime_mover: high-torque, hours_per_day: 8, power: 1"
            ),
            2.2,
        ),
    ] {
        assert_near(&drive(&spec)["computed"]["service_factor"], expected, 1e-9);
    }
    let understated = drive(&format!("{L_DRIVE}, {duty}, service_factor: 1.2"));
    assert_eq!(finding(&understated, "service-factor")["limit"], 2.0);
    assert_near(&understated["computed"]["design_power"], 0.2, 1e-9);
}

#[test]
fn an_unstated_duty_passes_only_at_the_harshest_factor() {
    // The table goes from 1.0 to 2.4, and 0.506 / 2.4 = 0.2108.
    let verdicts =
        drives([0.21, 0.212, 0.505, 0.507].map(|power| format!("{L_DRIVE}, power: {power}")));
    assert_eq!(each(&verdicts.into(), "verdict"), ["pass", "incomplete", "incomplete", "fail"]);
}

#[test]
fn a_stronger_belt_is_never_rated_as_htd() {
    for belt in [
        "960-8MGT-20",
        "8MGT-1280-21",
        "8M-1280-21",
        "Poly Chain GT Carbon 8M-1280-36",
        "GT3 960-8M-20",
        "960-8M-20 GT2",
        "OMEGA HP 960 8M 20",
        "HTD 960-8M-20 CXP",
        "RPP 960-8M-20",
        "250S8M960",
        "STD 960-8M-20",
        "{designation: 960-8M-20, section: GT3}",
        "{designation: 960-8M-20, cord: aramid}",
        "{designation: 960-8M-20, material: polyurethane}",
        "25 AT10/1010 Gen III",
    ] {
        let audited = drive(&format!("belt: {belt}, {HTD_PULLEYS}, power: 0.1, service_factor: 2"));
        assert_eq!(
            (text(&audited["family"]), text(&audited["verdict"])),
            ("timing", "incomplete"),
            "{belt}"
        );
        assert!(audited["computed"]["rated_power"].is_null(), "{belt}");
        assert_eq!(outcome(&audited, "meshing-teeth"), "passed", "{belt}");
        assert_has(why_unchecked(&audited, "belt-width"), "belt.rated_power");
    }
}

#[test]
fn a_users_rating_checks_a_belt_that_has_none_and_is_doubted_if_absurd() {
    let with = |rating: &str, power: f64| {
        drive(&format!(
            "belt: {{designation: 960-8MGT-20, rated_power: {rating}}}, {HTD_PULLEYS}, power: {power}, service_factor: 2"
        ))
    };
    assert_eq!(with("8", 4.0)["verdict"], "pass");
    assert_eq!(outcome(&with("8", 4.01), "belt-width"), "found");
    assert_eq!(outcome(&with("8000", 4.0), "capacity-estimate"), "found");
}

#[test]
fn a_size_that_the_tables_lack_fails_only_past_its_bound() {
    let load_check = |belt: &str, teeth: u32, speed: u32, power: f64| {
        let more = format!("power: {power}, service_factor: 2");
        outcome(&on_equal_pulleys(belt, teeth, speed, &more), "belt-width")
    };
    // A 25 mm belt carries between the 4.23 kW of 20 mm and the 6.68 kW of 30 mm.
    assert_eq!(
        [2.1, 2.2, 3.4].map(|power| load_check("960-8M-25", 32, 1450, power)),
        ["passed", "unchecked", "found"]
    );
    // No cord limit is known for 10 mm. Its teeth carry 30.7 × 10 × 1 N at 3.33 m/s, which is 1.02 kW.
    assert_eq!(
        [0.01, 0.52].map(|power| load_check("10 T10/1010", 20, 1000, power)),
        ["unchecked", "found"]
    );
    // The 8M table ends at 3000 rpm.
    assert_eq!(
        [0.01, 100.0].map(|power| load_check("960-8M-20", 32, 3500, power)),
        ["unchecked", "found"]
    );
    assert_eq!(load_check("HTD 960-8M", 32, 1450, 0.01), "unchecked");
}

#[test]
fn the_center_distance_is_checked_exactly() {
    // On equal pulleys of 30 teeth, 120 teeth of belt leave 45 for each span: 360 mm.
    let fit = |more: &str| outcome(&on_equal_pulleys("960-8M-20", 30, 1000, more), "belt-length");
    assert_eq!(fit("center_distance: 361"), "passed");
    assert_eq!(fit("center_distance: 361.1"), "found");
    assert_eq!(fit("center_distance: 358.9"), "found");
    assert_eq!(fit("center_distance: 355, adjustment: {outward: 5}"), "passed");
    assert_eq!(fit("center_distance: 355, adjustment: {inward: 50, outward: 4}"), "found");
    // An idler takes up a tenth of the center distance: 2 × 17 mm at 343 mm, but not 2 × 20 mm at 340 mm.
    assert_eq!(fit("center_distance: 343, idlers: [{diameter: 80}]"), "passed");
    assert_eq!(fit("center_distance: 340, idlers: [{diameter: 80}]"), "found");
    assert_eq!(fit("center_distance: 362, idlers: [{diameter: 80}]"), "found");
    assert_eq!(outcome(&on_equal_pulleys("961-8M-20", 30, 1000, ""), "belt-availability"), "found");
}

#[test]
fn the_pulleys_must_have_the_belts_pitch() {
    for (driver, severity) in [
        ("part: 20H100", "error"),
        ("part: P20-8M-20", "error"),
        ("part: BK60H", "error"),
        // 20 teeth of an H belt's pitch.
        ("teeth: 20, pitch_diameter: 80.85", "error"),
        ("teeth: 20, outside_diameter: 49.6", "error"),
        ("pitch_diameter: 62.2", "error"),
        ("teeth: 20, outside_diameter: 66.5", "warning"),
        ("diameter: 59.88", "warning"),
    ] {
        let audited = drive(&format!(
            "belt: 240L050, driver: {{{driver}, speed: 1450}}, driven: {{teeth: 40}}"
        ));
        assert_eq!(finding(&audited, "pulley-pitch")["severity"], severity, "{driver}");
    }
    for driver in [
        "part: 20L050",
        "pitch_diameter: 2.387 in",
        "pitch_diameter: 61",
        "teeth: 20, outside_diameter: 59.88",
    ] {
        let audited =
            drive(&format!("belt: 240L050, driver: {{{driver}}}, driven: {{part: TB40L100}}"));
        assert_eq!(outcome(&audited, "pulley-pitch"), "passed", "{driver}");
        assert_near(&audited["computed"]["small_pitch_diameter"], 60.638, 0.001);
    }
}

#[test]
fn a_belt_that_overhangs_its_pulley_cannot_pass_its_load() {
    let audited = drive(
        "belt: 240L100, driver: {part: 20L050, speed: 1450}, driven: {part: 40L100}, power: 0.1",
    );
    assert_has(text(&finding(&audited, "pulley-part")["message"]), "up to 12.7 mm wide");
    assert_eq!(outcome(&audited, "belt-width"), "unchecked");
}

#[test]
fn a_pulley_that_is_no_wider_overall_than_its_belt_is_too_narrow() {
    let load_on = |part: &str| {
        let pulleys = format!("driver: {{part: {part}, speed: 1450}}, driven: {{teeth: 30}}");
        let audited = drive(&format!("belt: 50T10/1010, power: 0.1, {pulleys}"));
        [outcome(&audited, "pulley-part"), outcome(&audited, "belt-width")]
    };
    assert_eq!(load_on("25T10/30-2"), ["found", "unchecked"]);
    assert_eq!(load_on("70T10/30-2"), ["passed", "passed"]);
}

#[test]
fn gt_and_poly_chain_belts_run_only_on_the_pulleys_that_take_them() {
    for (belt, part, expected) in [
        ("960-8MGT-30", "P30-8M-30", "passed"),
        ("450-5MGT-15", "P30-5M-15", "found"),
        ("450-5MGT-15", "P30-5MGT-15", "passed"),
        ("960-8M-30", "P30-8MGT-30", "found"),
        ("960-8M-30", "8MX-30S-36", "found"),
        ("8MGT-960-21", "P30-8M-30", "found"),
        ("8MGT-960-21", "8MX-30S-21", "passed"),
    ] {
        let audited =
            drive(&format!("belt: {belt}, driver: {{part: {part}}}, driven: {{part: {part}}}"));
        assert_eq!(outcome(&audited, "pulley-pitch"), expected, "{belt} on {part}");
    }
}

#[test]
fn a_number_counts_teeth_where_its_millimetres_would_not_reach() {
    // On equal pulleys, the belt has a pulley's teeth and two spans.
    for (belt, teeth, center, family, length) in [
        ("10-T5-200", 20, 450.0, "timing", 1000.0),
        ("10-T5-200", 20, 50.0, "timing", 200.0),
        ("25T10-890", 30, 4300.0, "long-synchronous", 8900.0),
        ("037XL-1015", 15, 2540.0, "long-synchronous", 5156.2),
    ] {
        let audited = on_equal_pulleys(belt, teeth, 500, &format!("center_distance: {center}"));
        assert_eq!(audited["family"], family, "{belt}");
        assert_near(&audited["computed"]["belt_length"], length, 0.5);
        assert_eq!(outcome(&audited, "belt-length"), "passed", "{belt}");
    }
    let in_millimetres = on_equal_pulleys("10 T5/200", 20, 500, "center_distance: 450");
    assert_eq!(outcome(&in_millimetres, "belt-length"), "found");
}

#[test]
fn a_register_may_give_teeth_where_a_pulleys_size_belongs() {
    let register = "Tag,Belt,Motor RPM,Motor pulley,Driven sprocket\nA,240L50,1450,20T,40 teeth\n";
    let audited = &audit_named("r.csv", register)["drives"][0];
    assert_eq!(audited["belt"], "240L050");
    assert_near(&audited["computed"]["rated_power"], 0.506, 0.001);
}

#[test]
fn an_mxl_number_is_settled_by_the_drive_or_asked_about() {
    // 100 teeth, on pulleys of 20, leave 40 teeth of 2.032 mm for each span.
    for belt in ["800MXL025", "80MXL025", "100MXL025", "B100MXL025"] {
        let audited = on_equal_pulleys(belt, 20, 1000, "center_distance: 81.28, power: 1 W");
        assert_eq!(
            (text(&audited["belt"]), text(&audited["verdict"])),
            ("800MXL025", "pass"),
            "{belt}"
        );
    }
    let unsettled = on_equal_pulleys("80MXL025", 20, 1000, "power: 1 W");
    assert_eq!(unsettled["verdict"], "incomplete");
    assert_has(why_unchecked(&unsettled, "belt-width"), "belt.teeth");
    let counted = on_equal_pulleys("{designation: 80MXL025, teeth: 80}", 20, 1000, "power: 1 W");
    assert_near(&counted["computed"]["center_distance"], 30.0 * 2.032, 0.001);
}

#[test]
fn the_limits_of_teeth_speed_idlers_and_temperature() {
    let back_idler = "idlers: [{side: outside, diameter: 100}]";
    for (rule, belt, teeth, speed, more, expected) in [
        ("min-pulley-teeth", "510H200", 18, 1799, "", "passed"),
        ("min-pulley-teeth", "510H200", 18, 1800, "", "found"),
        ("min-pulley-teeth", "960-8M-20", 26, 1750, "", "passed"),
        ("min-pulley-teeth", "960-8M-20", 26, 1751, "", "found"),
        ("min-pulley-teeth", "25 T10/1010", 12, 1000, "", "passed"),
        ("min-pulley-teeth", "25 T10/1010", 19, 1000, back_idler, "found"),
        ("min-pulley-teeth", "25 T10/1010", 19, 1000, "idlers: [{diameter: 100}]", "unchecked"),
        ("meshing-teeth", "16 T5/500", 11, 1000, "", "found"),
        // 40 teeth of 12.7 mm run at 35 m/s at 4134 rpm.
        ("belt-speed", "510H200", 40, 4134, "", "passed"),
        ("belt-speed", "510H200", 40, 4135, "", "found"),
        // 40 teeth of 8 mm run at 80 m/s at 15,001 rpm.
        ("belt-speed", "960-8M-20", 40, 15_001, "", "passed"),
        ("belt-speed", "960-8M-20", 40, 15_002, "", "found"),
        ("belt-speed-advisory", "960-8M-20", 40, 7000, "", "found"),
        // The smallest H pulley has 14 teeth, and so 56.6 mm.
        ("idler-diameter", "510H200", 20, 1000, "idlers: [{diameter: 56.6}]", "passed"),
        ("idler-diameter", "510H200", 20, 1000, "idlers: [{diameter: 56.5}]", "found"),
        ("temperature", "510H200", 20, 1000, "environment: {temperature: 85}", "passed"),
        ("temperature", "25 T10/1010", 20, 1000, "environment: {temperature: 85}", "found"),
    ] {
        assert_eq!(
            outcome(&on_equal_pulleys(belt, teeth, speed, more), rule),
            expected,
            "{rule} {belt} {teeth} {speed} {more}"
        );
    }
}

#[test]
fn what_the_rating_leaves_out_keeps_a_drive_from_passing() {
    let light = format!("{L_DRIVE}, power: 0.1, service_factor: 2");
    assert_eq!(drive(&light)["verdict"], "pass");
    let stopping =
        drive(&format!("{light}, sudden_stop: {{gd2: 5, speed_change: 1450, time: 0.1}}"));
    assert_eq!(stopping["verdict"], "incomplete");
    // 0.2 kW at 4.6 m/s pulls 43 N.
    for (allowed, verdict) in [(40, "fail"), (50, "pass")] {
        let belt = format!("{{designation: 240L050, allowable_tension: {allowed}}}");
        assert_eq!(drive(&light.replace("240L050", &belt))["verdict"], verdict);
    }
    // At 0.5 kW the belt holds at 1450 rpm, but not at the 4 % less that a motor of four poles may turn.
    let slipping =
        "belt: 240L050, driver: {teeth: 20, poles: 4, frequency: 50}, driven: {teeth: 40}";
    assert_eq!(
        drive(&format!("{slipping}, power: 0.25, service_factor: 2"))["verdict"],
        "incomplete"
    );
}
