//! A ditto mark repeats the cell above it.

use super::grid::{Cell, LONGEST_COPIED, Row};
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{Raw, Unreadable};

pub fn is_mark(raw: &Raw) -> bool {
    const LONGEST: usize = 14;
    raw.text().is_some_and(|text| {
        let may_be = text.len() < LONGEST && !text.contains(|c: char| c.is_ascii_digit());
        let is_quotes = text.chars().all(|c| "\"”“″＂'".contains(c));
        may_be
            && (is_quotes
                || Phrase::of(text).tokens.iter().map(|it| it.is(Concept::Ditto)).eq([true]))
    })
}

/// The value above the mark, unless a struck-out cell stands between, since the mark may have meant that one.
fn repeated_by<'r>(mark: &Cell, above: &'r Row, struck: &[Cell]) -> Option<&'r Raw> {
    let below = &struck[struck.partition_point(|other| other.row <= above.index)..];
    let mut between = below.iter().take_while(|other| other.row < mark.row);
    if between.any(|other| other.column == mark.column) {
        return None;
    }
    Some(&above.get(mark.column)?.raw)
}

/// Puts the value above in place of each ditto mark. `struck` is in order. Titles and notes, which have one cell, are looked
/// past.
pub fn repeat(body: &mut [Row], struck: &[Cell]) {
    let mut last: Option<usize> = None;
    for position in 0..body.len() {
        let (earlier, rest) = body.split_at_mut(position);
        let above = last.map(|last| &earlier[last]);
        let row = &mut rest[0];
        let is_alone = row.cells.len() == 1;
        for cell in row.cells.iter_mut().filter(|cell| is_mark(&cell.raw)) {
            let repeated = above.and_then(|above| repeated_by(cell, above, struck));
            match repeated {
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
