//! A field of one particular pulley, idler or waiver, and its dotted path.

use std::fmt;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::fields::{BLOCKS, FieldBlock};
use super::{Field, Group, IdlerId, PulleyId, Role};

/// The most items in one of a drive's lists.
pub const MAX_ITEMS: usize = 100;
/// The index of the first of `pulleys`. Lower ones are of the two pulleys, the idlers and the waivers.
const FIRST_LISTED: u8 = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key {
    pub field: Field,
    pub index: u8,
}

impl From<Field> for Key {
    fn from(field: Field) -> Self {
        let index = if field.group() == Group::Listed { FIRST_LISTED } else { 0 };
        Self { field, index }
    }
}

impl Field {
    pub fn of(self, pulley: impl Into<PulleyId>) -> Key {
        let index = match pulley.into() {
            PulleyId::OfTwo(role) => role as u8,
            PulleyId::Listed(place) => FIRST_LISTED + place,
        };
        Key { field: self, index }
    }

    pub fn of_idler(self, idler: IdlerId) -> Key {
        match idler {
            IdlerId::Beside(place) => self.at(place.into()),
            IdlerId::Listed(place) if self == Self::IdlerDiameter => {
                Self::Diameter.of(PulleyId::Listed(place))
            }
            IdlerId::Listed(place) => self.of(PulleyId::Listed(place)),
        }
    }

    /// The key of the item at `index` in `idlers` or `waivers`, which is below [`MAX_ITEMS`].
    pub fn at(self, index: usize) -> Key {
        Key { field: self, index: index as u8 }
    }
}

static BY_PATH: LazyLock<FxHashMap<String, Key>> = LazyLock::new(|| {
    let mut by_path = FxHashMap::default();
    // Later items of a list are rare, and are found by way of the first.
    for key in Key::all(4, 4).chain(Key::listed(1)) {
        by_path.insert(key.to_string(), key);
        if key.is_shorthand() {
            by_path.insert(key.field.path().join("."), key);
        }
    }
    by_path
});

static WRITTEN_BLOCKS: LazyLock<Vec<&FieldBlock>> = LazyLock::new(|| {
    let mut blocks: Vec<&FieldBlock> = BLOCKS.iter().collect();
    blocks.sort_by_key(|block| block.position);
    blocks
});

impl Key {
    /// The keys of a drive with two pulleys and so many idlers and waivers, in the order that a spec is written in.
    pub fn all(idlers: usize, waivers: usize) -> impl Iterator<Item = Key> {
        WRITTEN_BLOCKS.iter().flat_map(move |block| {
            let count = match block.group {
                Group::Drive => 1,
                Group::Pulley => Role::BOTH.len(),
                Group::Idler => idlers,
                Group::Waiver => waivers,
                Group::Listed => 0,
            };
            (0..count).flat_map(|index| block.fields.iter().map(move |field| field.at(index)))
        })
    }

    /// The keys of so many listed pulleys.
    pub fn listed(pulleys: usize) -> impl Iterator<Item = Key> {
        let ids = (0..pulleys).map(|place| PulleyId::Listed(place as u8));
        ids.flat_map(|id| Field::of_a_listed_pulley().map(move |field| field.of(id)))
    }

    /// The keys of either form of drive, with so many items in each list.
    pub fn of_any_drive(items: usize) -> impl Iterator<Item = Key> {
        Self::all(items, items).chain(Self::listed(items))
    }

    pub fn from_path(path: &str) -> Option<Key> {
        if let Some(key) = BY_PATH.get(path) {
            return Some(*key);
        }
        let (list, rest) = path.split_once('.')?;
        let (number, name) = rest.split_once('.')?;
        BY_PATH.get(&format!("{list}.1.{name}"))?.numbered(number.parse().ok()?)
    }

    /// The same field of the item with this number in its list, counted from one, if a drive can have so many.
    pub fn numbered(self, number: usize) -> Option<Key> {
        let is_possible = self.is_in_list() && (1..=MAX_ITEMS).contains(&number);
        let first = if self.is_listed() { FIRST_LISTED } else { 0 };
        is_possible.then(|| Key { index: first + (number - 1) as u8, ..self })
    }

    /// Which item of its list it belongs to, counted from one.
    pub fn number(self) -> usize {
        usize::from(self.index % FIRST_LISTED) + 1
    }

    /// The map or list that holds this key, if it is not at the top of a drive.
    pub fn parent(self) -> Option<&'static str> {
        match self.field.group() {
            _ if self.is_listed() => Some("pulleys"),
            Group::Listed => Some("pulleys"),
            Group::Drive => self.field.path().iter().rev().nth(1).copied(),
            Group::Pulley => Some(self.role().name()),
            Group::Idler => Some("idlers"),
            Group::Waiver => Some("waivers"),
        }
    }

    /// The last part of the path.
    pub fn name(self) -> &'static str {
        // A listed pulley's `role` says whether it is an idler at all.
        if self.is_listed() && self.field == Field::IdlerRole {
            return "purpose";
        }
        self.field.path().last().copied().unwrap_or_default()
    }

    /// The pulley that a pulley's field belongs to.
    pub fn pulley(self) -> PulleyId {
        match self.index.checked_sub(FIRST_LISTED) {
            Some(place) => PulleyId::Listed(place),
            None => self.role().into(),
        }
    }

    /// The same, where it is known to be one of two pulleys.
    pub fn role(self) -> Role {
        if self.index == 0 { Role::Driver } else { Role::Driven }
    }

    /// The idler that an idler's field belongs to.
    pub fn idler(self) -> IdlerId {
        self.index.checked_sub(FIRST_LISTED).map_or(IdlerId::Beside(self.index), IdlerId::Listed)
    }

    /// Whether it is of one of `pulleys`.
    pub fn is_listed(self) -> bool {
        self.index >= FIRST_LISTED
    }

    /// Whether `pulleys` takes its place.
    pub fn is_of_two_pulleys(self) -> bool {
        let is_of_a_part = matches!(self.field.group(), Group::Pulley | Group::Idler);
        (is_of_a_part && !self.is_listed()) || self.field == Field::CenterDistance
    }

    pub fn is_in_list(self) -> bool {
        self.is_listed() || matches!(self.field.group(), Group::Idler | Group::Waiver)
    }

    pub fn names_the_belt(self) -> bool {
        matches!(self.field, Field::Designation | Field::Section | Field::Family)
    }

    /// Whether it gives a pulley's size, in any way.
    pub fn is_pulley_size(self) -> bool {
        use Field::*;
        matches!(self.field, PitchDiameter | OutsideDiameter | Diameter | Teeth | Part)
    }

    /// Whether `parent: value` is short for this key.
    pub fn is_shorthand(self) -> bool {
        matches!(self.field, Field::Designation | Field::Alignment)
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.parent() {
            None => f.write_str(self.name()),
            Some(parent) if self.is_shorthand() => f.write_str(parent),
            Some(parent) if self.is_in_list() => {
                write!(f, "{parent}.{}.{}", self.number(), self.name())
            }
            Some(parent) => write!(f, "{parent}.{}", self.name()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_field_has_a_key_that_its_path_leads_back_to() {
        let keys: Vec<Key> = Key::of_any_drive(6).collect();
        for field in Field::ALL {
            assert!(keys.contains(&Key::from(*field)), "{field:?}");
        }
        for key in keys {
            assert_eq!(Key::from_path(&key.to_string()), Some(key));
        }
    }
}
