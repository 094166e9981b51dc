//! Finds the tables of drives in a sheet or a CSV file.

mod columns;
mod contents;
mod grid;
mod header;
mod headings;
mod rows;
mod struck;
mod values;
mod vocabulary;

pub use columns::{Meaning, Table};
pub use contents::is_designation;
pub use grid::{Grid, Merge, Usage};
pub use headings::ColumnMap;
#[cfg(test)]
pub use headings::Heading;

use rayon::prelude::*;

use super::contents::{Contents, Judge, NoticeKind, Reader, judge_unless_direct};
use crate::text::Fault;
use grid::Row;
use header::Header;

/// `numbered` counts the file's rows so far, across its sheets.
pub fn read<T: Send>(
    mut grid: Grid,
    reader: &Reader,
    numbered: &mut u32,
    contents: &mut Contents<T>,
    judge: &impl Judge<T>,
) {
    grid.sort();
    struck::leave_out(&mut grid, reader.catalog, contents);
    if grid.rows.is_empty() {
        return;
    }
    let mut header = Header::find(&grid, reader.columns);
    let down = header::labels_down_a_column(&grid, reader.columns);

    if down > header.as_ref().map_or(0, Header::fields) {
        grid = grid.transposed();
        header::lift_units(&mut grid);
        header = Header::find(&grid, reader.columns);
    }
    let sheet = grid.sheet.clone();
    if let Err(fault) = grid.fill_merges() {
        return contents.notice(NoticeKind::Unreadable, sheet.as_ref(), fault);
    }
    let Some(first) = header.as_ref().map(|header| header.rows.start) else {
        let sample = || grid.rows.iter().take(100).filter(|row| row.cells.len() > 2);
        let with_belts = sample().filter(|row| rows::names_a_belt(row, reader.catalog)).count();
        if with_belts > 0 && 2 * with_belts >= sample().count() {
            let help = "head its columns `Tag`, `Belt`, `Motor kW` and so on, or name them under `columns:` in beltcheck.yaml";
            contents.notice(
                NoticeKind::NearMiss,
                sheet.as_ref(),
                Fault::new(
                    "this table names belts, but its headings are not known, so it was not read",
                    help,
                ),
            );
        }
        return contents.skip(sheet.as_ref(), None, "no headings of belt drives were found");
    };
    if let Some(row) = grid.rows[..first]
        .iter()
        .find(|row| rows::names_a_belt(row, reader.catalog) && row.cells.len() > 2)
    {
        let fault = Fault::new(
            "this looks like a drive, but it stands above the headings and was not read",
            "move it below them, or give it headings of its own",
        );
        contents.notice(NoticeKind::NearMiss, sheet.as_ref(), fault.at(grid.place(&row.cells[0])));
    }
    let title: String = grid.rows[..first]
        .iter()
        .flat_map(|row| &row.cells)
        .filter_map(|cell| cell.raw.text())
        .flat_map(|text| [text, " "])
        .collect();
    let first_table = contents.tables.len();
    let headers: Vec<Header> =
        std::iter::successors(header, |last| Header::next(&grid, last.rows.end, reader.columns))
            .collect();
    let mut rows = std::mem::take(&mut grid.rows);
    let ends: Vec<usize> =
        headers.iter().skip(1).map(|next| next.rows.start).chain([rows.len()]).collect();
    for (header, end) in headers.into_iter().zip(ends) {
        let body = Body { is_followed: end < rows.len(), rows: &mut rows[header.rows.end..end] };
        read_table(&grid, header, body, reader, numbered, contents, judge);
    }
    let doubts: Vec<Fault> = contents.tables[first_table..]
        .iter()
        .flat_map(|table| values::doubtful_units(table, &title, reader))
        .collect();
    doubts
        .into_iter()
        .for_each(|fault| contents.notice(NoticeKind::NearMiss, sheet.as_ref(), fault));
}

struct Body<'r> {
    rows: &'r mut [Row],
    /// Whether the headings of another table come next.
    is_followed: bool,
}

/// Each row is emptied as it is judged, so that the records can take its room.
fn read_table<T: Send>(
    grid: &Grid,
    header: Header,
    Body { rows: body, is_followed }: Body,
    reader: &Reader,
    numbered: &mut u32,
    contents: &mut Contents<T>,
    judge: &impl Judge<T>,
) {
    let mut table = Table::new(grid, header, body, reader);
    if !table.names_the_belt() {
        let help = "head its column `Belt`, or name it under `columns:` in beltcheck.yaml";
        let fault = Fault::new(
            "this table has pulleys, but no column for the belt, and was not read",
            help,
        );
        contents.notice(
            NoticeKind::Unreadable,
            grid.sheet.as_ref(),
            table.columns.first().map_or(fault.clone(), |column| fault.at(column.place)),
        );
        return contents.tables.push(table);
    }
    values::find_inches(&mut table, body, reader);
    let layout = rows::Layout::new(
        grid,
        &table,
        body,
        values::decimal_mark(&table, body, grid.expects_decimal_comma),
        is_followed,
    );
    // Headings that are repeated on each printed page make one table, and are spoken of once.
    let known = contents.tables.iter().rposition(|known| known.is_same_as(&table));
    let index = known.unwrap_or(contents.tables.len()) as u32;
    let first = *numbered + 1;
    let outcomes: Vec<_> = body
        .par_iter_mut()
        .with_min_len(64)
        .with_max_len(1024)
        .enumerate()
        .map(|(offset, row)| {
            let record = layout.record(&std::mem::take(row), index)?;
            Some(record.and_then(|record| {
                judge_unless_direct(record, first + offset as u32, grid.sheet.as_ref(), judge)
            }))
        })
        .collect();
    *numbered += body.len() as u32;
    // Filtered in place, as a large table's outcomes are too many to copy.
    let mut drives: Vec<T> = outcomes
        .into_iter()
        .filter_map(|outcome| outcome?.map_err(|skipped| contents.skipped.push(skipped)).ok())
        .collect();
    if contents.drives.is_empty() {
        contents.drives = drives
    } else {
        contents.drives.append(&mut drives)
    }
    if known.is_none() {
        for (kind, fault) in table.notices() {
            contents.notice(kind, grid.sheet.as_ref(), fault);
        }
        contents.tables.push(table);
    }
}
