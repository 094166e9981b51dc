//! What kind of thing a field holds, and its value whatever the kind.

use super::{ChoiceSet, Key};
use crate::text::Text;
use crate::units::{Amount, Dimension, UnitSystem};
use crate::words::Message;
use crate::words::spec::values;

/// What a field holds, for the schema, the reference and the column matching.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FieldKind {
    Text,
    Quantity(Dimension),
    Count,
    Flag,
    Choice(ChoiceSet),
    Choices(ChoiceSet),
    Roughness,
    Date,
}

impl FieldKind {
    pub fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Quantity(dimension) => Some(dimension),
            Self::Count => Some(Dimension::Number),
            _ => None,
        }
    }
}

/// The value of any field.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(Text),
    Amount(Amount),
    Flag(bool),
    Words(Vec<&'static str>),
}

impl Value {
    pub fn amount(&self) -> Option<Amount> {
        if let Self::Amount(amount) = self { Some(*amount) } else { None }
    }

    /// The value as a spec would have it, which is the same in every language.
    pub fn show(&self, units: UnitSystem) -> Text {
        match self {
            Self::Text(text) => text.clone(),
            Self::Amount(amount) => units.show(*amount),
            Self::Flag(flag) => if *flag { "yes" } else { "no" }.into(),
            Self::Words(words) if words.is_empty() => "none".into(),
            Self::Words(words) => words.join(", ").into(),
        }
    }

    /// The value as a reader is shown it. The key that it is the value of tells a choice from the user's own text.
    pub fn message(&self, key: impl Into<Option<Key>>) -> Message {
        let kind = key.into().map(|key| key.field.kind());
        let word = |word: &str| match kind {
            Some(FieldKind::Choice(set) | FieldKind::Choices(set)) => set.message(word),
            _ => Message::text(word),
        };
        match self {
            Self::Text(text) => word(text),
            Self::Amount(amount) => Message::amount(*amount),
            Self::Flag(true) => values::flag_yes(),
            Self::Flag(false) => values::flag_no(),
            Self::Words(words) if words.is_empty() => values::no_choices(),
            Self::Words(words) => Message::items(words.iter().copied().map(word)),
        }
    }
}
