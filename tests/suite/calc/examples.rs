//! Published worked examples.

use crate::support::*;

#[test]
fn the_manuals_banflex_example_passes_with_every_figure() {
    let example = "belt: 7-5MS1320, power: 5.5 kW, service_factor: 1.4, driver: {outside_diameter: 99, speed: 2600}, \
                   driven: {pitch_diameter: 40, speed: 6500}, adjustment: {inward: 14, outward: 19}, alignment: 10'";
    let [provisional, fitted] =
        &drives([550.0, 547.8].map(|center| format!("{example}, center_distance: {center}")))[..]
    else {
        panic!()
    };
    assert_near(&provisional["computed"]["belt_length"], 1321.4, 0.05);
    assert_eq!((text(&fitted["verdict"]), items(&fitted["findings"]).len()), ("pass", 0));
    for (key, figure, tolerance) in [
        ("design_power", 7.7, 1e-9),
        ("large_pitch_diameter", 100.0, 0.0),
        ("small_pitch_diameter", 40.0, 0.0),
        ("small_pulley_speed", 6500.0, 0.0),
        ("belt_speed", 13.6, 0.05),
        ("center_distance_for_belt", 547.8, 0.05),
        ("contact_angle", 174.0, 0.5),
        ("contact_factor", 0.99, 0.005),
        ("rated_power", 1.22, 1e-9),
        ("belts_required", 6.4, 0.05),
        ("adjustment_inward", 14.0, 0.0),
        ("adjustment_outward", 19.0, 0.0),
        // Tt = 1.25 × 7700 / (0.9881 × 13.613) + 20.75 = 736.3; Ts = 170.7; 0.9 × 907 / 2 / 7
        ("initial_tension", 58.3, 0.05),
        // √(547.8² − 30²), and 1.6 % of it
        ("span_length", 546.98, 0.005),
        ("deflection", 8.75, 0.005),
        // (1.5 × 58.31 + 8) / 16
        ("deflection_force", 5.966, 0.005),
        // √(87.46 / 0.016) / 1.094
        ("span_frequency", 67.6, 0.05),
        // 2 × 7 × 87.46 × sin 86.86°
        ("shaft_load", 1222.6, 0.5),
    ] {
        assert_near(&fitted["computed"][key], figure, tolerance);
    }
}

#[test]
fn and_fails_with_six_ribs() {
    let drive = drive(&EXAMPLE.replace("7-5MS", "6-5MS"));
    assert_eq!(
        (text(&drive["verdict"]), each(&drive["findings"], "rule")),
        ("fail", vec!["power-capacity"])
    );
    assert_eq!(drive["findings"][0]["actual"], 6);
    assert_near(&drive["findings"][0]["limit"], 6.39, 0.005);
    assert_eq!(drive["recommendations"][0]["spec"]["belt"]["designation"], "7-5MS1320");
}

#[test]
fn mott_example_7_1() {
    let drive = drive(
        "belt: {family: other, length: 100 in}, driver: {pitch_diameter: 12.4 in, speed: 1160}, driven: {pitch_diameter: 21.1 in}",
    );
    assert_near(&drive["computed"]["center_distance"], 23.30 * 25.4, 0.005 * 25.4);
    assert_near(&drive["computed"]["contact_angle"], 158.0, 0.5);
    assert_near(&drive["computed"]["driven_speed"], 682.0, 0.5);
}

#[test]
fn roloff_matek_t5_belt() {
    let drive =
        drive("belt: T5-990, driver: {pitch_diameter: 60.48}, driven: {pitch_diameter: 181.44}");
    assert_near(&drive["computed"]["center_distance"], 299.0, 0.5);
    assert_near(&drive["computed"]["contact_angle"], 156.7, 0.1);
}

