//! Sizes long synchronous belts from the allowable tensions, without running the rules.

use super::job::{Goal, Job, Latitude, SPEED_TOLERANCE};
use super::lengths::{Pair, Placement, SHORTEST_SEAMLESS, placements};
use super::plan::{Plan, Pulleys, Size};
use crate::belt::{Belt, Kind, Toothed};
use crate::calc::Pulley;
use crate::calc::synchronous::{Motion, mesh_factor, pull};
use crate::catalog::{ToothedSection, WIDTH_ROUNDING};
use crate::spec::{Construction, Duty, Material, Role};
use crate::units::*;

const COST_OF_WIDTH: f64 = 1.2;
/// Pulleys are tried up to this many times the least, or the present, number of teeth.
const LARGEST: f64 = 3.0;

/// The sections made in the drive's material and construction, finest first, and the drive's own.
pub fn sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let present = &job.base.belt;
    let usual = if job.base.drive.duty == Some(Duty::Reciprocate) {
        Construction::OpenEnd
    } else {
        Construction::Seamless
    };
    let is_design = job.goal == Goal::Design;
    let construction = if is_design {
        job.base.drive.belt.construction.or(present.construction).or(Some(usual))
    } else {
        fit_for_duty(job, present).construction
    };
    let build = present.toothed().cloned().unwrap_or_default();
    let material = build.material.or(Some(Material::Rubber));
    let belt = |section| Belt {
        kind: Kind::Toothed(Toothed { section: Some(section), material, ..build.clone() }),
        construction,
        ..present.clone()
    };
    job.base
        .catalog
        .toothed
        .iter()
        .map(belt)
        .filter(|belt| belt.has_section_of(present) || as_made(belt).is_some())
        .collect()
}

/// The belt, made endless if its duty needs that.
fn fit_for_duty<'c>(job: &Job, belt: &Belt<'c>) -> Belt<'c> {
    let must_close = belt.is_open_end() && job.base.drive.endless_duty().is_some();
    let construction = if must_close { Some(Construction::Seamless) } else { belt.construction };
    Belt { construction, ..belt.clone() }
}

/// Whether the center distance alone rules out a seamless belt.
pub fn is_out_of_reach(job: &Job) -> bool {
    let longest = job.base.catalog.synchronous.longest_jointed();
    let is_seamless = |belt: &Belt| belt.construction == Some(Construction::Seamless);
    job.base.belt.toothed().is_some()
        && sections(job).first().is_some_and(|belt| is_seamless(belt) && !belt.is_polyurethane())
        && job.center.is_some_and(|center| !(SHORTEST_SEAMLESS..longest).contains(&(center * 2.0)))
}

/// The nearest build of this belt that the manual offers and that closes, or stays open, as this one does.
fn as_made<'c>(belt: &Belt<'c>) -> Option<Belt<'c>> {
    let (stated, section) = (belt.toothed()?, belt.toothed_section()?);
    let closed = |made: Construction| {
        belt.construction.map(|stated| if stated == Construction::OpenEnd { stated } else { made })
    };
    if !belt.is_polyurethane() {
        let construction = closed(Construction::Seamless);
        let is_made = construction.map_or(section.rubber.is_some(), |construction| {
            section.rubber_build(construction).is_some()
        });
        return is_made.then(|| Belt { construction, ..belt.clone() });
    }
    let range = section.polyurethane.as_ref()?;
    let construction = closed(Construction::Jointed);
    let builds = &range.builds.value;
    let build = builds.iter().find(|build| Some(build.cord) == stated.cord).or(builds.first())?;
    let made = Toothed {
        cord: stated.cord.map(|_| build.cord),
        compound: stated.compound.map(|stated| {
            if build.compounds.contains(&stated) { stated } else { build.compounds[0] }
        }),
        finish: stated.finish.chars().filter(|letter| *letter != 'Z' || build.fabric).collect(),
        ..stated.clone()
    };
    (construction != Some(Construction::Jointed) || range.sizes.value.jointed).then(|| Belt {
        kind: Kind::Toothed(made),
        construction,
        ..belt.clone()
    })
}

fn with_teeth(section: &ToothedSection, teeth: u32) -> Size {
    let pitch = PitchDiameter::of_teeth(teeth, section.pitch);
    Size { pitch, outside: OutsideDiameter(pitch.0), teeth: Some(teeth) }
}

/// The pulley that the drive has or the duty fixes, if a belt of this section can run on it.
fn present(job: &Job, belt: &Belt, role: Role) -> Option<Size> {
    let pulley = Pulley::new(&job.base.drive, role, belt, job.base.catalog).ok()?;
    match job.goal {
        Goal::Design => Some(with_teeth(belt.toothed_section()?, pulley.teeth?)),
        _ => (belt.has_section_of(&job.base.belt)).then(|| pulley.into()),
    }
}

