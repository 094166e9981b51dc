//! Writes a plan into the drive's specification, in the fields that the user chose to state.

use super::{Fitting, Plan, Pulleys, Size};
use crate::belt::{Belt, BeltKind, LONG_FROM, PartNumberForm, StandardsEvidence, pulley_name};
use crate::calc::{Case, Pulley};
use crate::catalog::{DiameterKind, Numbering};
use crate::redesign::advice::Scope;
use crate::redesign::job::Job;
use crate::spec::{BeltSpec, DriveSpec, Duty, Field, PulleyId, PulleySpec, Role, TensionState};
use crate::text::Text;
use crate::units::*;

/// The plan calculated, but not judged.
pub fn trial<'c>(job: &Job<'_, 'c>, plan: &Plan<'c>) -> Case<'c> {
    Case::new(drive(job, plan, Scope::Belt), job.base.catalog, &mut Vec::new())
}

pub fn drive(job: &Job, plan: &Plan, scope: Scope) -> DriveSpec {
    let base = job.base;
    let belt = &plan.belt;
    let mut drive = base.drive.clone();
    if let Some(center) = plan.center
        && (job.is_design() || base.calc.layout.center != Ok(center))
    {
        drive.center_distance = Some(center.rounded(0.1));
    }
    if scope == Scope::Adjust {
        return drive;
    }
    match &plan.pulleys {
        Pulleys::AsTheyAre => {}
        Pulleys::Sized { sizes, .. } => write_sizes(job, belt, *sizes, &mut drive),
        Pulleys::Fitted(fittings) => {
            let ids = Role::BOTH.map(PulleyId::from);
            write_fittings(job, belt, ids.into_iter().zip(*fittings), &mut drive);
        }
        Pulleys::Listed(fittings) => {
            write_fittings(job, belt, fittings.iter().copied(), &mut drive);
            widen_toothed_parts(job, belt, &mut drive);
        }
    }
    write_own_figures(job, plan, &mut drive.belt);
    let must_say_one = drive.in_doubt.contains(&Field::Count)
        || drive.pulley_ids().any(|id| tells_grooves(drive.pulley(id)));
    write_belt(&mut drive.belt, belt, must_say_one);
    let works_as_long_belts_do =
        drive.conveyor.load_per_meter.is_some() || drive.duty == Some(Duty::Reciprocate);
    write(
        &mut drive.belt.family,
        Some(belt.family()),
        belt.timing().is_some() && works_as_long_belts_do,
    );
    // A new length is stated only together with the center distance that it was chosen for.
    if belt.length != base.belt.length {
        drive.center_distance = drive.center_distance.or(plan.center);
    }
    write(&mut drive.tension.state, Some(TensionState::New), false);
    drive
}

/// Writes a field only if the user stated it, or if it is needed.
fn write<T>(field: &mut Option<T>, value: Option<T>, is_needed: bool) {
    if field.is_some() || is_needed {
        *field = value;
    }
}

fn tells_grooves(pulley: &PulleySpec) -> bool {
    pulley.grooves.is_some() || pulley.part.is_some()
}

/// The maker's figures that the user gave stay only as far as they hold for the new belt.
fn write_own_figures(job: &Job, plan: &Plan, spec: &mut BeltSpec) {
    let belt = &plan.belt;
    spec.allowable_tension = job.stated_allowable(belt, belt.width());
    if !job.is_present_section(belt) {
        spec.unit_mass = None;
        spec.rated_power = None;
        return;
    }
    let widening = match (belt.width(), job.base.belt.width()) {
        (Some(new), Some(old)) => new / old,
        _ => 1.0,
    };
    spec.unit_mass = spec.unit_mass.map(|mass| KgPerMetre(significant(mass.0 * widening, 6)));
    spec.rated_power = plan.rated_power;
}