#[test]
fn mitsubishi_motor_manual_deflection_forces() {
    for (power, count, section, diameter, range) in [
        (2.2, 2, "A", 100.0, 14.0..=16.0),
        (7.5, 3, "B", 150.0, 22.0..=25.0),
        (30.0, 5, "C", 224.0, 39.0..=45.0),
    ] {
        // (Dp − dp)/2C = cos 70° gives 140° of contact.
        let center = 2.0 * diameter / (2.0 * 70f64.to_radians().cos());
        let drive = drive(&format!(
            "belt: {{section: {section}, count: {count}}}, power: {power}, service_factor: 1.2, center_distance: {center}, \
             driver: {{diameter: {diameter}, speed: 1450}}, driven: {{diameter: {}}}",
            3.0 * diameter
        ));
        assert_near(&drive["computed"]["contact_angle"], 140.0, 1e-6);
        assert!(
            range.contains(&number(&drive["computed"]["deflection_force"]).round()),
            "{}",
            drive["computed"]
        );
    }
}

#[test]
fn a_toothed_belts_pull_in_each_case() {
    let pulleys = "driver: {teeth: 30, speed: 500}, driven: {teeth: 30}, center_distance: 4 m";
    let conveyor = |lift: &str| {
        format!(
            "belt: 500S8M8240, duty: convey, hours_per_day: 8, {pulleys}, conveyor: {{load_per_meter: 20, bed: steel, lift: {lift}}}"
        )
    };
    // v = 76.394 × 500 / 19100 = 2.0 m/s; the seamless belt weighs 0.326 kg/m, the open-end one 0.276.
    let cases = [
        // 9.8 × 0.3 × 20.326 × 4 = 239.03, ± 9.8 × 20 × h, times Kq 1.2
        (conveyor("0"), 286.84),
        (conveyor("1 m"), 522.04),
        (conveyor("-1 m"), 51.64),
        (conveyor("-3 m"), 418.76),
        // (1000 / 2 + 0.326 × 4) × (1.3 + 0.2)
        (
            format!(
                "belt: 500S8M8240, power: 1, hours_per_day: 24, idlers: [{{side: outside, span: tight}}], {pulleys}"
            ),
            752.0,
        ),
        // (500 + 0.276 × 4) × 1.0
        (
            format!("belt: 500S8M 10m, duty: reciprocate, power: 1, hours_per_day: 4, {pulleys}"),
            501.1,
        ),
        // 0.5 × 500 / (38.2 × 0.2) = 32.72 N·m, or 1.713 kW; × 1.5 = 2.570 kW; 1285 + 1.3 N
        (
            format!(
                "belt: 500S8M8240, power: 1, hours_per_day: 24, sudden_stop: {{gd2: 0.5, speed_change: 500, time: 0.2, per_day: 10}}, {pulleys}"
            ),
            1286.3,
        ),
    ];
    for (drive, (_, pull)) in drives(cases.iter().map(|(spec, _)| spec)).iter().zip(&cases) {
        assert_near(&drive["computed"]["effective_tension"], *pull, 0.2);
        assert_eq!(
            (number(&drive["computed"]["teeth_in_mesh"]), text(&drive["verdict"]) == "fail"),
            (15.0, false),
            "{drive}"
        );
    }
}

#[test]
fn a_classical_number_has_its_jis_or_its_us_meaning() {
    // 75 in is 1905 mm; 76.8 in is 1950.7 mm. With equal 200 mm pulleys, C = (L − 628) / 2.
    let spec = |center: f64| {
        format!(
            "belt: B75, driver: {{diameter: 200}}, driven: {{diameter: 200}}, center_distance: {center}"
        )
    };
    for (drive, (center, meaning)) in
        drives([spec(638.5), spec(661.4)]).iter().zip([(638.5, "JIS"), (661.36, "US")])
    {
        assert_near(&drive["computed"]["center_distance_for_belt"], center, 0.01);
        assert_eq!(outcome(drive, "belt-length"), "passed");
        assert_has(&drive["assumptions"].to_string(), &format!("its {meaning} meaning"));
    }
}
