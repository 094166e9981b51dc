//! The marks by which beltcheck knows its own output, so that a report in an audited folder is not audited in turn.
//!
//! Each writer puts its mark into what it writes, and a mark is the same in every language. A marked file is passed
//! over, so no mark may hold for a register that somebody has made out of a report.

use sha2::{Digest, Sha256};

use crate::text::Text;

/// What a file of recommended drives starts with.
pub const RECOMMENDATION_MARK: &str = "# beltcheck:recommended";
/// One of the headings of a CSV file of findings, in any language but English.
pub const CSV_MARK: &str = "beltcheck_rule";
/// Programs read the English file by these headings, so they serve as its mark.
const ENGLISH_CSV_HEADINGS: [&str; 5] = ["Site", "Drive", "Verdict", "Severity", "Rule"];
/// A copy of a drive has this before the name of a value that was not understood, so that the copy cannot pass either.
pub const UNREAD_PREFIX: &str = "unread.";

/// The name in `meta` under which a survey keeps a fault that no one cell could show. It makes its drive invalid.
pub const UNRESOLVED_MARK: &str = "beltcheck_unresolved";

const SURVEY_PREFIX: &str = "beltcheck_survey_";
const REPORT_PREFIX: &str = "beltcheck_report_";
const HELP_PREFIX: &str = "beltcheck_help_";

const PAGE_MARK: &str = r#"<meta name="generator" content="beltcheck "#;
const BASELINE_MARK: &str = r#"{"beltcheck_baseline":"#;
/// The marks of a baseline, and of the JSON, SARIF and GitLab formats.
const JSON_MARKS: [&str; 4] = [
    BASELINE_MARK,
    r#""tool":{"name":"beltcheck""#,
    r#""driver":{"name":"beltcheck""#,
    r#""engine_name":"beltcheck""#,
];

/// The list of fields in a workbook that the first release wrote, which has no mark. Users keep their drives in those.
const UNMARKED_HELP_SHEET: &str = "beltcheck help";

/// The defined name that marks a workbook as a report, for as long as it has all these sheets.
///
/// Excel and LibreOffice keep a defined name in every format, but also carry it along with a sheet that is copied
/// into a register. That is why it names the sheets. It does so in the name itself, as xls gives no name's value.
pub fn report_mark(sheets: &[impl AsRef<str>]) -> String {
    let codes: Vec<String> = sheets.iter().map(|sheet| code_of(sheet.as_ref())).collect();
    format!("{REPORT_PREFIX}{}", codes.join("_"))
}

/// The defined name that marks a blank workbook's list of fields, which would otherwise read as a data sheet.
pub fn help_mark(sheet: &str) -> String {
    format!("{HELP_PREFIX}{}", code_of(sheet))
}

/// The defined name that marks a survey's sheet of drives. That sheet is read, and its headings are taken at their word.
pub fn survey_mark(sheet: &str) -> String {
    format!("{SURVEY_PREFIX}{}", code_of(sheet))
}

/// A defined name cannot hold every character that a sheet's name can.
fn code_of(sheet: &str) -> String {
    Sha256::digest(sheet)[..4].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The sheets that beltcheck wrote, if the workbook is a report. Somebody may have added others.
pub fn report_sheets<'s>(sheets: &[&'s str], defined_names: &[String]) -> Vec<&'s str> {
    let with_code = |code: &str| sheets.iter().copied().find(|sheet| code_of(sheet) == code);
    let mut marks = defined_names.iter().filter_map(|name| name.strip_prefix(REPORT_PREFIX));
    marks.find_map(|codes| codes.split('_').map(with_code).collect()).unwrap_or_default()
}

/// What a hidden cell after a report sheet's headings holds, so that the sheet is known when it is saved by itself.
pub fn sheet_mark(column: u16) -> String {
    format!("{REPORT_PREFIX}{column}")
}

/// A sheet that has been given more columns is somebody's register. Its mark has then moved, or is not the last cell.
pub fn is_sheet_mark(last_heading: &str, column: u32) -> bool {
    let written_at = last_heading.strip_prefix(REPORT_PREFIX).and_then(|at| at.parse().ok());
    written_at.is_some_and(|written_at: u32| column <= written_at)
}

