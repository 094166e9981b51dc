//! Writes a plan into the drive's specification.

use super::job::{Goal, Job};
use super::plan::{Fitting, Plan, Pulleys, Size};
use super::{Scope, toothed};
use crate::belt::{Belt, Evidence, Form, Kind, LONG_FROM};
use crate::calc::Pulley;
use crate::catalog::Circle;
use crate::spec::{BeltSpec, Drive, PulleySpec, Role, TensionState};
use crate::units::*;

pub fn specify(job: &Job, plan: &Plan, scope: Scope) -> Drive {
    let (base, belt) = (job.base, &plan.belt);
    let mut drive = base.drive.clone();
    if let Some(center) = plan.center.filter(|center| {
        !base.calc.layout.center.is_ok_and(|present| present == *center) || job.goal == Goal::Design
    }) {
        drive.center_distance = Some(center.rounded(0.1));
    }
    if scope == Scope::Adjust {
        return drive;
    }
    match plan.pulleys {
        Pulleys::AsTheyAre => {}
        Pulleys::Sized { sizes, .. } => write_sizes(job, belt, sizes, &mut drive),
        Pulleys::Fitted(fittings) => write_fittings(job, belt, fittings, &mut drive),
    }
    drive.belt.allowable_tension = toothed::stated_allowable(job, belt, belt.width());
    let widening = belt.width().zip(base.belt.width()).map_or(1.0, |(new, old)| new / old);
    drive.belt.unit_mass = drive
        .belt
        .unit_mass
        .filter(|_| belt.has_section_of(&base.belt))
        .map(|mass| KgPerMetre(significant(mass.0 * widening, 6)));
    drive.belt.rated_power = plan.rated_power.filter(|_| belt.has_section_of(&base.belt));
    let has_grooves = |pulley: &PulleySpec| pulley.grooves.is_some() || pulley.part.is_some();
    let has_grooves = has_grooves(&drive.driver) || has_grooves(&drive.driven);
    write_belt(&mut drive.belt, belt, has_grooves);
    // A stated length replaces an unstated one only together with the center distance that it was chosen for.
    drive.center_distance =
        drive.center_distance.or(plan.center.filter(|_| belt.length != base.belt.length));
    drive.tension.state = drive.tension.state.map(|_| TensionState::New);
    drive
}

/// A driver's speed that follows from the present pulleys has to be stated before they change.
fn keep_driver_speed(job: &Job, drive: &mut Drive) {
    if drive.driver.shaft_speed().is_none() {
        drive.driver.speed = job.base.calc.layout.driver_speed.ok();
    }
}

fn write_sizes(job: &Job, belt: &Belt, sizes: [Size; 2], drive: &mut Drive) {
    keep_driver_speed(job, drive);
    for (role, size) in Role::BOTH.into_iter().zip(sizes) {
        let present = Pulley::new(&job.base.drive, role, belt, job.base.catalog);
        if !present.is_ok_and(|present| matches(present.pitch, size.pitch)) {
            write_pulley(drive.pulley_mut(role), size, belt);
        }
    }
}

fn write_fittings(job: &Job, belt: &Belt, fittings: [Fitting; 2], drive: &mut Drive) {
    let base = job.base;
    // The evidence for the drive's standards may go with its old parts.
    if let Some(present) = base.belt.friction().filter(|belt| belt.evidence != Evidence::None) {
        drive.standards = Some(present.standards);
    }
    for (role, fitting) in Role::BOTH.into_iter().zip(fittings) {
        let fixed = base.calc.layout.pulley(role).ok().filter(|pulley| pulley.adjustable.is_none());
        if let Fitting::New { size, .. } = fitting
            && !fixed.is_some_and(|present| matches(present.pitch, size.pitch))
        {
            keep_driver_speed(job, drive);
        }
        let spec = drive.pulley_mut(role);
        // A plain diameter means one thing for a light-duty belt and another for the belt that replaces it.
        if base.belt.plain_diameter() == Circle::Outside
            && belt.plain_diameter() == Circle::Pitch
            && job.goal != Goal::Design
            && !matches!(fitting, Fitting::New { .. })
        {
            spec.outside_diameter = spec
                .outside_diameter
                .or(spec.diameter.take().map(|plain| OutsideDiameter(plain.0)));
        }
        let (grooves, part) = match fitting {
            Fitting::Kept => continue,
            Fitting::Regrooved { grooves, part } => (grooves, part),
            Fitting::New { size, grooves, part } => {
                // A preferred size has no part number of its own, and would count as evidence of JIS.
                let part = part.filter(|part| !matches!(part, Form::ByPitch(..)));
                write_new_pulley(spec, size, part.is_some(), belt);
                (grooves, part)
            }
        };
        spec.grooves = (part.is_none() || spec.grooves.is_some()).then_some(grooves);
        spec.part = part.and_then(|part| part.name(grooves, base.catalog)).or(spec.part.take());
        spec.groove_wear = spec.groove_wear.map(|_| Mm(0.0));
    }
}

