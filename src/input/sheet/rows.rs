//! Turns a row into the records of its drives, or says why it has none.

use rustc_hash::FxHashSet;

use super::classifier::{RowClassifier, SkipReason};
use super::grid::{Cell, Grid, Row, cut_for_copying};
use super::inches::range_with_unit;
use super::listing::Shape;
use super::numbers::{bare_number, decimal_mark};
use super::remarks;
use super::rivalry::{self, Rivals};
use super::table::{Column, Grounds, Meaning, Table};
use super::title::Title;
use crate::catalog::Catalog;
use crate::input::contents::{RowOutcome, Skipped};
use crate::input::vocabulary::Concept;
use crate::spec::{
    Entry, Field, FieldFault, Key, Meta, Raw, Record, Role, SheetContext, Unreadable,
};
use crate::text::{Place, Text, column_name};
use crate::units::DecimalMark;
use crate::words::Fault;
use crate::words::input::sheet as words;

pub struct Records<'a> {
    grid: &'a Grid,
    table: &'a Table,
    catalog: &'a Catalog,
    classifier: RowClassifier<'a>,
    decimal_mark: DecimalMark,
    /// In a CSV file, the most fields that a row can have without its values having slipped.
    width: u32,
    has_units: bool,
    /// For each of a row's drives, the machine that its headings speak of.
    machines: Vec<Option<&'static str>>,
    has_inferred_id: bool,
    /// The column of names that tells the drives apart, where they have no ids.
    names: Option<u32>,
    title: Title,
    /// Each section's title, with the row that it starts at.
    titles: Vec<(u32, Text)>,
    /// The rows that a line break has cut in two.
    broken_rows: Vec<u32>,
    /// The rows whose figures the next row has taken over.
    superseded: Vec<u32>,
}

fn title_in(row: &Row, classifier: &RowClassifier) -> Option<(u32, Text)> {
    if row.own().nth(1).is_some() || classifier.of_row(row) != Some(SkipReason::Title) {
        return None;
    }
    let title = row.own().next()?.raw.shown();
    Some((row.index, cut_for_copying(title.trim_end_matches([':', '：']))))
}

