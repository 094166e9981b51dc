//! Reads one heading: a dotted path, everyday words with a unit, or whatever the configuration says.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer, de::Error};

use super::vocabulary::{self, Certainty};
use crate::spec::{Key, Kind, is_counting_word};
use crate::text::{Text, excerpt, fold, list, nearest, squash};
use crate::units::Unit;

/// Longer text is a title or a note.
const LONGEST: usize = 80;

/// A heading with one of these words too many measures that thing, and is no slip for a field.
const OTHER_THINGS: [&str; 7] = ["shaft", "bushing", "bush", "bore", "hub", "wheel", "impeller"];

static BY_SQUASHED_PATH: LazyLock<FxHashMap<Text, Key>> =
    LazyLock::new(|| Key::all(9, 9).map(|key| (squash(&key.to_string()), key)).collect());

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
        let (path, unit) =
            bracketed_unit(&text).map_or((text.clone(), None), |(path, unit)| (path, Some(unit)));
        let heading = Key::from_path(path.trim()).map(|key| with_unit(key, unit, Certainty::Firm));
        match heading {
            _ if ["meta", "ignore"].contains(&text.trim()) => {
                Ok(Self(Heading::Meta(Text::default())))
            }
            Some(Heading::WrongUnit(key)) => {
                Err(D::Error::custom(format!("`{key}` cannot have this unit; {}", units_of(key))))
            }
            Some(heading) => Ok(Self(heading)),
            None => {
                let near = nearest(&text, Key::all(1, 1).map(|key| key.to_string()))
                    .map(|near| format!("did you mean `{near}`?"));
                let help = near.unwrap_or_else(|| "give a field's path, as in `driver.speed` or `center_distance (in)`, or `meta`".into());
                Err(D::Error::custom(format!("`{}` is not a field; {help}", excerpt(&text))))
            }
        }
    }
}

/// The configuration's own readings of headings, which come before any other.
#[derive(Default, Deserialize)]
#[serde(from = "BTreeMap<Text, Target>")]
pub struct ColumnMap(FxHashMap<String, Heading>);

