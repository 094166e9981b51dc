use serde_json::json;

use crate::support::*;

fn configured(config: &str, specs: &[&str]) -> Folder {
    let folder = Folder::with(
        "specs/a.yaml",
        specs.iter().map(|spec| format!("- {{{spec}}}\n")).collect::<String>(),
    );
    folder.write("beltcheck.yaml", config);
    folder
}

#[test]
fn it_is_found_above_the_working_folder_and_sets_severities() {
    let folder = configured(
        "rules: {standard-length: error, alignment: off, guard: note}",
        &["belt: 5M700, alignment: 40, environment: {guard: none}"],
    );
    let report = Run::of(
        folder.command("check --format json -o ../a.html").current_dir(folder.path("specs")),
        b"",
    )
    .json();
    assert_eq!(
        (each(&report["drives"][0]["findings"], "severity"), &report["rules_off"]),
        (vec!["error", "note"], &json!(["alignment"]))
    );
    assert_has(&folder.read("a.html"), "Switched off: Pulleys out of line (alignment)");
}

#[test]
fn a_load_check_that_is_switched_off_is_no_pass() {
    assert_eq!(
        configured("rules: {power-capacity: off}", &[EXAMPLE]).json("check")["drives"][0]["verdict"],
        "incomplete"
    );
}

#[test]
fn thresholds_exclusions_catalogs_and_units_apply() {
    let config = "thresholds: {speed_ratio: 10%}\nexclude: [old, '*.bak.yaml']\ncatalogs: [tables]\nunits: us\ninput_units: {power: hp}";
    let spec = "belt: B75, power: 10, service_factor: 1.2, driver: {diameter: 150, speed: 1450}, driven: {diameter: 150, speed: 1550}";
    let folder = configured(config, &[spec]);
    folder.write("specs/old/b.yaml", "belt: ?").write("specs/c.bak.yaml", "belt: ?");
    folder.write("tables/b.yaml", std::fs::read(fixture("catalog/example-supplier.yaml")).unwrap());
    let report = folder.json("check specs");
    assert_eq!(
        (each(&report["drives"][0]["findings"], "rule"), items(&report["skipped"]).len()),
        (vec!["power-capacity"], 2)
    );
    assert_eq!(report["drives"][0]["recommendations"][0]["spec"]["power"], "7.45699872 kW");
    assert_has(&folder.run("check specs").stdout, "the design power is 12 hp");
    assert_has(&folder.run("check specs --units metric").stdout, "the design power is 8.95 kW");
}

#[test]
fn its_faults_are_all_located_and_stop_the_run() {
    let config = "rules:\n  aligment: off\n  invalid-spec: off\n  guard: loud\nthresholds: {speed_ratio: 5}\nexclud: []\ncolumns: {X: driver.sped}\nversion: 2\n\
                  waivers:\n  - {rule: guard}\nsite_rules:\n  - {id: a, message: m, field: shaft_lod, max: 1}\n  - {id: b, message: m, field: shaft_load, max: 3 kW}\n";
    let run = configured(config, &[EXAMPLE]).run("check");
    assert_eq!((run.code, run.stdout.as_str()), (2, ""));
    for line in [2, 3, 4, 5, 6, 7, 8, 10, 12, 13] {
        assert_has(&run.stderr, &format!("[beltcheck.yaml:{line}:"));
    }
    assert_has(&run.stderr, "did you mean `alignment`?");
}

const SITE_RULES: &str = "site_rules:
  - {id: pump-shaft-load, message: Pump bearings take little side load, select: {machine: pump}, field: shaft_load, max: 1 kN}
  - {id: stocked-sections, message: Not a stocked section, severity: warning, select: {site: North}, field: belt.section, allowed: [7MS, B]}
";

#[test]
fn a_sites_rules_are_reported_explained_and_waived_like_any() {
    let (pump, fan) = (
        format!("{EXAMPLE}, machine: centrifugal pump, site: South"),
        format!("{EXAMPLE}, machine: fan, site: North"),
    );
    let folder = configured(
        SITE_RULES,
        &[
            &pump,
            &fan,
            EXAMPLE,
            &format!("{pump}, waivers: [{{rule: pump-shaft-load, reason: heavy bearings}}]"),
        ],
    );
    let report = folder.json("check");
    assert_eq!(each(&report["drives"], "verdict"), ["fail", "warn", "pass", "pass"]);
    let found = finding(&report["drives"][0], "pump-shaft-load");
    assert_eq!(
        (&found["limit"], text(&found["message"])),
        (&json!(1000), "Pump bearings take little side load: `Shaft load` is 1223 N")
    );
    assert_has(why_unchecked(&report["drives"][2], "pump-shaft-load"), "`machine` is not given");
    assert_has(&folder.run("explain stocked-sections").stdout, "`belt.section` must be 7MS or B");
    assert_has(&folder.run("rules").stdout, "pump-shaft-load");
}

#[test]
fn recommendations_respect_a_sites_rules() {
    let overloaded = EXAMPLE.replace("7-5MS", "6-5MS");
    let folder = configured(
        SITE_RULES,
        &[
            &format!("{overloaded}, machine: pump, site: South"),
            &format!("{EXAMPLE}, machine: fan, site: North"),
        ],
    );
    let report = folder.json("check specs -o recommended=next.yaml");
    let options = items(&report["drives"][0]["recommendations"]);
    assert!(
        !options.is_empty()
            && options.iter().all(|option| number(&option["computed"]["shaft_load"]) <= 1000.0)
    );
    let next = folder.json("check next.yaml");
    assert_eq!(each(&next["drives"], "verdict"), ["pass", "pass"]);
    assert_has(text(&next["drives"][1]["belt"]), "7MS");
}

#[test]
fn a_sites_rule_that_selects_no_drive_is_noted() {
    let folder =
        Folder::with("beltcheck.yml", SITE_RULES.replace("machine: pump", "machine: pmup"));
    folder.write("a.yaml", format!("{{{EXAMPLE}, machine: pump, site: North}}"));
    let report = folder.json("check");
    assert_eq!(
        each(&report["problems"], "message"),
        ["rule `pump-shaft-load` selects none of these drives"]
    );
}

#[test]
fn a_later_pattern_brings_an_excluded_file_back() {
    let folder = Folder::with("beltcheck.yaml", "exclude: [archive, \"!archive/live/*.yaml\"]");
    for (path, id) in [("a.yaml", "A"), ("archive/b.yaml", "B"), ("archive/live/c.yaml", "C")] {
        folder.write(path, format!("{{id: {id}, belt: B75}}"));
    }
    assert_eq!(each(&folder.json("check")["drives"], "id"), ["A", "C"]);
    // Without quotes, YAML takes it for a tag.
    assert_eq!(
        folder.write("beltcheck.yaml", "exclude:\n- archive\n- !archive/live\n").run("check").code,
        2
    );
}
