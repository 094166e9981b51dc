//! What to tell the user about a table's columns.

use rustc_hash::FxHashSet;

use super::grid::Row;
use super::rivalry::{self, Rivals};
use super::table::{Column, ColumnRank, Grounds, Meaning, Table};
use crate::catalog::Catalog;
use crate::input::contents::FileFaultKind;
use crate::spec::Meta;
use crate::text::{Text, excerpt};
use crate::words::input::columns as words;
use crate::words::{Fault, Message, common};

pub fn of_headings(table: &Table) -> Vec<(FileFaultKind, Fault)> {
    let mut faults: Vec<_> = table.columns.iter().filter_map(of_column).collect();
    let is_sized_in =
        |symbol: &'static str| move |it: &Column| it.is_unit_by_size && it.is_in_unit(symbol);
    let remarks = [
        remark(table, is_sized_in("in"), words::read_in_inches, words::read_in_unit_help()),
        remark(table, is_sized_in("mm"), words::read_in_millimetres, words::read_in_unit_help()),
        remark(table, is_sized_in("hp"), words::read_in_horsepower, words::read_in_unit_help()),
        remark(table, |it| it.meaning == Meaning::Unknown, words::unknown, words::unknown_help()),
    ];
    faults.extend(remarks.into_iter().flatten().map(|fault| (FileFaultKind::Remark, fault)));
    faults
}

/// One statement about all the columns of a kind.
fn remark(
    table: &Table,
    is_meant: impl Fn(&Column) -> bool,
    message: fn(Message) -> Message,
    help: Message,
) -> Option<Fault> {
    let columns: Vec<&Column> = table.columns.iter().filter(|column| is_meant(column)).collect();
    let headings =
        Message::all(columns.iter().map(|column| common::heading(excerpt(&column.heading))));
    Some(Fault::new(message(headings), help).at(columns.first()?.place))
}

fn of_column(column: &Column) -> Option<(FileFaultKind, Fault)> {
    let heading = excerpt(&column.heading);
    let (kind, fault) = match &column.meaning {
        Meaning::InDoubt { key: Some(key), help } => {
            (FileFaultKind::NearMiss, Fault::new(words::near_miss(heading, *key), help))
        }
        Meaning::InDoubt { key: None, help } => {
            (FileFaultKind::NearMiss, Fault::new(words::not_understood(heading), help))
        }
        Meaning::UnitInDoubt(_) => (
            FileFaultKind::Unreadable,
            Fault::new(words::unit_in_doubt(heading), words::unit_in_doubt_help()),
        ),
        Meaning::Field(key, _)
            if matches!(column.grounds, Grounds::Neighbours | Grounds::Values) =>
        {
            let message = words::inferred(heading, *key, column.why());
            (FileFaultKind::Remark, Fault::new(message, words::inferred_help()))
        }
        Meaning::Field(..)
        | Meaning::Units
        | Meaning::Meta
        | Meaning::Unrelated
        | Meaning::Unknown => return None,
    };
    Some((kind, fault.at(column.place)))
}

/// Each two columns for one field that some row fills with different things.
pub fn of_clashes(table: &Table, body: &[Row], catalog: &Catalog) -> Vec<Fault> {
    if table.columns.iter().all(|column| column.standing == ColumnRank::Alone) {
        return Vec::new();
    }
    let mut seen = FxHashSet::default();
    let rivals = body.iter().flat_map(|row| {
        (0..table.drives.len()).flat_map(move |drive| rivalry::of_row(table, row, drive, catalog))
    });
    let fault = |Rivals { winner, loser, .. }| {
        let message =
            words::clash(excerpt(&winner.heading), excerpt(&loser.heading), winner.meaning.key()?);
        Some(Fault::new(message, words::clash_help()).at(loser.place).also_at(winner.place))
    };
    rivals.filter(|it| it.do_clash && seen.insert(it.loser.index)).filter_map(fault).collect()
}

/// The first of each column's remarks that keep a drive from passing, unless the whole column is asked about.
pub fn of_remarks(table: &Table, doubts: Vec<Meta>) -> Vec<Fault> {
    let in_doubt = table.columns.iter().filter(|it| matches!(it.meaning, Meaning::InDoubt { .. }));
    let mut said: FxHashSet<Text> = in_doubt.map(|column| column.heading.clone()).collect();
    let fault = |doubt: Meta| {
        let message = words::remark(excerpt(&doubt.name), excerpt(&doubt.raw.shown()));
        Fault::new(message, words::remark_help()).at(doubt.place)
    };
    doubts.into_iter().filter(|doubt| said.insert(doubt.name.clone())).map(fault).collect()
}
