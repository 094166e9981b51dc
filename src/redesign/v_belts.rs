//! Sizes Banflex, Bancollan V and ribbed belts from the rating tables, without running the rules.

use super::job::{Goal, Job, Latitude};
use super::lengths::{Pair, placements};
use super::plan::{Plan, Pulleys, Size};
use super::sizing::{Sizer, preferred_numbers, stated_rating, to_order};
use crate::belt::{Belt, Friction};
use crate::calc::Pulley;
use crate::calc::geometry::Wrap;
use crate::catalog::{Circle, Section};
use crate::rules::Rule;
use crate::spec::{Family, Role};
use crate::units::*;

// What each departure costs, against 1 for a pulley e times as large as the present one.
const COST_OF_NEW_PULLEYS: f64 = 1.0;
const COST_OF_SPECIAL_PULLEY: f64 = 0.2;
const COST_OF_MORE_BELTS: f64 = 1.2;
const COST_OF_MOVING_SHAFTS: f64 = 1.0;
const COST_OF_UNSIZED_SHRINKING: f64 = 5.0;

/// The family's sections that can be sized, smallest first, and the drive's own.
pub fn sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let present = &job.base.belt;
    let is_present = |section: &Section| present.name() == Some(section.name.as_str());
    // DC and VC rate alike, so one is an alternative to the other only for the sake of an idler.
    let is_alternative = |section: &Section| {
        section.is_rated()
            && (section.family != Family::BancollanV || job.before.has(Rule::IdlerForbidden))
    };
    let candidates = job.base.catalog.sections.iter().filter(|section| {
        section.family == present.family() && (is_alternative(section) || is_present(section))
    });
    let wants_band = job.goal == Goal::Design && present.is_banded();
    let as_present = |belt: Friction<'c>| Friction {
        grade: present.grade(),
        banded: belt.banded || (present.is_banded() && belt.family.name != Family::Banflex),
        ..belt
    };
    candidates
        .map(|section| Belt::of_section(section, job.base.catalog).with_friction(as_present))
        .filter(|belt| belt.is_banded() || !wants_band)
        .collect()
}

fn standard<'c>(belt: &Belt<'c>) -> &'c [OutsideDiameter] {
    belt.section()
        .and_then(|section| section.standard_pulleys.as_ref())
        .map_or(&[], |sizes| &sizes.value)
}

/// Whether a belt of this section runs in the present pulleys' grooves.
fn shares_grooves(job: &Job, belt: &Belt) -> bool {
    let present = &job.base.belt;
    let is_twin = |one: &Belt, other: &Belt| {
        let banded = one.section().and_then(|section| section.banded_as.as_deref());
        banded.is_some() && banded == other.name()
    };
    belt.has_section_of(present)
        || belt.family() == Family::BancollanV
        || is_twin(present, belt)
        || is_twin(belt, present)
}

/// The pulley that the drive has or the duty fixes, as this section would see it.
fn present(job: &Job, belt: &Belt, role: Role) -> Option<Size> {
    if job.goal == Goal::Design || belt.has_section_of(&job.base.belt) {
        return Pulley::new(&job.base.drive, role, belt, job.base.catalog).ok().map(Size::from);
    }
    Some(Size::of_outside(job.base.calc.layout.pulley(role).ok()?.outside, belt))
}

pub fn on_present_pulleys<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    latitude: Latitude,
) -> Option<Plan<'c>> {
    if job.goal != Goal::Design && !shares_grooves(job, belt) {
        return None;
    }
    let Some(sizes) = present(job, belt, Role::Driver).zip(present(job, belt, Role::Driven)) else {
        // Without both pulleys, only the set itself can be put right.
        let (count, length) =
            (to_order(job, belt, f64::from(job.base.calc.count.ok()?)), job.base.belt.length);
        return (job.goal != Goal::Design && count.is_some()).then(|| Plan {
            belt: Belt { count, length, ..belt.clone() },
            ..Plan::unchanged(job.base)
        });
    };
    let plan = size(job, belt, sizes.into(), latitude, belt.has_section_of(&job.base.belt))?;
    let pulleys = Pulleys::Sized { sizes: sizes.into(), are_new: job.goal == Goal::Design };
    Some(Plan { cost: plan.cost - COST_OF_NEW_PULLEYS, pulleys, ..plan })
}

