//! The search for all but classical and narrow belts: another belt, then other pulleys, then another
//! section.

use crate::belt::{Belt, BeltKind};
use crate::redesign::advice::{Proposal, Scope};
use crate::redesign::job::{Goal, Job, SearchPass};
use crate::redesign::plan::Plan;
use crate::redesign::rank::{Priced, Ranking};
use crate::redesign::{propose, rank, size, verify};
use crate::rules::Rule;

/// A single section and its banded twin stand side by side in the catalog, and are to compete.
const SECTIONS_AT_A_TIME: usize = 2;

#[derive(Clone, Copy)]
enum OnPulleys {
    Present,
    New,
}

/// The best design in each of the first `most` sections that have one. Timing sections compete within their
/// range, and each range gives one design.
pub fn designs<'c>(job: &Job<'_, 'c>, search_pass: SearchPass, most: usize) -> Vec<Proposal<'c>> {
    let search = Search { job, search_pass };
    if job.base.belt.timing().is_some() {
        let belts = propose::sections(job);
        let of_each_range = belts
            .chunk_by(are_of_one_range)
            .filter_map(|belts| search.priced_best(Scope::New, search.on_any_pulleys_of(belts)));
        return Ranking::of(of_each_range).into_iter().map(|best| best.item).take(most).collect();
    }
    let design = |belt: &Belt<'c>| search.best(Scope::New, search.on_any_pulleys(belt));
    propose::sections(job).iter().filter_map(design).take(most).collect()
}

/// The options, with at most one for each kind of change.
pub fn options<'c>(job: &Job<'_, 'c>, search_pass: SearchPass) -> Vec<Proposal<'c>> {
    let search = Search { job, search_pass };
    let is_one_enough = job.goal == Goal::ClearWarnings;
    let mut options = Vec::from_iter(search.keeping_pulleys());
    // Larger changes are worth offering only as ways to need less belt than the first option does.
    let first_bulk = options.first().map(|first| bulk(&first.case.belt));
    if first_bulk.is_some_and(|first| is_one_enough || first <= present_bulk(job)) {
        return options;
    }
    let mut plans = search.plans(&job.base.belt, OnPulleys::New);
    plans.retain(|plan| first_bulk.is_none_or(|first| bulk(&plan.item.belt) < first));
    options.extend(search.best(Scope::Pulleys, plans));
    if options.is_empty() || !is_one_enough {
        options.extend(search.in_another_section(&options));
    }
    // The manual asks for one Bancollan belt where one will do.
    options.sort_by_key(|option| option.outcomes.has(Rule::SingleBelt));
    options
}

struct Search<'j, 'c> {
    job: &'j Job<'j, 'c>,
    search_pass: SearchPass,
}

