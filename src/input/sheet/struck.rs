//! What is struck out is not read, and is listed.

use super::grid::Grid;
use super::layout::names_a_belt;
use crate::input::contents::Contents;
use crate::input::reader::ReadOptions;
use crate::spec::Raw;
use crate::text::excerpt;
use crate::words::input::skipped;

pub fn leave_out<T>(grid: &mut Grid, reader: &ReadOptions, contents: &mut Contents<T>) {
    grid.remove_blanks();
    let mut struck = std::mem::take(&mut grid.struck);
    struck.sort_by_key(|cell| (cell.row, cell.column));
    for cells in struck.chunk_by(|one, other| one.row == other.row) {
        let live = grid
            .rows
            .binary_search_by_key(&cells[0].row, |row| row.index)
            .ok()
            .map(|at| &grid.rows[at]);
        // A remark such as "removed in May" is often left standing after a row that is struck out.
        let is_whole_row = live.is_none_or(|live| {
            live.cells.len() < cells.len()
                && live.cells.first().is_some_and(|first| first.column > cells[0].column)
                && !names_a_belt(live, reader)
        });
        let listed = if is_whole_row { &cells[..1] } else { cells };
        for cell in listed {
            let why = skipped::struck_out(is_whole_row, excerpt(&cell.raw.shown()));
            contents.skip(grid.sheet.as_ref(), Some(cell.place()), why);
        }
        if is_whole_row
            && let Ok(at) = grid.rows.binary_search_by_key(&cells[0].row, |row| row.index)
        {
            grid.rows[at].cells.iter_mut().for_each(|cell| cell.raw = Raw::Unknown);
        }
    }
    if !struck.is_empty() {
        grid.remove_blanks();
    }
    grid.struck = struck;
}
