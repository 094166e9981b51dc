//! A drive as a reader found it: values not yet understood, each with its place.

use super::{
    Choice, Field, FieldFault, Group, Key, PulleyId, PulleyRole, Raw, Role, Starting, Unreadable,
};
use crate::text::{Place, Text};
use crate::units::{DecimalMark, Unit};

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: Key,
    pub raw: Raw,
    /// The unit in the column's heading.
    pub unit: Option<Unit>,
    pub place: Place,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Drive,
    FileDefaults,
    SiteDefaults,
}

impl Entry {
    pub fn new(key: Key, raw: Raw, place: Place) -> Self {
        Self { key, raw, unit: None, place, origin: Origin::Drive }
    }

    /// Whether it comes from the configuration. Such a value is shown at its drive.
    pub fn is_site_default(&self) -> bool {
        self.origin == Origin::SiteDefaults
    }

    /// Whether it is from `defaults`, its file's or the site's.
    pub fn is_inherited(&self) -> bool {
        self.origin != Origin::Drive
    }
}

/// A value of the user's own, carried along unread.
#[derive(Clone, Debug)]
pub struct Meta {
    pub name: Text,
    pub raw: Raw,
    pub place: Place,
    /// It is a figure that was not understood, and that may bear on the drive.
    pub is_in_doubt: bool,
}

impl Meta {
    pub fn new(name: Text, raw: Raw, place: Place) -> Self {
        Self { name, raw, place, is_in_doubt: false }
    }
}

#[derive(Clone, Debug)]
pub struct Record {
    pub place: Place,
    /// Which of its file's tables it is from, if it is from one.
    pub table: Option<u32>,
    pub entries: Vec<Entry>,
    pub meta: Vec<Meta>,
    /// What the reader found wrong with the drive's shape, such as a repeated or unknown key.
    pub faults: Vec<FieldFault>,
    pub decimal_mark: DecimalMark,
    /// The machine that the headings of its table speak of.
    pub headed_machine: Option<&'static str>,
    /// Boxed, as few records have any.
    pub setting: Option<Box<SheetContext>>,
}

/// What a drive's place in its sheet says of it.
#[derive(Clone, Debug, Default)]
pub struct SheetContext {
    /// The title of the section that it stands in.
    pub area: Option<Text>,
    /// Which of its row's drives it is, unless it is the first.
    pub drive_name: Option<Text>,
    /// Its id is from a column whose heading does not say so.
    pub has_inferred_id: bool,
}

impl Record {
    pub fn new(place: Place) -> Self {
        Self {
            place,
            table: None,
            entries: Vec::new(),
            meta: Vec::new(),
            faults: Vec::new(),
            decimal_mark: DecimalMark::Point,
            headed_machine: None,
            setting: None,
        }
    }

    pub fn entry(&self, key: impl Into<Key>) -> Option<&Entry> {
        let key = key.into();
        self.entries.iter().find(|entry| entry.key == key)
    }

    /// The value of a text field, if it has one.
    pub fn text(&self, field: Field) -> Option<Text> {
        let raw = &self.entry(field)?.raw;
        let is_text =
            matches!(raw, Raw::Text(_) | Raw::Number(_) | Raw::Unreadable(Unreadable::Date(_)));
        if !is_text || raw.is_unknown() {
            return None;
        }
        Some(raw.shown().trim().into())
    }

    /// Where a field stands. One that is not stated is shown at a neighbour, else at the drive.
    pub fn place_of(&self, key: Option<Key>) -> Place {
        let entry = key.and_then(|key| self.entry(key).or_else(|| self.neighbour_of(key)));
        entry.map_or(self.place, |entry| entry.place)
    }

    /// A stated field of the same belt, pulley or other part.
    fn neighbour_of(&self, key: Key) -> Option<&Entry> {
        let parent = key.parent()?;
        if parent == "belt"
            && let Some(designation) = self.entry(Field::Designation)
        {
            return Some(designation);
        }
        let is_sibling = |other: Key| other.parent() == Some(parent) && other.index == key.index;
        self.entries.iter().find(|entry| is_sibling(entry.key))
    }

    /// Adds what `defaults` states and this drive does not.
    pub fn inherit(&mut self, defaults: &Record) {
        let own = self.entries.len();
        for default in &defaults.entries {
            if !self.entries[..own].iter().any(|entry| overrides(entry, default.key)) {
                self.entries.push(Entry { origin: Origin::FileDefaults, ..default.clone() });
            }
        }
        for default in &defaults.meta {
            if self.meta.iter().all(|meta| meta.name != default.name) {
                self.meta.push(default.clone());
            }
        }
        self.faults.extend_from_slice(&defaults.faults);
    }

    /// Adds what the title of its table says of all the motors, where it does not say for itself.
    pub fn fill_from_title(&mut self, stated: Vec<Entry>) {
        for entry in stated {
            if self.entries.iter().all(|own| subject(own.key) != subject(entry.key)) {
                self.entries.push(Entry { origin: Origin::FileDefaults, ..entry });
            }
        }
    }

    /// Whether its file gives this figure, in this way or another.
    pub fn states(&self, key: Key) -> bool {
        let mut stated =
            self.entries.iter().filter(|it| !it.is_site_default() && !it.raw.is_unknown());
        stated.any(|entry| subject(entry.key) == subject(key))
    }

