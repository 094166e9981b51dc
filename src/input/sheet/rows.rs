//! Turns a row into a record, or says why it is not a drive.

use super::columns::{Meaning, Table};
use super::contents::is_designation;
use super::grid::{Cell, Grid, Row};
use super::header::is_of_belt;
use super::values::bare_number;
use crate::catalog::Catalog;
use crate::input::contents::{Outcome, Skipped};
use crate::spec::{Entry, Field, Flaw, Group, Key, Meta, Raw, Record, Unreadable};
use crate::text::{Fault, Place, column_name, excerpt, fold, squash};
use crate::units::DecimalMark;

const NOTE_MARKS: &[&str] = &[
    "*",
    "※",
    "#",
    "†",
    "注",
    "備考",
    "note:",
    "notes:",
    "note ",
    "source:",
    "remarks",
    "prepared by",
    "checked by",
    "approved by",
];
const NOT_APPLICABLE: &[&str] = &["na", "none", "notapplicable", "なし", "無し", "該当なし"];
const TOTALS: &[&str] = &["total", "totals", "subtotal", "grandtotal", "sum", "合計", "小計", "計"];
/// What a data sheet may head a column of comments or symbols with.
const ASIDES: &[&str] = &["remarks", "remark", "notes", "comments", "symbol", "備考", "記号"];

pub struct Layout<'a> {
    grid: &'a Grid,
    table: &'a Table,
    decimal_mark: DecimalMark,
    /// In a CSV file, the most fields that a row can have without its values having slipped.
    width: u32,
    has_units: bool,
    /// The last row, if the headings of another table come next.
    before_headings: Option<u32>,
    machine: Option<&'static str>,
}

pub fn names_a_belt(row: &Row, catalog: &Catalog) -> bool {
    row.cells.iter().take(50).any(|cell| is_designation(&cell.raw, catalog))
}

impl<'a> Layout<'a> {
    pub fn new(
        grid: &'a Grid,
        table: &'a Table,
        body: &[Row],
        decimal_mark: DecimalMark,
        is_followed: bool,
    ) -> Self {
        // Some programs end every row but the headings with a delimiter.
        let is_padded = |row: &Row| row.cells.len() == 1 || row.width == table.width + 1;
        let width = table.width + u32::from(body.len() > 1 && body.iter().all(is_padded));
        Self {
            grid,
            table,
            decimal_mark,
            width,
            machine: table.machine(),
            before_headings: body.last().filter(|_| is_followed).map(|row| row.index),
            has_units: table.columns.iter().any(|column| column.meaning == Meaning::Units),
        }
    }

    fn meaning(&self, cell: &Cell) -> Option<&Meaning> {
        self.table.column(cell.column).map(|column| &column.meaning)
    }

    /// A bare number, joined with its unit if the next column holds one.
    fn with_own_unit(&self, row: &Row, cell: &Cell) -> Raw {
        let mut raw = cell.raw.clone();
        let next =
            self.has_units.then(|| row.get(cell.column + 1)).flatten().filter(|next| {
                self.meaning(next) == Some(&Meaning::Units) && !next.raw.is_unknown()
            });
        match (next.map(|next| next.raw.shown()), &mut raw) {
            (Some(unit), Raw::Text(text)) if text.ends_with(char::is_numeric) => {
                *text = format!("{text} {unit}").into()
            }
            // Four decimals keep 1.125 from being taken for a grouped thousand.
            (Some(unit), Raw::Number(number)) => {
                raw = Raw::Text(format!("{number:.8} {unit}").into())
            }
            _ => {}
        }
        raw
    }

    /// `N/A` for the belt alone may mean "not available". For the pulleys too, it says that there are none.
    fn has_no_belt_drive(&self, row: &Row) -> bool {
        let cells = |is_wanted: fn(Key) -> bool| {
            row.cells.iter().filter(move |cell| {
                self.meaning(cell).and_then(Meaning::key).is_some_and(is_wanted)
            })
        };
        let is_denied = |cell: &Cell| {
            cell.raw.text().is_some_and(|text| {
                text.len() < 16 && NOT_APPLICABLE.contains(&squash(text).as_str())
            })
        };
        let are_all_denied = |is_wanted: fn(Key) -> bool| {
            cells(is_wanted).next().is_some() && cells(is_wanted).all(is_denied)
        };
        let is_of_a_pulley =
            |key: Key| key.field.group() == Group::Pulley && key.field < Field::Speed;
        are_all_denied(is_of_belt)
            && are_all_denied(is_of_a_pulley)
            && cells(|key| key.field == Field::CenterDistance).all(is_denied)
    }

