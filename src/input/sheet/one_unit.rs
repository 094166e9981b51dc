//! Rows that share a tag and are told apart by a word: "Supply" and "Return", or "Design" and "Actual".

use super::grid::{Cell, Row};
use super::table::Table;
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{Field, Raw};
use crate::text::excerpt;

/// The column of such words is looked for in so many rows.
const SURVEYED_ROWS: usize = 20;

#[derive(Clone, Copy, PartialEq)]
enum RowMark {
    Design,
    Actual,
    Which,
}

fn mark(raw: &Raw) -> Option<RowMark> {
    let phrase = Phrase::of(raw.text().filter(|text| text.len() < 24)?);
    let which = Concept::WHICH - Concept::ORDINALS;
    match () {
        () if !phrase.is_only(Concept::STAGES | which | Concept::MACHINES) => None,
        () if phrase.has(Concept::Design) => Some(RowMark::Design),
        () if phrase.has(Concept::STAGES) => Some(RowMark::Actual),
        () => phrase.has(which).then_some(RowMark::Which),
    }
}

fn marked_column(table: &Table, body: &[Row]) -> Option<u32> {
    let first = &body[..body.len().min(SURVEYED_ROWS)];
    let is_marked = |column: &u32| {
        let is_free = table
            .column(*column)
            .and_then(|column| column.meaning.key())
            .is_none_or(|key| key.field == Field::Name);
        let marked = || first.iter().filter_map(|row| mark(row.stated(*column)?)).count();
        is_free && marked() > 1
    };
    first.get(1)?.cells.iter().map(|cell| cell.column).find(is_marked)
}

fn set(row: &mut Row, cell: Cell) {
    match row.cells.binary_search_by_key(&cell.column, |cell| cell.column) {
        Ok(at) => row.cells[at] = cell,
        Err(at) => row.cells.insert(at, cell),
    }
}

/// Gives each further drive of a unit its own id, and completes each row of actual figures from
/// the design figures above it. Returns the indexes of those design rows.
pub fn join(table: &Table, body: &mut [Row]) -> Vec<u32> {
    let mut superseded = Vec::new();
    let Some(marked) = marked_column(table, body) else { return superseded };
    let column_of = |field: Field| {
        let mut indexes = table.holding(0, |key| key.field == field).map(|column| column.index);
        indexes.find(|index| *index != marked)
    };
    let Some(id) = column_of(Field::Id).or_else(|| column_of(Field::Name)) else {
        return superseded;
    };
    let mut unit: Option<Raw> = None;
    for position in 0..body.len() {
        let (above, below) = body.split_at_mut(position);
        let above = above.last();
        let row = &mut below[0];
        if row.stated(id).is_some_and(|tag| Some(tag) != unit.as_ref()) {
            unit = row.stated(id).cloned();
            continue;
        }
        let word = row.stated(marked).cloned();
        let own = word.as_ref().and_then(mark);
        let above_mark = above.and_then(|above| mark(above.stated(marked)?));
        if own.is_none() || above_mark.is_none() {
            unit = row.stated(id).cloned();
        } else if let Some(design) = above
            && (above_mark, own) == (Some(RowMark::Design), Some(RowMark::Actual))
        {
            superseded.push(design.index);
            for cell in &design.cells {
                if row.stated(cell.column).is_none() {
                    set(row, Cell { is_copy: true, ..cell.clone() });
                }
            }
        } else if let Some(unit) = &unit
            && let Some(word) = word
        {
            let raw = Raw::Text(format!("{} ({})", excerpt(&unit.shown()), word.shown()).into());
            let Some(marked) = row.get(id).or(row.get(marked)) else { continue };
            set(row, Cell { column: id, raw, is_copy: false, ..*marked });
        }
    }
    superseded
}
