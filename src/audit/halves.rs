//! Finds a drive that a stray `- ` or `---` has cut in two, since either half could pass without the other.

use super::{Audited, Review, Settings};
use crate::rules::Wording;
use crate::spec::{Entry, Field, FieldFault, Record};
use crate::words::Fault;
use crate::words::input::document as words;

/// Makes both halves invalid. `drives` are those of one document's file, in order.
pub(super) fn refuse(drives: &mut [Audited], settings: &Settings) {
    for second in 1..drives.len() {
        if !are_halves(&drives[second - 1].record, &drives[second].record) {
            continue;
        }
        let cut = drives[second].record.place;
        for half in &mut drives[second - 1..=second] {
            let fault = Fault::new(words::cut_in_two(), words::cut_in_two_help()).at(cut);
            half.record.faults.push(FieldFault::from(fault));
            half.digest =
                Review::new(settings, &half.identity, &half.record, Wording::Omitted).digest();
        }
    }
}

/// Two drives state some of the same things, if only their belts. Two halves state nothing twice, and have one belt.
fn are_halves(first: &Record, second: &Record) -> bool {
    let has_belt = |record: &Record| own(record).any(|entry| entry.key.names_the_belt());
    let has_id = |record: &Record| own(record).any(|entry| entry.key.field == Field::Id);
    (has_belt(first) != has_belt(second) || (!has_belt(first) && has_id(first) != has_id(second)))
        && [first, second].iter().all(|half| own(half).next().is_some())
        && !own(first).any(|one| own(second).any(|other| one.key == other.key))
}

fn own(record: &Record) -> impl Iterator<Item = &Entry> {
    record.entries.iter().filter(|entry| !entry.is_inherited())
}
