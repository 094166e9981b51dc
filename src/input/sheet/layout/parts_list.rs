//! A parts list has a row for each part of a machine, or for each fact about it. One machine's rows are one drive.

use rustc_hash::FxHashMap;

use super::cells::{CellKind, ClassifiedCell, is_tag, is_unit, names_a_belt};
use super::gather::Gathering;
use super::header::Header;
use super::pair::{self, Pair};
use super::pairs;
use crate::belt;
use crate::input::reader::ReadOptions;
use crate::input::sheet::grid::{Cell, Grid, Row};
use crate::input::sheet::label::Label;
use crate::input::sheet::listing::Listing;
use crate::input::sheet::numbers::bare_number;
use crate::input::values::{self, belt_in, is_designation};
use crate::input::vocabulary::Concept::{self, *};
use crate::input::vocabulary::Phrase;
use crate::spec::{Field, Raw};
use crate::text::Text;
use crate::units::Mm;

const SURVEYED_ROWS: usize = 200;
/// A wider table is no parts list.
const MOST_COLUMNS: usize = 50;
/// A machine has a belt, or a spare one too. More belts than this under one name are a store's.
const MOST_BELTS: usize = 3;

struct PartsList<'l> {
    labels: &'l [Label],
    /// The column that says which part a row is of.
    part: u32,
    /// The columns that say which machine. Without any, a title does.
    machine: Vec<&'l Label>,
    reader: &'l ReadOptions<'l>,
}

struct Assembly<'r> {
    title: Option<Cell>,
    rows: Vec<&'r Row>,
}

pub fn listing(grid: &Grid, header: &Header, reader: &ReadOptions) -> Option<Listing> {
    let (labels, body) = (&header.labels[..], &grid.rows[header.rows.end..]);
    // A row that has columns for a belt and for a pulley is a whole drive.
    let heads = |part: Concept| labels.iter().any(|label| label.has(part));
    let is_of_drives = heads(Belt) && heads(Pulley) && heads(Power);
    if labels.len() > MOST_COLUMNS || is_of_drives || labels.iter().any(is_a_value) {
        return None;
    }
    let rows: Vec<&Row> =
        body.iter().take(SURVEYED_ROWS).filter(|row| row.cells.len() > 1).collect();
    let part = part_column(labels, &rows, reader)?;
    let machine = labels.iter().filter(|label| names_machines(label, part, &rows)).collect();
    let list = PartsList { labels, part, machine, reader };
    let assemblies = list.assemblies(body);
    let mut above = pairs::of_rows(&grid.rows[..header.rows.start], grid, reader);
    let is_tagged = |pair: &Pair| {
        pair.has(Tag | Equipment) && pair.values.iter().any(|value| is_tag(&value.cell.raw))
    };
    if list.is_something_else(&rows, &assemblies, above.iter().any(is_tagged)) {
        return None;
    }
    let mut gathering = Gathering::default();
    // Words that stand alone with no parts under them are a note.
    let is_a_note = |it: &Assembly| matches!(it.rows[..], [row] if row.cells.len() == 1 && !is_tag(&row.cells[0].raw));
    let assemblies: Vec<Assembly> = assemblies.into_iter().filter(|it| !is_a_note(it)).collect();
    // What stands over the list holds for all its machines, but a tag can name only one.
    above.retain(|pair| !pair.has(Tag | Equipment) || assemblies.len() == 1);
    let belt = rows.iter().map(|row| words(row, part)).find(|it| it.has(Belt) && !it.has_field());
    let belts_name = name_in(&belt.unwrap_or_default());
    for assembly in assemblies {
        gathering.start_drive();
        for pair in &above {
            pair.values.iter().for_each(|value| gathering.add(pair, value));
        }
        gathering.add_tag(assembly.title);
        list.add_machine(&mut gathering, &assembly.rows);
        list.deny_belt(&mut gathering, &assembly.rows, &belts_name);
    }
    Some(gathering.finish())
}

fn words(row: &Row, column: u32) -> Phrase {
    row.stated(column).map(Phrase::in_cell).unwrap_or_default()
}

fn is_of_codes(label: &Label) -> bool {
    label.has(Number | PartNumber) && label.phrase.is_only(Number | PartNumber | Stock)
}

/// A tag or a figure among the headings makes the sheet a form or a data sheet.
fn is_a_value(label: &Label) -> bool {
    let raw = Raw::of_cell_text(&label.text);
    bare_number(&raw).is_some()
        || (is_tag(&raw) && !label.has(Concept::MEASURES | Concept::DESCRIPTIONS))
}

