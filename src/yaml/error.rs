//! Serde's errors as faults, whose words can be said in any language.

use std::cell::Cell;
use std::fmt::{self, Display};

use serde::de;

use super::tree::{Node, NodeId};
use crate::text::{Place, excerpt};
use crate::words::yaml::values as words;
use crate::words::{Fault, Message, Voice, did_you_mean};

thread_local! {
    /// A `Deserialize` is generic over its error, and can make one only from text. So [`refuse`] leaves its fault
    /// here while it calls `custom`, where our own [`YamlError`] takes it in place of the text. At all other times this
    /// is empty.
    static REFUSAL: Cell<Option<Fault>> = const { Cell::new(None) };
}

/// The error with which a `Deserialize` refuses a value. Another crate's deserializer gets it in English.
pub fn refuse<E: de::Error>(message: Message, help: Message) -> E {
    let in_english = Voice::default().say(Message::clauses([message.clone(), help.clone()]));
    REFUSAL.set(Some(Fault::new(message, help)));
    let error = E::custom(in_english);
    REFUSAL.set(None);
    error
}

#[derive(Debug)]
pub(super) struct YamlError {
    pub fault: Box<Fault>,
    /// The innermost node that was being read.
    pub culprit: Option<NodeId>,
    /// Whether the error may come only from dropping an earlier culprit.
    pub follows_another: bool,
}

impl From<Fault> for YamlError {
    fn from(fault: Fault) -> Self {
        Self { fault: Box::new(fault), culprit: None, follows_another: false }
    }
}

impl YamlError {
    pub fn without_help(message: Message) -> Self {
        Fault::new(message, Message::NOTHING).into()
    }

    /// An error passes up through every enclosing node, and the first to be blamed stays so.
    pub fn blaming(mut self, node: &Node, place: Place) -> Self {
        self.fault.place.get_or_insert(place);
        self.culprit.get_or_insert(node.id());
        self
    }
}

impl Display for YamlError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&Voice::default().say(&self.fault.message))
    }
}

impl std::error::Error for YamlError {}

impl de::Error for YamlError {
    /// Text that does not come from [`refuse`] is another crate's, and may carry its help after a semicolon.
    fn custom<T: Display>(text: T) -> Self {
        if let Some(fault) = REFUSAL.take() {
            return fault.into();
        }
        let text = text.to_string();
        let (message, help) = text.split_once("; ").unwrap_or((&text, ""));
        Fault::new(Message::text(message), Message::text(help)).into()
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Self {
        Fault::new(words::unknown_key(excerpt(key)), did_you_mean(key, known)).into()
    }

    fn unknown_variant(word: &str, known: &'static [&'static str]) -> Self {
        Fault::new(words::unknown_choice(excerpt(word)), did_you_mean(word, known)).into()
    }

    fn missing_field(key: &'static str) -> Self {
        Fault::new(words::missing_key(key), words::missing_key_help(key)).into()
    }

    /// The reader words a value of the wrong shape itself, unless the type has asked it for any shape at all. What
    /// such a type expects is known only in English, so it is left out.
    fn invalid_type(found: de::Unexpected, _: &dyn de::Expected) -> Self {
        let found = match found {
            de::Unexpected::Str(text) => words::found_text(excerpt(text)),
            de::Unexpected::Seq => words::found_list(),
            de::Unexpected::Map => words::found_map(),
            _ => words::found_nothing(),
        };
        Self::without_help(words::not_taken(found))
    }
}

#[cfg(test)]
mod tests {
    use serde::{Deserialize, Deserializer};

    use super::*;
    use crate::yaml::load;

    #[derive(Debug)]
    struct Refused;

    impl<'de> Deserialize<'de> for Refused {
        fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
            Err(refuse(words::unknown_key("a; b"), words::missing_key_help("c")))
        }
    }

    #[test]
    fn a_refusal_reaches_its_fault_as_messages_and_with_a_place() {
        let faults = load::<Vec<Refused>>("[one, two]").unwrap_err();
        assert_eq!(faults.len(), 2);
        assert_eq!(faults[1].message, words::unknown_key("a; b"));
        assert_eq!(faults[1].help, words::missing_key_help("c"));
        assert_eq!(faults[1].place, Some(Place::span(6..9)));
    }

    #[test]
    fn another_deserializer_gets_english_and_leaves_nothing_behind() {
        let error = serde_json::from_str::<Refused>("1").unwrap_err();
        assert!(error.to_string().contains("`a; b`"));
        assert!(REFUSAL.take().is_none());
    }

    #[test]
    fn a_value_of_the_wrong_shape_is_worded() {
        let message = |text: &str| load::<Vec<[f64; 2]>>(text).unwrap_err().remove(0).message;
        assert_eq!(message("{a: 1}"), words::wrong_shape(words::a_list(), words::found_map()));
        assert_eq!(message("[[1]]"), words::too_few_values(1u32, 2u32));
        assert_eq!(message("[[1, x]]"), words::not_a("x", words::a_plain_number()));
    }
}
