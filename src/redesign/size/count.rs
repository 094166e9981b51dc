//! How many belts of one section a pair of pulleys needs.

use crate::belt::Belt;
use crate::calc::carried::idler_factor;
use crate::calc::geometry::TwoPulleys;
use crate::calc::rating::{self, Bound, Make};
use crate::catalog::OperatingPoint;
use crate::redesign::job::Job;
use crate::redesign::plan::Size;
use crate::rules::Rule;
use crate::spec::{BeltSpec, Family};
use crate::units::*;

/// The count to order where `required` belts are needed, if so many can be had.
pub fn to_order(job: &Job, belt: &Belt, required: f64) -> Option<u32> {
    let whole = (required.rounded_up(1.0) as u32).max(1);
    let count = if belt.family() == Family::Banflex && belt.is_banded() {
        job.base.catalog.banflex.ribs_to_order(whole)?
    } else if whole <= most_belts(job, belt) {
        whole
    } else {
        return None;
    };
    (count <= job.room.max_count).then_some(count)
}

fn most_belts(job: &Job, belt: &Belt) -> u32 {
    // Where one Banflex belt will not do, the manual asks for the banded kind.
    if belt.family() == Family::Banflex {
        return 1;
    }
    // A drive that has more belts than are usually offered may keep them.
    let offered = belt.friction().map_or(0, |belt| belt.family.most_belts);
    offered.max(job.base.calc.count.unwrap_or(1))
}

/// Rates one section on any pulleys.
pub struct Sizer<'j, 'c> {
    job: &'j Job<'j, 'c>,
    belt: &'j Belt<'c>,
    makes: Vec<Make<'c>>,
    idler_factor: Option<f64>,
}

impl<'j, 'c> Sizer<'j, 'c> {
    /// The means to count the belts that candidates need. `stated` is the user's own rating, if it holds for the candidates.
    pub fn new(job: &'j Job<'j, 'c>, belt: &'j Belt<'c>, stated: Option<Kilowatts>) -> Self {
        let base = job.base;
        let spec = BeltSpec {
            rated_power: stated,
            ratings: base.drive.belt.ratings,
            ..BeltSpec::default()
        };
        let makes = Make::in_play(&spec, belt, base.catalog).unwrap_or_default();
        let idler_factor = idler_factor(&base.drive, &makes, base.catalog).ok();
        Self { job, belt, makes, idler_factor }
    }

    /// The belts that are needed, by the lowest ratings in play and at the harshest service factor.
    pub fn belts_required(&self, sizes: [Size; 2], path: TwoPulleys, center: Mm) -> Option<f64> {
        let base = self.job.base;
        let (small, speed) = Size::small(sizes, base.calc.layout.driver_speed);
        let each = match self.makes.iter().find_map(Make::stated) {
            Some(stated) => stated,
            None => self.rating(OperatingPoint {
                pitch: small.pitch,
                outside: small.outside,
                speed: speed.ok()?,
                ratio: sizes[0].pitch.larger(sizes[1].pitch) / small.pitch,
                length: Some(path.length(center) + self.job.slack),
            })?,
        };
        let contact_factors = &base.catalog.contact_factors(self.belt.family()).value;
        let contact_factor = contact_factors.at(path.ratio(center))?;
        let design_power = self.job.power_to_carry(base.calc.capacity.design_power.ok()?.harsh);
        Some(design_power / (each * (contact_factor * self.idler_factor?)))
    }

    /// What one belt of any make is sure to carry.
    pub fn rating(&self, point: OperatingPoint) -> Option<Kilowatts> {
        let rated = rating::lowest(self.makes.iter().map(|make| make.at(point)));
        match rated.filter(|rated| rated.bound != Bound::AtMost) {
            Some(rated) => Some(rated.power),
            // An estimate stands in only to clear its own warning.
            None if self.job.before.has(Rule::CapacityEstimate) => {
                Some(rating::estimate(self.belt.section()?, point)?.0)
            }
            None => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{FAN, SPINDLE, with_job};
    use crate::redesign::job::Goal;

    #[test]
    fn the_manuals_example_needs_six_point_four_ribs() {
        with_job(&format!("belt: 6-5MS1320; {SPINDLE}"), Goal::CureErrors, |job| {
            let belt = &job.base.belt;
            let sizes = [100.0, 40.0].map(|pitch| Size::of_pitch(PitchDiameter(pitch), belt));
            let path = TwoPulleys::new(sizes[0].pitch, sizes[1].pitch);
            let required = Sizer::new(job, belt, None).belts_required(sizes, path, Mm(547.8));
            assert_eq!(required.unwrap().rounded(0.1), 6.4);
        });
    }

    #[test]
    fn belts_are_ordered_whole_and_up_to_the_familys_most() {
        with_job(FAN, Goal::CureErrors, |job| {
            let counts = [0.2, 3.0, 3.01, 12.0, 12.01].map(|n| to_order(job, &job.base.belt, n));
            assert_eq!(counts, [Some(1), Some(3), Some(4), Some(12), None]);
        });
    }

    #[test]
    fn single_banflex_belts_are_not_ordered_in_sets() {
        with_job(&format!("belt: 5M1320; {SPINDLE}"), Goal::CureErrors, |job| {
            assert_eq!(to_order(job, &job.base.belt, 1.0), Some(1));
            assert_eq!(to_order(job, &job.base.belt, 1.1), None);
        });
    }
}
