//! How each column of each table was read, and why.

use crate::audit::Audit;
use crate::input::{Column, ColumnRank, InputFile, Location, Meaning, Table};
use crate::text::excerpt;
use crate::units::DefaultUnits;
use crate::words::Message;
use crate::words::report::columns as words;

pub struct ColumnReading<'a> {
    pub location: Location,
    pub column: &'a Column,
    pub read_as: Message,
    pub reason: Message,
}

pub fn tables(audit: &Audit) -> impl Iterator<Item = (&InputFile, &Table)> {
    audit
        .files
        .iter()
        .flat_map(|file| file.input.tables.iter().map(move |table| (&file.input, table)))
}

pub fn readings(audit: &Audit) -> impl Iterator<Item = ColumnReading<'_>> {
    tables(audit).flat_map(|(file, table)| of_table(audit, file, table))
}

pub fn of_table<'a>(
    audit: &'a Audit,
    file: &'a InputFile,
    table: &'a Table,
) -> impl Iterator<Item = ColumnReading<'a>> {
    table.columns.iter().map(|column| ColumnReading {
        location: file.locate(table.sheet.as_deref(), Some(column.place)),
        column,
        read_as: read_as(column, &audit.settings.config.input_units),
        reason: reason(table, column),
    })
}

/// A field is named by its path here, since that is what the configuration's `columns` takes.
fn read_as(column: &Column, default_units: &DefaultUnits) -> Message {
    match &column.meaning {
        Meaning::Field(key, Some(unit)) if unit.symbol() == "in" => {
            words::in_inches(key.to_string())
        }
        Meaning::Field(key, Some(unit)) => words::in_unit(key.to_string(), unit.symbol()),
        Meaning::Field(key, None) => match default_units.for_field(key.field) {
            Some(unit) => words::in_default_unit(key.to_string(), unit.symbol()),
            None => Message::text(key.to_string()),
        },
        Meaning::UnitInDoubt(key) => words::unit_in_doubt(key.to_string()),
        Meaning::InDoubt { key: Some(key), .. } => words::near_miss(key.to_string()),
        Meaning::InDoubt { key: None, .. } => words::not_understood(),
        Meaning::Units => words::units(),
        Meaning::Meta | Meaning::Unrelated | Meaning::Unknown => words::meta(),
    }
}

fn reason(table: &Table, column: &Column) -> Message {
    let mut reasons = vec![column.why()];
    if column.is_unit_by_size {
        reasons.push(words::unit_by_size());
    }
    if let Some(drive) = column.drive
        && column.meaning.key().is_some()
    {
        reasons.push(words::of_one_drive(excerpt(&table.drives[drive])));
    }
    if matches!(column.standing, ColumnRank::Ranked(1..)) {
        reasons.push(words::second_choice());
    }
    Message::clauses(reasons)
}
