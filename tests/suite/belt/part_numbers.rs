//! Pulleys that are named by part number, and the standards that a drive follows.

use crate::support::*;

fn with_part(belt: &str, part: &str) -> serde_json::Value {
    drive(&format!(
        "belt: {belt}, driver: {{diameter: '{part}'}}, driven: {{pitch_diameter: 900, grooves: 20}}"
    ))
}

#[test]
fn every_form_gives_its_pitch_diameter_and_its_grooves() {
    let inches = |inches: f64| inches * 25.4;
    for (section, part, pitch, grooves) in [
        ("A", "AK74", inches(7.0), 1),
        ("3L", "ak 74x7/8", inches(6.66), 1),
        ("4L", "Browning 2AK30H", inches(2.8), 2),
        ("AX", "2BK65H", inches(5.5), 2),
        ("B", "BK90 x 1-1/8", inches(8.4), 1),
        ("B", "2B54SDS", inches(5.4), 2),
        ("A", "1B34TB", inches(3.0), 1),
        ("C", "3C110Q", inches(11.0), 3),
        ("CX", "2C9.0", inches(9.0), 2),
        ("5V", "6-5V-925-R", inches(9.25) - 2.6, 6),
        ("5VX", "2/5V590SDS", inches(5.9) - 2.6, 2),
        ("5V", "3-5V9.25", inches(9.25) - 2.6, 3),
        ("3V", "4/3V6.0", inches(5.95), 4),
        ("BX", "3B5V74/B", inches(7.4), 3),
        ("5VX", "2B5V86", inches(8.7), 2),
        ("B", "3MVB154R", inches(15.4), 3),
        ("SPB", "SPB 180-2", 180.0, 2),
        ("XPB", "SPB 250x3", 250.0, 3),
        ("B", "2/SPB250", 250.0, 2),
        ("SPB", "3SPB400", 400.0, 3),
        ("SPB", "PHP 2SPB250TB", 250.0, 2),
        ("B", "200-B-3", 200.0, 3),
        ("5MS", "99×5MS-4", 100.0, 4),
    ] {
        let drive = with_part(&format!("{{section: {section}, count: 12}}"), part);
        assert_eq!(outcome(&drive, "pulley-part"), "passed", "{part}");
        assert_near(&drive["computed"]["small_pitch_diameter"], pitch, 1e-6);
        assert_eq!(finding(&drive, "groove-count")["actual"], grooves, "{part}");
    }
    for (belt, part, circumference) in [
        ("100H12700", "24H100", 24.0 * 12.7),
        ("240L050", "TB20L100", 20.0 * 9.525),
        ("L100 10m", "72L100SD", 72.0 * 9.525),
        ("HTD 4000-8M-30", "P36-8M-30", 36.0 * 8.0),
    ] {
        let pitch = circumference / std::f64::consts::PI;
        assert_near(&with_part(belt, part)["computed"]["small_pitch_diameter"], pitch, 1e-5);
    }
}

#[test]
fn a_part_that_cannot_be_sized_is_a_warning_and_the_wrong_groove_is_an_error() {
    for (belt, part, verdict) in [
        ("B200", "P-8-1488", "warn"),
        ("B200", "BK91", "warn"),
        ("B200", "BK90/BK100", "warn"),
        ("5V2000", "3/SPB250", "warn"),
        ("B200", "AK74", "fail"),
        ("5V2000", "2B54", "fail"),
        ("200H12700", "24H100", "fail"),
    ] {
        let drive = with_part(belt, part);
        assert_eq!(
            (text(&drive["verdict"]), outcome(&drive, "pulley-part")),
            (verdict, "found"),
            "{part}"
        );
        assert!(drive["computed"]["small_pitch_diameter"].is_null());
    }
    for slip in ["see drawing", "1O0", "150 kW", "100 or 120", "100-300"] {
        assert_eq!(with_part("B200", slip)["verdict"], "invalid", "{slip}");
    }
}

