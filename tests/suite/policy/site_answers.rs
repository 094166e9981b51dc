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
    assert_has(&report["drives"][0]["assumptions"].to_string(), "`Hours per day` = 8 h");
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

#[test]
fn the_open_questions_are_ranked_and_their_lines_settle_the_drives() {
    // F-1 and F-2 are at 91 to 107 % and 94 to 111 % on the standard ratings, and X-4 at 83 to 96 % on the premium.
    // F-3 needs 4.8 to 5.2 kW, which only the premium belt is sure to carry.
    let report = audit_with("", "");
    let ranked: Vec<(&str, f64)> = items(&report["questions"])
        .iter()
        .map(|asked| (text(&asked["field"]), number(&asked["could_settle"])))
        .collect();
    assert_eq!(ranked, [("belt.ratings", 3.0), ("hours_per_day", 2.0), ("prime_mover", 1.0)]);
    let answered = audit_with(text(&report["questions"][0]["line"]), "");
    assert_eq!(each(&answered["drives"], "verdict"), ["pass", "pass", "fail", "pass"]);
    assert!(items(&answered["questions"]).is_empty());
}

#[test]
fn every_report_gives_the_range_and_names_the_ratings() {
    let folder = Folder::with("plant.csv", REGISTER);
    let human = folder
        .run("check plant.csv --ratings standard -o audit.html -o audit.xlsx -o junit=audit.xml")
        .stdout;
    let short = folder.run("check plant.csv --ratings standard --format short").stderr;
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(folder.path("audit.xlsx")).unwrap();
    let drives = calamine::Reader::worksheet_range(&mut book, "Drives").unwrap();
    let workbook: String = drives.used_cells().map(|(.., cell)| cell.to_string()).collect();
    for report in [human, short, folder.read("audit.html"), workbook] {
        // 3 × 1.1 / 3.635 and 3 × 1.3 / 3.635
        assert_has(&report, "91 to 107 %");
        assert_has(&report, "standard ratings: GB/T 13575.1");
    }
    assert_has(&folder.read("audit.xml"), "91 to 107 %");
}

#[test]
fn a_list_of_findings_gives_the_range_that_fails_the_run() {
    let folder = Folder::with("plant.csv", REGISTER);
    for format in ["csv", "sarif", "github", "gitlab"] {
        let command =
            format!("check plant.csv --ratings standard --fail-on incomplete --format {format}");
        assert_has(&folder.run(&command).stdout, "91 to 107 %");
    }
}

#[test]
fn the_load_chart_does_not_count_a_borderline_drive_as_sound() {
    // Three drives are borderline, and X-4 is at 83 to 96 %.
    let folder = Folder::with("plant.csv", REGISTER);
    folder.run("check plant.csv -o audit.xlsx").completes();
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(folder.path("audit.xlsx")).unwrap();
    let summary = calamine::Reader::worksheet_range(&mut book, "Summary").unwrap();
    let count = |band: &str| summary.rows().find(|row| row[0] == *band).unwrap()[1].to_string();
    assert_eq!(["50 to 80 %", "80 to 100 %", "borderline"].map(count), ["0", "1", "3"]);
}
