//! Settles what each column of a table holds, with all its headings and values in view.

use super::contents::{by_contents, find_part_numbers, find_the_belt, holds_units, values};
use super::grid::{Grid, Row};
use super::header::{Header, Label, apply_subheadings, is_of_belt};
use super::headings::{Heading, near_miss, units_of};
use super::vocabulary::{Certainty, is_of_the_load, machines_in};
use crate::input::contents::{NoticeKind, Reader};
use crate::spec::{Field, Key, Kind, Role};
use crate::text::{Fault, Place, Text, excerpt, list};
use crate::units::Unit;

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Field(Key, Option<Unit>),
    /// Another column is for the same field.
    Contested(Key),
    /// Bare numbers that can only be inches.
    Inches(Key),
    /// Each row's unit for the column before it.
    Units,
    /// The user's own, as the configuration or a `meta.` heading says.
    Meta,
    Unknown,
    /// Kept in `meta`, though it may be meant as a field.
    NearMiss {
        key: Key,
        help: String,
    },
}

impl Meaning {
    pub fn key(&self) -> Option<Key> {
        match self {
            Self::Field(key, _) | Self::Contested(key) | Self::Inches(key) => Some(*key),
            _ => None,
        }
    }
}

pub struct Column {
    /// A row's index, in a data sheet.
    pub index: u32,
    pub place: Place,
    pub heading: Text,
    pub meaning: Meaning,
    pub reason: Reason,
}

/// What a column's reading rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    Heading,
    Neighbours,
    Values,
    /// Its numbers are possible only as inches.
    Sizes,
}

impl Reason {
    /// Nothing where the heading alone says it.
    pub fn words(self) -> Option<&'static str> {
        match self {
            Self::Heading => None,
            Self::Neighbours => Some("going by the columns beside it"),
            Self::Values => Some("going by its values"),
            Self::Sizes => Some("since its numbers are too small for these belts as millimetres"),
        }
    }
}

pub struct Table {
    pub sheet: Option<Text>,
    pub is_transposed: bool,
    pub columns: Vec<Column>,
    /// In a CSV file, the number of fields in the headings.
    pub width: u32,
}

/// What the other columns make of a heading such as "RPM" or "Fan diameter".
fn is_borne_out(labels: &[Label], position: usize, key: Key) -> bool {
    let firm = |label: &Label| match label.heading {
        Heading::Field { key, certainty: Certainty::Firm, .. } => Some(key),
        _ => None,
    };
    let has = |wanted: Key| labels.iter().any(|label| firm(label) == Some(wanted));
    let follows_power = position.checked_sub(1).is_some_and(|before| {
        firm(&labels[before]) == Some(Field::Power.into()) && !is_of_the_load(&labels[before].text)
    });
    let is_bare = !["small", "large", "小", "大"]
        .iter()
        .any(|word| labels[position].text.to_lowercase().contains(word));
    let is_sized = [Field::Diameter, Field::PitchDiameter, Field::OutsideDiameter]
        .into_iter()
        .any(|field| has(field.of(Role::Driven)));
    match (key.field, key.role()) {
        _ if has(key) => false,
        (Field::Speed, _) => is_bare && (has(Field::Speed.of(Role::Driven)) || follows_power),
        (Field::Diameter | Field::OutsideDiameter, Role::Driven) => {
            has(key.field.of(Role::Driver)) && !is_sized
        }
        _ => false,
    }
}