/// `SPC 630 x 5` and `2B54` are pulleys as well as sets of belts, so the words beside them decide.
fn is_a_pulley(row: &Row, reader: &ReadOptions) -> bool {
    let is_sized = |cell: &Cell| {
        belt_in(&cell.raw, reader.catalog).is_some_and(|belt| belt.count.is_some())
            && is_a_pulleys_size(cell, reader)
    };
    let says_pulley_up_to =
        |at: usize| row.cells[..=at].iter().any(|it| Phrase::in_cell(&it.raw).has(Pulley));
    let size = row.cells.iter().position(is_sized);
    size.is_some_and(|at| says_pulley_up_to(at) || says_only_pulley(row))
}

/// Whether the row speaks of a pulley, and of no belt.
fn says_only_pulley(row: &Row) -> bool {
    let says = |part: Concept| row.cells.iter().any(|it| Phrase::in_cell(&it.raw).has(part));
    says(Pulley) && !says(Belt)
}

fn is_a_pulleys_size(cell: &Cell, reader: &ReadOptions) -> bool {
    cell.raw.text().and_then(|text| belt::PartNumber::parse(text, reader.catalog)).is_some()
        || values::find(Field::Diameter.into(), &cell.raw, reader.catalog)
            .is_some_and(|found| found.iter().any(|(key, _)| key.is_pulley_size()))
}

/// The column that calls the belts belts, and the other rows motors, pulleys and the like.
fn part_column(labels: &[Label], rows: &[&Row], reader: &ReadOptions) -> Option<u32> {
    let belt_lengths = |row: &Row| -> Vec<Option<Mm>> {
        // A machine's tag may be `B-101`. Beside a column of tags, an `Item` that is on one row alone is a part.
        let is_a_machine = |label: &Label, raw: &Raw| {
            let is_an_item = || {
                label.phrase.is_only(Equipment)
                    && labels.iter().any(|it| it.has(Tag))
                    && rows.iter().filter(|it| it.stated(label.column) == Some(raw)).count() == 1
            };
            label.has(Tag | Equipment | Site | Address | Stock)
                && !is_an_item()
                && is_tag(raw)
                && !Phrase::in_cell(raw).has(Belt)
        };
        let lengths = |of_codes: bool| -> Vec<Option<Mm>> {
            // `A36` is a steel.
            let labels = labels
                .iter()
                .filter(|it| !it.phrase.is_only(Material) && is_of_codes(it) == of_codes);
            let values = labels.filter_map(|label| {
                row.stated(label.column).filter(|raw| !is_a_machine(label, raw))
            });
            values.filter_map(|raw| Some(belt_in(raw, reader.catalog)?.length)).collect()
        };
        // A stores code such as `PL1402` reads as a belt, so it counts only where nothing else says what the part is.
        let described = lengths(false);
        let is_described = !described.is_empty() || says_only_pulley(row);
        if is_described { described } else { lengths(true) }
    };
    let (mut belts, mut others) = (Vec::new(), Vec::new());
    for row in rows {
        match &belt_lengths(row)[..] {
            [_] if is_a_pulley(row, reader) => others.push(*row),
            [] => others.push(*row),
            [first, rest @ ..] if rest.iter().all(|length| length == first) => belts.push(*row),
            // A row with several belts is a data sheet's.
            _ => return None,
        }
    }
    let parts_named = |label: &Label| {
        let is_part = |words: &Phrase| {
            words.has(Pulley) || (words.has(Motor | Thing | Power) && !words.has(Direct))
        };
        let parts = others.iter().filter(|row| is_part(&words(row, label.column))).count();
        let called = belts.iter().filter(|row| words(row, label.column).has(Belt)).count();
        let names_belts = 2 * called > belts.len() || (called > 0 && 2 * parts > others.len());
        if names_belts && 3 * parts >= others.len() { parts } else { 0 }
    };
    let candidates = labels.iter().filter(|label| !label.has(Concept::UNRELATED - Address - Stock));
    let part = candidates.rev().max_by_key(|label| parts_named(label))?;
    // A form that has two lists side by side repeats its labels across the page.
    let is_repeated = labels.iter().filter(|label| label.text == part.text).count() > 1;
    (parts_named(part) > 0 && !is_repeated).then_some(part.column)
}

/// What is said of a machine repeats from row to row, or is written once.
fn names_machines(label: &Label, part: u32, rows: &[&Row]) -> bool {
    let values: Vec<&Raw> = rows.iter().filter_map(|row| row.stated(label.column)).collect();
    let runs = values.chunk_by(|one, other| one == other).count();
    let is_named = label.has(Tag | Equipment | Site | Concept::MACHINES)
        || (label.column < part && !label.has(Serial | Count | Type));
    let units = values.iter().filter(|raw| is_unit(&Phrase::in_cell(raw))).count();
    let are_units =
        2 * units > values.len() || values.iter().any(|raw| Phrase::in_cell(raw).is_only(Pieces));
    // An order has a line or two for each machine, which it names after the part.
    let says_what_for = label.column > part
        && label.phrase.is_only(Equipment)
        && values.iter().all(|raw| bare_number(raw).is_none());
    let repeats = 3 * runs <= 2 * rows.len();
    label.column != part && is_named && !are_units && runs > 0 && (repeats || says_what_for)
}