fn normalised(heading: &str) -> String {
    fold(heading).split_whitespace().collect::<String>().to_lowercase()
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
        let text = fold(heading);
        let stated = (!self.0.is_empty()).then(|| self.0.get(&normalised(heading))).flatten();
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

    pub fn is_heading(&self, text: &str) -> bool {
        matches!(self.read(text), Heading::Field { .. })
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
    let is_redundant = |(rest, inside): &(String, &str)| {
        is_counting_word(inside)
            || *inside == "-"
            || (vocabulary::is_quantity(inside)
                && !Unit::is_spelling(inside)
                && vocabulary::compose(rest, None).is_some_and(|(key, _)| {
                    key.field.headings().iter().any(|word| squash(word) == squash(inside))
                }))
    };
    bracketed(&text).filter(is_redundant).map_or(text.clone(), |(rest, _)| rest).trim().into()
}

pub fn units_of(key: Key) -> String {
    match list(
        key.field
            .kind()
            .dimension()
            .into_iter()
            .flat_map(|dimension| dimension.units())
            .map(Unit::symbol),
        "or",
    ) {
        units if units.is_empty() => "it takes none".into(),
        units => format!("it takes {units}"),
    }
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
    let by_path = || {
        Key::from_path(&words.trim().to_lowercase())
            .or_else(|| BY_SQUASHED_PATH.get(&squash(words)).copied())
    };
    let by_path = by_path().map(|key| with_unit(key, unit, Certainty::Firm));
    let composed =
        || vocabulary::compose(words, unit).map(|(key, certainty)| with_unit(key, unit, certainty));
    // The word `load` is the path of one field and the everyday name of another.
    by_path
        .clone()
        .filter(|heading| matches!(heading, Heading::Field { .. }) && squash(words) != "load")
        .or_else(composed)
        .or(by_path)
}

fn built_in(text: &str) -> Heading {
    if text.chars().count() > LONGEST || squash(text).is_empty() {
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
    readings
        .iter()
        .find(|heading| matches!(heading, Heading::Field { .. }))
        .or(readings.first())
        .cloned()
        .unwrap_or(Heading::Unknown)
}

/// The field that an unknown heading would name but for a misspelling, or but for one word too many.
pub fn near_miss(heading: &str) -> Option<Key> {
    let text = fold(heading).to_lowercase();
    if text.chars().count() > LONGEST {
        return None;
    }
    let field = |text: &str| {
        if let Heading::Field { key, .. } = built_in(text.trim()) { Some(key) } else { None }
    };
    let is_slip = |word: &str, known: &str| {
        let length = word.chars().count();
        length >= 3
            && known.chars().count() >= 3
            && strsim::osa_distance(word, known) <= 1 + usize::from(length >= 10)
            && (length > 3 || !word.is_ascii() || known == "rpm")
    };
    let words: Vec<&str> = text.split([' ', '_', '.', '\n']).collect();
    let replacing =
        |at: usize, word: &str| [&words[..at], &[word], &words[at + 1..]].concat().join(" ");
    // A word that is known as it stands is no slip for another.
    let mut unknown =
        (0..words.len()).filter(|at| vocabulary::words().all(|known| known != words[*at]));
    let respelt = unknown.find_map(|at| {
        vocabulary::words()
            .filter(|known| is_slip(words[at], known))
            .find_map(|known| field(&replacing(at, known)))
    });
    let squashed = squash(&text);
    let by_path = || {
        BY_SQUASHED_PATH
            .iter()
            .filter(|(path, _)| path.len() > 7 && is_slip(&squashed, path))
            .map(|(_, key)| *key)
            .min()
    };
    let shortened = || {
        let fewer = (0..words.len())
            .filter(|at| {
                words.len() > 1
                    && !words[*at].contains(['(', ')'])
                    && !OTHER_THINGS.contains(&words[*at])
            })
            .map(|at| replacing(at, ""));
        let fewer = fewer.filter(|text| !text.contains("size"));
        let unbracketed = bracketed(&text).and_then(|(rest, _)| field(&rest));
        unbracketed.or_else(|| {
            fewer
                .filter_map(|text| field(&text))
                .find(|key| matches!(key.field.kind(), Kind::Quantity(_)))
        })
    };
    respelt.or_else(by_path).or_else(shortened)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(heading: &str) -> String {
        match ColumnMap::default().read(heading) {
            Heading::Field { certainty: Certainty::Doubtful, .. } => "doubtful".into(),
            Heading::Field { key, unit: Some(unit), .. } => format!("{key} {}", unit.symbol()),
            Heading::Field { key, .. } => key.to_string(),
            Heading::WrongUnit(_) => "wrong unit".into(),
            _ => near_miss(heading).map_or("unknown".into(), |key| format!("near {key}")),
        }
    }

    #[test]
    fn composes_part_quantity_and_unit() {
        let misread: Vec<_> = [
            ("Tag", "id"),
            ("Equipment No.", "id"),
            ("設備番号", "id"),
            ("Drive ID", "id"),
            ("設備名", "name"),
            ("HP", "power hp"),
            ("Motor kW", "power kW"),
            ("モータ出力(kW)", "power kW"),
            ("モーター出力（ｋＷ）", "power kW"),
            ("Load (kW)", "power kW"),
            ("Motor size [hp]", "power hp"),
            ("Rated power", "power"),
            ("SF", "service_factor"),
            ("Motor RPM", "driver.speed rpm"),
            ("MotorRPM", "driver.speed rpm"),
            ("FAN SPEED (r/min)", "driven.speed rpm"),
            ("Output speed", "driven.speed"),
            ("Fan motor rpm", "driver.speed rpm"),
            ("ﾓｰﾀ回転数", "driver.speed"),
            ("Motor Sheave OD (in)", "driver.outside_diameter in"),
            ("Motor pulley dia in", "driver.diameter in"),
            ("Motor pulley diameter in mm", "driver.diameter mm"),
            ("Fan sheave PD \"", "driven.pitch_diameter in"),
            ("Fan Pulley", "driven.diameter"),
            ("Drive pulley (mm)", "driver.diameter mm"),
            ("原動プーリー外径", "driver.outside_diameter"),
            ("従動プーリピッチ径", "driven.pitch_diameter"),
            ("従動側プーリ歯数", "driven.teeth"),
            ("C to C", "center_distance"),
            ("C-C (in)", "center_distance in"),
            ("Centre distance", "center_distance"),
            ("軸間距離", "center_distance"),
            ("ベルト型式", "belt"),
            ("Belt No.", "belt"),
            ("Belts", "belt"),
            ("V-belt size", "belt"),
            ("本数", "belt.count"),
            ("No. of belts", "belt.count"),
            ("Belt qty", "belt.count"),
            ("Belt length (m)", "belt.length m"),
            ("Belt rating (kW)", "belt.rated_power kW"),
            ("Idler 2 diameter", "idlers.2.diameter"),
            ("idlers.12.side", "idlers.12.side"),
            ("driver.speed (rpm)", "driver.speed rpm"),
            ("alignment (°)", "alignment °"),
            ("Ambient temp (°F)", "environment.temperature °F"),
            ("Hours/day", "hours_per_day"),
            ("本数(本)", "belt.count"),
            ("Asset #", "id"),
            ("Belt P/N", "belt"),
            ("Service Factor (SF)", "service_factor"),
            ("原動プーリ径(φmm)", "driver.diameter mm"),
            ("Motor data (HP) Power", "power hp"),
            ("Motor FL RPM", "driver.speed rpm"),
            ("Belts per set", "belt.count"),
            ("Fan OD", "doubtful"),
            ("RPM", "doubtful"),
            ("Fan diameter", "doubtful"),
            ("小プーリ径", "doubtful"),
            ("Motor power (mm)", "wrong unit"),
            ("Motor power (kVA)", "near power"),
            ("Motor Sped", "near driver.speed"),
            ("Centre distanse", "near center_distance"),
            ("driver.sped", "near driver.speed"),
            ("Actual motor speed", "near driver.speed"),
            ("Motor No.", "unknown"),
            ("Unit size", "unknown"),
            ("Motor Sheave (P/N)", "driver.part"),
            ("従動プーリ型番", "driven.part"),
            ("Motor shaft dia. (in.)", "unknown"),
            ("Bushing diameter (in)", "unknown"),
            ("Motor frame size", "unknown"),
            ("Motor SF", "near service_factor"),
            ("Belt cost", "unknown"),
            ("Cost centre", "unknown"),
            ("Last inspected", "unknown"),
            ("Voltage", "unknown"),
        ]
        .into_iter()
        .filter(|(heading, expected)| read(heading) != *expected)
        .map(|(heading, _)| (heading, read(heading)))
        .collect();
        assert_eq!(misread, []);
    }

    #[test]
    fn every_path_heads_its_own_column() {
        for key in Key::all(2, 2) {
            assert_eq!(read(&key.to_string()), key.to_string());
        }
    }
}
