//! Toothed sections in a user's catalog.

use crate::support::*;

const CATALOG: &str = "name: Made up
sections:
  - name: S8M
    family: timing
    ratings:
      unit: kW
      teeth: [24, 40]
      rows: {1000: [3, 5], 2000: [5, 9]}
      width_factors: [[25, 1], [40, 1.7]]
    min_teeth: {value: [{value: 24}]}
  - {name: 8YU, family: timing, pitch: 8, ratings: {unit: W, teeth: [20, 40], rows: {1500: [2000, 6000]}, width_factors: [[25, 1]]}}
  - name: T10
    family: long-synchronous
    material: polyurethane
    construction: jointed
    allowable_tension: {value: [{width: 25, tension: 300}, {width: 50, tension: 600}]}
";

#[test]
fn a_catalog_rates_a_toothed_section_or_adds_one() {
    let duty = "service_factor: 2, driver: {teeth: 32, speed: 1500}, driven: {teeth: 32}";
    let fleet = format!(
        "- {{belt: 250S8M960, power: 2.75, {duty}}}\n- {{belt: 250S8M960, power: 2.8, {duty}}}\n\
         - {{belt: 960-8YU-25, power: 2, {duty}}}\n- {{belt: 25T10-890SW-J, power: 1, {duty}}}\n"
    );
    let folder = Folder::with("fleet.yaml", fleet);
    folder.write("mine/toothed.yaml", CATALOG);
    let report = folder.json("check fleet.yaml --catalog mine");
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "fail", "pass", "pass"]);
    let [_, overloaded, added, long] = items(&report["drives"]) else { panic!() };
    // The middle of 3, 5, 5 and 9.
    assert_near(&overloaded["computed"]["rated_power"], 5.5, 1e-9);
    assert_has(text(&finding(overloaded, "belt-width")["source"]), "Made up");
    assert_eq!(overloaded["recommendations"][0]["spec"]["belt"], "400S8M960");
    assert_near(&added["computed"]["rated_power"], 4.4, 1e-9);
    assert_near(&long["computed"]["allowable_tension"], 300.0, 1e-9);
}

#[test]
fn a_toothed_sections_faults_are_reported_at_their_place() {
    for (section, said) in [
        ("{name: 8YU, family: timing}", "has no `pitch`"),
        ("{name: S8M, family: timing, pitch: 5}", "has a pitch of 8 mm"),
        ("{name: 7M, family: timing, pitch: 7}", "is not of family timing"),
        ("{name: S8M, family: timing, pulleys_of: XL}", "same pitch"),
        ("{name: S8M, family: timing, min_pitch_diameter: {value: 50}}", "min_pitch_diameter"),
        (
            "{name: S8M, family: timing, ratings: {unit: kW, teeth: [40, 24], rows: {1: [1]}, width_factors: [[25, 1]]}}",
            "`teeth` must rise",
        ),
        (
            "{name: S9M, family: long-synchronous, material: rubber, construction: seamless, allowable_tension: {value: [{width: 5, tension: 9}]}}",
            "not a long synchronous",
        ),
    ] {
        let folder =
            Folder::with("mine/b.yaml", format!("name: Faulty\nsections:\n  - {section}\n"));
        let run = folder.run("check @fleet --catalog mine");
        assert_eq!(run.code, 2, "{section}");
        assert_has(&run.stderr, said);
        assert_has(&run.stderr, "b.yaml:3");
    }
}
