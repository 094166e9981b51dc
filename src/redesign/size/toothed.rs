//! Sizes long synchronous belts from the allowable tensions.

use super::lengths::{PulleyPair, placements};
use crate::belt::Belt;
use crate::calc::synchronous::{Motion, mesh_factor, pull};
use crate::calc::{Gap, Known};
use crate::redesign::job::{Job, SPEED_TOLERANCE, SearchPass};
use crate::redesign::plan::{Plan, Pulleys, Size};
use crate::redesign::propose::Candidate;
use crate::spec::Duty;
use crate::units::*;

/// Inch and metric widths that are this close carry the same goods: 25 mm does for 25.4 mm.
const SAME_WIDTH: Mm = Mm(1.0);

/// A width that the belt is made in.
#[derive(Clone, Copy)]
struct Width {
    width: Mm,
    allowable: Option<Newtons>,
}

pub fn plan<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    candidate: Candidate,
    search_pass: SearchPass,
) -> Option<Plan<'c>> {
    let Some(sizes) = candidate.sizes() else { return on_unmeasured_pulleys(job, belt) };
    belt.toothed_section()?;
    if !suits_the_machine(job, sizes, search_pass) {
        return None;
    }
    let is_as_now = candidate.is_present() && !job.is_design();
    let pair = PulleyPair::new(belt, sizes, is_as_now);
    let running = ToothedSizer::new(job, belt, sizes, pair, search_pass);
    // The rules have the last word on the present pulleys, whose faults may be waived.
    if !is_as_now
        && (is_too_fast(job, belt, sizes[0], search_pass) || !running.has_allowed_teeth()?)
    {
        return None;
    }
    let widths = widths(job, belt);
    for placement in placements(job, belt, pair, search_pass) {
        if let Some(width) = running.narrowest(&widths, placement.center) {
            let belt = belt.clone().with_width(Some(width));
            return Some(Plan {
                belt: Belt { length: placement.length, guess: None, ..belt },
                pulleys: Pulleys::Sized { sizes, are_new: !is_as_now },
                center: placement.center,
                rated_power: None,
            });
        }
    }
    None
}

/// The plan for a drive whose pulleys are not known. Without both pulleys, only the belt's own build and width can be put right.
fn on_unmeasured_pulleys<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>) -> Option<Plan<'c>> {
    let width = widths(job, belt).into_iter().find(|made| job.is_no_narrower(made.width))?.width;
    let length = match (belt.length, belt.tooth_pitch()) {
        (Some(length), Some(_)) if job.is_present_section(belt) => Some(length),
        (Some(length), Some(pitch)) => Some(length.rounded(pitch.0)),
        _ => None,
    };
    let belt = Belt { length, ..belt.clone().with_width(Some(width)) };
    Some(Plan { belt, ..Plan::unchanged(job.base) })
}

/// Whether the pulleys fit its room, and keep its pace.
pub(super) fn suits_the_machine(
    job: &Job,
    [driver, driven]: [Size; 2],
    search_pass: SearchPass,
) -> bool {
    job.room.admits_pulley(driver.outside.larger(driven.outside))
        && (search_pass.is_lenient || !changes_pace(job, driver))
}

pub(super) fn is_too_fast(job: &Job, belt: &Belt, driver: Size, search_pass: SearchPass) -> bool {
    let advised = if search_pass.is_lenient { None } else { belt.advised_speed(job.base.catalog) };
    let Some(limit) = belt.top_speed().or(advised) else { return false };
    let speed = job.base.top_driver_speed();
    speed.is_ok_and(|speed| exceeds(driver.pitch.belt_speed(speed), limit.value))
}

/// Goods and carriages move at the belt's speed, so another driver would change the belt's job.
fn changes_pace(job: &Job, driver: Size) -> bool {
    let drive = &job.base.drive;
    let is_carrying = drive.conveyor.load_per_meter.is_some()
        || matches!(drive.duty, Some(Duty::Convey | Duty::Reciprocate));
    let Ok(present) = job.base.calc.layout.driver else { return false };
    is_carrying && !job.is_design() && (driver.pitch / present.pitch - 1.0).abs() > SPEED_TOLERANCE
}

/// The widths to choose from, narrowest first.
fn widths(job: &Job, belt: &Belt) -> Vec<Width> {
    if let Some(rows) = belt.allowable_tensions() {
        let rows = rows.value.iter();
        return rows.map(|row| Width { width: row.width, allowable: Some(row.tension) }).collect();
    }
    let listed = belt.polyurethane_range().map_or(&[][..], |range| &range.sizes.value.widths);
    let widths = listed.iter().copied().chain(job.base.belt.width());
    widths
        .map(|width| Width { width, allowable: job.stated_allowable(belt, Some(width)) })
        .collect()
}

/// The narrowest comes first.
pub fn widths_on_offer(job: &Job, belt: &Belt) -> Vec<Mm> {
    widths(job, belt).into_iter().map(|width| width.width).collect()
}

/// One belt on one pair of pulleys, with its width and its length still to be chosen.
struct ToothedSizer<'j, 'c> {
    job: &'j Job<'j, 'c>,
    belt: &'j Belt<'c>,
    search_pass: SearchPass,
    pair: PulleyPair,
    sizes: [Size; 2],
    small: Size,
    small_speed: Known<Rpm>,
    belt_speed: Known<MetresPerSecond>,
}

impl<'j, 'c> ToothedSizer<'j, 'c> {
    fn new(
        job: &'j Job<'j, 'c>,
        belt: &'j Belt<'c>,
        sizes: [Size; 2],
        pair: PulleyPair,
        search_pass: SearchPass,
    ) -> Self {
        let driver_speed = job.base.calc.layout.driver_speed;
        let (small, small_speed) = Size::small(sizes, driver_speed);
        let belt_speed = driver_speed.map(|speed| sizes[0].pitch.belt_speed(speed));
        Self { job, belt, search_pass, pair, sizes, small, small_speed, belt_speed }
    }

