//! Fewer belts, for a sound drive that has many to spare.

use crate::calc::Case;
use crate::redesign::advice::{Proposal, Scope};
use crate::redesign::job::{Goal, Job, SearchPass};
use crate::redesign::plan::Plan;
use crate::redesign::size::count::to_order;
use crate::redesign::verify;
use crate::rules::{Outcomes, RuleId, Rulebook};

/// A drive is told of a leaner design when it has this many times the belts that it needs.
const OVERSIZED: f64 = 1.5;
/// It is told of just one belt less only when it has this many times what it needs.
const OVERSIZED_BY_ONE: f64 = 2.0;

pub fn leaner<'c>(
    case: &Case<'c>,
    outcomes: &Outcomes,
    waived: &[RuleId],
    book: &Rulebook,
) -> Option<Proposal<'c>> {
    let count = case.calc.count.ok()?;
    let required = case.calc.required().ok()?.harsh;
    if count == 1 || f64::from(count) < OVERSIZED * required {
        return None;
    }
    let job = Job::new(case, outcomes, waived, book, Goal::CureErrors);
    let fewer = to_order(&job, &case.belt, required).filter(|fewer| *fewer < count)?;
    if fewer + 1 == count && f64::from(count) < OVERSIZED_BY_ONE * required {
        return None;
    }
    let mut plan = Plan::unchanged(case);
    plan.belt.count = Some(fewer);
    verify::accepted(&job, &plan, Scope::Leaner, SearchPass::STRICT)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{SPINDLE, with_job};

    #[test]
    fn a_drive_is_told_only_when_it_has_half_as_many_ribs_again_as_it_needs() {
        // The manual's example needs 6.4 ribs, and 1.5 × 6.4 = 9.6.
        for (ribs, expected) in [(9, None), (10, Some(7))] {
            with_job(&format!("belt: {ribs}-5MS1320; {SPINDLE}"), Goal::CureErrors, |job| {
                let option = leaner(job.base, job.before, &[], job.book);
                assert_eq!(option.and_then(|option| option.case.belt.count), expected);
            });
        }
    }
}
