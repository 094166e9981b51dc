//! Sections, builds and pulleys for long synchronous belts.

use std::f64::consts::PI;

use super::candidate::Candidate;
use super::teeth::{pairs, stepped};
use crate::belt::{Belt, BeltKind, Toothed};
use crate::catalog::ToothedSection;
use crate::redesign::job::Job;
use crate::spec::{Construction, Duty, Material};

/// Pulleys are tried up to this many times the least, or the present, number of teeth.
const LARGEST: u32 = 3;

/// The sections made in the drive's material and construction, finest first, and the drive's own.
pub fn sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let present = &job.base.belt;
    let build = present.toothed().cloned().unwrap_or_default();
    let material = build.material.or(Some(Material::Rubber));
    let construction = wanted_construction(job);
    let in_section = |section| Belt {
        kind: BeltKind::Toothed(Toothed { section: Some(section), material, ..build.clone() }),
        construction,
        ..present.clone()
    };
    let belts = job.base.catalog.toothed.iter().map(in_section);
    belts.filter(|belt| job.is_present_section(belt) || as_made(belt).is_some()).collect()
}

fn wanted_construction(job: &Job) -> Option<Construction> {
    let drive = &job.base.drive;
    if !job.is_design() {
        return fit_for_duty(job, &job.base.belt).construction;
    }
    let reciprocates = drive.duty == Some(Duty::Reciprocate);
    let usual = if reciprocates { Construction::OpenEnd } else { Construction::Seamless };
    Some(drive.belt.construction.or(job.base.belt.construction).unwrap_or(usual))
}

/// The nearest belt to this one that suits the duty and that the manual offers.
pub fn orderable<'c>(job: &Job, belt: &Belt<'c>) -> Option<Belt<'c>> {
    as_made(&fit_for_duty(job, belt))
}

/// The belt, made endless if its duty needs that.
fn fit_for_duty<'c>(job: &Job, belt: &Belt<'c>) -> Belt<'c> {
    let must_close = belt.is_open_end() && job.base.drive.endless_duty().is_some();
    let construction = if must_close { Some(Construction::Seamless) } else { belt.construction };
    Belt { construction, ..belt.clone() }
}

/// The nearest build that the manual offers and that closes, or stays open, as this belt does.
fn as_made<'c>(belt: &Belt<'c>) -> Option<Belt<'c>> {
    if belt.is_polyurethane() { in_polyurethane(belt) } else { in_rubber(belt) }
}

fn in_rubber<'c>(belt: &Belt<'c>) -> Option<Belt<'c>> {
    let section = belt.toothed_section()?;
    let construction = closed_as(belt, Construction::Seamless);
    let is_made = match construction {
        Some(construction) => section.rubber_build(construction).is_some(),
        None => section.rubber.is_some(),
    };
    is_made.then(|| Belt { construction, ..belt.clone() })
}

fn in_polyurethane<'c>(belt: &Belt<'c>) -> Option<Belt<'c>> {
    let stated = belt.toothed()?;
    let range = belt.toothed_section()?.polyurethane.as_ref()?;
    let construction = closed_as(belt, Construction::Jointed);
    if construction == Some(Construction::Jointed) && !range.sizes.value.jointed {
        return None;
    }
    let builds = &range.builds.value;
    let build = builds.iter().find(|build| Some(build.cord) == stated.cord).or(builds.first())?;
    let offered = |compound| {
        if build.compounds.contains(&compound) { compound } else { build.compounds[0] }
    };
    let made = Toothed {
        cord: stated.cord.map(|_| build.cord),
        compound: stated.compound.map(offered),
        // Z stands for a fabric on the teeth.
        finish: stated.finish.chars().filter(|letter| *letter != 'Z' || build.fabric).collect(),
        ..stated.clone()
    };
    Some(Belt { kind: BeltKind::Toothed(made), construction, ..belt.clone() })
}

/// Each material is closed in one way only, which is `closed`.
fn closed_as(belt: &Belt, closed: Construction) -> Option<Construction> {
    match belt.construction? {
        Construction::OpenEnd => Some(Construction::OpenEnd),
        Construction::Seamless | Construction::Jointed => Some(closed),
    }
}

/// They are made to order, so the mate may have any number of teeth.
pub fn new_pulleys(job: &Job, belt: &Belt) -> Vec<Candidate> {
    let Some(section) = belt.toothed_section() else { return Vec::new() };
    pairs(job, belt, &small_teeth(job, belt, section), &[])
}

/// The numbers of teeth to try on the small pulley.
fn small_teeth(job: &Job, belt: &Belt, section: &ToothedSection) -> Vec<u32> {
    let present = job.base.calc.layout.small.map_or(0.0, |small| small.pitch.0);
    let at_present_size = (present * PI / section.pitch.0).round() as u32;
    let fewest = fewest_at_any_speed(belt, section).unwrap_or(at_present_size.max(1));
    let mut counts = stepped(fewest, fewest.max(at_present_size).saturating_mul(LARGEST));
    if at_present_size > fewest {
        counts.push(at_present_size);
    }
    counts
}

fn fewest_at_any_speed(belt: &Belt, section: &ToothedSection) -> Option<u32> {
    let table = section.min_teeth(belt.toothed()?.material?)?;
    Some(table.value.0.first()?.value)
}
