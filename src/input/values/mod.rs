//! Finds a field's value among the other words of its cell, in any format of file.

mod belt;
mod direct;
mod figures;
mod found;
mod motor;
mod pulley;

pub use belt::{belt_in, belt_of, is_designation};
pub use direct::is_direct_drive;
pub use figures::{Figure, figures};
pub use motor::is_motor_speed;

use super::vocabulary::{Concept, Phrase};
use crate::catalog::Catalog;
use crate::spec::{DriveSpec, Entry, Field, FieldKind, Key, Raw, Record, are_one_figure};
use crate::text::Text;
use crate::units::Dimension;
use found::{Found, NOT_KNOWN};

/// Files each part of a value such as `5.5kW×4P` under its own field. A field's own entry comes before such a part.
pub fn unpack(record: &mut Record, catalog: &Catalog) {
    for index in 0..record.entries.len() {
        let Entry { key, ref raw, place, .. } = record.entries[index];
        let Some(found) = find(key, raw, catalog) else { continue };
        for (position, (found_key, text)) in found.into_iter().enumerate() {
            let raw = Raw::Text(text);
            let stated = record.entries.iter().position(|other| other.key == found_key);
            match stated {
                Some(at) if at == index => record.entries[at].raw = raw,
                Some(at) if record.entries[at].raw.is_unknown() => {
                    record.entries[at] = Entry::new(found_key, raw, place)
                }
                Some(_) => {}
                None if position > 0 => record.entries.push(Entry::new(found_key, raw, place)),
                None => {
                    let entry = &mut record.entries[index];
                    let dimension = found_key.field.kind().dimension();
                    entry.unit = entry.unit.filter(|unit| Some(unit.dimension()) == dimension);
                    *entry = Entry { key: found_key, raw, ..*entry };
                    continue;
                }
            }
            if position == 0 && stated != Some(index) {
                record.entries[index].raw = Raw::Unknown;
            }
        }
    }
}

/// What the words of a value say. It is `None` for a value that is read as it stands, or that is not understood.
pub fn find(key: Key, raw: &Raw, catalog: &Catalog) -> Option<Found> {
    // A survey marks what could not be read, so that it stays invalid.
    let text = raw.text().filter(|text| !raw.is_unknown() && !text.ends_with("(?)"))?;
    if key.field == Field::Designation {
        return belt::find(text, catalog);
    }
    let is_figure = matches!(key.field.kind(), FieldKind::Quantity(_) | FieldKind::Count);
    if !(is_figure || key.field == Field::Part) || (is_figure && is_plain(key, raw)) {
        return None;
    }
    let phrase = Phrase::of(text);
    if phrase.has(Concept::NotKnown | Concept::Not | Concept::Adjustable) && !raw.has_digits()
        || phrase.text.contains('?')
    {
        return Some(vec![(key, NOT_KNOWN.into())]);
    }
    // A bound is not the figure itself, and a figure must not lose its sign.
    let is_negative =
        |word: &str| word.strip_prefix('-').is_some_and(|rest| rest.starts_with(char::is_numeric));
    if phrase.text.contains(['<', '>', '≤', '≥'])
        || phrase.text.split(' ').any(is_negative)
        || phrase.has(Concept::NotFitted)
        || (phrase.has(Concept::Not) && !phrase.has(Concept::Speed | Concept::Poles))
    {
        return None;
    }
    if let Some(figure) = in_two_units(key, &phrase) {
        return Some(vec![(key, figure)]);
    }
    match key.field {
        Field::Power | Field::AbsorbedPower => motor::find(key, &phrase, catalog),
        _ if key.is_pulley_size() => {
            pulley::find_both(&phrase, catalog).or_else(|| pulley::find(key, &phrase, catalog))
        }
        Field::Count if phrase.has(Concept::Set) => Some(vec![(key, NOT_KNOWN.into())]),
        Field::Frequency => Some(vec![(key, motor::supply_frequency(&phrase)?)]),
        _ => Some(vec![(key, only_figure(key, &phrase)?)]),
    }
}

/// The metric one of two figures. In `3.0 (76)`, only inches and millimetres make the two figures one.
fn in_two_units(key: Key, phrase: &Phrase) -> Option<Text> {
    let dimension = key.field.kind().dimension()?;
    let [one, other] = &figures(phrase)[..] else { return None };
    let are_bare = phrase.tokens.len() == 2 && other.is_bracketed;
    let in_unit =
        |figure: &Figure, unit: &str| Some(dimension.unit(unit)?.to_default(figure.value()?));
    let agree = |units: &[&str; 2]| {
        in_unit(one, units[0])
            .zip(in_unit(other, units[1]))
            .is_some_and(|(one, other)| are_one_figure(one, other, dimension))
    };
    let [unit, _] =
        [["in", "mm"], ["mm", "in"], ["hp", "kW"], ["kW", "hp"]].into_iter().find(agree)?;
    are_bare.then(|| format!("{} {unit}", one.digits).into())
}

fn is_plain(key: Key, raw: &Raw) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    raw.text().is_some_and(is_digits) || DriveSpec::default().set(key, raw)
}

/// Whether the field can be read from the value, as it stands or from among its words.
pub fn fits(key: Key, raw: &Raw, catalog: &Catalog) -> bool {
    match find(key, raw, catalog) {
        Some(found) => found.iter().all(|(key, text)| is_plain(*key, &Raw::Text(text.clone()))),
        None => DriveSpec::default().set(key, raw),
    }
}

/// The one number in `3 Nos.` or `1455 U/min nominal`. With no unit of its own, every word must be a harmless one.
fn only_figure(key: Key, phrase: &Phrase) -> Option<Text> {
    use Concept::*;
    let dimension = key.field.kind().dimension()?;
    let mut figures = figures(phrase);
    // The `60 Hz` beside `1740 rpm` is no second speed.
    figures.retain(|it| it.is_in(dimension) || !it.is_in(Dimension::Frequency));
    let [figure] = &figures[..] else { return None };
    if figure.is_in_a_code || key.field.possible().contains(&-1.0) || phrase.has(Min) {
        return None;
    }
    if figure.is_in(dimension) {
        return Some(figure.with_unit());
    }
    let harmless = match (key.field, dimension) {
        (Field::Count, _) => Filler | Pieces | Count | Belt | Number | Required,
        (Field::Poles, _) => Filler | Poles,
        (Field::Grooves, _) => Filler | Grooves,
        (_, Dimension::Hours) => Filler | Hours | Daily | Yearly,
        (Field::CenterDistance, _) => Filler | Center,
        _ => Filler.into(),
    };
    let is_harmless = phrase.tokens.iter().all(|token| token.is_number || token.is(harmless));
    is_harmless.then(|| figure.digits.into())
}
