//! Something to say, not yet in any language or units.

use super::Template;
use crate::text::Text;
use crate::units::Amount;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Message(pub(super) MessageContent);

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum MessageContent {
    #[default]
    Nothing,
    Worded(&'static Template, Box<[Message]>),
    Text(Text),
    Count(u64),
    Flag(bool),
    Amount(Amount),
    Field(Box<FieldName>),
    List(Joint, Box<[Message]>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Joint {
    All,
    Any,
    Items,
    Clauses,
    Sentences,
}

/// A field, by each name that a reader may know it by.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldName {
    /// The path as in YAML: `driver.speed`.
    pub path: Text,
    /// What to head a column for it with, in a sheet that has none.
    pub heading: Message,
}

/// A whole number of things.
pub trait Count {
    fn get(self) -> u64;
}

impl Count for u32 {
    fn get(self) -> u64 {
        self.into()
    }
}

impl Count for u64 {
    fn get(self) -> u64 {
        self
    }
}

impl Count for usize {
    fn get(self) -> u64 {
        self as u64
    }
}

impl Message {
    pub const NOTHING: Self = Self(MessageContent::Nothing);

    pub(super) fn worded(template: &'static Template, arguments: Box<[Message]>) -> Self {
        Self(MessageContent::Worded(template, arguments))
    }

    pub fn of(message: impl Into<Self>) -> Self {
        message.into()
    }

    /// What is the same in every language: a user's own text, a part number, a formula.
    pub fn text(text: impl AsRef<str>) -> Self {
        Self(MessageContent::Text(text.as_ref().into()))
    }

    pub fn count(count: impl Count) -> Self {
        Self(MessageContent::Count(count.get()))
    }

    pub fn flag(is_so: bool) -> Self {
        Self(MessageContent::Flag(is_so))
    }

    /// A quantity, to be shown in the reader's units.
    pub fn amount(amount: impl Into<Amount>) -> Self {
        Self(MessageContent::Amount(amount.into()))
    }

    /// A field, to be named as the reader's file names it.
    pub fn field(field: impl Into<FieldName>) -> Self {
        Self(MessageContent::Field(Box::new(field.into())))
    }

    /// `a, b and c`.
    pub fn all(items: impl IntoIterator<Item = Self>) -> Self {
        Self::list(Joint::All, items)
    }

    /// `a, b or c`.
    pub fn any(items: impl IntoIterator<Item = Self>) -> Self {
        Self::list(Joint::Any, items)
    }

    /// `a, b, c`.
    pub fn items(items: impl IntoIterator<Item = Self>) -> Self {
        Self::list(Joint::Items, items)
    }

    /// `a; b; c`, where each is a whole statement with no full stop.
    pub fn clauses(items: impl IntoIterator<Item = Self>) -> Self {
        Self::list(Joint::Clauses, items)
    }

    /// `A. B. C.`, where each has its own full stop.
    pub fn sentences(items: impl IntoIterator<Item = Self>) -> Self {
        Self::list(Joint::Sentences, items)
    }

    /// Items that say nothing are left out, so that an optional one needs no special case.
    fn list(joint: Joint, items: impl IntoIterator<Item = Self>) -> Self {
        let items: Vec<Self> = items.into_iter().filter(|item| !item.is_empty()).collect();
        if items.is_empty() {
            Self::NOTHING
        } else {
            Self(MessageContent::List(joint, items.into()))
        }
    }

    pub fn is_empty(&self) -> bool {
        match &self.0 {
            MessageContent::Nothing => true,
            MessageContent::Text(text) => text.is_empty(),
            _ => false,
        }
    }

    /// Which message it is, whatever its arguments and its wording. A list or a bare value has no id.
    pub fn id(&self) -> Option<&'static str> {
        match self.0 {
            MessageContent::Worded(template, _) => Some(template.id),
            _ => None,
        }
    }

    /// Each of its `text` arguments, at any depth. With the id, they tell it from another in any language.
    pub fn quoted(&self) -> impl Iterator<Item = &str> {
        self.values().into_iter().filter_map(|value| match value {
            MessageContent::Text(text) => Some(text.as_str()),
            _ => None,
        })
    }

    /// The same with `…` in place of each `text` argument that is not to be shown.
    pub fn without(&self, is_hidden: &impl Fn(&str) -> bool) -> Self {
        let each = |parts: &[Self]| parts.iter().map(|part| part.without(is_hidden)).collect();
        match &self.0 {
            MessageContent::Text(text) if is_hidden(text) => Self::text("…"),
            MessageContent::Worded(template, parts) => {
                Self(MessageContent::Worded(template, each(parts)))
            }
            MessageContent::List(joint, parts) => Self(MessageContent::List(*joint, each(parts))),
            _ => self.clone(),
        }
    }

    /// Each of its `count` arguments, at any depth.
    pub fn counts(&self) -> impl Iterator<Item = u64> {
        self.values().into_iter().filter_map(|value| match value {
            MessageContent::Count(count) => Some(*count),
            _ => None,
        })
    }

    fn values(&self) -> Vec<&MessageContent> {
        match &self.0 {
            MessageContent::Worded(_, parts) | MessageContent::List(_, parts) => {
                parts.iter().flat_map(Self::values).collect()
            }
            value => vec![value],
        }
    }
}

impl From<&Message> for Message {
    fn from(message: &Message) -> Self {
        message.clone()
    }
}
