//! The settings that a variable-pitch pulley could have.

use super::pulley::{Adjustable, Estimate};
use super::record::Recorder;
use super::{Gap, Known, Layout, Pulley};
use crate::belt::{Belt, Parts};
use crate::catalog::Catalog;
use crate::spec::{DriveSpec, Field, Role, Standards};
use crate::units::*;

/// Steps through a range that are fine enough for one to land within any rule's tolerance.
const STEPS: u32 = 8;
/// Steps in which the setting that suits the belt is looked for.
const FINE_STEPS: u32 = 32;

/// One setting has to be drawn and tensioned for. No verdict rests on it.
pub fn likeliest_layout<'c>(
    drive: &DriveSpec,
    belt: &Belt<'c>,
    parts: &Parts<'c>,
    catalog: &Catalog,
) -> Layout<'c> {
    let layout = if drive.lists_pulleys() {
        Layout::of_listed(drive, belt, listed_sizes(drive, belt, parts))
    } else {
        let pulleys = Role::BOTH.map(|role| Pulley::new(drive, role, belt, parts));
        Layout::new(drive, belt, pulleys, Recorder::OFF)
    };
    let Some((pulley, Adjustable { range, .. })) = layout.adjustable() else { return layout };
    let (pitch, estimate) = if let Some(pitch) = layout.pitch_for_speeds(drive, pulley.id) {
        (pitch.larger(range[0]).smaller(range[1]), Estimate::Speeds)
    } else if let Some(pitch) = pitch_for_usual_motor(&layout, drive, belt, range, catalog) {
        (pitch, Estimate::UsualMotorSpeed)
    } else if let Some(pitch) = pitch_for_belt(&layout, drive, belt, pulley) {
        (pitch, Estimate::BeltLength)
    } else {
        return layout;
    };
    let adjustable = Some(Adjustable { range, estimate });
    layout.with_pulley(drive, belt, Pulley { adjustable, ..pulley.set_to(pitch) })
}

/// The settings of one listed pulley are tried. Any other has to have its own stated.
fn listed_sizes<'c>(
    drive: &DriveSpec,
    belt: &Belt<'c>,
    parts: &Parts<'c>,
) -> Vec<Known<Pulley<'c>>> {
    let mut sizes: Vec<Known<Pulley>> =
        drive.pulley_ids().map(|id| Pulley::new(drive, id, belt, parts)).collect();
    let is_adjustable = |size: &Known<Pulley>| size.is_ok_and(|size| size.adjustable.is_some());
    for size in sizes.iter_mut().filter(|size| is_adjustable(size)).skip(1) {
        *size = size.and_then(|size| Err(Gap::missing(Field::PitchDiameter.of(size.id))));
    }
    sizes
}

/// The layout across the range of its adjustable pulleys. Nothing if it has none.
pub fn each_layout<'c>(layout: &Layout<'c>, drive: &DriveSpec, belt: &Belt<'c>) -> Vec<Layout<'c>> {
    let mut layouts = Vec::new();
    let Some((adjustable, _)) = layout.adjustable() else { return layouts };
    if drive.lists_pulleys() {
        let settings = adjustable.settings(STEPS).into_iter();
        return settings.map(|setting| layout.with_pulley(drive, belt, setting)).collect();
    }
    let [drivers, drivens] = [layout.driver, layout.driven].map(|pulley| match pulley {
        Ok(pulley) => pulley.settings(STEPS).into_iter().map(Ok).collect(),
        Err(gap) => vec![Err(gap)],
    });
    for driver in &drivers {
        for driven in &drivens {
            layouts.push(Layout::new(drive, belt, [*driver, *driven], Recorder::OFF));
        }
    }
    layouts
}

/// Schedules often give the fan's speed and not the motor's, which is nearly always one of a few.
fn pitch_for_usual_motor(
    layout: &Layout,
    drive: &DriveSpec,
    belt: &Belt,
    [least, most]: [PitchDiameter; 2],
    catalog: &Catalog,
) -> Option<PitchDiameter> {
    const US_MAINS: u32 = 60;
    let driven = layout.driven.ok().filter(|driven| driven.adjustable.is_none())?;
    let driven_speed = drive.driven.own_speed().filter(|_| !drive.has_gearbox())?;
    let is_us = belt.friction().is_some_and(|belt| belt.standards == Standards::Us);
    let supplies = catalog.limits.loaded_speeds.value.iter();
    let possible: Vec<PitchDiameter> = supplies
        .filter(|(mains, _)| !is_us || **mains == US_MAINS)
        .flat_map(|(_, speeds)| speeds)
        .map(|motor| driven.pitch * (driven_speed / *motor))
        .filter(|pitch| (least..=most).contains(pitch))
        .collect();
    if let [only] = possible[..] { Some(only) } else { None }
}

/// The setting at which the belt comes nearest to suiting the shafts where they are stated to be.
fn pitch_for_belt<'c>(
    layout: &Layout<'c>,
    drive: &DriveSpec,
    belt: &Belt<'c>,
    pulley: Pulley<'c>,
) -> Option<PitchDiameter> {
    drive.shafts_apart()?;
    let with_miss = |setting: Pulley<'c>| {
        let layout = layout.with_pulley(drive, belt, setting);
        let fit = layout.fit.ok()?;
        let miss = match drive.center_distance {
            Some(stated) => fit.center? - stated,
            None => fit.pitch_length - layout.length_needed().ok()?,
        };
        Some((setting.pitch, miss.0.abs()))
    };
    let settings = pulley.settings(FINE_STEPS).into_iter().filter_map(with_miss);
    let (pitch, _) = settings.min_by(|(_, one), (_, other)| one.total_cmp(other))?;
    Some(pitch)
}
