//! What `--select` asks for, and what it has left out.

use std::collections::BTreeSet;
use std::fmt;

use wildmatch::WildMatch;

use super::{Audited, RunError};
use crate::spec::{Field, Key, Raw};
use crate::text::{Text, comparable, excerpt, fold, nearest};
use crate::words::audit::selection as words;
use crate::words::{Message, common};

pub(super) const FIELDS: [Field; 3] = [Field::Site, Field::Supplier, Field::Id];
/// So many of the values that there are stand in the help for one that is not.
const OFFERED: usize = 10;

/// One `--select`, as it was typed.
#[derive(Clone, Debug)]
pub struct Filter {
    pub(super) field: Field,
    values: String,
}

/// What `--select` has done to an audit.
#[derive(Default)]
pub struct Selection {
    pub filters: Vec<Filter>,
    /// They are kept, as a finding may point to one.
    pub left_out: Vec<Audited>,
    /// How many drives are in only because their site, supplier or id could not be read.
    pub in_doubt: usize,
}

impl Filter {
    /// `site=North`, or `id=AHU-1,EF-*`.
    pub fn parse(text: &str) -> Option<Self> {
        let text = fold(text);
        let (name, values) = text.split_once('=')?;
        let field = Key::from_path(&name.trim().to_lowercase()).or(Key::from_heading(name))?.field;
        let values = values.trim();
        (FIELDS.contains(&field) && !values.is_empty())
            .then(|| Self { field, values: values.into() })
    }

    /// A value that no drive has is refused, since a slip in it would let a run pass.
    pub(super) fn resolve(&self, drives: &[Audited]) -> Result<Vec<Text>, RunError> {
        let present: BTreeSet<Text> = drives.iter().map(|drive| value(drive, self.field)).collect();
        let matching = |wanted: &str| -> Vec<Text> {
            let pattern = WildMatch::new(&comparable(wanted));
            let matches = |value: &&Text| !value.is_empty() && pattern.matches(&comparable(value));
            present.iter().filter(matches).cloned().collect()
        };
        // A supplier's name may have a comma of its own.
        let mut found = matching(&self.values);
        if !found.is_empty() {
            return Ok(found);
        }
        for wanted in self.values.split([',', '、']) {
            let more = matching(wanted);
            if more.is_empty() {
                return Err(self.no_such(wanted.trim(), &present));
            }
            found.extend(more);
        }
        Ok(found)
    }

    fn no_such(&self, wanted: &str, present: &BTreeSet<Text>) -> RunError {
        let stated = || present.iter().filter(|value| !value.is_empty());
        let offered =
            Message::items(stated().take(OFFERED).map(|value| common::code(excerpt(value))));
        let help = match nearest(wanted, stated()) {
            Some(near) => common::did_you_mean(excerpt(near)),
            None if offered.is_empty() => words::none_states_it(self.field),
            None => words::there_are(offered),
        };
        RunError::new(words::no_such(self.field, excerpt(wanted)), help)
    }
}

impl fmt::Display for Filter {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}={}", Key::from(self.field), self.values)
    }
}

/// The drive's value for the field, which is empty if it is not stated.
pub(super) fn value(drive: &Audited, field: Field) -> Text {
    match field {
        Field::Id => drive.identity.id.clone(),
        _ => drive.record.text(field).unwrap_or_default(),
    }
}

/// Whether the field may be there, in a cell or under a key that could not be read.
pub(super) fn is_in_doubt(drive: &Audited, field: Field) -> bool {
    let record = &drive.record;
    value(drive, field).is_empty()
        && match record.entry(field) {
            Some(entry) => matches!(entry.raw, Raw::Unreadable(_)),
            None => !record.faults.is_empty(),
        }
}

impl Selection {
    /// Whether a drive is in only because its site, supplier or id could not be read.
    pub fn doubts(&self, drive: &Audited) -> bool {
        self.filters.iter().any(|filter| is_in_doubt(drive, filter.field))
    }
}
