//! Divides a sheet that has a table and a form, or forms that are worded differently, so that each is read by itself.

use super::cells::{ClassifiedCell, names_a_belt};
use super::heading_line::HeadingLine;
use crate::input::reader::ReadOptions;
use crate::input::sheet::grid::{Grid, Row};
use crate::input::vocabulary::Concept::*;
use crate::text::Text;
use crate::units::Dimension;

/// What a row that names a drive is the start of.
#[derive(PartialEq)]
enum StretchKind {
    Table,
    /// A form, with its first label.
    Form(Text),
}

/// Headings with a belt under them. A form may end in a list of its own parts, which has no column of powers.
fn opens_a_table(grid: &Grid, at: usize, reader: &ReadOptions) -> bool {
    let cells = &grid.rows[at].cells;
    let is_power = |it: &ClassifiedCell| it.has(Power | Motor) || it.words.is_in(Dimension::Power);
    cells.len() > 3
        && cells.iter().take(4).all(|cell| !cell.raw.has_digits())
        && HeadingLine::at(grid, at, reader).is_some_and(|line| line.cells.iter().any(is_power))
        && grid.rows.get(at + 1).is_some_and(|row| names_a_belt(row, reader))
}

fn first_cell(row: &Row, reader: &ReadOptions) -> Option<ClassifiedCell> {
    Some(ClassifiedCell::new(row.cells.first()?.clone(), reader))
}

/// A form opens with its tag, after a blank row or a title.
fn opening(grid: &Grid, at: usize, reader: &ReadOptions) -> Option<StretchKind> {
    if opens_a_table(grid, at, reader) {
        return Some(StretchKind::Table);
    }
    let (row, above) = (&grid.rows[at], at.checked_sub(1).map(|above| &grid.rows[above]));
    if above.is_some_and(|above| above.index + 1 == row.index && above.cells.len() > 1) {
        return None;
    }
    let first = first_cell(row, reader).filter(|_| row.cells.len() > 1)?;
    let is_a_tag =
        first.has(Tag | Equipment) && first.words.is_only(Tag | Equipment | Number | Name);
    let has_value = !ClassifiedCell::new(row.cells[1].clone(), reader).is_a_heading();
    (is_a_tag && has_value).then(|| StretchKind::Form(first.text().into()))
}

/// The positions of the rows that start a further stretch. Each stretch has a belt.
pub fn starts(grid: &Grid, reader: &ReadOptions) -> Vec<usize> {
    let rows = &grid.rows;
    let opening_at = |at: usize| Some((at, opening(grid, at, reader)?));
    let openings: Vec<(usize, StretchKind)> = (0..rows.len()).filter_map(opening_at).collect();
    let belt_in =
        |from: usize, to: usize| rows[from..to].iter().find(|row| names_a_belt(row, reader));
    let Some((top, first)) = openings.first() else { return Vec::new() };
    // A belt above the first opening is a form's if it has a label, and otherwise a table's.
    let above = belt_in(0, *top).and_then(|row| first_cell(row, reader));
    let unopened = above.map(|it| {
        if it.is_a_heading() { StretchKind::Form(Text::default()) } else { StretchKind::Table }
    });
    let mut labels = rows[..*top]
        .iter()
        .flat_map(|row| &row.cells)
        .map(|cell| StretchKind::Form(cell.raw.shown()));
    let mut current =
        if labels.any(|label| label == *first) { Some(first) } else { unopened.as_ref() };
    let mut starts = Vec::new();
    let mut pending = None;
    for (number, (at, own)) in openings.iter().enumerate() {
        let end = openings.get(number + 1).map_or(rows.len(), |(next, _)| *next);
        let from = *at;
        // An opening with no belt of its own before the next one is the top of that one's form.
        let (at, own) = pending.take().filter(|_| *own != StretchKind::Table).unwrap_or((*at, own));
        if belt_in(from, end).is_none() {
            pending = Some((at, own)).filter(|_| *own != StretchKind::Table);
        } else if current.replace(own).is_some_and(|before| before != own) {
            starts.push(at);
        }
    }
    starts
}
