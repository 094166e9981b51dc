//! Step 1: the belts and the pulleys that are worth a try. Nothing here knows the load.

mod candidate;
pub mod friction;
pub mod listed;
mod preferred;
pub mod shelf;
pub mod stock;
pub mod teeth;
pub mod timing;
pub mod toothed;

pub use candidate::Candidate;

use super::job::Job;
use crate::belt::{Belt, BeltKind};
use crate::rules::Rule;

/// The faults that a finer section cures, since it bends more easily and weighs less.
const OF_BENDING_OR_SPEED: [Rule; 3] =
    [Rule::MinPulleyDiameter, Rule::MinPulleyTeeth, Rule::MaxPulleySpeed];

/// The sections to try on pulleys that are made to measure, the likeliest first.
pub fn sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let present = &job.base.belt;
    let mut belts = match present.kind {
        BeltKind::Toothed(_) => toothed::sections(job),
        BeltKind::Timing(_) => return timing::sections(job),
        BeltKind::Friction(_) | BeltKind::NotCovered(_) => friction::sections(job),
    };
    let Some(position) = belts.iter().position(|belt| job.is_present_section(belt)) else {
        return belts;
    };
    if !job.is_design() {
        return outwards(belts, position, job.has_any(&OF_BENDING_OR_SPEED));
    }
    let is_section_named = present.guess.is_none() || present.toothed_section().is_some();
    if is_section_named {
        belts.retain(|belt| job.is_present_section(belt));
    }
    belts
}

/// Those on one side of `position` and then those on the other, the nearest first on each side.
fn outwards<T>(mut by_size: Vec<T>, position: usize, is_finer_first: bool) -> Vec<T> {
    let larger = by_size.split_off(position + 1);
    let finer = by_size.into_iter().take(position).rev();
    if is_finer_first {
        finer.chain(larger).collect()
    } else {
        larger.into_iter().chain(finer).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sections_are_tried_outwards_from_the_present_one() {
        assert_eq!(outwards(vec![1, 2, 3, 4, 5], 2, false), [4, 5, 2, 1]);
        assert_eq!(outwards(vec![1, 2, 3, 4, 5], 2, true), [2, 1, 4, 5]);
    }
}
