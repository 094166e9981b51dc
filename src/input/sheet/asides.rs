//! What a file says of a machine outside that machine's own row: in a sheet of motors, a log or a footnote.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::claims::{self, Claim};
use super::grid::{Cell, Grid, Row, cut_for_copying};
use super::layout::{is_tag, is_unit};
use super::notes::MissingFigure;
use super::numbers::{bare_number, decimal_mark};
use super::scoring::bears_on_the_verdict;
use super::table::{Column, Meaning, Table};
use crate::calc::Case;
use crate::catalog::Catalog;
use crate::input::values::{self, figures, unpack};
use crate::input::vocabulary::{Concept, Concepts, Phrase};
use crate::spec::{Entry, Field, Meta, Raw, Record};
use crate::text::{Place, Text, fold, squash};
use crate::units::{DecimalMark, DefaultUnits, Dimension};

/// What a line of words is called in place of a heading, in reports and under `columns:`.
pub const NOTE_NAME: &str = "title";
pub const COMMENT_NAME: &str = "comment";
const FOOTNOTE_MARKS: [char; 4] = ['*', '※', '†', '‡'];

/// A table that holds no drives, or some lines of words.
pub struct SideTable {
    pub sheet: Option<Text>,
    pub rows: Vec<SideRow>,
    /// Which of its file's faults says that its rows were not audited. That is no fault if each row's drive is elsewhere.
    pub fault: Option<usize>,
}

#[derive(Default)]
pub struct SideRow {
    /// Each word of it that could be a drive's id or a footnote's mark, as [`names_of`] gives them.
    pub names: Vec<Text>,
    /// Each run of its words that could be a drive's name. Unlike a tag, it does not show that some machine is meant.
    pub machines: Vec<Text>,
    /// The cell that it is a comment on.
    pub cell: Option<Place>,
    /// If it names no drive, it is about them all, as `Conveyors on 20:1 gearmotors` is.
    pub is_general: bool,
    pub asides: Vec<Aside>,
}

/// A cell that may bear on a drive.
pub struct Aside {
    pub cell: Meta,
    pub claims: Vec<Claim>,
    /// Its values, if its heading leaves no doubt of their field, their part and their unit.
    pub entries: Vec<Entry>,
}

impl Aside {
    pub fn is_borne_out(&self, case: &Case) -> bool {
        self.claims.iter().all(|claim| claim.is_borne_out(case))
    }
}

/// The names by which other rows may refer to this drive.
pub fn names_of(record: &Record) -> Vec<Text> {
    let [id, name] = [Field::Id, Field::Name].map(|field| record.text(field));
    // `AHU-1 (Return)` is one of the drives of AHU-1.
    let unit = id.as_ref().and_then(|id| Some(Text::from(id.split_once(" (")?.0)));
    // A sheet of motors may know them by their own numbers.
    let is_a_motors = |meta: &&Meta| {
        is_tag(&meta.raw) && Phrase::of(&meta.name).has(Concept::GEARS | Concept::Motor)
    };
    let motors = record.meta.iter().filter(is_a_motors).map(|meta| meta.raw.shown());
    let known_by = [id, name, unit].into_iter().flatten().chain(motors).map(|text| squash(&text));
    let values =
        record.entries.iter().map(|it| &it.raw).chain(record.meta.iter().map(|it| &it.raw));
    let marks = values.filter_map(|raw| footnote_mark(raw.text()?));
    known_by.filter(|name| !name.is_empty()).chain(marks).collect()
}

/// The first `*`, `**` or `※2` in a text.
fn footnote_mark(text: &str) -> Option<Text> {
    let text = fold(text);
    let from_mark = &text[text.find(FOOTNOTE_MARKS)?..];
    let rest = from_mark.trim_start_matches(FOOTNOTE_MARKS);
    let rest = rest.strip_prefix(|c: char| c.is_ascii_digit()).unwrap_or(rest);
    Some(from_mark[..from_mark.len() - rest.len()].into())
}