    /// Adds a figure from another table of its file, in place of a blank or the site's default.
    pub fn fill_from_elsewhere(&mut self, entry: Entry) {
        let gives_way = |own: &Entry| own.is_site_default() || own.raw.is_unknown();
        self.entries.retain(|own| subject(own.key) != subject(entry.key) || !gives_way(own));
        self.entries.push(Entry { origin: Origin::FileDefaults, place: self.place, ..entry });
    }

    /// The figures that were not understood, and that may bear on the drive.
    pub fn doubts(&self) -> impl Iterator<Item = &Meta> {
        self.meta.iter().filter(|meta| meta.is_in_doubt)
    }

    /// The entry that leaves this figure in doubt. A pulley's size may be under any of its fields.
    pub fn in_doubt(&self, key: Key) -> Option<&Entry> {
        let is_same_size =
            |own: Key| own.is_pulley_size() && key.is_pulley_size() && own.pulley() == key.pulley();
        let mut doubted = self.entries.iter().filter(|entry| entry.raw.is_in_doubt());
        doubted.find(|entry| {
            key.field != Field::Count && (entry.key == key || is_same_size(entry.key))
        })
    }

    /// The same as [`Self::inherit`] for the configuration's `defaults`, whose places are in another file.
    pub fn inherit_from_site(&mut self, defaults: &Record) {
        let own_entries = self.entries.len();
        let own_meta = self.meta.len();
        self.inherit(defaults);
        for entry in &mut self.entries[own_entries..] {
            entry.place = self.place;
            entry.origin = Origin::SiteDefaults;
        }
        for meta in &mut self.meta[own_meta..] {
            meta.place = self.place;
        }
    }

    /// A register's `Motor RPM`, or a default for it, is the listed driver's too, unless that has its own.
    pub fn refile_motor_speed(&mut self) {
        let Some(driver) = self.listed_driver() else { return };
        let stated = self.entries.iter().filter(|entry| !entry.raw.is_unknown());
        let own: Vec<Key> = stated.map(|entry| entry.key).filter(|key| key.is_listed()).collect();
        self.entries.retain_mut(|entry| {
            if !is_of_motor(entry.key) {
                return true;
            }
            let key = entry.key.field.of(driver);
            let gives_way =
                entry.is_inherited() && own.iter().any(|own| subject(*own) == subject(key));
            if !own.contains(&key) {
                entry.key = key;
            }
            !gives_way
        });
    }

    fn listed_driver(&self) -> Option<PulleyId> {
        let mut roles = self.entries.iter().filter(|entry| entry.key.field == Field::PulleyRole);
        let is_driver = |word: &str| PulleyRole::from_word(word.trim()) == Some(PulleyRole::Driver);
        Some(roles.find(|entry| entry.raw.text().is_some_and(is_driver))?.key.pulley())
    }

    /// Sets a field to a word, in place of any value that it has.
    pub fn set(&mut self, field: Field, word: &str) {
        self.entries.retain(|entry| entry.key.field != field);
        self.entries.push(Entry::new(field.into(), Raw::Text(word.into()), self.place));
    }
}

/// A drive's value replaces the default for the same thing, even one stated another way. A list replaces a list.
fn overrides(own: &Entry, default: Key) -> bool {
    let is_part = |key: Key| matches!(key.field, Field::Angular | Field::Offset);
    // The motor's speed holds for either form of drive.
    let is_of_two = |key: Key| key.is_of_two_pulleys() && !is_of_motor(key);
    let is_other_form =
        (own.key.is_listed() && is_of_two(default)) || (default.is_listed() && is_of_two(own.key));
    subject(own.key) == subject(default)
        || (own.key.is_listed() && default.is_listed())
        || (is_other_form && !own.raw.is_unknown())
        || (default.field == Field::PrimeMover && settles_prime_mover(own))
        || (default.field == Field::HoursPerYear && own.key.field == Field::HoursPerDay)
        || (own.key.field == Field::Alignment && is_part(default))
        || (default.field == Field::Alignment && is_part(own.key))
}

fn settles_prime_mover(entry: &Entry) -> bool {
    let class = || Starting::from_word(entry.raw.text()?.trim())?.torque_class();
    entry.key.field == Field::Starting && class().is_some()
}

/// One key for all the ways to state the same thing.
fn subject(key: Key) -> Key {
    match key.field {
        Field::PitchDiameter | Field::OutsideDiameter | Field::Teeth | Field::Part => {
            Field::Diameter.of(key.pulley())
        }
        Field::Poles => Field::Speed.of(key.pulley()),
        Field::GearboxSpeed => Field::GearboxRatio.into(),
        Field::TopFrequency => Field::TopSpeed.into(),
        Field::AbsorbedPower | Field::Torque => Field::Power.into(),
        field if field.group() == Group::Idler && !key.is_listed() => Field::IdlerDiameter.into(),
        field if field.group() == Group::Waiver => Field::WaiverRule.into(),
        _ => key,
    }
}

fn is_of_motor(key: Key) -> bool {
    matches!(key.field, Field::Speed | Field::Poles | Field::Frequency)
        && key.pulley() == Role::Driver
}
