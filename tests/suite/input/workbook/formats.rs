//! The same sheet gives the same audit in each format of workbook.

use serde_json::Value;

use crate::support::formats::Power;
use crate::support::*;

fn in_each_format(power: Power, check: impl Fn(&Value)) {
    for (name, bytes) in power.in_each_format() {
        println!("{name}");
        check(&Folder::with(name, bytes).json("check"));
    }
}

fn assert_kilowatts(report: &Value, kilowatts: f64) {
    assert_near(&report["drives"][0]["computed"]["design_power"], 2.0 * kilowatts, 1e-4);
}

fn assert_refused(report: &Value, why: &str) {
    assert_eq!(each(&report["drives"], "verdict"), ["invalid"]);
    assert_has(text(&finding(&report["drives"][0], "invalid-spec")["message"]), why);
}

#[test]
fn a_number_keeps_its_digits_and_takes_the_unit_of_its_format() {
    in_each_format(Power::Scientific, |report| assert_kilowatts(report, 14.55));
    in_each_format(Power::InHorsepower, |report| assert_kilowatts(report, 14.55 * 0.7457));
}

#[test]
fn a_value_is_refused_only_if_a_conditional_format_would_change_it() {
    in_each_format(Power::MaybeInHorsepower, |report| assert_refused(report, "conditional format"));
    in_each_format(Power::MaybeRounded, |report| {
        assert_kilowatts(report, 14.55);
        assert!(!report["problems"].to_string().contains("conditional"));
    });
}

#[test]
fn a_cell_that_a_conditional_format_may_strike_out_is_read_with_a_note() {
    in_each_format(Power::MaybeStruck, |report| {
        assert_kilowatts(report, 14.55);
        let note = items(&report["problems"]).last().unwrap();
        assert_has(text(&note["message"]), "may strike out");
        assert_eq!([&note["severity"], &note["location"]["cell"]], ["note", "D2"]);
    });
}

#[test]
fn a_formula_with_no_result_is_refused() {
    in_each_format(Power::Uncalculated, |report| assert_refused(report, "no stored result"));
}

#[test]
fn a_comment_that_gives_another_figure_is_quoted_at_its_cell() {
    in_each_format(Power::Commented, |report| {
        assert_kilowatts(report, 14.55);
        let problem = items(&report["problems"]).last().unwrap();
        assert_has(text(&problem["message"]), "`comment` says `now 30 kW`, which may bear on A");
        assert_eq!(problem["location"]["cell"], "D2");
    });
}

#[test]
fn in_ods_a_formula_with_no_format_takes_the_unit_that_it_displays() {
    let cell = |text: &str| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let content = format!(
        r#"<table:table table:name="S"><table:table-row>{}</table:table-row><table:table-row>{}
        <table:table-cell table:formula="of:=[.H9]" office:value-type="float" office:value="7.4">
        <text:p>7 hp</text:p></table:table-cell></table:table-row></table:table>"#,
        ["Belt", "SF", "Power"].map(cell).concat(),
        ["B75", "2"].map(cell).concat(),
    );
    let bytes = zipped(&[("content.xml", content.into_bytes())]);
    assert_kilowatts(&Folder::with("r.ods", bytes).json("check"), 7.4 * 0.7457);
}

/// Each sheet has a drive that is named after it.
fn register(names: &[&str]) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for name in names {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        rows(sheet, (0, 0), &["Tag | Belt", &format!("{name} | B75")]);
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn the_configuration_can_exclude_a_sheet() {
    let folder = Folder::with("plant/r.xlsx", register(&["Fans", "Stores", "予備品"]));
    for (patterns, left) in [
        ("r.xlsx:Stores", &["Fans", "予備品"][..]),
        ("'*:stores', 'plant/*.xlsx:予備?'", &["Fans"]),
        ("'r.*:*', '!r.xlsx:Stores'", &["Stores"]),
        ("'*:*', other.xlsx:Fans, other/r.xlsx:Fans, Fans", &["Fans", "Stores", "予備品"]),
    ] {
        let report = folder.write("beltcheck.yaml", format!("exclude: [{patterns}]")).json("check");
        assert_eq!(each(&report["drives"], "id"), left, "{patterns}");
        let reasons = vec!["excluded by the configuration"; 3 - left.len()];
        assert_eq!(each(&report["skipped"], "reason"), reasons, "{patterns}");
    }
    folder.write("beltcheck.yaml", "exclude: ['r.xlsx:*']").write("s.xlsx", register(&["Pumps"]));
    assert!(items(&folder.json("check plant/r.xlsx s.xlsx")["problems"]).is_empty());
}

#[test]
fn the_page_leaves_out_an_excluded_sheet() {
    let bytes = register(&["Fans", "Stores"]);
    let folder = Folder::with("r.xlsx", &bytes);
    folder.write("beltcheck.yaml", "exclude: [r.xlsx:Stores, dropped.xlsx:Fans]");
    let page = Page::open(&folder, "r.xlsx");
    assert_eq!(each(&page.report()["drives"], "id"), ["Fans"]);
    page.post("register?name=dropped.xlsx", bytes).json();
    assert_eq!(each(&page.report()["drives"], "id"), ["Stores"]);
}

#[test]
fn a_hidden_sheet_is_a_warning_only_if_it_holds_drives_and_is_not_excluded() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, lines) in [
        ("Fans", &["Tag | Belt", "A | B75"][..]),
        ("Old", &["Tag | Belt | kW", "B | B75 | 4", "C | A42 | 2", "D | direct | 3"]),
        ("Lists", &["Shift", "Day", "Night"]),
    ] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        rows(sheet.set_hidden(name != "Fans"), (0, 0), lines);
    }
    let folder = Folder::with("r.xlsx", workbook.save_to_buffer().unwrap());
    let report = folder.json("check");
    assert_eq!(each(&report["drives"], "id"), ["A"]);
    assert_eq!(each(&report["skipped"], "reason"), ["a hidden sheet"; 2]);
    assert_eq!(each(&report["problems"], "severity"), ["warning"]);
    assert_has(text(&report["problems"][0]["message"]), "the 2 drives on it");
    assert_has(text(&report["problems"][0]["help"]), "`r.xlsx:Old`");
    folder.write("beltcheck.yaml", "exclude: [r.xlsx:Old]");
    assert!(items(&folder.json("check")["problems"]).is_empty());
}