/// Whether these headings, each with its column, are those of a report's sheet to which somebody has added.
pub fn has_gained_a_column(headings: &[(u32, Text)]) -> bool {
    headings.iter().any(|(_, heading)| heading.starts_with(REPORT_PREFIX))
        && headings.last().is_some_and(|(column, last)| !is_sheet_mark(last, *column))
}

pub fn is_help_sheet(sheet: &str, defined_names: &[String]) -> bool {
    sheet == UNMARKED_HELP_SHEET || defined_names.contains(&help_mark(sheet))
}

pub fn is_recommendation(text: &str) -> bool {
    text.starts_with(RECOMMENDATION_MARK)
}

/// Findings have no column for the belt, so a file that has been given one is somebody's register.
pub fn is_findings_csv(text: &str, names_the_belt: impl Fn(&str) -> bool) -> bool {
    const LONGEST_LINE: usize = 2000;
    let line = text[..text.floor_char_boundary(LONGEST_LINE)].lines().next().unwrap_or_default();
    // Excel saves the file again with the delimiter of its user's region.
    let headings = line.split([',', ';', '\t']).map(|heading| heading.trim_matches('"'));
    let is_marked = headings.clone().any(|heading| heading == CSV_MARK)
        || headings.clone().take(ENGLISH_CSV_HEADINGS.len()).eq(ENGLISH_CSV_HEADINGS);
    is_marked && !headings.clone().any(names_the_belt)
}

pub fn is_own_json(text: &str) -> bool {
    let start = start_of(text);
    start.contains("beltcheck") && has_json_mark(start, &JSON_MARKS)
}

pub fn is_own_page(text: &str) -> bool {
    text.starts_with("<!doctype html>") && start_of(text).contains(PAGE_MARK)
}

pub fn is_baseline(text: &str) -> bool {
    has_json_mark(start_of(text), &[BASELINE_MARK])
}

fn start_of(text: &str) -> &str {
    &text[..text.floor_char_boundary(400)]
}

fn has_json_mark(start: &str, marks: &[&str]) -> bool {
    let dense: String = start.split_whitespace().collect();
    marks.iter().any(|mark| dense.contains(mark))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_report_is_known_only_while_it_has_all_its_sheets() {
        let names = [report_mark(&["概要", "設備一覧", "指摘事項"])];
        let found = report_sheets(&["指摘事項", "概要", "設備一覧", "メモ"], &names);
        assert_eq!(found, ["概要", "設備一覧", "指摘事項"]);
        assert!(report_sheets(&["設備一覧"], &names).is_empty());
        assert!(report_sheets(&["概要", "設備一覧", "指摘事項"], &[]).is_empty());
        assert!(report_sheets(&["設備一覧"], &[REPORT_PREFIX.into()]).is_empty());
    }

    #[test]
    fn a_column_before_or_after_the_mark_is_noticed() {
        let (tag, mark, own) = (Text::from("Tag"), Text::from(sheet_mark(1)), Text::from("Action"));
        assert!(!has_gained_a_column(&[(0, tag.clone()), (1, mark.clone())]));
        assert!(has_gained_a_column(&[(0, tag.clone()), (1, mark.clone()), (2, own.clone())]));
        assert!(has_gained_a_column(&[(0, tag), (1, own), (2, mark)]));
    }

    #[test]
    fn a_help_sheet_that_is_renamed_is_read() {
        let names = [help_mark("記入方法")];
        assert!(is_help_sheet("記入方法", &names));
        assert!(!is_help_sheet("第2工場", &names));
        assert!(!is_help_sheet("記入方法", &[]));
        assert!(is_help_sheet("beltcheck help", &[]));
    }

    #[test]
    fn findings_that_have_been_given_a_belt_are_a_register() {
        let is_findings = |text| is_findings_csv(text, |heading| heading == "Belt");
        assert!(is_findings("事業所,設備,判定,beltcheck_rule,内容\r\n"));
        assert!(is_findings("\"事業所\";\"beltcheck_rule\"\n"));
        assert!(!is_findings("事業所,設備,判定,beltcheck_rule,Belt\n"));
        assert!(is_findings("Site,Drive,Verdict,Severity,Rule,Finding\n"));
        assert!(!is_findings("Site,Drive,Verdict,Severity,Rule,Belt\n"));
        assert!(!is_findings("Tag,Notes\nP-1,beltcheck_rule\n"));
    }
}