fn is_unsized(spec: &PulleySpec) -> bool {
    spec.pitch_diameter.is_none() && spec.outside_diameter.is_none() && spec.diameter.is_none()
}

fn write_new_pulley(spec: &mut PulleySpec, size: Size, has_part: bool, belt: &Belt) {
    if has_part && is_unsized(spec) {
        return;
    }
    write_pulley(spec, size, belt);
    // A belt may ride deeper in a stock pulley than its own section's offset says.
    if spec.outside_diameter.is_some() && !matches(belt.pitch_diameter(size.outside), size.pitch) {
        spec.pitch_diameter = Some(size.pitch.rounded(0.01));
    }
}

/// Keeps to the fields that the user stated the size in.
fn write_pulley(spec: &mut PulleySpec, size: Size, belt: &Belt) {
    let is_named_by_pitch = belt.plain_diameter() == Circle::Pitch;
    let (pitch, outside) = (size.pitch.rounded(0.01), size.outside.rounded(0.01));
    let is_unsized = is_unsized(spec);
    (spec.teeth, spec.part) = (size.teeth, None);
    spec.diameter = spec.diameter.map(|_| Mm(if is_named_by_pitch { pitch.0 } else { outside.0 }));
    spec.pitch_diameter = (spec.pitch_diameter.is_some()
        || (is_unsized && is_named_by_pitch && size.teeth.is_none()))
    .then_some(pitch);
    // The manual does not give a toothed pulley's rim, and its teeth fix it.
    spec.outside_diameter = (size.teeth.is_none()
        && (spec.outside_diameter.is_some() || (is_unsized && !is_named_by_pitch)))
        .then_some(outside);
}

/// Names the belt by its designation where it has one, and keeps each other stated field in step.
fn write_belt(spec: &mut BeltSpec, belt: &Belt, has_grooves: bool) {
    let is_catalogued = belt.section().is_some() || belt.toothed_section().is_some();
    let designation = belt.designation();
    let is_spelt_out = designation.is_none();
    fn keep<T>(field: &mut Option<T>, value: Option<T>, is_needed: bool) {
        *field = value.filter(|_| field.is_some() || is_needed);
    }
    let length = belt.length.map(|length| length.rounded(0.001));
    let teeth =
        length.zip(belt.tooth_pitch()).map(|(length, pitch)| (length / pitch).round() as u32);
    // A designation leaves a count of one unsaid, which the grooves would then answer for.
    let is_count_unsaid =
        is_spelt_out || (belt.count == Some(1) && has_grooves) || belt.toothed_section().is_some();
    let is_short = belt.length.is_none_or(|length| length < LONG_FROM)
        && !belt.is_open_end()
        && !belt.is_polyurethane();
    spec.designation = designation;
    keep(&mut spec.family, Some(belt.family()), is_spelt_out && !is_catalogued);
    keep(&mut spec.section, belt.name().map(Into::into), is_spelt_out);
    keep(&mut spec.length, length, is_spelt_out);
    keep(&mut spec.count, belt.count, is_count_unsaid);
    keep(&mut spec.width, belt.width(), is_spelt_out);
    keep(&mut spec.teeth, teeth, false);
    keep(&mut spec.construction, belt.construction, is_spelt_out || is_short);
    match &belt.kind {
        Kind::Friction(belt) => {
            keep(&mut spec.banded, Some(belt.banded), is_spelt_out && belt.banded);
            spec.grade = belt.grade;
        }
        Kind::Toothed(belt) => {
            keep(&mut spec.material, belt.material, is_spelt_out);
            keep(&mut spec.cord, belt.cord, is_spelt_out);
            keep(&mut spec.compound, belt.compound, is_spelt_out);
        }
        Kind::NotCovered(_) => {}
    }
}
