//! Unstated factors, unchecked rules, and what they make of a verdict.

use crate::support::*;

/// Three ribs of 0.47 kW each.
const RIBS: &str =
    "belt: 3-5MS1000, driver: {pitch_diameter: 50, speed: 1000}, driven: {pitch_diameter: 50}";

#[test]
fn an_unstated_factor_passes_only_at_its_harshest_and_fails_only_at_its_mildest() {
    let audited =
        drives(["0.88", "0.89", "1.175", "1.18"].map(|power| format!("{RIBS}, power: {power}")));
    assert_eq!(
        audited.iter().map(|drive| text(&drive["verdict"])).collect::<Vec<_>>(),
        ["pass", "incomplete", "incomplete", "fail"]
    );
    assert_has(why_unchecked(&audited[1], "power-capacity"), "`service_factor`");
    assert_eq!(audited[1]["computed"]["service_factor"], 1.2);
    assert_has(&audited[1]["assumptions"].to_string(), "lowest factor, 1.2");
    // A generator takes 1.3 or 1.4.
    assert_has(
        why_unchecked(
            &drive(&format!("{RIBS}, power: 1.05, machine: generator")),
            "power-capacity",
        ),
        "`prime_mover`",
    );
    // 1500 N × 1.0 is within 1800 N, and × 1.3 is not.
    let toothed =
        drive("belt: 500S8M8000, power: 3, driver: {teeth: 30, speed: 500}, driven: {teeth: 30}");
    assert_has(why_unchecked(&toothed, "belt-width"), "`hours_per_day`");
}

#[test]
fn a_low_service_factor_gives_way_to_the_manuals() {
    let drive = drive(&format!("{RIBS}, power: 1, service_factor: 1.0, machine: crusher"));
    assert_eq!(drive["computed"]["service_factor"], 1.5);
    assert_eq!(each(&drive["findings"], "rule"), ["power-capacity", "service-factor"]);
}

#[test]
fn what_the_manual_does_not_rate_is_never_a_pass() {
    let pulleys = "power: 0.01, driver: {diameter: 200, speed: 1000}, driven: {diameter: 200}";
    for (belt, reason) in [
        ("6PK1500", "`belt.rated_power`"),
        ("3-5VK800", "`belt.rated_power`"),
        ("{designation: PH 2500, rated_power: 9}", "does not cover"),
        ("flat 50x2000", "does not cover"),
        ("{family: polybanrope}", "Polybanrope"),
    ] {
        let drive = drive(&format!("belt: {belt}, {pulleys}"));
        assert_eq!(drive["verdict"], "incomplete", "{belt}");
        assert_has(why_unchecked(&drive, "power-capacity"), reason);
    }
    assert_has(
        why_unchecked(&drive(&format!("belt: 25T10-890SW-J, {pulleys}")), "belt-width"),
        "`belt.allowable_tension`",
    );
    assert_eq!(
        drive(&format!("belt: {{designation: 100H3000, construction: seamless}}, {pulleys}"))["family"],
        "long-synchronous"
    );
}

#[test]
fn the_last_column_can_pass_a_drive_but_not_fail_it() {
    // 90 mm at 1000 rpm rates 0.79 kW.
    let spec = |power: f64| {
        format!(
            "belt: 5M1000, service_factor: 1.2, power: {power}, driver: {{pitch_diameter: 120, speed: 1000}}, driven: {{pitch_diameter: 120}}"
        )
    };
    let audited = drives([spec(0.65), spec(0.7)]);
    assert_eq!(audited[0]["verdict"], "pass");
    assert_eq!(
        (outcome(&audited[1], "power-capacity"), outcome(&audited[1], "rating-range")),
        ("unchecked", "found")
    );
}

