//! Tells the power of this drive from that of the unit's other machines.

use super::facts::Evidence;
use crate::input::sheet::headings::Heading;
use crate::input::sheet::keys::is_of_belt;
use crate::input::sheet::label::{Grounds, Label};
use crate::input::sheet::phrase::Class;
use crate::input::sheet::sample::number;
use crate::input::sheet::vocabulary::{Certainty, Word};
use crate::spec::{Field, Raw};

#[derive(Clone, Copy, PartialEq)]
enum Machine {
    Fan,
    Pump,
    Compressor,
}

fn machine(label: &Label) -> Option<Machine> {
    let phrase = &label.phrase;
    if phrase.has_word(&["pump", "ポンプ"]) {
        Some(Machine::Pump)
    } else if phrase.has_word(&["compressor"]) {
        Some(Machine::Compressor)
    } else {
        phrase.has_part(Word::Machine).then_some(Machine::Fan)
    }
}

fn has_a_unit_of_power(raw: &Raw) -> bool {
    let text = raw.shown().to_lowercase();
    let figure = text.split(['×', 'x']).next().unwrap_or_default().trim();
    ["hp", "kw"].iter().any(|unit| figure.ends_with(unit))
        && number(&Raw::Text(figure.into()), Field::Power.into()).is_some()
}

impl Evidence<'_> {
    pub(super) fn settle_powers(&mut self) {
        self.find_motors();
        for label in self.labels.iter_mut().filter(|label| label.field() == Some(Field::Power)) {
            if !label.is_fixed() && label.phrase.may_be_of_a_brake() {
                label.put_in_doubt();
            }
        }
        let powers: Vec<usize> = self
            .positions()
            .filter(|position| self.labels[*position].settled_key() == Some(Field::Power.into()))
            .collect();
        for &position in &powers {
            let label = &self.labels[position];
            let is_rival =
                |other: &&usize| **other != position && self.labels[**other].drive == label.drive;
            let rivals: Vec<&Label> =
                powers.iter().filter(is_rival).map(|other| &self.labels[*other]).collect();
            if label.is_fixed() || rivals.is_empty() {
                continue;
            }
            let own = machine(label);
            let belted = self.belted_machines(label);
            let is_the_least = label.phrase.has_word(&["min", "minimum", "最小"]);
            let is_anothers = own.is_some_and(|own| !belted.is_empty() && !belted.contains(&own));
            let names_another = |rival: &&Label| machine(rival).is_some_and(|it| Some(it) != own);
            if is_the_least || is_anothers || self.follows_a_thing(position) {
                self.labels[position].leave_unread(Grounds::OtherSubject);
            } else if own.is_some() && belted.is_empty() && rivals.iter().any(names_another) {
                self.labels[position].put_in_doubt();
            }
        }
    }

    /// The columns of the machine's power become a field of their own, where the load goes by them anyway.
    pub(super) fn set_absorbed_powers_apart(&mut self) {
        let absorbed: Vec<usize> =
            self.positions().filter(|position| self.is_absorbed_power(*position)).collect();
        for position in absorbed {
            if let Heading::Field { key, .. } = &mut self.labels[position].heading {
                *key = Field::AbsorbedPower.into();
            }
        }
    }

    fn is_absorbed_power(&self, position: usize) -> bool {
        let label = &self.labels[position];
        let power = Field::Power.into();
        if label.settled_key() != Some(power) || label.is_fixed() || !label.phrase.is_of_the_load()
        {
            return false;
        }
        let (mut of_load, of_motor): (Vec<usize>, Vec<usize>) = self
            .rivals(position, power)
            .into_iter()
            .partition(|other| self.labels[*other].phrase.is_of_the_load());
        of_load.push(position);
        // With no motor's column beside it, "Fan kW" may well be the motor's rating.
        if of_motor.is_empty() {
            return of_load.iter().all(|each| self.labels[*each].phrase.says_absorbed());
        }
        let best = |columns: &[usize]| {
            columns.iter().filter_map(|each| self.standing(*each, power).ok()).min()
        };
        match (best(&of_load), best(&of_motor)) {
            (Some(load), motor) => motor.is_none_or(|motor| load < motor),
            (None, _) => of_load.iter().all(|each| self.samples[*each].is_empty()),
        }
    }

    /// A column headed only `Motor` is the power if its values say so, as `10 HP` does.
    fn find_motors(&mut self) {
        for (label, sample) in self.labels.iter_mut().zip(&self.samples) {
            let is_a_motor = label.phrase.has_part(Word::Motor) && label.phrase.is_a_subject();
            if label.key().is_none()
                && !label.is_fixed()
                && is_a_motor
                && !label.phrase.is_of_something_else()
                && sample.most(has_a_unit_of_power)
            {
                label.read_as(Field::Power, Certainty::Weak, Grounds::Values);
            }
        }
    }

    /// The machines that the headings of the belt and of the driven pulley speak of.
    fn belted_machines(&self, power: &Label) -> Vec<Machine> {
        let is_of_the_drive = |label: &&Label| {
            label.drive == power.drive
                && label.settled_key().is_some_and(|key| {
                    is_of_belt(key) || (key.parent() == Some("driven") && key.field != Field::Speed)
                })
        };
        self.labels.iter().filter(is_of_the_drive).filter_map(machine).collect()
    }

    /// A bare `kW` after `Electric heat` is the heater's.
    fn follows_a_thing(&self, position: usize) -> bool {
        !self.labels[position].phrase.names_a_part()
            && self.labels[..position].last().is_some_and(|before| before.phrase.has(Class::Thing))
    }
}