impl PartsList<'_> {
    /// Each machine's rows, in the order in which the machines first come.
    fn assemblies<'r>(&self, body: &'r [Row]) -> Vec<Assembly<'r>> {
        let mut assemblies: Vec<Assembly> = Vec::new();
        let mut by_name: FxHashMap<Vec<Text>, usize> = FxHashMap::default();
        let mut name = vec![Text::default(); self.machine.len().max(1)];
        let mut title = None;
        for row in body {
            if let [cell] = &row.cells[..]
                && self.machine.is_empty()
            {
                name[0] = cell.raw.shown();
                let tag = name[0].split([' ', '　', ':']).map(Raw::of_cell_text).find(is_tag);
                title = Some(Cell { raw: tag.unwrap_or_else(|| cell.raw.clone()), ..*cell });
                continue;
            }
            for (word, label) in name.iter_mut().zip(&self.machine) {
                if let Some(raw) = row.stated(label.column) {
                    *word = raw.shown();
                }
            }
            let at = *by_name.entry(name.clone()).or_insert(assemblies.len());
            if at == assemblies.len() {
                assemblies.push(Assembly { title: title.take(), rows: Vec::new() });
            }
            assemblies[at].rows.push(row);
        }
        assemblies
    }

    /// Whether it is a stores list, a log, or a data sheet with headings such as "Motor" at its side.
    /// `is_tagged` says that a machine's tag stands over the list.
    fn is_something_else(&self, rows: &[&Row], assemblies: &[Assembly], is_tagged: bool) -> bool {
        let has_column = |concept: Concept| self.labels.iter().any(|label| label.has(concept));
        let is_belt = |row: &Row| words(row, self.part).has(Belt) && names_a_belt(row, self.reader);
        let has_a_drive =
            rows.iter().any(|row| words(row, self.part).has(Pulley | Motor) && !is_belt(row));
        let is_a_section = |row: &Row, label: &Label| {
            words(row, label.column).is_only(Motor | Drive | Belt | Pulley)
        };
        let counts_stock = self.labels.iter().any(|it| it.has(Stock) && !is_of_codes(it));
        let is_one_machines = has_column(Count)
            && (is_tagged || (has_a_drive && (!counts_stock || assemblies.len() > 1)));
        let is_dated = rows.iter().all(|row| row.cells.iter().any(|cell| cell.raw.is_date()));
        (counts_stock && !has_a_drive && !is_tagged)
            || (is_dated && !has_column(Count) && !has_column(Value) && !has_column(Size))
            || (self.machine.is_empty() && !is_one_machines)
            || assemblies
                .iter()
                .any(|it| it.rows.iter().filter(|row| is_belt(row)).count() > MOST_BELTS)
            || rows.iter().any(|row| self.machine.iter().any(|label| is_a_section(row, label)))
    }

    fn is_of_machines(&self, column: u32) -> bool {
        self.machine.iter().any(|label| label.column == column)
    }

    fn pair(&self, name: &str, at: &Cell) -> Pair {
        Pair::new(ClassifiedCell::named(name, at, self.reader))
    }

    fn add_machine(&self, gathering: &mut Gathering, rows: &[&Row]) {
        for label in &self.machine {
            if let Some(cell) = rows.iter().find_map(|row| row.get(label.column)) {
                gathering
                    .add(&self.pair(&label.text, cell), &pair::PairValue::figure(cell.clone()));
            }
        }
        for row in rows {
            let first = row.cells.iter().find(|cell| !self.is_of_machines(cell.column));
            if let Some(part) = row.get(self.part).or(first) {
                self.add_part(gathering, row, part);
            }
        }
    }

    /// A machine with neither a belt nor a pulley is listed as skipped, and is no drive that lacks its belt.
    fn deny_belt(&self, gathering: &mut Gathering, rows: &[&Row], belts_name: &str) {
        let is_of_a_drive = |row: &&Row| {
            let described = self.labels.iter().filter(|it| !(is_of_codes(it) && it.has(Stock)));
            described.filter_map(|label| row.stated(label.column)).any(|raw| {
                is_designation(raw, self.reader.catalog) || Phrase::in_cell(raw).has(Belt | Pulley)
            })
        };
        if let Some(first) = rows.first().filter(|_| !rows.iter().any(is_of_a_drive)) {
            let none = Cell { raw: Raw::of_cell_text("none"), ..first.cells[0] };
            gathering.add(&self.pair(belts_name, &none), &pair::PairValue::figure(none));
        }
    }

    /// Adds the part's size under its name, and then the figures that have columns of their own.
    fn add_part(&self, gathering: &mut Gathering, row: &Row, part: &Cell) {
        let words = Phrase::of(&part.raw.shown());
        let name = name_in(&words);
        let size = self.size(row, &words).unwrap_or(part);
        let mut cells = row.cells.iter().map(|cell| ClassifiedCell::new(cell.clone(), self.reader));
        let unit = cells
            .find(|it| it.kind == CellKind::Unit && it.words.units().any(|unit| unit.len() > 1));
        let pair = Pair { unit: unit.map(|unit| unit.text().into()), ..self.pair(&name, part) };
        gathering.add(&pair, &pair::PairValue::figure(size.clone()));
        if !words.has(Belt | Pulley | Motor | Concept::GEARS) {
            return;
        }
        // A belt's guard has a quantity too.
        let is_the_belt =
            words.has(Belt) && !words.has(Pulley | Idler | Thing) && !words.has_field();
        let is_the_motor = words.has(Motor) && !words.has(Belt | Pulley | Idler | Thing | Bushing);
        for label in self.labels {
            let is_a_figure = label.phrase.has_unit()
                || (label.has(Concept::MEASURES) && !label.has(Concept::UNRELATED));
            let is_taken = label.column == size.column || self.is_of_machines(label.column);
            // Any other number on the belt's row may be its count, and so must be read or asked about.
            let may_count = is_the_belt
                && label.column > self.part
                && !label.has(Concept::UNRELATED | Serial | PartNumber)
                && row.stated(label.column).and_then(bare_number).is_some_and(|it| it <= 20.0);
            if let Some(cell) = row.get(label.column)
                && (is_a_figure || may_count)
                && !is_taken
                && (is_the_belt || is_the_motor || !label.has(Count))
            {
                let pair = self.pair(&format!("{name} {}", label.text), cell);
                gathering.add(&pair, &pair::PairValue::figure(cell.clone()));
            }
        }
    }

    /// The cell that gives the part's size: the first that reads as one, or else the first figure after its name.
    fn size<'r>(&self, row: &'r Row, part: &Phrase) -> Option<&'r Cell> {
        let describes = |label: &&Label| {
            !label.has(Concept::UNRELATED | Count | Serial | Make | Unit | Tag)
                && !label.phrase.is_only(Material)
                && !self.is_of_machines(label.column)
        };
        let follows_the_name = |label: &&Label| {
            label.column > self.part && !label.has(Number | PartNumber | Concept::MEASURES)
        };
        let labels = self.labels.iter().filter(describes);
        // A stores code such as `PL1402` only looks like a section and a diameter.
        let is_a_mere_code = |cell: &Cell| {
            let text = cell.raw.text().unwrap_or_default();
            part.has(Pulley) && belt::PartNumber::parse(text, self.reader.catalog).is_none()
        };
        let cells = labels.clone().filter_map(|label| {
            row.get(label.column).filter(|cell| !(is_of_codes(label) && is_a_mere_code(cell)))
        });
        let mut later = labels.filter(follows_the_name).filter_map(|label| row.get(label.column));
        let sizes = cells.filter(|cell| self.reads_as_a_size(cell, part));
        sizes
            .chain(later.clone().filter(|cell| cell.raw.has_digits()))
            .next()
            .or_else(|| later.next())
    }

    fn reads_as_a_size(&self, cell: &Cell, part: &Phrase) -> bool {
        let catalog = self.reader.catalog;
        let Some(text) = cell.raw.text() else { return false };
        let has = |field: Field| values::find(field.into(), &cell.raw, catalog).is_some();
        if part.has(Pulley) {
            is_a_pulleys_size(cell, self.reader) || Phrase::of(text).has_unit()
        } else if part.has(Belt) {
            is_designation(&cell.raw, catalog)
        } else {
            let has_unit = Phrase::of(text).units().any(|unit| unit.len() > 1);
            has(Field::Power) || (has_unit && cell.raw.has_digits() && cell.column != self.part)
        }
    }
}

/// The words of a part's name without its size, so that one label serves every machine.
fn name_in(words: &Phrase) -> String {
    if !words.text.contains(char::is_numeric) {
        return words.text.clone();
    }
    let naming = Concept::PARTS | Small | Large | NotFitted | (Concept::WHICH - Concept::ORDINALS);
    let tokens = words.tokens.iter().filter(|token| token.is(naming));
    let mut named: Vec<&str> = tokens.map(|token| words.word(token)).collect();
    named.dedup();
    named.join(" ")
}