#[test]
fn nothing_is_assumed_in_place_of_an_invalid_value() {
    let audited = drives([
        EXAMPLE.replace("7-5MS1320", "{designation: 5MS1320, count: seven}"),
        EXAMPLE.replace("1.4", "high"),
        EXAMPLE.replace("547.8", "-547.8"),
        EXAMPLE.replace("7-5MS1320", "{designation: 7-5MS1320, count: 6}"),
        format!("{EXAMPLE}, torque: 50"),
        EXAMPLE.replace("pitch_diameter: 40", "pitch_diameter: 40, outside_diameter: 45"),
        EXAMPLE.replace("pitch_diameter: 40", "teeth: 40"),
    ]);
    for drive in &audited {
        assert_eq!(
            (text(&drive["verdict"]), each(&drive["findings"], "rule")),
            ("invalid", vec!["invalid-spec"]),
            "{drive}"
        );
        assert_has(why_unchecked(drive, "power-capacity"), "is invalid");
    }
}

#[test]
fn one_cause_gives_one_finding() {
    for (spec, rule) in [
        (EXAMPLE.replace("547.8", "50"), "pulley-clearance"),
        (EXAMPLE.replace("1320", "280"), "pulley-clearance"),
        (format!("{EXAMPLE}, tension: {{deflection_force: 2}}"), "min-initial-tension"),
        ("belt: 5M690, power: 0.01, driver: {pitch_diameter: 20, speed: 1000}, driven: {pitch_diameter: 50}".into(), "min-pulley-diameter"),
    ] {
        assert_eq!(each(&drive(&spec)["findings"], "rule"), [rule], "{spec}");
    }
}

#[test]
fn assumptions_are_recorded() {
    let drive = drive(
        "belt: B75, driver: {diameter: 150, poles: 4, frequency: 50, grooves: 3}, driven: {diameter: 300}, torque: 20",
    );
    for said in [
        "taken to have 3 belts, going by the pulleys' grooves",
        "taken as the pitch diameter",
        "usually turns at 1450 rpm",
        "`center_distance` is not given",
    ] {
        assert_has(&drive["assumptions"].to_string(), said);
    }
    // 20 × 1450 / 9550 × 1.1
    assert_near(&drive["computed"]["design_power"], 3.3403, 1e-4);
}

#[test]
fn a_finding_on_a_figure_that_is_not_printed_says_so() {
    let corrected = drive(
        "belt: 3M500, power: 1, driver: {pitch_diameter: 30, speed: 9000}, driven: {pitch_diameter: 30}",
    );
    assert_has(text(&finding(&corrected, "power-capacity")["caveats"][0]), "a corrected figure");
    let derived = drive("belt: B75, driver: {diameter: 100}");
    assert_has(text(&finding(&derived, "min-pulley-diameter")["caveats"][0]), "a derived figure");
    assert!(
        finding(&drive(&EXAMPLE.replace("7-5MS", "6-5MS")), "power-capacity")["caveats"].is_null()
    );
}

#[test]
fn a_bare_power_on_a_bancollan_belt_is_asked_about() {
    let drive = drive(
        "belt: VC6x300, power: 40, driver: {diameter: 24, speed: 3000}, driven: {diameter: 48}",
    );
    assert_has(text(&finding(&drive, "power-capacity")["message"]), "watts");
    assert_has(text(&finding(&drive, "power-capacity")["help"]), "power: 40 W");
}

#[test]
fn a_symptoms_causes_are_led_by_those_that_the_findings_bear_out() {
    let spec = |diameter: u32| {
        format!(
            "belt: B75, symptoms: [cracks], driver: {{diameter: {diameter}}}, driven: {{diameter: 300}}"
        )
    };
    let audited = drives([spec(100), spec(150)]);
    let explained = finding(&audited[0], "symptom");
    assert!(text(&explained["message"]).ends_with("points to a pulley that is too small"));
    assert_has(
        text(&explained["points"][0]),
        "a pulley that is too small (this audit bears it out)",
    );
    assert_eq!(items(&explained["points"]).len(), 5);
    let unexplained = finding(&audited[1], "symptom");
    assert_has(text(&unexplained["message"]), "nothing in this audit points to a cause");
    assert_eq!(unexplained["points"][0], "dust or chemicals on the belt: fit a cover");
}

