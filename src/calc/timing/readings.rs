//! Settles which length an MXL belt's number means.

use crate::belt::{Belt, Guess};
use crate::calc::Layout;
use crate::spec::DriveSpec;
use crate::units::Mm;

/// The meanings are a quarter apart or more, so one that is this much too short is still the one that was meant.
const SHORTFALL: f64 = 0.1;

/// The belt with its length, if its number has several meanings and the drive suits just one.
pub fn of_the_length_that_fits<'c>(
    drive: &DriveSpec,
    belt: &Belt<'c>,
    layout: &Layout,
) -> Option<Belt<'c>> {
    let timing = belt.timing().filter(|_| belt.has_several_readings())?;
    let length = length_that_fits(&timing.readings, drive, layout)?;
    Some(Belt { guess: Some(Guess::LengthByGeometry), ..belt.clone().at_length(Some(length)) })
}

/// The readings come shortest first.
fn length_that_fits(readings: &[Mm], drive: &DriveSpec, layout: &Layout) -> Option<Mm> {
    let Ok(needed) = layout.length_needed() else {
        return only_one_from(layout.wrap.ok()?.length(layout.touching.ok()?), readings);
    };
    // A listed idler is part of the path already.
    if !drive.lists_pulleys() && drive.fitted_idlers().next().is_some() {
        return only_one_from(needed * (1.0 - SHORTFALL), readings);
    }
    let miss = |length: &Mm| (*length / needed).ln().abs();
    readings.iter().copied().min_by(|one, other| miss(one).total_cmp(&miss(other)))
}

/// The one reading that is long enough. If none is, the longest is taken, and the rules will find it too short.
fn only_one_from(shortest: Mm, readings: &[Mm]) -> Option<Mm> {
    let long_enough = readings.iter().filter(|length| **length >= shortest).count();
    readings.last().copied().filter(|_| long_enough <= 1)
}
