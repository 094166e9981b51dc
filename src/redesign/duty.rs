//! What a duty has to state before a new drive can be sized for it.

use crate::belt::BeltKind;
use crate::calc::{Case, Gap, Known};
use crate::spec::{DriveSpec, Field, Role};
use crate::words::Reason;

const NO_RATINGS: Gap = Gap::Because(Reason::NoRatingsToDesignWith);

/// The error is the first thing that the duty lacks.
pub fn check_complete(duty: &Case) -> Known<()> {
    if duty.drive.lists_pulleys() {
        return Err(Gap::Because(Reason::DesignIsForTwoPulleys));
    }
    match duty.belt.kind {
        BeltKind::Toothed(_) => check_toothed(duty),
        BeltKind::Timing(_) => check_timing(duty),
        BeltKind::Friction(_) | BeltKind::NotCovered(_) => check_friction(duty),
    }
}

fn check_friction(duty: &Case) -> Known<()> {
    let is_rated = duty.catalog.sections.iter().any(|section| {
        section.family == duty.belt.family()
            && section.is_rated()
            && duty.belt.section().is_none_or(|named| named.name == section.name)
    });
    if !is_rated {
        return Err(NO_RATINGS);
    }
    duty.calc.layout.driver_speed?;
    if duty.drive.driven.own_speed().is_none() && duty.calc.layout.driven_speed.is_err() {
        return Err(Gap::missing(Field::Speed.of(Role::Driven)));
    }
    duty.calc.power?;
    Ok(())
}

fn check_timing(duty: &Case) -> Known<()> {
    let is_rated = duty.belt.listed_timing().is_some_and(|section| section.rating.is_some());
    if duty.belt.timing_section().is_some() && !is_rated {
        return Err(NO_RATINGS);
    }
    let DriveSpec { driver, driven, .. } = &duty.drive;
    duty.calc.layout.driver_speed?;
    let has_ratio =
        duty.calc.layout.driven_speed.is_ok() || (driver.teeth.is_some() && driven.teeth.is_some());
    if driven.own_speed().is_none() && !has_ratio {
        return Err(Gap::missing(Field::Speed.of(Role::Driven)));
    }
    duty.calc.power?;
    Ok(())
}

/// A long synchronous drive needs no driven speed, since most have equal pulleys.
fn check_toothed(duty: &Case) -> Known<()> {
    let drive = &duty.drive;
    if duty.belt.is_polyurethane() {
        return Err(NO_RATINGS);
    }
    duty.calc.layout.driver_speed?;
    // A conveyor's pull follows from its goods.
    if drive.conveyor.load_per_meter.is_none() {
        duty.calc.power?;
    }
    let has_length = drive.center_distance.is_some()
        || drive.limits.min_center_distance.is_some()
        || drive.limits.max_center_distance.is_some();
    if has_length { Ok(()) } else { Err(Gap::missing(Field::CenterDistance)) }
}
