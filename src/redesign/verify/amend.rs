//! One round of putting right what follows from a drive's main sizes.

use super::complete::complete;
use super::mend::mend;
use super::retension::retension;
use crate::calc::{Case, Gap};
use crate::redesign::job::Job;
use crate::redesign::plan::{Plan, Pulleys};
use crate::rules::{Cure, Outcomes, Rule, RuleFinding, RuleId, Severity};
use crate::spec::{DriveSpec, Family, Field, Role};

/// The drive with every setting put right, or `None` if there is nothing to put right.
/// `new_parts` is given in the first round of a plan that orders parts, to specify them in full.
pub fn amended(
    job: &Job,
    case: &Case,
    outcomes: &Outcomes,
    new_parts: Option<&Plan>,
) -> Option<DriveSpec> {
    let due: Vec<&RuleFinding> =
        outcomes.findings.iter().filter(|finding| is_due(job, finding)).collect();
    let lost = lost_checks(job, outcomes);
    if new_parts.is_none() && due.is_empty() && lost.is_empty() {
        return None;
    }
    let mut drive = case.drive.clone();
    for finding in &due {
        mend(job, case, finding, &mut drive);
    }
    let rules = due.iter().map(|finding| finding.rule).chain(lost.iter().map(|(rule, _)| *rule));
    for rule in rules.filter_map(RuleId::built_in) {
        complete(rule, case, &mut drive);
    }
    // A tension or a site's limit may hold at only one end of an unstated factor. Stating the
    // harshest settles it.
    if lost.iter().any(|(_, gap)| is_of_service_factor(*gap)) {
        let factor = case
            .calc
            .timing()
            .map_or(case.calc.capacity.service_factor, |load| load.service_factor);
        drive.service_factor = factor.ok().map(|factor| factor.harsh);
    }
    if let Some(plan) = new_parts {
        specify_parts(job, plan, case, &mut drive);
    }
    Some(drive)
}

fn is_due(job: &Job, finding: &RuleFinding) -> bool {
    finding.severity > Severity::Note
        && finding.cure == Cure::Setting
        && !job.waived.contains(&finding.rule)
}

/// The checks that were made before, and that now wait for a field.
fn lost_checks(job: &Job, outcomes: &Outcomes) -> Vec<(RuleId, Gap)> {
    let is_lost = |(rule, gap): &(RuleId, Gap)| {
        job.had_answer(*rule) && *rule != outcomes.load_check && gap.key().is_some()
    };
    outcomes.unchecked().filter(is_lost).collect()
}

fn is_of_service_factor(gap: Gap) -> bool {
    let Gap::Unsettled(key) = gap else { return false };
    matches!(key.field, Field::ServiceFactor | Field::PrimeMover | Field::Load)
}

fn specify_parts(job: &Job, plan: &Plan, case: &Case, drive: &mut DriveSpec) {
    if is_sold_in_matched_sets(case.belt.family()) && case.is_several_belts() == Ok(true) {
        complete(Rule::MatchedSet, case, drive);
    }
    if let Pulleys::Sized { are_new, .. } = plan.pulleys
        && case.belt.friction().is_some()
    {
        specify_grooves(job, case, are_new, drive);
    }
    let take_up = |case: &Case| case.calc.travel.ok().map(|(travel, _)| travel.outward);
    if job.is_design() || take_up(case) != take_up(job.base) {
        complete(Rule::AdjustmentRange, case, drive);
    }
    retension(case, drive);
}

fn is_sold_in_matched_sets(family: Family) -> bool {
    match family {
        Family::Banflex | Family::Classical | Family::Narrow => true,
        Family::BancollanV
        | Family::Ribbed
        | Family::Polybanrope
        | Family::LongSynchronous
        | Family::Timing
        | Family::Other => false,
    }
}

fn specify_grooves(job: &Job, case: &Case, are_new: bool, drive: &mut DriveSpec) {
    let count = case.calc.count.unwrap_or(1);
    let has_more_belts = job.base.calc.count.is_ok_and(|present| count > present);
    if !are_new && !has_more_belts {
        return;
    }
    for role in Role::BOTH {
        let pulley = drive.pulley_mut(role);
        if are_new || pulley.grooves.is_none_or(|grooves| grooves < count) {
            pulley.grooves = Some(count);
        }
    }
    complete(Rule::GrooveAngle, case, drive);
}