fn meaning(labels: &[Label], position: usize) -> (Meaning, Reason) {
    let label = &labels[position];
    let map_it = "or say what it is under `columns:` in beltcheck.yaml";
    let rivals = |key: Key| {
        labels.iter().enumerate().filter(move |(other, _)| *other != position).filter_map(
            move |(other, label)| match label.heading {
                Heading::Field { key: its, certainty, .. } if its == key => {
                    Some((other, certainty))
                }
                _ => None,
            },
        )
    };
    let meaning = match label.heading {
        Heading::Meta(_) => Meaning::Meta,
        Heading::Unknown => near_miss(&label.text)
            .filter(|key| rivals(*key).next().is_none())
            .map_or(Meaning::Unknown, |key| Meaning::NearMiss {
                key,
                help: format!("if it is, head it `{key}`, {map_it}"),
            }),
        Heading::WrongUnit(key) => {
            Meaning::NearMiss { key, help: format!("its unit does not fit: {}", units_of(key)) }
        }
        Heading::Field { key, unit, certainty: Certainty::Doubtful } => {
            if is_borne_out(labels, position, key) && rivals(key).next().is_none() {
                return (Meaning::Field(key, unit), Reason::Neighbours);
            }
            let what = match key.parent() {
                Some("driver" | "driven") => {
                    "say whose it is: put `Motor pulley` or `Driven pulley` before it".into()
                }
                _ => format!("if it is, head it `{key}`"),
            };
            let is_needed = rivals(key).all(|(_, certainty)| certainty == Certainty::Doubtful)
                || key.role() == Role::Driver;
            if is_needed {
                Meaning::NearMiss { key, help: format!("{what}, {map_it}") }
            } else {
                Meaning::Unknown
            }
        }
        Heading::Field { key, unit, certainty } => {
            let gives_way = |(other, its): (usize, Certainty)| {
                its > certainty
                    || (certainty == Certainty::Weak && its == certainty && other < position)
            };
            // The load, where a register has it, comes before the motor's rating.
            let is_load = |position: usize| {
                key.field == Field::Power && is_of_the_load(&labels[position].text)
            };
            let rivals =
                |key: Key| rivals(key).filter(|(other, _)| !is_load(position) || is_load(*other));
            if rivals(key).any(|rival| gives_way(rival) || (is_load(rival.0) && !is_load(position)))
            {
                Meaning::Unknown
            } else if certainty == Certainty::Firm
                && rivals(key).any(|(_, its)| its == Certainty::Firm)
            {
                Meaning::Contested(key)
            } else {
                Meaning::Field(key, unit)
            }
        }
    };
    let is_by_values = label.is_read_by_values && meaning.key().is_some();
    (meaning, if is_by_values { Reason::Values } else { Reason::Heading })
}

impl Table {
    pub(super) fn new(grid: &Grid, mut header: Header, body: &[Row], reader: &Reader) -> Self {
        if grid.is_transposed {
            apply_subheadings(
                &mut header.labels,
                |label| values(body, label.column).next().is_some(),
                reader.columns,
            );
        }
        // A data sheet's title and notes stand among its labels, with no values beside them.
        header.labels.retain(|label| {
            !grid.is_transposed
                || values(body, label.column).next().is_some()
                || label.heading != Heading::Unknown
        });
        header.labels.iter_mut().for_each(|label| by_contents(label, body, reader.catalog));
        find_the_belt(&mut header.labels, body, reader.catalog);
        header.labels.iter_mut().for_each(|label| find_part_numbers(label, body, reader.catalog));
        let of_units: Vec<bool> = (0..header.labels.len())
            .map(|position| holds_units(&header.labels, position, body))
            .collect();
        header
            .labels
            .iter_mut()
            .zip(&of_units)
            .filter(|(_, is_so)| **is_so)
            .for_each(|(label, _)| label.heading = Heading::Unknown);
        let labels = &header.labels;
        let columns = labels.iter().enumerate().map(|(position, label)| {
            let (meaning, reason) = if of_units[position] {
                (Meaning::Units, Reason::Heading)
            } else {
                meaning(labels, position)
            };
            let heading = if let Heading::Meta(name) = &label.heading { name } else { &label.text };
            // Two of the user's own columns may share a heading; both are kept.
            let earlier =
                labels[..position].iter().filter(|other| other.text == label.text).count();
            let heading = if earlier > 0 && meaning.key().is_none() {
                format!("{heading} ({})", earlier + 1).into()
            } else {
                heading.clone()
            };
            Column { index: label.column, place: label.place, heading, meaning, reason }
        });
        Self {
            sheet: grid.sheet.clone(),
            is_transposed: grid.is_transposed,
            columns: columns.collect(),
            width: header.width,
        }
    }

