//! Each file in `rules/` has its logic, and its examples do as they claim.

use serde_json::Value;

use crate::support::*;

#[test]
fn every_rule_is_seen_to_pass_and_to_fire() {
    for rule in rule_files() {
        let (id, last) = (text(&rule["id"]), |example: &Value| {
            items(&audit(text(example))["drives"]).last().unwrap().clone()
        });
        let (sound, faulty) = (last(&rule["passes"]), last(&rule["fails"]));
        assert_eq!((outcome(&sound, id), outcome(&faulty, id)), ("passed", "found"), "{id}");
        assert!(
            ["pass", "incomplete", "warn"].contains(&text(&sound["verdict"])),
            "{id}: {}",
            sound["findings"]
        );
        let finding = finding(&faulty, id);
        assert_eq!(finding["severity"], rule["severity"]);
        assert!(
            !text(&finding["help"]).is_empty() && finding["location"]["line"].is_number(),
            "{finding}"
        );
    }
}

#[test]
fn the_program_lists_and_explains_exactly_the_files() {
    let folder = Folder::new();
    let listed = folder.run("rules").stdout;
    let mut listed: Vec<&str> =
        listed.lines().map(|line| line.split(' ').next().unwrap()).collect();
    let files = Value::from(rule_files());
    let mut ids = each(&files, "id");
    listed.sort_unstable();
    ids.sort_unstable();
    assert_eq!(listed, ids);
    assert_has(&folder.run("explain rib-count").stdout, "    belt: 11-5MS1320");
    let misspelt = folder.run("explain rib-cuont");
    assert_eq!(misspelt.code, 2);
    assert_has(&misspelt.stderr, "did you mean `rib-count`?");
}

#[test]
fn each_rule_for_a_drives_family_ends_in_one_of_three_ways() {
    let (report, rules) = (Folder::new().json("check @fleet"), rule_files());
    assert!(items(&report["drives"]).len() >= 40);
    for drive in items(&report["drives"]) {
        for rule in rules.iter().filter(|rule| {
            let has_a_path = rule["id"] != "belt-path" || drive["computed"]["pulleys"].is_array();
            // No drive of this fleet states two powers, and few give both a speed and poles.
            has_a_path
                && !["absorbed-power", "starting-load", "motor-speed"].contains(&text(&rule["id"]))
                && rule["families"]
                    .as_array()
                    .is_none_or(|families| families.contains(&drive["family"]))
        }) {
            assert_ne!(
                outcome(drive, text(&rule["id"])),
                "skipped",
                "{} {}",
                drive["id"],
                rule["id"]
            );
        }
    }
    let families: std::collections::BTreeSet<&str> =
        each(&report["drives"], "family").into_iter().collect();
    assert_eq!(families.len(), 8);
}
