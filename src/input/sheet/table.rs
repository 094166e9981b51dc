//! A table's columns, each with what it was found to hold.

use super::label::Label;
use super::listing::Shape;
use super::preview::Preview;
use crate::input::vocabulary::{Concept, Concepts};
use crate::spec::{Field, FieldKind, Key, Role};
use crate::text::{Place, Text};
use crate::units::Unit;
use crate::words::Message;
use crate::words::input::{columns as words, grounds};

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Field(Key, Option<Unit>),
    /// Bare numbers whose unit cannot be told.
    UnitInDoubt(Key),
    /// Each row's unit for the column before it.
    Units,
    /// The user's own, as the configuration or a `meta.` heading says.
    Meta,
    /// It is plainly of something else, or only repeats another column.
    Unrelated,
    /// It is not understood, and has no figure that could bear on a drive.
    Unknown,
    /// It is not understood, and may bear on its drives, so they cannot pass.
    InDoubt {
        key: Option<Key>,
        help: Message,
    },
}

impl Meaning {
    pub fn key(&self) -> Option<Key> {
        match self {
            Self::Field(key, _) | Self::UnitInDoubt(key) => Some(*key),
            Self::Units | Self::Meta | Self::Unrelated | Self::Unknown | Self::InDoubt { .. } => {
                None
            }
        }
    }

    /// The question about a column that may be this field.
    pub(super) fn in_doubt(key: Option<Key>, label: &Label) -> Self {
        // A JSON string is valid YAML, whatever the heading holds.
        let entry = |key: Key| format!("{}: {key}", serde_json::Value::from(label.text.as_str()));
        let [driver, driven] = Role::BOTH.map(|role| Field::Speed.of(role));
        let help = match key {
            None => words::or_configure(words::say_what_it_is()),
            Some(_) if label.text.is_empty() => words::or_configure(words::say_what_it_is()),
            Some(key) if key.field == Field::Speed && label.side.is_none() => {
                words::or_configure(words::say_which_speed(driver, driven))
            }
            Some(key) if key.is_pulley_size() && label.side.is_none() => {
                words::or_configure(words::say_which_pulley())
            }
            Some(key) => words::or_add_entry(
                match key.field {
                    Field::Count => words::say_what_is_counted(key),
                    Field::Power => words::say_which_power(),
                    Field::GearboxRatio | Field::GearboxSpeed => {
                        words::say_where_the_gearbox_is(key)
                    }
                    Field::Alignment | Field::Angular => words::say_which_angle(),
                    _ => words::rename(key),
                },
                entry(key),
            ),
        };
        Self::InDoubt { key, help }
    }
}

/// What a column's reading rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grounds {
    Configuration,
    Heading,
    Neighbours,
    Values,
    /// It is not read, as it does not say which of a row's drives it is of.
    WhichDrive,
    /// It is not read, as it is about something else.
    OtherSubject,
    /// It is not read, as another column has a better claim.
    Outranked,
    /// It is not read, as its heading marks it as not understood.
    Marked,
}

/// A column's place among those for the same field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ColumnRank {
    Alone,
    /// In each row, the value of the lowest rank is read. Two of one rank must not disagree.
    Ranked(usize),
}

#[derive(Clone)]
pub struct Column {
    /// In a table, its column of the sheet.
    pub index: u32,
    pub place: Place,
    pub heading: Text,
    pub(super) concepts: Concepts,
    pub meaning: Meaning,
    pub(super) grounds: Grounds,
    pub(super) has_figures: bool,
    /// Its unit is the only one in which its numbers fit their belts.
    pub is_unit_by_size: bool,
    pub standing: ColumnRank,
    /// Which of its row's drives it is of. None where it is of them all.
    pub drive: Option<usize>,
    /// A few of its values, if the reader was asked for previews.
    pub preview: Option<Box<Preview>>,
}

