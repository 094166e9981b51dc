//! Recognises what beltcheck itself wrote, so that a report in an audited folder is not audited in turn.

pub const RECOMMENDED_MARK: &str = "# Recommended by beltcheck.";
pub const CSV_HEADINGS: [&str; 5] = ["Site", "Drive", "Verdict", "Severity", "Rule"];
pub const REPORT_SHEETS: [&str; 8] = [
    "Summary",
    "Drives",
    "Findings",
    "Recommendations",
    "Parts to order",
    "Tensioning",
    "Missing data",
    "Rules",
];
/// The sheet of a blank workbook that lists the fields, and so looks like a data sheet.
pub const TEMPLATE_HELP_SHEET: &str = "beltcheck help";

const BASELINE_MARK: &str = r#"{"beltcheck_baseline":"#;
/// Of a baseline, and of the JSON, SARIF and GitLab formats.
const JSON_MARKS: [&str; 4] = [
    BASELINE_MARK,
    r#""tool":{"name":"beltcheck""#,
    r#""driver":{"name":"beltcheck""#,
    r#""engine_name":"beltcheck""#,
];

pub fn is_own_text(text: &str) -> bool {
    let start = start_of(text);
    (start.contains("beltcheck") && has_json_mark(start, &JSON_MARKS))
        || start.starts_with(RECOMMENDED_MARK)
        || (start.starts_with(CSV_HEADINGS[0]) && start.starts_with(&CSV_HEADINGS.join(",")))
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

pub fn is_own_workbook(sheets: &[&str]) -> bool {
    REPORT_SHEETS.iter().all(|name| sheets.contains(name))
}
