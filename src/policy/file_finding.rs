//! What a baseline records of a finding about a file.

use serde::{Deserialize, Serialize};

use crate::text::Text;
use crate::words::Message;

/// A finding about a file, such as a column that is in doubt. It is known by what its message is made of and not by
/// its words, so that it stays the same in any language and after any rewording.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FileFinding {
    /// The path from the repository's root.
    pub(super) path: String,
    #[serde(default, skip_serializing_if = "Text::is_empty")]
    pub(super) sheet: Text,
    /// The message's id.
    #[serde(default)]
    kind: Text,
    /// The user's own text in the message, such as a column's heading.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) quoted: Vec<Text>,
    /// Such as how many rows were not read. Without it, a baseline would hide each further one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) counts: Vec<u64>,
}

impl FileFinding {
    pub fn new(path: String, sheet: &str, message: &Message) -> Self {
        Self {
            path,
            sheet: sheet.into(),
            kind: message.id().unwrap_or_default().into(),
            quoted: message.quoted().map(Text::from).collect(),
            counts: message.counts().collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::policy::{Baseline, StoredBaseline};
    use crate::spec::Field;
    use crate::words::input::{columns, document, sheet};

    fn near_miss(path: &str, sheet: &str, heading: &str) -> FileFinding {
        FileFinding::new(path.into(), sheet, &columns::near_miss(heading, Field::Count))
    }

    fn unread_rows(rows: u32) -> FileFinding {
        FileFinding::new("b.csv".into(), "", &sheet::drives_above_headings(rows))
    }

    fn assert_knows_only_its_own(files: &str) {
        let text = format!(r#"{{"beltcheck_baseline": 1, "findings": [], "files": [{files}]}}"#);
        let Ok(StoredBaseline::VersionOne(old)) = StoredBaseline::parse(&text) else { panic!() };
        let today = vec![
            near_miss("a.xlsx", "Fans", "Qt"),
            near_miss("a.xlsx", "Fans", "Qty"),
            unread_rows(3),
            unread_rows(2),
        ];
        let baseline =
            old.migrate(&Baseline::new(Vec::new(), Vec::new(), today), std::iter::empty());
        assert!(baseline.knows(&near_miss("a.xlsx", "Fans", "Qty")));
        assert!(baseline.knows(&unread_rows(2)));
        for other in [
            near_miss("a.xlsx", "Fans", "Qt"),
            near_miss("a.xlsx", "Fans", "belt.count"),
            near_miss("a.xlsx", "Pumps", "Qty"),
            near_miss("b.xlsx", "Fans", "Qty"),
            near_miss("b.csv", "", "Qty"),
            unread_rows(3),
        ] {
            assert!(!baseline.knows(&other), "{other:?}");
        }
    }

    /// Users' baselines hold these ids and arguments, so the messages cannot be renamed.
    #[test]
    fn each_warning_about_a_file_keeps_its_id_and_arguments() {
        for (message, stored) in [
            (
                columns::doubtful_unit("CD", "mm", "in"),
                r#""kind":"input.columns.doubtful_unit","quoted":["CD","mm","in"]"#,
            ),
            (
                document::unknown_fleet_key("plant"),
                r#""kind":"input.document.unknown_fleet_key","quoted":["plant"]"#,
            ),
        ] {
            let finding = serde_json::to_string(&FileFinding::new("a".into(), "", &message));
            assert_eq!(finding.unwrap(), format!(r#"{{"path":"a",{stored}}}"#));
        }
    }

    #[test]
    fn a_finding_is_stored_without_its_words() {
        let stored = [
            r#"{"path":"a.xlsx","sheet":"Fans","kind":"input.columns.near_miss","quoted":["Qty"]}"#,
            r#"{"path":"b.csv","kind":"input.sheet.drives_above_headings","counts":[2]}"#,
        ];
        let findings = [near_miss("a.xlsx", "Fans", "Qty"), unread_rows(2)];
        assert_eq!(findings.map(|finding| serde_json::to_string(&finding).unwrap()), stored);
        assert_knows_only_its_own(&stored.join(","));
    }

    #[test]
    fn a_baseline_of_english_sentences_still_holds() {
        assert_knows_only_its_own(
            r#"{"path": "b.csv", "message":
                "what looks like a drive stands above the headings, and was not read: 2 rows"},
               {"path": "a.xlsx", "sheet": "Fans", "message":
                "column `Qty` was not read, though it may be `belt.count`"}"#,
        );
    }
}
