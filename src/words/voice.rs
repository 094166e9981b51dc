//! Puts messages into one reader's language, units and names for fields.

use std::borrow::Cow;

use compact_str::ToCompactString;
use fluent_bundle::{FluentArgs, FluentValue};

use super::message::{Joint, MessageContent};
use super::{FieldName, Language, Message, Template, common};
use crate::text::{Text, excerpt};
use crate::units::{Amount, UnitSystem};

/// The headings of the sheet that a drive came from.
pub trait Headings: Sync {
    /// The sheet's own heading for the field with this path, if it has one.
    fn heading_of(&self, path: &str) -> Option<Cow<'_, str>>;

    /// Whether each field has a column, and not a labelled line as in a form.
    fn has_columns(&self) -> bool;
}

/// The default speaks English, in metric units, and names fields by their paths.
#[derive(Clone, Copy, Default)]
pub struct Voice<'a> {
    pub language: Language,
    pub units: UnitSystem,
    sheet: Option<&'a dyn Headings>,
    /// A finding's value and its limit, which get as many digits as it takes to tell them apart.
    compared: Option<(Amount, Amount)>,
}

impl<'a> Voice<'a> {
    pub fn new(language: Language, units: UnitSystem) -> Self {
        Self { language, units, ..Self::default() }
    }

    pub fn about_sheet(self, sheet: Option<&'a dyn Headings>) -> Self {
        Self { sheet, ..self }
    }

    pub fn comparing(self, compared: Option<(Amount, Amount)>) -> Self {
        Self { compared, ..self }
    }

    pub fn say(self, message: impl Into<Message>) -> String {
        self.words_of(&message.into())
    }

    fn words_of(self, message: &Message) -> String {
        let mut text = String::new();
        self.add(message, &mut text);
        text
    }

    fn add(self, message: &Message, text: &mut String) {
        match &message.0 {
            MessageContent::Nothing => {}
            MessageContent::Worded(template, values) => {
                let start = text.len();
                template.fill(self.language, text, || self.arguments(template, values));
                if self.sheet.is_some() {
                    close_up(text, start);
                }
            }
            MessageContent::Text(own) => *text += own,
            MessageContent::Count(count) => *text += &count.to_compact_string(),
            MessageContent::Flag(is_so) => *text += if *is_so { "yes" } else { "no" },
            MessageContent::Amount(amount) => *text += &self.show(*amount),
            MessageContent::Field(field) => self.add(&self.quoted(field), text),
            MessageContent::List(joint, items) => self.add_list(*joint, items, text),
        }
    }

    fn arguments<'m>(self, template: &Template, values: &'m [Message]) -> FluentArgs<'m> {
        let mut arguments = FluentArgs::new();
        arguments.set("file", if self.sheet.is_some() { "sheet" } else { "text" });
        for (name, value) in template.arguments.iter().zip(values) {
            if let MessageContent::Field(field) = &value.0 {
                let (standing, heading) = self.name_of(field);
                arguments.set([name, "-is"].concat(), standing);
                arguments.set([name, "-name"].concat(), heading);
            }
            let value: FluentValue = match &value.0 {
                // Only a number can pick a plural form.
                MessageContent::Count(count) => count.into(),
                _ => self.words_of(value).into(),
            };
            arguments.set(*name, value);
        }
        arguments
    }

    fn show(self, amount: Amount) -> Text {
        match self.compared {
            Some((actual, limit)) if amount == actual => self.units.show_apart(actual, limit).0,
            Some((actual, limit)) if amount == limit => self.units.show_apart(actual, limit).1,
            _ => self.units.show(amount),
        }
    }

    /// How the field stands in the reader's file, as a pattern's `$field-is` has it, and its name there.
    fn name_of(self, field: &FieldName) -> (&'static str, String) {
        let Some(sheet) = self.sheet else { return ("key", field.path.as_str().into()) };
        match (sheet.heading_of(&field.path), sheet.has_columns()) {
            (Some(own), true) => ("column", on_one_line(&own)),
            (Some(own), false) => ("label", on_one_line(&own)),
            (None, true) => ("no-column", self.say(&field.heading)),
            (None, false) => ("no-label", self.say(&field.heading)),
        }
    }

    fn quoted(self, field: &FieldName) -> Message {
        let (_, name) = self.name_of(field);
        if self.sheet.is_some() { common::heading(name) } else { common::code(name) }
    }

    fn add_list(self, joint: Joint, items: &[Message], text: &mut String) {
        for (index, item) in items.iter().enumerate() {
            let is_last = index + 1 == items.len();
            let separator = match joint {
                _ if index == 0 => Message::NOTHING,
                Joint::All if is_last => common::before_last_of_all(),
                Joint::Any if is_last => common::before_last_of_any(),
                Joint::All | Joint::Any | Joint::Items => common::between_items(),
                Joint::Clauses => common::between_clauses(),
                Joint::Sentences => common::between_sentences(),
            };
            self.add(&separator, text);
            self.add(item, text);
        }
    }
}

/// A heading may be long, and broken over lines to fit its cell.
fn on_one_line(heading: &str) -> String {
    excerpt(heading).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A pattern leaves a space on each side of a field for its path. Corner brackets bring their own.
fn close_up(text: &mut String, start: usize) {
    let added = &text[start..];
    if !added.is_ascii() && added.contains('「') {
        let closed = added.replace("」 ", "」").replace(" 「", "「").replace(":「", ": 「");
        text.replace_range(start.., &closed);
    }
}
