//! Reads one heading: a dotted path, everyday words with a unit, or whatever the configuration says.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer};

use super::keys::is_of_belt;
use super::vocabulary::{self, Certainty};
use crate::spec::{Key, Kind, is_counting_word};
use crate::text::{Text, excerpt, fold, nearest, squash};
use crate::units::Unit;
use crate::words::input::columns as words;
use crate::words::{Fault, Message, common};
use crate::yaml::refuse;

/// Longer text is a title or a note.
pub const LONGEST: usize = 80;

static BY_SQUASHED_PATH: LazyLock<FxHashMap<Text, Key>> =
    LazyLock::new(|| Key::of_any_drive(9).map(|key| (squash(&key.to_string()), key)).collect());

#[derive(Clone, Debug, PartialEq)]
pub enum Heading {
    Field {
        key: Key,
        unit: Option<Unit>,
        certainty: Certainty,
    },
    /// The field, with a unit that it cannot have.
    WrongUnit(Key),
    /// The user's own, and said to be so.
    Meta(Text),
    Unknown,
}

/// What a column of the configuration's `columns` is to be read as.
#[derive(Clone)]
struct Target(Heading);

impl<'de> Deserialize<'de> for Target {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        Self::parse(&text).map_err(|fault| refuse(fault.message, fault.help))
    }
}

impl Target {
    fn parse(text: &str) -> Result<Self, Fault> {
        if ["meta", "ignore"].contains(&text.trim()) {
            return Ok(Self(Heading::Meta(Text::default())));
        }
        let (path, unit) = match bracketed_unit(text) {
            Some((path, unit)) => (path, Some(unit)),
            None => (text.into(), None),
        };
        let Some(key) = Key::from_path(path.trim()) else {
            let near = nearest(text, Key::of_any_drive(1).map(|key| key.to_string()));
            let help = near.map_or_else(words::unknown_target_help, common::did_you_mean);
            return Err(Fault::new(words::unknown_target(excerpt(text)), help));
        };
        match with_unit(key, unit, Certainty::Firm) {
            Heading::WrongUnit(_) => {
                Err(Fault::new(words::target_unit(key.to_string()), units_of(key)))
            }
            heading => Ok(Self(heading)),
        }
    }
}

/// The configuration's own readings of headings, which come before any other.
#[derive(Default, Deserialize)]
#[serde(from = "BTreeMap<Text, Target>")]
pub struct ColumnMap(FxHashMap<String, Heading>);

/// What one of several columns with the same heading is called.
pub fn twin_name(heading: &str, number: usize) -> Text {
    format!("{heading} ({number})").into()
}

fn normalised(heading: &str) -> String {
    fold(heading).split_whitespace().collect::<String>().to_lowercase()
}

/// Whether the configuration takes these for one heading.
pub fn is_same_heading(one: &str, other: &str) -> bool {
    normalised(one) == normalised(other)
}

impl From<BTreeMap<Text, Target>> for ColumnMap {
    fn from(targets: BTreeMap<Text, Target>) -> Self {
        Self(
            targets.into_iter().map(|(heading, target)| (normalised(&heading), target.0)).collect(),
        )
    }
}

impl ColumnMap {
    pub fn read(&self, heading: &str) -> Heading {
        Self::read_as(self.stated(heading), heading)
    }

    /// What the configuration says of one of several columns with this heading, counted from one.
    pub fn read_twin(&self, heading: &str, number: usize) -> Option<Heading> {
        Some(Self::read_as(Some(self.stated(&twin_name(heading, number))?), heading))
    }

