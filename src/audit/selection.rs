//! `--select`: narrows a finished audit to some of its drives.

use std::collections::BTreeSet;
use std::fmt;

use wildmatch::WildMatch;

use super::{Audit, Audited, RunError};
use crate::spec::{Field, Key, Raw};
use crate::text::{Text, comparable, excerpt, fold, nearest};
use crate::words::audit::selection as words;
use crate::words::{Message, common};

const FIELDS: [Field; 3] = [Field::Site, Field::Supplier, Field::Id];
/// So many of the values that there are stand in the help for one that is not.
const OFFERED: usize = 10;

/// One `--select`, as it was typed.
#[derive(Clone, Debug)]
pub struct Filter {
    field: Field,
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
    fn resolve(&self, drives: &[Audited]) -> Result<Vec<Text>, RunError> {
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

/// Empty if it is not stated.
fn value(drive: &Audited, field: Field) -> Text {
    match field {
        Field::Id => drive.identity.id.clone(),
        _ => drive.record.text(field).unwrap_or_default(),
    }
}

/// Whether the field may be there, in a cell or under a key that could not be read.
fn is_in_doubt(drive: &Audited, field: Field) -> bool {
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

impl Audit {
    /// Keeps the drives that have one of the values asked for, in each field that is asked about.
    pub fn select(&mut self, filters: &[Filter]) -> Result<(), RunError> {
        let mut wanted: Vec<(Field, BTreeSet<Text>)> = Vec::new();
        for field in FIELDS {
            let mut values = BTreeSet::new();
            for filter in filters.iter().filter(|filter| filter.field == field) {
                values.extend(filter.resolve(&self.drives)?);
            }
            if !values.is_empty() {
                wanted.push((field, values));
            }
        }
        if wanted.is_empty() {
            return Ok(());
        }
        let is_wanted = |drive: &Audited| {
            wanted.iter().all(|(field, values)| values.contains(&value(drive, *field)))
        };
        let may_be_wanted = |drive: &Audited| {
            wanted.iter().all(|(field, values)| {
                values.contains(&value(drive, *field)) || is_in_doubt(drive, *field)
            })
        };
        if !self.drives.iter().any(is_wanted) {
            return Err(RunError::new(words::none_has_all(), words::none_has_all_help()));
        }
        let left_out = self.keep_only(may_be_wanted);
        let in_doubt = self.drives.iter().filter(|drive| !is_wanted(drive)).count();
        self.selection = Selection { filters: filters.to_vec(), left_out, in_doubt };
        self.find_lapsed_waivers();
        Ok(())
    }

    /// Returns the others. A twin is known by its place among the drives that are kept, and then those.
    fn keep_only(&mut self, is_kept: impl Fn(&Audited) -> bool) -> Vec<Audited> {
        let mut numbered: Vec<(usize, Audited)> = self.drives.drain(..).enumerate().collect();
        numbered.sort_by_cached_key(|(_, drive)| !is_kept(drive));
        let mut new_places = vec![0; numbered.len()];
        for (new, (old, _)) in numbered.iter().enumerate() {
            new_places[*old] = new;
        }
        for (_, mut drive) in numbered {
            drive.identity.twin = drive.identity.twin.map(|old| new_places[old]);
            self.drives.push(drive);
        }
        self.drives.split_off(self.drives.partition_point(is_kept))
    }

    pub(super) fn twin_of(&self, drive: &Audited) -> Option<&Audited> {
        let place = drive.identity.twin?;
        self.drives.get(place).or_else(|| self.selection.left_out.get(place - self.drives.len()))
    }
}
