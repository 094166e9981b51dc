//! What users stored with the first release opens whole.

use crate::support::*;

#[test]
fn its_configuration_catalog_and_baseline_still_hold() {
    let mut command =
        Folder::new().command("check --baseline baseline.json --fail-on warning --format json");
    let gate = Run::of(command.current_dir(fixture("first-release")), b"");
    let report = gate.json();
    let stored = std::fs::read_to_string(fixture("first-release/baseline.json")).unwrap();
    assert_eq!(gate.code, 0, "{report}");
    assert_eq!(report["baseline"]["still_open"], stored.matches("\"rule\"").count());
    // The catalog's own SPB carries 14 kW on 250 mm at 1500 rpm.
    assert_eq!(report["drives"][0]["computed"]["rated_power"], 14);
    assert_eq!(each(&report["drives"][1]["suppressed"], "status"), ["waived"]);
}

#[test]
fn its_starter_files_and_its_recommended_fleet_are_read_whole() {
    for name in ["starter/drives.yaml", "starter/drives.xlsx"] {
        let report = Folder::new().json(&format!("check @first-release/{name}"));
        assert!(
            !items(&report["drives"]).is_empty() && items(&report["problems"]).is_empty(),
            "{name}"
        );
        assert_eq!([&report["summary"]["invalid"], &report["summary"]["fail"]], [0, 0], "{name}");
    }
    let stored = std::fs::read_to_string(fixture("first-release/recommended.yaml")).unwrap();
    // Its first line marks it as a report, and is deleted when it is adopted.
    let adopted = audit(stored.split_once('\n').unwrap().1);
    assert_eq!([&adopted["summary"]["drives"], &adopted["summary"]["invalid"]], [5, 0]);
    assert_eq!(adopted["drives"][2]["belt"], "7-5MS1320");
}
