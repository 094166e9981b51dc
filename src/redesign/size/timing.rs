//! Sizes timing belts: a stock length, and the narrowest stock width that carries the load.

use super::lengths::{Placement, PulleyPair, placements};
use super::toothed::{is_too_fast, suits_the_machine};
use crate::belt::Belt;
use crate::calc::Case;
use crate::calc::synchronous::mesh_factor;
use crate::calc::timing::{ListedFactor, RatingSource, TimingPoint};
use crate::redesign::job::{Job, SearchPass};
use crate::redesign::plan::{Plan, Pulleys, Size, specify};
use crate::redesign::propose::Candidate;
use crate::rules::Rule;
use crate::spec::Side;
use crate::units::*;

pub fn plan<'c>(
    job: &Job<'_, 'c>,
    belt: &Belt<'c>,
    candidate: Candidate,
    search_pass: SearchPass,
) -> Option<Plan<'c>> {
    let sizes = candidate.sizes()?;
    if !suits_the_machine(job, sizes, search_pass) {
        return None;
    }
    let is_as_now = candidate.is_present() && !job.is_design();
    let pair = PulleyPair::new(belt, sizes, is_as_now);
    let sizing = Sizing { job, belt, sizes, pair, search_pass, is_as_now };
    // The rules have the last word on the present pulleys, whose faults may be waived.
    if !is_as_now && (is_too_fast(job, belt, sizes[0], search_pass) || !sizing.has_enough_teeth()) {
        return None;
    }
    placements(job, belt, pair, search_pass).find_map(|placement| sizing.plan(placement))
}

/// One belt on one pair of pulleys, with its width and its length still to be chosen.
struct Sizing<'j, 'c> {
    job: &'j Job<'j, 'c>,
    belt: &'j Belt<'c>,
    sizes: [Size; 2],
    pair: PulleyPair,
    search_pass: SearchPass,
    is_as_now: bool,
}