    pub fn column(&self, index: u32) -> Option<&Column> {
        self.columns
            .binary_search_by_key(&index, |column| column.index)
            .ok()
            .map(|at| &self.columns[at])
    }

    /// The one kind of machine that the driven side's headings speak of, as `Fan sheave` does.
    pub(super) fn machine(&self) -> Option<&'static str> {
        let is_of_driven = |column: &&Column| {
            column.meaning.key().is_some_and(|key| key.parent() == Some("driven"))
        };
        let mut machines = self
            .columns
            .iter()
            .filter(is_of_driven)
            .flat_map(|column| machines_in(&column.heading));
        let first = machines.next()?;
        machines.all(|other| other == first).then_some(first)
    }

    pub(super) fn names_the_belt(&self) -> bool {
        self.columns.iter().filter_map(|column| column.meaning.key()).any(is_of_belt)
    }

    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        let same = |(one, other): (&Column, &Column)| {
            (one.index, &one.heading, &one.meaning) == (other.index, &other.heading, &other.meaning)
        };
        self.sheet == other.sheet
            && self.columns.len() == other.columns.len()
            && self.columns.iter().zip(&other.columns).all(same)
    }

    /// The columns that hold numbers, with their fields.
    pub(super) fn numeric(&self) -> impl Iterator<Item = (u32, Key)> {
        self.columns.iter().filter_map(|column| {
            Some((
                column.index,
                column.meaning.key().filter(|key| matches!(key.field.kind(), Kind::Quantity(_)))?,
            ))
        })
    }

    /// What to tell the user about the headings, once for the table.
    pub(super) fn notices(&self) -> Vec<(NoticeKind, Fault)> {
        let mut notices = Vec::new();
        for (position, column) in self.columns.iter().enumerate() {
            let heading = excerpt(&column.heading);
            let (kind, fault) = match &column.meaning {
                Meaning::NearMiss { key, help } => (
                    NoticeKind::NearMiss,
                    Fault::new(
                        format!("column `{heading}` was not read, though it may be `{key}`"),
                        help,
                    ),
                ),
                Meaning::Inches(_) => {
                    let message = format!(
                        "column `{heading}` has no unit, and its numbers are too small to be millimetres: are they inches?"
                    );
                    (
                        NoticeKind::Unreadable,
                        Fault::new(
                            message,
                            "add (in) or (mm) to the heading, or set `input_units` in beltcheck.yaml",
                        ),
                    )
                }
                Meaning::Contested(key) => {
                    let Some(first) = self.columns[..position]
                        .iter()
                        .find(|first| first.meaning == column.meaning)
                    else {
                        continue;
                    };
                    let message = format!(
                        "columns `{}` and `{heading}` are both `{key}`",
                        excerpt(&first.heading)
                    );
                    (
                        NoticeKind::Unreadable,
                        Fault::new(
                            message,
                            "rename one, or map it to `meta` under `columns:` in beltcheck.yaml",
                        )
                        .also_at(first.place),
                    )
                }
                // A pulley's part numbers under its own heading surprise nobody.
                Meaning::Field(key, _) if key.field == Field::Part => continue,
                Meaning::Field(key, _) if let Some(reason) = column.reason.words() => {
                    let unit = if column.reason == Reason::Sizes { " in inches" } else { "" };
                    let message = format!("column `{heading}` was read as `{key}`{unit}, {reason}");
                    (
                        NoticeKind::Remark,
                        Fault::new(
                            message,
                            "if that is wrong, say what it is under `columns:` in beltcheck.yaml",
                        ),
                    )
                }
                _ => continue,
            };
            notices.push((kind, fault.at(column.place)));
        }
        let unknown = || self.columns.iter().filter(|column| column.meaning == Meaning::Unknown);
        if let Some(first) = unknown().next() {
            let names =
                list(unknown().map(|column| format!("`{}`", excerpt(&column.heading))), "and");
            let fault = Fault::new(
                format!("kept as `meta`, and not checked: {names}"),
                "`--show-columns` shows how each column was read",
            );
            notices.push((NoticeKind::Remark, fault.at(first.place)));
        }
        notices
    }
}
