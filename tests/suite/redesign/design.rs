use crate::support::*;

fn design(duty: &str, more: &str) -> serde_json::Value {
    Folder::with("duty.yaml", format!("{{{duty}}}")).json(&format!("design duty.yaml {more}"))["drives"][0].clone()
}

#[test]
fn the_manuals_duty_arrives_at_the_manuals_drive() {
    let folder = Folder::new();
    let run = folder.run(
        "design @design/torque-tester.yaml -o recommended=drive.yaml -o report.html -o report.xlsx",
    );
    assert_eq!(run.code, 0);
    for said in [
        "7-5MS1320, center distance 547.8 mm",
        "Pd = Pt·Ko   5.5 × 1.4",
        "Belt length needed: 1321.4 mm",
        "Rated power: 1.22 kW",
        "2+3+2 ribs",
    ] {
        assert_has(&run.stdout, said);
    }
    assert_is_example(&folder.json("check drive.yaml"));
    assert_is_example(&folder.json("design @design/torque-tester.yaml"));
}

#[test]
fn each_family_is_sized_with_the_smallest_section_first() {
    let speeds = "driver: {speed: 1450}, driven: {speed: 725}";
    for (duty, more, section) in [
        (format!("belt: {{family: banflex}}, power: 0.05, {speeds}"), "", "3M"),
        (format!("belt: {{family: banflex}}, power: 60, center_distance: 600, {speeds}"), "", "11MS"),
        (format!("belt: {{family: bancollan-v}}, power: 30 W, center_distance: 120, {speeds}"), "", "VC"),
        (format!("belt: {{family: classical}}, power: 11, center_distance: 600, {speeds}"), "--catalog @catalog", "B"),
        (format!("belt: {{family: narrow}}, standards: iso, power: 22, {speeds}"), "", "P"),
        (format!("belt: {{family: narrow}}, standards: us, power: 22, {speeds}"), "", "V"),
        (format!("belt: {{section: CX}}, power: 22, center_distance: 700, {speeds}"), "", "CX"),
        (format!("belt: {{section: SPB}}, power: 22, center_distance: 700, {speeds}"), "--catalog @catalog", "SPB"),
        ("belt: {family: long-synchronous}, duty: convey, conveyor: {load_per_meter: 30}, driver: {speed: 100}, center_distance: 5 m".into(), "", "S8M"),
        ("belt: {family: long-synchronous}, duty: reciprocate, power: 20 W, driver: {speed: 1000}, center_distance: 2 m".into(), "", "MXL"),
    ] {
        let drive = design(&duty, more);
        assert_eq!(drive["verdict"], "pass", "{duty}\n{drive}");
        assert_has(text(&drive["belt"]), section);
        assert!(duty.contains("long") || (number(&drive["computed"]["driven_speed"]) / 725.0 - 1.0).abs() <= 0.03);
    }
}

#[test]
fn a_duty_that_cannot_be_met_says_why() {
    for (duty, verdict, why) in [
        (
            "belt: {family: banflex}, driver: {speed: 1450}, driven: {speed: 725}",
            "invalid",
            "`power` is not given",
        ),
        (
            "belt: {family: ribbed}, power: 5, driver: {speed: 1450}, driven: {speed: 725}",
            "invalid",
            "`--catalog`",
        ),
        (
            "belt: {family: banflex}, power: 30, driver: {speed: 1450}, driven: {speed: 725}, limits: {max_pulley_diameter: 90}",
            "fail",
            "max_pulley_diameter",
        ),
    ] {
        let drive = design(duty, "");
        assert_eq!(drive["verdict"], verdict);
        assert_has(&drive["findings"].to_string(), why);
    }
}

#[test]
fn a_design_keeps_the_part_that_it_is_given() {
    for (duty, part) in [
        (
            "belt: {family: narrow}, power: 4, driver: {part: 2/SPA100, speed: 1450}, driven: {speed: 700}",
            "SPA100",
        ),
        (
            "belt: {section: BX}, power: 5 hp, driver: {part: 1VP60, speed: 1750}, driven: {speed: 900}",
            "VP60",
        ),
    ] {
        let drive = design(duty, "");
        assert_eq!(drive["verdict"], "pass", "{drive}");
        for option in items(&drive["recommendations"]) {
            assert_has(text(&option["spec"]["driver"]["part"]), part);
        }
    }
}

#[test]
fn a_seamless_belt_is_offered_only_in_a_length_that_can_be_ordered() {
    let design = |center: &str| {
        let duty = format!(
            "{{belt: {{family: long-synchronous}}, power: 1, hours_per_day: 8, driver: {{speed: 900}}, center_distance: {center}}}"
        );
        Folder::with("a.yaml", duty).json("design")["drives"][0].take()
    };
    for option in items(&design("250")["recommendations"]) {
        assert!(number(&option["computed"]["belt_length"]) > 999.0, "{option}");
    }
    assert_has(text(&design("90 m")["findings"][0]["message"]), "from 1 to 50 m");
}

fn step<'d>(drive: &'d serde_json::Value, what: &str) -> &'d serde_json::Value {
    items(&drive["steps"]).iter().find(|step| step["what"] == what).expect(what)
}

#[test]
fn every_step_of_a_design_is_worked_at_the_harshest_factor() {
    let duty = "belt: {family: classical}, power: 7.5, driver: {speed: 1450}, driven: {speed: 700}, center_distance: 600";
    let drive = design(duty, "");
    assert_eq!(step(&drive, "Design power")["figures"], "7.5 × 1.8");
    assert_has(&step(&drive, "Design power")["legend"].to_string(), "Ko: service factor");
    assert_has(&step(&drive, "Tight-side tension")["figures"].to_string(), "1250 × 13.5 /");
    assert_eq!(step(&drive, "Tight-side tension")["result"], "1420 N");
    // 0.9 × (1419.9 + 373.81) / 4 = 403.6 N, which is above any minimum.
    let initial = step(&drive, "Initial tension");
    assert_eq!(initial["figures"], "0.9 × (1419.9 + 373.81) / (2 × 2)");
    assert_eq!(initial["result"], "404 N");
}

#[test]
fn a_downhill_conveyor_shows_the_friction_that_pulls_hardest() {
    let duty = "belt: {family: long-synchronous}, duty: convey, conveyor: {load_per_meter: 30, lift: -2000}, driver: {speed: 100}, driven: {speed: 100}, center_distance: 6000";
    let drive = design(duty, "");
    // 9.8 × 0.2 × 30.163 × 6 − 9.8 × 30 × 2 = −233.3 N
    let pull = step(&drive, "Conveying pull");
    assert_has(&pull["figures"].to_string(), "|9.8 × 0.2 × (30 + 0.163) × 6 ");
    assert_eq!(pull["result"], "233 N");
}
