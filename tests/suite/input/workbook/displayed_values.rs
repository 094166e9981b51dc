//! A cell means what it displays.

use rust_xlsxwriter::{Format, Formula};
use serde_json::{Value, json};

use crate::support::*;

/// The three files hold the manual's example four times over, as LibreOffice saves it.
#[test]
fn number_formats_and_struck_out_text_are_seen_in_each_format() {
    for format in ["xlsx", "xls", "ods"] {
        let report = Folder::new().json(&format!("check @forms/looks.{format}"));
        assert_eq!(each(&report["drives"], "id"), ["SP-01", "SP-02", "SP-04"], "{format}");
        assert_eq!(each(&report["drives"], "verdict"), ["pass", "fail", "pass"], "{format}");
        for drive in items(&report["drives"]) {
            assert_eq!(drive["belt"], "7-5MS1320", "{format}");
            assert_near(&drive["computed"]["design_power"], 7.7, 1e-9);
        }
        assert_eq!(finding(&report["drives"][1], "alignment")["actual"], 90, "{format}");
        assert_eq!(
            each(&report["skipped"], "reason"),
            ["a row that is struck out: SP-03", "a value that is struck out: 2°"],
            "{format}"
        );
    }
}

#[test]
fn a_formula_that_a_library_wrote_has_not_been_calculated() {
    let with_result = |result: &str| {
        let bytes = workbook(|sheet| {
            rows(sheet, (0, 0), &["Tag | Belt | Misalignment (deg)", "A | B75"]);
            sheet.write_formula(1, 2, Formula::new("=1/4").set_result(result)).unwrap();
        });
        Folder::with("r.xlsx", bytes).json("check")["drives"][0].take()
    };
    assert_has(text(&finding(&with_result("0"), "invalid-spec")["help"]), "never calculated");
    assert_eq!(outcome(&with_result("0.25"), "invalid-spec"), "passed");
}

#[test]
fn a_hidden_number_is_refused() {
    let bytes = workbook(|sheet| {
        rows(sheet, (0, 0), &["Tag | Belt | kW", "A | B75"]);
        sheet.write_number_with_format(1, 2, 5, &Format::new().set_num_format(";;;")).unwrap();
    });
    assert_has(
        &Folder::with("r.xlsx", bytes).json("check")["drives"][0].to_string(),
        "format hides",
    );
}

#[test]
fn a_web_page_under_a_workbooks_name_is_named_as_one() {
    for name in ["r.xls", "r.csv"] {
        let report = audit_named(name, "<HTML>\n<table><tr><td>Tag,Belt</td></tr></table>");
        assert_has(text(&report["problems"][0]["message"]), "a web page");
        assert_has(text(&report["problems"][0]["help"]), "save it as a workbook");
    }
}

#[test]
fn the_limits_hold_for_an_ods_file_as_a_whole() {
    let cell = |text: &str| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let sheet = format!(
        r#"<table:table table:name="S"><table:table-row>{}{}</table:table-row>
        <table:table-row table:number-rows-repeated="60000">{}{}</table:table-row></table:table>"#,
        cell("Name"),
        cell("Belt"),
        cell("Fan"),
        cell("B75")
    );
    let bytes = zipped(&[("content.xml", format!("<a>{}</a>", sheet.repeat(4)).into_bytes())]);
    let report: Value = Folder::with("r.ods", bytes).json("check");
    assert_eq!(report["drives"], json!([]));
    assert_has(text(&report["problems"][0]["message"]), "repeats the same cells");
}

#[test]
fn a_file_of_excel_95_is_read_as_it_looks() {
    let report = Folder::with("a.xls", formats::excel_95()).json("check a.xls");
    assert_eq!(each(&report["drives"], "belt"), ["B75", "B62"]);
    assert_eq!(report["drives"][0]["computed"]["design_power"], 11);
}