/// The `CV-1` of `CV-1 has a new motor`, which may also be written `CV 1`.
fn tags_in(text: &str) -> Vec<Text> {
    let text = fold(text);
    let words: Vec<&str> = text
        .split(|c: char| !c.is_ascii_alphanumeric() && !['-', '_'].contains(&c))
        .filter(|word| !word.is_empty())
        .collect();
    let is_capitals = |word: &str| word.bytes().all(|byte| byte.is_ascii_uppercase());
    let pairs = words.windows(2).filter(|pair| is_capitals(pair[0])).map(|pair| pair.join(" "));
    let candidates = words.iter().map(|word| word.to_string()).chain(pairs);
    candidates.filter(|word| is_tag(&Raw::of_cell_text(word))).map(|tag| squash(&tag)).collect()
}

/// Each run of a few words that could be a drive's name, as the `laundry fan` of a sentence could.
fn machines_in(text: &str) -> Vec<Text> {
    const MOST_WORDS: usize = 4;
    let Phrase { text, tokens, .. } = Phrase::of(text);
    let runs = (2..=MOST_WORDS).flat_map(|length| tokens.windows(length));
    runs.filter(|run| run.iter().any(|it| it.is(Concept::MACHINES)))
        .map(|run| squash(&text[run[0].range.start..run[run.len() - 1].range.end]))
        .collect()
}

impl SideTable {
    /// What a table with no drives says of them. `title` is the words over the table.
    pub(super) fn of_table(table: &Table, body: &[Row], title: &Phrase, catalog: &Catalog) -> Self {
        let (mark, titled) = (decimal_mark(&table.numeric(), body, false), tags_in(&title.text));
        let headings: Vec<Phrase> =
            table.columns.iter().map(|it| Phrase::of(&it.heading)).collect();
        let of_row = |row: &Row| {
            let aside = |(column, heading): (&Column, &Phrase)| {
                let cell = row.get(column.index).filter(|cell| !cell.raw.is_unknown())?;
                let mut claims = claims::of_cell(column, heading, title.concepts, &cell.raw);
                // A log of changes names what was changed in a cell, and has its figure under `Now`.
                if heading
                    .is_only(Concept::Filler | Concept::Value | Concept::Recent | Concept::Actual)
                {
                    claims.extend(labelled(row, cell).into_iter().flat_map(|aside| aside.claims));
                }
                let entries = entries(column, title.concepts, cell, mark, catalog);
                let cell = Meta::new(column.heading.clone(), cell.raw.clone(), cell.place());
                (claims.len() + entries.len() > 0).then_some(Aside { cell, claims, entries })
            };
            let asides: Vec<Aside> =
                table.columns.iter().zip(&headings).filter_map(aside).collect();
            let names = [names_in(table, row), titled.clone()].concat();
            let sentences = asides.iter().filter_map(|it| it.cell.raw.text());
            let machines = sentences.flat_map(machines_in).collect();
            SideRow { names, machines, asides, ..SideRow::default() }
        };
        let mut rows: Vec<SideRow> =
            body.par_iter().filter(|row| row.cells.len() > 1).map(of_row).collect();
        // A table may have a column for each machine.
        for column in table.columns.iter().filter(|it| is_tag(&Raw::of_cell_text(&it.heading))) {
            let asides = body.iter().filter_map(|row| labelled(row, row.get(column.index)?));
            let names = vec![squash(&column.heading)];
            rows.push(SideRow { names, asides: asides.collect(), ..SideRow::default() });
        }
        Self { sheet: table.sheet.clone(), rows, fault: None }
    }

    /// A stores list's sizes and counts are not those of the machines that use its parts.
    pub(super) fn keep_only_missing_figures(&mut self) {
        for aside in self.rows.iter_mut().flat_map(|row| &mut row.asides) {
            aside.entries.clear();
            aside.claims.retain(|claim| matches!(claim, Claim::Missing(_)));
        }
    }