#[test]
fn the_polyurethane_range_and_the_idler_bans_are_known() {
    for (spec, rule, expected) in [
        ("belt: 037XL-1015SW-C", "belt-availability", "passed"),
        ("belt: 240S3M-1000LW-C", "belt-availability", "passed"),
        ("belt: 240S3M-1000LW-J", "belt-availability", "found"),
        ("belt: 240S3M-1000SW-C", "belt-availability", "found"),
        ("belt: 25AT5-1000SK-C", "belt-availability", "found"),
        ("belt: 037XL-1015WK-C", "belt-availability", "found"),
        ("belt: 25T10-890SKZ-J", "belt-availability", "found"),
        ("belt: 100XL10160", "belt-availability", "found"),
        ("belt: XH200 10m", "belt-availability", "found"),
        ("belt: 500S3M-1000LW-C", "standard-width", "found"),
        ("belt: 240S3M-1000LW-C", "standard-width", "unchecked"),
        ("belt: {designation: 500S8M8000, profile: P-0102}", "belt-profile", "found"),
        ("belt: DC6x300, idlers: [{side: inside}]", "idler-forbidden", "found"),
        ("belt: {family: polybanrope}, idlers: [{side: outside}]", "idler-forbidden", "found"),
        (
            "standards: iso, belt: BX75, power: 25 hp, driver: {diameter: 100, speed: 1760}",
            "motor-sheave",
            "passed",
        ),
        (
            "standards: us, belt: BX75, power: 200 hp, driver: {diameter: 300, speed: 1760}",
            "motor-sheave",
            "unchecked",
        ),
        (
            "standards: us, belt: BX75, power: 200 hp, driver: {diameter: 200, speed: 1760}",
            "motor-sheave",
            "found",
        ),
        (
            "standards: us, belt: BX75, power: 25 hp, driver: {diameter: 100, speed: 1450}",
            "motor-sheave",
            "unchecked",
        ),
        (
            "belt: SPB3000, driver: {diameter: 250, speed: 2950, material: ductile iron}",
            "rim-speed",
            "unchecked",
        ),
        (
            "belt: SPB3000, driver: {diameter: 250, speed: 2950, material: FC250}",
            "rim-speed",
            "found",
        ),
        ("belt: 4PK1000, idlers: [{role: clutch}]", "idler-forbidden", "found"),
        ("belt: 5M690, idlers: [{diameter: 90}]", "idler-forbidden", "unchecked"),
        ("belt: 3V500, idlers: [{side: outside}]", "idler-placement", "found"),
        (
            "belt: 5M690, adjustment: {inward: 0, outward: 0}, idlers: [{role: tensioner}]",
            "adjustment-range",
            "passed",
        ),
        ("belt: B75, environment: {exposure: [solvents]}", "exposure", "unchecked"),
        ("belt: VC6x300, environment: {exposure: [solvents]}", "exposure", "found"),
        (
            "belt: 4L400, driver: {diameter: 50}, driven: {diameter: 100}",
            "min-pulley-diameter",
            "found",
        ),
    ] {
        assert_eq!(outcome(&drive(spec), rule), expected, "{spec}");
    }
}

#[test]
fn a_doubtful_figure_is_no_pass() {
    let conveyor =
        "belt: 100H10000, hours_per_day: 4, driver: {teeth: 20, speed: 100}, driven: {teeth: 20}";
    for (spec, verdict) in [
        (format!("{RIBS}, power: 1.15, service_factor: 1.2, machine: centrifugal pump"), "incomplete"),
        (format!("{RIBS}, power: 1.15, service_factor: 1.2, machine: rock crusher"), "fail"),
        (format!("{conveyor}, conveyor: {{load_per_meter: 20, bed: steel, lift: 2}}"), "invalid"),
        (format!("{conveyor}, conveyor: {{load_per_meter: 20, bed: steel}}, center_distance: 1000, idlers: [{{side: inside, span: slack}}]"), "fail"),
        ("belt: B75, driver: {pitch_diameter: 120, outside_diameter: 115}".into(), "invalid"),
        ("belt: {section: T10, teeth: 300, width: 25}, driver: {teeth: 8, speed: 100}, driven: {teeth: 8}".into(), "fail"),
        ("belt: Vベルトレッド B75, driver: {diameter: 150}, driven: {diameter: 300}, tension: {deflection_force: 19}".into(), "fail"),
    ] {
        assert_eq!(drive(&spec)["verdict"], verdict, "{spec}");
    }
}

