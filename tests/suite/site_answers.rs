//! What a site answers once: `ratings`, `standards` and `defaults`.

use serde_json::Value;

use crate::support::*;

/// One B belt of the base length on 160 mm at 1450 rpm carries 3.63 kW (standard), 4.75 (rma) or 5.52 (premium).
const REGISTER: &str = "\
Tag,Name,Belt section,Belt length,Motor kW,Motor RPM,Motor pulley,Driven pulley,Hours per day,Rating basis
F-1,Supply fan,B,2280,3,1450,160,160,,
F-2,Return fan,B,2280,3.1,1450,160,160,,
F-3,Exhaust fan,B,2280,4,1450,160,160,24,
X-4,Jaw crusher,B,2280,3.5,1450,160,160,8,premium
";

fn audit_with(config: &str, flags: &str) -> Value {
    Folder::with("beltcheck.yaml", config)
        .write("plant.csv", REGISTER)
        .json(&format!("check {flags}"))
}

fn bases(report: &Value) -> Vec<String> {
    items(&report["drives"])
        .iter()
        .map(|drive| each(&drive["ratings"], "basis").join(" "))
        .collect()
}

#[test]
fn a_drives_own_pick_comes_before_the_flag_and_the_flag_before_the_configuration() {
    assert_eq!(bases(&audit_with("ratings: rma", "")), ["rma", "rma", "rma", "premium"]);
    assert_eq!(
        bases(&audit_with("ratings: rma", "--ratings standard"))[2..],
        ["standard", "premium"]
    );
    assert_eq!(bases(&audit_with("standards: us", ""))[0], "rma premium");
    assert_eq!(audit_with("standards: us", "--standards iso")["drives"][0]["standards"], "iso");
}

#[test]
fn defaults_fill_what_a_row_leaves_blank_and_are_recorded() {
    let report = audit_with(
        "defaults: {site: North, hours_per_day: 8, prime_mover: normal, machine: fan}",
        "",
    );
    let factors: Vec<f64> = items(&report["drives"])
        .iter()
        .map(|drive| number(&drive["computed"]["service_factor"]))
        .collect();
    // F-3 keeps its own 24 hours, and X-4 is still a crusher.
    assert_eq!(factors, [1.1, 1.1, 1.2, 1.3]);
    assert_eq!(each(&report["drives"], "verdict"), ["pass", "pass", "warn", "pass"]);
    assert_eq!(report["drives"][0]["site"], "North");
    assert_has(&report["drives"][0]["assumptions"].to_string(), "`hours_per_day: 8 h`");
}

#[test]
fn a_faulty_default_is_reported_in_the_configuration() {
    let folder = Folder::with(
        "beltcheck.yaml",
        "ratings: best\ndefaults:\n  hours_per_day: 30\n  hours: 8\n  id: A\n",
    );
    let run = folder.write("plant.csv", REGISTER).run("check");
    assert_eq!(run.code, 2);
    for place in ["1:10", "3:18", "4:3", "5:7"] {
        assert_has(&run.stderr, &format!("beltcheck.yaml:{place}"));
    }
}
