//! A ditto mark repeats the cell above it.

use super::grid::{Cell, LONGEST_COPIED, Row};
use crate::spec::{Raw, Unreadable};

const MARKS: [&str; 14] = [
    "\"",
    "〃",
    "”",
    "“",
    "″",
    "＂",
    "''",
    "同上",
    "仝",
    "↑",
    "ditto",
    "do.",
    "same as above",
    "as above",
];

pub fn is_mark(raw: &Raw) -> bool {
    raw.text().is_some_and(|text| {
        !text.ends_with(|c: char| c.is_ascii_digit())
            && MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(text))
    })
}

/// `struck` is in order. Titles and notes, which have one cell, are looked past.
pub fn repeat(body: &mut [Row], struck: &[Cell]) {
    let mut last: Option<usize> = None;
    for position in 0..body.len() {
        let (earlier, rest) = body.split_at_mut(position);
        let (above, row) = (last.map(|last| &earlier[last]), &mut rest[0]);
        let is_alone = row.cells.len() == 1;
        for cell in row.cells.iter_mut().filter(|cell| is_mark(&cell.raw)) {
            let repeated = above.and_then(|above| {
                let between = &struck[struck.partition_point(|other| other.row <= above.index)..];
                let mut between = between.iter().take_while(|other| other.row < cell.row);
                above.get(cell.column).filter(|_| !between.any(|other| other.column == cell.column))
            });
            match repeated.map(|above| &above.raw) {
                // Only a note is so long, and there the mark can stand.
                Some(Raw::Text(text)) if text.len() > LONGEST_COPIED => {}
                Some(raw) => cell.raw = raw.clone(),
                None => cell.raw = Raw::Unreadable(Unreadable::Ditto),
            }
        }
        if !is_alone || last.is_none() {
            last = Some(position);
        }
    }
}