#[test]
fn a_length_too_short_for_millimetres_is_the_belts_number() {
    let audited = drives(
        ["{section: B, length: 75}", "{section: B, length: 1905}", "{section: 3V, length: 500}"]
            .map(|belt| format!("belt: {belt}")),
    );
    assert_eq!(
        audited.iter().map(|drive| text(&drive["belt"])).collect::<Vec<_>>(),
        ["B75", "B75", "3V500"]
    );
    assert_has(&audited[0]["assumptions"].to_string(), "not as millimetres");
}

#[test]
fn heat_explains_cracks_on_a_drive_that_is_also_too_cold() {
    let drive = drive(
        "belt: B75, symptoms: [cracks], driver: {diameter: 150}, driven: {diameter: 300}, \
         environment: {min_temperature: -50, max_temperature: 100}",
    );
    assert_has(text(&finding(&drive, "symptom")["message"]), "points to too much heat");
}

#[test]
fn the_help_offers_no_more_belts_than_the_search_would() {
    // Each rib carries 0.47 kW, so these need 12 ribs and 13.
    let audited =
        drives(["4.5", "4.9"].map(|power| format!("{RIBS}, service_factor: 1.2, power: {power}")));
    assert_has(text(&finding(&audited[0], "power-capacity")["help"]), "fit 12 ribs");
    let beyond = finding(&audited[1], "power-capacity");
    assert_eq!(beyond["help"], "use larger pulleys or a larger section");
}

#[test]
fn an_offset_is_answered_with_the_offset_that_would_do() {
    let offset_by = |offset: f64| {
        drive(&format!(
            "belt: B75, center_distance: 550, alignment: {{angular: 0, offset: {offset}}}"
        ))
    };
    // 550 mm × tan 20′ is 3.1998 mm, and atan(5 / 550) is 31.25′.
    let skewed = offset_by(5.0);
    let found = finding(&skewed, "alignment");
    assert_eq!(
        found["message"],
        "the pulleys are offset by 5 mm, and with the shafts 550 mm apart the limit is 3.1 mm"
    );
    assert_near(&found["actual"], 31.25, 0.01);
    assert_eq!(found["limit"], 20);
    assert_eq!(outcome(&offset_by(3.1), "alignment"), "passed");
}

#[test]
fn too_little_wrap_is_told_in_degrees() {
    let close = drive(
        "belt: {section: 5M}, driver: {pitch_diameter: 30}, driven: {pitch_diameter: 330}, \
         center_distance: 190",
    );
    // 2·acos(300 / 380) is 75.7°, and the table's last ratio of 1.5 gives 82.8°.
    let found = finding(&close, "contact-angle");
    assert_has(text(&found["message"]), "only 75.7° of the small pulley");
    assert_has(text(&found["message"]), "at least 82.8°");
    assert_eq!(found["limit"], 1.5);
}

#[test]
fn the_largest_pulley_advised_for_a_speed_is_not_too_fast() {
    let on = |pitch: f64| {
        drive(&format!("belt: 7M1500, driver: {{pitch_diameter: {pitch}, speed: 5800}}"))
    };
    // 60 m/s × 19100 / 5800 rpm is 197.59 mm.
    assert_has(text(&finding(&on(250.0), "belt-speed")["help"]), "at most 197.5 mm");
    assert_eq!(outcome(&on(197.5), "belt-speed"), "passed");
}

#[test]
fn a_fine_groove_is_not_to_be_roughened() {
    let fine = drive(
        "belt: 4-B75, power: 5, service_factor: 1.2, driven: {diameter: 300}, alignment: 1°, \
         driver: {diameter: 150, speed: 1450, groove_roughness: Ra 0.8}",
    );
    assert_has(text(&finding(&fine, "groove-roughness")["help"]), "leave the finish as it is");
    let changes = fine["recommendations"][0]["changes"].to_string();
    assert_has(&changes, "60′ → 10′");
    assert!(!changes.contains("Ra "), "{changes}");
}