#[test]
fn a_stated_diameter_wins_unless_it_is_only_an_adjustable_pulleys_rim() {
    let audited = drives(
        [
            "part: BK55, diameter: 4.8 in",
            "part: BK55, diameter: 8 in",
            "part: OEM-1234, diameter: 5 in",
            "part: 1VP60, outside_diameter: 6 in",
        ]
        .map(|driver| format!("belt: BX75, driver: {{{driver}}}, driven: {{part: BK120}}")),
    );
    // The last is the middle of 4.2 to 5.5 in.
    for (drive, (inches, expected)) in
        audited.iter().zip([(4.8, "passed"), (8.0, "found"), (5.0, "passed"), (4.85, "passed")])
    {
        assert_near(&drive["computed"]["small_pitch_diameter"], inches * 25.4, 1e-6);
        assert_eq!(outcome(drive, "pulley-part"), expected);
    }
}

#[test]
fn a_rule_holds_at_every_setting_of_an_adjustable_pulley_or_is_left_open() {
    // B needs 118 mm, or 4.65 in.
    for (part, expected) in [
        ("1VP71", "passed"),
        ("1VP60", "unchecked"),
        ("4.2-5.5 in", "unchecked"),
        ("1VP44", "found"),
    ] {
        assert_eq!(outcome(&with_part("B200", part), "min-pulley-diameter"), expected, "{part}");
    }
    // 5.4 to 6.6 in on 8.4 in turn the fan at 1125 to 1375 rpm.
    let fan_at = |speed: u32| {
        drive(&format!(
            "belt: B60, driver: {{part: 1VP71, speed: 1750}}, driven: {{part: BK90, speed: {speed}}}"
        ))
    };
    assert_eq!(
        [1000, 1250, 1500].map(|speed| outcome(&fan_at(speed), "speed-ratio")),
        ["found", "unchecked", "found"]
    );
    assert_near(&fan_at(1250)["computed"]["small_pitch_diameter"], 6.0 * 25.4, 1e-6);
}

#[test]
fn the_standards_decide_the_offset_and_what_the_number_means() {
    for (standards, belt, offset, length) in [
        ("jis", "B75", 11.0, 1905.0),
        ("us", "B75", 8.89, 1950.72),
        ("iso", "B75", 7.0, 1945.0),
        ("us", "D210", 15.24, 5334.0 + 83.82),
        ("us", "D240", 15.24, 6096.0 + 20.3),
    ] {
        let drive = drive(&format!(
            "standards: {standards}, belt: {belt}, driver: {{outside_diameter: 300}}, driven: {{outside_diameter: 300}}"
        ));
        assert_near(&drive["computed"]["small_pitch_diameter"], 300.0 - offset, 1e-6);
        assert_near(
            &drive["computed"]["center_distance"],
            length / 2.0 - 1.57 * (300.0 - offset),
            1e-5,
        );
    }
}

#[test]
fn unstated_standards_follow_from_the_evidence_and_are_recorded() {
    for (spec, said) in [
        (
            "belt: B75, driver: {part: 2B54}",
            "US standards are assumed, going by the driver pulley's part number",
        ),
        (
            "belt: B75, driver: {part: 2B54}, driven: {part: 2/SPB250}",
            "ISO standards are assumed, going by the driven pulley's",
        ),
        ("belt: SPB2000", "ISO standards are assumed, going by the belt's section"),
        (
            "belt: B75, power: 5 hp, driver: {diameter: 5.4 in}, driven: {diameter: 9 in}",
            "US standards are assumed, going by the drive's sizes",
        ),
        (
            "belt: B75, power: 3.7 kW, driver: {diameter: 6 in}, driven: {diameter: 9 in}",
            "Japanese (JIS) standards are assumed",
        ),
        (
            "belt: B75, power: 5 hp, driver: {diameter: 150}, driven: {diameter: 300}",
            "Japanese (JIS) standards are assumed",
        ),
    ] {
        assert_has(&drive(spec)["assumptions"].to_string(), said);
    }
}

