//! The functions that the build makes of the messages, and the means to find a message that data names.

#![allow(clippy::too_many_arguments, reason = "a message takes as many arguments as it names")]

use super::{Message, Template};

impl Template {
    fn with<const N: usize>(&'static self, arguments: [Message; N]) -> Message {
        Message::worded(self, Box::new(arguments))
    }
}

include!(concat!(env!("OUT_DIR"), "/words.rs"));

/// A message of `words/named/`, such as `named.sources.v_belt_usage`, or one of the texts that every rule has.
pub fn find(id: &str) -> Option<Message> {
    let at = NAMED.binary_search_by_key(&id, |template| template.id).ok()?;
    Some(NAMED[at].with([]))
}

/// Each message that [`find`] knows under this start of an id, with the rest of its id.
pub fn find_all(prefix: &str) -> impl Iterator<Item = (&'static str, Message)> {
    NAMED
        .iter()
        .filter_map(move |template| Some((template.id.strip_prefix(prefix)?, template.with([]))))
}