pub fn on_new_pulleys<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>, latitude: Latitude) -> Vec<Plan<'c>> {
    let Some((ratio, _)) = job.ratio else { return Vec::new() };
    let small_role = if ratio <= 1.0 { Role::Driver } else { Role::Driven };
    let given = Role::BOTH.map(|role| present(job, belt, role));
    let plan = |role: Role, size: Size, is_exact: bool| {
        let mate = mate(job, belt, role, size, is_exact)?;
        let sizes = if role == Role::Driver { [size, mate] } else { [mate, size] };
        let is_as_now = sizes
            .iter()
            .zip(&given)
            .all(|(new, old)| old.is_some_and(|old| (new.pitch / old.pitch - 1.0).abs() < 0.01));
        if is_as_now && shares_grooves(job, belt) {
            None
        } else {
            self::size(job, belt, sizes, latitude, false)
        }
    };
    let keeping_one =
        Role::BOTH.into_iter().filter_map(|role| plan(role, given[role as usize]?, true));
    if job.goal == Goal::Design && given.iter().any(Option::is_some) {
        return keeping_one.filter(|_| given.iter().any(Option::is_none)).collect();
    }
    let present_small = job.base.calc.layout.small.ok().map(|small| small.pitch.0);
    let table = belt
        .section()
        .and_then(|section| section.rating_table())
        .map_or(&[][..], |table| &table.diameters);
    let low = table.first().copied().or(present_small.map(|small| small / 2.0)).unwrap_or(0.0);
    let high = table
        .last()
        .map_or(present_small.unwrap_or(0.0) * 4.0, |largest| largest * 2.0)
        .max(least(belt) * 2.0);
    let name_of = |pitch: PitchDiameter| Size::of_pitch(pitch, belt).name(belt).0;
    // The table's last column and the section's minimum are often the only sizes that work.
    let edges = table
        .last()
        .map(|pitch| name_of(PitchDiameter(*pitch)).floor())
        .into_iter()
        .chain([name_of(PitchDiameter(least(belt))).ceil()]);
    let mut names: Vec<f64> = preferred_numbers()
        .map(|number| number.0)
        .filter(|name| (low..=high).contains(name))
        .chain(edges)
        .chain(standard(belt).iter().map(|size| size.0))
        .collect();
    names.sort_by(f64::total_cmp);
    names.dedup();
    // The maker's rating holds only at the small pulley's present speed.
    let is_exact = job.stated_rating().is_some() && small_role == Role::Driven;
    let sized = names
        .into_iter()
        .filter(|name| *name > 0.0)
        .filter_map(|name| plan(small_role, Size::named(Mm(name), belt), is_exact));
    sized
        .chain(keeping_one.map(|plan| Plan { cost: plan.cost - COST_OF_SPECIAL_PULLEY, ..plan }))
        .collect()
}

/// The section's smallest pitch diameter.
fn least(belt: &Belt) -> f64 {
    belt.smallest_pulley().map_or(0.0, |least| least.0)
}

/// The other pulley: a standard one if the speed allows, else a round size near the exact one (formula 3).
fn mate(job: &Job, belt: &Belt, role: Role, size: Size, is_exact: bool) -> Option<Size> {
    let (ratio, allowed) = job.ratio.as_ref()?;
    let exact = if role == Role::Driver { size.pitch * ratio.recip() } else { size.pitch * *ratio };
    let miss = |mate: &Size| (mate.pitch / exact - 1.0).abs();
    let keeps_speed = |mate: &Size| {
        allowed.contains(&if role == Role::Driver {
            size.pitch / mate.pitch
        } else {
            mate.pitch / size.pitch
        })
    };
    let listed = standard(belt)
        .iter()
        .map(|outside| Size::of_outside(*outside, belt))
        .filter(|_| !is_exact)
        .find(keeps_speed);
    let tolerance = if !is_exact {
        0.01
    } else if job.stated_rating().is_some() {
        1e-9
    } else {
        0.002
    };
    let rounded = [1.0, 0.1, 0.01].into_iter().map(|step| {
        (step, Size::named(Size::of_pitch(exact, belt).name(belt).rounded(step), belt))
    });
    listed.or_else(|| {
        rounded
            .into_iter()
            .find(|(step, mate)| keeps_speed(mate) && (miss(mate) <= tolerance || *step < 0.05))
            .map(|(_, mate)| mate)
    })
}

