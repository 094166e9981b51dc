//! The order in which changes are tried: the least disruptive first, in ever wider latitude.

use super::build::cheapest;
use super::job::{Goal, Job, Latitude};
use super::plan::Plan;
use super::{Obstacle, Proposal, Scope, comply, from_stock, toothed, v_belts};
use crate::belt::{Belt, Kind};
use crate::rules::{Rule, Severity};

const MOST_OPTIONS: usize = 3;

pub fn options<'c>(job: &Job<'_, 'c>) -> Vec<Proposal<'c>> {
    let passes = [(false, false), (true, false), (false, true), (true, true)];
    let may_widen = job.goal != Goal::ClearWarnings
        && job.center.is_some()
        && (job.min_center.is_none() || job.max_center.is_none());
    let latitudes =
        passes.into_iter().map(|(is_lenient, is_widened)| Latitude { is_lenient, is_widened });
    let mut results = latitudes
        .filter(|latitude| may_widen || !latitude.is_widened)
        .map(|latitude| pass(job, latitude));
    results.find(|options| !options.is_empty()).unwrap_or_default()
}

fn pass<'c>(job: &Job<'_, 'c>, latitude: Latitude) -> Vec<Proposal<'c>> {
    job.begin_pass();
    let best = |scope: Scope, plans: Vec<Plan<'c>>| Some(cheapest(job, plans, scope, latitude)?.1);
    let any_pulleys = |belt: &Belt<'c>| {
        let mut plans = plans(job, belt, Scope::Pulleys, latitude);
        plans.extend(self::plans(job, belt, Scope::Belt, latitude));
        plans
    };
    let is_commodity = job.base.belt.is_commodity();
    if job.goal == Goal::Design && is_commodity {
        return from_stock::designs(job, latitude).into_iter().take(MOST_OPTIONS).collect();
    }
    if job.goal == Goal::Design {
        return sections(job)
            .iter()
            .filter_map(|belt| best(Scope::New, any_pulleys(belt)))
            .take(MOST_OPTIONS)
            .collect();
    }
    // Too few grooves are cured by a choice among parts, which may be one belt fewer.
    let lacks_grooves =
        is_commodity && job.before.has(Rule::GrooveCount) && !job.overlooks(Rule::GrooveCount);
    let adjusted = || best(Scope::Adjust, Vec::from_iter(adjustment(job, latitude)));
    if !lacks_grooves && let Some(adjusted) = adjusted() {
        return vec![adjusted];
    }
    if is_commodity {
        let most = if job.goal == Goal::ClearWarnings { 1 } else { MOST_OPTIONS };
        return from_stock::options(job, latitude).into_iter().take(most).collect();
    }
    let belt = &job.base.belt;
    let mut options: Vec<Proposal> =
        best(Scope::Belt, plans(job, belt, Scope::Belt, latitude)).into_iter().collect();
    if options.is_empty()
        && [Rule::BandedRequired, Rule::IdlerForbidden].into_iter().any(|rule| job.before.has(rule))
    {
        // A twin section that runs on the same pulleys disturbs less than new pulleys do.
        options.extend(best(
            Scope::Section,
            sections(job).iter().flat_map(|twin| plans(job, twin, Scope::Belt, latitude)).collect(),
        ));
    }
    // Larger changes are worth offering only as ways to need less belt than the first option does.
    let first_bulk = options.first().map(|option| bulk(&option.case.belt));
    let is_enough = |options: &[Proposal]| job.goal == Goal::ClearWarnings && !options.is_empty();
    if is_enough(&options) || first_bulk.is_some_and(|first| first <= present_bulk(job)) {
        return options;
    }
    let mut pulley_plans = plans(job, belt, Scope::Pulleys, latitude);
    pulley_plans.retain(|plan| first_bulk.is_none_or(|first| bulk(&plan.belt) < first));
    options.extend(best(Scope::Pulleys, pulley_plans));
    if !is_enough(&options) {
        // Two at a time, so that a single section and its banded twin compete.
        let mut by_pairs = sections(job);
        by_pairs.retain(|belt| options.iter().all(|option| option.case.belt.name() != belt.name()));
        options.extend(
            by_pairs.chunks(2).find_map(|belts| {
                best(Scope::Section, belts.iter().flat_map(any_pulleys).collect())
            }),
        );
    }
    // The manual asks for one Bancollan belt where one will do.
    options.sort_by_key(|option| option.outcomes.has(Rule::SingleBelt));
    options
}

/// The width of a toothed belt, else the number of belts.
fn bulk(belt: &Belt) -> f64 {
    belt.toothed_section()
        .and(belt.width())
        .map_or(f64::from(belt.count.unwrap_or(1)), |width| width.0)
}

