//! What the starter files and the advice tell a user to write is read as it was meant.

use serde_json::{Value as Json, json};

use super::workbook::offered;
use crate::Auditor;
use crate::spec::{DriveSpec, Field, FieldKind, Key, Raw};
use crate::units::{Dimension, Unit, UnitSystem};
use crate::words::{Language, Message, Voice};

fn voices() -> impl Iterator<Item = Voice<'static>> {
    Language::all().map(|language| Voice::new(language, UnitSystem::Metric))
}

fn units_of(key: Key) -> impl Iterator<Item = Unit> {
    key.field.kind().dimension().into_iter().flat_map(Dimension::units)
}

fn audit(name: &str, contents: &[u8]) -> Json {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, contents).unwrap();
    serde_json::from_str(&Auditor::new().audit_paths([path]).unwrap().to_json()).unwrap()
}

#[test]
fn all_that_a_drop_down_list_offers_is_read_and_no_two_alike() {
    for voice in voices() {
        for key in Key::of_any_drive(1) {
            let mut values = Vec::new();
            for word in offered(key.field).iter().map(|word| voice.say(word)) {
                let mut drive = DriveSpec::default();
                assert!(drive.set(key, &Raw::Text(word.as_str().into())), "{key}: {word}");
                let value = drive.get(key).unwrap();
                assert_eq!(voice.say(value.message(key)), word);
                assert!(!values.contains(&value), "{key}: {word}");
                values.push(value);
            }
        }
    }
}

/// A reader also weighs a column's values and neighbours, and may then set its heading aside.
#[test]
fn a_column_that_is_added_as_advised_is_read_with_any_of_its_units() {
    let auditor = Auditor::new();
    let mut misread = Vec::new();
    for voice in voices() {
        let first = [Field::Id, Field::Designation].map(Key::from);
        let start = first.map(|key| voice.say(key.heading())).join(",");
        for key in Key::of_any_drive(2).filter(|key| !first.contains(key)) {
            let plain = voice.say(key.heading());
            let value = voice.say(example_of(key.field));
            let with_units = units_of(key).map(|unit| format!("{plain} ({})", unit.symbol()));
            for heading in with_units.chain([plain.clone()]) {
                let text = format!("{start},{heading}\nP-1,B75,{value}\n");
                let report = auditor.audit_text("a.csv", &text).unwrap().to_json();
                let report: Json = serde_json::from_str(&report).unwrap();
                if report["columns"][2]["field"] != key.to_string() {
                    misread.push(heading);
                }
            }
        }
    }
    assert_eq!(misread, [""; 0]);
}

fn example_of(field: Field) -> Message {
    let example = match field {
        Field::Section => "B",
        Field::Part => "2BK65",
        Field::Machine => "fan",
        Field::Speed => "1450",
        Field::ServiceFactor => "1.2",
        _ => match field.kind() {
            FieldKind::Text => "abc",
            FieldKind::Count => "4",
            FieldKind::Quantity(Dimension::Length) => "150",
            FieldKind::Quantity(Dimension::FineAngle) => "5′",
            FieldKind::Quantity(_) | FieldKind::Roughness => "5",
            FieldKind::Date => "2027-03-31",
            FieldKind::Flag | FieldKind::Choice(_) | FieldKind::Choices(_) => {
                return offered(field).remove(0);
            }
        },
    };
    Message::text(example)
}

/// What a report makes of each drive, without the texts that quote its names and headings.
fn substance(report: &Json) -> Vec<Json> {
    assert_eq!(report["problems"], json!([]));
    assert_eq!(report["skipped"], json!([]));
    let mut drives = Vec::new();
    for drive in report["drives"].as_array().unwrap() {
        assert_eq!(drive["verdict"], "pass");
        let mut parts =
            ["id", "belt", "computed", "findings", "passed"].map(|part| &drive[part]).to_vec();
        for gap in drive["unchecked"].as_array().unwrap() {
            parts.extend([&gap["rule"], &gap["field"]]);
        }
        drives.push(json!(parts));
    }
    drives
}

#[test]
fn the_examples_audit_alike_in_every_language() {
    let yaml = |language| substance(&audit("a.yaml", super::yaml(language).as_bytes()));
    let workbook = |language| substance(&audit("a.xlsx", &super::workbook(language).unwrap()));
    for language in Language::all() {
        assert!(!super::yaml(language).contains("{{"));
        assert_eq!(yaml(language).len(), 2);
        assert_eq!(yaml(language), yaml(Language::ENGLISH));
        assert_eq!(workbook(language).len(), 2);
        assert_eq!(workbook(language), workbook(Language::ENGLISH));
    }
}
