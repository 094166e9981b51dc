//! A sheet's filled cells. Empty ones take no room.

use crate::input::limits;
use crate::spec::Raw;
use crate::text::{Place, Text};
use crate::words::Fault;

#[derive(Clone)]
pub struct Cell {
    /// The series that it is in. In a table, that is its column of the sheet.
    pub column: u32,
    /// Where the value stands in the sheet.
    pub row: u32,
    pub sheet_column: u32,
    /// It is in its row only by a merge.
    pub is_copy: bool,
    pub raw: Raw,
}

impl Cell {
    fn new(row: u32, column: u32, raw: Raw) -> Self {
        Self { column, row, sheet_column: column, is_copy: false, raw }
    }

    pub fn place(&self) -> Place {
        Place::Cell { row: self.row, column: self.sheet_column }
    }
}

#[derive(Default)]
pub struct Row {
    pub index: u32,
    /// In a CSV file, the number of fields, empty ones too.
    pub width: u32,
    pub cells: Vec<Cell>,
}

impl Row {
    /// Words that are not in a cell, such as the sheet's name, shown at this one.
    pub fn of_text(at: Place, text: &str) -> Self {
        let (row, column) = match at {
            Place::Cell { row, column } => (row, column),
            Place::Span { .. } => (0, 0),
        };
        Self { index: row, width: 0, cells: vec![Cell::new(row, column, Raw::Text(text.into()))] }
    }

    pub fn get(&self, column: u32) -> Option<&Cell> {
        self.cells.binary_search_by_key(&column, |cell| cell.column).ok().map(|at| &self.cells[at])
    }

    /// The value in this column, unless it is blank or says "not known".
    pub fn stated(&self, column: u32) -> Option<&Raw> {
        self.get(column).map(|cell| &cell.raw).filter(|raw| !raw.is_unknown())
    }

    /// The cells that are not there only by a merge.
    pub fn own(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.cells.iter().filter(|cell| !cell.is_copy)
    }
}

/// The most bytes of a heading, a title or a ditto's value, each of which every row gets a copy of.
pub const LONGEST_COPIED: usize = 240;

pub fn cut_for_copying(text: &str) -> Text {
    text[..text.floor_char_boundary(LONGEST_COPIED)].into()
}

/// Rows and columns of the corners.
#[derive(Clone, Copy)]
pub struct Merge {
    pub first: (u32, u32),
    pub last: (u32, u32),
}

#[derive(Default)]
pub struct Grid {
    pub sheet: Option<Text>,
    pub rows: Vec<Row>,
    pub merges: Vec<Merge>,
    pub expects_decimal_comma: bool,
    /// beltcheck wrote its headings.
    pub is_survey: bool,
    /// In a CSV file, the row and the column of each quote that is never closed, in order.
    pub open_quotes: Vec<(u32, u32)>,
    /// Cells that are struck out, which are not among `rows`.
    pub struck: Vec<Cell>,
    /// Each line of each comment, at the cell that it is on.
    pub comments: Vec<Cell>,
    usage: Usage,
    is_unsorted: bool,
}

/// What a file's sheets have taken so far. The limits hold for all of them together.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    rows: usize,
    cells: usize,
    text_bytes: usize,
}

impl Grid {
    pub fn new(sheet: Option<Text>, usage: Usage) -> Self {
        Self { sheet, usage, ..Self::default() }
    }

    /// What the sheet takes of the limits, with the cells that its merges may fill.
    pub fn usage(&self) -> Usage {
        let spanned = |merge: &Merge| {
            (merge.last.0.saturating_sub(merge.first.0) as usize).min(self.rows.len())
        };
        Usage {
            cells: self.usage.cells + self.merges.iter().map(spanned).sum::<usize>(),
            ..self.usage
        }
    }

    fn count(&mut self, raw: &Raw) -> Result<(), Fault> {
        self.usage.cells += 1;
        self.usage.text_bytes += raw.text().map_or(0, str::len);
        limits::admit_cells(self.usage.cells, self.usage.text_bytes)
    }

    pub fn put_struck(&mut self, row: u32, column: u32, raw: Raw) -> Result<(), Fault> {
        self.count(&raw)?;
        self.struck.push(Cell::new(row, column, raw));
        Ok(())
    }

