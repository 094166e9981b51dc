//! What a field takes, in a few words.

use crate::spec::{ChoiceSet, Field, FieldKind, Value};
use crate::words::starter::accepts as words;
use crate::words::{Message, Voice};

/// What the field accepts, for a text file, whose choices are the format's own words. Those are English, so other languages
/// explain them.
pub fn in_text(field: Field, voice: Voice) -> String {
    let glossed = |word: &str, meaning: Message| {
        if voice.say(&meaning) == Voice::default().say(&meaning) {
            Message::text(word)
        } else {
            words::glossed(word, meaning)
        }
    };
    voice.say(accepts(field, glossed))
}

/// What the field accepts, for a sheet, whose drop-down lists are in the reader's language.
pub fn in_sheet(field: Field) -> Message {
    accepts(field, |_, meaning| words::offered(meaning))
}

/// What the field accepts. `show` is given each choice's own word and what it is called.
fn accepts(field: Field, show: impl Fn(&str, Message) -> Message) -> Message {
    let choices = |set: ChoiceSet| -> Vec<Message> {
        set.names.iter().map(|name| show(name, set.message(name))).collect()
    };
    match field.kind() {
        FieldKind::Text => words::text(),
        FieldKind::Quantity(dimension) => match dimension.default_unit() {
            Some(unit) => Message::text(unit.symbol()),
            None => words::number(),
        },
        FieldKind::Count => words::whole_number(),
        FieldKind::Flag => Message::any([
            show("yes", Value::Flag(true).message(None)),
            show("no", Value::Flag(false).message(None)),
        ]),
        FieldKind::Choice(set) => Message::any(choices(set)),
        FieldKind::Choices(set) => words::any_of(Message::all(choices(set))),
        FieldKind::Roughness => words::roughness(),
        FieldKind::Date => words::date(),
    }
}
