//! The means by which a check makes its findings, and reads those of earlier rules.

use super::book::{Rulebook, Thresholds};
use super::cure::Cure;
use super::finding::RuleFinding;
use super::id::RuleId;
use super::list::Rule;
use super::outcomes::RuleState;
use super::severity::Severity;
use super::wording::Wording;
use crate::calc::Known;
use crate::catalog::Source;
use crate::spec::{FieldFault, Key};
use crate::units::Amount;
use crate::words::{Message, rulebook};

pub struct Judge<'a> {
    book: &'a Rulebook,
    pub faults: &'a [FieldFault],
    pub findings: Vec<RuleFinding>,
    wording: Wording,
    rule: RuleId,
}

impl<'a> Judge<'a> {
    pub fn new(book: &'a Rulebook, faults: &'a [FieldFault], wording: Wording) -> Self {
        Self { book, faults, findings: Vec::new(), wording, rule: RuleId(0) }
    }

    /// A finding outranks a gap: half a check can fail a drive, but cannot pass it.
    pub fn run(&mut self, rule: RuleId, check: impl FnOnce(&mut Self) -> Known<()>) -> RuleState {
        self.rule = rule;
        let before = self.findings.len();
        let result = check(self);
        match result {
            _ if self.findings.len() > before => RuleState::Found,
            Ok(()) => RuleState::Passed,
            Err(gap) => RuleState::Unchecked(gap),
        }
    }

    /// Takes back the findings of the rule that ran last.
    pub fn retract(&mut self) {
        let rule = self.rule;
        self.findings.retain(|finding| finding.rule != rule);
    }

    /// Runs a check of a figure that is wrong as it stands, though a fact that is not stated could explain it.
    /// Where there is such an `excuse`, each finding is a warning at most, and asks for that fact.
    pub fn unless(
        &mut self,
        excuse: Option<Message>,
        check: impl FnOnce(&mut Self) -> Known<()>,
    ) -> Known<()> {
        let first = self.findings.len();
        let result = check(self);
        let Some(excuse) = excuse else { return result };
        for finding in &mut self.findings[first..] {
            finding.severity = finding.severity.min(Severity::Warning);
            if let Some(words) = &mut finding.words {
                words.help = Message::clauses([words.help.clone(), excuse.clone()]);
            }
        }
        result
    }

    /// Says which listed pulley the findings from `first` on are about, unless their field does.
    pub fn say_which_pulley(&mut self, first: usize, pulley: &Message) {
        for finding in &mut self.findings[first..] {
            if let Some(words) = &mut finding.words
                && !finding.key.is_some_and(Key::is_listed)
            {
                words.message = rulebook::checks::at_pulley(pulley, &words.message);
            }
        }
    }

    pub fn thresholds(&self) -> Thresholds {
        self.book.thresholds
    }

    /// The findings so far of the rule that is running, or of one that its file lists under `after`.
    pub fn found(&self, rule: Rule) -> impl Iterator<Item = &RuleFinding> {
        debug_assert!(
            self.rule == rule || self.book[self.rule].after.contains(&rule),
            "{} reads the findings of {rule:?} without listing it under `after`",
            self.book[self.rule].id
        );
        self.findings.iter().filter(move |finding| finding.rule == rule)
    }

    pub fn has_found(&self, rule: Rule) -> bool {
        self.found(rule).next().is_some()
    }

    pub fn at(&mut self, key: impl Into<Key>) -> FindingBuilder<'_, 'a> {
        self.draft(Some(key.into()))
    }

    pub fn draft(&mut self, key: Option<Key>) -> FindingBuilder<'_, 'a> {
        let mut finding = RuleFinding::new(self.rule, self.book, key);
        if self.wording == Wording::Included {
            finding.words = Some(Box::default());
        }
        FindingBuilder { judge: self, finding }
    }
}

#[must_use = "a draft becomes a finding when it is reported"]
pub struct FindingBuilder<'j, 'a> {
    judge: &'j mut Judge<'a>,
    finding: RuleFinding,
}