    /// Whether the small pulley has enough teeth. That is not known for a speed beyond the manual's table.
    fn has_allowed_teeth(&self) -> Option<bool> {
        let [driver, driven] = [self.sizes[0].teeth?, self.sizes[1].teeth?];
        let most = self.belt.polyurethane_range().map_or(u32::MAX, |range| range.max_teeth.value);
        Some(driver.min(driven) >= self.fewest_teeth()? && driver.max(driven) <= most)
    }

    fn fewest_teeth(&self) -> Option<u32> {
        let material = self.belt.toothed()?.material?;
        let Some(table) = self.belt.toothed_section()?.min_teeth(material) else { return Some(0) };
        let fastest = table.value.0.last();
        let may_go_beyond = self.belt.is_polyurethane() && self.search_pass.is_lenient;
        let (_, top_speed) = Size::small(self.sizes, self.job.base.top_driver_speed());
        let band = match top_speed {
            Ok(speed) if may_go_beyond => table.value.at_or_above(speed).or(fastest),
            Ok(speed) => table.value.at_or_above(speed),
            Err(_) => fastest,
        };
        Some(band?.value)
    }

    /// The narrowest of these widths that does the job at this center distance.
    fn narrowest(&self, widths: &[Width], center: Option<Mm>) -> Option<Mm> {
        let mesh_factor = self.mesh_factor(center)?;
        let needed = |width: Mm| Some(self.pull(width, center)? * mesh_factor.recip());
        // A wider belt is heavier and pulls more, so what the narrowest needs rules many out.
        let least = needed(widths.first()?.width);
        let widest = widths.iter().map(|made| made.width).fold(Mm(0.0), Mm::larger);
        for &Width { width, allowable } in widths {
            let will_do = match (least, allowable) {
                (Some(least), Some(allowable)) => {
                    allowable >= least
                        && needed(width).is_some_and(|needed| allowable >= needed)
                        && self.takes_the_goods(width, widest)
                }
                _ if self.job.must_carry_load(self.search_pass) => false,
                _ => self.is_no_weaker(Width { width, allowable }, widest),
            };
            if will_do {
                return Some(width);
            }
        }
        None
    }

    /// There is none if too few teeth are in mesh. It is 1 if the teeth cannot be counted.
    fn mesh_factor(&self, center: Option<Mm>) -> Option<f64> {
        let (Some(center), Some(teeth)) = (center, self.small.teeth) else { return Some(1.0) };
        mesh_factor(self.pair.path.teeth_in_mesh(teeth, center), self.job.base.catalog).ok()
    }

    /// The effective tension at the harshest factors, or at the mildest if those have no bound.
    fn pull(&self, width: Mm, center: Option<Mm>) -> Option<Newtons> {
        let base = self.job.base;
        let motion = Motion {
            belt_speed: self.belt_speed,
            small_speed: self.small_speed,
            center: center.ok_or(Gap::NOT_FOR_THIS_BELT),
            power: base.calc.power,
        };
        let by_catalog = self.belt.rubber_build().map(|build| build.mass(width));
        let mass = by_catalog.or(base.drive.belt.unit_mass);
        let effective =
            pull(&base.drive, self.belt, motion, mass, &base.catalog.synchronous).ok()?.effective;
        Some(if effective.harsh.0.is_finite() { effective.harsh } else { effective.mild })
    }

    /// The goods may need the width, so a belt is narrowed only if its section has none so wide.
    fn takes_the_goods(&self, width: Mm, widest: Mm) -> bool {
        let present = self.job.base.belt.width();
        present.is_none_or(|present| width + SAME_WIDTH >= present.smaller(widest))
    }

    /// Whether it is as strong as the present belt. With no load to go by, the new belt must be at least the old one's equal.
    fn is_no_weaker(&self, made: Width, widest: Mm) -> bool {
        let base = self.job.base;
        if let (Some(new), Ok((present, _))) = (made.allowable, base.calc.mesh.allowable) {
            return new >= present;
        }
        let is_no_finer = self.belt.tooth_pitch() >= base.belt.tooth_pitch();
        self.takes_the_goods(made.width, widest) && (is_no_finer || self.search_pass.is_lenient)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{assert_near, with_job};
    use crate::redesign::job::Goal;

    const DRIVE: &str =
        "belt: 200H6350; power: 2; driver.teeth: 20; driver.speed: 1000; driven.teeth: 20";

    fn with_teeth(job: &Job, teeth: u32) -> Size {
        Size::of_teeth(teeth, job.base.belt.tooth_pitch().unwrap())
    }

    #[test]
    fn only_a_belt_that_carries_must_keep_its_own_speed() {
        // One tooth more than 20 is 5 % faster.
        with_job(&format!("{DRIVE}; duty: convey"), Goal::CureErrors, |job| {
            assert!(changes_pace(job, with_teeth(job, 21)));
            assert!(!changes_pace(job, with_teeth(job, 20)));
        });
        with_job(DRIVE, Goal::CureErrors, |job| assert!(!changes_pace(job, with_teeth(job, 21))));
    }

    #[test]
    fn a_belt_with_strength_to_spare_keeps_its_width() {
        with_job(DRIVE, Goal::CureErrors, |job| {
            let candidate = Candidate::BothNew([with_teeth(job, 30); 2]);
            let plan = plan(job, &job.base.belt, candidate, SearchPass::STRICT).unwrap();
            // The 200 of its designation is two inches.
            assert_near(plan.belt.width().unwrap().0, 50.8);
        });
    }
}
