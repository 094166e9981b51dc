//! Which of a pulley's two diameters counts for what.

use std::f64::consts::PI;

use crate::belt::Belt;
use crate::catalog::DiameterKind;
use crate::units::{Mm, OutsideDiameter, PitchDiameter, Quantity, matches};

/// The diameter that this belt's family names a pulley by, and that its tables go by.
pub fn named(belt: &Belt, pitch: PitchDiameter, outside: OutsideDiameter) -> Mm {
    across(belt.plain_diameter(), pitch, outside)
}

/// The diameter that this belt's length is measured on.
pub fn wrapped(belt: &Belt, pitch: PitchDiameter, outside: OutsideDiameter) -> PitchDiameter {
    PitchDiameter(across(belt.length_measured_on(), pitch, outside).0)
}

/// The center distance at which two rims meet.
pub fn touching(one: OutsideDiameter, other: OutsideDiameter) -> Mm {
    Mm((one + other).0 / 2.0)
}

/// The pitch diameter with a whole number of teeth that this one is a rounding of, if there is one.
pub fn of_whole_teeth(stated: PitchDiameter, tooth: Mm) -> Option<PitchDiameter> {
    let teeth = (stated.0 * PI / tooth.0).round().max(1.0) as u32;
    let exact = PitchDiameter::of_teeth(teeth, tooth);
    ((exact - stated).0.abs() <= rounding(Mm(stated.0)).0).then_some(exact)
}

/// How far a stated diameter may have been rounded, going by how round a number it is.
pub fn rounding(stated: Mm) -> Mm {
    const MEASURING: Mm = Mm(0.2);
    let is_multiple = |step: &Mm| matches(stated, stated.rounded(step.0));
    [Mm(1.0), Mm::TENTH_OF_AN_INCH]
        .into_iter()
        .find(is_multiple)
        .map_or(MEASURING, |step| step * 0.5)
}

fn across(circle: DiameterKind, pitch: PitchDiameter, outside: OutsideDiameter) -> Mm {
    match circle {
        DiameterKind::Pitch => Mm(pitch.0),
        DiameterKind::Outside => Mm(outside.0),
    }
}
