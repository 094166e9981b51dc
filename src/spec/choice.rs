//! What all fields that take one of a few words have in common.

use crate::text::squash;
use crate::units::UnitSystem;
use crate::words::{self, Language, Message, Voice};

pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    const NAMES: &'static [&'static str];
    const SET: ChoiceSet;

    /// The format's own word for it, which is the same in every language.
    fn name(self) -> &'static str;
    fn synonyms(self) -> &'static [&'static str];

    /// The choice from its name, a synonym, or what it is called in any language.
    fn from_word(word: &str) -> Option<Self> {
        let all = || Self::ALL.iter().copied();
        if let Some(choice) = all().find(|choice| choice.name() == word) {
            return Some(choice);
        }
        let squashed = squash(word);
        // A mark such as ○ squashes to nothing, so it must match as it is.
        let is_word =
            |known: &str| known == word || (!squashed.is_empty() && squash(known) == squashed);
        let is_spelt_so = |choice: &Self| {
            is_word(choice.name()) || choice.synonyms().iter().any(|synonym| is_word(synonym))
        };
        let is_called_so = |choice: &Self| is_said_as(&Self::SET.message(choice.name()), word);
        all().find(is_spelt_so).or_else(|| all().find(is_called_so))
    }
}

/// The choices of a field whose type is known only at run time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChoiceSet {
    /// What their texts in `words/named/choices.yaml` start with.
    pub(super) id: &'static str,
    pub names: &'static [&'static str],
}

impl ChoiceSet {
    /// What people call the choice with this name.
    pub fn message(self, name: &str) -> Message {
        let id = format!("named.choices.{}_{}", self.id, name.replace('-', "_"));
        words::find(&id).unwrap_or_else(|| Message::text(name))
    }

    pub fn messages(self) -> impl Iterator<Item = Message> {
        self.names.iter().map(move |name| self.message(name))
    }
}

/// Whether some language says the message so. What beltcheck shows as a value, a user may type.
pub(super) fn is_said_as(message: &Message, word: &str) -> bool {
    let word = squash(word);
    Language::all()
        .any(|language| squash(&Voice::new(language, UnitSystem::Metric).say(message)) == word)
}