/// A driver's speed that follows from the present pulleys has to be stated before they change.
fn keep_driver_speed(job: &Job, drive: &mut DriveSpec) {
    if drive.shaft_speed(drive.driver_id()).is_some() {
        return;
    }
    let speed = job.base.calc.layout.driver_speed.ok();
    if drive.has_gearbox() {
        drive.gearbox.output_speed = speed;
    } else {
        drive.pulley_mut(drive.driver_id()).speed = speed;
    }
}

fn write_sizes(job: &Job, belt: &Belt, sizes: [Size; 2], drive: &mut DriveSpec) {
    keep_driver_speed(job, drive);
    for (role, size) in Role::BOTH.into_iter().zip(sizes) {
        let present = Pulley::new(&job.base.drive, role, belt, &job.base.parts);
        let is_kept = present.is_ok_and(|present| matches(present.pitch, size.pitch))
            && job.base.has_room_on(role, belt);
        if !is_kept {
            let spec = drive.pulley_mut(role);
            let had_part = spec.part.is_some();
            write_pulley(spec, size, belt);
            spec.part = toothed_part(size, belt).filter(|_| had_part);
        }
    }
}

/// A listed pulley whose part number is too narrow for the belt gives way to a wider one with the same teeth.
fn widen_toothed_parts(job: &Job, belt: &Belt, drive: &mut DriveSpec) {
    let base = job.base;
    for pulley in base.calc.layout.pulleys().flatten() {
        if base.parts.toothed(pulley.id).is_some() && !base.has_room_on(pulley.id, belt) {
            let spec = drive.pulley_mut(pulley.id);
            spec.teeth = pulley.teeth;
            spec.part = toothed_part(pulley.into(), belt);
        }
    }
}

fn toothed_part(size: Size, belt: &Belt) -> Option<Text> {
    pulley_name(belt.timing_section()?, size.teeth?, belt.width()?)
}

fn write_fittings<'c>(
    job: &Job,
    belt: &Belt,
    fittings: impl Iterator<Item = (PulleyId, Fitting<'c>)>,
    drive: &mut DriveSpec,
) {
    // The evidence for the drive's standards may go with its old parts.
    if let Some(present) =
        job.base.belt.friction().filter(|belt| belt.evidence != StandardsEvidence::None)
    {
        drive.standards = Some(present.standards);
    }
    for (id, fitting) in fittings {
        match fitting {
            Fitting::Kept => keep_diameter(job, belt, drive.pulley_mut(id)),
            Fitting::Regrooved { grooves, part } => {
                keep_diameter(job, belt, drive.pulley_mut(id));
                write_grooves(job, drive.pulley_mut(id), grooves, part);
            }
            Fitting::New { size, grooves, part } => {
                if !has_fixed_size(job.base, id, size) {
                    keep_driver_speed(job, drive);
                }
                // A preferred size has no part number, and would count as evidence of JIS.
                let part = part.filter(|part| !matches!(part, PartNumberForm::ByPitch(..)));
                write_new_pulley(drive.pulley_mut(id), size, part.is_some(), belt);
                write_grooves(job, drive.pulley_mut(id), grooves, part);
            }
        }
    }
}

fn has_fixed_size(case: &Case, id: PulleyId, size: Size) -> bool {
    let pulley = case.calc.layout.pulley(id);
    pulley.is_ok_and(|pulley| pulley.adjustable.is_none() && matches(pulley.pitch, size.pitch))
}

/// A plain diameter means one thing for a light-duty belt and another for the belt that replaces it.
fn keep_diameter(job: &Job, belt: &Belt, spec: &mut PulleySpec) {
    let changes_meaning = job.base.belt.plain_diameter() == DiameterKind::Outside
        && belt.plain_diameter() == DiameterKind::Pitch;
    if changes_meaning && !job.is_design() {
        let plain = spec.diameter.take().map(|plain| OutsideDiameter(plain.0));
        spec.outside_diameter = spec.outside_diameter.or(plain);
    }
}

