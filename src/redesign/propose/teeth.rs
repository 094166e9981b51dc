//! Pairs of toothed pulleys, for long synchronous and timing belts alike.

use super::candidate::{Candidate, paired};
use crate::belt::Belt;
use crate::calc::Pulley;
use crate::redesign::job::{Job, Ratio};
use crate::redesign::plan::Size;
use crate::spec::Role;

/// Each pulley tried has one tooth more than the last, and another for each so many that it has.
/// That makes steps of about 6 %, like those of the preferred numbers.
const TEETH_PER_EXTRA_STEP: u32 = 16;

/// The pulley that the drive has or the duty fixes, if a belt of this section can run on it.
fn given(job: &Job, belt: &Belt, role: Role) -> Option<Size> {
    let pulley = Pulley::new(&job.base.drive, role, belt, &job.base.parts).ok()?;
    if job.is_design() {
        return Some(Size::of_teeth(pulley.teeth?, belt.tooth_pitch()?));
    }
    job.is_present_section(belt).then(|| pulley.into())
}

/// The pulleys that are there, if this belt can run on them.
pub fn present_pulleys(job: &Job, belt: &Belt) -> Option<Candidate> {
    match Role::BOTH.map(|role| given(job, belt, role)) {
        [Some(driver), Some(driven)] => Some(Candidate::Present([driver, driven])),
        _ if !job.is_design() && job.base.calc.layout.wrap.is_err() => Some(Candidate::Unmeasured),
        _ => None,
    }
}

/// Pairs that keep the driven speed, with both pulleys new or only one. A new small pulley has one of the `small`
/// numbers of teeth. A mate has one of those in `stock`, or any if that is empty.
pub(super) fn pairs(job: &Job, belt: &Belt, small: &[u32], stock: &[u32]) -> Vec<Candidate> {
    let (Some(ratio), Some(pitch)) = (&job.ratio, belt.tooth_pitch()) else { return Vec::new() };
    let given = Role::BOTH.map(|role| given(job, belt, role).and_then(|size| size.teeth));
    let given_count = given.iter().flatten().count();
    if job.is_design() && given_count == 2 {
        return Vec::new();
    }
    let sizes = |role: Role, teeth: u32| {
        let pair = with_mate(ratio, role, teeth, stock).filter(|pair| pair.map(Some) != given)?;
        Some(pair.map(|teeth| Size::of_teeth(teeth, pitch)))
    };
    let mut candidates = Vec::new();
    if !job.is_design() || given_count == 0 {
        for teeth in small {
            candidates.extend(sizes(ratio.small_pulley(), *teeth).map(Candidate::BothNew));
        }
    }
    for role in Role::BOTH {
        let Some(kept) = given[role as usize] else { continue };
        candidates.extend(sizes(role, kept).map(Candidate::OneNew));
    }
    candidates
}

/// The teeth of both pulleys, if the nearest mate keeps the speed.
fn with_mate(ratio: &Ratio, role: Role, teeth: u32, stock: &[u32]) -> Option<[u32; 2]> {
    let exact = match role {
        Role::Driver => f64::from(teeth) / ratio.target,
        Role::Driven => f64::from(teeth) * ratio.target,
    };
    let miss = |mate: &u32| (f64::from(*mate) / exact).ln().abs();
    let nearest = stock.iter().copied().min_by(|one, other| miss(one).total_cmp(&miss(other)));
    let [driver, driven] = paired(role, teeth, nearest.unwrap_or(exact.round() as u32));
    ratio.allowed.contains(&(f64::from(driver) / f64::from(driven))).then_some([driver, driven])
}

pub(super) fn stepped(fewest: u32, most: u32) -> Vec<u32> {
    let next = |teeth: &u32| teeth.checked_add(1 + teeth / TEETH_PER_EXTRA_STEP);
    std::iter::successors(Some(fewest), next).take_while(|teeth| *teeth <= most).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_steps_between_pulleys_grow_with_their_teeth() {
        // Steps are of one tooth below 16, of two from 16, and of three from 32.
        assert_eq!(stepped(14, 36), [14, 15, 16, 18, 20, 22, 24, 26, 28, 30, 32, 35]);
    }

    #[test]
    fn a_pair_whose_whole_teeth_miss_the_speed_is_left_out() {
        let ratio = Ratio { target: 0.8, allowed: 0.776..=0.824 };
        assert_eq!(with_mate(&ratio, Role::Driver, 20, &[]), Some([20, 25]));
        assert_eq!(with_mate(&ratio, Role::Driven, 25, &[]), Some([20, 25]));
        // 10/0.8 is 12.5 teeth, and 10/13 is 0.769.
        assert_eq!(with_mate(&ratio, Role::Driver, 10, &[]), None);
    }

    #[test]
    fn a_mate_is_a_stock_pulley_that_keeps_the_speed() {
        let halving = Ratio { target: 0.5, allowed: 0.485..=0.515 };
        assert_eq!(with_mate(&halving, Role::Driver, 22, &[22, 40, 44, 48]), Some([22, 44]));
        // 26 teeth need 52, and 26/48 is 0.542.
        assert_eq!(with_mate(&halving, Role::Driver, 26, &[26, 48, 60]), None);
        assert_eq!(with_mate(&halving, Role::Driver, 26, &[]), Some([26, 52]));
    }
}
