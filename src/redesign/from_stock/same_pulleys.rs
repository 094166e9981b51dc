//! Another belt, or more belts, on pulleys of the present size.

use super::{cost, is_no_weaker};
use crate::belt::{Belt, Form, PartNumber};
use crate::calc::{Case, Layout, Pulley};
use crate::redesign::Scope;
use crate::redesign::job::{Job, Latitude};
use crate::redesign::lengths::{Pair, Placement, is_listed, placements};
use crate::redesign::plan::{Fitting, Plan, Pulleys, Size};
use crate::redesign::shelf::Shelf;
use crate::redesign::sizing::to_order;
use crate::redesign::specify::specify;
use crate::spec::Role;
use crate::units::Mm;

/// Variable-pitch, AK and BK sheaves are made with one groove or two.
const MOST_LIGHT_GROOVES: u32 = 2;

pub fn plan<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>, latitude: Latitude) -> Option<Plan<'c>> {
    let base = job.base;
    let belt =
        Belt { length: base.belt.length, count: base.calc.count.ok(), guess: None, ..belt.clone() };
    let [Some(driver), Some(driven)] = pulleys_under(job, &belt) else {
        return placed(job, &belt, Placement { length: belt.length, center: None }, latitude);
    };
    // A twin keeps the present length only if it is made in it.
    let keeps_length = belt.has_section_of(&base.belt) || is_listed(&belt) || belt.length.is_none();
    let pair = Pair::of_sizes([driver.into(), driven.into()], keeps_length);
    let plans = placements(job, &belt, pair, latitude)
        .filter_map(|placement| placed(job, &belt, placement, latitude));
    plans.min_by(|one, other| one.cost.total_cmp(&other.cost))
}

/// The drive's own pulleys as this belt would ride in them, which for another section may be at another depth.
pub fn pulleys_under<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>) -> [Option<Pulley<'c>>; 2] {
    let of = |layout: &Layout<'c>| [layout.driver.ok(), layout.driven.ok()];
    if belt.has_section_of(&job.base.belt) {
        return of(&job.base.calc.layout);
    }
    of(&trial(job, &on_kept_pulleys(job, belt.clone(), None)).calc.layout)
}

fn on_kept_pulleys<'c>(job: &Job<'_, 'c>, belt: Belt<'c>, center: Option<Mm>) -> Plan<'c> {
    Plan { belt, pulleys: Pulleys::Fitted([Fitting::Kept; 2]), center, ..Plan::unchanged(job.base) }
}

/// The whole calculation sizes these plans, since a pulley may be adjustable or of unknown size.
fn trial<'c>(job: &Job<'_, 'c>, plan: &Plan<'c>) -> Case<'c> {
    Case::new(specify(job, plan, Scope::Belt), job.base.catalog, &mut Vec::new())
}

fn placed<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    placement: Placement,
    latitude: Latitude,
) -> Option<Plan<'c>> {
    let base = job.base;
    let mut plan =
        on_kept_pulleys(job, Belt { length: placement.length, ..belt.clone() }, placement.center);
    let trial = trial(job, &plan);
    let present = base.calc.count.ok()?;
    let required = trial.calc.capacity.required.ok().map(|required| required.harsh);
    // Every groove is kept filled, so that the pulleys wear evenly.
    let filled = base.calc.grooves.into_iter().flatten().fold(present, u32::min);
    let count =
        match required.and_then(|required| to_order(job, belt, required.max(f64::from(filled)))) {
            Some(count) => count,
            None if !job.must_carry_load(latitude) && is_no_weaker(job, belt) => present,
            None => return None,
        };
    let shelf = std::cell::LazyCell::new(|| Shelf::of(belt, base.catalog));
    let fitting = |role: Role| match trial.calc.layout.pulley(role) {
        _ if base.calc.sure_grooves(role) >= count => Some(Fitting::Kept),
        Ok(pulley @ Pulley { adjustable: None, .. }) if !is_variable(job, role) => Some(
            regrooved(job, role, count).unwrap_or_else(|| shelf.supply(Size::from(pulley), count)),
        ),
        Ok(_) if count > MOST_LIGHT_GROOVES => None,
        Ok(_) => {
            regrooved(job, role, count).or(Some(Fitting::Regrooved { grooves: count, part: None }))
        }
        Err(_) => Some(Fitting::Regrooved { grooves: count, part: None }),
    };
    let fittings = [fitting(Role::Driver)?, fitting(Role::Driven)?];
    let of_pulleys: f64 = fittings.iter().map(|fitting| cost::of_fitting(job, *fitting)).sum();
    plan.cost = cost::of_section(job, belt)
        + cost::of_belts(job, count)
        + of_pulleys
        + cost::of_center(job, placement.center);
    (plan.belt.count, plan.pulleys) = (Some(count), Pulleys::Fitted(fittings));
    Some(plan)
}

fn present_form<'c>(job: &Job<'_, 'c>, role: Role) -> Option<Form<'c>> {
    let base = job.base;
    // A duty may name no section, and so no reading of the part.
    if base.belt.section().is_some() {
        base.drive.part(role, &base.belt, base.catalog)?.size()?;
    }
    Some(PartNumber::parse(base.drive.pulley(role).part.as_ref()?, base.catalog)?.form)
}

fn is_variable(job: &Job, role: Role) -> bool {
    matches!(present_form(job, role), Some(Form::Variable(_)))
}

/// The same number with more grooves, where its series is made with them.
pub fn regrooved<'c>(job: &Job<'_, 'c>, role: Role, count: u32) -> Option<Fitting<'c>> {
    let form = present_form(job, role)
        .filter(|form| matches!(form, Form::Variable(_) | Form::Light(..)))?;
    (count <= MOST_LIGHT_GROOVES).then_some(Fitting::Regrooved { grooves: count, part: Some(form) })
}
