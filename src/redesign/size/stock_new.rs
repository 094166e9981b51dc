//! Sizes a classical or narrow belt for pulleys of other sizes than the present ones.

use super::count::{Sizer, to_order};
use super::lengths::{PulleyPair, placements};
use super::stock_kept::{may_go_unrated, regrooved};
use crate::belt::Belt;
use crate::calc::{Motor, Pulley};
use crate::redesign::job::{Job, SearchPass};
use crate::redesign::plan::{Fitting, Plan, Pulleys, Size};
use crate::redesign::propose::stock::PulleyChoice;
use crate::rules::Rule;
use crate::spec::{Role, Standards};
use crate::units::*;

/// Sizes one section. It keeps what is the same for all of that section's pairs of pulleys.
pub struct StockSizer<'j, 'c> {
    job: &'j Job<'j, 'c>,
    belt: &'j Belt<'c>,
    choice: &'j PulleyChoice<'j, 'c>,
    search_pass: SearchPass,
    /// There is none if the user's own figure says that their belt is weaker than the catalog's.
    by_catalog: Option<Sizer<'j, 'c>>,
    /// There is one if NEMA's least sheave applies.
    motor: Option<Motor>,
    /// The grooves of the driver and the driven pulley that are there.
    given_grooves: [Option<u32>; 2],
}

/// A number of belts, with the user's own rating if that is what it rests on.
struct BeltCount {
    belts: u32,
    rated_power: Option<Kilowatts>,
}

impl<'j, 'c> StockSizer<'j, 'c> {
    pub fn new(
        job: &'j Job<'j, 'c>,
        choice: &'j PulleyChoice<'j, 'c>,
        search_pass: SearchPass,
    ) -> Self {
        let belt = choice.belt;
        let sizer = Sizer::new(job, belt, None);
        let by_catalog = if is_weaker_than_listed(job, belt, &sizer) { None } else { Some(sizer) };
        let given_grooves = Role::BOTH.map(|role| given_grooves(job, belt, role));
        Self {
            job,
            belt,
            choice,
            search_pass,
            by_catalog,
            given_grooves,
            motor: nema_motor(job, belt),
        }
    }

