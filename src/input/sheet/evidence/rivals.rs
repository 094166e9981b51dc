//! Chooses among the columns that claim one field, and says what to do about those that are not read.

use std::cmp::Reverse;

use super::facts::Evidence;
use crate::input::sheet::grid::cut_for_copying;
use crate::input::sheet::headings::twin_name;
use crate::input::sheet::headings::{Heading, units_of};
use crate::input::sheet::hints::near_miss;
use crate::input::sheet::label::{Grounds, Label};
use crate::input::sheet::phrase::Class;
use crate::input::sheet::sample::{is_tag, is_unique};
use crate::input::sheet::table::{Column, Meaning, Standing};
use crate::input::sheet::vocabulary::Certainty;
use crate::order::Order;
use crate::spec::{Field, Key, Role};
use crate::words::Message;
use crate::words::input::columns as words;

/// When a figure was taken, with the one that best describes the drive as it runs first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    /// "Actual", or "As left".
    Actual,
    AsFound,
    Unstated,
    /// The heading is not plainly the field's.
    Inferred,
    Design,
}

fn stage(label: &Label) -> Stage {
    if label.phrase.has(Class::Actual) {
        if label.phrase.has_word(&["found"]) { Stage::AsFound } else { Stage::Actual }
    } else if label.phrase.has(Class::Design) {
        Stage::Design
    } else if matches!(label.grounds, Grounds::ExtraWords | Grounds::Values) {
        Stage::Inferred
    } else {
        Stage::Unstated
    }
}

/// The load comes before the motor's rating, and what was measured before what was designed.
fn precedence(label: &Label) -> (bool, Stage, bool) {
    let is_power = label.field() == Some(Field::Power);
    let is_load = is_power && label.phrase.is_of_the_load();
    let is_measured = is_power && label.phrase.has(Class::Actual);
    (!is_load && !is_measured, stage(label), !is_load)
}

fn is_descriptive(key: Key) -> bool {
    matches!(key.field, Field::Id | Field::Name | Field::Site | Field::Supplier | Field::Notes)
}

/// A near miss that could be only this field, so that the help can spell out its entry for the configuration.
fn near_miss_of(label: &Label, key: Key, better_heading: Message) -> Meaning {
    // A JSON string is valid YAML, whatever the heading holds.
    let entry = format!("{}: {key}", serde_json::Value::from(label.text.as_str()));
    Meaning::NearMiss { key, help: words::or_add_entry(better_heading, entry) }
}

/// A near miss that could as well be the other pulley's or another drive's.
fn open_near_miss(key: Key, better_heading: Message) -> Meaning {
    Meaning::NearMiss { key, help: words::or_configure(better_heading) }
}

