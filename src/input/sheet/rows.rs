//! Turns a row into the records of its drives, or says why it has none.

use super::excuses::{Excuse, Excuses};
use super::grid::{Cell, Grid, Row, cut_for_copying};
use super::inches::range_with_unit;
use super::keys::is_of_belt;
use super::label::Grounds;
use super::rivalry;
use super::sample::number;
use super::table::{Column, Meaning, Shape, Table};
use super::values::{bare_number, decimal_mark};
use crate::catalog::Catalog;
use crate::input::contents::{Outcome, Skipped};
use crate::spec::{Entry, Field, FieldFault, Meta, Raw, Record, Setting, Unreadable};
use crate::text::{Place, Text, column_name};
use crate::units::DecimalMark;
use crate::words::Fault;
use crate::words::input::sheet as words;

pub struct Layout<'a> {
    grid: &'a Grid,
    table: &'a Table,
    catalog: &'a Catalog,
    excuses: Excuses<'a>,
    decimal_mark: DecimalMark,
    /// In a CSV file, the most fields that a row can have without its values having slipped.
    width: u32,
    has_units: bool,
    /// For each of a row's drives, the machine that its headings speak of.
    machines: Vec<Option<&'static str>>,
    has_inferred_id: bool,
    /// Each section's title, with the row that it starts at.
    titles: Vec<(u32, Text)>,
    /// The rows that a line break has cut in two.
    broken_rows: Vec<u32>,
    /// The rows whose figures the next row has taken over.
    superseded: Vec<u32>,
}

fn title_in(row: &Row, excuses: &Excuses) -> Option<(u32, Text)> {
    if row.own().nth(1).is_some() || excuses.of_row(row) != Some(Excuse::Title) {
        return None;
    }
    let title = row.own().next()?.raw.shown();
    Some((row.index, cut_for_copying(title.trim_end_matches([':', '：']))))
}

/// The rows of a CSV file that have fewer fields than its headings, and that the next few lines would make whole.
fn broken_rows(body: &[Row], headed: u32, excuses: &Excuses) -> Vec<u32> {
    const MOST_BREAKS: usize = 3;
    let is_a_piece = |row: &&Row| row.width < headed && excuses.starts_no_drive(row);
    let mut broken = Vec::new();
    for (position, row) in body.iter().enumerate() {
        if !(2..headed).contains(&row.width) {
            continue;
        }
        let pieces = body[position + 1..].iter().take(MOST_BREAKS).take_while(is_a_piece);
        // Each piece starts with the rest of the value that was cut.
        let added: u32 = pieces.map(|piece| piece.width.saturating_sub(1)).sum();
        if row.width + added >= headed {
            broken.push(row.index);
        }
    }
    broken
}

/// Where the column's unit is not known, only a value with a unit of its own can be read.
fn in_doubtful_unit(raw: &Raw) -> Raw {
    match bare_number(raw) {
        Some(number) => Raw::Unreadable(Unreadable::Inches(number)),
        None => raw.clone(),
    }
}

impl<'a> Layout<'a> {
    /// `area` is the title of the section in which the body starts.
    pub fn new(
        grid: &'a Grid,
        table: &'a Table,
        body: &[Row],
        area: Option<Text>,
        is_followed: bool,
        catalog: &'a Catalog,
    ) -> Self {
        let headed = if let Shape::Rows { width } = table.shape { width } else { 0 };
        // Some programs end every row but the headings with a delimiter.
        let is_padded = |row: &Row| row.cells.len() == 1 || row.width == headed + 1;
        let excuses = Excuses::new(grid, table, body, is_followed, catalog);
        let mut titles = Vec::from_iter(area.map(|area| (0, area)));
        titles.extend(body.iter().filter_map(|row| title_in(row, &excuses)));
        let is_inferred_id = |column: &Column| {
            column.meaning.key() == Some(Field::Id.into())
                && matches!(column.grounds, Grounds::Values | Grounds::ExtraWords)
        };
        Self {
            grid,
            table,
            catalog,
            decimal_mark: decimal_mark(table, body, grid.expects_decimal_comma),
            width: headed + u32::from(body.len() > 1 && body.iter().all(is_padded)),
            machines: (0..table.drives.len()).map(|drive| table.machine(drive)).collect(),
            has_units: table.columns.iter().any(|column| column.meaning == Meaning::Units),
            has_inferred_id: table.columns.iter().any(is_inferred_id),
            titles,
            broken_rows: broken_rows(body, headed, &excuses),
            superseded: Vec::new(),
            excuses,
        }
    }

    pub fn without(self, superseded: Vec<u32>) -> Self {
        Self { superseded, ..self }
    }

