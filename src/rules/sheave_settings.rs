//! Judges a drive at every setting that its adjustable pulley could have.

use std::mem::discriminant;

use super::wording::Wording;
use super::{Judge, RuleFinding, RuleId, RuleState, Rulebook};
use crate::calc::{Case, Gap, Known};
use crate::spec::{Field, FieldFault};

pub struct SheaveSettings<'a, 'c> {
    case: &'a Case<'c>,
    judge: Judge<'a>,
    /// The drive at each setting of its sheave. It is empty for a drive on fixed pulleys.
    settings: Vec<(Case<'c>, Judge<'a>)>,
}

impl<'a, 'c> SheaveSettings<'a, 'c> {
    pub fn new(
        book: &'a Rulebook,
        case: &'a Case<'c>,
        faults: &'a [FieldFault],
        wording: Wording,
    ) -> Self {
        let with_judge = |case| (case, Judge::new(book, faults, Wording::Omitted));
        let settings = case.at_each_setting().into_iter().map(with_judge).collect();
        Self { case, judge: Judge::new(book, faults, wording), settings }
    }

    /// Runs a rule that allows for the whole range by itself.
    pub fn run_once(
        &mut self,
        rule: RuleId,
        check: impl Fn(&Case, &mut Judge) -> Known<()>,
    ) -> RuleState {
        self.judge.run(rule, |judge| check(self.case, judge))
    }

    /// A rule passes or finds only what it does at every setting.
    pub fn run(
        &mut self,
        rule: RuleId,
        check: impl Fn(&Case, &mut Judge) -> Known<()>,
    ) -> RuleState {
        let state = self.run_once(rule, &check);
        let mut is_unanimous = true;
        for (case, judge) in &mut self.settings {
            let at_setting = judge.run(rule, |judge| check(case, judge));
            is_unanimous &= discriminant(&at_setting) == discriminant(&state);
        }
        if !is_unanimous && let Some((pulley, _)) = self.case.calc.layout.adjustable() {
            self.judge.retract();
            return RuleState::Unchecked(Gap::Unsettled(Field::PitchDiameter.of(pulley.id)));
        }
        state
    }

    pub fn findings(self) -> Vec<RuleFinding> {
        self.judge.findings
    }
}
