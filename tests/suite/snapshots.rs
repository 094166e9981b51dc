//! What users see, so that a change of wording or layout shows in review. These prove no figure.

use calamine::Reader;
use insta::assert_snapshot;

use crate::support::*;

/// One drive of each kind of belt, in a state that gives it something to say.
const SAMPLE: &str = "\
- {id: banflex, belt: 6-5MS1320, power: 5.5, service_factor: 1.4, driver: {outside_diameter: 99, speed: 2600}, driven: {pitch_diameter: 40}}
- {id: classical, name: Exhaust fan, belt: 2-B75, power: 11, driver: {diameter: 150, speed: 1450}, driven: {diameter: 300}}
- {id: wedge, belt: 4 x SPB 2500, power: 37, service_factor: 1.4, driver: {diameter: 200, speed: 1475}, driven: {diameter: 450}}
- {id: toothed, belt: 250S8M10000, duty: convey, conveyor: {load_per_meter: 60}, driver: {teeth: 30, speed: 150}, driven: {teeth: 30}}
";

fn run(folder: &Folder, arguments: &str) -> String {
    let run = Run::of(folder.command(arguments).env("SOURCE_DATE_EPOCH", "0"), b"");
    let fixtures = fixture("").replace('\\', "/");
    (run.stdout + &run.stderr).replace(&fixtures, "")
}

#[test]
fn the_terminal() {
    let folder = Folder::new();
    for file in ["air-handlers.csv", "machine-shop.yaml", "packing-hall.yaml", "utilities.xlsx"] {
        folder.write(file, std::fs::read(fixture(&format!("fleet/{file}"))).unwrap());
    }
    assert_snapshot!("human", run(&folder, "check --max-findings all --show-columns"));
    assert_snapshot!("human_ja", run(&folder, "check --max-findings all --show-columns --lang ja"));
    assert_snapshot!("short", run(&folder, "check --format short --units us"));
    assert_snapshot!("design", run(&folder, "design @design/torque-tester.yaml"));
}

#[test]
fn json() {
    let report = Folder::with("sample.yaml", SAMPLE).json("check");
    assert_snapshot!(format!("{report:#}"));
}

#[test]
fn the_text_of_the_page() {
    let folder = Folder::with("sample.yaml", SAMPLE);
    run(&folder, "check -o en.html");
    run(&folder, "check -o ja.html --lang ja");
    assert_snapshot!("the_text_of_the_page", text_of_page(&folder.read("en.html")));
    assert_snapshot!("the_text_of_the_page_ja", text_of_page(&folder.read("ja.html")));
}

#[test]
fn listed_pulleys() {
    let folder =
        Folder::with("layouts.yaml", std::fs::read_to_string(fixture("layouts.yaml")).unwrap());
    for language in ["en", "ja"] {
        let terminal = run(&folder, &format!("check layouts.yaml -o page.html --lang {language}"));
        assert_snapshot!(
            format!("listed_pulleys_{language}"),
            terminal + &text_of_page(&folder.read("page.html"))
        );
    }
}

#[test]
fn the_cells_of_the_workbook() {
    assert_snapshot!("the_cells_of_the_workbook", cells("en"));
    assert_snapshot!("the_cells_of_the_workbook_ja", cells("ja"));
}

fn cells(language: &str) -> String {
    let folder = Folder::with("sample.yaml", SAMPLE);
    run(&folder, &format!("check -o audit.xlsx --lang {language}"));
    let mut sheets = calamine::open_workbook_auto(folder.path("audit.xlsx")).unwrap().worksheets();
    // The last sheet lists the rules, whose texts show in review in their own files.
    sheets.pop();
    let mut cells = String::new();
    for (name, sheet) in sheets {
        cells += &format!("# {name}\n");
        for row in sheet.rows() {
            let row: Vec<String> = row.iter().map(ToString::to_string).collect();
            cells += &format!("{}\n", row.join(" | ").trim_end_matches([' ', '|']));
        }
    }
    cells
}
