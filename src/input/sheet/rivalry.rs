//! Chooses, row by row, among the columns for one field.

use super::grid::{Cell, Row};
use super::table::{Column, ColumnRank, Meaning, Table};
use crate::catalog::Catalog;
use crate::input::values::belt_in;
use crate::spec::{Field, Raw, ValueContext, are_one_figure, read_number};

/// Two columns that a row fills for one field.
pub struct Rivals<'t> {
    pub winner: &'t Column,
    pub loser: &'t Column,
    /// They are of one rank, and say different things.
    pub do_clash: bool,
}

/// Each column of one of the row's drives that gives way to another, and is only kept in `meta`.
pub fn of_row<'t>(table: &'t Table, row: &Row, drive: usize, catalog: &Catalog) -> Vec<Rivals<'t>> {
    let ranked = |cell: &'_ Cell| {
        table
            .column(cell.column)
            .filter(|it| it.standing != ColumnRank::Alone && it.is_of_drive(drive))
    };
    let mut filled: Vec<(&Column, &Raw)> =
        row.cells.iter().filter_map(|cell| Some((ranked(cell)?, &cell.raw))).collect();
    filled.sort_by_key(|(column, raw)| {
        (column.meaning.key(), raw.is_unknown(), column.standing, !is_in_default_unit(column))
    });
    let mut rivals = Vec::new();
    for alike in filled.chunk_by(|one, other| one.0.meaning.key() == other.0.meaning.key()) {
        rivals.extend(alike[1..].iter().map(|other| Rivals {
            winner: alike[0].0,
            loser: other.0,
            do_clash: other.0.standing == alike[0].0.standing
                && !other.1.is_unknown()
                && !agree([alike[0], *other], catalog),
        }));
    }
    rivals
}

fn is_in_default_unit(column: &Column) -> bool {
    match column.meaning {
        Meaning::Field(_, Some(unit)) => unit.dimension().default_unit() == Some(unit),
        _ => true,
    }
}

/// Whether the two values are one figure in two units, or one belt.
fn agree(values: [(&Column, &Raw); 2], catalog: &Catalog) -> bool {
    let Some(key) = values[0].0.meaning.key() else { return false };
    if key.field == Field::Designation {
        let [one, other] = values.map(|(_, raw)| belt_in(raw, catalog)?.length);
        return one.zip(other).is_some_and(|(one, other)| (one / other - 1.0).abs() < 0.01);
    }
    let Some(dimension) = key.field.kind().dimension() else {
        return key.field == Field::Id || values[0].1 == values[1].1;
    };
    let figures = values.map(|(column, raw)| {
        let Meaning::Field(_, unit) = column.meaning else { return None };
        read_number(raw, dimension, &ValueContext { unit, ..ValueContext::plain(key) }).ok()
    });
    matches!(figures, [Some(one), Some(other)] if are_one_figure(one, other, dimension))
}
