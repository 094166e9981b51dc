//! The steps of a calculation, which each formula notes down as it is worked.

use std::cell::RefCell;

use super::Spread;
use super::citation::Chapter;
use crate::text::Text;
use crate::units::{Amount, trimmed};
use crate::words::Message;

/// One use of one formula or table.
pub struct Step {
    pub(super) stage: Stage,
    pub name: Message,
    pub equation: Message,
    /// What the equation's symbols stand for, and their units.
    pub legend: Message,
    /// The equation with its operands put in. They are metric, as its constants are.
    pub figures: Message,
    pub result: Amount,
    pub source: Message,
}

/// The order in which the manual works a drive, which is not the order in which figures come to be needed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Power,
    Pulleys,
    Speeds,
    Length,
    Center,
    ContactAngle,
    Capacity,
    Travel,
    Tension,
    RunningPull,
    UsageFactor,
    LargestPull,
    Mesh,
    AllowableTension,
    WholeBelt,
}

/// The end of each [`Spread`] whose working is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpreadEnd {
    Mild,
    Harsh,
}

/// Where a formula notes its step. While it is off, no step is even made.
#[derive(Clone, Copy)]
pub struct Recorder<'a> {
    steps: Option<&'a RefCell<Vec<Step>>>,
    pub end: SpreadEnd,
    /// Several chapters print the same formula, and a step cites the belt's own.
    pub chapter: Chapter,
}

impl Recorder<'_> {
    pub const OFF: Self = Self { steps: None, end: SpreadEnd::Mild, chapter: Chapter::Banflex };

    /// The steps that `work` records, in the manual's order.
    pub fn steps_of(end: SpreadEnd, chapter: Chapter, work: impl FnOnce(Recorder)) -> Vec<Step> {
        let steps = RefCell::default();
        work(Recorder { steps: Some(&steps), end, chapter });
        let mut steps = steps.into_inner();
        steps.sort_by_key(|step| step.stage);
        steps
    }

    pub fn is_on(self) -> bool {
        self.steps.is_some()
    }

    pub fn record(self, step: impl FnOnce() -> Step) {
        if let Some(steps) = self.steps {
            let step = step();
            steps.borrow_mut().push(step);
        }
    }

    pub fn only_if(self, is_wanted: bool) -> Self {
        if is_wanted { self } else { Self::OFF }
    }

    pub fn shown<Q>(self, spread: Spread<Q>) -> Q {
        match self.end {
            SpreadEnd::Mild => spread.mild,
            SpreadEnd::Harsh => spread.harsh,
        }
    }

    /// Works a formula at both ends of a spread, and records it at the one that is shown.
    pub fn across<Q, R>(self, spread: Spread<Q>, formula: impl Fn(Q, Self) -> R) -> Spread<R> {
        Spread {
            mild: formula(spread.mild, self.only_if(self.end == SpreadEnd::Mild)),
            harsh: formula(spread.harsh, self.only_if(self.end == SpreadEnd::Harsh)),
            open: spread.open,
        }
    }
}

/// A bare number, with enough digits that working the step by hand gives the printed result.
pub fn operand(value: impl Into<Amount>) -> Text {
    trimmed(value.into().value, 5)
}

/// Arithmetic with each `{}` filled by an [`operand`].
macro_rules! figures {
    ($pattern:literal, $($value:expr),+ $(,)?) => {
        $crate::words::Message::text(format!($pattern, $($crate::calc::record::operand($value)),+))
    };
}
pub(super) use figures;

#[cfg(test)]
mod tests {
    use super::*;

    fn doubled(value: f64, stage: Stage, recorder: Recorder) -> f64 {
        let result = 2.0 * value;
        recorder.record(|| Step {
            stage,
            name: Message::NOTHING,
            equation: Message::text("2x"),
            legend: Message::NOTHING,
            figures: figures!("2 × {}", value),
            result: result.into(),
            source: Message::NOTHING,
        });
        result
    }

    fn results(end: SpreadEnd, work: impl FnOnce(Recorder)) -> Vec<f64> {
        let steps = Recorder::steps_of(end, Chapter::Banflex, work);
        steps.iter().map(|step| step.result.value).collect()
    }

    #[test]
    fn no_step_is_made_while_it_is_off() {
        Recorder::OFF.record(|| unreachable!());
    }

    #[test]
    fn a_spread_is_worked_at_both_ends_and_recorded_at_one() {
        let work = |recorder: Recorder| {
            let spread = Spread { mild: 1.0, harsh: 3.0, open: None };
            let both = recorder.across(spread, |x, recorder| doubled(x, Stage::Power, recorder));
            assert_eq!((both.mild, both.harsh), (2.0, 6.0));
        };
        assert_eq!(results(SpreadEnd::Mild, work), [2.0]);
        assert_eq!(results(SpreadEnd::Harsh, work), [6.0]);
    }

    #[test]
    fn steps_are_in_order_of_stage_and_then_as_they_were_worked() {
        let steps = results(SpreadEnd::Mild, |recorder| {
            doubled(3.0, Stage::Tension, recorder);
            doubled(2.0, Stage::Tension, recorder);
            doubled(5.0, Stage::Power, recorder);
        });
        assert_eq!(steps, [10.0, 6.0, 4.0]);
    }
}
