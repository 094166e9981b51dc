//! Values that say more than their field asks: `5.5kW×4P` for a power, `5.5" OD` for a diameter.

use super::{Entry, Field, Key, Raw, Record, Role};
use crate::text::{Text, fold};
use crate::units::Dimension;

const CIRCLES: [(&str, Field); 10] = [
    ("od", Field::OutsideDiameter),
    ("o.d.", Field::OutsideDiameter),
    ("外径", Field::OutsideDiameter),
    ("pd", Field::PitchDiameter),
    ("p.d.", Field::PitchDiameter),
    ("pcd", Field::PitchDiameter),
    ("dd", Field::PitchDiameter),
    ("ピッチ径", Field::PitchDiameter),
    ("dia", Field::Diameter),
    ("dia.", Field::Diameter),
];
/// Units on a motor's plate that the audit has no use for.
const ELECTRICAL: [&str; 10] = ["v", "vac", "volt", "volts", "a", "amps", "φ", "ph", "phase", "相"];
const POLES: [&str; 4] = ["p", "pole", "poles", "極"];
const PLATE_WORDS: [&str; 5] = ["三相", "単相", "ac", "tefc", "odp"];

impl Record {
    /// Files each part of such a value under its own field.
    pub fn unpack_values(&mut self) {
        for index in 0..self.entries.len() {
            let entry = &self.entries[index];
            let unpack = match entry.key.field {
                Field::Power | Field::AbsorbedPower => Self::unpack_plate,
                Field::Diameter | Field::PitchDiameter | Field::OutsideDiameter => {
                    Self::unpack_diameter
                }
                _ => continue,
            };
            let Some(text) = entry.raw.text().filter(|text| is_wordy(text)) else { continue };
            let text = fold(text).to_lowercase();
            unpack(self, index, &text);
        }
    }

    fn is_stated(&self, key: Key) -> bool {
        self.entry(key).is_some_and(|entry| !entry.raw.is_unknown())
    }

    fn unpack_diameter(&mut self, index: usize, text: &str) {
        let text = text.trim_end_matches(')');
        let found = CIRCLES.into_iter().find_map(|(word, field)| {
            Some((text.strip_suffix(word).or_else(|| text.strip_prefix(word))?, field))
        });
        let Some((size, field)) = found else { return };
        let headed = self.entries[index].key;
        let key = if field == Field::Diameter { headed } else { field.of(headed.pulley()) };
        if key == headed || !self.is_stated(key) {
            let entry = &mut self.entries[index];
            entry.key = key;
            entry.raw = Raw::Text(size.trim_matches([' ', '(', ':', '=']).into());
        }
    }

    fn unpack_plate(&mut self, index: usize, text: &str) {
        let Some(plate) = Plate::parse(text) else { return };
        let place = self.entries[index].place;
        self.entries[index].raw = Raw::Text(plate.powers.join(" / ").into());
        for (field, value) in plate.others {
            let key = field.of(Role::Driver);
            let entry = Entry::new(key, Raw::Text(value), place);
            match self.entries.iter_mut().find(|stated| stated.key == key) {
                Some(stated) if stated.raw.is_unknown() => *stated = entry,
                Some(_) => {}
                None => self.entries.push(entry),
            }
        }
    }
}

/// Most values are a number and perhaps a short unit, and need no closer look.
fn is_wordy(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.' || c == ' ');
    !matches!(rest, "" | "kW" | "mm" | "in" | "hp") && text.len() < 80
}

/// What a motor's plate says.
#[derive(Default)]
struct Plate {
    /// The one power, in each unit that it is given in.
    powers: Vec<Text>,
    others: Vec<(Field, Text)>,
}

impl Plate {
    /// Nothing if any part is not understood: the `×2` of `5.5kW×2` may be two motors.
    fn parse(text: &str) -> Option<Self> {
        let is_separator = |c: char| c.is_whitespace() || ",;x×*-/・()@".contains(c);
        let mut plate = Self::default();
        let mut rest = text;
        let mut parts = 0;
        while !rest.is_empty() {
            rest = PLATE_WORDS.iter().find_map(|word| rest.strip_prefix(word)).unwrap_or(rest);
            rest = rest.trim_start_matches(is_separator);
            if rest.is_empty() || PLATE_WORDS.iter().any(|word| rest.starts_with(word)) {
                continue;
            }
            let (number, after) = split_while(rest, |c| c.is_ascii_digit() || ".,/ ".contains(c));
            let (unit, after) = split_while(after, |c| c.is_alphabetic() && c != 'x');
            plate.add(number.trim(), unit)?;
            rest = after;
            parts += 1;
        }
        // Powers alone are left for the reading of numbers, which checks that they agree.
        let says_more = !plate.powers.is_empty() && parts > plate.powers.len();
        says_more.then_some(plate)
    }

    fn add(&mut self, number: &str, unit: &str) -> Option<()> {
        let field = match unit {
            _ if number.is_empty() => return None,
            _ if ELECTRICAL.contains(&unit) => return Some(()),
            _ if Dimension::Power.unit(unit).is_some() => {
                self.powers.push(format!("{number} {unit}").into());
                return Some(());
            }
            // A motor for both 50 and 60 Hz does not say which it has.
            "hz" if number.contains('/') => return Some(()),
            "hz" => Field::Frequency,
            "rpm" => Field::Speed,
            _ if POLES.contains(&unit) => Field::Poles,
            _ => return None,
        };
        if self.others.iter().any(|(known, _)| *known == field) {
            return None;
        }
        self.others.push((field, number.into()));
        Some(())
    }
}

fn split_while(text: &str, is_wanted: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches(is_wanted).len())
}