impl Column {
    /// Why it was read as it was, or was not read.
    pub fn why(&self) -> Message {
        match (&self.meaning, self.grounds) {
            (Meaning::Unknown, Grounds::Heading) => grounds::names_no_field(),
            (Meaning::InDoubt { .. }, own) if own != Grounds::WhichDrive => grounds::unsettled(),
            (_, Grounds::Configuration) => grounds::configuration(),
            (_, Grounds::Heading | Grounds::Marked) => grounds::heading(),
            (_, Grounds::Neighbours) => grounds::neighbours(),
            (_, Grounds::Values) => grounds::values(),
            (_, Grounds::WhichDrive) => grounds::which_drive(),
            (_, Grounds::OtherSubject) => grounds::other_subject(),
            (_, Grounds::Outranked) => grounds::outranked(),
        }
    }

    pub(super) fn is_in_unit(&self, symbol: &str) -> bool {
        matches!(self.meaning, Meaning::Field(_, Some(unit)) if unit.symbol() == symbol)
    }

    pub fn is_of_drive(&self, drive: usize) -> bool {
        self.drive.is_none_or(|own| own == drive)
    }
}

#[derive(Clone)]
pub struct Table {
    pub sheet: Option<Text>,
    pub shape: Shape,
    pub columns: Vec<Column>,
    /// The name of each drive that a row holds.
    pub drives: Vec<Text>,
}

impl Table {
    pub fn column(&self, index: u32) -> Option<&Column> {
        self.columns
            .binary_search_by_key(&index, |column| column.index)
            .ok()
            .map(|at| &self.columns[at])
    }

    /// The index of the column that a heading or a value is in.
    pub fn index_at(&self, place: Place) -> Option<u32> {
        match (&self.shape, place) {
            (Shape::Rows { .. }, Place::Cell { column, .. }) => Some(column),
            (Shape::Gathered(columns), _) => columns.get(&place).copied(),
            (_, Place::Span { .. }) => None,
        }
    }

    /// The columns of one drive that hold such fields.
    pub(super) fn holding(
        &self,
        drive: usize,
        is_wanted: impl Fn(Key) -> bool,
    ) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(move |column| {
            column.is_of_drive(drive) && column.meaning.key().is_some_and(&is_wanted)
        })
    }

    /// The one kind of machine that the driven side's headings speak of, as `Fan sheave` does.
    pub(super) fn machine(&self, drive: usize) -> Option<&'static str> {
        let columns = self.holding(drive, |key| key.parent() == Some("driven"));
        let machines: Concepts = columns.map(|column| column.concepts & Concept::MACHINES).sum();
        let names = [
            (Concept::Fan, "fan"),
            (Concept::Blower, "blower"),
            (Concept::Pump, "pump"),
            (Concept::Compressor, "compressor"),
        ];
        names.into_iter().find(|(kind, _)| machines == *kind).map(|(_, name)| name)
    }

    /// Whether the next column gives each row's unit for this one.
    pub(super) fn has_unit_column(&self, column: &Column) -> bool {
        self.column(column.index + 1).is_some_and(|next| next.meaning == Meaning::Units)
    }

    pub fn names_the_belt(&self) -> bool {
        self.columns.iter().filter_map(|column| column.meaning.key()).any(Key::names_the_belt)
    }

    /// Whether it has the same headings, and reads them in the same way.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        let same = |(one, other): (&Column, &Column)| {
            (one.index, &one.heading, &one.meaning) == (other.index, &other.heading, &other.meaning)
        };
        self.sheet == other.sheet
            && self.columns.len() == other.columns.len()
            && self.columns.iter().zip(&other.columns).all(same)
    }

    /// The indexes of the columns that hold measurements.
    pub(super) fn numeric(&self) -> Vec<u32> {
        let is_numeric = |column: &&Column| {
            column
                .meaning
                .key()
                .is_some_and(|key| matches!(key.field.kind(), FieldKind::Quantity(_)))
        };
        self.columns.iter().filter(is_numeric).map(|column| column.index).collect()
    }
}
