//! The load check of classical, narrow and wedge belts.

use serde_json::Value;

use crate::belt::sections::OPTIBELT_FAN;
use crate::support::*;

/// Equal pulleys and a belt of the base length leave the basic rating, which for B on 160 mm at 1450 rpm is
/// 3.62 kW (standard), 4.75 (rma) or 5.52 (premium). The standard's base length is 2240 mm, which adds 0.4 %.
fn b_belt(belt: &str, rest: &str) -> Value {
    drive(&format!(
        "belt: {{section: B, length: 2280, {belt}}}, driver: {{diameter: 160, speed: 1450}}, driven: {{diameter: 160}}, {rest}"
    ))
}

fn ko(drive: &Value) -> [f64; 2] {
    let computed = &drive["computed"];
    let best = number(&computed["service_factor"]);
    [best, best * number(&computed["belts_required_worst"]) / number(&computed["belts_required"])]
        .map(|factor| (factor * 100.0).round() / 100.0)
}

#[test]
fn the_optibelt_fan_needs_its_eight_belts() {
    let sound = drive(OPTIBELT_FAN);
    assert_eq!(sound["verdict"], "pass");
    // (20.63 + 1.23) × 1.02, and 132 × 1.3 / (22.3 × 0.978)
    assert_near(&sound["computed"]["rated_power"], 22.3, 0.03);
    assert_near(&sound["computed"]["belts_required"], 7.87, 0.01);
    let short = drive(&OPTIBELT_FAN.replace("8 x", "7 x"));
    assert_has(
        text(&finding(&short, "power-capacity")["message"]),
        "the premium rating of 22.3 kW × a contact-angle factor of 0.978",
    );
    assert_has(text(&finding(&short, "power-capacity")["source"]), "Optibelt");
}

#[test]
fn a_drive_passes_on_the_lowest_basis_and_fails_on_the_highest() {
    let at = |power: f64, rest: &str| {
        b_belt("", &format!("service_factor: 1.25, power: {}, {rest}", power / 1.25))
    };
    let verdicts = |rest: &str| {
        [3.6, 3.7, 4.7, 4.8, 5.5, 5.6].map(|power| text(&at(power, rest)["verdict"]).to_owned())
    };
    assert_eq!(verdicts(""), ["pass", "warn", "warn", "warn", "warn", "fail"]);
    assert_eq!(verdicts("standards: us")[..3], ["pass"; 3]);
    let between = at(4.4, "");
    assert_near(&between["computed"]["rated_power"], 5.52, 0.005);
    assert_near(&between["computed"]["belts_required_worst"], 4.4 / 3.635, 0.003);
    assert_eq!(each(&between["ratings"], "basis"), ["standard", "rma", "premium"]);
    assert_eq!(outcome(&between, "power-capacity"), "unchecked");
    let warning = finding(&between, "belt-make");
    // 4.4 / 4.75 and 4.4 / 5.52
    let message = text(&warning["message"]).to_lowercase();
    assert_has(&message, "93 % of capacity on the rma ratings and 80 %");
    assert_has(text(&warning["points"][0]), "`belt.ratings: rma`");
    assert_eq!(warning["points"][1], "fit 2 belts of any make");
    assert_has(text(&warning["source"]), "GB/T 13575.1");
}

#[test]
fn a_picked_basis_is_the_only_one_and_a_section_that_lacks_it_takes_its_lowest() {
    for (basis, rating) in [("standard", 3.635), ("rma", 4.75), ("premium", 5.52)] {
        let drive = b_belt(&format!("ratings: {basis}"), "power: 1, service_factor: 1.2");
        assert_near(&drive["computed"]["rated_power"], rating, 0.008);
        assert_eq!(drive["computed"]["belts_required"], drive["computed"]["belts_required_worst"]);
    }
    let cogged =
        drive(&OPTIBELT_FAN.replace("8 x SPB 4000", "{designation: BX150, ratings: standard}"));
    assert_eq!(each(&cogged["ratings"], "basis"), ["rma"]);
    assert_has(&cogged["assumptions"].to_string(), "has no `standard` ratings");
}

