pub mod fleet;
mod folder;
pub mod formats;
mod page;
mod workbook;

pub use folder::{Folder, Run};
pub use page::Page;
pub use workbook::{rows, sheet, with_sheet_xml, workbook, zipped};

use serde_json::Value;

/// The manual's worked example, as the inside of a flow map.
pub const EXAMPLE: &str = "belt: 7-5MS1320, power: 5.5, service_factor: 1.4, center_distance: 547.8, \
    driver: {outside_diameter: 99, speed: 2600}, driven: {pitch_diameter: 40}";

/// `.ci/run` sets this.
pub fn is_thorough() -> bool {
    std::env::var_os("THOROUGH").is_some()
}

/// How many random cases to try: a fifth of these, unless the run is a thorough one.
pub fn cases(thorough: usize) -> usize {
    if is_thorough() { thorough } else { thorough / 5 }
}

pub fn fixture(name: &str) -> String {
    format!("{}/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub fn audit_named(name: &str, text: &str) -> Value {
    serde_json::from_str(&beltcheck::Auditor::new().audit_text(name, text).unwrap().to_json())
        .unwrap()
}

pub fn audit(yaml: &str) -> Value {
    audit_named("fleet.yaml", yaml)
}

/// Audits drives that are each given as the inside of a flow map.
pub fn drives<S: AsRef<str>>(specs: impl IntoIterator<Item = S>) -> Vec<Value> {
    let yaml: String = specs.into_iter().map(|spec| format!("- {{{}}}\n", spec.as_ref())).collect();
    items(&audit(&yaml)["drives"]).to_vec()
}

pub fn drive(spec: &str) -> Value {
    drives([spec]).remove(0)
}

/// Audits drives that are given as JSON.
pub fn check_specs(specs: &[Value]) -> Vec<Value> {
    items(&audit(&serde_json::to_string(specs).unwrap())["drives"]).to_vec()
}

pub fn items(array: &Value) -> &[Value] {
    array.as_array().unwrap_or_else(|| panic!("not a list: {array}"))
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("not text: {value}"))
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("not a number: {value}"))
}

/// One key of each item.
pub fn each<'a>(array: &'a Value, key: &str) -> Vec<&'a str> {
    items(array).iter().map(|item| text(&item[key])).collect()
}

pub fn finding<'a>(drive: &'a Value, rule: &str) -> &'a Value {
    items(&drive["findings"])
        .iter()
        .find(|finding| finding["rule"] == rule)
        .unwrap_or_else(|| panic!("no {rule} in {drive}"))
}

/// `passed`, `found`, `unchecked` or `skipped`.
pub fn outcome(drive: &Value, rule: &str) -> &'static str {
    match () {
        () if each(&drive["findings"], "rule").contains(&rule) => "found",
        () if items(&drive["passed"]).contains(&rule.into()) => "passed",
        () if each(&drive["unchecked"], "rule").contains(&rule) => "unchecked",
        () => "skipped",
    }
}

pub fn why_unchecked<'a>(drive: &'a Value, rule: &str) -> &'a str {
    text(
        &items(&drive["unchecked"])
            .iter()
            .find(|item| item["rule"] == rule)
            .unwrap_or_else(|| panic!("{rule} was checked in {drive}"))["reason"],
    )
}

#[track_caller]
pub fn assert_near(actual: &Value, expected: f64, tolerance: f64) {
    assert!(
        (number(actual) - expected).abs() <= tolerance,
        "{actual} is not within {tolerance} of {expected}"
    );
}

#[track_caller]
pub fn assert_has(haystack: &str, needle: &str) {
    assert!(haystack.contains(needle), "no `{needle}` in:\n{haystack}");
}

/// Checks that the report holds the worked example, and nothing else of note.
#[track_caller]
pub fn assert_is_example(report: &Value) {
    assert!(
        each(&report["problems"], "severity").iter().all(|severity| *severity == "note"),
        "{}",
        report["problems"]
    );
    assert!(!items(&report["drives"]).is_empty(), "{report}");
    for drive in items(&report["drives"]) {
        assert_eq!(drive["verdict"], "pass", "{drive}");
        // 7.7 / (1.22 × 0.988)
        assert_near(&drive["computed"]["belts_required"], 6.388, 0.005);
        assert_near(&drive["computed"]["belt_speed"], 13.613, 0.001);
    }
}

pub fn rule_files() -> Vec<Value> {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/rules"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let read = |path: std::path::PathBuf| {
        let rule: Value = serde_yaml::from_str(&std::fs::read_to_string(&path).unwrap()).unwrap();
        assert_eq!(rule["id"], path.file_stem().unwrap().to_str().unwrap());
        rule
    };
    files.map(read).collect()
}

/// The words of an HTML report, with a bar between those of different elements.
pub fn text_of_page(page: &str) -> String {
    let body = &page[page.find("<body").unwrap()..];
    let body = &body[..body.find("<script").unwrap_or(body.len())];
    let lines = body.lines().map(|line| {
        let pieces = line.split('<').map(|piece| piece.split_once('>').map_or(piece, |tag| tag.1));
        pieces.map(str::trim).filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" | ")
    });
    lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

/// Puts nothing in place of each sentence of a JSON report.
pub fn without_sentences(value: &mut Value) {
    const SENTENCES: &[&str] = &[
        "message",
        "help",
        "points",
        "source",
        "caveats",
        "reason",
        "assumptions",
        "title",
        "changes",
        "order",
        "tension",
        "notes",
        "no_recommendation",
        "question",
        "line",
        "place",
        "read_as",
        "description",
        "shortDescription",
        "fullDescription",
    ];
    match value {
        Value::Array(items) => items.iter_mut().for_each(without_sentences),
        Value::Object(map) => {
            for (key, inner) in map {
                match inner {
                    Value::Number(_) => {}
                    _ if !SENTENCES.contains(&key.as_str()) => without_sentences(inner),
                    Value::Array(items) => items.fill(Value::Null),
                    _ => *inner = Value::Null,
                }
            }
        }
        _ => {}
    }
}
