//! Headings that say exactly what they hold: a field's path, or whatever the configuration says.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer};

use crate::input::marks::UNREAD_PREFIX;
use crate::spec::Key;
use crate::text::{Text, excerpt, fold, nearest};
use crate::units::Unit;
use crate::words::input::columns as words;
use crate::words::{Fault, Message, common};
use crate::yaml::refuse;

/// What a column is beyond doubt.
#[derive(Clone, Debug, PartialEq)]
pub enum ExactHeading {
    Field(Key, Option<Unit>),
    /// The user's own, under this name.
    Meta(Text),
    /// A survey's copy of a column that was not understood, under this name.
    Unread(Text),
}

/// An entry of the configuration's `columns`.
struct Target(ExactHeading);

impl<'de> Deserialize<'de> for Target {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        Self::parse(&text).map_err(|fault| refuse(fault.message, fault.help))
    }
}

impl Target {
    fn parse(text: &str) -> Result<Self, Fault> {
        if ["meta", "ignore"].contains(&text.trim()) {
            return Ok(Self(ExactHeading::Meta(Text::default())));
        }
        let (path, unit) = without_unit(text);
        let Some(key) = Key::from_path(path) else {
            let near = nearest(text, Key::of_any_drive(1).map(|key| key.to_string()));
            let help = near.map_or_else(words::unknown_target_help, common::did_you_mean);
            return Err(Fault::new(words::unknown_target(excerpt(text)), help));
        };
        let wrong_unit = || Fault::new(words::target_unit(key.to_string()), units_of(key));
        with_unit(key, unit).map(Self).ok_or_else(wrong_unit)
    }
}

/// The configuration's own readings of headings, which come before any other.
#[derive(Default, Deserialize)]
#[serde(from = "BTreeMap<Text, Target>")]
pub struct ColumnMap(FxHashMap<String, ExactHeading>);

impl From<BTreeMap<Text, Target>> for ColumnMap {
    fn from(targets: BTreeMap<Text, Target>) -> Self {
        Self(targets.into_iter().map(|(name, target)| (normalised(&name), target.0)).collect())
    }
}

impl ColumnMap {
    /// What the configuration says of the column with this name.
    pub fn get(&self, name: &str) -> Option<ExactHeading> {
        // Most sites have no such entries, and are spared the normalising.
        if self.0.is_empty() {
            return None;
        }
        let name = name.strip_prefix(UNREAD_PREFIX).unwrap_or(name);
        self.0.get(&normalised(name)).cloned()
    }
}

/// What a heading is by its own spelling: a path, or beltcheck's heading for an item of a list.
pub fn exact(heading: &str) -> Option<ExactHeading> {
    if let Some(name) = heading.strip_prefix("meta.") {
        return Some(ExactHeading::Meta(name.into()));
    }
    if let Some(name) = heading.strip_prefix(UNREAD_PREFIX) {
        return Some(ExactHeading::Unread(name.into()));
    }
    let heading = fold(heading);
    let (words, unit) = without_unit(&heading);
    let is_dotted = words.contains('.');
    let path = Key::from_path(&if is_dotted { words.to_lowercase() } else { words.into() });
    match path {
        Some(key) => with_unit(key, unit),
        None => suggested(&heading)
            .filter(|it| matches!(it, ExactHeading::Field(key, _) if key.is_in_list())),
    }
}

/// The field for which beltcheck itself would write this heading, in any language.
pub fn suggested(heading: &str) -> Option<ExactHeading> {
    let heading = fold(heading);
    let (words, unit) = without_unit(&heading);
    with_unit(Key::from_heading(words)?, unit)
}

/// The text before its last brackets, and what is in them.
fn without_unit(text: &str) -> (&str, Option<&str>) {
    let split = text.trim().strip_suffix([')', ']']).and_then(|text| text.rsplit_once(['(', '[']));
    split.map_or((text.trim(), None), |(words, unit)| (words.trim(), Some(unit)))
}

/// The heading of a field in this unit, if the field can have the unit.
fn with_unit(key: Key, unit: Option<&str>) -> Option<ExactHeading> {
    let Some(unit) = unit else { return Some(ExactHeading::Field(key, None)) };
    Some(ExactHeading::Field(key, Some(key.field.kind().dimension()?.unit(unit)?)))
}

/// Says which units the field can have.
fn units_of(key: Key) -> Message {
    let units = key.field.kind().dimension().into_iter().flat_map(|dimension| dimension.units());
    let symbols = Message::any(units.map(|unit| Message::text(unit.symbol())));
    if symbols.is_empty() { words::takes_no_unit() } else { words::takes_units(symbols) }
}

fn normalised(heading: &str) -> String {
    fold(heading).split_whitespace().collect::<String>().to_lowercase()
}

/// Whether the configuration takes these for one heading.
pub fn is_same_heading(one: &str, other: &str) -> bool {
    normalised(one) == normalised(other)
}
