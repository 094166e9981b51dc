//! The search for classical and narrow drives, among parts that can be bought, the fewest first.

use std::slice;

use crate::belt::Belt;
use crate::redesign::advice::{Proposal, Scope};
use crate::redesign::job::{Goal, Job, SearchPass};
use crate::redesign::plan::Plan;
use crate::redesign::propose::stock::{PulleyChoice, other_sections, shares_grooves};
use crate::redesign::rank::{Cost, Priced, Ranking};
use crate::redesign::size::stock_new::StockSizer;
use crate::redesign::{rank, size, verify};

/// The cheapest first.
pub fn options<'c>(job: &Job<'_, 'c>, search_pass: SearchPass) -> Vec<Proposal<'c>> {
    let present = slice::from_ref(&job.base.belt);
    let (twins, others): (Vec<Belt>, Vec<Belt>) =
        other_sections(job).into_iter().partition(|belt| shares_grooves(job, belt));
    let mut options = Ranking::default();
    for belts in [present, &twins] {
        let plans = on_kept_sizes(job, belts, search_pass);
        let Some(mut option) = best(job, plans, Scope::Belt, search_pass) else { continue };
        // More belts may need pulleys with more grooves.
        if option.item.orders_a_pulley(job.base) {
            option.item.scope = Scope::Pulleys;
        }
        options.add(option);
    }
    let in_same_grooves = [present, &twins].concat();
    for (scope, belts) in [(Scope::Pulleys, in_same_grooves), (Scope::Section, others)] {
        let plans = on_new_sizes(job, &belts, search_pass, ceiling(job, &options));
        if let Some(option) = best(job, plans, scope, search_pass) {
            options.add(option);
        }
    }
    rank::stock::worth_showing(options)
}

/// The best design in each section, the cheapest first.
pub fn designs<'c>(job: &Job<'_, 'c>, search_pass: SearchPass) -> Vec<Proposal<'c>> {
    let duty = &job.base.belt;
    let belts = match duty.section() {
        Some(_) => vec![duty.clone()],
        None => other_sections(job),
    };
    let mut designs = Ranking::default();
    for belt in belts.iter().filter(|belt| belt.family() == duty.family()) {
        job.budget.renew();
        let plans = on_new_sizes(job, slice::from_ref(belt), search_pass, Cost::UNLIMITED);
        if let Some(design) = best(job, plans, Scope::New, search_pass) {
            designs.add(design);
        }
    }
    rank::stock::worth_showing(designs)
}

/// The most that a further option may cost. Dearer new pulleys are shown only beside other new ones.
fn ceiling(job: &Job, options: &Ranking<Proposal>) -> Cost {
    let Some(best) = options.cheapest() else { return Cost::UNLIMITED };
    if job.goal == Goal::CureErrors && best.item.orders_a_pulley(job.base) {
        best.cost + rank::stock::WORTH_SHOWING
    } else {
        best.cost
    }
}

/// The cheapest plan for each of these belts on pulleys of the present size.
fn on_kept_sizes<'c>(
    job: &Job<'_, 'c>,
    belts: &[Belt<'c>],
    search_pass: SearchPass,
) -> Ranking<Plan<'c>> {
    let priced = |plan| Priced { cost: rank::stock::on_kept_sizes(job, &plan), item: plan };
    let cheapest = |belt| {
        let plans = size::stock_kept::plans(job, belt, search_pass).into_iter().map(priced);
        Ranking::of(plans).into_iter().next()
    };
    Ranking::of(belts.iter().filter_map(cheapest))
}

/// The cheapest plans for these belts on other pulleys that cost less than `ceiling`.
///
/// A section has hundreds of pairs, and only a few will be verified. So each is priced as far as it
/// can be before it is sized, and the ceiling falls to the dearest plan that is still in the running.
fn on_new_sizes<'c>(
    job: &Job<'_, 'c>,
    belts: &[Belt<'c>],
    search_pass: SearchPass,
    mut ceiling: Cost,
) -> Ranking<Plan<'c>> {
    let mut plans = Ranking::default();
    for belt in belts {
        let of_section = rank::stock::of_section(job, belt);
        if of_section >= ceiling {
            continue;
        }
        let Some(choice) = PulleyChoice::new(job, belt) else { continue };
        let sizer = StockSizer::new(job, &choice, search_pass);
        for sizes in choice.pairs() {
            let so_far = of_section + rank::stock::of_sizes(job, sizes);
            if rank::stock::at_least(so_far, choice.new_pulleys(sizes)) >= ceiling {
                continue;
            }
            let Some(plan) = sizer.plan(sizes) else { continue };
            let cost = rank::stock::on_new_sizes(job, &plan, so_far);
            if cost < ceiling {
                plans.add(Priced { cost, item: plan });
                ceiling = plans.keep_only(job.budget.tries).unwrap_or(ceiling);
            }
        }
    }
    plans
}

/// The cheapest plan that the rules accept, with its cost once they have judged it.
fn best<'c>(
    job: &Job<'_, 'c>,
    plans: Ranking<Plan<'c>>,
    scope: Scope,
    search_pass: SearchPass,
) -> Option<Priced<Proposal<'c>>> {
    let option = verify::first_accepted(job, plans, scope, search_pass)?;
    Some(Priced { cost: option.cost + rank::stock::of_warnings(&option.item), ..option })
}
