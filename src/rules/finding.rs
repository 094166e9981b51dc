//! What a rule finds wrong with a drive.

use super::book::Rulebook;
use super::cure::Cure;
use super::id::RuleId;
use super::list::Rule;
use super::severity::Severity;
use crate::spec::Key;
use crate::text::Place;
use crate::units::Amount;
use crate::words::{Fault, Message};

#[derive(Clone, Debug)]
pub struct RuleFinding {
    pub rule: RuleId,
    pub severity: Severity,
    pub cure: Cure,
    pub key: Option<Key>,
    /// The other field involved.
    pub against: Option<Key>,
    pub actual: Option<Amount>,
    pub limit: Option<Amount>,
    pub words: Option<Box<Words>>,
}

#[derive(Clone, Debug, Default)]
pub struct Words {
    pub message: Message,
    /// The value and the limit in a few words, to stand under the value at fault.
    pub label: Message,
    /// What would meet the rule.
    pub help: Message,
    /// A list that goes on from the help.
    pub points: Vec<Message>,
    /// The table or formula behind the limit.
    pub source: Message,
    /// One for each figure used that is not simply printed in the manual.
    pub caveats: Vec<Message>,
    /// Where a reader found the fault, if not at the finding's field.
    pub place: Option<Place>,
    pub also: Option<Place>,
}

impl From<Fault> for Words {
    fn from(Fault { place, also, message, help }: Fault) -> Self {
        Self { message, help, place, also, ..Self::default() }
    }
}

impl RuleFinding {
    pub(super) fn new(rule: RuleId, book: &Rulebook, key: Option<Key>) -> Self {
        Self {
            rule,
            severity: book[rule].severity,
            cure: book[rule].cure_of(key),
            key,
            against: None,
            actual: None,
            limit: None,
            words: None,
        }
    }

    /// A finding that does not compare figures.
    pub fn plain(rule: Rule, book: &Rulebook, key: Option<Key>, fault: Fault) -> Self {
        Self { words: Some(Box::new(fault.into())), ..Self::new(rule.into(), book, key) }
    }

    pub fn words(&self) -> &Words {
        static NONE: Words = Words {
            message: Message::NOTHING,
            label: Message::NOTHING,
            help: Message::NOTHING,
            points: Vec::new(),
            source: Message::NOTHING,
            caveats: Vec::new(),
            place: None,
            also: None,
        };
        self.words.as_deref().unwrap_or(&NONE)
    }
}
