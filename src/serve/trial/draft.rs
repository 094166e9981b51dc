//! A drive as the texts in the page's form.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;
use serde_json::{Value as Json, json};

use crate::audit::{Audit, Audited, Review, Settings};
use crate::calc::service_factor::MachineFrom;
use crate::input::UNREAD_PREFIX;
use crate::report::spec::{as_written, marked_name, nest, with_all_digits};
use crate::spec::{DriveSpec, Entry, Field, FieldKind, Group, Key, Meta, Raw, Record, Value};
use crate::text::{Place, Text};
use crate::units::{DecimalMark, Unit, significant};

const NOWHERE: Place = Place::Span { start: 0, end: 0 };
pub const META_PREFIX: &str = "meta.";

/// The page sends it as a map from paths to texts.
#[derive(Clone, Default, Deserialize)]
#[serde(try_from = "BTreeMap<Text, Text>")]
pub struct Draft {
    /// A field that is blank is still shown.
    pub fields: BTreeMap<Key, Text>,
    pub meta: Vec<(Text, Text)>,
}

impl TryFrom<BTreeMap<Text, Text>> for Draft {
    type Error = Text;

    fn try_from(values: BTreeMap<Text, Text>) -> Result<Self, Text> {
        let mut draft = Self::default();
        for (path, text) in values {
            match path.strip_prefix(META_PREFIX) {
                // Emptying a value that was not understood settles it.
                Some(name) if name.starts_with(UNREAD_PREFIX) && text.trim().is_empty() => {}
                Some(name) => draft.meta.push((name.into(), text)),
                None => drop(draft.fields.insert(Key::from_path(&path).ok_or(path)?, text)),
            }
        }
        Ok(draft)
    }
}

impl Draft {
    /// The site's defaults are left out, as they will hold for it again.
    pub fn of_drive(audit: &Audit, drive: &Audited) -> Self {
        let record = &drive.record;
        let review = audit.review(drive);
        let waivers = own_waivers(&review);
        let mut fields: BTreeMap<Key, Text> = BTreeMap::new();
        for entry in record.entries.iter().filter(|entry| !entry.is_site_default()) {
            let key = match entry.key.field.group() {
                Group::Waiver => waivers
                    .iter()
                    .position(|own| *own == entry.key.number())
                    .map(|place| entry.key.field.at(place)),
                _ => Some(entry.key),
            };
            fields.extend(key.map(|key| (key, retyped(entry, record, &audit.settings))));
        }
        fields.insert(Field::Id.into(), drive.identity.id.clone());
        // The headings that named the machine do not come along.
        if review.case.calc.machine_from() == Some(MachineFrom::Headings) {
            fields.extend(
                record.headed_machine.map(|machine| (Field::Machine.into(), machine.into())),
            );
        }
        let meta = record.meta.iter().map(|meta| (marked_name(meta), meta.raw.shown())).collect();
        Self { fields, meta }
    }

    /// What the option leaves alone stays as it was typed.
    pub fn changed_to(&self, option: &DriveSpec, review: &Review) -> Self {
        let before = &review.as_stated().drive;
        let mut changed = self.clone();
        for key in
            before.keys().chain(option.keys()).filter(|key| before.get(*key) != option.get(*key))
        {
            let text = option.get(key).map(|value| typed(key, &value, review.settings));
            changed.fields.insert(key, text.unwrap_or_default());
        }
        changed
    }

    /// The fields that are filled, in the order that a spec is written in.
    pub fn filled(&self) -> impl Iterator<Item = (Key, &str)> {
        let texts = self.in_order().into_iter().map(|key| (key, self.fields[&key].trim()));
        texts.filter(|(_, text)| !text.is_empty())
    }

    fn in_order(&self) -> Vec<Key> {
        let longest_list = self.fields.keys().map(|key| key.number()).max().unwrap_or(0);
        Key::of_any_drive(longest_list).filter(|key| self.fields.contains_key(key)).collect()
    }

    pub fn is_blank(&self) -> bool {
        self.filled().next().is_none()
    }

    pub fn to_yaml(&self) -> String {
        let meta =
            |(name, text): &(Text, Text)| Meta::new(name.clone(), Raw::of_cell_text(text), NOWHERE);
        let meta: Vec<Meta> = self.meta.iter().map(meta).collect();
        let spec = nest(self.filled().map(|(key, text)| (key, to_json(text))), &meta);
        // Any tree of JSON values is also one of YAML.
        serde_yaml::to_string(&json!({"drives": [spec]})).unwrap_or_default()
    }
}

/// The numbers of the waivers that go into the form. One from its file's `defaults` that this drive does not need
/// would be reported there as unused.
fn own_waivers(review: &Review) -> Vec<usize> {
    let book = review.settings.book();
    let is_needed = |entry: &Entry| {
        let rule = entry.raw.text().filter(|_| entry.key.field == Field::WaiverRule);
        review.outcomes.findings.iter().any(|finding| Some(book[finding.rule].id.as_str()) == rule)
    };
    let entries =
        review.record.entries.iter().filter(|entry| entry.key.field.group() == Group::Waiver);
    let kept = entries.filter(|entry| !entry.is_inherited() || is_needed(entry));
    kept.map(|entry| entry.key.number()).collect::<BTreeSet<usize>>().into_iter().collect()
}

/// A number goes without quotes, unless that would change how it is written.
fn to_json(text: &str) -> Json {
    let number =
        text.parse::<serde_json::Number>().ok().filter(|number| number.to_string() == text);
    number.map_or_else(|| text.into(), Json::Number)
}

/// What this text would be, if it were typed into the form.
pub fn read(key: Key, text: &str, settings: &Settings) -> Option<Value> {
    let entry = Entry::new(key, Raw::Text(text.into()), NOWHERE);
    entry.value(DecimalMark::Point, &settings.config.input_units)
}

/// A belt's bare length has none, as it may be the belt's number.
pub fn unit_of_bare_number(key: Key, settings: &Settings) -> Option<Unit> {
    let is_measured =
        matches!(key.field.kind(), FieldKind::Quantity(_)) && key.field != Field::Length;
    settings.config.input_units.for_field(key.field).filter(|_| is_measured)
}

/// The value as it was written, unless the form would take that for something else.
fn retyped(entry: &Entry, record: &Record, settings: &Settings) -> Text {
    if entry.raw == Raw::Unknown {
        return "-".into();
    }
    let written = as_written(entry);
    let meant = entry.value(record.decimal_mark, &settings.config.input_units);
    match meant {
        _ if is_same(&meant, &read(entry.key, &written, settings)) => written.into(),
        Some(value) => typed(entry.key, &value, settings),
        // What could not be read in the register must not become a value by being copied.
        None => format!("{written} ?").into(),
    }
}

/// The value in the reader's units, unless rounding to those would change it.
fn typed(key: Key, value: &Value, settings: &Settings) -> Text {
    let shown = value.show(settings.units);
    match value {
        Value::Amount(amount) if !is_same(&read(key, &shown, settings), &Some(value.clone())) => {
            with_all_digits(*amount)
        }
        _ => shown,
    }
}

/// But for the noise of changing units.
pub fn is_same(one: &Option<Value>, other: &Option<Value>) -> bool {
    const DIGITS: i32 = 10;
    match (one, other) {
        (Some(Value::Amount(one)), Some(Value::Amount(other))) => {
            significant(one.value, DIGITS) == significant(other.value, DIGITS)
        }
        _ => one == other,
    }
}