#[test]
fn the_drives_own_rating_comes_first_and_the_manuals_before_even_that() {
    let pulleys =
        "power: 1, driver: {pitch_diameter: 150, speed: 1450}, driven: {pitch_diameter: 150}";
    let fleet = format!(
        "- {{belt: {{designation: B75, rated_power: 2}}, {pulleys}}}\n- {{belt: B75, {pulleys}}}\n- {{{}}}",
        EXAMPLE.replace("7-5MS1320", "{designation: 7-5MS1320, rated_power: 9}")
    );
    let folder = Folder::with("fleet.yaml", fleet);
    folder.write("mine/a.yaml", "name: Mine\nsections: [{name: 5MS, family: banflex, ratings: {unit: kW, diameters: [40], rows: {6500: [8]}}}]");
    let report = folder.json("check fleet.yaml --catalog @catalog --catalog mine");
    let ratings: Vec<f64> = items(&report["drives"])
        .iter()
        .map(|drive| number(&drive["computed"]["rated_power"]))
        .collect();
    assert_eq!(ratings, [2.0, 3.6, 1.22]);
}

#[test]
fn an_idler_lowers_the_rating_and_a_formula_is_not_stretched() {
    let with_idler =
        b_belt("ratings: premium", "power: 5.52, service_factor: 1, idlers: [{diameter: 250}]");
    assert_near(&with_idler["computed"]["belts_required"], 1.0 / 0.91, 0.002);
    let spec = |diameter: u32, speed: u32| {
        format!(
            "belt: 4-B120, power: 1, driver: {{diameter: {diameter}, speed: {speed}}}, driven: {{diameter: 400}}"
        )
    };
    // 31.4 m/s is past all but the rma ratings, and 35 m/s is past those too.
    let audited = drives([spec(100, 1450), spec(200, 3000), spec(223, 3000)]);
    for (drive, rule) in audited.iter().zip(["min-pulley-diameter", "belt-make", "rating-range"]) {
        assert_eq!(
            (outcome(drive, "power-capacity"), outcome(drive, rule)),
            ("unchecked", "found")
        );
    }
}

#[test]
fn ko_goes_by_machine_prime_mover_and_hours() {
    for (duty, range) in [
        ("power: 5", [1.1, 1.8]),
        ("power: 7.5, name: Supply fan 2", [1.1, 1.3]),
        ("power: 7.6, name: 排風機", [1.1, 1.4]),
        ("power: 11, machine: fan, prime_mover: normal, hours_per_day: 10", [1.1, 1.1]),
        ("power: 11, machine: fan, prime_mover: normal, hours_per_day: 10.5", [1.2, 1.2]),
        ("power: 5, machine: crusher, prime_mover: high, hours_per_day: 24", [1.8, 1.8]),
        ("power: 5, name: Fan, machine: shredder", [1.1, 1.8]),
        ("power: 5, machine: crusher, prime_mover: high, service_factor: 1.0", [1.5, 1.5]),
    ] {
        assert_eq!(ko(&b_belt("ratings: rma", duty)), range, "{duty}");
    }
    assert_has(
        &b_belt("", "power: 1, name: Supply fan")["assumptions"].to_string(),
        "going by `Supply fan`",
    );
    let table = "Name,Belt,Belt ratings,Motor kW,Motor RPM,Motor pulley,Fan pulley\nRoof,B75,rma,2,1450,150,300\nJaw crusher,B75,rma,2,1450,150,300\nShredder,B75,rma,2,1450,150,300\n";
    let report = audit_named("a.csv", table);
    assert_eq!([0, 1, 2].map(|at| ko(&report["drives"][at])), [[1.1, 1.3], [1.3, 1.8], [1.1, 1.8]]);
    assert_has(&report["drives"][0]["assumptions"].to_string(), "speak of a fan");
}

#[test]
fn unstated_hours_give_a_range() {
    // 4.1 × 1.1 / 4.75 and 4.1 × 1.2 / 4.75
    let drive = b_belt("ratings: rma", "power: 4.1, machine: fan, prime_mover: normal");
    assert_eq!(drive["verdict"], "incomplete");
    assert_has(why_unchecked(&drive, "power-capacity"), "95 to 104 % of capacity");
    assert_has(why_unchecked(&drive, "power-capacity"), "`hours_per_day`");
}

