//! Reaches a drive's fields by their keys.

use super::field_type::{FieldType, Slot};
use super::fields::with_fields;
use super::{
    DriveSpec, Field, FieldKind, Idler, Key, ListedPulley, PulleySpec, Raw, Value, ValueContext,
    Waiver,
};

/// The part of a drive that holds one group's fields.
trait Owner {
    fn of(drive: &DriveSpec, key: Key) -> Option<&Self>;
    fn of_mut(drive: &mut DriveSpec, key: Key) -> &mut Self;
}

impl Owner for DriveSpec {
    fn of(drive: &DriveSpec, _: Key) -> Option<&Self> {
        Some(drive)
    }

    fn of_mut(drive: &mut DriveSpec, _: Key) -> &mut Self {
        drive
    }
}

impl Owner for PulleySpec {
    fn of(drive: &DriveSpec, key: Key) -> Option<&Self> {
        if key.is_listed() {
            Some(&ListedPulley::of(drive, key)?.pulley)
        } else {
            Some(drive.pulley(key.role()))
        }
    }

    fn of_mut(drive: &mut DriveSpec, key: Key) -> &mut Self {
        if key.is_listed() {
            &mut ListedPulley::of_mut(drive, key).pulley
        } else {
            drive.pulley_mut(key.role())
        }
    }
}

impl Owner for Idler {
    fn of(drive: &DriveSpec, key: Key) -> Option<&Self> {
        if key.is_listed() {
            Some(&ListedPulley::of(drive, key)?.idler)
        } else {
            drive.idlers.get(key.number() - 1)
        }
    }

    fn of_mut(drive: &mut DriveSpec, key: Key) -> &mut Self {
        if key.is_listed() {
            &mut ListedPulley::of_mut(drive, key).idler
        } else {
            grown(&mut drive.idlers, key)
        }
    }
}

impl Owner for Waiver {
    fn of(drive: &DriveSpec, key: Key) -> Option<&Self> {
        drive.waivers.get(key.number() - 1)
    }

    fn of_mut(drive: &mut DriveSpec, key: Key) -> &mut Self {
        grown(&mut drive.waivers, key)
    }
}

impl Owner for ListedPulley {
    fn of(drive: &DriveSpec, key: Key) -> Option<&Self> {
        drive.listed_pulley(key.pulley())
    }

    fn of_mut(drive: &mut DriveSpec, key: Key) -> &mut Self {
        grown(&mut drive.pulleys, key)
    }
}

/// The key's item, after adding blank ones to reach it.
fn grown<T: Default>(items: &mut Vec<T>, key: Key) -> &mut T {
    let index = key.number() - 1;
    if items.len() <= index {
        items.resize_with(index + 1, T::default);
    }
    &mut items[index]
}

/// The accessor is never called. It only lets the compiler infer the field's type.
fn kind_of<O, T: FieldType>(_accessor: fn(&O) -> &Option<T>) -> FieldKind {
    T::KIND
}

macro_rules! declare_slots {
    ($($group:ident: $owner:ty, written $position:literal {
        $($name:ident $($part:ident).+;)*
    })*) => {
        impl Field {
            pub fn kind(self) -> FieldKind {
                match self { $($(Self::$name => kind_of(|owner: &$owner| &owner$(.$part)+),)*)* }
            }
        }

        impl DriveSpec {
            fn slot(&self, key: Key) -> Option<&dyn Slot> {
                match key.field {
                    $($(Field::$name => Some(&<$owner>::of(self, key)?$(.$part)+),)*)*
                }
            }

            pub(super) fn slot_mut(&mut self, key: Key) -> &mut dyn Slot {
                match key.field {
                    $($(Field::$name => &mut <$owner>::of_mut(self, key)$(.$part)+,)*)*
                }
            }
        }
    };
}

with_fields!(declare_slots);

impl DriveSpec {
    pub fn keys(&self) -> impl Iterator<Item = Key> + use<> {
        Key::all(self.idlers.len(), self.waivers.len()).chain(Key::listed(self.pulleys.len()))
    }

    pub fn get(&self, key: impl Into<Key>) -> Option<Value> {
        self.slot(key.into())?.get()
    }

    /// Sets a field as if the user had written this value, in the default unit. Says whether it took.
    pub fn set(&mut self, key: Key, value: &Raw) -> bool {
        self.slot_mut(key).read(value, &ValueContext::plain(key)).is_ok()
    }

    /// Takes a field's value away, and marks it as not usable.
    pub fn invalidate(&mut self, key: Key) {
        self.slot_mut(key).clear();
        self.invalid.push(key);
    }
}
