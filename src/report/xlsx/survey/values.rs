//! A drive's values as cells that read back the same: a sound value as that value, and a faulty one as faulty.

use super::route::Stop;
use crate::audit::Settings;
use crate::report::spec::as_written;
use crate::report::xlsx::cell::XlsxCell;
use crate::spec::{Entry, Field, Key, Raw, Unreadable, Value};
use crate::units::{Amount, DecimalMark, Dimension, Unit, UnitSystem, significant};
use crate::words::Message;

/// It says that there is a value, which is not known.
const NOT_KNOWN: &str = "?";
/// It reads back as a cell with an error in it.
const UNREADABLE: &str = "#VALUE!";
/// A figure of more digits than this has been converted from another unit.
const TYPED_DIGITS: i32 = 6;

/// The unit in a column's heading. A belt's length has none, as a bare one may be the number in its designation.
pub fn unit_of_column(key: Key, units: UnitSystem) -> Option<Unit> {
    units.unit(key.field.kind().dimension()?).filter(|_| key.field != Field::Length)
}

pub fn cell(stop: &Stop, key: Key, settings: &Settings) -> XlsxCell {
    let entries = || stop.entries().filter(|entry| entry.key == key);
    let entry = entries().filter(|entry| !entry.raw.is_unknown()).last().or(entries().next());
    match (key.field, entry) {
        (Field::Id, _) => stop.drive.identity.lasting().1.into(),
        // A row that says nothing of a belt could be passed over as a machine that has none.
        (Field::Designation, _) if !names_a_belt(stop) => NOT_KNOWN.into(),
        (_, None) => XlsxCell::Blank,
        (Field::Lift, Some(entry)) if stop.has_doubtful_lift => queried(entry),
        (_, Some(entry)) => of_entry(entry, stop.drive.record.decimal_mark, settings),
    }
}

fn names_a_belt(stop: &Stop) -> bool {
    stop.drive.record.entries.iter().any(|entry| {
        matches!(entry.key.field, Field::Designation | Field::Section | Field::Family)
            && !entry.raw.is_unknown()
    })
}

fn of_entry(entry: &Entry, mark: DecimalMark, settings: &Settings) -> XlsxCell {
    let input_units = &settings.config.input_units;
    let unit = unit_of_column(entry.key, settings.units);
    let is_bare_length = entry.key.field == Field::Length
        && entry.unit.or(input_units.of(Dimension::Length)).is_none()
        && entry.raw.shown().ends_with(char::is_numeric);
    match (entry.value(mark, input_units), &entry.raw) {
        (Some(Value::Amount(amount)), _) if is_bare_length => amount.value.into(),
        (Some(Value::Amount(amount)), _) => measure(amount, entry.unit, unit),
        (Some(_), raw) => raw.shown().into(),
        // A blank would take the site's default, which this value turns down.
        (None, Raw::Unknown) if settings.config.defaults.entries.is_empty() => XlsxCell::Blank,
        (None, Raw::Unknown) => NOT_KNOWN.into(),
        (None, raw) if raw.is_unknown() => raw.shown().into(),
        (None, Raw::Unreadable(Unreadable::Inches(_) | Unreadable::Date(_))) => queried(entry),
        (None, Raw::Unreadable(_)) => UNREADABLE.into(),
        (None, Raw::Text(_) | Raw::Number(_)) => {
            let text = as_written(entry);
            let in_survey = Entry { raw: Raw::Text(text.as_str().into()), unit, ..entry.clone() };
            let would_be_read = in_survey.value(DecimalMark::Point, input_units).is_some();
            if would_be_read { queried(entry) } else { text.into() }
        }
    }
}

/// The survey's heading must not settle a figure that its own file left in doubt.
fn queried(entry: &Entry) -> XlsxCell {
    format!("{} ({NOT_KNOWN})", entry.raw.shown()).into()
}

/// The amount in the unit that it was typed in: a bare number if that is the column's, and otherwise with its own.
fn measure(amount: Amount, written_in: Option<Unit>, of_column: Option<Unit>) -> XlsxCell {
    let as_typed = |unit: Unit| {
        let number = unit.express(amount.value);
        let typed = significant(number, TYPED_DIGITS);
        ((typed - number).abs() <= 1e-12 * number.abs()).then_some((typed, unit))
    };
    let mut units = written_in.into_iter().chain(of_column).chain(amount.dimension.units());
    let exactly = || {
        let unit = of_column.or(amount.dimension.default_unit())?;
        Some((unit.express(amount.value), unit))
    };
    match units.find_map(as_typed).or_else(exactly) {
        Some((number, unit)) if Some(unit) == of_column => number.into(),
        Some((number, unit)) => format!("{number} {}", unit.symbol()).into(),
        None => amount.value.into(),
    }
}

/// The faults of a drive that no one of its cells holds, such as a misspelt key.
pub fn unresolved(stop: &Stop, settings: &Settings) -> XlsxCell {
    let faults = stop.drive.record.faults.iter().map(|fault| fault.fault.message.clone());
    XlsxCell::said(Message::clauses(faults), settings.voice())
}
