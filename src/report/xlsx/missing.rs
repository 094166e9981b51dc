//! The sheet that says what to add to each drive, so that the rest of it can be checked.

use std::collections::BTreeSet;

use super::cell::{XlsxCell, XlsxColumn, column, drive_columns, drive_row};
use crate::audit::{Audited, Review};
use crate::calc::Gap;
use crate::spec::Key;
use crate::words::report::{headings, overview, xlsx as words};
use crate::words::{Message, Voice, common};

pub fn columns() -> Vec<XlsxColumn> {
    drive_columns([
        column(headings::verdict(), 12),
        column(words::needed_for_load(), 36),
        column(words::why_load_unchecked(), 56),
        column(words::needed_for_others(), 100),
    ])
}

pub fn row(drive: &Audited, review: &Review, voice: Voice) -> Option<Vec<XlsxCell>> {
    let load_key = review.outcomes.load_gap().and_then(Gap::key);
    let lacking = review.outcomes.unchecked().filter_map(|(_, gap)| gap.key());
    let others: BTreeSet<Key> = lacking.filter(|key| Some(*key) != load_key).collect();
    let why = review.why_load_is_unchecked();
    if why.is_none() && others.is_empty() {
        return None;
    }

    let cells = [
        XlsxCell::verdict(drive.digest.badge(), voice),
        load_key.map(|key| voice.say(common::give(key))).into(),
        why.map(|why| voice.say(why)).into(),
        XlsxCell::said(Message::items(others.into_iter().map(overview::bare_field)), voice),
    ];
    Some(drive_row(drive, cells))
}