    /// Each row is taken as one sentence. A labelled one that names no machine is about the last that was named.
    pub(super) fn of_lines<'r>(sheet: Option<&Text>, lines: impl Iterator<Item = &'r Row>) -> Self {
        let mut named = sheet.map(|sheet| tags_in(sheet)).unwrap_or_default();
        let mut atop: FxHashMap<u32, Text> = FxHashMap::default();
        let mut rows = Vec::new();
        for row in lines {
            let text = row.own().map(|cell| cell.raw.shown()).collect::<Vec<Text>>().join(" ");
            let mut names = tags_in(&text);
            // The `IE3` or the `min-1` of a line with a figure is no other machine's tag.
            let is_labelled = row.cells.len() > 1 || text.contains([':', '：']);
            let opens = !is_labelled
                || starts_with_a_tag(row)
                || (row.cells.len() == 1 && claims::of_line(&Phrase::of(&text)).is_empty());
            if opens && !names.is_empty() {
                named = names.clone();
            } else if is_labelled {
                names.extend_from_slice(&named);
            }
            for cell in &row.cells {
                if is_tag(&cell.raw) {
                    atop.insert(cell.column, squash(&cell.raw.shown()));
                } else if let Some(aside) = labelled(row, cell) {
                    let names = atop
                        .get(&cell.column)
                        .map_or_else(|| names.clone(), |tag| vec![tag.clone()]);
                    rows.push(SideRow { names, asides: vec![aside], ..SideRow::default() });
                }
            }
            names.extend(footnote_mark(&text).filter(|_| text.starts_with(FOOTNOTE_MARKS)));
            rows.extend(SideRow::of_sentence(NOTE_NAME, &text, row.cells[0].place(), names));
        }
        Self { sheet: sheet.cloned(), rows, fault: None }
    }

    /// A comment is about the drive whose cell it is on, and any that it names. On a blank cell, it is about its row.
    pub(super) fn of_comments(grid: &Grid) -> Self {
        let of_line = |line: &Cell| {
            let text = line.raw.shown();
            let mut names = tags_in(&text);
            if let Ok(at) = grid.rows.binary_search_by_key(&line.row, |row| row.index)
                && grid.rows[at].get(line.column).is_none()
            {
                let tag = grid.rows[at].cells.iter().find(|cell| is_tag(&cell.raw));
                names.extend(tag.map(|tag| squash(&tag.raw.shown())));
            }
            let row = SideRow::of_sentence(COMMENT_NAME, &text, line.place(), names)?;
            Some(SideRow { cell: Some(line.place()), ..row })
        };
        let rows = grid.comments.iter().filter_map(of_line).collect();
        Self { sheet: grid.sheet.clone(), rows, fault: None }
    }
}

/// Whether it is like `K-7 | …` or `Tag | K-7`.
pub(super) fn starts_with_a_tag(row: &Row) -> bool {
    let [first, second, ..] = &row.cells[..] else { return false };
    is_tag(&first.raw)
        || (is_tag(&second.raw)
            && Phrase::in_cell(&first.raw).has(Concept::Tag | Concept::Equipment))
}

impl SideRow {
    pub(super) fn about_cell(place: Place, aside: Aside) -> Self {
        Self { cell: Some(place), asides: vec![aside], ..Self::default() }
    }

    /// Everything in it that could name a drive.
    pub fn references(&self) -> impl Iterator<Item = &Text> {
        self.names.iter().chain(&self.machines)
    }

    fn of_sentence(name: &str, text: &str, place: Place, names: Vec<Text>) -> Option<Self> {
        let claims = claims::of_line(&Phrase::of(text));
        let is_general = claims.iter().any(|claim| match claim {
            Claim::Missing(MissingFigure::BeltsLeft) => true,
            Claim::Missing(MissingFigure::Gearbox | MissingFigure::TopSpeed) => {
                text.contains(char::is_numeric)
            }
            Claim::Missing(MissingFigure::Digits | MissingFigure::OneMotor) | Claim::Figure(..) => {
                false
            }
        });
        let cell = Meta::new(name.into(), Raw::Text(cut_for_copying(text)), place);
        let aside =
            Some(Aside { cell, claims, entries: Vec::new() }).filter(|it| !it.claims.is_empty())?;
        Some(Self {
            names,
            machines: machines_in(text),
            cell: None,
            is_general,
            asides: vec![aside],
        })
    }
}

