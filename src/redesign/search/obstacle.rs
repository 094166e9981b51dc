//! Finds out why a search found nothing.

use super::passes::pass;
use crate::calc::Gap;
use crate::redesign::advice::Obstacle;
use crate::redesign::job::{Job, Room, SearchPass};
use crate::redesign::propose;
use crate::redesign::size::lengths::seamless_lengths;
use crate::rules::{Cure, Rule, RuleFinding, RuleId, Severity};
use crate::spec::{Construction, Key};

pub fn obstacle(job: &Job) -> Obstacle {
    if let Some(limit) = limit_in_the_way(job) {
        return limit;
    }
    if is_out_of_reach(job) {
        return Obstacle::NoSuchLength;
    }
    if !job.is_design() {
        if let Some(field) = job.stated_rating() {
            return Obstacle::StatedRating(field);
        }
        if let Some(gap) = missing_field(job) {
            return Obstacle::Lacks(gap);
        }
    }
    if job.base.drive.lists_pulleys() {
        return Obstacle::FixedShafts(of_listed_pulley(job).unwrap_or_else(|| unmet_rule(job)));
    }
    Obstacle::NothingMeets(unmet_rule(job))
}

/// Lifts each of the user's limits in turn, to see whether an option appears.
fn limit_in_the_way(job: &Job) -> Option<Obstacle> {
    let fits_in = |room: Room| !pass(&Job { room, ..job.clone() }, SearchPass::WIDEST).is_empty();
    let room = job.room;
    let limits_pulley = room.max_pulley.is_some();
    if limits_pulley && fits_in(room.without_pulley_limit()) {
        return Some(Obstacle::MaxPulley);
    }
    if !room.limits_center() {
        return None;
    }
    if fits_in(room.without_center_limits()) {
        return Some(Obstacle::CenterLimits);
    }
    let without_either = room.without_pulley_limit().without_center_limits();
    (limits_pulley && fits_in(without_either)).then_some(Obstacle::BothLimits)
}

/// Whether the center distance alone rules out a seamless rubber belt.
fn is_out_of_reach(job: &Job) -> bool {
    let (Some(_), Some(center)) = (job.base.belt.toothed(), job.center) else { return false };
    let is_seamless_rubber = propose::toothed::sections(job).first().is_some_and(|belt| {
        belt.construction == Some(Construction::Seamless) && !belt.is_polyurethane()
    });
    is_seamless_rubber && !seamless_lengths(job.base.catalog).contains(&(center * 2.0))
}

/// A field without which the pulleys or the load are not known at all.
fn missing_field(job: &Job) -> Option<Gap> {
    let layout = &job.base.calc.layout;
    let of_pulleys = layout.circuit().map_or(layout.wrap.err(), |circuit| circuit.course().err());
    match of_pulleys.or(job.before.load_gap())? {
        gap @ (Gap::Missing(_) | Gap::Ask(..) | Gap::Uncounted(_)) => Some(gap),
        Gap::Unsettled(_) | Gap::Unchecked(_) | Gap::Because(_) => None,
    }
}

/// An error in a loaded pulley's own size, speed or place, which every plan for a list leaves as it is.
fn of_listed_pulley(job: &Job) -> Option<RuleId> {
    let is_of_loaded_pulley = |key: Key| job.base.drive.is_loaded(key.pulley());
    let is_lasting = |finding: &&RuleFinding| {
        needs_parts(finding)
            && finding.rule != Rule::AdjustmentRange
            && finding.key.is_some_and(is_of_loaded_pulley)
    };
    Some(
        job.before.findings.iter().filter(|finding| !job.tolerates(finding)).find(is_lasting)?.rule,
    )
}

fn needs_parts(finding: &RuleFinding) -> bool {
    finding.severity == Severity::Error && finding.cure == Cure::Parts
}

/// The rule that last refused a plan, else the first that the drive needs other parts to pass.
fn unmet_rule(job: &Job) -> RuleId {
    let first_failed =
        job.before.findings.iter().find(|finding| needs_parts(finding)).map(|finding| finding.rule);
    job.budget.last_refusal.get().or(first_failed).unwrap_or(job.before.load_check.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{SPINDLE, with_job};
    use crate::redesign::job::Goal;

    #[test]
    fn the_limit_whose_lifting_gives_an_option_is_named() {
        // The least small pulley is 26 mm, so the large one is at least 2.5 × 26 = 65 mm.
        let drive = format!("belt: 5-5MS1320; {SPINDLE}; limits.max_pulley_diameter: 50");
        with_job(&drive, Goal::CureErrors, |job| assert_eq!(obstacle(job), Obstacle::MaxPulley));
    }

    #[test]
    fn no_seamless_belt_spans_thirty_metres() {
        // It would be over 60 m long, and the longest is 50 m.
        let duty =
            "belt.family: long-synchronous; power: 1; driver.speed: 500; center_distance: 30 m";
        with_job(duty, Goal::Design, |job| assert_eq!(obstacle(job), Obstacle::NoSuchLength));
    }
}
