//! Sizes the friction belts whose pulleys are made to measure, from the rating tables.

use super::count::{Sizer, to_order};
use super::lengths::{PulleyPair, placements};
use crate::belt::Belt;
use crate::redesign::job::{Job, SearchPass};
use crate::redesign::plan::{Plan, Pulleys, Size};
use crate::redesign::propose::Candidate;
use crate::redesign::propose::friction::shares_grooves;
use crate::rules::Rule;
use crate::units::*;

/// What the number of belts in a plan rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CountedBy {
    Rating,
    /// The belt could not be rated, so the plan has as many as the drive has now.
    Present,
}

pub fn plan<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    candidate: Candidate,
    search_pass: SearchPass,
) -> Option<(Plan<'c>, CountedBy)> {
    let Some(sizes) = candidate.sizes() else {
        return Some((on_unmeasured_pulleys(job, belt)?, CountedBy::Present));
    };
    let is_as_now = candidate.is_present() && job.is_present_section(belt);
    if !suits_pulleys(job, belt, sizes, is_as_now)
        || is_too_fast(job, belt, sizes[0], search_pass.is_lenient || is_as_now)
    {
        return None;
    }
    let (small, small_speed) = Size::small(sizes, job.base.calc.layout.driver_speed);
    let rated_power = job.stated_power(belt, small.pitch, small_speed.ok());
    let sizer = Sizer::new(job, belt, rated_power);
    let pair = PulleyPair::new(belt, sizes, is_as_now);
    for placement in placements(job, belt, pair, search_pass) {
        let center = placement.center;
        let required = center.and_then(|center| sizer.belts_required(sizes, pair.path, center));
        let (count, counted_by) = match required {
            Some(required) => (rated_count(job, belt, required), CountedBy::Rating),
            None => (unrated_count(job, belt, search_pass), CountedBy::Present),
        };
        if count.is_some() {
            let belt = Belt { count, length: placement.length, guess: None, ..belt.clone() };
            let are_new = !candidate.is_present() || job.is_design();
            let pulleys = Pulleys::Sized { sizes, are_new };
            return Some((Plan { belt, pulleys, center, rated_power }, counted_by));
        }
    }
    None
}

/// The plan for a drive whose pulleys are not known. Without both pulleys, only the set itself can be put right.
fn on_unmeasured_pulleys<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>) -> Option<Plan<'c>> {
    let count = to_order(job, belt, f64::from(job.present_count()?))?;
    let belt = Belt { count: Some(count), length: job.base.belt.length, ..belt.clone() };
    Some(Plan { belt, ..Plan::unchanged(job.base) })
}

/// Whether the pulleys are large enough for the belt, and small enough for their place.
fn suits_pulleys(job: &Job, belt: &Belt, [driver, driven]: [Size; 2], is_as_now: bool) -> bool {
    let least = belt.smallest_pulley().unwrap_or_default();
    let is_too_small = falls_short(driver.pitch.smaller(driven.pitch), least);
    let may_be_small = is_as_now && job.overlooks(Rule::MinPulleyDiameter);
    (!is_too_small || may_be_small) && job.room.admits_pulley(driver.outside.larger(driven.outside))
}

fn is_too_fast(job: &Job, belt: &Belt, driver: Size, may_exceed_advice: bool) -> bool {
    let advised = if may_exceed_advice { None } else { belt.advised_speed(job.base.catalog) };
    let Some(limit) = advised.or(belt.top_speed()) else { return false };
    let speed = job.base.top_driver_speed();
    speed.is_ok_and(|speed| exceeds(driver.pitch.belt_speed(speed), limit.value))
}

/// The number of belts to fit. In the same grooves, belts are added but not taken away, unless the present number is not made.
/// Then a few less are better than new pulleys.
fn rated_count(job: &Job, belt: &Belt, required: f64) -> Option<u32> {
    match job.present_count() {
        Some(present) if shares_grooves(job, belt) => (1..=present)
            .rev()
            .take_while(|count| f64::from(*count) >= required)
            .find(|count| to_order(job, belt, f64::from(*count)) == Some(*count))
            .or_else(|| to_order(job, belt, required)),
        present if belt.friction().is_none() => present,
        _ => to_order(job, belt, required),
    }
}

/// The number of unrated belts to fit. With no rating to go by, only a belt that is like the present one can be offered.
fn unrated_count(job: &Job, belt: &Belt, search_pass: SearchPass) -> Option<u32> {
    if job.must_carry_load(search_pass) || !shares_grooves(job, belt) {
        return None;
    }
    let present = job.present_count()?;
    if belt.friction().is_none() {
        return Some(present);
    }
    let orderable = to_order(job, belt, f64::from(present));
    if search_pass.is_lenient { orderable.or(Some(present)) } else { orderable }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{SPINDLE, with_job};
    use crate::redesign::job::Goal;
    use crate::redesign::propose::friction::present_pulleys;

    fn ribs_on_present_pulleys(job: &Job) -> Option<u32> {
        let candidate = present_pulleys(job, &job.base.belt)?;
        plan(job, &job.base.belt, candidate, SearchPass::STRICT)?.0.belt.count
    }

    #[test]
    fn the_manuals_example_gets_seven_ribs() {
        with_job(&format!("belt: 5-5MS1320; {SPINDLE}"), Goal::CureErrors, |job| {
            assert_eq!(ribs_on_present_pulleys(job), Some(7));
        });
    }

    #[test]
    fn ribs_to_spare_are_not_taken_away() {
        with_job(&format!("belt: 9-5MS1320; {SPINDLE}"), Goal::CureErrors, |job| {
            assert_eq!(ribs_on_present_pulleys(job), Some(9));
        });
    }

    #[test]
    fn pulleys_that_take_the_belt_past_its_top_speed_are_left_out() {
        with_job(&format!("belt: 7-5MS1320; {SPINDLE}"), Goal::CureErrors, |job| {
            let belt = &job.base.belt;
            let driver = |pitch| Size::of_pitch(PitchDiameter(pitch), belt);
            // At 2600 rpm, 60 m/s is reached on 60 × 19100/2600 = 440.8 mm.
            assert!(!is_too_fast(job, belt, driver(440.0), true));
            assert!(is_too_fast(job, belt, driver(441.0), true));
        });
    }
}