    /// The title of the section in which the body ends.
    pub fn last_area(&self) -> Option<Text> {
        self.titles.last().map(|(_, title)| title.clone())
    }

    fn place(&self, cell: &Cell) -> Place {
        match &self.table.shape {
            Shape::Form(places) => places[cell.column as usize],
            Shape::Rows { .. } | Shape::Columns => self.grid.place(cell),
        }
    }

    fn skipped(&self, row: &Row, excuse: Excuse, drive: usize) -> Skipped {
        let first = row.own().find(|cell| !cell.raw.is_unknown()).or(row.own().next());
        let stated = |field: Field| {
            let mut columns = self.table.holding(drive, |key| key.field == field);
            columns.find_map(|column| row.stated(column.index))
        };
        let mut known_by = first.map(|cell| &cell.raw);
        if excuse == Excuse::NoBelt {
            known_by = stated(Field::Id).or(stated(Field::Name)).or(known_by);
        }
        let shown = self.with_drive_name(&known_by.map(Raw::shown).unwrap_or_default(), drive);
        let place = first.map(|cell| self.place(cell));
        Skipped::new(self.grid.sheet.as_ref(), place, excuse.for_row(&shown))
    }

    fn with_drive_name(&self, id: &str, drive: usize) -> Text {
        if drive == 0 { id.into() } else { format!("{id} ({})", self.table.drives[drive]).into() }
    }

    /// At least one outcome, so that no row is lost.
    pub fn outcomes(&self, row: &Row, table: u32) -> impl Iterator<Item = Outcome<Record>> {
        let is_superseded = self.superseded.binary_search(&row.index).is_ok();
        let excuse =
            if is_superseded { Some(Excuse::Superseded) } else { self.excuses.of_row(row) };
        let count = if excuse.is_some() { 1 } else { self.table.drives.len() };
        let has_any = count > 1 && (0..count).any(|drive| self.fills(row, drive));
        let is_there =
            move |drive: &usize| if has_any { self.fills(row, *drive) } else { *drive == 0 };
        (0..count).filter(is_there).map(move |drive| {
            match excuse.or_else(|| self.excuses.of_drive(row, drive)) {
                Some(excuse) => Err(self.skipped(row, excuse, drive)),
                None => Ok(self.record(row, drive, table)),
            }
        })
    }

    /// Whether the row has a value in a column that is this drive's alone.
    fn fills(&self, row: &Row, drive: usize) -> bool {
        self.table.columns.iter().any(|column| {
            column.drive == Some(drive)
                && column.meaning.key().is_some()
                && row.stated(column.index).is_some()
        })
    }

    /// A row's first drive starts at its first value, and each other one at its belt.
    fn start(&self, row: &Row, drive: usize) -> Place {
        let mut belts = self.table.holding(drive, is_of_belt);
        let belt = if drive > 0 { belts.find_map(|column| row.get(column.index)) } else { None };
        match belt.or(row.own().find(|cell| !cell.raw.is_unknown())) {
            Some(cell) => self.place(cell),
            None => Place::Cell { row: row.index, column: 0 },
        }
    }

    fn record(&self, row: &Row, drive: usize, table: u32) -> Record {
        let is_own = |cell: &&Cell| {
            self.table.drives.len() == 1
                || self.table.column(cell.column).is_none_or(|column| column.is_of_drive(drive))
        };
        let mut record = Record {
            table: Some(table),
            decimal_mark: self.decimal_mark,
            headed_machine: self.machines[drive],
            ..Record::new(self.start(row, drive))
        };
        record.entries.reserve_exact(row.cells.len());
        for cell in row.cells.iter().filter(is_own) {
            self.add(&mut record, row, cell, drive);
        }
        self.add_setting(&mut record, row, drive);
        if let Some(fault) = self.damage(row, record.place) {
            record.faults.push(FieldFault::of(Field::Designation, fault));
            record.entries.retain(|entry| entry.key.field == Field::Id);
        }
        record
    }

    fn add(&self, record: &mut Record, row: &Row, cell: &Cell, drive: usize) {
        let place = self.place(cell);
        let name = match self.table.column(cell.column) {
            Some(column) if column.meaning == Meaning::Units => return,
            Some(column) if let Some(entry) = self.entry(row, cell, column, drive) => {
                return record.entries.push(entry);
            }
            Some(column) => column.heading.clone(),
            None => self.unheaded(cell),
        };
        record.meta.push(Meta { name, raw: cell.raw.clone(), place });
    }