impl<'c> Search<'_, 'c> {
    fn keeping_pulleys(&self) -> Option<Proposal<'c>> {
        let on_present = |belt: &Belt<'c>| self.plans(belt, OnPulleys::Present);
        if let Some(option) = self.best(Scope::Belt, on_present(&self.job.base.belt)) {
            // A pulley of another pitch is replaced by one of the same teeth, and the belt may then stay.
            let keeps_belt = self.job.before.has(Rule::PulleyPitch)
                && option.case.belt_name() == self.job.base.belt_name();
            let scope = if keeps_belt { Scope::Pulleys } else { Scope::Belt };
            return Some(Proposal { scope, ..option });
        }
        // A twin section cures these on the same pulleys, which disturbs less than new ones do.
        if !self.job.has_any(&[Rule::BandedRequired, Rule::IdlerForbidden]) {
            return None;
        }
        self.best(Scope::Section, propose::sections(self.job).iter().flat_map(on_present).collect())
    }

    fn in_another_section(&self, offered: &[Proposal]) -> Option<Proposal<'c>> {
        let mut belts = propose::sections(self.job);
        belts.retain(|belt| offered.iter().all(|option| option.case.belt.name() != belt.name()));
        let best_of = |belts: &[Belt<'c>]| self.best(Scope::Section, self.on_any_pulleys_of(belts));
        if self.job.base.belt.timing().is_some() {
            belts.chunk_by(are_of_one_range).find_map(best_of)
        } else {
            belts.chunks(SECTIONS_AT_A_TIME).find_map(best_of)
        }
    }

    fn on_any_pulleys_of(&self, belts: &[Belt<'c>]) -> Vec<Priced<Plan<'c>>> {
        belts.iter().flat_map(|belt| self.on_any_pulleys(belt)).collect()
    }

    fn on_any_pulleys(&self, belt: &Belt<'c>) -> Vec<Priced<Plan<'c>>> {
        let mut plans = self.plans(belt, OnPulleys::New);
        plans.extend(self.plans(belt, OnPulleys::Present));
        plans
    }

    fn plans(&self, belt: &Belt<'c>, pulleys: OnPulleys) -> Vec<Priced<Plan<'c>>> {
        match belt.kind {
            BeltKind::Toothed(_) => self.toothed_plans(belt, pulleys),
            BeltKind::Timing(_) => self.timing_plans(belt, pulleys),
            BeltKind::Friction(_) | BeltKind::NotCovered(_) => self.friction_plans(belt, pulleys),
        }
    }

    fn friction_plans(&self, belt: &Belt<'c>, pulleys: OnPulleys) -> Vec<Priced<Plan<'c>>> {
        let Self { job, search_pass } = *self;
        let candidates = match pulleys {
            OnPulleys::Present => Vec::from_iter(propose::friction::present_pulleys(job, belt)),
            OnPulleys::New => propose::friction::new_pulleys(job, belt),
        };
        let mut plans = Vec::new();
        for candidate in candidates {
            if let Some((plan, counted_by)) =
                size::friction::plan(job, belt, candidate, search_pass)
            {
                let cost = rank::made::of_friction(job, candidate, &plan, counted_by);
                plans.push(Priced { cost, item: plan });
            }
        }
        plans
    }

    fn toothed_plans(&self, belt: &Belt<'c>, pulleys: OnPulleys) -> Vec<Priced<Plan<'c>>> {
        let Self { job, search_pass } = *self;
        let Some(belt) = propose::toothed::orderable(job, belt) else { return Vec::new() };
        let candidates = match pulleys {
            OnPulleys::Present => Vec::from_iter(propose::teeth::present_pulleys(job, &belt)),
            OnPulleys::New => propose::toothed::new_pulleys(job, &belt),
        };
        let mut plans = Vec::new();
        for candidate in candidates {
            if let Some(plan) = size::toothed::plan(job, &belt, candidate, search_pass) {
                let cost = rank::made::of_toothed(job, candidate, &plan);
                plans.push(Priced { cost, item: plan });
            }
        }
        plans
    }

    fn timing_plans(&self, belt: &Belt<'c>, pulleys: OnPulleys) -> Vec<Priced<Plan<'c>>> {
        let Self { job, search_pass } = *self;
        let candidates = match pulleys {
            OnPulleys::Present => Vec::from_iter(propose::teeth::present_pulleys(job, belt)),
            OnPulleys::New => propose::timing::new_pulleys(job, belt),
        };
        let mut plans = Vec::new();
        for candidate in candidates {
            if let Some(plan) = size::timing::plan(job, belt, candidate, search_pass) {
                let cost = rank::made::of_timing(job, candidate, &plan);
                plans.push(Priced { cost, item: plan });
            }
        }
        plans
    }

    fn best(&self, scope: Scope, plans: Vec<Priced<Plan<'c>>>) -> Option<Proposal<'c>> {
        Some(self.priced_best(scope, plans)?.item)
    }

    fn priced_best(
        &self,
        scope: Scope,
        plans: Vec<Priced<Plan<'c>>>,
    ) -> Option<Priced<Proposal<'c>>> {
        verify::first_accepted(self.job, Ranking::of(plans), scope, self.search_pass)
    }
}

fn are_of_one_range(one: &Belt, other: &Belt) -> bool {
    one.timing_section()
        .zip(other.timing_section())
        .is_some_and(|(one, other)| one.is_of_range_of(other))
}

/// The width of a toothed belt, else the number of belts.
fn bulk(belt: &Belt) -> f64 {
    match belt.width() {
        Some(width) if belt.has_teeth() => width.0,
        _ => f64::from(belt.count.unwrap_or(1)),
    }
}

fn present_bulk(job: &Job) -> f64 {
    bulk(&Belt { count: job.base.calc.count.ok(), ..job.base.belt.clone() })
}