fn present_bulk(job: &Job) -> f64 {
    bulk(&Belt { count: job.base.calc.count.ok(), ..job.base.belt.clone() })
}

/// The same parts, with the shafts moved to suit the belt if they do not.
fn adjustment<'c>(job: &Job<'_, 'c>, latitude: Latitude) -> Option<Plan<'c>> {
    let is_misplaced =
        [Rule::BeltLength, Rule::PulleyClearance].into_iter().any(|rule| job.before.has(rule));
    let needs_parts = job.before.findings.iter().any(|finding| {
        finding.severity == Severity::Error
            && !job.waived.contains(&finding.rule)
            && comply::needs_parts(finding)
    });
    let of_belt = job
        .base
        .calc
        .layout
        .fit
        .ok()
        .and_then(|fit| fit.center)
        .filter(|center| is_misplaced && job.admits_center(*center, latitude));
    (!needs_parts || of_belt.is_some())
        .then(|| Plan { center: of_belt, ..Plan::unchanged(job.base) })
}

/// With `Scope::Belt`, plans on the present pulleys; else on new ones.
fn plans<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    scope: Scope,
    latitude: Latitude,
) -> Vec<Plan<'c>> {
    let is_on_present = scope == Scope::Belt;
    match belt.kind {
        Kind::Toothed(_) if is_on_present => {
            Vec::from_iter(toothed::on_present_pulleys(job, belt, latitude))
        }
        Kind::Toothed(_) => toothed::on_new_pulleys(job, belt, latitude),
        Kind::Friction(_) | Kind::NotCovered(_) if is_on_present => {
            Vec::from_iter(v_belts::on_present_pulleys(job, belt, latitude))
        }
        Kind::Friction(_) | Kind::NotCovered(_) => v_belts::on_new_pulleys(job, belt, latitude),
    }
}

/// The sections to try instead of the present one, the likeliest first.
fn sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let present = &job.base.belt;
    let mut belts = match present.kind {
        Kind::Toothed(_) => toothed::sections(job),
        Kind::Friction(_) | Kind::NotCovered(_) => v_belts::sections(job),
    };
    let position = belts.iter().position(|belt| belt.has_section_of(present));
    match (job.goal, position) {
        (Goal::Design, Some(_))
            if present.guess.is_none() || present.toothed_section().is_some() =>
        {
            belts.retain(|belt| belt.has_section_of(present))
        }
        (Goal::Design, _) | (_, None) => {}
        (_, Some(position)) => {
            // Outwards from the present one: larger ones first, unless bending or speed is the trouble.
            let wants_finer = [Rule::MinPulleyDiameter, Rule::MinPulleyTeeth, Rule::MaxPulleySpeed]
                .into_iter()
                .any(|rule| job.before.has(rule));
            let larger = belts.split_off(position + 1);
            belts.pop();
            belts.reverse();
            belts = if wants_finer { [belts, larger] } else { [larger, belts] }.concat();
        }
    }
    belts
}

/// Lifts each of the user's limits in turn, to see which one stands in the way.
pub fn obstacle(job: &Job) -> Obstacle {
    let refusal = job.last_refusal.get();
    let (has_pulley_limit, has_center_limit) =
        (job.max_pulley.is_some(), job.min_center.is_some() || job.max_center.is_some());
    let fits = |freed: Job| !pass(&freed, Latitude::WIDEST).is_empty();
    if has_pulley_limit && fits(job.without_pulley_limit()) {
        return Obstacle::MaxPulley;
    }
    if has_center_limit && fits(job.without_center_limits()) {
        return Obstacle::CenterLimits;
    }
    if has_pulley_limit
        && has_center_limit
        && fits(job.without_pulley_limit().without_center_limits())
    {
        return Obstacle::BothLimits;
    }
    let (load_check, layout) = (job.before.load_check, &job.base.calc.layout);
    let unmet = job
        .before
        .findings
        .iter()
        .find(|finding| finding.severity == Severity::Error && comply::needs_parts(finding));
    let unknown = layout
        .wrap
        .err()
        .or(job.before.load_gap())
        .filter(|gap| gap.key().is_some() && job.goal != Goal::Design);
    match (job.stated_rating(), unknown) {
        _ if toothed::is_out_of_reach(job) => Obstacle::NoSuchLength,
        (Some(field), _) if job.goal != Goal::Design => Obstacle::StatedRating(field),
        (_, Some(gap)) if !matches!(gap, crate::calc::Gap::Unsettled(_)) => Obstacle::Lacks(gap),
        _ => Obstacle::NothingMeets(
            refusal.or(unmet.map(|finding| finding.rule)).unwrap_or(load_check.into()),
        ),
    }
}