impl<'c> Sizing<'_, 'c> {
    fn small(&self) -> (Size, Option<Rpm>) {
        let (small, speed) = Size::small(self.sizes, self.job.base.calc.layout.driver_speed);
        (small, speed.ok())
    }

    fn has_enough_teeth(&self) -> bool {
        let (small, speed) = Size::small(self.sizes, self.job.base.top_driver_speed());
        let speed = speed.ok();
        let teeth = small.teeth.unwrap_or_default();
        let section = self.belt.listed_timing();
        let Some(table) =
            section.and_then(|it| it.advised_teeth.as_ref().or(it.min_teeth.as_ref()))
        else {
            // With no limit to go by, a smaller pulley is a risk.
            return self
                .job
                .present_small()
                .is_none_or(|present| !falls_short(small.pitch, present.pitch));
        };
        let band = speed.and_then(|speed| table.value.at_or_above(speed));
        if band.is_none() && self.job.had_answer(Rule::MinPulleyTeeth.into()) {
            return false;
        }
        let mut idlers = self.job.base.drive.fitted_idlers();
        let may_bend_back = idlers.any(|(_, idler)| idler.side != Some(Side::Inside));
        let bent_back = section.and_then(|section| section.min_teeth_bent_back.as_ref());
        band.or(table.value.0.last()).is_none_or(|band| teeth >= band.value)
            && bent_back.is_none_or(|least| !may_bend_back || teeth >= least.value)
    }

    fn plan(&self, placement: Placement) -> Option<Plan<'c>> {
        if !self.is_as_now && !self.meshes_enough(placement.center) {
            return None;
        }
        let stated = self.stated_power(placement.length);
        let by_stated = stated.and_then(|_| self.plan_rated_by(stated, placement));
        by_stated.or_else(|| {
            self.may_drop_stated_power().then(|| self.plan_rated_by(None, placement))?
        })
    }

    /// A maker that rates the present belt below the built-in figure would rate a wider one lower too.
    fn may_drop_stated_power(&self) -> bool {
        let Case { belt, drive, calc, catalog, .. } = self.job.base;
        if drive.belt.rated_power.is_none()
            || !self.job.is_present_section(self.belt)
            || self.job.is_design()
        {
            return true;
        }
        let built_in =
            || RatingSource::of(belt, None)?.at(calc.timing()?.running?, belt.width(), catalog);
        matches!((built_in(), calc.rated_power()), (Ok(whole), Ok(stated)) if !falls_short(stated, whole.power))
    }

    fn plan_rated_by(
        &self,
        rated_power: Option<Kilowatts>,
        placement: Placement,
    ) -> Option<Plan<'c>> {
        let mut plan = Plan {
            belt: self.belt.clone().at_length(placement.length),
            pulleys: Pulleys::Sized { sizes: self.sizes, are_new: !self.is_as_now },
            center: placement.center,
            rated_power,
        };
        match self.narrowest(&plan) {
            Some(width) => plan.belt = plan.belt.with_width(Some(width)),
            None if self.job.must_carry_load(self.search_pass) || !self.is_no_weaker() => {
                return None;
            }
            None => {}
        }
        // Only a designation can say that a belt is of another grade.
        let has_grade = plan.belt.timing().is_some_and(|belt| !belt.grade.is_empty());
        (!has_grade || plan.belt.designation().is_some()).then_some(plan)
    }

    /// A shorter belt may have a lower length factor.
    fn stated_power(&self, length: Option<Mm>) -> Option<Kilowatts> {
        let (small, speed) = self.small();
        let is_no_shorter = length >= self.job.base.belt.length;
        self.job.stated_power(self.belt, small.pitch, speed).filter(|_| is_no_shorter)
    }

    fn meshes_enough(&self, center: Option<Mm>) -> bool {
        let (Some(center), Some(teeth)) = (center, self.small().0.teeth) else { return true };
        let factor =
            mesh_factor(self.pair.path.teeth_in_mesh(teeth, center), self.job.base.catalog);
        factor.is_ok_and(|factor| factor >= 1.0 || self.search_pass.is_lenient)
    }

    /// Whether it is as strong as the present belt. With no load to go by, it has to be the same belt, on no smaller a pulley.
    fn is_no_weaker(&self) -> bool {
        let (small, _) = self.small();
        let is_no_smaller = self
            .job
            .present_small()
            .is_some_and(|present| !falls_short(small.pitch, present.pitch));
        self.job.is_present_section(self.belt) && (is_no_smaller || self.search_pass.is_lenient)
    }

    /// The narrowest width that carries the load in the harshest case. A belt of the present section is not narrowed.
    fn narrowest(&self, plan: &Plan<'c>) -> Option<Mm> {
        let job = self.job;
        let rating = RatingSource::of(self.belt, plan.rated_power).ok()?;
        let design = self.design_power()?;
        let running = self.running(plan)?;
        let slowed = running.slowed_by(job.base.drive.driver_slip());
        let carries = |width: &Mm| {
            let power =
                |running| Some(rating.at(running, Some(*width), job.base.catalog).ok()?.power);
            [running, slowed]
                .map(power)
                .iter()
                .all(|power| power.is_some_and(|power| !exceeds(design, power)))
        };
        let present = self.belt.width();
        let stock = match rating {
            RatingSource::Listed(section, _) if !(job.is_design() && present.is_some()) => {
                section.widths_to_offer()
            }
            RatingSource::Listed(..) | RatingSource::Stated(_) => Vec::new(),
        };
        present
            .into_iter()
            .chain(stock.into_iter().filter(|width| Some(*width) > present))
            .find(carries)
    }

    /// Each range has its own service factors, and speeding up adds to some.
    fn design_power(&self) -> Option<Kilowatts> {
        let base = self.job.base;
        let power = base.calc.power.ok()?;
        let ratio = self.sizes[0].pitch / self.sizes[1].pitch;
        let section = self.belt.timing_section()?;
        let listed =
            ListedFactor::new(&base.drive, section, Some(power), ratio, base.catalog).ok()?;
        Some(self.job.power_to_carry(power * listed.against_stated(&base.drive).ok()?.harsh))
    }

    fn running(&self, plan: &Plan<'c>) -> Option<TimingPoint> {
        let (small, speed) = self.small();
        let (teeth, speed) = (small.teeth?, speed?);
        let mut in_mesh = self.pair.path.teeth_in_mesh(teeth, plan.center?);
        // Only a whole layout shows how much wrap an idler could cost.
        if self.job.slack.0 > 0.0 {
            let case = specify::trial(self.job, plan);
            in_mesh = case.calc.layout.fewest_in_mesh(&case.drive, &case.belt).unwrap_or(in_mesh);
        }
        let length = plan.belt.length.or(plan.center.map(|center| self.pair.path.length(center)));
        Some(TimingPoint {
            teeth,
            in_mesh,
            speed,
            belt_speed: small.pitch.belt_speed(speed),
            length,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::with_job;
    use crate::redesign::job::Goal;

    #[test]
    fn the_synchroflex_example_takes_the_next_stock_width() {
        // The catalogue's answer is a 1500 mm belt that is at least 47.9 mm wide.
        let duty = "belt.section: AT10; belt.family: timing; power: 10; service_factor: 1; \
                    driver.speed: 800; center_distance: 625";
        with_job(duty, Goal::Design, |job| {
            let candidate = Candidate::BothNew([Size::of_teeth(25, Mm(10.0)); 2]);
            let plan = plan(job, &job.base.belt, candidate, SearchPass::STRICT).unwrap();
            assert_eq!(plan.belt.designation().unwrap(), "50 AT10/1500");
            assert_eq!(plan.center, Some(Mm(625.0)));
        });
    }
}
