//! Counts in a drive's own row that no field takes: a mark for each fitted belt, and a number of motors.

use super::asides::{Aside, SideRow, SideTable};
use super::claims::{Claim, Measure};
use super::grid::{Cell, Row};
use super::notes::MissingFigure;
use super::numbers::bare_number;
use super::table::{Column, Meaning, Table};
use crate::input::values::figures;
use crate::input::vocabulary::Concept::*;
use crate::input::vocabulary::Phrase;
use crate::spec::{Meta, Raw};

/// Columns that are numbered from 1, one for each groove.
struct Ticks<'t> {
    first: &'t Column,
    width: u32,
}

/// What each row's counts claim of its drive.
pub(super) fn of_table(table: &Table, body: &[Row]) -> SideTable {
    let unread = || {
        table
            .columns
            .iter()
            .filter(|it| matches!(it.meaning, Meaning::Unknown | Meaning::Unrelated))
    };
    let motors = unread().find(|column| counts_motors(column));
    let ticks = unread().find_map(|column| Ticks::starting_at(column, table, body));
    let of_row = |row: &Row| {
        let of_motors = motors.and_then(|column| several_motors(column, row));
        let of_ticks = ticks.as_ref().and_then(|ticks| ticks.fitted_belts(row));
        let (cell, aside) = of_motors.or(of_ticks)?;
        Some(SideRow::about_cell(cell.place(), aside))
    };
    SideTable {
        sheet: table.sheet.clone(),
        rows: body.iter().filter_map(of_row).collect(),
        fault: None,
    }
}

fn counts_motors(column: &Column) -> bool {
    column.concepts.is_superset(Motor | Count)
        && column
            .concepts
            .is_disjoint(Belt | Pulley | Thing | Stock | NotFitted | Electrical | Other)
}

/// Several motors may share one belt's shaft, or the belts that are counted may be shared among them.
fn several_motors<'r>(column: &Column, row: &'r Row) -> Option<(&'r Cell, Aside)> {
    let cell = row.get(column.index).filter(|cell| bare_number(&cell.raw) > Some(1.0))?;
    Some((cell, aside(column, cell.raw.clone(), cell, Claim::Missing(MissingFigure::OneMotor))))
}

fn aside(column: &Column, raw: Raw, cell: &Cell, claim: Claim) -> Aside {
    let cell = Meta::new(column.heading.clone(), raw, cell.place());
    Aside { cell, claims: vec![claim], entries: Vec::new() }
}

impl<'t> Ticks<'t> {
    /// The numbers end the headings, or stand in a row of their own under one heading.
    fn starting_at(first: &'t Column, table: &Table, body: &[Row]) -> Option<Self> {
        let is_of_belts = !first.concepts.is_disjoint(Grooves | Belt) || first.concepts == Filler;
        if !is_of_belts || first.meaning != Meaning::Unknown {
            return None;
        }
        let number = |index: u32| {
            let heading = table.column(index).map(|column| Phrase::of(&column.heading));
            let in_heading = heading.and_then(|words| figures(&words).last()?.value());
            in_heading.or_else(|| bare_number(body.first()?.stated(index)?))
        };
        let is_numbered =
            |offset: &u32| number(first.index + offset) == Some(f64::from(offset + 1));
        let width = (0..).take_while(is_numbered).count() as u32;
        (width > 1).then_some(Self { first, width })
    }

    /// The marks may be one in each filled groove, or one under the number of belts. Either way, the last gives the count.
    fn fitted_belts<'r>(&self, row: &'r Row) -> Option<(&'r Cell, Aside)> {
        let is_a_mark = |raw: &Raw| {
            !raw.has_digits()
                && !raw.is_unknown()
                && !Phrase::in_cell(raw).has(Nothing | Not | Lost)
        };
        let is_marked = |offset: &u32| row.stated(self.first.index + offset).is_some_and(is_a_mark);
        let count = f64::from((0..self.width).rev().find(is_marked)? + 1);
        let claim = Claim::Figure(Measure::Belts, [count; 2]);
        let cell = row.cells.first()?;
        Some((cell, aside(self.first, Raw::of_cell_text(&count.to_string()), cell, claim)))
    }
}
