//! Sections and pulleys for classical and narrow belts, from what a plant can buy.

use super::candidate::paired;
use super::friction::standard_pulleys;
use super::preferred::preferred_diameters;
use super::shelf::{Shelf, is_same_size};
use crate::belt::{Belt, Friction, Marking, StandardsEvidence};
use crate::calc::{Layout, Pulley};
use crate::catalog::Section;
use crate::redesign::job::{Job, Ratio, SPEED_TOLERANCE};
use crate::redesign::plan::{Plan, Size, specify};
use crate::spec::{Family, Role, Standards};
use crate::units::*;

/// Where a section has no stock range, its small pulley is tried up to this many times its least.
const LARGEST: f64 = 6.0;

/// The other rated sections that this plant could buy, as its belt would be in each.
pub fn other_sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let catalog = job.base.catalog;
    let Some(present) = job.base.belt.friction() else { return Vec::new() };
    let as_present = |belt: Friction<'c>| Friction {
        family: belt.family,
        section: belt.section,
        grade: None,
        marking: belt.section.map_or(Marking::Usual, |section| present.marking.in_section(section)),
        ..present
    };
    let sections = catalog.sections.iter();
    sections
        .filter(|section| section.is_rated() && is_sold_beside(section, present))
        .map(|section| Belt::of_section(section, catalog).with_friction(as_present))
        .filter(|belt| belt.is_commodity() && !job.is_present_section(belt))
        .collect()
}

fn is_sold_beside(section: &Section, present: Friction) -> bool {
    let Some(only_under) = section.standards else { return true };
    if present.section.is_some_and(|own| own.grooves() == section.grooves()) {
        return true;
    }
    if present.evidence == StandardsEvidence::None {
        // Wedge belts are sold wherever drives are metric.
        return only_under == Standards::Iso && section.family == Family::Narrow;
    }
    only_under == present.standards
}

/// Whether a belt of this section runs in the present pulleys' grooves.
pub fn shares_grooves(job: &Job, belt: &Belt) -> bool {
    belt.section().map(Section::grooves) == job.base.belt.section().map(Section::grooves)
}

/// The drive's own pulleys as this belt would ride in them, which may be at another depth.
pub fn pulleys_under<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>) -> [Option<Pulley<'c>>; 2] {
    let pulleys = |layout: &Layout<'c>| [layout.driver.ok(), layout.driven.ok()];
    if job.is_present_section(belt) {
        return pulleys(&job.base.calc.layout);
    }
    let plan = Plan::on_kept_pulleys(job.base, belt.clone(), None);
    pulleys(&specify::trial(job, &plan).calc.layout)
}

/// The pulleys that there are to choose from for one section.
pub struct PulleyChoice<'j, 'c> {
    job: &'j Job<'j, 'c>,
    ratio: &'j Ratio,
    pub belt: &'j Belt<'c>,
    pub shelf: Shelf<'c>,
    /// The pulleys that the drive has and this belt could keep, or that the duty fixes.
    pub given: [Option<Size>; 2],
}

impl<'j, 'c> PulleyChoice<'j, 'c> {
    /// There is none if the speed is not known, or if the duty names a pulley that does not suit.
    pub fn new(job: &'j Job<'j, 'c>, belt: &'j Belt<'c>) -> Option<Self> {
        let ratio = job.ratio.as_ref()?;
        let given = given(job, belt);
        let is_misfit = |role: Role| {
            job.base.drive.pulley(role).part.is_some() && given[role as usize].is_none()
        };
        if job.is_design() && Role::BOTH.into_iter().any(is_misfit) {
            return None;
        }
        Some(Self { job, ratio, belt, shelf: Shelf::of(belt, job.base.catalog), given })
    }

    pub fn is_given(&self, role: Role, sizes: [Size; 2]) -> bool {
        self.given[role as usize].is_some_and(|given| is_same_size(given, sizes[role as usize]))
    }

    /// How many of the two are of another size than those that are there.
    pub fn new_pulleys(&self, sizes: [Size; 2]) -> usize {
        Role::BOTH.into_iter().filter(|role| !self.is_given(*role, sizes)).count()
    }

    /// Driver and driven sizes that keep the driven speed.
    pub fn pairs(&self) -> Vec<[Size; 2]> {
        if self.job.is_design()
            && let [Some(driver), Some(driven)] = self.given
        {
            return vec![[driver, driven]];
        }
        let stock: Vec<Size> = self.shelf.sizes().collect();
        let mut pairs = Vec::new();
        for role in Role::BOTH {
            if let Some(given) = self.given[role as usize] {
                self.add_pairs(role, given, &stock, &mut pairs);
            }
        }
        let is_one_fixed = self.job.is_design() && self.given.iter().any(Option::is_some);
        if !is_one_fixed {
            for small in self.small_sizes() {
                self.add_pairs(self.ratio.small_pulley(), small, &stock, &mut pairs);
            }
        }
        // The present pair has had its turn.
        pairs.retain(|sizes| self.new_pulleys(*sizes) > 0);
        pairs
    }

