use calamine::{Data, Range, Reader, Xlsx};

use crate::support::*;

const HOSTILE: &str = "- {id: '=1+1', name: '</script><img src=x onerror=alert(1)>', site: 第一工場, belt: 5M700, meta: {'@owner': '+SUM(A1)'}}";

fn open(folder: &Folder) -> Xlsx<std::io::BufReader<std::fs::File>> {
    calamine::open_workbook(folder.path("audit.xlsx")).unwrap()
}

fn column<'a>(sheet: &'a Range<Data>, heading: &str) -> Vec<&'a Data> {
    let at = sheet
        .rows()
        .next()
        .unwrap()
        .iter()
        .position(|cell| cell == heading)
        .unwrap_or_else(|| panic!("no column {heading}"));
    sheet.rows().skip(1).map(|row| &row[at]).collect()
}

#[test]
fn the_workbook_has_its_sheets_with_numbers_as_numbers() {
    let overloaded = EXAMPLE.replace("7-5MS", "6-5MS");
    let folder = Folder::with(
        "a.yaml",
        format!("- {{id: A, {overloaded}, meta: {{Owner: Lab}}}}\n- {{id: B, {overloaded}}}"),
    );
    let run = folder.run("check -o audit.xlsx --units us");
    assert_has(&run.stdout, "error[power-capacity]");
    let mut book = open(&folder);
    assert_eq!(
        book.sheet_names(),
        [
            "Summary",
            "Drives",
            "Findings",
            "Recommendations",
            "Parts to order",
            "Tensioning",
            "Stock",
            "Missing data",
            "Rules"
        ]
    );
    let drives = book.worksheet_range("Drives").unwrap();
    // 547.8 / 25.4
    assert_eq!(
        (column(&drives, "Center distance (in)")[0], column(&drives, "Owner")[0]),
        (&Data::Float(21.567), &Data::String("Lab".into()))
    );
    let parts = book.worksheet_range("Parts to order").unwrap();
    assert_eq!(
        column(&parts, "Designation"),
        ["2-5MS1320", "3-5MS1320", "39×5MS-7", "99×5MS-7"]
            .map(|name| Data::String(name.into()))
            .each_ref()
    );
    assert_eq!(column(&parts, "Quantity"), [4.0, 2.0, 2.0, 2.0].map(Data::Float).each_ref());
    assert_eq!(book.worksheet_range("Recommendations").unwrap().height(), 7);
}

#[test]
fn users_text_stays_text() {
    let folder = Folder::with("a.yaml", HOSTILE);
    folder.run("check -o audit.html -o audit.xlsx -o audit.csv").completes();
    let html = folder.read("audit.html");
    assert!(!html.contains("<img") && html.contains("&lt;img src=x"));
    assert_has(&folder.read("audit.csv"), "\r\n第一工場,'=1+1,warn,");
    assert!(folder.read("audit.csv").starts_with('\u{FEFF}'));
    let mut book = open(&folder);
    assert_eq!(
        column(&book.worksheet_range("Drives").unwrap(), "Drive"),
        [&Data::String("=1+1".into())]
    );
    assert!(book.sheet_names().iter().all(|name| book.worksheet_formula(name).unwrap().is_empty()));
}

#[test]
fn both_say_what_they_were_made_from_and_come_out_the_same_each_time() {
    let folder = Folder::with("a.yaml", "belt: B75");
    folder.write("beltcheck.yaml", "").write("last/.keep", "");
    let write = || {
        Run::of(
            folder
                .command("check a.yaml --catalog @catalog -o audit.html -o audit.xlsx")
                .env("SOURCE_DATE_EPOCH", "1700000000"),
            b"",
        )
        .exits(0);
        // Each is taken away, so that a run that wrote nothing cannot pass on the files of the last.
        ["audit.html", "audit.xlsx"].map(|name| {
            let kept = folder.path(&format!("last/{name}"));
            std::fs::rename(folder.path(name), &kept).unwrap();
            std::fs::read(kept).unwrap()
        })
    };
    assert!(write() == write());
    for name in ["audit.html", "audit.xlsx"] {
        std::fs::rename(folder.path(&format!("last/{name}")), folder.path(name)).unwrap();
    }
    let summary: String = open(&folder)
        .worksheet_range("Summary")
        .unwrap()
        .used_cells()
        .map(|(.., cell)| format!("{cell}\n"))
        .collect();
    // The SHA-256 of nothing, for the empty configuration.
    for said in [
        "2023-11-14",
        env!("CARGO_PKG_VERSION"),
        "a.yaml",
        "Example supplier",
        "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
    ] {
        assert_has(&folder.read("audit.html"), said);
        assert_has(&summary, said);
    }
}

#[test]
fn a_small_report_is_whole_without_its_script() {
    let folder = Folder::new();
    folder.run("check @fleet -o audit.html").completes();
    let html = folder.read("audit.html");
    assert_eq!(html.matches("<article class=\"drive\"").count(), 48);
    for said in [
        "Tensioning card",
        "Recommended designs",
        "Ribs required",
        "On the meter",
        "<svg",
        "belt fault",
    ] {
        assert_has(&html, said);
    }
    assert!(!html.contains("://"));
}

