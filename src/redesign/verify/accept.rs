//! Whether a judged drive is good enough to offer.

use crate::calc::{Case, Gap};
use crate::redesign::job::{Goal, Job, SearchPass};
use crate::rules::{Outcomes, Rule, RuleFinding, RuleId, RuleState, Severity};
use crate::spec::Field;
use crate::units::matches;

/// Warnings that mean that the parts cannot be ordered or fitted as specified.
const UNORDERABLE: [Rule; 4] =
    [Rule::StandardLength, Rule::StandardWidth, Rule::RibCount, Rule::BeltLength];

/// Whether it gives the speed, within the room that there is.
pub fn does_the_job(job: &Job, case: &Case, search_pass: SearchPass) -> bool {
    let layout = &case.calc.layout;
    let mut pulleys = [layout.driver, layout.driven].into_iter().flatten();
    keeps_speed(job, case)
        && pulleys.all(|pulley| job.room.admits_pulley(pulley.outside))
        && layout.center.ok().is_none_or(|center| job.admits_center(center, search_pass))
}

fn keeps_speed(job: &Job, case: &Case) -> bool {
    let layout = &case.calc.layout;
    let (Some(wanted), Ok(ratio)) = (&job.ratio, layout.speed_ratio()) else { return true };
    // An option may clear other warnings, and leave the one about the speed.
    let is_as_before =
        job.goal == Goal::ClearWarnings && layout.driven_speed == job.base.calc.layout.driven_speed;
    wanted.allowed.contains(&ratio) || matches(ratio, wanted.target) || is_as_before
}

/// Whether the rules found little enough, and checked all that they could check before.
pub fn is_sound(job: &Job, outcomes: &Outcomes, search_pass: SearchPass) -> bool {
    if let Some(finding) = open(job, outcomes).find(|finding| bars(job, finding, search_pass)) {
        let error = (finding.severity == Severity::Error).then_some(finding.rule);
        job.budget.last_refusal.set(error);
        return false;
    }
    let carries_load = outcomes.state(outcomes.load_check) == RuleState::Passed
        || !job.must_carry_load(search_pass);
    let is_progress = job.goal != Goal::ClearWarnings
        || open(job, outcomes).count() < open(job, job.before).count();
    carries_load && is_progress && !outcomes.unchecked().any(|(rule, gap)| is_lost(job, rule, gap))
}

fn open<'o>(job: &Job, outcomes: &'o Outcomes) -> impl Iterator<Item = &'o RuleFinding> {
    outcomes.findings.iter().filter(|finding| !job.tolerates(finding))
}

/// Whether this finding rules the option out.
fn bars(job: &Job, finding: &RuleFinding, search_pass: SearchPass) -> bool {
    if finding.severity == Severity::Error {
        return true;
    }
    let is_new = job.before.state(finding.rule) != RuleState::Found;
    match job.goal {
        // Trading one warning for another is never worth the work.
        Goal::ClearWarnings => is_new || !search_pass.is_lenient,
        Goal::CureErrors | Goal::Design => {
            let is_unorderable = UNORDERABLE.iter().any(|rule| finding.rule == *rule);
            (is_new || is_unorderable) && !search_pass.is_lenient
        }
    }
}

/// A check that could not be finished before may stay so, but an option must not hide a fault by
/// making it impossible to check.
fn is_lost(job: &Job, rule: RuleId, gap: Gap) -> bool {
    !job.is_design() && job.had_answer(rule) && !is_excused(job, rule, gap)
}

fn is_of_a_stop(gap: Gap) -> bool {
    gap.key().is_some_and(|key| matches!(key.field, Field::PivotFromAngle | Field::PivotToAngle))
}

fn is_excused(job: &Job, rule: RuleId, gap: Gap) -> bool {
    let was_found = job.before.state(rule) == RuleState::Found;
    match rule.built_in() {
        // A belt that an arm can seat is the right one, though only the arm's stops could prove it.
        Some(Rule::BeltLength) if is_of_a_stop(gap) => true,
        // A belt that fits at some setting of an adjustable pulley is as good as one can be.
        Some(Rule::BeltLength | Rule::SpeedRatio) => matches!(gap, Gap::Unsettled(_)),
        // NEMA's table can fail the sheave of a motor that is larger than it lists, but can pass
        // none. Nor has the manual a bore for a pulley of special size.
        Some(Rule::MotorSheave | Rule::PulleyBore) => {
            matches!(gap, Gap::Because(_) | Gap::Unchecked(_))
        }
        // These can be faulted on less than it takes to pass them: on the mildest duty, and on a
        // slide that does not reach.
        // Each range of timing belts also has its own table, in which the machine may be less exactly placed.
        Some(Rule::ServiceFactor) => was_found || job.base.belt.timing().is_some(),
        // A new pulley is ordered in the belt's pitch.
        Some(Rule::PulleyPitch) => true,
        Some(Rule::AdjustmentRange) => was_found && gap.key().is_none(),
        _ => false,
    }
}