    /// Why the row is not a drive, if it is not. When in doubt it is one, and is reported as lacking its belt.
    fn excuse(&self, row: &Row) -> Option<&'static str> {
        let first = row.own().next()?;
        let has_belt = row.cells.iter().any(|cell| {
            self.meaning(cell).and_then(Meaning::key).is_some_and(is_of_belt)
                && !cell.raw.is_unknown()
        });
        let is_alone = row.own().nth(1).is_none();
        let is_total = |cell: &Cell| {
            cell.raw.text().is_some_and(|text| {
                !text.ends_with(char::is_numeric) && TOTALS.contains(&squash(text).as_str())
            })
        };
        if is_total(first) {
            return Some("a total");
        }
        if self.has_no_belt_drive(row) {
            return Some("a machine with no belt");
        }
        if has_belt && !is_alone && !self.table.is_transposed {
            return None;
        }
        let text = fold(&first.raw.shown()).to_lowercase();
        let is_marked = NOTE_MARKS.iter().any(|mark| text.starts_with(mark)) || text.ends_with(':');
        let words = text.split_whitespace().count();
        let is_prose = words > 4 || text.ends_with('。');
        let is_tag = words <= 2 && text.contains(|c: char| c.is_ascii_digit()) && text.len() < 24;
        let is_id =
            self.meaning(first).and_then(Meaning::key).is_some_and(|key| key.field == Field::Id);
        match () {
            () if self.table.is_transposed && ASIDES.contains(&squash(&text).as_str()) => {
                Some("a note")
            }
            () if has_belt => (is_alone && (is_marked || is_prose)).then_some("a note"),
            () if row.own().all(|cell| self.meaning(cell).is_none()) => Some("outside the table"),
            () if is_alone => {
                (self.grid.reach(first) > first.column || is_marked || !(is_id && is_tag))
                    .then_some(if self.before_headings == Some(row.index) {
                        "a title"
                    } else {
                        "a note"
                    })
            }
            () => (is_marked && row.own().all(|cell| bare_number(&cell.raw).is_none()))
                .then_some("a note"),
        }
    }

    /// Nothing for a row that holds only dashes, or what merges bring down from above.
    pub fn record(&self, row: &Row, table: u32) -> Option<Outcome<Record>> {
        let first = row.own().find(|cell| !cell.raw.is_unknown())?;
        if let Some(excuse) = self.excuse(row) {
            let reason = format!("{excuse}: {}", excerpt(&first.raw.shown()));
            return Some(Err(Skipped {
                sheet: self.grid.sheet.clone(),
                place: Some(self.grid.place(first)),
                reason,
            }));
        }
        let mut record = Record {
            table: Some(table),
            decimal_mark: self.decimal_mark,
            headed_machine: self.machine,
            ..Record::new(self.grid.place(first))
        };
        record.entries.reserve_exact(row.cells.len());
        for cell in &row.cells {
            let (place, column) = (self.grid.place(cell), self.table.column(cell.column));
            let (key, unit, raw) = match column.map(|column| &column.meaning) {
                Some(Meaning::Field(key, unit)) => (*key, *unit, self.with_own_unit(row, cell)),
                Some(Meaning::Units) => continue,
                Some(Meaning::Inches(key)) => (
                    *key,
                    None,
                    bare_number(&cell.raw).map_or_else(
                        || cell.raw.clone(),
                        |number| Raw::Unreadable(Unreadable::Inches(number)),
                    ),
                ),
                Some(Meaning::Contested(key)) if record.entry(*key).is_none() => {
                    (*key, None, Raw::Unreadable(Unreadable::TwoColumns))
                }
                _ => {
                    let unheaded = || {
                        if self.table.is_transposed {
                            format!("row {}", cell.column + 1)
                        } else {
                            format!("column {}", column_name(cell.column))
                        }
                    };
                    let name =
                        column.map_or_else(|| unheaded().into(), |column| column.heading.clone());
                    record.meta.push(Meta { name, raw: cell.raw.clone(), place });
                    continue;
                }
            };
            record.entries.push(Entry { unit, ..Entry::new(key, raw, place) });
        }
        if let Ok(at) = self.grid.open_quotes.binary_search_by_key(&row.index, |(row, _)| *row) {
            let place = Place::Cell { row: row.index, column: self.grid.open_quotes[at].1 };
            let fault = Fault::new(
                "a quote in this row is never closed",
                "close the quote, or double it: \"\"",
            );
            record.flaws.push(Flaw::of(Field::Designation, fault.at(place)));
        }
        let has_overflowed = row.cells.last().is_some_and(|last| last.column >= self.table.width);
        if row.width > self.width || (row.width > self.table.width && has_overflowed) {
            let message = format!(
                "this row has {} fields and the headings have {}, so its values may have slipped",
                row.width, self.table.width
            );
            let fault =
                Fault::new(message, "put quotes around any value that holds a comma: \"1,450\"")
                    .at(record.place);
            record.flaws.push(Flaw::of(Field::Designation, fault));
            record.entries.retain(|entry| entry.key.field == Field::Id);
        }
        Some(Ok(record))
    }
}
