//! What the drop-down lists offer.

use serde::Serialize;

use crate::spec::{Field, FieldKind, Key, Value};
use crate::words::serve::page as words;
use crate::words::{Message, Voice};

#[derive(Serialize)]
pub struct Offer {
    pub value: String,
    text: String,
}

impl Offer {
    pub fn new(value: impl ToString, text: Message, voice: Voice) -> Self {
        Self { value: value.to_string(), text: voice.say(text) }
    }

    /// The values that a field can have. None where it takes a number or any words.
    pub fn for_field(field: Field, voice: Voice) -> Vec<Self> {
        let flag =
            |word: &str, is_so: bool| Self::new(word, Value::Flag(is_so).message(None), voice);
        match field.kind() {
            FieldKind::Flag => vec![flag("yes", true), flag("no", false)],
            FieldKind::Choice(set) => {
                set.names.iter().map(|name| Self::new(name, set.message(name), voice)).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// Fields under a common title.
#[derive(Serialize)]
pub struct ControlGroup<T> {
    title: String,
    items: Vec<T>,
}

/// The fields by the part that they are of, with the parts in the order in which they first come.
pub fn by_part<T>(
    keys: impl IntoIterator<Item = Key>,
    voice: Voice,
    item: impl Fn(Key) -> T,
) -> Vec<ControlGroup<T>> {
    let mut sections: Vec<ControlGroup<T>> = Vec::new();
    for key in keys {
        let title = voice.say(part_of(key));
        match sections.iter_mut().find(|section| section.title == title) {
            Some(section) => section.items.push(item(key)),
            None => sections.push(ControlGroup { title, items: vec![item(key)] }),
        }
    }
    sections
}

pub fn field_offers(keys: impl IntoIterator<Item = Key>, voice: Voice) -> Vec<ControlGroup<Offer>> {
    by_part(keys, voice, |key| Offer::new(key, key.heading(), voice))
}

fn part_of(key: Key) -> Message {
    match key.parent() {
        Some("belt") if key.is_shorthand() => words::drive(),
        Some("belt") => words::belt(),
        Some("driver") => words::driver(),
        Some("driven") => words::driven(),
        Some("pulleys") => words::listed_pulley(key.number()),
        Some("idlers") => words::idler(key.number()),
        Some("waivers") => words::waivers(),
        Some("tension" | "alignment" | "adjustment") => words::fitting(),
        Some("environment") => words::surroundings(),
        Some(_) => words::other_fields(),
        None => words::drive(),
    }
}
