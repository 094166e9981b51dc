//! Tells an ordinary timing belt from a long synchronous one of the same tooth form.

use crate::belt::{Belt, BeltKind, LONG_FROM, Timing};
use crate::catalog::{Catalog, Numbering};
use crate::spec::{Construction, DriveSpec, Duty, Family, Material};

/// The shafts of any two-pulley drive are further apart than this share of its belt.
pub(super) const CLOSEST_SHAFTS: f64 = 1.0 / 6.0;

/// Whether a belt that is named in one of the manual's tooth forms is an ordinary timing belt after all.
pub fn is_ordinary(belt: &Belt, drive: &DriveSpec, catalog: &Catalog) -> bool {
    let spec = &drive.belt;
    let Some(section) = belt.toothed_section() else { return false };
    // Only a long belt's designation says how the belt is closed.
    if belt.construction.is_some() {
        return false;
    }
    let of_teeth = spec.teeth.map(|teeth| section.pitch * f64::from(teeth));
    let length = belt.length.or(spec.length).or(of_teeth);
    let is_called_timing = spec.family == Some(Family::Timing);
    let Some(length) = length else { return is_called_timing };
    if length >= LONG_FROM {
        let timing = catalog.timing.section(&section.name);
        let is_too_long = drive.shafts_apart().is_some_and(|apart| apart < length * CLOSEST_SHAFTS);
        return timing.is_some_and(|timing| timing.numbering == Numbering::ThreeWays)
            && (is_called_timing || is_too_long);
    }
    let is_only_polyurethane = section.rubber.is_none();
    let is_named_polyurethane = match spec.material {
        Some(material) => material == Material::Polyurethane,
        None if spec.compound.is_some() || spec.cord.is_some() => true,
        None => is_only_polyurethane && spec.designation.is_none(),
    };
    // An ordinary T belt is endless and of polyurethane too, so it takes more than that to show a long one.
    is_called_timing
        || (!is_named_polyurethane && spec.construction.is_none())
        || (is_only_polyurethane && !has_marks_of_a_long_belt(drive))
}

fn has_marks_of_a_long_belt(drive: &DriveSpec) -> bool {
    let spec = &drive.belt;
    spec.family == Some(Family::LongSynchronous)
        || spec.construction.is_some_and(|closed| closed != Construction::Seamless)
        || spec.compound.is_some()
        || spec.profile.is_some()
        || spec.allowable_tension.is_some()
        || drive.conveyor.load_per_meter.is_some()
        || drive.duty == Some(Duty::Reciprocate)
}

/// The timing belt of the same tooth form and sizes.
pub fn as_ordinary<'c>(belt: Belt<'c>, catalog: &'c Catalog) -> Belt<'c> {
    let Some(section) = belt.name().and_then(|name| catalog.timing.section(name)) else {
        return belt;
    };
    Belt { kind: BeltKind::Timing(Timing { width: belt.width(), ..Timing::of(section) }), ..belt }
}