fn size<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    sizes: [Size; 2],
    latitude: Latitude,
    is_present: bool,
) -> Option<Plan<'c>> {
    let (calc, catalog) = (&job.base.calc, job.base.catalog);
    let [driver, driven] = sizes;
    let (small, small_speed) = Size::small(sizes, calc.layout.driver_speed);
    if (falls_short(small.pitch.0, least(belt))
        && !(is_present && job.overlooks(Rule::MinPulleyDiameter)))
        || !job.admits_pulley(driver.outside.larger(driven.outside))
    {
        return None;
    }
    let driver_speed = calc.layout.driver_speed.ok();
    let advised = catalog
        .usage
        .advisory_speeds
        .get(&belt.family())
        .filter(|_| !latitude.is_lenient && !is_present);
    let top_speed = advised.or(belt.friction().and_then(|belt| belt.family.top_speed.as_ref()));
    if driver_speed
        .zip(top_speed)
        .is_some_and(|(speed, top)| exceeds(driver.pitch.belt_speed(speed), top.value))
    {
        return None;
    }
    let rated_power = stated_rating(job, belt, small.pitch, small_speed.ok());
    let sizer = Sizer::new(job, belt, rated_power);
    let present_count = calc.count.ok().filter(|_| job.goal != Goal::Design);
    let may_go_unrated = !job.must_carry_load(latitude) && shares_grooves(job, belt);
    let wrapped = |size: Size| {
        if belt.length_measured_on() == Circle::Outside {
            PitchDiameter(size.outside.0)
        } else {
            size.pitch
        }
    };
    let pair = Pair {
        wrap: Wrap::new(wrapped(driver), wrapped(driven)),
        touching: Mm((driver.outside + driven.outside).0 / 2.0),
        is_present,
    };
    let (placement, count, is_rated) =
        placements(job, belt, pair, latitude).find_map(|placement| {
            let required =
                placement.center.and_then(|center| sizer.belts_required(sizes, pair.wrap, center));
            if required.is_none() && !may_go_unrated {
                return None;
            }
            // On the same grooves, belts are added but not taken away, unless there are too many to order.
            let kept = present_count
                .filter(|_| required.is_none() || shares_grooves(job, belt))
                .map(f64::from);
            let count = match (required, kept) {
                (Some(required), Some(kept)) => {
                    // Fewer are better than new pulleys, where the present number is not made.
                    let mut within =
                        (1..=kept as u32).rev().take_while(|count| f64::from(*count) >= required);
                    within
                        .find(|count| to_order(job, belt, f64::from(*count)) == Some(*count))
                        .or_else(|| to_order(job, belt, required))
                }
                _ if belt.friction().is_none() => present_count,
                _ => to_order(job, belt, required.or(kept)?)
                    .or(present_count.filter(|_| required.is_none() && latitude.is_lenient)),
            };
            Some((placement, count?, required.is_some()))
        })?;

    let present_small =
        calc.layout.small.ok().filter(|_| job.goal != Goal::Design).map(|small| small.pitch);
    let growth = (small.pitch / present_small.unwrap_or(PitchDiameter(least(belt).max(1.0)))).ln();
    let special = sizes
        .iter()
        .filter(|size| {
            !standard(belt).is_empty()
                && !standard(belt).iter().any(|listed| matches(*listed, size.outside))
        })
        .count();
    let more_belts = (f64::from(count) / f64::from(present_count.unwrap_or(1))).ln();
    let moved = placement.center.zip(job.center).map_or(0.0, |(new, old)| (new / old).ln().abs());
    let cost = growth.abs()
        * if !is_rated && growth < 0.0 { COST_OF_UNSIZED_SHRINKING } else { 1.0 }
        + special as f64 * COST_OF_SPECIAL_PULLEY
        + more_belts.max(more_belts / 10.0) * COST_OF_MORE_BELTS
        + moved * COST_OF_MOVING_SHAFTS;
    let belt = Belt { count: Some(count), length: placement.length, guess: None, ..belt.clone() };
    Some(Plan {
        belt,
        pulleys: Pulleys::Sized { sizes, are_new: !is_present },
        rated_power,
        center: placement.center,
        cost,
    })
}