    /// The same, with each of these that beltcheck itself would have written meaning just what it says.
    pub fn trusting<'h>(&self, headings: impl Iterator<Item = &'h str>) -> Self {
        let mut map = self.0.clone();
        for text in headings {
            if let Some(heading @ Heading::Field { .. }) = as_suggested(&fold(text)) {
                map.insert(normalised(text), heading);
            }
        }
        Self(map)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn read_as(stated: Option<&Heading>, heading: &str) -> Heading {
        let text = fold(heading);
        match stated {
            Some(Heading::Meta(_)) => Heading::Meta(heading.into()),
            // A unit in the heading still counts where the configuration gives none.
            Some(Heading::Field { key, unit: None, .. }) => {
                let unit = unit_splits(&text)
                    .find_map(|(_, unit)| key.field.kind().dimension()?.unit(unit));
                Heading::Field { key: *key, unit, certainty: Certainty::Firm }
            }
            Some(stated) => stated.clone(),
            None => heading
                .strip_prefix("meta.")
                .map_or_else(|| built_in(&tidied(&text)), |name| Heading::Meta(name.into())),
        }
    }

    /// Whether the configuration says what this heading is.
    pub fn states(&self, heading: &str) -> bool {
        self.stated(heading).is_some()
    }

    fn stated(&self, heading: &str) -> Option<&Heading> {
        // Most sites have no such entries, and are spared the normalising.
        if self.is_empty() { None } else { self.0.get(&normalised(heading)) }
    }

    pub fn is_heading(&self, text: &str) -> bool {
        matches!(self.read(text), Heading::Field { .. })
    }

    pub fn names_the_belt(&self, text: &str) -> bool {
        matches!(self.read(text), Heading::Field { key, .. } if is_of_belt(key))
    }

    /// Whether the text could be a heading or a piece of one.
    pub fn is_heading_word(&self, text: &str) -> bool {
        text.len() <= 3 * LONGEST
            && (is_unit_label(text)
                || vocabulary::is_part(text)
                || vocabulary::is_quantity(text)
                || self.read(text) != Heading::Unknown)
    }
}

/// `mm`, `(kW)` or `[rpm]`, as in a row of units.
pub fn is_unit_label(text: &str) -> bool {
    let folded = fold(text);
    let inside = folded.trim_matches(['(', ')', '[', ']', ' ']);
    text.len() < 24 && (Unit::is_spelling(inside) || is_counting_word(inside))
}

/// The unit in brackets in a heading over several columns, if the field can have it.
pub fn unit_within(heading: &str, key: Key) -> Option<Unit> {
    key.field.kind().dimension()?.unit(bracketed_unit(&fold(heading))?.1)
}

/// Without what adds nothing to a heading: `(pcs)`, the `φ` of `(φmm)`, an abbreviation of the heading itself.
fn tidied(heading: &str) -> String {
    let text = heading.replace('#', " no ").replace("(φ", "(").replace("(Φ", "(").replace("()", "");
    match bracketed(&text) {
        Some((rest, inside)) if is_counting_word(inside) || inside == "-" => rest.trim().into(),
        Some((rest, inside)) if abbreviates(inside, &rest) => rest.trim().into(),
        _ => text.trim().into(),
    }
}

/// Whether the word is another name for the heading's field, as `SF` is for `Service factor`.
fn abbreviates(word: &str, heading: &str) -> bool {
    if !vocabulary::is_quantity(word) || Unit::is_spelling(word) {
        return false;
    }
    let Some((key, _)) = vocabulary::compose(heading, None) else { return false };
    key.field.headings().iter().any(|known| squash(known) == squash(word))
}

/// Says which units the field can have.
pub fn units_of(key: Key) -> Message {
    let units = key.field.kind().dimension().into_iter().flat_map(|dimension| dimension.units());
    let symbols = Message::any(units.map(|unit| Message::text(unit.symbol())));
    if symbols.is_empty() { words::takes_no_unit() } else { words::takes_units(symbols) }
}

fn with_unit(key: Key, unit: Option<&str>, certainty: Certainty) -> Heading {
    let read = unit.and_then(|unit| key.field.kind().dimension()?.unit(unit));
    let is_roughness =
        key.field.kind() == Kind::Roughness && unit.is_some_and(|unit| unit.ends_with('m'));
    if unit.is_some() && read.is_none() && !is_roughness {
        Heading::WrongUnit(key)
    } else {
        Heading::Field { key, unit: read, certainty }
    }
}

/// The first bracket's contents, and the text without it.
fn bracketed(text: &str) -> Option<(String, &str)> {
    let (before, rest) = text.split_once(['(', '[', '【', '<'])?;
    let (inside, after) = rest.split_once([')', ']', '】', '>'])?;
    Some((format!("{before} {after}"), inside))
}

