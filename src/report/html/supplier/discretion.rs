//! Keeps the buyer's own cells and headings out of what a supplier is told.

use std::borrow::Cow;

use crate::spec::{Key, Record};
use crate::text::{Text, excerpt};
use crate::words::{Headings, Message, Voice};

/// A way to name each field by beltcheck's heading for it, and not by the buyer's.
pub struct UsualHeadings(pub Voice<'static>);

impl Headings for UsualHeadings {
    fn heading_of(&self, path: &str) -> Option<Cow<'_, str>> {
        Some(self.0.say(Key::from_path(path)?.heading()).into())
    }

    fn has_columns(&self) -> bool {
        false
    }
}

/// What the buyer wrote of one drive, as a finding would quote it.
pub struct OwnWords(Vec<Text>);

impl OwnWords {
    pub fn of(record: &Record) -> Self {
        let entries = record.entries.iter().filter_map(|entry| entry.raw.text().map(Text::from));
        let others = record.meta.iter().flat_map(|meta| [meta.name.clone(), meta.raw.shown()]);
        Self(entries.chain(others).map(|text| excerpt(&text).into()).collect())
    }

    pub fn left_out_of(&self, message: &Message) -> Message {
        message.without(&|text| !is_a_code(text) && self.0.iter().any(|own| *own == excerpt(text)))
    }
}

/// Whether it is one word like `SPB2500` or `2BK65H`, which names a part and holds no remark.
pub fn is_a_code(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_alphanumeric() || "-/.×".contains(c))
        && text.contains(|c: char| c.is_ascii_digit())
        && text.contains(|c: char| c.is_ascii_uppercase())
}