impl Evidence<'_> {
    pub(super) fn columns(&self) -> Vec<Column> {
        self.positions().map(|position| self.column(position)).collect()
    }

    fn column(&self, position: usize) -> Column {
        let label = &self.labels[position];
        let (meaning, standing) = self.meaning(position);
        let is_outranked = label.settled_key().is_some() && meaning == Meaning::Unknown;
        let heading = if let Heading::Meta(name) = &label.heading { name } else { &label.text };
        let heading = cut_for_copying(heading);
        // Two of the user's own columns may share a heading; both are kept.
        let earlier =
            self.labels[..position].iter().filter(|other| other.text == label.text).count();
        Column {
            index: label.column,
            place: label.place,
            heading: if earlier > 0 && meaning.key().is_none() {
                twin_name(&heading, earlier + 1)
            } else {
                heading
            },
            grounds: if is_outranked { Grounds::Outranked } else { label.grounds },
            is_unit_by_size: false,
            preview: None,
            drive: label.drive,
            standing,
            meaning,
        }
    }

    /// The other columns of the same drive that are settled as this field.
    pub(super) fn rivals(&self, position: usize, key: Key) -> Vec<usize> {
        let drive = self.labels[position].drive;
        let is_rival = |other: &usize| {
            let label = &self.labels[*other];
            *other != position
                && label.settled_key() == Some(key)
                && (label.drive == drive || label.drive.is_none() || drive.is_none())
        };
        self.positions().filter(is_rival).collect()
    }

    fn meaning(&self, position: usize) -> (Meaning, Standing) {
        let label = &self.labels[position];
        let meaning = match label.heading {
            Heading::Meta(_) => Meaning::Meta,
            Heading::Unknown if label.grounds != Grounds::Heading => Meaning::Unknown,
            Heading::Unknown => {
                let is_likely = |key: &Key| {
                    self.rivals(position, *key).is_empty()
                        && self.samples[position].suits(*key, self.catalog)
                };
                match near_miss(&label.text).filter(is_likely) {
                    Some(key) => near_miss_of(label, key, words::rename(key)),
                    None => Meaning::Unknown,
                }
            }
            Heading::WrongUnit(key) => {
                Meaning::NearMiss { key, help: words::wrong_unit(units_of(key)) }
            }
            Heading::Field { key, certainty: Certainty::Doubtful, .. } => {
                self.in_doubt(position, key)
            }
            Heading::Field { key, unit, .. } => match self.standing(position, key) {
                Ok(standing) => return (Meaning::Field(key, unit), standing),
                Err(meaning) => meaning,
            },
        };
        (meaning, Standing::Alone)
    }

    fn in_doubt(&self, position: usize, key: Key) -> Meaning {
        let label = &self.labels[position];
        let has = |key: Key| !self.rivals(position, key).is_empty();
        let is_of_a_pulley = matches!(key.parent(), Some("driver" | "driven"));
        let is_open_to_both = is_of_a_pulley && label.phrase.role().is_none();
        let is_needed = label.grounds == Grounds::WhichDrive
            || !has(key)
            || (is_open_to_both && !has(key.field.of(key.role().other())));
        // Many things have a size or a material, so a bare one is seldom a pulley's.
        let is_likely = !self.samples[position].is_empty()
            && (label.phrase.names_a_part() || !label.phrase.has_word(&["size", "material"]))
            && !label.phrase.has_word(&["min", "max"]);
        if !is_needed || !is_likely {
            return Meaning::Unknown;
        }
        match key.field {
            _ if label.grounds == Grounds::WhichDrive => {
                open_near_miss(key, words::say_which_drive())
            }
            Field::Count => near_miss_of(label, key, words::say_what_is_counted(key)),
            Field::ServiceFactor => near_miss_of(label, key, words::say_which_factor()),
            Field::Power => near_miss_of(label, key, words::say_which_power()),
            Field::Speed => {
                let [driver, driven] =
                    [Role::Driver, Role::Driven].map(|role| Field::Speed.of(role));
                open_near_miss(key, words::say_which_speed(driver, driven))
            }
            _ if is_of_a_pulley => open_near_miss(key, words::say_which_pulley()),
            _ => near_miss_of(label, key, words::rename(key)),
        }
    }

    /// Its place among the columns for its field, or else what it is instead.
    pub(super) fn standing(&self, position: usize, key: Key) -> Result<Standing, Meaning> {
        let mut all = self.rivals(position, key);
        if all.is_empty() {
            return Ok(Standing::Alone);
        }
        all.push(position);
        let claim = |position: &usize| {
            (!self.samples[*position].is_empty(), self.labels[*position].certainty())
        };
        let best = all.iter().map(claim).max();
        all.retain(|other| Some(claim(other)) == best);
        if is_descriptive(key) {
            all.order_by_key(|other| (Reverse(self.fitness_as_a_name(*other, key)), *other));
        } else {
            all.order_by_key(|other| (precedence(&self.labels[*other]), *other));
        }
        let rank = all.iter().position(|other| *other == position).ok_or(Meaning::Unknown)?;
        let label = &self.labels[position];
        let is_equal = |other: &usize| {
            !is_descriptive(key) && precedence(&self.labels[*other]) == precedence(label)
        };
        let equals: Vec<usize> =
            all.iter().copied().filter(|other| *other != position && is_equal(other)).collect();
        let first_equal =
            all.iter().position(|other| *other == position || is_equal(other)).unwrap_or(rank);
        match label.certainty() {
            _ if all.len() == 1 => Ok(Standing::Alone),
            Some(Certainty::Weak) if is_descriptive(key) && rank > 0 => Err(Meaning::Unknown),
            Some(Certainty::Weak) if key.field == Field::Part && rank > first_equal => {
                Err(Meaning::Unknown)
            }
            Some(Certainty::Loose) if equals.iter().any(|other| self.overlap(position, *other)) => {
                Err(open_near_miss(key, words::rename_the_right_one(key)))
            }
            _ => Ok(Standing::Ranked(first_equal)),
        }
    }

    /// An id should tell every row from the others, and a tag is what people know a machine by.
    fn fitness_as_a_name(&self, position: usize, key: Key) -> (bool, bool, bool) {
        let label = &self.labels[position];
        let is_an_id = key.field == Field::Id && label.certainty() == Some(Certainty::Firm);
        (
            label.text == key.to_string() || label.is_fixed(),
            is_an_id && is_unique(self.body, label.column),
            is_an_id && self.samples[position].most(is_tag),
        )
    }
}