fn write_grooves(job: &Job, spec: &mut PulleySpec, grooves: u32, part: Option<PartNumberForm>) {
    write(&mut spec.grooves, Some(grooves), part.is_none());
    if let Some(name) = part.and_then(|part| part.name(grooves, job.base.catalog)) {
        spec.part = Some(name);
    }
    write(&mut spec.groove_wear, Some(Mm(0.0)), false);
    // A stock pulley has standard grooves, whatever the old one had.
    (spec.groove_width, spec.groove_pitch) = (None, None);
    (spec.groove_depth, spec.groove_angle) = (None, None);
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

fn write_pulley(spec: &mut PulleySpec, size: Size, belt: &Belt) {
    let is_named_by_pitch = belt.plain_diameter() == DiameterKind::Pitch;
    let needs_diameter = is_unsized(spec) && size.teeth.is_none();
    let pitch = size.pitch.rounded(0.01);
    // The manual does not give a toothed pulley's rim, and its teeth fix it.
    let outside = size.teeth.is_none().then_some(size.outside.rounded(0.01));
    spec.teeth = size.teeth;
    spec.part = None;
    write(&mut spec.diameter, Some(size.name(belt).rounded(0.01)), false);
    write(&mut spec.pitch_diameter, Some(pitch), needs_diameter && is_named_by_pitch);
    write(&mut spec.outside_diameter, outside, needs_diameter && !is_named_by_pitch);
}

/// Names the belt by its designation where it has one, and keeps each other stated field in step.
fn write_belt(spec: &mut BeltSpec, belt: &Belt, must_say_one: bool) {
    spec.designation = belt.designation();
    let is_spelt_out = spec.designation.is_none();
    let is_catalogued = belt.section().is_some() || belt.toothed_section().is_some();
    let length = belt.length.map(|length| length.rounded(0.001));
    let teeth = match (length, belt.tooth_pitch()) {
        (Some(length), Some(pitch)) => Some((length / pitch).round() as u32),
        _ => None,
    };
    // A designation leaves a count of one unsaid, which the grooves or a `?` would then answer for.
    let is_count_unsaid =
        is_spelt_out || (belt.count == Some(1) && must_say_one) || belt.has_teeth();
    // Unless its construction is stated, a short rubber belt reads as an ordinary timing belt.
    let is_short = belt.length.is_none_or(|length| length < LONG_FROM)
        && !belt.is_open_end()
        && !belt.is_polyurethane();
    write(&mut spec.family, Some(belt.family()), is_spelt_out && !is_catalogued);
    write(&mut spec.section, belt.name().map(Into::into), is_spelt_out);
    write(&mut spec.length, length, is_spelt_out);
    write(&mut spec.count, belt.count, is_count_unsaid);
    write(&mut spec.width, belt.width(), is_spelt_out);
    write(&mut spec.teeth, teeth, false);
    write(&mut spec.construction, belt.construction, is_spelt_out || is_short);
    match &belt.kind {
        BeltKind::Friction(belt) => {
            write(&mut spec.banded, Some(belt.banded), is_spelt_out && belt.banded);
            spec.grade = belt.grade;
        }
        BeltKind::Toothed(belt) => {
            write(&mut spec.material, belt.material, is_spelt_out);
            write(&mut spec.cord, belt.cord, is_spelt_out);
            write(&mut spec.compound, belt.compound, is_spelt_out);
        }
        BeltKind::Timing(timing) => {
            write(&mut spec.material, timing.material, false);
            spec.cord = spec.cord.filter(|_| timing.is_of_special_build);
            // These fields would make the same name that of a long synchronous belt.
            let looks_long = spec.material.is_some()
                || spec.construction.is_some()
                || spec.compound.is_some()
                || spec.profile.is_some()
                || spec.allowable_tension.is_some();
            write(&mut spec.family, Some(belt.family()), looks_long);
            let is_ambiguous =
                timing.section.is_some_and(|section| section.numbering == Numbering::ThreeWays);
            write(&mut spec.teeth, teeth, is_ambiguous);
        }
        BeltKind::NotCovered(_) => {}
    }
}
