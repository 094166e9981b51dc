//! Sizes a classical or narrow belt for pulleys of the present size, which may need more grooves.

use std::cell::LazyCell;

use super::count::to_order;
use super::lengths::{Placement, PulleyPair, is_listed, placements};
use crate::belt::{Belt, PartNumberForm};
use crate::calc::Case;
use crate::redesign::job::{Job, SearchPass};
use crate::redesign::plan::{Fitting, Plan, Pulleys, Size, specify};
use crate::redesign::propose::shelf::Shelf;
use crate::redesign::propose::stock::pulleys_under;
use crate::spec::{PulleyId, Role};

/// Variable-pitch, AK and BK sheaves are made with one groove or two.
const MOST_LIGHT_GROOVES: u32 = 2;

/// A plan for each place where the shafts could stand.
pub fn plans<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>, search_pass: SearchPass) -> Vec<Plan<'c>> {
    let base = job.base;
    let belt =
        Belt { length: base.belt.length, count: base.calc.count.ok(), guess: None, ..belt.clone() };
    let [Some(driver), Some(driven)] = pulleys_under(job, &belt) else {
        let unmoved = Placement { length: belt.length, center: None };
        return Vec::from_iter(plan(job, &belt, unmoved, search_pass));
    };
    // A twin keeps the present length only if it is made in it.
    let keeps_length = job.is_present_section(&belt) || is_listed(&belt) || belt.length.is_none();
    let pair = PulleyPair::new(&belt, [driver.into(), driven.into()], keeps_length);
    placements(job, &belt, pair, search_pass)
        .filter_map(|placement| plan(job, &belt, placement, search_pass))
        .collect()
}

fn plan<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    placement: Placement,
    search_pass: SearchPass,
) -> Option<Plan<'c>> {
    let placed = Belt { length: placement.length, ..belt.clone() };
    let mut plan = Plan::on_kept_pulleys(job.base, placed, placement.center);
    // It takes the whole calculation, since a pulley may be adjustable or of unknown size.
    let trial = specify::trial(job, &plan);
    let count = count(job, belt, &trial, search_pass)?;
    let shelf = LazyCell::new(|| Shelf::of(belt, job.base.catalog));
    let [driver, driven] = Role::BOTH
        .map(|role| fitting(job, &trial, role.into(), count, |size| shelf.supply(size, count)));
    plan.belt.count = Some(count);
    plan.pulleys = Pulleys::Fitted([driver?, driven?]);
    Some(plan)
}

fn count(job: &Job, belt: &Belt, trial: &Case, search_pass: SearchPass) -> Option<u32> {
    let present = job.base.calc.count.ok()?;
    let filled = filled(job)?;
    if let Ok(required) = trial.calc.capacity.required
        && let Ok(design) = trial.calc.design_power()
        && let required = required.harsh * (job.power_to_carry(design.harsh) / design.harsh)
        && let Some(count) = to_order(job, belt, required.max(f64::from(filled)))
    {
        return Some(count);
    }
    may_go_unrated(job, belt, search_pass).then_some(present)
}

/// The belts that the pulleys have grooves for. No option has fewer, so that the pulleys wear evenly.
pub fn filled(job: &Job) -> Option<u32> {
    let base = job.base;
    Some(
        base.drive
            .pulley_ids()
            .filter_map(|id| base.grooves(id))
            .fold(base.calc.count.ok()?, u32::min),
    )
}

/// Where the load cannot be checked, a belt that is at least the present one's equal has to do.
pub fn may_go_unrated(job: &Job, belt: &Belt, search_pass: SearchPass) -> bool {
    let cogged = job.base.belt.section().and_then(|section| section.cogged_as.as_deref());
    let is_no_weaker = job.is_present_section(belt) || (cogged.is_some() && cogged == belt.name());
    is_no_weaker && !job.must_carry_load(search_pass)
}

/// There is none if an adjustable pulley is not made with so many grooves.
pub fn fitting<'c>(
    job: &Job<'_, 'c>,
    trial: &Case,
    id: PulleyId,
    count: u32,
    from_shelf: impl FnOnce(Size) -> Fitting<'c>,
) -> Option<Fitting<'c>> {
    if job.base.sure_grooves(id) >= count {
        return Some(Fitting::Kept);
    }
    let like_the_present = Fitting::Regrooved { grooves: count, part: None };
    let Ok(pulley) = trial.calc.layout.pulley(id) else { return Some(like_the_present) };
    if let Some(same_series) = regrooved(job, id, count) {
        return Some(same_series);
    }
    let is_variable = matches!(present_form(job, id), Some(PartNumberForm::Variable(_)));
    if pulley.adjustable.is_none() && !is_variable {
        return Some(from_shelf(Size::from(pulley)));
    }
    (count <= MOST_LIGHT_GROOVES).then_some(like_the_present)
}

fn present_form<'c>(job: &Job<'_, 'c>, id: PulleyId) -> Option<PartNumberForm<'c>> {
    let base = job.base;
    // A duty may name no section, and so no reading of the part.
    if base.belt.section().is_some() {
        base.parts.reading(id, &base.belt)?.size()?;
    }
    Some(base.parts.number(id)?.form)
}

/// The same part number with more grooves, where its series is made with them.
pub fn regrooved<'c>(job: &Job<'_, 'c>, id: PulleyId, count: u32) -> Option<Fitting<'c>> {
    let form = present_form(job, id)?;
    let is_light = matches!(form, PartNumberForm::Variable(_) | PartNumberForm::Light(..));
    (is_light && count <= MOST_LIGHT_GROOVES)
        .then_some(Fitting::Regrooved { grooves: count, part: Some(form) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{FAN, with_job};
    use crate::redesign::job::Goal;

    #[test]
    fn only_the_pulley_that_lacks_grooves_is_replaced() {
        let drive = format!("{FAN}; belt.rated_power: 2; driver.grooves: 3; driven.grooves: 4");
        with_job(&drive, Goal::CureErrors, |job| {
            let plan = &plans(job, &job.base.belt, SearchPass::STRICT)[0];
            // 5.5 × 1.2 = 6.6 kW takes 3.3 belts of 2 kW, and under 4 at any arc factor over 0.83.
            assert_eq!(plan.belt.count, Some(4));
            assert!(matches!(
                plan.pulleys,
                Pulleys::Fitted([Fitting::New { grooves: 4, .. }, Fitting::Kept])
            ));
        });
    }
}