/// A bare number, with the last words before it, and their unit, for its label.
fn labelled(row: &Row, cell: &Cell) -> Option<Aside> {
    const FURTHEST: usize = 50;
    bare_number(&cell.raw)?;
    let before = &row.cells[..row.cells.partition_point(|it| it.column < cell.column)];
    let is_words = |it: &Cell| bare_number(&it.raw).is_none();
    let last = before
        .iter()
        .rev()
        .take(FURTHEST)
        .position(is_words)
        .map(|back| before.len() - 1 - back)?;
    let mut label: Text = before[last].raw.text()?.into();
    if last > 0 && is_unit(&Phrase::of(&label)) {
        label = format!("{} {label}", before[last - 1].raw.shown()).into();
    }
    let words = Phrase::of(&label);
    // The number after `Motor 4 kW` is its price or its count.
    if figures(&words).iter().any(|it| it.unit.is_some()) {
        return None;
    }
    let claims = claims::of_labelled(&words, &cell.raw);
    let cell = Meta::new(
        NOTE_NAME.into(),
        Raw::Text(cut_for_copying(&format!("{label} {}", cell.raw.shown()))),
        cell.place(),
    );
    (!claims.is_empty()).then_some(Aside { cell, claims, entries: Vec::new() })
}

/// A row's id, and any tag in its other cells. A row's own number is not a machine's.
fn names_in(table: &Table, row: &Row) -> Vec<Text> {
    let is_a_name = |column: &&Column| !column.concepts.contains(Concept::Serial);
    let columns = table.holding(0, |key| matches!(key.field, Field::Id | Field::Name));
    let stated = columns.filter(is_a_name).filter_map(|column| row.stated(column.index));
    let mut names: Vec<Text> = stated.map(|raw| squash(&raw.shown())).collect();
    for text in row.cells.iter().filter_map(|cell| cell.raw.text()) {
        names.extend(tags_in(text).into_iter().chain([squash(text)]));
    }
    names.retain(|name| !name.is_empty());
    names
}

/// What a drive may take from the cell. A bare `kW` could be a heater's, and a bare size could be in inches.
fn entries(
    column: &Column,
    title: Concepts,
    cell: &Cell,
    mark: DecimalMark,
    catalog: &Catalog,
) -> Vec<Entry> {
    let Meaning::Field(key, unit) = column.meaning else { return Vec::new() };
    let is_wanted =
        bears_on_the_verdict(key) || matches!(key.field, Field::Part | Field::Frequency);
    let names_its_part = !(column.concepts | title).is_disjoint(claims::PARTS_OF_A_DRIVE);
    if !is_wanted || !names_its_part || !values::fits(key, &cell.raw, catalog) {
        return Vec::new();
    }
    let mut record = Record::new(cell.place());
    record.entries.push(Entry { unit, ..Entry::new(key, cell.raw.clone(), cell.place()) });
    unpack(&mut record, catalog);
    let is_certain = |entry: &Entry| {
        let has_unit = entry.unit.is_some() || !entry.raw.shown().ends_with(char::is_numeric);
        let dimension = entry.key.field.kind().dimension();
        // The drive's own table may use the other decimal mark.
        let value = |mark: DecimalMark| entry.value(mark, &DefaultUnits::default());
        (has_unit || !matches!(dimension, Some(Dimension::Length | Dimension::Power)))
            && value(mark).is_some()
            && value(DecimalMark::Point) == value(DecimalMark::Comma)
    };
    if record.entries.iter().all(is_certain) { record.entries } else { Vec::new() }
}
