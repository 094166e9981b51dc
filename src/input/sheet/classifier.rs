//! Says why a row is not a drive. When in doubt it is one, and is reported as lacking its belt.

use super::grid::{Cell, Grid, Row};
use super::layout::is_tag;
use super::listing::Shape;
use super::numbers::bare_number;
use super::table::Table;
use crate::catalog::Catalog;
use crate::input::values::{self, is_designation};
use crate::input::vocabulary::{Concept, Concepts, Phrase};
use crate::spec::{Field, Key, Raw, Unreadable};
use crate::text::{excerpt, squash};
use crate::words::Message;
use crate::words::input::skipped;

#[derive(Clone, Copy, PartialEq)]
pub enum SkipReason {
    Empty,
    Total,
    NoBelt,
    Title,
    Note,
    Outside,
    Units,
    Continuation,
    Superseded,
}

impl SkipReason {
    /// The reason in words. `known_by` is some text from the row, by which its owner will know it.
    pub fn for_row(self, known_by: &str) -> Message {
        let text = excerpt(known_by);
        match self {
            Self::Empty => skipped::empty_row(text),
            Self::Total => skipped::total(text),
            Self::NoBelt => skipped::no_belt(text),
            Self::Title => skipped::title(text),
            Self::Note => skipped::note(text),
            Self::Outside => skipped::outside(text),
            Self::Units => skipped::units(text),
            Self::Continuation => skipped::continuation(text),
            Self::Superseded => skipped::superseded(text),
        }
    }
}

pub struct RowClassifier<'a> {
    grid: &'a Grid,
    table: &'a Table,
    catalog: &'a Catalog,
    /// It lists all of a site's equipment, and not only its belt drives.
    is_asset_list: bool,
    /// The first words of some ids, where they have several.
    id_words: Vec<String>,
    /// The last row, unless the headings of another table come next.
    last_row: Option<u32>,
    /// A last row that adds up the powers, whatever it calls itself.
    sum_row: Option<u32>,
}

fn words(raw: &Raw) -> Phrase {
    Phrase::in_cell(raw)
}

fn says_none(raw: &Raw) -> bool {
    words(raw).tokens.first().is_some_and(|first| first.is(Concept::Nothing))
        || squash(&raw.shown()) == "no"
}

fn is_not_applicable(raw: &Raw) -> bool {
    squash(&raw.shown()) == "na"
}

/// `* Estimated`, `Note: …` or `Checked by`.
fn is_marked_as_a_note(words: &Phrase) -> bool {
    words.text.starts_with(['*', '#'])
        || words.tokens.first().is_some_and(|first| first.is(Concept::Note))
}

/// Whether any cell speaks of a belt, as a `Drive` of "Belt" or a note of "belt missing" does.
fn speaks_of_a_belt(row: &Row) -> bool {
    let mut cells = row.cells.iter().map(|cell| words(&cell.raw));
    cells.any(|words| words.has(Concept::Belt) && !words.has(Concept::Nothing | Concept::NotFitted))
}

fn first_word(raw: &Raw) -> Option<String> {
    Some(raw.text()?.split_once(' ')?.0.to_lowercase())
}

/// Whether it is something that only a belt drive has.
fn is_of_a_drive(key: Key) -> bool {
    key.is_pulley_size() || key.field == Field::CenterDistance || key.parent() == Some("belt")
}

/// Whether the table has as many columns of the site's own as it has of belts and pulleys.
fn is_mostly_of_other_things(table: &Table) -> bool {
    let keys = || table.columns.iter().map(|column| column.meaning.key());
    let own_columns = keys().filter(Option::is_none).count();
    let drive_columns = keys().flatten().filter(|key| is_of_a_drive(*key)).count();
    own_columns >= 2 && own_columns >= drive_columns
}

fn sum_row(table: &Table, body: &[Row]) -> Option<u32> {
    let column = table.holding(0, |key| key.field == Field::Power).next()?.index;
    let last = body.iter().rposition(|row| row.stated(column).is_some()).filter(|last| {
        *last > 1 && body[*last].cells.len() < 4 && !is_tag(&body[*last].cells[0].raw)
    })?;
    let powers = body[..last].iter().filter_map(|row| bare_number(row.stated(column)?));
    let is_sum = match body[last].stated(column)? {
        Raw::Unreadable(Unreadable::Uncalculated) => true,
        raw => (bare_number(raw)? - powers.sum::<f64>()).abs() < 0.1,
    };
    is_sum.then_some(body[last].index)
}

