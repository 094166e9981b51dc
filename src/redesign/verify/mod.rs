//! Step 4: a plan is written out as a whole drive, and put to the rules that judge any other.
//!
//! A plan has only the main sizes. What follows from them, such as grooves, travel and tension, is
//! put right by [`amend`] as the rules find fault with it. Then [`accept`] decides.

mod accept;
mod amend;
mod complete;
mod mend;
mod retension;

pub use retension::retension;

use super::advice::{Proposal, Scope};
use super::job::{Job, SearchPass};
use super::plan::{Plan, specify};
use super::rank::{Priced, Ranking};
use crate::calc::Case;
use crate::rules::{Cure, Outcomes, RuleFinding, Severity, Wording};

/// One cure may bring on another: a larger service factor, say, then more tension.
const ROUNDS: usize = 5;

/// The cheapest of the plans that the rules accept, as far as the budget goes.
pub fn first_accepted<'c>(
    job: &Job<'_, 'c>,
    plans: Ranking<Plan<'c>>,
    scope: Scope,
    search_pass: SearchPass,
) -> Option<Priced<Proposal<'c>>> {
    for plan in plans.into_iter().take(job.budget.tries) {
        if job.budget.is_spent() {
            break;
        }
        if let Some(option) = accepted(job, &plan.item, scope, search_pass) {
            return Some(Priced { cost: plan.cost, item: option });
        }
    }
    None
}

/// The plan as a whole drive, if the rules accept it.
pub fn accepted<'c>(
    job: &Job<'_, 'c>,
    plan: &Plan<'c>,
    scope: Scope,
    search_pass: SearchPass,
) -> Option<Proposal<'c>> {
    if let Some((case, outcomes)) = settled(job, plan, scope)
        && accept::does_the_job(job, &case, search_pass)
        && accept::is_sound(job, &outcomes, search_pass)
    {
        let is_far = |center| !job.admits_center(center, SearchPass::STRICT);
        let is_widened = search_pass.is_widened && case.calc.layout.center.is_ok_and(is_far);
        return Some(Proposal { scope, case, outcomes, is_widened, wanted_center: job.center });
    }
    job.budget.count_refusal();
    None
}

/// Judges and amends the drive in turn, until no setting is left to put right.
fn settled<'c>(job: &Job<'_, 'c>, plan: &Plan<'c>, scope: Scope) -> Option<(Case<'c>, Outcomes)> {
    let mut drive = specify::drive(job, plan, scope);
    for round in 1..=ROUNDS {
        let mut faults = Vec::new();
        let case = Case::new(drive, job.base.catalog, &mut faults);
        let outcomes = job.book.judge(&case, &faults, Wording::Omitted);
        if let Some(finding) = outcomes.findings.iter().find(|finding| is_hopeless(job, finding)) {
            job.budget.last_refusal.set(Some(finding.rule));
            return None;
        }
        let new_parts = if round == 1 && scope != Scope::Adjust { Some(plan) } else { None };
        match amend::amended(job, &case, &outcomes, new_parts) {
            Some(amended) if round < ROUNDS => drive = amended,
            _ if faults.is_empty() => return Some((case, outcomes)),
            _ => return None,
        }
    }
    None
}

/// Whether only another plan could cure this.
fn is_hopeless(job: &Job, finding: &RuleFinding) -> bool {
    finding.severity == Severity::Error && finding.cure == Cure::Parts && !job.tolerates(finding)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{SPINDLE, with_job};
    use crate::redesign::job::Goal;
    use crate::rules::Rule;
    use crate::units::Mm;

    fn with_ribs<'c>(job: &Job<'_, 'c>, ribs: u32) -> Option<Proposal<'c>> {
        let mut plan = Plan::unchanged(job.base);
        plan.belt.count = Some(ribs);
        accepted(job, &plan, Scope::Belt, SearchPass::STRICT)
    }

    #[test]
    fn the_rules_refuse_six_ribs_for_the_manuals_example_and_accept_seven() {
        with_job(&format!("belt: 5-5MS1320; {SPINDLE}"), Goal::CureErrors, |job| {
            assert!(with_ribs(job, 6).is_none());
            assert_eq!(job.budget.last_refusal.get(), Some(Rule::PowerCapacity.into()));
            assert!(with_ribs(job, 7).is_some());
        });
    }

    #[test]
    fn an_option_is_given_the_manuals_travel() {
        let drive =
            format!("belt: 5-5MS1320; {SPINDLE}; adjustment.inward: 5; adjustment.outward: 5");
        with_job(&drive, Goal::CureErrors, |job| {
            let travel = with_ribs(job, 7).unwrap().case.drive.adjustment;
            assert_eq!([travel.inward, travel.outward], [Some(Mm(14.0)), Some(Mm(19.0))]);
        });
    }

    #[test]
    fn a_sound_plan_is_refused_if_it_breaks_the_users_limit() {
        let drive = format!("belt: 5-5MS1320; {SPINDLE}; limits.max_pulley_diameter: 98");
        with_job(&drive, Goal::CureErrors, |job| assert!(with_ribs(job, 7).is_none()));
    }
}
