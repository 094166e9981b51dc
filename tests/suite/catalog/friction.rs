use crate::support::*;

const PULLEYS: &str = "service_factor: 1.2, driver: {pitch_diameter: 175, speed: 1450}, driven: {pitch_diameter: 175}";

#[test]
fn a_suppliers_ratings_check_the_whole_fleet_and_are_named() {
    let fleet = format!(
        "- {{belt: 2-B75, power: 7.5, {PULLEYS}}}\n- {{belt: 2-B76, power: 11, {PULLEYS}}}\n- {{belt: 2 x SPB 2000, power: 11, {PULLEYS}}}\n- {{belt: 2-5VK800, power: 1, {PULLEYS}}}"
    );
    let folder = Folder::with("fleet.yaml", fleet);
    let report = folder.json("check --catalog @catalog");
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "fail", "pass", "incomplete"]);
    let overloaded = &report["drives"][1];
    // Halfway from 3.6 to 5.8 kW.
    assert_eq!(overloaded["computed"]["rated_power"], 4.7);
    for rule in ["power-capacity", "standard-length"] {
        assert_has(text(&finding(overloaded, rule)["source"]), "catalog \"Example supplier\"");
    }
    assert_eq!(overloaded["recommendations"][0]["spec"]["belt"]["designation"], "3-B75");
}

#[test]
fn every_fault_in_a_catalog_is_reported_at_its_place() {
    let catalog = "name: Faulty
sections:
  - name: B
    family: clasical
  - name: C
    family: classical
    unit_mass: {value: -1}
    lenghts: {value: [100]}
    ratings:
      unit: kW
      diameters: [200, 250]
      rows: {700: [1, two]}
";
    let folder = Folder::with("mine/b.yaml", catalog);
    let run = folder.run("check @fleet --catalog mine");
    assert_eq!((run.code, run.stdout.as_str()), (2, ""));
    for said in [
        "mine/b.yaml:4:13",
        "did you mean `classical`?",
        "b.yaml:7:17",
        "b.yaml:8:5",
        "did you mean `lengths`?",
        "b.yaml:12:23",
        "`two` is not",
    ] {
        assert_has(&run.stderr, said);
    }
    assert_eq!(run.stderr.matches("×").count(), 4);
}

#[test]
fn a_catalog_cannot_be_out_of_order_or_at_odds_with_another() {
    let section = |rest: &str| format!("name: Mine\nsections:\n  - {{name: B, {rest}}}\n");
    for (rest, said) in [
        (
            "family: classical, ratings: {unit: kW, diameters: [200, 150], rows: {700: [1, 2]}}",
            "must rise",
        ),
        (
            "family: classical, ratings: {unit: kW, diameters: [150], rows: {700: [1, 2]}}",
            "more figures",
        ),
        ("family: narrow", "not of family narrow"),
        ("family: classical, lengths: {value: [75]}", "is also given in"),
    ] {
        let run = Folder::with("mine/b.yaml", section(rest))
            .run("check @fleet --catalog @catalog --catalog mine");
        assert_eq!(run.code, 2);
        assert_has(&run.stderr, said);
    }
}

#[test]
fn every_key_that_is_laid_over_a_built_in_section_takes_effect() {
    for (key, spec, rule) in [
        ("cogged_back: true", "belt: B75, idlers: [{diameter: 300}]", "idler-forbidden"),
        ("banded_as: BX", "belt: 3-B75", "banded-required"),
        ("banded: true", "belt: 3-B75, driver: {groove_wear: 0.6}", "groove-wear"),
        (
            "groove_angles: {value: [{value: 34}]}",
            "belt: B75, driver: {diameter: 150, groove_angle: 38}",
            "groove-angle",
        ),
        (
            "min_initial_tension: {value: 200}",
            "belt: B75, tension: {initial_tension: 150}",
            "min-initial-tension",
        ),
    ] {
        let folder = Folder::with("fleet.yaml", format!("{{{spec}}}"));
        folder.write(
            "own/b.yaml",
            format!("name: Own\nsections:\n- {{name: B, family: classical, {key}}}"),
        );
        assert_ne!(outcome(&folder.json("check fleet.yaml")["drives"][0], rule), "found", "{key}");
        let report = folder.json("check fleet.yaml --catalog own");
        assert_eq!(outcome(&report["drives"][0], rule), "found", "{key}");
    }
}