impl<'a> RowClassifier<'a> {
    pub fn new(
        grid: &'a Grid,
        table: &'a Table,
        body: &[Row],
        is_followed: bool,
        catalog: &'a Catalog,
    ) -> Self {
        let whole_rows = || body.iter().filter(|row| row.cells.len() > 1).take(200);
        let ids = table
            .holding(0, |key| key.field == Field::Id)
            .flat_map(|column| whole_rows().filter_map(|row| row.stated(column.index)));
        let mut classifier = Self {
            grid,
            table,
            catalog,
            is_asset_list: false,
            id_words: ids.filter_map(first_word).collect(),
            sum_row: sum_row(table, body),
            last_row: if is_followed { None } else { body.last().map(|row| row.index) },
        };
        let lists_other_equipment = || {
            let mut rows = body.iter().take(5000);
            rows.any(|row| classifier.lacks_any_drive(row, 0) && names_beltless_equipment(row))
        };
        classifier.is_asset_list = is_mostly_of_other_things(table) || lists_other_equipment();
        classifier
    }

    fn cells<'r>(
        &self,
        row: &'r Row,
        drive: usize,
        is_wanted: fn(Key) -> bool,
    ) -> impl Iterator<Item = &'r Raw> {
        self.table.holding(drive, is_wanted).filter_map(|column| Some(&row.get(column.index)?.raw))
    }

    /// Whether the row says nothing of a belt or a pulley, except that there is none. `TBD` says that there is one.
    fn lacks_any_drive(&self, row: &Row, drive: usize) -> bool {
        let is_denied = |raw: &Raw| {
            let is_dashed = || raw.is_unknown() && !raw.is_in_doubt();
            is_dashed()
                || bare_number(raw) == Some(0.0)
                || (!raw.shown().contains(char::is_numeric) && says_none(raw))
        };
        self.cells(row, drive, is_of_a_drive).all(is_denied)
    }

    fn has_no_belt(&self, row: &Row, drive: usize) -> bool {
        let says = |is_wanted: fn(Key) -> bool, is_so: fn(&Raw) -> bool| {
            self.cells(row, drive, is_wanted).any(is_so)
        };
        // `N/A` for the belt alone may mean "not available". For the pulleys too, it says that there are none.
        self.lacks_any_drive(row, drive)
            && ((self.is_asset_list && !speaks_of_a_belt(row))
                || says(Key::names_the_belt, says_none)
                || (says(Key::names_the_belt, is_not_applicable)
                    && says(Key::is_pulley_size, |raw| is_not_applicable(raw) || says_none(raw))))
    }

    fn key_of(&self, cell: &Cell) -> Option<Key> {
        self.table.column(cell.column)?.meaning.key()
    }

    /// Why the whole row holds no drive.
    pub fn of_row(&self, row: &Row) -> Option<SkipReason> {
        let Some(first) = row.own().find(|cell| !cell.raw.is_unknown()) else {
            return Some(SkipReason::Empty);
        };
        if matches!(self.table.shape, Shape::Gathered(_)) {
            return None;
        }
        let is_a_belt = |cell: &&Cell| {
            self.key_of(cell).is_some_and(Key::names_the_belt) && !cell.raw.is_unknown()
        };
        let belt = row.cells.iter().find(is_a_belt);
        let is_alone = row.own().nth(1).is_none();
        if belt.is_some() && row.own().all(|cell| self.key_of(cell).is_none()) {
            return Some(SkipReason::Continuation);
        }
        // A tender numbers its columns under their headings.
        let is_its_number = |(number, cell): (u32, &Cell)| {
            cell.raw.shown().trim_matches(['(', ')', '-']) == number.to_string()
        };
        if row.cells.len() > 3 && (1..).zip(&row.cells).all(is_its_number) {
            return Some(SkipReason::Note);
        }
        let has_digits = |cell: &Cell| {
            cell.raw.text().is_some_and(|text| {
                text.contains(|c: char| c.is_ascii_digit())
                    && text.contains(|c: char| c.is_ascii_alphabetic())
            })
        };
        if belt.is_some_and(has_digits) && !is_alone {
            return None;
        }
        let opening = words(&first.raw);
        // "Tested by" may have a name in the column of belts, and "Total" their number.
        if opening.tokens.iter().take(3).any(|it| it.is(Concept::Total))
            && !is_tag(&first.raw)
            && !opening.has_unknown_words()
            || opening.tokens.first().is_some_and(|it| it.is(Concept::Total)) && belt.is_none()
        {
            return Some(SkipReason::Total);
        }
        if belt.is_none() && self.sum_row == Some(row.index) {
            return Some(SkipReason::Total);
        }
        if is_alone {
            return self.of_lone_cell(row, first, &opening, belt.is_some());
        }
        if belt.is_none() && row.own().all(|cell| self.table.column(cell.column).is_none()) {
            return Some(SkipReason::Outside);
        }
        // The last line may be for signatures, whose titles stand under any heading.
        let is_under_figures = |cell: &Cell| {
            self.key_of(cell).is_some_and(|key| key.field.kind().dimension().is_some())
        };
        if self.last_row == Some(row.index)
            && row.own().all(|cell| {
                !cell.raw.has_digits()
                    && !cell.raw.is_unknown()
                    && !words(&cell.raw).has(Concept::Direct | Concept::NotKnown)
            })
            && row.own().any(is_under_figures)
            && 2 * row.cells.len() < self.table.columns.len()
        {
            return Some(SkipReason::Note);
        }
        // The tax under a quotation's prices says nothing of any machine.
        let is_far_right =
            self.table.columns.get(2).is_some_and(|third| first.column > third.index);
        if belt.is_none()
            && is_far_right
            && row.cells.iter().all(|cell| self.key_of(cell).is_none())
        {
            return Some(SkipReason::Note);
        }
        // The foot of a printed page has a word at each side.
        if let [left, right] = &row.cells[..]
            && belt.is_none()
            && right.column > left.column + 3
            && !is_tag(&left.raw)
            && self.key_of(right).is_none_or(|key| {
                right.raw.text().is_some() && !values::fits(key, &right.raw, self.catalog)
            })
            && self.last_row == Some(row.index)
        {
            return Some(SkipReason::Note);
        }
        let has_figures = row.own().any(|cell| bare_number(&cell.raw).is_some());
        let is_signed = opening.tokens.first().is_some_and(|it| it.is(Concept::Note));
        let is_labelled =
            belt.is_none() && (is_marked_as_a_note(&opening) || opening.text.contains(':'));
        (is_signed || is_labelled && !has_figures).then_some(SkipReason::Note)
    }

    /// Why a row with one cell of its own holds no drive.
    fn of_lone_cell(
        &self,
        row: &Row,
        cell: &Cell,
        words: &Phrase,
        has_belt: bool,
    ) -> Option<SkipReason> {
        let is_prose = words.text.split_whitespace().count() > 4 || words.text.ends_with('。');
        // A row with another delimiter is still a drive, though it cannot be read.
        if (has_belt && is_designation(&cell.raw, self.catalog))
            || self.is_an_undivided_row(&words.text)
        {
            None
        } else if is_marked_as_a_note(words) || is_prose {
            Some(SkipReason::Note)
        } else if has_belt {
            let is_a_title = self.grid.reach(cell) > cell.column + 1
                || words.has(Concept::Address | Concept::Site);
            is_a_title.then_some(SkipReason::Title)
        } else if self.is_a_tag(cell, words) {
            None
        } else if self.can_head_rows(row, cell) {
            Some(SkipReason::Title)
        } else if self.table.column(cell.column).is_none() {
            Some(SkipReason::Outside)
        } else {
            Some(SkipReason::Note)
        }
    }

    fn is_an_undivided_row(&self, text: &str) -> bool {
        let mut values = text.split(['\t', ';', '|']).skip(1).take(50);
        values.any(|value| is_designation(&Raw::of_cell_text(value), self.catalog))
    }

    /// Whether the row has no belt where one belongs.
    pub fn starts_no_drive(&self, row: &Row) -> bool {
        !self.cells(row, 0, Key::names_the_belt).any(|raw| is_designation(raw, self.catalog))
    }

    /// Why one of the row's drives is not there.
    pub fn of_drive(&self, row: &Row, drive: usize) -> Option<SkipReason> {
        self.has_no_belt(row, drive).then_some(SkipReason::NoBelt)
    }

    /// `P-2` alone in the column of ids is a drive that has not been filled in, but `Building 2` is a title.
    fn is_a_tag(&self, cell: &Cell, words: &Phrase) -> bool {
        let text = cell.raw.shown();
        let is_an_area = words.has(Concept::Address | Concept::Site);
        let is_like_the_ids = match first_word(&cell.raw) {
            Some(word) if self.id_words.contains(&word) => true,
            Some(word) => (word.len() <= 3 || words.has(Concept::PARTS)) && !is_an_area,
            None => !is_an_area,
        };
        self.key_of(cell).is_some_and(|key| key.field == Field::Id)
            && self.grid.reach(cell) == cell.column
            && text.split_whitespace().count() <= 2
            && text.contains(char::is_numeric)
            && is_like_the_ids
    }

    fn can_head_rows(&self, row: &Row, cell: &Cell) -> bool {
        let is_at_the_left =
            self.table.columns.get(1).is_none_or(|second| cell.column <= second.index);
        let is_a_value = self.key_of(cell).is_some_and(|key| key.field == Field::Notes);
        self.last_row != Some(row.index)
            && cell.raw.text().is_some_and(|text| text.contains(char::is_alphabetic))
            && (self.grid.reach(cell) > cell.column || (is_at_the_left && !is_a_value))
    }
}

fn names_beltless_equipment(row: &Row) -> bool {
    let concepts: Concepts = row.cells.iter().map(|cell| words(&cell.raw).concepts).sum();
    // A boiler's fan has a belt, though the boiler has none.
    row.cells.len() > 1
        && concepts.contains(Concept::Beltless)
        && concepts
            .is_disjoint(Concept::MACHINES | Concept::Motor | Concept::Belt | Concept::Address)
}
