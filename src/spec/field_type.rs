//! Understands one raw value as its field's type.

use jiff::civil::Date;

use super::choice::is_said_as;
use super::{
    Choice, ChoiceSet, Field, FieldKind, Raw, Roughness, RoughnessScale, Unreadable, Value,
    ValueContext, read_number,
};
use crate::text::{Text, fold, nearest};
use crate::units::Quantity;
use crate::words::spec::{faults, values};
use crate::words::{Fault, Message, common};

/// A Latin x is left out: it is a tick in some registers and a cross in others.
const YES: &[&str] =
    &["yes", "y", "true", "1", "○", "〇", "◯", "●", "✓", "✔", "有", "有り", "あり", "はい"];
const NO: &[&str] =
    &["no", "n", "false", "0", "none", "×", "✕", "✗", "無", "無し", "なし", "いいえ"];

pub trait FieldType: Sized {
    const KIND: FieldKind;

    fn read(raw: &Raw, reading: &ValueContext) -> Result<Self, Fault>;
    fn value(&self) -> Value;
}

/// A field of a drive, whatever its type.
pub trait Slot {
    fn get(&self) -> Option<Value>;
    fn read(&mut self, raw: &Raw, reading: &ValueContext) -> Result<(), Fault>;
    fn clear(&mut self);
}

impl<T: FieldType> Slot for Option<T> {
    fn get(&self) -> Option<Value> {
        self.as_ref().map(T::value)
    }

    fn read(&mut self, raw: &Raw, reading: &ValueContext) -> Result<(), Fault> {
        if let Raw::Unreadable(cell) = raw {
            let takes_dates = matches!(T::KIND, FieldKind::Date | FieldKind::Text);
            if !(takes_dates && matches!(cell, Unreadable::Date(_))) {
                return Err(cell.fault(reading.key));
            }
        }
        *self = Some(T::read(raw, reading)?);
        Ok(())
    }

    fn clear(&mut self) {
        *self = None;
    }
}

impl<Q: Quantity> FieldType for Q {
    const KIND: FieldKind = FieldKind::Quantity(Q::DIMENSION);

    fn read(raw: &Raw, reading: &ValueContext) -> Result<Self, Fault> {
        let value = read_number(raw, Q::DIMENSION, reading)?;
        let possible = reading.key.field.possible();
        if possible.contains(&value) {
            return Ok(Q::new(value));
        }
        let is_a_load =
            matches!(reading.key.field, Field::Power | Field::AbsorbedPower | Field::PulleyPower);
        let help = if value > *possible.end() && is_a_load {
            faults::no_motor_so_large(Q::new(*possible.end()))
        } else if value > *possible.end() {
            faults::at_most(Q::new(*possible.end()))
        } else if *possible.start() > 0.0 {
            faults::above_zero()
        } else {
            faults::at_least(Q::new(*possible.start()))
        };
        Err(Fault::new(faults::impossible(reading.key, raw.excerpt()), help))
    }

    fn value(&self) -> Value {
        Value::Amount((*self).into())
    }
}

impl FieldType for u32 {
    const KIND: FieldKind = FieldKind::Count;

    fn read(raw: &Raw, reading: &ValueContext) -> Result<Self, Fault> {
        let number = f64::read(raw, reading)?;
        if (number - number.round()).abs() > 1e-9 {
            let message = faults::not_whole(reading.key, raw.excerpt());
            return Err(Fault::new(message, faults::give_a_count()));
        }
        Ok(number.round() as u32)
    }

    fn value(&self) -> Value {
        Value::Amount((*self).into())
    }
}

impl FieldType for Text {
    const KIND: FieldKind = FieldKind::Text;

    fn read(raw: &Raw, _: &ValueContext) -> Result<Self, Fault> {
        Ok(raw.text().map_or_else(|| raw.shown(), |text| text.trim().into()))
    }

    fn value(&self) -> Value {
        Value::Text(self.clone())
    }
}

impl FieldType for bool {
    const KIND: FieldKind = FieldKind::Flag;