impl FindingBuilder<'_, '_> {
    pub fn figures(mut self, actual: impl Into<Amount>, limit: impl Into<Amount>) -> Self {
        self.finding.actual = Some(actual.into());
        self.finding.limit = Some(limit.into()).filter(|limit| limit.value.is_finite());
        self
    }

    /// Records the value and its limit, with the label that names them.
    pub fn compare(
        self,
        actual: impl Into<Amount>,
        limit: impl Into<Amount>,
        label: impl FnOnce(Amount, Amount) -> Message,
    ) -> Self {
        let (actual, limit) = (actual.into(), limit.into());
        let mut draft = self.figures(actual, limit);
        if let (Some(words), Some(limit)) = (&mut draft.finding.words, draft.finding.limit) {
            words.label = label(actual, limit);
        }
        draft
    }

    /// A list that goes on from the help.
    pub fn points(mut self, points: impl IntoIterator<Item = Message>) -> Self {
        if let Some(words) = &mut self.finding.words {
            words.points.extend(points);
        }
        self
    }

    /// Makes the finding, with what is wrong and what would meet the rule.
    pub fn report(mut self, message: Message, help: Message) {
        if let Some(words) = &mut self.finding.words {
            (words.message, words.help) = (message, help);
            if words.source.is_empty() {
                words.source.clone_from(&self.judge.book[self.finding.rule].source);
            }
        }
        self.judge.findings.push(self.finding);
    }

    /// Names another field that has a part in the breach.
    pub fn against(mut self, key: Key) -> Self {
        self.finding.against = Some(key);
        self
    }

    /// Lowers the severity, for a breach that is milder than the rule's usual one.
    pub fn at_most(mut self, severity: Severity) -> Self {
        self.finding.severity = self.finding.severity.min(severity);
        self
    }

    /// Raises the severity, for a breach that is graver than the rule's usual one. A severity that the configuration gives still
    /// holds.
    pub fn at_least(mut self, severity: Severity) -> Self {
        if !self.judge.book[self.finding.rule].is_severity_set {
            self.finding.severity = self.finding.severity.max(severity);
        }
        self
    }

    /// Sets the cure, for a breach that has another cure than the rule's file gives for its field.
    pub fn cured_by(mut self, cure: Cure) -> Self {
        self.finding.cure = cure;
        self
    }

    /// The first source cited is the limit's. Any that is not a printed figure adds a caveat.
    pub fn cite<'s>(mut self, source: impl Into<Option<&'s Source>>) -> Self {
        if let (Some(words), Some(source)) = (&mut self.finding.words, source.into()) {
            if words.source.is_empty() {
                words.source = Message::of(&source.name);
            }
            if let Some(caveat) = source.caveat().map(Message::of)
                && !words.caveats.contains(&caveat)
            {
                words.caveats.push(caveat);
            }
        }
        self
    }

    /// Names several sources that count alike.
    pub fn cite_all<'s>(mut self, sources: impl Iterator<Item = &'s Source>) -> Self {
        if let Some(words) = &mut self.finding.words {
            let sources: Vec<&Source> = sources.collect();
            words.source = Message::clauses(sources.iter().map(|source| Message::of(&source.name)));
            words
                .caveats
                .extend(sources.iter().filter_map(|source| source.caveat()).map(Message::of));
        }
        self
    }

    /// Names a source that is not a catalog figure.
    pub fn by(mut self, source: impl Into<Message>) -> Self {
        if let Some(words) = &mut self.finding.words {
            words.source = source.into();
        }
        self
    }

    /// Says that the limit is beltcheck's own, and which setting changes it.
    pub fn own_threshold(mut self, setting: &str) -> Self {
        if let Some(words) = &mut self.finding.words {
            words.source = rulebook::book::own_threshold(setting);
        }
        self
    }

    /// Makes the finding from a fault in the specification.
    pub fn restate(mut self, fault: &FieldFault) {
        self.finding.against = fault.against;
        if let Some(words) = &mut self.finding.words {
            **words = fault.fault.clone().into();
        }
        self.judge.findings.push(self.finding);
    }
}