#[test]
fn a_light_duty_or_a_ribbed_belt_can_fail_but_not_pass() {
    let spec = |belt: &str, power: f64| {
        format!(
            "belt: {belt}, power: {power}, service_factor: 1.2, driver: {{diameter: 80, speed: 1750}}, driven: {{diameter: 120}}"
        )
    };
    let audited = drives([
        spec("4L350", 0.01),
        spec("4L350", 5.0),
        spec("3L350", 5.0),
        spec("6PJ1000", 0.01),
        spec("6PJ1000", 50.0),
    ]);
    assert_eq!(
        each(&audited.into(), "verdict"),
        ["incomplete", "fail", "fail", "incomplete", "fail"]
    );
}

/// Whatever the hidden figure was, the drive's load lies within the range that is given without it.
#[test]
fn a_range_holds_every_drive_that_it_stands_for() {
    let mut rng = fastrand::Rng::with_seed(11);
    let mut specs = Vec::new();
    for _ in 0..100 {
        let belt = ["A66", "BX90", "B90"][rng.usize(..3)];
        let (driver, driven) = (rng.u32(125..165), rng.u32(120..420));
        let duty = "power: 3, service_factor: 1.2, standards: us";
        let whole = format!(
            "belt: {belt}, {duty}, driver: {{diameter: {driver}, speed: 1750}}, driven: {{diameter: {driven}}}"
        );
        let fan_speed = 1750 * driver / driven;
        specs.extend([
            whole.clone(),
            whole.replace(&format!("{{diameter: {driven}}}"), "{}"),
            whole.replace(&format!("{{diameter: {driven}}}"), &format!("{{speed: {fan_speed}}}")),
            whole.replace(&format!("diameter: {driver},"), "part: 125-165 mm,"),
            whole.replace(
                belt,
                &format!("{{section: {}}}", belt.trim_end_matches(char::is_numeric)),
            ),
        ]);
    }
    let mut compared = 0;
    for audited in drives(&specs).chunks(5) {
        let whole = &audited[0]["computed"];
        let Some(best) = whole["belts_required"].as_f64() else { continue };
        for widened in audited[1..].iter().map(|drive| &drive["computed"]) {
            let worst = widened["belts_required_worst"].as_f64().unwrap_or(f64::INFINITY);
            assert!(number(&widened["belts_required"]) <= best * 1.001, "{whole}\n{widened}");
            assert!(worst >= number(&whole["belts_required_worst"]) * 0.999, "{whole}\n{widened}");
            compared += usize::from(worst.is_finite());
        }
    }
    assert!(compared > 300);
}

#[test]
fn an_adjustable_pulleys_range_holds_the_settings_beside_an_increment() {
    let spec = |driver: &str| {
        format!(
            "belt: AX48, standards: us, power: 2.8, service_factor: 1.2, driver: {{{driver}, speed: 1750}}, driven: {{part: AK74}}"
        )
    };
    // 7.0 / 1.58 is 4.43 in, where the increment drops.
    let audited = drives([spec("part: 1VP62"), spec("pitch_diameter: 4.44 in")]);
    let [range, setting] =
        [0, 1].map(|at| number(&audited[at]["computed"]["belts_required_worst"]));
    assert!(range >= setting && setting > 1.0);
}

#[test]
fn an_unstated_pulley_hides_no_fault_that_the_other_figures_show() {
    let audited = drives([
        "belt: 2-B40, power: 1, center_distance: 800, driver: {diameter: 150, speed: 1450}",
        "belt: 2-B400, power: 1, center_distance: 300, driver: {diameter: 150, speed: 1450}",
        "belt: 2-SPB2500, power: 1, driver: {speed: 2950}, driven: {diameter: 300, speed: 2500}",
        "belt: 2-B60, power: 1, driver: {speed: 1450}, driven: {diameter: 200, speed: 500}",
    ]);
    assert_has(why_unchecked(&audited[0], "power-capacity"), "no size of the unstated pulley");
    assert_eq!(each(&audited.into(), "verdict"), ["incomplete", "incomplete", "warn", "fail"]);
}

#[test]
fn a_better_basis_that_ends_sooner_does_not_take_the_lowests_figure_away() {
    // 30.9 m/s is within the rma ratings, and past the premium ones.
    let drive = drive(
        "belt: {designation: BX74, ratings: standard}, driver: {diameter: 200, speed: 2950}, driven: {diameter: 280}",
    );
    assert_eq!(
        (outcome(&drive, "rating-range"), each(&drive["ratings"], "basis")),
        ("passed", vec!["rma"])
    );
}
