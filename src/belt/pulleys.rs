//! Finds a pulley whose sizes disagree with each other or with its belt.

use std::f64::consts::PI;

use super::{Belt, BeltKind};
use crate::catalog::DiameterSlack;
use crate::spec::{DriveSpec, Field, FieldFault, ListedPulley, PulleyId, PulleySpec};
use crate::units::{Mm, OutsideDiameter, PitchDiameter, exceeds};
use crate::words::Fault;
use crate::words::belt::identify as words;

/// One statement of a pulley's size, as the pitch diameter that it implies.
struct StatedSize {
    field: Field,
    pitch: PitchDiameter,
    /// How far off it may be for having been measured on another circle.
    leeway: Mm,
}

pub fn fault(drive: &DriveSpec, id: PulleyId, belt: &Belt) -> Option<FieldFault> {
    // The belt's pitch line runs above a flat rim, by a figure that no table gives.
    if drive.listed_pulley(id).is_some_and(ListedPulley::is_flat) {
        return None;
    }
    let pulley = drive.pulley(id);
    teeth_under_v_belt(pulley, id, belt)
        .or_else(|| pitch_beyond_outside(pulley, id, belt))
        .or_else(|| impossible_size(pulley, id, belt))
}

fn teeth_under_v_belt(pulley: &PulleySpec, id: PulleyId, belt: &Belt) -> Option<FieldFault> {
    if pulley.teeth.is_none() || belt.section().is_none() {
        return None;
    }
    let message = words::teeth_under_v_belt(id, belt.family());
    Some(FieldFault::of(Field::Teeth.of(id), Fault::new(message, words::teeth_under_v_belt_help())))
}

fn pitch_beyond_outside(pulley: &PulleySpec, id: PulleyId, belt: &Belt) -> Option<FieldFault> {
    let pitch = pulley.pitch_diameter?;
    let outside = pulley.outside_diameter?;
    if !exceeds(pitch.0, outside.0) || !belt.friction()?.family.pitch_is_inside {
        return None;
    }
    let message = words::pitch_beyond_outside(id, outside, pitch);
    let fault = Fault::new(message, words::contradiction_help());
    Some(FieldFault::of(Field::OutsideDiameter.of(id), fault).against(Field::PitchDiameter.of(id)))
}

/// The most exact of the stated sizes must be possible, and each other must agree with it.
fn impossible_size(pulley: &PulleySpec, id: PulleyId, belt: &Belt) -> Option<FieldFault> {
    let mut sizes = stated_sizes(pulley, belt).into_iter().flatten();
    let first = sizes.next()?;
    let first_key = first.field.of(id);
    if belt.section().is_some() && first.pitch.0 <= depth(belt).0 {
        let fault = Fault::new(words::smaller_than_belt(id), words::smaller_than_belt_help());
        return Some(FieldFault::of(first_key, fault));
    }
    let slack = slack(belt).at(first.pitch);
    let other =
        sizes.find(|other| (other.pitch - first.pitch).0.abs() > (slack + other.leeway).0)?;
    let other_key = other.field.of(id);
    let message = words::sizes_disagree(other_key, first_key, other.pitch, first.pitch);
    Some(
        FieldFault::of(other_key, Fault::new(message, words::contradiction_help()))
            .against(first_key),
    )
}

/// The most exact comes first.
fn stated_sizes(pulley: &PulleySpec, belt: &Belt) -> [Option<StatedSize>; 4] {
    let size = |field, pitch, leeway| StatedSize { field, pitch, leeway };
    let tooth_depth = Mm(belt.tooth_pitch().map_or(0.0, |pitch| pitch.0 / PI));
    let of_teeth = match (pulley.teeth, belt.tooth_pitch()) {
        // Both may be right, and the pulley of another pitch. That is for `pulley-pitch` to find.
        _ if belt.timing().is_some() => None,
        (Some(teeth), Some(pitch)) => Some(PitchDiameter::of_teeth(teeth, pitch)),
        _ => None,
    };
    let of_outside = pulley.outside_diameter.map(|outside| belt.pitch_diameter(outside));
    let of_plain = pulley.diameter.map(|diameter| PitchDiameter(diameter.0));
    [
        of_teeth.map(|pitch| size(Field::Teeth, pitch, Mm(0.0))),
        pulley.pitch_diameter.map(|pitch| size(Field::PitchDiameter, pitch, Mm(0.0))),
        of_outside.map(|pitch| size(Field::OutsideDiameter, pitch, tooth_depth)),
        of_plain.map(|pitch| size(Field::Diameter, pitch, tooth_depth + depth(belt))),
    ]
}

/// How far a pulley's pitch and outside diameters are apart under this belt.
fn depth(belt: &Belt) -> Mm {
    Mm(belt.pitch_diameter(OutsideDiameter(0.0)).0.abs())
}

fn slack(belt: &Belt) -> DiameterSlack {
    match &belt.kind {
        BeltKind::Friction(belt) => belt.family.diameter_slack,
        BeltKind::Toothed(_) => DiameterSlack::TOOTHED,
        BeltKind::Timing(_) | BeltKind::NotCovered(_) => DiameterSlack::GROOVED,
    }
}
