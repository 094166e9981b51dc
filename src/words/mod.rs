//! All that the program says. Logic makes a [`Message`], and a [`Voice`] puts it into one reader's words.
//!
//! The texts are in `words/` and `rules/`. The build makes a module of each file there, with a function for each of
//! its messages: `words/cli/init.yaml` is `words::cli::init`, and `rules/belt-speed.yaml` is
//! `words::rules::belt_speed`.

mod fault;
mod generated;
mod language;
mod message;
mod suggestion;
mod template;
mod voice;

pub use fault::Fault;
pub use generated::*;
pub use language::Language;
pub use message::{Count, FieldName, Message};
pub use suggestion::did_you_mean;
use template::{Pattern, Template};

pub use voice::{Headings, Voice};

#[cfg(test)]
mod tests;
