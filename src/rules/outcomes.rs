//! How each rule ended for one drive.

use super::{Rule, RuleFinding, RuleId};
use crate::calc::{Gap, Needed};
use crate::spec::{DriveSpec, Field, Key};
use crate::units::Dimension;
use crate::words::rulebook::unchecked as words;
use crate::words::{Message, Reason, common};

pub const UNREAD: Gap = Gap::Because(Reason::FigureNotUnderstood);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RuleState {
    /// The rule is not for this drive, or is switched off.
    Skipped,
    Passed,
    Found,
    Unchecked(Gap),
}

impl RuleState {
    pub fn gap(self) -> Option<Gap> {
        match self {
            Self::Unchecked(gap) => Some(gap),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Outcomes {
    states: Vec<RuleState>,
    pub findings: Vec<RuleFinding>,
    pub load_check: Rule,
    /// The drive has a figure that was not understood.
    pub is_in_doubt: bool,
}

impl Outcomes {
    pub(super) fn new(
        states: Vec<RuleState>,
        findings: Vec<RuleFinding>,
        load_check: Rule,
    ) -> Self {
        Self { states, findings, load_check, is_in_doubt: false }
    }

    pub fn state(&self, rule: impl Into<RuleId>) -> RuleState {
        self.states[rule.into().0]
    }

    fn states(&self) -> impl Iterator<Item = (RuleId, RuleState)> {
        self.states.iter().enumerate().map(|(index, state)| (RuleId(index), *state))
    }

    pub fn passed(&self) -> impl Iterator<Item = RuleId> {
        self.states().filter(|(_, state)| *state == RuleState::Passed).map(|(rule, _)| rule)
    }

    pub fn unchecked(&self) -> impl Iterator<Item = (RuleId, Gap)> {
        self.states().filter_map(|(rule, state)| Some((rule, state.gap()?)))
    }

    /// Why the load could not be checked, if it could not.
    pub fn load_gap(&self) -> Option<Gap> {
        self.state(self.load_check).gap()
    }

    /// Leaves the load unchecked, as the drive has a figure that was not understood. That may be the one it seems to lack.
    pub fn withhold_pass(&mut self) {
        self.is_in_doubt = true;
        let state = &mut self.states[RuleId::from(self.load_check).0];
        if matches!(*state, RuleState::Passed)
            || matches!(*state, RuleState::Unchecked(Gap::Missing(key)) if key.field != Field::Count)
        {
            *state = RuleState::Unchecked(UNREAD);
        }
    }

    /// Does the same for an overload that is waived, since such a figure may take it past its waiver.
    pub fn withhold_waived_pass(&mut self) {
        if self.is_in_doubt {
            self.states[RuleId::from(self.load_check).0] = RuleState::Unchecked(UNREAD);
        }
    }

    pub fn has(&self, rule: Rule) -> bool {
        self.state(rule) == RuleState::Found
    }

    /// Adds a finding that takes more than the one drive to see, unless its rule is switched off.
    pub fn add(&mut self, finding: RuleFinding) {
        if self.state(finding.rule) != RuleState::Skipped {
            self.states[finding.rule.0] = RuleState::Found;
            self.findings.push(finding);
        }
    }
}

/// Why a rule was not checked, and what would let it be.
pub fn why_unchecked(gap: Gap, drive: &DriveSpec) -> Message {
    if let Some(key) = gap.key()
        && drive.invalid.contains(&key)
    {
        return words::invalid(key);
    }
    match gap {
        Gap::Missing(key) | Gap::Unsettled(key) if key.field == Field::Part => {
            words::part_not_understood(key.pulley())
        }
        Gap::Missing(key) => words::missing(key),
        Gap::Unsettled(key) if drive.get(key).is_some() => words::depends_on_vague(key),
        Gap::Unsettled(key) => words::depends_on_missing(key),
        Gap::Ask(key, lack) => Message::clauses([lack.into(), request_for(key)]),
        Gap::Unchecked(key) => words::no_limit(key),
        Gap::Uncounted(needed) => words::uncounted(how_many(needed), common::give(Field::Count)),
        Gap::Because(reason) => reason.into(),
    }
}

fn how_many(Needed { least, most, are_ribs }: Needed) -> Message {
    let belts = |count: u8| common::belts(u32::from(count), are_ribs);
    match most {
        Some(most) if most == least => belts(least),
        Some(most) => words::from_to(u32::from(least), belts(most)),
        None => words::at_least(belts(least)),
    }
}

/// A maker's figure is often in other units than the rest of a drive's, so it is asked for with its own.
fn request_for(key: Key) -> Message {
    match key.field.kind().dimension() {
        None | Some(Dimension::Number) => common::give(key),
        Some(_) => words::with_its_unit(common::give(key)),
    }
}
