//! A row that could be one of a table's lines of headings, and how it stands to the lines beside it.

use super::cells::{CellKind, ClassifiedCell, names_a_belt, names_a_figure};
use crate::input::reader::ReadOptions;
use crate::input::sheet::grid::{Cell, Grid};
use crate::input::vocabulary::{Concept, Token};

/// A row with hardly any figures. It has at least one cell.
pub struct HeadingLine {
    index: u32,
    pub cells: Vec<ClassifiedCell>,
}

/// A number, or a line of a form such as `Belts fitted: 3`.
fn is_plainly_a_value(cell: &&Cell) -> bool {
    let Some(text) = cell.raw.text() else { return true };
    let is_a_pair = |(label, value): (&str, &str)| {
        !label.contains('(') && !value.trim().is_empty() && !names_a_figure(value)
    };
    text.parse::<f64>().is_ok() || text.split_once([':', '：']).is_some_and(is_a_pair)
}

/// `Fan 2` and `Week 12` have digits, but are headings.
fn is_a_figure(cell: &ClassifiedCell) -> bool {
    let is_a_word = |token: &Token| {
        token.is_known()
            && token.range.len() > 3
            && !token.is(Concept::PARTS | Concept::Filler)
            && !token.is_a_unit()
    };
    cell.is_value()
        && !cell.words.tokens.first().is_some_and(is_a_word)
        && !cell.words.is_only(Concept::PARTS | Concept::WHICH)
}

impl HeadingLine {
    pub fn at(grid: &Grid, position: usize, reader: &ReadOptions) -> Option<Self> {
        const MOST_FIGURES: usize = 5;
        let row = grid.rows.get(position)?;
        // A year or a date may head a column.
        let are_few = |figures: usize| 4 * figures <= row.own().count();
        if !are_few(row.own().filter(is_plainly_a_value).count()) || names_a_belt(row, reader) {
            return None;
        }
        let line = Self { index: row.index, cells: ClassifiedCell::of_row(row, reader) };
        let first = line.cells.first()?;
        let starts_with_a_value =
            first.is_value() && !first.has(Concept::PARTS - Concept::MACHINES);
        let figures = line.cells.iter().filter(|cell| is_a_figure(cell)).count();
        let is_mostly_words =
            are_few(figures) || (figures <= MOST_FIGURES && line.strength() > figures + 1);
        (is_mostly_words && !starts_with_a_value && !line.repeats_one_value()).then_some(line)
    }

    /// `Drive | Belt | Belt | Belt` is a line of a data sheet.
    fn repeats_one_value(&self) -> bool {
        let labels = if self.cells.len() > 4 { 2 } else { 1 };
        let values = &self.cells[labels..];
        values.len() > 2
            && values.iter().all(|it| it.text() == values[0].text() && it.kind != CellKind::Unit)
    }

    /// How many of its cells could head a field.
    pub fn strength(&self) -> usize {
        self.cells.iter().filter(|cell| cell.is_a_heading()).count()
    }

    /// How many of its cells have only words that are known.
    pub fn known(&self) -> usize {
        self.cells
            .iter()
            .filter(|it| it.kind != CellKind::Word && !it.words.has_unknown_words())
            .count()
    }

    fn start(&self) -> u32 {
        self.cells[0].cell.column
    }

    fn lacks_a_column_of(&self, other: &Self) -> bool {
        other.cells.iter().any(|it| ClassifiedCell::at(&self.cells, it.cell.column).is_none())
    }

    /// Whether it goes on with the headings above it. A row of drives has nothing in a column with no heading.
    pub fn continues(&self, above: &Self) -> bool {
        let is_half = |count: usize| 2 * count >= self.cells.len();
        let is_set_in = self.start() > above.start();
        let is_title = self.cells.len() == 1 && !is_set_in;
        let adds_columns = above.lacks_a_column_of(self);
        let is_of_headings = (is_half(self.known()) && (adds_columns || is_set_in))
            || (adds_columns && self.strength() > 0);
        is_half(self.cells.iter().filter(|cell| cell.kind == CellKind::Unit).count())
            || (self.index == above.index + 1 && !is_title && is_of_headings)
    }

    /// Whether it names groups of the columns below it, and is no title or line such as `Site: | Osaka`.
    pub fn groups(&self, below: &Self, grid: &Grid) -> bool {
        let end = below.cells[below.cells.len() - 1].cell.column;
        let is_a_title = self.start() <= below.start()
            && (self.cells.len() == 1 || grid.reach(&self.cells[0].cell) >= end);
        let has_colons = self.cells.iter().any(|it| it.text().contains([':', '：']));
        let is_a_subject = |it: &ClassifiedCell| {
            it.has(Concept::PARTS | Concept::STAGES) && !it.words.has_unknown_words()
        };
        let adds_headings = below.lacks_a_column_of(self) && self.strength() > 0;
        let has_groups = self.cells.iter().any(|it| grid.reach(&it.cell) > it.cell.column)
            || self.cells.iter().all(is_a_subject)
            || (adds_headings && self.cells.iter().any(is_a_subject));
        below.index == self.index + 1 && has_groups && !is_a_title && !has_colons
    }
}
