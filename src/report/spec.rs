//! Writes a drive back in the input format, as JSON values.

use serde_json::{Map, Value as Json};

use crate::input::UNREAD_PREFIX;
use crate::spec::{DriveSpec, Entry, Field, Key, Meta, Raw, Record, Value};
use crate::text::Text;
use crate::units::{Amount, DefaultUnits, significant};

/// Enough that a figure reads back as it was, without the noise of binary fractions.
const DIGITS: i32 = 12;

#[derive(Clone, Copy)]
pub enum QuantityStyle<'a> {
    /// Plain numbers, except where the site's own default units would misread them.
    Numbers(&'a DefaultUnits),
    WithUnits,
}

pub fn drive_to_spec(drive: &DriveSpec, meta: &[Meta], style: QuantityStyle) -> Json {
    let values = drive.keys().filter_map(|key| {
        // Left out, it would come back as its default.
        if drive.in_doubt.contains(&key.field) && drive.get(key).is_none() {
            return Some((key, "unknown".into()));
        }
        let json = match drive.get(key)? {
            Value::Text(text) => text.as_str().into(),
            Value::Amount(amount) => amount_to_json(amount, style),
            Value::Flag(flag) => flag.into(),
            Value::Words(words) => words.into(),
        };
        Some((key, json))
    });
    nest(values, meta)
}

/// A drive that could not be understood, as it was written. It says so in a key
/// that the format lacks, so that it cannot come back as a pass.
pub fn record_to_spec(record: &Record, id: &str, faults: &[String]) -> Json {
    let mut values = vec![(Key::from(Field::Id), Json::from(id))];
    for entry in &record.entries {
        if !entry.raw.is_unknown() && entry.key.field != Field::Id {
            values.push((entry.key, as_written(entry).into()));
        }
    }
    let mut spec = nest(values.into_iter(), &record.meta);
    spec["unresolved"] = faults.into();
    spec
}

/// A bare number takes along the unit of its column's heading.
pub fn as_written(entry: &Entry) -> String {
    let shown = entry.raw.shown();
    match entry.unit {
        Some(unit) if shown.ends_with(|c: char| c.is_ascii_digit()) => {
            format!("{shown} {}", unit.symbol())
        }
        _ => shown.into(),
    }
}

fn number_to_json(number: f64) -> Json {
    let number = significant(number, DIGITS);
    if number.fract() == 0.0 && number.abs() < 1e15 {
        (number as i64).into()
    } else {
        number.into()
    }
}

fn amount_to_json(amount: Amount, style: QuantityStyle) -> Json {
    let needs_unit = match style {
        QuantityStyle::Numbers(default_units) => default_units.of(amount.dimension).is_some(),
        QuantityStyle::WithUnits => true,
    };
    if needs_unit && amount.dimension.default_unit().is_some() {
        with_all_digits(amount).as_str().into()
    } else {
        number_to_json(amount.value)
    }
}

/// The amount in full, with its unit, if it has one.
pub fn with_all_digits(amount: Amount) -> Text {
    let number = significant(amount.value, DIGITS);
    match amount.dimension.default_unit() {
        Some(unit) => format!("{number} {}", unit.symbol()).into(),
        None => number.to_string().into(),
    }
}

pub fn nest(values: impl Iterator<Item = (Key, Json)>, meta: &[Meta]) -> Json {
    let mut spec = Json::Object(Map::new());
    for (key, value) in values {
        let owner = match key.parent() {
            None => &mut spec,
            Some(parent) if key.is_in_list() => {
                let index = key.number() - 1;
                let mut items = spec[parent].as_array().cloned().unwrap_or_default();
                items.resize(items.len().max(index + 1), Json::Object(Map::new()));
                spec[parent] = items.into();
                &mut spec[parent][index]
            }
            Some(parent) => &mut spec[parent],
        };
        owner[key.name()] = value;
    }
    shorten(&mut spec, Field::Designation.into());
    shorten(&mut spec, Field::Alignment.into());
    for item in meta {
        spec["meta"][marked_name(item).as_str()] = meta_to_json(item);
    }
    spec
}

/// The name under which the value reads back as it was, in doubt or not.
pub fn marked_name(meta: &Meta) -> Text {
    if meta.is_in_doubt {
        format!("{UNREAD_PREFIX}{}", meta.name).into()
    } else {
        meta.name.clone()
    }
}

/// Writes `belt: 4-B75` for a map that holds nothing but this key.
fn shorten(spec: &mut Json, key: Key) {
    let Some(parent) = key.parent().and_then(|parent| spec.get_mut(parent)) else { return };
    if parent.as_object().is_some_and(|map| map.len() == 1 && map.contains_key(key.name())) {
        *parent = parent[key.name()].take();
    }
}

pub fn meta_to_json(meta: &Meta) -> Json {
    match &meta.raw {
        Raw::Number(number) => number_to_json(*number),
        Raw::Unknown => Json::Null,
        raw => raw.shown().as_str().into(),
    }
}
