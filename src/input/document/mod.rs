//! YAML and JSON: a drive, a list of drives, or a map with `drives` and `defaults`.
//!
//! There are two readers of lists. One that is written with dashes is split at its margin, and its items are parsed in
//! parallel. Any other is parsed with the rest of its document.

mod block_list;
mod damage;
mod documents;
mod flatten;
mod item;
mod outline;

pub use flatten::record as record_of_node;

use std::cell::LazyCell;

use rayon::prelude::*;

use super::contents::{Contents, RecordHandler, RowOutcome, judge_unless_direct};
use crate::spec::{FieldFault, Record};
use crate::text::Place;
use crate::words::Fault;
use crate::words::input::{document as words, skipped};
use documents::Document;
use item::ItemEvidence;

/// Whether text of no known format starts as YAML or JSON rather than as a table.
pub fn starts_as_one(text: &str) -> bool {
    let first = text
        .lines()
        .map(str::trim)
        .find(|line| !line.is_empty() && !line.starts_with('#'))
        .unwrap_or_default();
    let is_key = |key: &str| key == "drives" || key == "defaults" || flatten::is_key_of_drive(key);
    first.starts_with(['{', '[', '-']) || first.split_once(':').is_some_and(|(key, _)| is_key(key))
}

pub fn read<T: Send>(
    text: &str,
    is_named: bool,
    contents: &mut Contents<T>,
    judge: &impl RecordHandler<T>,
) {
    let (mut documents, faults) = documents::parse(text);
    note_defaults_that_are_cut_off(&mut documents);
    let has_belts = LazyCell::new(|| damage::count_key(text, "belt") > 0);
    let (of_drives, others): (Vec<Document>, Vec<Document>) = documents
        .into_iter()
        .partition(|document| is_of_drives(document) || (may_be_of_drives(document) && *has_belts));
    let records: Vec<Record> = of_drives.into_par_iter().flat_map(records).collect();
    let judged = |(index, record): (usize, Record)| {
        judge_unless_direct(record, index as u32 + 1, None, judge)
    };
    let outcomes: Vec<RowOutcome<T>> = records.into_par_iter().enumerate().map(judged).collect();
    contents.extend(outcomes);
    // A template or a commented JSON file that was merely found is not this tool's to fault.
    let is_of_belts = || ["belt", "drives"].iter().any(|word| text.contains(word));
    if !faults.is_empty() && !is_named && contents.drives.is_empty() && !is_of_belts() {
        contents.skip(None, None, skipped::other_invalid_yaml());
        return;
    }
    for (kind, fault) in faults {
        contents.add_fault(kind, None, fault);
    }
    if !contents.drives.is_empty() || !contents.skipped.is_empty() {
        for Document { start, items, .. } in others.iter().filter(|it| !it.items.is_empty()) {
            contents.skip(
                None,
                Some(Place::span(*start..*start)),
                skipped::other_document(items.len()),
            );
        }
    }
}

fn has(document: &Document, evidence: ItemEvidence) -> bool {
    document.items.iter().any(|item| item.evidence == evidence)
}

fn is_of_drives(document: &Document) -> bool {
    document.is_a_fleet || has(document, ItemEvidence::OfDrives)
}

/// Whether it is broken or is half a drive. That is taken for a drive in a file that has belts.
fn may_be_of_drives(document: &Document) -> bool {
    document.is_part_of_a_drive || has(document, ItemEvidence::Broken)
}

/// A stray `---` may part `defaults` from the drives before it or after it.
fn note_defaults_that_are_cut_off(documents: &mut [Document]) {
    let is_cut_off = |document: &Document| document.defaults.is_some() && !document.is_a_fleet;
    for at in 0..documents.len() {
        let beside = [at.checked_sub(1), Some(at + 1)].into_iter().flatten();
        let has_such_a_neighbour = beside.filter_map(|at| documents.get(at)).any(is_cut_off);
        documents[at].has_lost_defaults |= has_such_a_neighbour && documents[at].defaults.is_none();
    }
}

/// Each item with its document's defaults. No drive can pass where those are not known.
fn records(document: Document) -> impl ParallelIterator<Item = Record> {
    let Document { items, defaults, is_a_fleet, has_lost_defaults, .. } = document;
    let defaults = defaults.filter(|_| is_a_fleet);
    items.into_par_iter().map(move |item| {
        let mut record = item.record;
        if has_lost_defaults {
            let fault = Fault::new(words::defaults_lost(), words::defaults_lost_help());
            record.faults.push(FieldFault::from(fault));
        } else if let Some(defaults) = &defaults {
            record.inherit(defaults);
        }
        record
    })
}
