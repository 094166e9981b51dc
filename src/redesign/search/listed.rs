//! Options for listed pulleys. Their shafts stay where they are.

use crate::belt::Belt;
use crate::calc::Case;
use crate::redesign::advice::{Proposal, Scope};
use crate::redesign::job::{Job, SearchPass};
use crate::redesign::{propose, size, verify};
use crate::rules::Rule;

/// The best option with the present section, and one with its twin if that saves buying pulleys.
pub fn options<'c>(job: &Job<'_, 'c>, search_pass: SearchPass) -> Vec<Proposal<'c>> {
    let drives = propose::listed::with_each_idler_size(job);
    let mut options: Vec<Proposal> = Vec::new();
    for belt in propose::listed::belts(job) {
        if options.first().is_some_and(|first| first.scope != Scope::Pulleys) {
            break;
        }
        match drives.iter().find_map(|drive| first_accepted(job, drive, &belt, search_pass)) {
            Some(option) if option.scope != Scope::Pulleys => options.insert(0, option),
            Some(option) if options.is_empty() => options.push(option),
            Some(_) | None => {}
        }
    }
    options
}

/// The first option that the rules accept. `drive` is the present one, perhaps with other idlers.
fn first_accepted<'c>(
    job: &Job<'_, 'c>,
    drive: &Case<'c>,
    belt: &Belt<'c>,
    search_pass: SearchPass,
) -> Option<Proposal<'c>> {
    let with_idlers = Job { base: drive, ..job.clone() };
    let option = size::listed::plans(&with_idlers, belt).find_map(|plan| {
        let count = plan.belt.count.or(drive.calc.count.ok());
        let is_same_belt = job.is_present_section(&plan.belt)
            && (plan.belt.length, plan.belt.width()) == (drive.belt.length, drive.belt.width())
            && count == drive.calc.count.ok();
        let keeps_belt = is_same_belt && !job.before.has(Rule::GrooveCount);
        let scope = if keeps_belt { Scope::Adjust } else { Scope::Belt };
        let option = verify::accepted(&with_idlers, &plan, scope, search_pass)?;
        // No shaft moves to suit a belt here, so one that misses the path cannot be fitted.
        let leaves_the_fit_alone = keeps_belt && drive.drive.pulleys == job.base.drive.pulleys;
        if option.outcomes.has(Rule::BeltLength) && !leaves_the_fit_alone {
            with_idlers.budget.last_refusal.set(Some(Rule::BeltLength.into()));
            return None;
        }
        Some(option)
    });
    job.budget.last_refusal.set(with_idlers.budget.last_refusal.get());
    let mut option = option?;
    let mut loaded = drive.drive.pulley_ids().filter(|id| drive.drive.is_loaded(*id));
    if loaded.any(|id| option.replaces(id, job.base)) {
        option.scope = Scope::Pulleys;
    }
    Some(option)
}