    pub fn put_comment(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), Fault> {
        for line in text.lines().filter(|line| !line.trim().is_empty()) {
            let raw = Raw::Text(line.into());
            self.count(&raw)?;
            self.comments.push(Cell::new(row, column, raw));
        }
        Ok(())
    }

    /// Strikes out a cell that is there already.
    pub fn strike(&mut self, row: u32, column: u32) {
        if let Some(raw) = self.get_mut(row, column).map(|raw| std::mem::replace(raw, Raw::Unknown))
        {
            self.struck.push(Cell::new(row, column, raw));
        }
    }

    /// Removes the cells that have been emptied, and the rows that are left with none.
    pub fn remove_blanks(&mut self) {
        self.rows.iter_mut().for_each(|row| row.cells.retain(|cell| cell.raw != Raw::Unknown));
        self.rows.retain(|row| !row.cells.is_empty());
    }

    pub fn put(&mut self, row: u32, column: u32, raw: Raw) -> Result<(), Fault> {
        if raw == Raw::Unknown {
            return Ok(());
        }
        self.count(&raw)?;
        let last_row = self.rows.last();
        if let Some(last_row) = last_row
            && let Some(last_cell) = last_row.cells.last()
        {
            self.is_unsorted |= (last_row.index, last_cell.column) >= (row, column);
        }
        // A row mostly has as many cells as the one before it.
        let usual_length = last_row.map_or(1, |last| last.cells.len());
        let cell = Cell::new(row, column, raw);
        if let Some(last) = self.rows.last_mut()
            && last.index == row
        {
            last.cells.push(cell);
            return Ok(());
        }
        self.usage.rows += 1;
        limits::admit_items(self.usage.rows)?;
        let mut cells = Vec::with_capacity(usual_length);
        cells.push(cell);
        self.rows.push(Row { index: row, width: 0, cells });
        Ok(())
    }

    pub fn set_width(&mut self, row: u32, width: u32) {
        if let Some(last) = self.rows.last_mut().filter(|last| last.index == row) {
            last.width = width;
        }
    }

    /// Puts the cells and the merges in reading order, which a file need not keep to.
    pub fn sort(&mut self) {
        self.merges.sort_by_key(|merge| merge.first);
        if std::mem::take(&mut self.is_unsorted) {
            let mut cells: Vec<Cell> = self.rows.drain(..).flat_map(|row| row.cells).collect();
            cells.sort_by_key(|cell| (cell.row, cell.column));
            cells.dedup_by_key(|cell| (cell.row, cell.column));
            let rows = cells.chunk_by(|one, other| one.row == other.row);
            self.rows = rows
                .map(|cells| Row { index: cells[0].row, width: 0, cells: cells.to_vec() })
                .collect();
        }
    }

    pub fn get_mut(&mut self, row: u32, column: u32) -> Option<&mut Raw> {
        let row = self.rows.binary_search_by_key(&row, |row| row.index).ok()?;
        let cells = &mut self.rows[row].cells;
        let at = cells.binary_search_by_key(&column, |cell| cell.column).ok()?;
        Some(&mut cells[at].raw)
    }

    /// Repeats each merged value down the rows that it spans.
    pub fn fill_merges(&mut self) -> Result<(), Fault> {
        for Merge { first, last } in
            self.merges.clone().into_iter().filter(|merge| merge.last.0 > merge.first.0)
        {
            let Ok(top) = self.rows.binary_search_by_key(&first.0, |row| row.index) else {
                continue;
            };
            let Some(value) = self.rows[top].get(first.1) else { continue };
            let value = Cell { is_copy: true, ..value.clone() };
            for below in top + 1..self.rows.len() {
                if !(first.0..=last.0).contains(&self.rows[below].index) {
                    break;
                }
                self.count(&value.raw)?;
                let cells = &mut self.rows[below].cells;
                match cells.binary_search_by_key(&first.1, |cell| cell.column) {
                    Ok(hidden) => cells[hidden] = value.clone(),
                    Err(gap) => cells.insert(gap, value.clone()),
                }
            }
        }
        Ok(())
    }

    /// The last column that this cell's merge reaches, or its own.
    pub fn reach(&self, cell: &Cell) -> u32 {
        let merge =
            self.merges.binary_search_by_key(&(cell.row, cell.sheet_column), |merge| merge.first);
        merge.map_or(cell.column, |at| self.merges[at].last.1)
    }
}