pub fn on_present_pulleys<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    latitude: Latitude,
) -> Option<Plan<'c>> {
    let belt = as_made(&fit_for_duty(job, belt))?;
    let Some(sizes) = present(job, &belt, Role::Driver).zip(present(job, &belt, Role::Driven))
    else {
        // Without both pulleys, only the belt's own build and width can be put right.
        let is_unsized = job.goal != Goal::Design && job.base.calc.layout.wrap.is_err();
        let (width, _) = widths(job, &belt).into_iter().find(|(width, _)| {
            job.base.belt.width().is_none_or(|present| *width + WIDTH_ROUNDING >= present)
        })?;
        let length = belt.length.zip(belt.tooth_pitch()).map(|(length, pitch)| {
            if belt.has_section_of(&job.base.belt) { length } else { length.rounded(pitch.0) }
        });
        return is_unsized.then(|| Plan {
            belt: Belt { length, ..belt.with_width(Some(width)) },
            ..Plan::unchanged(job.base)
        });
    };
    size(job, &belt, sizes.into(), latitude, job.goal != Goal::Design)
}

pub fn on_new_pulleys<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>, latitude: Latitude) -> Vec<Plan<'c>> {
    let (Some((ratio, allowed)), Some(belt), Some(section)) =
        (&job.ratio, as_made(&fit_for_duty(job, belt)), belt.toothed_section())
    else {
        return Vec::new();
    };
    let given = Role::BOTH.map(|role| present(job, &belt, role).and_then(|size| size.teeth));
    let plan = |role: Role, teeth: u32| {
        let mate =
            if role == Role::Driver { f64::from(teeth) / ratio } else { f64::from(teeth) * ratio }
                .round() as u32;
        let pair = if role == Role::Driver { [teeth, mate] } else { [mate, teeth] };
        let will_do =
            allowed.contains(&(f64::from(pair[0]) / f64::from(pair[1]))) && pair.map(Some) != given;
        will_do.then(|| {
            size(job, &belt, pair.map(|teeth| with_teeth(section, teeth)), latitude, false)
        })?
    };
    let keeping_one = Role::BOTH.into_iter().filter_map(|role| plan(role, given[role as usize]?));
    if job.goal == Goal::Design && given.iter().any(Option::is_some) {
        return keeping_one.filter(|_| given.iter().any(Option::is_none)).collect();
    }
    let alike =
        job.base.calc.layout.small.map_or(0, |small| {
            (small.pitch.0 * std::f64::consts::PI / section.pitch.0).round() as u32
        });
    let table = belt
        .toothed()
        .and_then(|belt| belt.material)
        .and_then(|material| section.min_teeth(material));
    let fewest =
        table.and_then(|table| table.value.0.first()).map_or(alike.max(1), |band| band.value);
    let most = (f64::from(fewest.max(alike)) * LARGEST) as u32;
    let counts = std::iter::successors(Some(fewest), |teeth| Some(teeth + 1 + teeth / 16))
        .take_while(|teeth| *teeth <= most);
    let small_role = if *ratio <= 1.0 { Role::Driver } else { Role::Driven };
    counts
        .chain((alike > fewest).then_some(alike))
        .filter_map(|teeth| plan(small_role, teeth))
        .chain(keeping_one)
        .collect()
}

/// The user's allowable tension, if it holds for this belt: the same section and cord, no narrower.
pub fn stated_allowable(job: &Job, belt: &Belt, width: Option<Mm>) -> Option<Newtons> {
    let present = &job.base.belt;
    let cord = |belt: &Belt| belt.toothed().and_then(|belt| belt.cord);
    let is_no_narrower =
        present.width().zip(width).is_none_or(|(present, width)| width + WIDTH_ROUNDING >= present);
    job.base
        .drive
        .belt
        .allowable_tension
        .filter(|_| belt.has_section_of(present) && cord(belt) == cord(present) && is_no_narrower)
}

/// The widths to choose from, narrowest first, each with its allowable tension if that is known.
fn widths(job: &Job, belt: &Belt) -> Vec<(Mm, Option<Newtons>)> {
    if let Some(rows) = belt.rubber_build().and_then(|build| build.allowable_tension.as_ref()) {
        return rows.value.iter().map(|row| (row.width, Some(row.tension))).collect();
    }
    let listed = belt.polyurethane_range().map_or(&[][..], |range| &range.sizes.value.widths);
    let widths = listed.iter().copied().chain(job.base.belt.width());
    widths.map(|width| (width, stated_allowable(job, belt, Some(width)))).collect()
}

fn has_allowed_teeth(
    belt: &Belt,
    sizes: [Size; 2],
    small_speed: Option<Rpm>,
    latitude: Latitude,
) -> Option<bool> {
    let (section, [one, other]) = (belt.toothed_section()?, [sizes[0].teeth?, sizes[1].teeth?]);
    let most = belt.polyurethane_range().map_or(u32::MAX, |range| range.max_teeth.value);
    let fewest = section.min_teeth(belt.toothed()?.material?).map_or(Some(0), |table| {
        let beyond = table.value.0.last().filter(|_| belt.is_polyurethane() && latitude.is_lenient);
        small_speed
            .map_or(table.value.0.last(), |speed| table.value.at_or_above(speed).or(beyond))
            .map(|band| band.value)
    })?;
    Some(one.min(other) >= fewest && one.max(other) <= most)
}