    /// Pairs this pulley with each stock mate that keeps the speed, or else with one to be made.
    fn add_pairs(&self, role: Role, own: Size, stock: &[Size], pairs: &mut Vec<[Size; 2]>) {
        let keeps_speed =
            |[driver, driven]: &[Size; 2]| self.ratio.allows(driver.pitch, driven.pitch);
        let count_before = pairs.len();
        let exact = Size::of_pitch(self.ratio.exact_mate(role, own.pitch), self.belt);
        let near = near(stock, exact.pitch);
        pairs.extend(near.iter().map(|mate| paired(role, own, *mate)).filter(keeps_speed));
        let must_be_exact = self.job.needs_exact_ratio();
        if pairs.len() > count_before && !must_be_exact {
            return;
        }
        let made = |step: &f64| Size::named(exact.name(self.belt).rounded(*step), self.belt);
        let steps: &[f64] = if must_be_exact { &[0.01] } else { &[1.0, 0.1] };
        pairs.extend(steps.iter().map(|step| paired(role, own, made(step))).find(keeps_speed));
    }

    /// The sizes to try as the small pulley.
    fn small_sizes(&self) -> Vec<Size> {
        let belt = self.belt;
        let named = |diameter: Mm| Size::named(diameter, belt);
        let present = self.job.base.calc.layout.small.ok().map(|small| small.pitch);
        let least = belt.smallest_pulley().or(present).unwrap_or_default();
        let mut sizes: Vec<Size> = match standard_pulleys(belt) {
            [] => self.shelf.sizes().collect(),
            standard => standard.iter().map(|outside| Size::of_outside(*outside, belt)).collect(),
        };
        if sizes.is_empty() {
            let most = least.larger(present.unwrap_or_default()) * LARGEST;
            sizes.extend(preferred_diameters().map(named).take_while(|size| size.pitch <= most));
        }
        // Where room is tight, the least and the greatest size allowed may be all that works.
        sizes.push(named(Size::of_pitch(least, belt).name(belt).rounded_up(1.0)));
        if let Some(most) = self.job.room.max_pulley {
            let small_over_large = self.ratio.target.min(self.ratio.target.recip());
            let greatest = Size::of_pitch(belt.pitch_diameter(most) * small_over_large, belt);
            // A millimetre less leaves room for its mate to be rounded up.
            sizes.push(named(Mm(greatest.name(belt).0.floor() - 1.0)));
        }
        sizes.retain(|size| !falls_short(size.pitch, least) && size.pitch.0 > 0.0);
        sizes
    }
}

/// The sizes that are near enough to this one that they may keep the speed. `stock` is in order.
fn near(stock: &[Size], pitch: PitchDiameter) -> &[Size] {
    const REACH: f64 = 2.0 * SPEED_TOLERANCE;
    let first = stock.partition_point(|size| size.pitch < pitch * (1.0 - REACH));
    let end = stock.partition_point(|size| size.pitch <= pitch * (1.0 + REACH));
    stock.get(first..end).unwrap_or_default()
}

fn given<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>) -> [Option<Size>; 2] {
    if job.is_design() {
        let stated = |role| Pulley::new(&job.base.drive, role, belt, &job.base.parts).ok();
        return Role::BOTH.map(|role| stated(role).map(Size::from));
    }
    if !shares_grooves(job, belt) {
        return [None; 2];
    }
    let is_fixed = |pulley: &Pulley| pulley.adjustable.is_none();
    pulleys_under(job, belt).map(|pulley| pulley.filter(is_fixed).map(Size::from))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{FAN, with_job};
    use crate::redesign::job::Goal;

    #[test]
    fn every_pair_keeps_the_speed_and_none_is_the_present_one() {
        with_job(FAN, Goal::CureErrors, |job| {
            let pairs = PulleyChoice::new(job, &job.base.belt).unwrap().pairs();
            let pitches: Vec<[f64; 2]> =
                pairs.iter().map(|pair| pair.map(|size| size.pitch.0)).collect();
            assert!(pitches.contains(&[200.0, 400.0]));
            assert!(!pitches.contains(&[150.0, 300.0]));
            // The speed is 150/300 = 0.5, within 3 %.
            assert!(
                pitches.iter().all(|[driver, driven]| (0.485..=0.515).contains(&(driver / driven)))
            );
        });
    }
}