    pub fn plan(&self, sizes: [Size; 2]) -> Option<Plan<'c>> {
        if !self.is_allowed(sizes) {
            return None;
        }
        let pair = PulleyPair::new(self.belt, sizes, false);
        let at_worst = Role::BOTH.map(|role| self.at_smallest_setting(role, sizes[role as usize]));
        for placement in placements(self.job, self.belt, pair, self.search_pass) {
            let Some(count) = self.count(at_worst, pair, placement.center) else { continue };
            let fittings = Role::BOTH.map(|role| self.fitting(role, sizes, count.belts));
            let [Some(driver), Some(driven)] = fittings else { continue };
            let length = placement.length;
            return Some(Plan {
                belt: Belt { count: Some(count.belts), length, guess: None, ..self.belt.clone() },
                pulleys: Pulleys::Fitted([driver, driven]),
                center: placement.center,
                rated_power: count.rated_power,
            });
        }
        None
    }

    /// Whether the pulleys keep to the limits that the rules will hold them to.
    fn is_allowed(&self, sizes @ [driver, driven]: [Size; 2]) -> bool {
        let small = driver.pitch.smaller(driven.pitch);
        if self.belt.smallest_pulley().is_some_and(|least| falls_short(small, least))
            || !self.job.room.admits_pulley(driver.outside.larger(driven.outside))
        {
            return false;
        }
        self.search_pass.is_lenient || !(self.is_hard_on_motor(driver) || self.is_too_fast(sizes))
    }

    fn is_hard_on_motor(&self, driver: Size) -> bool {
        let Some(motor) = self.motor else { return false };
        let (actual, least) = motor.compare(self.belt.family(), driver.pitch, driver.outside);
        falls_short(actual, least)
    }

    fn is_too_fast(&self, sizes: [Size; 2]) -> bool {
        let base = self.job.base;
        let (small, Ok(speed)) = Size::small(sizes, base.top_driver_speed()) else {
            return false;
        };
        let advised = self.belt.advised_speed(base.catalog);
        exceeds(small.outside.rim_speed(speed), base.catalog.limits.rim_speed.value)
            || advised.is_some_and(|advised| exceeds(small.pitch.belt_speed(speed), advised.value))
    }

    /// The number of belts, by the user's own rating or by the catalog's, whichever needs fewer.
    fn count(&self, sizes: [Size; 2], pair: PulleyPair, center: Option<Mm>) -> Option<BeltCount> {
        let Self { job, belt, .. } = *self;
        let (small, speed) = Size::small(sizes, job.base.calc.layout.driver_speed);
        let own = job.stated_power(belt, small.pitch, speed.ok());
        let required = |sizer: &Sizer| sizer.belts_required(sizes, pair.path, center?);
        let by_catalog = self.by_catalog.as_ref().and_then(required);
        if own.is_some()
            && let Some(by_own) = required(&Sizer::new(job, belt, own))
            && by_catalog.is_none_or(|by_catalog| by_own <= by_catalog)
        {
            return Some(BeltCount { belts: to_order(job, belt, by_own)?, rated_power: own });
        }
        if let Some(by_catalog) = by_catalog {
            return Some(BeltCount { belts: to_order(job, belt, by_catalog)?, rated_power: None });
        }
        let belts = job.base.calc.count.ok()?;
        may_go_unrated(job, belt, self.search_pass).then_some(BeltCount { belts, rated_power: own })
    }

    /// The range of the adjustable pulley that a duty gives in this role, if it gives one.
    fn adjustable_range(&self, role: Role) -> Option<[PitchDiameter; 2]> {
        if !self.job.is_design() || self.choice.given[role as usize].is_none() {
            return None;
        }
        let base = self.job.base;
        Some(Pulley::new(&base.drive, role, self.belt, &base.parts).ok()?.adjustable?.range)
    }

    fn at_smallest_setting(&self, role: Role, size: Size) -> Size {
        match self.adjustable_range(role) {
            Some([smallest, _]) => Size { pitch: smallest, ..size },
            None => size,
        }
    }

    /// There is none if an adjustable pulley is not made with so many grooves.
    fn fitting(&self, role: Role, sizes: [Size; 2], count: u32) -> Option<Fitting<'c>> {
        let grooves = self.given_grooves[role as usize];
        if self.choice.is_given(role, sizes) && grooves.is_some_and(|grooves| grooves >= count) {
            return Some(Fitting::Kept);
        }
        match self.adjustable_range(role) {
            Some(_) if grooves.is_none() => Some(Fitting::Regrooved { grooves: count, part: None }),
            Some(_) => regrooved(self.job, role.into(), count),
            None => Some(self.choice.shelf.supply(sizes[role as usize], count)),
        }
    }
}

fn given_grooves<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>, role: Role) -> Option<u32> {
    let base = job.base;
    if !job.is_design() {
        return Some(base.sure_grooves(role));
    }
    let by_part = || base.parts.reading(role, belt)?.grooves();
    base.drive.pulley(role).grooves.or_else(by_part)
}

fn is_weaker_than_listed(job: &Job, belt: &Belt, by_catalog: &Sizer) -> bool {
    let Some(own) = job.base.drive.belt.rated_power else { return false };
    let Ok(point) = job.base.calc.layout.operating_point() else { return false };
    job.is_present_section(belt) && by_catalog.rating(point).is_some_and(|listed| own < listed)
}

fn nema_motor(job: &Job, belt: &Belt) -> Option<Motor> {
    if belt.friction()?.standards != Standards::Us || job.overlooks(Rule::MotorSheave) {
        return None;
    }
    Motor::of(job.base).ok()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::with_job;
    use crate::redesign::job::Goal;

    #[test]
    fn the_fan_of_optibelts_manual_gets_its_eight_belts_of_4000_mm() {
        let duty = "belt.section: SPB; belt.ratings: premium; power: 132; service_factor: 1.3; \
                    driver.speed: 1485; driver.pitch_diameter: 280; driven.pitch_diameter: 500; \
                    center_distance: 1400";
        with_job(duty, Goal::Design, |job| {
            let choice = PulleyChoice::new(job, &job.base.belt).unwrap();
            let sizer = StockSizer::new(job, &choice, SearchPass::STRICT);
            let plan = sizer.plan(choice.pairs()[0]).unwrap();
            assert_eq!(plan.belt.count, Some(8));
            assert_eq!(plan.belt.length, Some(Mm(4000.0)));
        });
    }
}