fn size<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    sizes: [Size; 2],
    latitude: Latitude,
    is_present: bool,
) -> Option<Plan<'c>> {
    let (base, [driver, driven]) = (job.base, sizes);
    let driver_speed = base.calc.layout.driver_speed;
    let (small, small_speed) = Size::small(sizes, driver_speed);
    let speed = driver_speed.map(|speed| driver.pitch.belt_speed(speed));
    // Goods and carriages move at the belt's speed, so that is their job.
    let is_carrying = base.drive.conveyor.load_per_meter.is_some()
        || matches!(base.drive.duty, Some(Duty::Convey | Duty::Reciprocate));
    let changes_pace = base
        .calc
        .layout
        .driver
        .is_ok_and(|present| (driver.pitch / present.pitch - 1.0).abs() > SPEED_TOLERANCE);
    if is_carrying && changes_pace && !latitude.is_lenient && job.goal != Goal::Design {
        return None;
    }
    let advised =
        base.catalog.usage.advisory_speeds.get(&belt.family()).filter(|_| !latitude.is_lenient);
    let is_too_fast = speed
        .ok()
        .zip(belt.toothed_section()?.max_speed.as_ref().or(advised))
        .is_some_and(|(speed, top)| exceeds(speed, top.value));
    // The rules have the last word on the present pulleys, whose faults may be waived.
    let will_do =
        is_present || (!is_too_fast && has_allowed_teeth(belt, sizes, small_speed.ok(), latitude)?);
    if !will_do || !job.admits_pulley(driver.outside.larger(driven.outside)) {
        return None;
    }
    let pair = Pair::of_sizes(sizes, is_present);
    let widths = widths(job, belt);
    // The goods may need the width, so a belt is made narrower only if its section has none so wide.
    let widest = widths.iter().map(|(width, _)| *width).fold(Mm(0.0), Mm::larger);
    let is_no_narrower = |width: Mm| {
        base.belt.width().is_none_or(|present| width + Mm(1.0) >= present.smaller(widest))
    };
    let width_for = |placement: Placement| {
        let center = placement.center.ok_or(crate::calc::Gap::NOT_FOR_THIS_BELT);
        let factor = center
            .ok()
            .zip(small.teeth)
            .map(|(center, teeth)| {
                mesh_factor(pair.wrap.teeth_in_mesh(teeth, center), base.catalog)
            })
            .transpose()
            .ok()?;
        let motion = Motion { belt_speed: speed, small_speed, center, power: base.calc.power };
        let needed = |width: Mm| {
            let mass =
                belt.rubber_build().map(|build| build.mass(width)).or(base.drive.belt.unit_mass);
            let pull =
                pull(&base.drive, belt, motion, mass, &base.catalog.synchronous).ok()?.effective;
            Some(
                if pull.harsh.0.is_finite() { pull.harsh } else { pull.mild }
                    * factor.unwrap_or(1.0).recip(),
            )
        };
        // A wider belt is heavier and pulls more, so the narrowest one's pull rules out the widths below it.
        let least = needed(widths.first()?.0);
        let carries = |(width, allowable): &&(Mm, Option<Newtons>)| match (least, allowable) {
            (Some(least), Some(allowable)) => {
                *allowable >= least
                    && needed(*width).is_some_and(|needed| *allowable >= needed)
                    && is_no_narrower(*width)
            }
            _ if job.must_carry_load(latitude) => false,
            // With no load to go by, the new belt must be at least the old one's equal.
            _ => match allowable.zip(base.calc.mesh.allowable.ok()) {
                Some((allowable, (present, _))) => allowable >= present,
                None => {
                    is_no_narrower(*width)
                        && (belt.tooth_pitch() >= base.belt.tooth_pitch() || latitude.is_lenient)
                }
            },
        };
        Some((placement, widths.iter().find(carries)?.0))
    };
    let (placement, width) = placements(job, belt, pair, latitude).find_map(width_for)?;

    let present_small = base.calc.layout.small.ok().filter(|_| job.goal != Goal::Design);
    let growth =
        (small.pitch / present_small.map_or(PitchDiameter(1.0), |small| small.pitch)).ln().abs();
    let widening = (width / base.belt.width().unwrap_or(Mm(1.0))).ln().max(0.0);
    let belt =
        Belt { length: placement.length, guess: None, ..belt.clone().with_width(Some(width)) };
    let cost = growth + widening * COST_OF_WIDTH;
    Some(Plan {
        belt,
        pulleys: Pulleys::Sized { sizes, are_new: !is_present },
        rated_power: None,
        center: placement.center,
        cost,
    })
}