#[test]
fn a_report_is_never_written_over_an_input_or_an_open_workbook() {
    let table = "Tag,Belt\nA,5M700\n";
    let folder = Folder::with("r.csv", table);
    for output in ["-o r.csv", "-o json=./r.csv", "--write-baseline r.csv"] {
        let run = folder.run(&format!("check {output}"));
        assert_eq!((run.code, folder.read("r.csv").as_str()), (2, table));
        assert_has(&run.stderr, "one of the inputs");
    }
    let other = folder.write("a.yaml", "belt: B75").run("check a.yaml -o r.csv");
    assert_eq!((other.code, folder.read("r.csv").as_str()), (2, table));
    let run = folder
        .write("out/audit.xlsx", "old")
        .write("out/~$audit.xlsx", "")
        .run("check r.csv -o out/audit.xlsx -o nowhere/a.html -o out/a.json");
    assert_eq!((run.code, folder.read("out/audit.xlsx").as_str()), (2, "old"));
    assert_has(&run.stderr, "open in Excel");
    assert_has(&run.stdout, "standard-length");
    assert_eq!(
        std::fs::read_dir(folder.path("out")).unwrap().count(),
        3,
        "no half-written file is left"
    );
}

fn overloaded() -> Folder {
    Folder::with("a.yaml", format!("- {{id: A, {}}}", EXAMPLE.replace("7-5MS", "6-5MS")))
}

#[test]
fn a_rule_is_named_by_its_title_and_an_options_changes_are_a_list() {
    let folder = overloaded();
    folder.run("check -o audit.html -o audit.xlsx -o audit.csv").completes();
    let html = folder.read("audit.html");
    assert_has(&html, "<strong>Too few belts</strong><small>error · <code>power-capacity</code>");
    assert_has(&html, "<td>Changes</td><td></td><td><ul><li>");
    let mut book = open(&folder);
    let findings = book.worksheet_range("Findings").unwrap();
    assert_eq!(column(&findings, "Title")[0], "Too few belts");
    assert_eq!(column(&findings, "Rule")[0], "power-capacity");
    assert_has(&column(&findings, "Figures")[0].to_string(), "6.39");
    let options = book.worksheet_range("Recommendations").unwrap();
    assert_has(&column(&options, "To order")[0].to_string(), "\n• ");
    assert_has(
        &folder.read("audit.csv"),
        "Site,Drive,Verdict,Severity,Rule,Finding,Actual,Limit,Unit,What to do,Source,Field,Place,\
         Status,Reason,Title,Figures\r\n",
    );
}

#[test]
fn japanese_reports_keep_their_keys_and_are_not_audited_in_turn() {
    let folder = overloaded();
    folder.run("check --lang ja -o audit.html -o audit.xlsx -o audit.csv").completes();
    let html = folder.read("audit.html");
    for said in ["<html lang=\"ja\">", "class=\"badge fail\">不合格<", "id=\"drive-A\""] {
        assert_has(&html, said);
    }
    let findings = open(&folder).worksheet_range("指摘事項").unwrap();
    assert_eq!(column(&findings, "ルール")[0], "power-capacity");
    assert_has(&folder.read("audit.csv"), ",A,不合格,エラー,power-capacity,");
    let again = folder.json("check");
    assert_eq!(items(&again["drives"]).len(), 1);
    assert!(items(&again["problems"]).is_empty());
}

#[test]
fn the_reader_of_a_sheet_is_asked_for_columns_and_not_for_yaml() {
    let folder = Folder::with(
        "plant.csv",
        "Tag,Belt,Motor kW,Driver diameter,Driven diameter\nA,2-B75,5.5,150,300\n",
    );
    folder.run("check -o audit.xlsx").completes();
    let missing = open(&folder).worksheet_range("Missing data").unwrap();
    assert_eq!(column(&missing, "To have the load checked")[0], "add a Motor RPM column");

    let shown = folder.run("check @fleet/air-handlers.csv").stdout;
    assert_has(&shown, "Hours per day column, with a value such as `16`");
    assert!(!shown.contains("defaults:"));
}

#[test]
fn the_order_list_starts_with_what_merely_needs_adjusting() {
    let overloaded = EXAMPLE.replace("7-5MS", "5-5MS");
    let fleet = format!("- {{id: A, {overloaded}}}\n- {{id: B, alignment: 40, {EXAMPLE}}}");
    let folder = Folder::with("fleet.yaml", fleet);
    assert_eq!(folder.run("check fleet.yaml -o audit.xlsx -o audit.html").code, 1);
    let rows = sheet(&folder.path("audit.xlsx"), "Parts to order");
    // An alignment is reset to half of its limit of 20′.
    assert_eq!(
        rows[1],
        ["adjust", "Misalignment: 40′ → 10′", "", "no belt or pulley to order", "1", "B", ""]
    );
    assert_eq!([&rows[2][0], &rows[2][5]], ["belt", "A"]);
    assert_has(&text_of_page(&folder.read("audit.html")), "adjust | Misalignment: 40′ → 10′");
}

#[test]
fn work_on_a_guard_comes_after_the_free_fixes() {
    let drives = format!(
        "- {{id: A, environment: {{guard: none}}, {EXAMPLE}}}\n- {{id: B, alignment: 40, {EXAMPLE}}}"
    );
    let folder = Folder::with("a.yaml", drives);
    folder.run("check -o audit.xlsx").exits(1);
    let orders = open(&folder).worksheet_range("Parts to order").unwrap();
    let kinds: Vec<String> = orders.rows().skip(1).map(|row| row[0].to_string()).collect();
    assert_eq!(kinds, ["adjust", "modify"]);
}
