//! What a plan for a classical or narrow drive costs a plant. The unit is one new stock pulley.

use super::cost::{Cost, Ranking};
use crate::belt::{Belt, PartNumberForm, StandardsEvidence};
use crate::catalog::Section;
use crate::redesign::advice::Proposal;
use crate::redesign::job::Job;
use crate::redesign::plan::{Fitting, Plan, Pulleys, Size};
use crate::rules::{Cure, RuleFinding, Severity};
use crate::units::*;

const STOCK_PULLEY: Cost = Cost(1.0);
/// It takes a drawing and some weeks, so two stock pulleys are better than one that is made.
const MADE_PULLEY: Cost = Cost(2.5);
/// This is added for an inch-bored sheave, in a plant that shows no sign of using them.
const FOREIGN_PULLEY: Cost = Cost(0.15);
/// Fixed pulleys in place of an adjustable one give a speed that is only estimated, and that cannot
/// be trimmed.
const LOST_ADJUSTMENT: Cost = Cost(1.5);

/// Five belts cost as much as one pulley.
const BELT: Cost = Cost(0.2);
/// More belts than this are hard to match and overhang the bearings.
const SENSIBLE_COUNT: u32 = 6;
/// This is added for each belt beyond that, or beyond the present number if that is more.
const BELT_TOO_MANY: Cost = Cost(0.5);

/// The stores have to keep another kind of belt, though it fits the same pulleys.
const TWIN_SECTION: Cost = Cost(0.05);
/// The stores have to keep another kind of belt and of pulley.
const OTHER_SECTION: Cost = Cost(0.5);
/// A cogged belt is dearer than its plain twin, though not by a whole belt.
const COGGED: Cost = Cost(0.1);
/// The plant has given its supplier's figures, and would have to ask for this section's.
const NOT_THE_SUPPLIERS: Cost = Cost(3.0);

// Each of the next four is for a change by a factor of e, so 10 % costs about a tenth of it.

/// A small pulley of another size may not fit the guard or the shaft.
const GROWTH: Cost = Cost(1.0);
/// With no load to go by, a smaller pulley is a risk.
const UNSIZED_SHRINKING: Cost = Cost(5.0);
/// The motor's slide has only so much travel.
const MOVED_SHAFTS: Cost = Cost(2.0);
/// The machine's output follows its speed, so 2 % of that costs as much as a belt.
const SPEED_CHANGE: Cost = Cost(10.0);

/// A new design's small pulley is measured against this, so that a compact drive wins.
const SMALLEST_USUAL: PitchDiameter = PitchDiameter(40.0);

/// This is for each warning about the parts that an option leaves, and is worth a new pulley.
const WARNING_LEFT: Cost = Cost(1.5);
/// An option that costs this much more than the best is not worth showing beside it.
pub const WORTH_SHOWING: Cost = Cost(3.0);

/// The part of a plan's cost that is known once its section is.
pub fn of_section(job: &Job, belt: &Belt) -> Cost {
    let Some(section) = belt.section() else { return Cost::NOTHING };
    let present = if job.is_design() { None } else { job.base.belt.section() };
    let mut cost = match present {
        Some(present) if present.name == section.name => return Cost::NOTHING,
        Some(present) if present.grooves() == section.grooves() => TWIN_SECTION,
        Some(_) => OTHER_SECTION,
        None => Cost::NOTHING,
    };
    // A cogged section is one that runs in the grooves of another.
    if section.grooves() != section.name {
        cost = cost + COGGED;
    }
    let is_suppliers = |section: &Section| section.supplier_ratings.is_some();
    let mut of_family = job.base.catalog.sections.iter().filter(|any| any.family == section.family);
    let has_own_figures = match present {
        Some(present) => is_suppliers(present) || job.stated_rating().is_some(),
        None => of_family.any(is_suppliers),
    };
    if has_own_figures && !is_suppliers(section) { cost + NOT_THE_SUPPLIERS } else { cost }
}

/// The part that is known once new pulleys are proposed: how far they depart from the present
/// ones, and from the wanted speed.
pub fn of_sizes(job: &Job, [driver, driven]: [Size; 2]) -> Cost {
    let calc = &job.base.calc;
    let present = match calc.layout.small.or(calc.layout.driver) {
        Ok(pulley) if !job.is_design() => pulley.pitch,
        _ => SMALLEST_USUAL,
    };
    let growth = driver.pitch.smaller(driven.pitch) / present;
    let is_risky = growth < 1.0 && calc.capacity.design_power.is_err();
    let mut cost = if is_risky { UNSIZED_SHRINKING } else { GROWTH }.for_change(growth);
    if let Some(ratio) = &job.ratio {
        cost = cost + SPEED_CHANGE.for_change(driver.pitch / driven.pitch / ratio.target);
    }
    if calc.layout.adjustable().is_some() { cost + LOST_ADJUSTMENT } else { cost }
}

/// The least that a plan can come to once it is sized: one belt, and its new pulleys from stock.
pub fn at_least(so_far: Cost, new_pulleys: usize) -> Cost {
    so_far + STOCK_PULLEY * new_pulleys as f64 + BELT
}