#[test]
fn a_bore_is_no_count_of_grooves() {
    for (part, belt) in [
        ("SPZ 80 x 19mm", "SPZ1000"),
        ("SPZ 80x14", "SPZ1000"),
        ("SPZ 80x8mm", "SPZ1000"),
        ("SPZ 80x7/8", "SPZ1000"),
        ("SPZ 80x3/1210", "3-SPZ1000"),
    ] {
        assert_eq!(
            drive(&format!("belt: SPZ1000, driver: {{part: {part}}}"))["belt"],
            belt,
            "{part}"
        );
    }
}

#[test]
fn a_number_that_could_be_millimetres_is_inches_only_on_evidence() {
    for (rest, expected) in [
        ("power: 5.5 kW", "found"),
        ("power: 5 hp, standards: jis", "found"),
        ("power: 5 hp", "passed"),
        ("standards: us", "passed"),
        ("driven: {part: 2B54}", "passed"),
    ] {
        let drive = drive(&format!("belt: 2-B150, driver: {{diameter: 2B-200}}, {rest}"));
        assert_eq!(outcome(&drive, "pulley-part"), expected, "{rest}");
    }
}

#[test]
fn a_parts_own_outside_diameter_beside_it_does_not_enlarge_it() {
    // BK50 is 4.75 in outside. An A belt rides in it at 4.0 in and a B belt at 4.4.
    for (belt, driver, inches) in [
        ("A62", "part: BK50, outside_diameter: 4.75 in", 4.0),
        ("B62", "part: BK50, diameter: 4.75 in", 4.4),
        // The middle of 2.6 to 4.2 in.
        ("A62", "part: 1VP44, diameter: 4.15 in", 3.4),
    ] {
        let drive = drive(&format!("belt: {belt}, driver: {{{driver}}}, driven: {{part: BK90}}"));
        assert_near(&drive["computed"]["small_pitch_diameter"], inches * 25.4, 1e-6);
    }
}

#[test]
fn inch_sizes_alone_do_not_overrule_the_center_distance() {
    // 75 in of pitch length on 6 and 11 in gives 24.03 in.
    let drive = drive(
        "belt: 2-B75, power: 5 hp, center_distance: 24 in, driver: {diameter: 6 in}, driven: {diameter: 11 in}",
    );
    assert_eq!((text(&drive["standards"]), outcome(&drive, "belt-length")), ("us", "passed"));
}

#[test]
fn mvp_and_mb_sheaves_are_sized_by_their_numbers() {
    let said = |belt: &str, part: &str| {
        let drive = drive(&format!("belt: {belt}, driver: {{part: {part}}}"));
        drive["assumptions"].to_string() + &drive["findings"].to_string()
    };
    // 5.0 in and 6.4 in
    assert_has(&said("3-B75", "3MVP50B64P"), "from 127 mm to 162.6 mm");
    // 7.3 in, less 0.35 in for a B belt and 0.4 in more for an A belt
    assert_has(&said("BX50", "MB73X7/8"), "pitch diameter of 176.5 mm");
    assert_has(&said("A50", "MB73"), "pitch diameter of 166.4 mm");
    assert_has(&said("C90", "MB73"), "is not made for");
    for (belt, part) in [("A50", "3MVP50B64P"), ("B75", "2MVP64B50P")] {
        assert_has(&said(belt, part), "is not a part number that beltcheck can size");
    }
}

#[test]
fn a_part_number_that_is_not_understood_is_not_called_missing() {
    let headings = "id,belt,power,driver.speed,driver.diameter,driven.diameter";
    for row in ["B60,3,1450,QX771,300", "B60,2,1450,150,QX771", "960-8M-20,1,1450,QX771,40T"] {
        let report = audit_named("a.csv", &format!("{headings}\nF-1,{row}"));
        let drive = &report["drives"][0];
        let load_check = if row.starts_with('B') { "power-capacity" } else { "belt-width" };
        assert_has(why_unchecked(drive, load_check), "part number was not understood");
        let asked = items(&drive["unchecked"]).iter().filter_map(|gap| gap["field"].as_str());
        let sizes = asked.filter(|field| field.ends_with(".diameter") || field.ends_with(".teeth"));
        assert_eq!(sizes.count(), 0, "{row}");
    }
}
