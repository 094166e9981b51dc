//! The length, and the number or the width of belts, for listed pulleys that stay where they are.

use std::cell::LazyCell;

use super::count::to_order;
use super::lengths::for_path;
use super::{stock_kept, toothed};
use crate::belt::Belt;
use crate::calc::Case;
use crate::calc::circuit::Adjuster;
use crate::redesign::job::Job;
use crate::redesign::plan::{Fitting, Plan, Pulleys, specify};
use crate::redesign::propose::shelf::Shelf;
use crate::rules::Rule;
use crate::spec::PulleyId;
use crate::units::{Mm, exceeds};

/// A plan for the present length, and then for each that suits the path better.
pub fn plans<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>) -> impl Iterator<Item = Plan<'c>> {
    let mut lengths = vec![belt.length];
    let others = wanted_length(job.base).map(|wanted| for_path(job, belt, wanted));
    lengths.extend(others.into_iter().flatten().map(Some).filter(|other| *other != belt.length));
    lengths.into_iter().filter_map(move |length| {
        let belt =
            if length == belt.length { belt.clone() } else { belt.clone().at_length(length) };
        let plan = Plan { belt, pulleys: Pulleys::Listed(Vec::new()), ..Plan::unchanged(job.base) };
        if plan.belt.friction().is_some() {
            with_count(job, plan)
        } else {
            Some(with_width(job, plan))
        }
    })
}

/// The path's length, or the one that leaves the adjuster as much spare travel to fit the belt as to tension it.
fn wanted_length(case: &Case) -> Option<Mm> {
    let circuit = case.calc.layout.circuit().ok()?;
    match circuit.adjuster() {
        Ok(Adjuster { reach: Some([shortest, longest]), lacking_stop: None, .. }) => {
            let [to_fit, to_tension] = case.calc.belt_allowances().unwrap_or_default();
            Some((*shortest + to_fit + *longest - to_tension) * 0.5)
        }
        _ => Some(circuit.route().ok()?.length()),
    }
}

/// Where the load is not known, the present count has to do.
fn with_count<'c>(job: &Job<'_, 'c>, mut plan: Plan<'c>) -> Option<Plan<'c>> {
    let base = job.base;
    let trial = specify::trial(job, &plan);
    let required = trial.calc.required().ok().filter(|required| required.harsh.is_finite());
    let count = match required {
        Some(required) => {
            to_order(job, &plan.belt, required.harsh.max(stock_kept::filled(job)?.into()))?
        }
        None => base.calc.count.ok()?,
    };
    let shelf = LazyCell::new(|| Shelf::of(&plan.belt, base.catalog));
    let fitting = |id: PulleyId| {
        let fitting = if base.sure_grooves(id) >= count {
            Fitting::Kept
        } else if plan.belt.is_commodity() {
            stock_kept::fitting(job, &trial, id, count, |size| shelf.supply(size, count))?
        } else {
            Fitting::Regrooved { grooves: count, part: None }
        };
        Some((id, fitting))
    };
    let grooved = base.drive.pulley_ids().filter(|id| !base.drive.is_plain(*id, &base.belt));
    plan.pulleys = Pulleys::Listed(grooved.map(fitting).collect::<Option<_>>()?);
    plan.belt.count = Some(count);
    Some(plan)
}

/// The present width if it is sound, else the narrowest that carries the load. Where none is known to, it stays.
fn with_width<'c>(job: &Job<'_, 'c>, plan: Plan<'c>) -> Plan<'c> {
    let offered = match plan.belt.listed_timing() {
        Some(section) => section.widths_to_offer(),
        None => toothed::widths_on_offer(job, &plan.belt),
    };
    let is_sound = !job.before.has(Rule::StandardWidth);
    let present = plan.belt.width().filter(|_| is_sound);
    let wider = offered.into_iter().filter(|width| job.is_no_narrower(*width));
    let at = |width: Mm| Plan { belt: plan.belt.clone().with_width(Some(width)), ..plan.clone() };
    let carries = |plan: &Plan<'c>| {
        specify::trial(job, plan).calc.load().is_some_and(|load| !exceeds(load.worst, 1.0))
    };
    let enough = present.into_iter().chain(wider).map(at).find(carries);
    enough.unwrap_or(plan)
}