fn bracketed_unit(text: &str) -> Option<(String, &str)> {
    let last = text.rfind(['(', '[', '【', '<'])?;
    let at = |start: usize| {
        bracketed(&text[start..]).map(|(rest, unit)| (format!("{}{rest}", &text[..start]), unit))
    };
    [last, 0].into_iter().filter_map(at).find(|(_, unit)| Unit::is_spelling(unit))
}

/// Each way to take a unit out of a heading: from brackets, from its end, or from its start.
fn unit_splits(text: &str) -> impl Iterator<Item = (String, &str)> {
    let is_apart = |rest: &str, unit: &str| {
        !rest.ends_with(|c: char| c.is_ascii_alphabetic())
            || (unit.len() > 1 && unit.contains(char::is_uppercase))
    };
    let trailing =
        text.char_indices().map(|(at, _)| text.split_at(at)).filter(move |(rest, unit)| {
            unit.len() < 16
                && !unit.starts_with(' ')
                && is_apart(rest, unit)
                && Unit::is_spelling(unit)
        });
    let trailing =
        trailing.map(|(rest, unit)| (rest.trim_end().trim_end_matches(" in").to_owned(), unit));
    let leading = text
        .split_once(' ')
        .filter(|(unit, _)| unit.len() > 1 && Unit::is_spelling(unit))
        .map(|(unit, rest)| (rest.to_owned(), unit));
    bracketed_unit(text).into_iter().chain(trailing).chain(leading)
}

fn by_words(words: &str, unit: Option<&str>) -> Option<Heading> {
    let path = Key::from_path(&words.trim().to_lowercase())
        .or_else(|| BY_SQUASHED_PATH.get(&squash(words)).copied());
    let by_path = path.map(|key| with_unit(key, unit, Certainty::Firm));
    // The word `load` is the path of one field and the everyday name of another.
    if matches!(by_path, Some(Heading::Field { .. })) && squash(words) != "load" {
        return by_path;
    }
    if let Some((key, certainty)) = vocabulary::compose(words, unit) {
        return Some(with_unit(key, unit, certainty));
    }
    by_path
}

pub fn built_in(text: &str) -> Heading {
    // No field is a percentage, and the sign would vanish when words are compared.
    if text.chars().count() > LONGEST || squash(text).is_empty() || text.contains('%') {
        return Heading::Unknown;
    }
    let split = unit_splits(text).filter_map(|(words, unit)| {
        // "Motor RPM (1/min)" has its unit twice.
        let again =
            || unit_splits(words.trim()).find_map(|(words, _)| by_words(&words, Some(unit)));
        by_words(&words, Some(unit)).or_else(again)
    });
    // Marks such as " and ° vanish when words are compared, so a reading with a unit comes first.
    let has_mark = text.ends_with(['"', '”', '\'', '′', '°', ')', ']']);
    let whole = by_words(text, None);
    let readings: Vec<Heading> = if has_mark {
        split.chain(whole).collect()
    } else {
        whole.into_iter().chain(split).collect()
    };
    let field = readings.iter().find(|heading| matches!(heading, Heading::Field { .. }));
    field.or(readings.first()).cloned().or_else(|| as_suggested(text)).unwrap_or(Heading::Unknown)
}

/// A heading that beltcheck suggests is understood, even in a language that the vocabulary lacks.
fn as_suggested(text: &str) -> Option<Heading> {
    for (words, unit) in unit_splits(text) {
        if let Some(key) = Key::from_heading(&words) {
            return Some(with_unit(key, Some(unit), Certainty::Firm));
        }
    }
    Some(with_unit(Key::from_heading(text)?, None, Certainty::Firm))
}

/// The field whose path the text would be but for a misspelling.
pub fn misspelt_path(is_slip: impl Fn(&str) -> bool) -> Option<Key> {
    BY_SQUASHED_PATH
        .iter()
        .filter(|(path, _)| path.len() > 7 && is_slip(path))
        .map(|(_, key)| *key)
        .min()
}
