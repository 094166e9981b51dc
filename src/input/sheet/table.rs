//! A table's columns, each with what it was found to hold.

use super::keys::is_of_belt;
use super::label::Grounds;
use super::preview::Preview;
use super::vocabulary::machines_in;
use crate::spec::{Key, Kind};
use crate::text::{Place, Text};
use crate::units::Unit;
use crate::words::Message;
use crate::words::input::grounds;

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Field(Key, Option<Unit>),
    /// Bare numbers whose unit cannot be told.
    UnitInDoubt(Key),
    /// Each row's unit for the column before it.
    Units,
    /// The user's own, as the configuration or a `meta.` heading says.
    Meta,
    Unknown,
    /// Kept in `meta`, though it may be meant as a field.
    NearMiss {
        key: Key,
        help: Message,
    },
}

impl Meaning {
    pub fn key(&self) -> Option<Key> {
        match self {
            Self::Field(key, _) | Self::UnitInDoubt(key) => Some(*key),
            Self::Units | Self::Meta | Self::Unknown | Self::NearMiss { .. } => None,
        }
    }
}

/// A column's place among those for the same field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Alone,
    /// In each row, the value of the lowest rank is read. Two of one rank must not disagree.
    Ranked(usize),
}

#[derive(Clone)]
pub struct Column {
    /// A row's index in a data sheet, and a count from zero in a form.
    pub index: u32,
    pub place: Place,
    pub heading: Text,
    pub meaning: Meaning,
    pub(super) grounds: Grounds,
    /// Its unit is the only one in which its numbers fit their belts.
    pub is_unit_by_size: bool,
    pub standing: Standing,
    /// Which of its row's drives it is of. None where it is of them all.
    pub drive: Option<usize>,
    /// Only where the reader was asked for previews.
    pub preview: Option<Box<Preview>>,
}

impl Column {
    /// Why it was read as it was, or was not read.
    pub fn why(&self) -> Message {
        match (&self.meaning, self.grounds) {
            (Meaning::Unknown, Grounds::Heading) => grounds::names_no_field(),
            (Meaning::Unknown, Grounds::Values) => grounds::values_disagree(),
            (Meaning::NearMiss { .. }, own) if own != Grounds::WhichDrive => grounds::unsettled(),
            (_, Grounds::Configuration) => grounds::configuration(),
            (_, Grounds::Heading) => grounds::heading(),
            (_, Grounds::ExtraWords) => grounds::extra_words(),
            (_, Grounds::Group) => grounds::group(),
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

#[derive(Clone, PartialEq)]
pub enum Shape {
    /// A drive in each row. In a CSV file, the headings have so many fields.
    Rows { width: u32 },
    /// A data sheet, with a drive in each column.
    Columns,
    /// One drive, with the place of each of its values.
    Form(Vec<Place>),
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
            (Shape::Columns, Place::Cell { row, .. }) => Some(row),
            (Shape::Form(values), _) => {
                let is_there = |column: &&Column| {
                    values.get(column.index as usize) == Some(&place) || column.place == place
                };
                self.columns.iter().find(is_there).map(|column| column.index)
            }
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
        let mut machines = columns.flat_map(|column| machines_in(&column.heading));
        let first = machines.next()?;
        machines.all(|other| other == first).then_some(first)
    }

    /// Whether the next column gives each row's unit for this one.
    pub(super) fn has_unit_column(&self, column: &Column) -> bool {
        self.column(column.index + 1).is_some_and(|next| next.meaning == Meaning::Units)
    }

    pub fn names_the_belt(&self) -> bool {
        self.columns.iter().filter_map(|column| column.meaning.key()).any(is_of_belt)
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
            column.meaning.key().is_some_and(|key| matches!(key.field.kind(), Kind::Quantity(_)))
        };
        self.columns.iter().filter(is_numeric).map(|column| column.index).collect()
    }
}