    fn read(raw: &Raw, reading: &ValueContext) -> Result<Self, Fault> {
        yes_or_no(raw).ok_or_else(|| {
            Fault::new(faults::not_yes_or_no(reading.key, raw.excerpt()), faults::write_yes_or_no())
        })
    }

    fn value(&self) -> Value {
        Value::Flag(*self)
    }
}

fn yes_or_no(raw: &Raw) -> Option<bool> {
    let word = fold(&raw.shown()).trim().to_lowercase();
    if YES.contains(&word.as_str()) {
        return Some(true);
    }
    if NO.contains(&word.as_str()) {
        return Some(false);
    }
    // Only a bare word is compared with the translations, as `yes?` is no answer.
    if !word.chars().all(char::is_alphabetic) {
        None
    } else if is_said_as(&values::flag_yes(), &word) {
        Some(true)
    } else if is_said_as(&values::flag_no(), &word) || is_said_as(&values::no_choices(), &word) {
        Some(false)
    } else {
        None
    }
}

pub fn read_choice<C: Choice>(raw: &Raw, reading: &ValueContext) -> Result<C, Fault> {
    let word = raw.shown();
    C::from_word(word.trim()).ok_or_else(|| {
        Fault::new(faults::not_a_choice(reading.key, raw.excerpt()), suggestion(&word, C::SET))
    })
}

fn suggestion(word: &str, set: ChoiceSet) -> Message {
    if let Some(near) = nearest(word, set.names) {
        return common::did_you_mean(near);
    }
    let names = Message::any(set.names.iter().map(common::code));
    faults::use_a_choice(names, Message::any(set.messages().map(faults::quoted_choice)))
}

impl<C: Choice> FieldType for Vec<C> {
    const KIND: FieldKind = FieldKind::Choices(C::SET);

    fn read(raw: &Raw, reading: &ValueContext) -> Result<Self, Fault> {
        let mut chosen = Vec::new();
        if yes_or_no(raw) == Some(false) {
            return Ok(chosen);
        }
        let text = raw.shown();
        let text = fold(&text);
        let words = text.split([',', ';', '、', '・', '/', '\n']).map(str::trim);
        for word in words.filter(|word| !word.is_empty()) {
            let choice = read_choice(&Raw::Text(word.into()), reading)?;
            if !chosen.contains(&choice) {
                chosen.push(choice);
            }
        }
        Ok(chosen)
    }

    fn value(&self) -> Value {
        Value::Words(self.iter().map(|choice| choice.name()).collect())
    }
}

impl FieldType for Date {
    const KIND: FieldKind = FieldKind::Date;

    fn read(raw: &Raw, reading: &ValueContext) -> Result<Self, Fault> {
        let text = raw.shown();
        let text = fold(&text);
        let parts: Option<Vec<i16>> =
            text.trim().split(['-', '/', '.']).map(|part| part.parse().ok()).collect();
        let date = match parts.as_deref() {
            Some(&[year @ 1900..=9999, month @ 1..=12, day @ 1..=31]) => {
                Date::new(year, month as i8, day as i8).ok()
            }
            _ => None,
        };
        date.ok_or_else(|| {
            Fault::new(faults::not_a_date(reading.key, raw.excerpt()), faults::year_first())
        })
    }

    fn value(&self) -> Value {
        Value::Text(self.to_string().into())
    }
}

impl FieldType for Roughness {
    const KIND: FieldKind = FieldKind::Roughness;

    fn read(raw: &Raw, reading: &ValueContext) -> Result<Self, Fault> {
        let possible = reading.key.field.possible();
        match Self::parse(&raw.shown()) {
            Some(roughness) if possible.contains(&roughness.micrometres) => Ok(roughness),
            _ => Err(Fault::new(
                faults::not_a_roughness(reading.key, raw.excerpt()),
                faults::write_a_roughness(),
            )),
        }
    }

    fn value(&self) -> Value {
        match self.scale {
            None => Value::Amount(self.micrometres.into()),
            Some(RoughnessScale::Average) => Value::Text(format!("Ra {}", self.micrometres).into()),
            Some(RoughnessScale::Peak) => Value::Text(format!("{}S", self.micrometres).into()),
        }
    }
}