/// The rows of a CSV file that have fewer fields than its headings, and that the next few lines would make whole.
fn broken_rows(body: &[Row], headed: u32, classifier: &RowClassifier) -> Vec<u32> {
    const MOST_BREAKS: usize = 3;
    let is_a_piece = |row: &&Row| row.width < headed && classifier.starts_no_drive(row);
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

/// The column of names in which no two rows have the same.
fn unique_names(table: &Table, body: &[Row]) -> Option<u32> {
    // "Plant" is the site in one register and the machine in another.
    let may_be_a_machine = |site: &&Column| {
        site.concepts.contains(Concept::Equipment)
            || (site.index == table.columns[0].index && body.len() > 1)
    };
    let sites = table.holding(0, |key| key.field == Field::Site).filter(may_be_a_machine);
    let names = table.holding(0, |key| matches!(key.field, Field::Name | Field::Machine));
    names.chain(sites).map(|column| column.index).find(|index| {
        let mut seen = FxHashSet::default();
        body.iter().filter_map(|row| row.stated(*index)).all(|raw| seen.insert(raw.shown()))
    })
}

/// A baseline may know any other drive by its position.
fn is_plainly_the_id(column: &Column) -> bool {
    ["tag", "id"].contains(&column.heading.to_lowercase().as_str())
        && !column.concepts.contains(Concept::Serial)
}

/// Keeps any default from standing in for the field, as one belt would for a count.
fn leave_unknown(record: &mut Record, key: Key, place: Place) {
    if record.entry(key).is_none() {
        record.entries.push(Entry::new(key, Raw::Text("?".into()), place));
    }
}

impl<'a> Records<'a> {
    /// The reader of a table's rows. `area` is the title of the section in which the body starts.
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
        let classifier = RowClassifier::new(grid, table, body, is_followed, catalog);
        let mut titles = Vec::from_iter(area.map(|area| (0, area)));
        titles.extend(body.iter().filter_map(|row| title_in(row, &classifier)));
        let id = table.holding(0, |key| key.field == Field::Id).next();
        let may_lack_ids = id.is_none() || matches!(table.shape, Shape::Gathered(_));
        let names = if may_lack_ids && !grid.is_survey { unique_names(table, body) } else { None };
        Self {
            grid,
            table,
            catalog,
            decimal_mark: decimal_mark(&table.numeric(), body, grid.expects_decimal_comma),
            width: headed + u32::from(body.len() > 1 && body.iter().all(is_padded)),
            machines: (0..table.drives.len()).map(|drive| table.machine(drive)).collect(),
            has_units: table.columns.iter().any(|column| column.meaning == Meaning::Units),
            has_inferred_id: names.is_some() || id.is_some_and(|id| !is_plainly_the_id(id)),
            names,
            title: Title::default(),
            titles,
            broken_rows: broken_rows(body, headed, &classifier),
            superseded: Vec::new(),
            classifier,
        }
    }

    pub fn with(self, title: Title, superseded: Vec<u32>) -> Self {
        Self { title, superseded, ..self }
    }

    /// The title of the section in which the body ends.
    pub fn last_area(&self) -> Option<Text> {
        self.titles.last().map(|(_, title)| title.clone())
    }

    fn skipped(&self, row: &Row, reason: SkipReason, drive: usize) -> Skipped {
        let first = row.own().find(|cell| !cell.raw.is_unknown()).or(row.own().next());
        let stated = |field: Field| {
            let mut columns = self.table.holding(drive, |key| key.field == field);
            columns.find_map(|column| row.stated(column.index))
        };
        let mut known_by = first.map(|cell| &cell.raw);
        if reason == SkipReason::NoBelt {
            known_by = stated(Field::Id).or(stated(Field::Name)).or(known_by);
        }
        let shown = self.with_drive_name(&known_by.map(Raw::shown).unwrap_or_default(), drive);
        let place = first.map(|cell| cell.place());
        Skipped::new(self.grid.sheet.as_ref(), place, reason.for_row(&shown))
    }

    fn with_drive_name(&self, id: &str, drive: usize) -> Text {
        if drive == 0 { id.into() } else { format!("{id} ({})", self.table.drives[drive]).into() }
    }

    /// The row's outcomes. There is at least one, so that no row is lost.
    pub fn of_row(&self, row: &Row, table: u32) -> impl Iterator<Item = RowOutcome<Record>> {
        let is_superseded = self.superseded.binary_search(&row.index).is_ok();
        let reason =
            if is_superseded { Some(SkipReason::Superseded) } else { self.classifier.of_row(row) };
        let count = if reason.is_some() { 1 } else { self.table.drives.len() };
        let has_any = count > 1 && (0..count).any(|drive| self.fills(row, drive));
        let is_there =
            move |drive: &usize| if has_any { self.fills(row, *drive) } else { *drive == 0 };
        (0..count).filter(is_there).map(move |drive| {
            match reason.or_else(|| self.classifier.of_drive(row, drive)) {
                Some(reason) => Err(self.skipped(row, reason, drive)),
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
        let mut belts = self.table.holding(drive, Key::names_the_belt);
        let belt = if drive > 0 { belts.find_map(|column| row.get(column.index)) } else { None };
        match belt.or(row.own().find(|cell| !cell.raw.is_unknown())) {
            Some(cell) => cell.place(),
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
        let rivals = rivalry::of_row(self.table, row, drive, self.catalog);
        for cell in row.cells.iter().filter(is_own) {
            self.add(&mut record, row, cell, drive, &rivals);
        }
        if let Some(name) = self
            .names
            .and_then(|names| row.get(names))
            .filter(|_| record.entry(Field::Id).is_none())
        {
            let id = Raw::Text(self.with_drive_name(&name.raw.shown(), drive));
            record.entries.push(Entry::new(Field::Id.into(), id, name.place()));
        }
        self.add_setting(&mut record, row, drive);
        self.heed_remarks(&mut record, row, drive);
        if let Some(fault) = self.damage(row, record.place) {
            record.faults.push(FieldFault::of(Field::Designation, fault));
            record.entries.retain(|entry| entry.key.field == Field::Id);
        }
        record
    }

    fn add(&self, record: &mut Record, row: &Row, cell: &Cell, drive: usize, rivals: &[Rivals]) {
        let (column, place) = (self.table.column(cell.column), cell.place());
        let mut meta = Meta::new(Text::default(), cell.raw.clone(), place);
        match column.map(|column| (column, &column.meaning)) {
            Some((_, Meaning::Units)) => return,
            Some((column, _)) if let Some(entry) = self.entry(row, cell, column, drive, rivals) => {
                record.entries.extend(self.for_the_other_pulley(column, &entry, drive));
                return record.entries.push(entry);
            }
            Some((column, Meaning::Field(key, _))) if self.hides_a_figure(column, cell) => {
                let has_load = key.field == Field::Power && self.states_absorbed_power(row, drive);
                meta.is_in_doubt =
                    !has_load && rivals.iter().all(|it| it.loser.index != column.index);
                leave_unknown(record, *key, place);
            }
            Some((column, Meaning::InDoubt { key, .. }))
                if cell.raw.has_digits()
                    || self.grid.is_survey
                    || column.grounds == Grounds::Marked =>
            {
                let none_is_lost =
                    column.concepts.contains(Concept::Lost) && bare_number(&cell.raw) == Some(0.0);
                meta.is_in_doubt = !none_is_lost;
                if let Some(count) = key.filter(|key| key.field == Field::Count) {
                    leave_unknown(record, count, place);
                }
            }
            _ => {}
        }
        // JSON has this name too, so it is the same in every language.
        meta.name = column.map_or_else(
            || format!("column {}", column_name(cell.sheet_column)).into(),
            |it| it.heading.clone(),
        );
        record.meta.push(meta);
    }

    /// A lone `Grooves` or `Pulley material` column speaks of both pulleys.
    fn for_the_other_pulley(&self, column: &Column, entry: &Entry, drive: usize) -> Option<Entry> {
        let field = entry.key.field;
        let is_of_both = match field {
            Field::Grooves => true,
            Field::PulleyMaterial => column.concepts.contains(Concept::Pulley),
            _ => false,
        };
        if !is_of_both
            || !column.concepts.is_disjoint(Concept::SIDES)
            || column.grounds == Grounds::Configuration
        {
            return None;
        }
        let key =
            Role::BOTH.map(|role| field.of(role)).into_iter().find(|key| *key != entry.key)?;
        let is_alone =
            !entry.key.is_listed() && self.table.holding(drive, |own| own == key).next().is_none();
        is_alone.then(|| Entry { key, ..entry.clone() })
    }

    /// The cell as a field's value, unless it is only to be kept in `meta`.
    fn entry(
        &self,
        row: &Row,
        cell: &Cell,
        column: &Column,
        drive: usize,
        rivals: &[Rivals],
    ) -> Option<Entry> {
        let key = column.meaning.key()?;
        let place = cell.place();
        if rivals.iter().any(|it| it.loser.index == column.index) {
            return None;
        }
        if rivals.iter().any(|it| it.winner.index == column.index && it.do_clash) {
            return Some(Entry::new(key, Raw::Unreadable(Unreadable::TwoColumns), place));
        }
        let has_load = key.field == Field::Power && self.states_absorbed_power(row, drive);
        if remarks::is_harmless(column, &cell.raw, has_load, &self.table.shape, self.catalog)
            || self.hides_a_figure(column, cell)
        {
            return None;
        }
        let Meaning::Field(_, unit) = column.meaning else {
            return Some(Entry::new(key, in_doubtful_unit(&cell.raw), place));
        };
        if let Some(range) = range_with_unit(&cell.raw, column) {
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

    /// Keeps the drive from passing where a cell of words says more of it than its figures do.
    fn heed_remarks(&self, record: &mut Record, row: &Row, drive: usize) {
        let is_stated =
            |field: Field| record.entry(field).is_some_and(|entry| !entry.raw.is_unknown());
        let of_cell = |cell: &Cell| {
            let column = self.table.column(cell.column).filter(|it| it.is_of_drive(drive))?;
            let remark = || Meta::new(column.heading.clone(), cell.raw.clone(), cell.place());
            let says_more = remarks::says_more(column, &cell.raw, row, is_stated)
                || remarks::names_another_belt(column, &cell.raw, row, self.catalog)
                || remarks::names_another_groove(column, &cell.raw, row, self.catalog);
            says_more.then(remark)
        };
        let doubts: Vec<Meta> =
            row.cells.iter().filter(|cell| cell.raw.text().is_some()).filter_map(of_cell).collect();
        for doubt in doubts {
            record.meta.retain(|meta| meta.name != doubt.name);
            record.meta.push(Meta { is_in_doubt: true, ..doubt });
        }
    }

    /// What a survey could not read stays invalid until it is corrected.
    fn hides_a_figure(&self, column: &Column, cell: &Cell) -> bool {
        !self.grid.is_survey && remarks::hides_a_figure(column, &cell.raw, self.catalog)
    }

    fn states_absorbed_power(&self, row: &Row, drive: usize) -> bool {
        let mut columns = self.table.holding(drive, |key| key.field == Field::AbsorbedPower);
        columns.any(|column| row.stated(column.index).is_some())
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
            record.meta.push(Meta::new("area".into(), Raw::Text(area.clone()), record.place));
        }
        let of_area = area
            .iter()
            .flat_map(|area| Title::of([area.as_str()]).entries(record.place).collect::<Vec<_>>());
        let stated: Vec<Entry> = of_area.chain(self.title.entries(record.place)).collect();
        record.fill_from_title(stated);
        if area.is_some() || drive > 0 || self.has_inferred_id {
            let drive_name = if drive > 0 { Some(self.table.drives[drive].clone()) } else { None };
            record.setting = Some(Box::new(SheetContext {
                area,
                drive_name,
                has_inferred_id: self.has_inferred_id,
            }));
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
        let has_overflowed = row.cells.iter().any(|cell| cell.sheet_column >= headed);
        if row.width > self.width || (row.width > headed && has_overflowed) {
            let message = words::wide_row(row.width, headed);
            return Some(Fault::new(message, words::wide_row_help()).at(start));
        }
        None
    }
}
