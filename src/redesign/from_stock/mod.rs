//! Redesigns classical and narrow drives from parts that can be bought, the fewest new parts first.

mod cost;
mod new_pulleys;
mod same_pulleys;

use super::build::cheapest;
use super::job::{Goal, Job, Latitude};
use super::plan::Plan;
use super::{Proposal, Scope};
use crate::belt::{Belt, Evidence, Friction, Marking};
use crate::catalog::Section;
use crate::spec::{Family, Standards};

/// An option that costs this much more than the best is not worth showing beside it.
const WORTH_SHOWING: f64 = 3.0;

/// The cheapest first.
pub fn options<'c>(job: &Job<'_, 'c>, latitude: Latitude) -> Vec<Proposal<'c>> {
    let present = &job.base.belt;
    let (twins, others): (Vec<Belt>, Vec<Belt>) =
        other_sections(job).into_iter().partition(|belt| shares_grooves(job, belt));
    let on_same = |belts: &[Belt<'c>]| {
        let plans = belts.iter().filter_map(|belt| same_pulleys::plan(job, belt, latitude));
        let (cost, option) = best_of(job, plans.collect(), Scope::Belt, latitude)?;
        // More belts may need pulleys with more grooves.
        let scope = if option.orders_a_pulley(job.base) { Scope::Pulleys } else { Scope::Belt };
        Some((cost, Proposal { scope, ..option }))
    };
    let mut options: Vec<(f64, Proposal)> =
        [on_same(std::slice::from_ref(present)), on_same(&twins)].into_iter().flatten().collect();
    let in_same_grooves = [std::slice::from_ref(present), &twins].concat();
    for (scope, belts) in [(Scope::Pulleys, in_same_grooves), (Scope::Section, others)] {
        let plans = new_pulleys::plans(job, &belts, latitude, ceiling(job, &options));
        options.extend(best_of(job, plans, scope, latitude));
    }
    ranked(options)
}

/// The most that a further option may cost. Dearer new pulleys are shown only beside other new pulleys.
fn ceiling(job: &Job, options: &[(f64, Proposal)]) -> f64 {
    match options.iter().min_by(|one, other| one.0.total_cmp(&other.0)) {
        Some((cost, best)) if job.goal == Goal::CureErrors && best.orders_a_pulley(job.base) => {
            cost + WORTH_SHOWING
        }
        Some((cost, _)) => *cost,
        None => f64::INFINITY,
    }
}

/// The best design in each section, the cheapest first.
pub fn designs<'c>(job: &Job<'_, 'c>, latitude: Latitude) -> Vec<Proposal<'c>> {
    let duty = &job.base.belt;
    let mut belts = other_sections(job);
    belts.retain(|belt| belt.family() == duty.family());
    if duty.section().is_some() {
        belts = vec![duty.clone()];
    }
    let design = |belt: &Belt<'c>| {
        job.begin_pass();
        let plans = new_pulleys::plans(job, std::slice::from_ref(belt), latitude, f64::INFINITY);
        best_of(job, plans, Scope::New, latitude)
    };
    ranked(belts.iter().filter_map(design).collect())
}

/// The cheapest plan that the rules accept, with its cost once they have judged it.
fn best_of<'c>(
    job: &Job<'_, 'c>,
    plans: Vec<Plan<'c>>,
    scope: Scope,
    latitude: Latitude,
) -> Option<(f64, Proposal<'c>)> {
    let (cost, option) = cheapest(job, plans, scope, latitude)?;
    Some((cost + cost::of_warnings(&option), option))
}

fn ranked(mut options: Vec<(f64, Proposal<'_>)>) -> Vec<Proposal<'_>> {
    options.sort_by(|one, other| one.0.total_cmp(&other.0));
    let ceiling = options.first().map_or(0.0, |(best, _)| best + WORTH_SHOWING);
    options.into_iter().filter(|(cost, _)| *cost <= ceiling).map(|(_, option)| option).collect()
}

/// The rated classical and narrow sections that this plant could buy, as its belt would be in each.
fn other_sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let (catalog, Some(present)) = (job.base.catalog, job.base.belt.friction()) else {
        return Vec::new();
    };
    let is_sold_here = |section: &Section| match section.standards {
        _ if present.section.is_some_and(|own| own.grooves() == section.grooves()) => true,
        // Wedge belts are sold wherever drives are metric.
        Some(Standards::Iso) if present.evidence == Evidence::None => {
            section.family == Family::Narrow
        }
        Some(standards) => standards == present.standards && present.evidence != Evidence::None,
        None => true,
    };
    let as_present = |belt: Friction<'c>| Friction {
        family: belt.family,
        section: belt.section,
        grade: None,
        marking: belt.section.map_or(Marking::Usual, |section| present.marking.in_section(section)),
        ..present
    };
    let sections =
        catalog.sections.iter().filter(|section| section.is_rated() && is_sold_here(section));
    sections
        .map(|section| Belt::of_section(section, catalog).with_friction(as_present))
        .filter(|belt| belt.is_commodity() && !belt.has_section_of(&job.base.belt))
        .collect()
}

fn shares_grooves(job: &Job, belt: &Belt) -> bool {
    belt.section().map(Section::grooves) == job.base.belt.section().map(Section::grooves)
}

/// Whether a belt is at least the present one's equal, which has to do where the load cannot be checked.
fn is_no_weaker(job: &Job, belt: &Belt) -> bool {
    let twin = job.base.belt.section().and_then(|section| section.cogged_as.as_deref());
    belt.has_section_of(&job.base.belt) || (twin.is_some() && twin == belt.name())
}
