//! Makes a sheet's cells what they display. Each format's reader only gathers what its file says of them.

use super::look::{Look, Runs};
use crate::input::sheet::Grid;
use crate::spec::{Raw, Unreadable};
use crate::words::Fault;

/// A row and a column.
pub type Position = (u32, u32);

/// The cells from one corner to the other.
#[derive(Clone, Copy)]
pub struct Area {
    pub first: Position,
    pub last: Position,
}

/// What a conditional format does to a cell while its condition holds. No file stores whether it does.
#[derive(Clone, Default)]
pub struct ConditionalFormat {
    pub format_code: Option<String>,
    pub strikes: bool,
}

#[derive(Default)]
pub struct Appearance {
    /// The cells that may look other than they are.
    cells: Vec<(Position, Look, Runs)>,
    conditions: Vec<(ConditionalFormat, Vec<Area>)>,
    /// The formulas of a workbook that no spreadsheet program has calculated.
    pub unproven_formulas: Vec<Position>,
    pub comments: Vec<(Position, String)>,
}

impl Appearance {
    pub fn add_cell(&mut self, position: Position, look: &Look, runs: Option<&Runs>) {
        let runs = runs.cloned().unwrap_or_default();
        if !look.is_plain() || !runs.is_empty() {
            self.cells.push((position, look.clone(), runs));
        }
    }

    pub fn add_condition(&mut self, change: &ConditionalFormat, areas: &[Area]) {
        if change.format_code.is_some() || change.strikes {
            self.conditions.push((change.clone(), areas.to_vec()));
        }
    }

    /// Gives the first cell that a conditional format may strike out.
    pub fn apply(mut self, grid: &mut Grid) -> Result<Option<Position>, Fault> {
        grid.sort();
        self.comments.iter().try_for_each(|(position, text)| grid.put_comment(*position, text))?;
        self.refuse_placeholders(grid)?;
        self.cells.sort_by_key(|(position, ..)| *position);
        self.cells.dedup_by_key(|(position, ..)| *position);
        self.refuse_conditional_values(grid);
        for (position, look, runs) in &self.cells {
            look.apply(grid, *position, runs);
        }
        let striking = self.conditions.iter().filter(|(change, _)| change.strikes);
        let areas = striking.flat_map(|(_, areas)| areas);
        let firsts = areas.filter_map(|area| area.filled_cells(grid).next());
        Ok(firsts.map(|(position, _)| position).min())
    }

    /// Libraries that write formulas store 0 or an empty text as each result.
    fn refuse_placeholders(&self, grid: &mut Grid) -> Result<(), Fault> {
        const REFUSED: Raw = Raw::Unreadable(Unreadable::Uncalculated);
        let mut blanks = Vec::new();
        for &(row, column) in &self.unproven_formulas {
            match grid.get_mut(row, column) {
                Some(raw) if *raw == Raw::Number(0.0) => *raw = REFUSED,
                Some(_) => {}
                None => blanks.push((row, column)),
            }
        }
        for (row, column) in blanks {
            grid.put(row, column, REFUSED)?;
        }
        grid.sort();
        Ok(())
    }

    /// A value is sound only if it reads the same whether or not the condition holds.
    fn refuse_conditional_values(&self, grid: &mut Grid) {
        for (change, areas) in &self.conditions {
            let Some(code) = &change.format_code else { continue };
            let conditional = Look::new(code, false);
            let cells = areas.iter().flat_map(|area| area.filled_cells(grid));
            let in_doubt: Vec<Position> = cells
                .filter(|(position, raw)| conditional.shown(raw) != self.shown(*position, raw))
                .map(|(position, _)| position)
                .collect();
            for (row, column) in in_doubt {
                if let Some(raw) = grid.get_mut(row, column) {
                    *raw = Raw::Unreadable(Unreadable::Conditional);
                }
            }
        }
    }

    /// The cell in its own format.
    fn shown(&self, position: Position, raw: &Raw) -> Raw {
        match self.cells.binary_search_by_key(&position, |(own, ..)| *own) {
            Ok(at) => self.cells[at].1.shown(raw),
            Err(_) => raw.clone(),
        }
    }
}

impl Area {
    /// The area from a name such as `B7` or `B7:$D$9`.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.replace('$', "");
        let (first, last) = name.split_once(':').unwrap_or((&name, &name));
        Some(Self { first: position(first)?, last: position(last)? })
    }

    fn filled_cells(self, grid: &Grid) -> impl Iterator<Item = (Position, &Raw)> {
        let top = grid.rows.partition_point(|row| row.index < self.first.0);
        let rows = grid.rows[top..].iter().take_while(move |row| row.index <= self.last.0);
        rows.flat_map(|row| &row.cells)
            .filter(move |cell| (self.first.1..=self.last.1).contains(&cell.column))
            .filter(|cell| cell.raw != Raw::Unknown)
            .map(|cell| ((cell.row, cell.column), &cell.raw))
    }
}

/// The row and the column of a cell such as `B7`.
pub fn position(name: &str) -> Option<Position> {
    let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let add = |column: u32, letter: char| {
        column.checked_mul(26)?.checked_add(letter.to_digit(36)?.checked_sub(9)?)
    };
    let column = letters.chars().try_fold(0, add)?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
