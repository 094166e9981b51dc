//! Puts a plan to the rules, as a whole drive.

use super::job::{Goal, Job, Latitude};
use super::plan::Plan;
use super::specify::specify;
use super::{Proposal, Scope, comply};
use crate::calc::{Case, Gap};
use crate::rules::{Finding, Outcomes, Rule, RuleId, Severity, State};
use crate::units::*;

/// One cure may bring on another: a larger service factor, say, then more tension.
const ROUNDS: usize = 5;

/// Warnings that mean the parts cannot be ordered or fitted as specified.
const UNORDERABLE: [Rule; 4] =
    [Rule::StandardLength, Rule::StandardWidth, Rule::RibCount, Rule::BeltLength];

/// The plan as a whole drive, if the rules accept it.
pub fn realise<'c>(
    job: &Job<'_, 'c>,
    plan: &Plan<'c>,
    scope: Scope,
    latitude: Latitude,
) -> Option<Proposal<'c>> {
    let proposal = settle(job, plan, scope).filter(|(case, outcomes)| {
        does_the_job(job, case, latitude) && is_acceptable(job, outcomes, latitude)
    });
    if proposal.is_none() {
        job.count_refusal();
    }
    proposal.map(|(case, outcomes)| {
        let is_widened = latitude.is_widened
            && case
                .calc
                .layout
                .center
                .is_ok_and(|center| !job.admits_center(center, Latitude::STRICT));
        Proposal { scope, case, outcomes, is_widened, wanted_center: job.center }
    })
}

fn settle<'c>(job: &Job<'_, 'c>, plan: &Plan<'c>, scope: Scope) -> Option<(Case<'c>, Outcomes)> {
    let mut drive = specify(job, plan, scope);
    for round in 0..ROUNDS {
        let mut flaws = Vec::new();
        let case = Case::new(drive, job.base.catalog, &mut flaws);
        let outcomes = job.book.judge(&case, &flaws, None);
        let is_hopeless = |finding: &&Finding| {
            finding.severity == Severity::Error
                && comply::needs_parts(finding)
                && !is_tolerated(job, finding)
        };
        if let Some(finding) = outcomes.findings.iter().find(is_hopeless) {
            job.last_refusal.set(Some(finding.rule));
            return None;
        }
        let new_parts = (round == 0 && scope != Scope::Adjust).then_some(plan);
        match comply::amended(job, &case, &outcomes, new_parts).filter(|_| round + 1 < ROUNDS) {
            Some(amended) => drive = amended,
            None => return flaws.is_empty().then_some((case, outcomes)),
        }
    }
    None
}

fn is_tolerated(job: &Job, finding: &Finding) -> bool {
    // Another kind of belt may turn a warning, such as that of its temperature, into an error.
    let is_as_bad =
        |before: &Finding| before.rule == finding.rule && before.severity >= finding.severity;
    let was_there = job.before.findings.iter().any(is_as_bad);
    finding.severity == Severity::Note
        || (was_there && (job.waived.contains(&finding.rule) || !comply::is_curable(finding)))
}

fn does_the_job(job: &Job, case: &Case, latitude: Latitude) -> bool {
    let layout = &case.calc.layout;
    let ratio = layout.speed_ratio().ok();
    let keeps_speed = job.ratio.as_ref().zip(ratio).is_none_or(|((target, allowed), ratio)| {
        let is_as_before = job.goal == Goal::ClearWarnings
            && layout.driven_speed == job.base.calc.layout.driven_speed;
        allowed.contains(&ratio) || matches(ratio, *target) || is_as_before
    });
    let pulleys = [layout.driver, layout.driven].into_iter().flatten();
    keeps_speed
        && pulleys.into_iter().all(|pulley| job.admits_pulley(pulley.outside))
        && layout.center.ok().is_none_or(|center| job.admits_center(center, latitude))
}

fn is_acceptable(job: &Job, outcomes: &Outcomes, latitude: Latitude) -> bool {
    let open = || outcomes.findings.iter().filter(|finding| !is_tolerated(job, finding));
    let was_found = |rule: RuleId| job.before.state(rule) == State::Found;
    let refusal = open().find(|finding| match (finding.severity, job.goal) {
        (Severity::Error, _) => true,
        (_, Goal::ClearWarnings) => !latitude.is_lenient || !was_found(finding.rule),
        _ => {
            !latitude.is_lenient
                && (!was_found(finding.rule)
                    || UNORDERABLE.iter().any(|rule| finding.rule == *rule))
        }
    });
    if let Some(finding) = refusal {
        job.last_refusal.set(Some(finding.rule).filter(|_| finding.severity == Severity::Error));
        return false;
    }
    // A check that could not be finished before is allowed to stay so, but none may be lost.
    let is_lost = |rule: RuleId, gap: Gap| {
        // A belt that fits at some setting of an adjustable pulley is as good as one can be.
        let is_adjustable = matches!(gap, Gap::Unsettled(_))
            && (rule == Rule::BeltLength || rule == Rule::SpeedRatio);
        // NEMA's table can fail the sheave of a motor that is larger than it lists, but can pass none.
        // Nor has the manual a bore for a pulley of special size.
        let is_off_table = (rule == Rule::MotorSheave || rule == Rule::PulleyBore)
            && matches!(gap, Gap::Because(_) | Gap::Unchecked(_));
        // These two can be faulted on less than it takes to pass them: the mildest duty, and a slide that does not reach.
        let is_only_a_bound = was_found(rule)
            && (rule == Rule::ServiceFactor
                || (rule == Rule::AdjustmentRange && gap.key().is_none()));
        let is_excused = is_adjustable || is_off_table || is_only_a_bound;
        job.goal != Goal::Design && comply::was_made(job, rule) && !is_excused
    };
    let load_check = outcomes.load_check;
    let carries_load =
        outcomes.state(load_check) == State::Passed || !job.must_carry_load(latitude);
    let before = job.before.findings.iter().filter(|finding| !is_tolerated(job, finding)).count();
    let is_progress = job.goal != Goal::ClearWarnings || open().count() < before;
    carries_load && is_progress && !outcomes.unchecked().any(|(rule, gap)| is_lost(rule, gap))
}

/// The cheapest of the plans that the rules accept, with its cost.
pub fn cheapest<'c>(
    job: &Job<'_, 'c>,
    mut plans: Vec<Plan<'c>>,
    scope: Scope,
    latitude: Latitude,
) -> Option<(f64, Proposal<'c>)> {
    plans.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    let mut tried = plans.iter().take(job.tries()).take_while(|_| job.may_try());
    tried.find_map(|plan| Some((plan.cost, realise(job, plan, scope, latitude)?)))
}
