//! Plain text, such as an e-mail, whose lines are read as the rows of a form.

use super::reader::ReadOptions;
use super::sheet::{Grid, Usage};
use super::{delimited, document, limits};
use crate::spec::Raw;
use crate::words::Fault;

/// Whether it is a `.txt` file that holds neither a table nor YAML, whose belt is under a key in small letters.
pub fn is_plain_text(path: &str, text: &str, reader: &ReadOptions) -> bool {
    let is_yaml = || {
        document::starts_as_one(text) && ["belt:", "\"belt\""].iter().any(|key| text.contains(key))
    };
    path.to_ascii_lowercase().ends_with(".txt")
        && !is_yaml()
        && !delimited::is_a_table(text, reader)
}

/// A line's cells are set apart by tabs, bars or several spaces. Its bullet or quote mark is no part of them.
pub fn grid(text: &str) -> Result<Grid, Fault> {
    limits::admit_bytes(text.len() as u64, limits::TABLE_BYTES)?;
    let mut grid = Grid::new(None, Usage::default());
    for (row, line) in (0..).zip(text.lines().flat_map(|line| line.split('\r'))) {
        let line =
            line.trim_start_matches([' ', '　', '\t', '>', '-', '*', '•', '・', '●', '■', '◆']);
        // Rows of dots lead the eye from a label to its value.
        let cells = line
            .split(['\t', '|'])
            .flat_map(|part| part.split("  "))
            .flat_map(|part| part.split("..."));
        let cells = cells.map(|cell| cell.trim_matches(['.', ' '])).filter(|cell| !cell.is_empty());
        for (column, cell) in (0..).zip(cells) {
            grid.put(row, column, Raw::of_cell_text(cell))?;
        }
    }
    Ok(grid)
}