    /// The cell as a field's value. Nothing if it is only to be kept in `meta`.
    fn entry(&self, row: &Row, cell: &Cell, column: &Column, drive: usize) -> Option<Entry> {
        let key = column.meaning.key()?;
        let place = self.place(cell);
        match rivalry::outcome(self.table, row, column, self.catalog) {
            rivalry::Outcome::Read => {}
            rivalry::Outcome::GivesWay => return None,
            rivalry::Outcome::Clashes => {
                return Some(Entry::new(key, Raw::Unreadable(Unreadable::TwoColumns), place));
            }
        }
        // Where the load is given, the motor's column may hold any remark.
        if key.field == Field::Power
            && self.states_absorbed_power(row, drive)
            && number(&cell.raw, key).is_none()
        {
            return None;
        }
        let Meaning::Field(_, unit) = column.meaning else {
            return Some(Entry::new(key, in_doubtful_unit(&cell.raw), place));
        };
        if let Some(range) = range_with_unit(&cell.raw, &column.meaning) {
            let part = Field::Part.of(key.pulley());
            let mut parts = self.table.holding(drive, |other| other == part);
            // A part number gives the same range, and more.
            if parts.any(|column| row.stated(column.index).is_some()) {
                return None;
            }
            return Some(Entry::new(part, range, place));
        }
        let is_shared_id = key.field == Field::Id && column.drive.is_none();
        if is_shared_id && drive > 0 && !cell.raw.is_unknown() {
            let id = self.with_drive_name(&cell.raw.shown(), drive);
            return Some(Entry::new(key, Raw::Text(id), place));
        }
        Some(Entry { unit, ..Entry::new(key, self.with_own_unit(row, cell), place) })
    }

    fn states_absorbed_power(&self, row: &Row, drive: usize) -> bool {
        let mut columns = self.table.holding(drive, |key| key.field == Field::AbsorbedPower);
        columns.any(|column| row.stated(column.index).is_some())
    }

    /// The value's key in `meta`. JSON has it too, so it is the same in every language.
    fn unheaded(&self, cell: &Cell) -> Text {
        match self.table.shape {
            Shape::Columns => format!("row {}", cell.column + 1).into(),
            Shape::Rows { .. } | Shape::Form(_) => {
                format!("column {}", column_name(cell.column)).into()
            }
        }
    }

    /// A bare number, joined with its unit if the next column holds one.
    fn with_own_unit(&self, row: &Row, cell: &Cell) -> Raw {
        let next = cell.column + 1;
        let is_beside_units = self.has_units
            && self.table.column(next).is_some_and(|next| next.meaning == Meaning::Units);
        let unit = if is_beside_units { row.stated(next) } else { None };
        match (unit.map(Raw::shown), &cell.raw) {
            (Some(unit), Raw::Text(text)) if text.ends_with(char::is_numeric) => {
                Raw::Text(format!("{text} {unit}").into())
            }
            // More than three decimals keep 1.125 from being taken for a grouped thousand.
            (Some(unit), Raw::Number(number)) => Raw::Text(format!("{number:.6} {unit}").into()),
            _ => cell.raw.clone(),
        }
    }

    fn add_setting(&self, record: &mut Record, row: &Row, drive: usize) {
        let above = &self.titles[..self.titles.partition_point(|(start, _)| *start <= row.index)];
        let area = above.last().map(|(_, title)| title.clone());
        if let Some(area) = &area
            && record.meta.iter().all(|meta| meta.name != "area")
        {
            record.meta.push(Meta {
                name: "area".into(),
                raw: Raw::Text(area.clone()),
                place: record.place,
            });
        }
        if area.is_some() || drive > 0 || self.has_inferred_id {
            let drive_name = if drive > 0 { Some(self.table.drives[drive].clone()) } else { None };
            record.setting =
                Some(Box::new(Setting { area, drive_name, has_inferred_id: self.has_inferred_id }));
        }
    }

    /// What shows that a CSV row's values may not be in their columns.
    fn damage(&self, row: &Row, start: Place) -> Option<Fault> {
        let Shape::Rows { width: headed } = self.table.shape else { return None };
        if let Ok(at) = self.grid.open_quotes.binary_search_by_key(&row.index, |(row, _)| *row) {
            let place = Place::Cell { row: row.index, column: self.grid.open_quotes[at].1 };
            return Some(Fault::new(words::open_quote(), words::open_quote_help()).at(place));
        }
        if self.broken_rows.binary_search(&row.index).is_ok() {
            return Some(Fault::new(words::broken_row(), words::broken_row_help()).at(start));
        }
        let has_overflowed = row.cells.last().is_some_and(|last| last.column >= headed);
        if row.width > self.width || (row.width > headed && has_overflowed) {
            let message = words::wide_row(row.width, headed);
            return Some(Fault::new(message, words::wide_row_help()).at(start));
        }
        None
    }
}