/// The whole cost of a plan on pulleys of the present size.
pub fn on_kept_sizes(job: &Job, plan: &Plan) -> Cost {
    of_section(job, &plan.belt) + of_belts(job, plan) + of_pulleys(job, plan) + of_center(job, plan)
}

/// The whole cost of a plan on pulleys of other sizes. `so_far` is that of its section and sizes.
pub fn on_new_sizes(job: &Job, plan: &Plan, so_far: Cost) -> Cost {
    so_far + of_pulleys(job, plan) + of_belts(job, plan) + of_center(job, plan)
}

fn of_belts(job: &Job, plan: &Plan) -> Cost {
    let count = plan.belt.count.unwrap_or(1);
    let too_many = count.saturating_sub(SENSIBLE_COUNT.max(job.present_count().unwrap_or(0)));
    BELT * f64::from(count) + BELT_TOO_MANY * f64::from(too_many)
}

fn of_pulleys(job: &Job, plan: &Plan) -> Cost {
    let Pulleys::Fitted([driver, driven]) = plan.pulleys else { return Cost::NOTHING };
    of_fitting(job, driver) + of_fitting(job, driven)
}

fn of_fitting(job: &Job, fitting: Fitting) -> Cost {
    let is_unshown =
        job.base.belt.friction().is_some_and(|belt| belt.evidence == StandardsEvidence::None);
    match fitting {
        Fitting::Kept => Cost::NOTHING,
        Fitting::New { part: None, .. } => MADE_PULLEY,
        Fitting::New { part: Some(PartNumberForm::UsNarrow(..)), .. } if is_unshown => {
            STOCK_PULLEY + FOREIGN_PULLEY
        }
        Fitting::New { .. } | Fitting::Regrooved { .. } => STOCK_PULLEY,
    }
}

fn of_center(job: &Job, plan: &Plan) -> Cost {
    let (Some(new), Some(old)) = (plan.center, job.center) else { return Cost::NOTHING };
    MOVED_SHAFTS.for_change(new / old)
}

/// The part that is known only once the rules have judged the plan.
pub fn of_warnings(option: &Proposal) -> Cost {
    let is_of_parts = |finding: &&RuleFinding| {
        finding.severity == Severity::Warning && finding.cure == Cure::Parts
    };
    WARNING_LEFT * option.outcomes.findings.iter().filter(is_of_parts).count() as f64
}

/// The best, and those that cost little more.
pub fn worth_showing<T>(options: Ranking<T>) -> Vec<T> {
    let Some(best) = options.cheapest() else { return Vec::new() };
    let ceiling = best.cost + WORTH_SHOWING;
    options.into_iter().filter(|option| option.cost <= ceiling).map(|option| option.item).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{FAN, assert_near, with_job};
    use crate::redesign::job::Goal;
    use crate::redesign::rank::Priced;

    #[test]
    fn a_cogged_twin_costs_less_than_another_section() {
        with_job(FAN, Goal::CureErrors, |job| {
            let catalog = job.base.catalog;
            let belt = |name| Belt::of_section(catalog.section(name).unwrap(), catalog);
            assert_near(of_section(job, &belt("B")).0, 0.0);
            assert_near(of_section(job, &belt("BX")).0, 0.05 + 0.1);
            assert_near(of_section(job, &belt("C")).0, 0.5);
        });
    }

    #[test]
    fn new_sizes_pay_for_their_growth_and_for_missing_the_speed() {
        with_job(FAN, Goal::CureErrors, |job| {
            let size = |pitch| Size::of_pitch(PitchDiameter(pitch), &job.base.belt);
            // ln(180/150) = 0.1823.
            assert_near(of_sizes(job, [size(180.0), size(360.0)]).0, 0.1823);
            // 355 mm in place of 360 adds 10 × ln(360/355) = 0.1399.
            assert_near(of_sizes(job, [size(180.0), size(355.0)]).0, 0.3222);
        });
    }

    #[test]
    fn a_plan_pays_for_its_belts_its_pulleys_and_moving_the_shafts() {
        with_job(&format!("{FAN}; center_distance: 600"), Goal::CureErrors, |job| {
            let belt = Belt { count: Some(8), ..job.base.belt.clone() };
            let size = Size::of_pitch(PitchDiameter(150.0), &belt);
            let made = Fitting::New { size, grooves: 8, part: None };
            let pulleys = Pulleys::Fitted([made, Fitting::Kept]);
            let plan = Plan { belt, pulleys, center: Some(Mm(630.0)), rated_power: None };
            // 8 × 0.2 for the belts, 2 × 0.5 for those beyond six, 2.5 for the pulley to be made,
            // and 2 × ln(630/600) = 0.0976.
            assert_near(on_kept_sizes(job, &plan).0, 5.1976);
        });
    }

    #[test]
    fn an_option_that_costs_over_three_pulleys_more_is_not_shown() {
        let options = [4.1, 1.0, 4.0].map(|cost| Priced { cost: Cost(cost), item: cost });
        assert_eq!(worth_showing(Ranking::of(options)), [1.0, 4.0]);
    }
}
