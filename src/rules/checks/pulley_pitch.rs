//! Whether a timing belt's pulleys have its pitch and its form of tooth.

use std::f64::consts::PI;

use super::each_pulley;
use crate::belt::PartReading;
use crate::calc::diameter::{of_whole_teeth, rounding};
use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::{Judge, Severity};
use crate::spec::{Field, Key, PulleyId};
use crate::text::excerpt;
use crate::units::*;
use crate::words::common::give;
use crate::words::rules::{pulley_part, pulley_pitch as words};

/// A flange stands out beyond the pitch circle by no more than this and a pitch, on each side.
const FLANGE: Mm = Mm(3.0);

pub fn pulley_pitch(case: &Case, judge: &mut Judge) -> Known<()> {
    let pitch = case.belt.tooth_pitch().stated(Field::Section)?;
    each_pulley(case, |id| {
        if case.drive.is_plain(id, &case.belt) {
            return Ok(());
        }
        let has_part = check_part(case, judge, id);
        let has_diameter = check_diameters(case, judge, id, pitch)?;
        // Teeth alone, or a rim alone, could be those of a pulley of any pitch.
        let spec = case.drive.pulley(id);
        let lacking = if spec.teeth.is_none() { Field::Teeth } else { Field::PitchDiameter };
        if has_part || has_diameter { Ok(()) } else { Err(Gap::missing(lacking.of(id))) }
    })
}

/// Checks the pulley's part number, and says whether that shows its pitch.
fn check_part(case: &Case, judge: &mut Judge, id: PulleyId) -> bool {
    let Some(text) = &case.drive.pulley(id).part else { return false };
    let (text, belt) = (excerpt(text), case.belt_name());
    let message = match case.parts.toothed(id) {
        Some(part) if part.meshes_with(&case.belt, case.catalog) => return true,
        Some(part) => words::other_section(id, text, &part.section.name, belt),
        None => match case.parts.reading(id, &case.belt) {
            Some(PartReading::Misfit) => words::not_toothed(id, text, belt),
            Some(PartReading::NotUnderstood | PartReading::Understood { .. }) | None => {
                return false;
            }
        },
    };
    judge.at(Field::Part.of(id)).report(message, pulley_part::check_both_numbers());
    true
}

/// Checks the pulley's diameters, and says whether one shows its pitch.
fn check_diameters(case: &Case, judge: &mut Judge, id: PulleyId, pitch: Mm) -> Known<bool> {
    let pulley = case.calc.layout.pulley(id)?;
    let spec = case.drive.pulley(id);
    let stated = [
        (Field::PitchDiameter, spec.pitch_diameter.map(|diameter| Mm(diameter.0))),
        (Field::OutsideDiameter, spec.outside_diameter.map(|diameter| Mm(diameter.0))),
        (Field::Diameter, spec.diameter),
    ];
    let mut stated = stated.into_iter().filter_map(|(field, size)| Some((field.of(id), size?)));
    let of_part = || Some(case.parts.toothed(id)?.teeth);
    if let Some(teeth) = spec.teeth.or_else(of_part) {
        let mut is_shown = false;
        for (key, diameter) in stated {
            is_shown = true;
            check_against_teeth(judge, key, diameter, teeth, pitch);
        }
        return Ok(is_shown);
    }
    let sizing = stated.find(|(key, _)| *key == pulley.key && !pulley.is_stated_outside);
    let Some((key, diameter)) = sizing else { return Ok(false) };
    check_whole_teeth(judge, key, diameter, pitch);
    Ok(true)
}

fn check_against_teeth(judge: &mut Judge, key: Key, diameter: Mm, teeth: u32, pitch: Mm) {
    let exact = Mm(PitchDiameter::of_teeth(teeth, pitch).0);
    let is_pitch_diameter = key.field == Field::PitchDiameter;
    // The rim lies less than a tooth's worth inside the pitch circle.
    let least = if is_pitch_diameter { exact } else { exact - pitch * PI.recip() };
    let slack = rounding(diameter);
    if !falls_short(diameter + slack, least) && !exceeds(diameter - slack, exact) {
        return;
    }
    let id = key.pulley();
    let draft = judge.at(key).compare(diameter, exact, words::label);
    let message = words::other_pitch(id, teeth, diameter, pitch, exact);
    let could_be_flanges = diameter > exact && diameter <= exact + (FLANGE + pitch) * 2.0;
    if could_be_flanges && !is_pitch_diameter {
        draft.at_most(Severity::Warning).report(message, words::measure_over_teeth());
    } else {
        draft.report(message, words::check_or_replace(pitch));
    }
}

/// A plain diameter may have been measured over the teeth, so it only raises a doubt.
fn check_whole_teeth(judge: &mut Judge, key: Key, diameter: Mm, pitch: Mm) {
    if of_whole_teeth(PitchDiameter(diameter.0), pitch).is_some() {
        return;
    }
    let id = key.pulley();
    let teeth = trimmed(diameter * PI / pitch, 4);
    let severity = if key.field == Field::Diameter { Severity::Warning } else { Severity::Error };
    judge.at(key).at_most(severity).report(
        words::no_whole_teeth(id, diameter, teeth, pitch),
        pulley_part::count_teeth_and(give(Field::Teeth.of(id))),
    );
}
