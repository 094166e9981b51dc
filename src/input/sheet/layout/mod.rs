//! Finds the labels and the values of a sheet, however it is laid out.

mod blocks;
mod cells;
mod data_sheet;
mod form;
mod gather;
mod header;
mod heading_line;
pub mod joint;
mod pair;
mod pairs;
mod parts_list;
mod sections;
mod side_by_side;
pub mod stretches;

pub use cells::{is_a_heading, is_tag, is_unit, names_a_belt, names_the_belt};
pub use header::Header;

use rustc_hash::FxHashSet;

use super::grid::{Grid, Row};
use super::label::Label;
use super::listing::Listing;
use super::numbers::bare_number;
use crate::input::reader::ReadOptions;
use crate::input::values::is_designation;
use crate::input::vocabulary::Concept;
use crate::text::Text;

/// So many rows under a table's headings show whether it has a column of belts.
const ROWS_FOR_BELTS: usize = 12;

/// The drives of a parts list, a form or a data sheet. It is `None` for a sheet of tables.
pub fn gathered(grid: &Grid, reader: &ReadOptions) -> Option<Listing> {
    if repeats_its_labels(grid, reader) {
        return form::listing(grid, 0, reader);
    }
    let Some(header) = Header::first(grid, reader) else { return form::listing(grid, 0, reader) };
    let body = &grid.rows[header.rows.end..];
    if let Some(listing) = parts_list::listing(grid, &header, reader) {
        return Some(listing);
    }
    // Most sheets are plainly tables, and are spared the search for pairs.
    if is_a_table(&header, body, reader) || is_of_short_tables(grid, body, reader) {
        return None;
    }
    let is_belt_above = grid.rows[..header.rows.start].iter().any(|row| names_a_belt(row, reader));
    form::listing(grid, if body.is_empty() && is_belt_above { 0 } else { header.strength }, reader)
}

/// Whether the first rows have a column of belts, or several figures each under known headings.
fn is_a_table(header: &Header, body: &[Row], reader: &ReadOptions) -> bool {
    const SEVERAL: usize = 4;
    let first = &body[..body.len().min(ROWS_FOR_BELTS)];
    let holds_belts = |label: &Label| {
        let values = first.iter().filter_map(|row| row.stated(label.column));
        let belts = values.filter(|raw| is_designation(raw, reader.catalog)).count();
        belts > 1 && (label.has(Concept::Belt) || 2 * belts > first.len())
    };
    let has_figures =
        |row: &Row| row.own().filter_map(|cell| bare_number(&cell.raw)).count() >= SEVERAL;
    let is_of_figures = header.strength > SEVERAL
        && first.get(..2).is_some_and(|rows| rows.iter().all(has_figures));
    is_of_figures || header.labels.iter().any(holds_belts)
}

/// Whether there are several lines of headings, and each has a belt right under it. A form has one belt for many such lines.
fn is_of_short_tables(grid: &Grid, body: &[Row], reader: &ReadOptions) -> bool {
    let is_a_belt =
        |row: Option<&Row>| row.is_some_and(|row| row.cells.len() > 2 && names_a_belt(row, reader));
    let headers = if is_a_belt(body.first()) { Header::all(grid, reader) } else { Vec::new() };
    headers.len() > 1 && headers.iter().all(|header| is_a_belt(grid.rows.get(header.rows.end)))
}

/// Whether forms stand side by side, so that most of the first rows have their first label again further along.
fn repeats_its_labels(grid: &Grid, reader: &ReadOptions) -> bool {
    let rows = || grid.rows.iter().take(ROWS_FOR_BELTS).filter(|row| row.cells.len() > 3);
    let repeats = |row: &&Row| {
        let first = &row.cells[0].raw;
        row.cells[1..].iter().take(6).any(|cell| cell.raw == *first)
            && first.text().is_some_and(|text| is_a_heading(text, reader))
    };
    let labels: FxHashSet<Text> =
        rows().filter(repeats).map(|row| row.cells[0].raw.shown()).collect();
    labels.len() > 2 && 2 * labels.len() > rows().count()
}
