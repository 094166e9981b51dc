//! How many belts of one section a pair of pulleys needs, without running the rules.

use super::build::Size;
use super::job::Job;
use crate::belt::Belt;
use crate::calc::carried::idler_factor;
use crate::calc::geometry::Wrap;
use crate::calc::rating::{self, Bound, Make};
use crate::catalog::OperatingPoint;
use crate::rules::Rule;
use crate::spec::BeltSpec;
use crate::units::*;

pub struct Sizer<'j, 'c> {
    job: &'j Job<'j, 'c>,
    belt: &'j Belt<'c>,
    makes: Vec<Make<'c>>,
    idlers: Option<f64>,
}

impl<'j, 'c> Sizer<'j, 'c> {
    /// `stated` is the user's own rating, if it holds for the candidates.
    pub fn new(job: &'j Job<'j, 'c>, belt: &'j Belt<'c>, stated: Option<Kilowatts>) -> Self {
        let base = job.base;
        let spec = BeltSpec {
            rated_power: stated,
            ratings: base.drive.belt.ratings,
            ..BeltSpec::default()
        };
        let makes = Make::in_play(&spec, belt, base.catalog).unwrap_or_default();
        Self { idlers: idler_factor(&base.drive, &makes, base.catalog).ok(), job, belt, makes }
    }

    /// On the lowest ratings in play, at the harshest service factor.
    pub fn belts_required(&self, sizes: [Size; 2], wrap: Wrap, center: Mm) -> Option<f64> {
        let (calc, catalog) = (&self.job.base.calc, self.job.base.catalog);
        let (small, speed) = Size::small(sizes, calc.layout.driver_speed);
        let each = match self.makes.iter().find_map(Make::stated) {
            Some(stated) => stated,
            None => self.rating(OperatingPoint {
                pitch: small.pitch,
                outside: small.outside,
                speed: speed.ok()?,
                ratio: sizes[0].pitch.larger(sizes[1].pitch) / small.pitch,
                length: Some(wrap.length(center) + self.job.slack),
            })?,
        };
        let contact = catalog.contact_factors(self.belt.family()).value.at(wrap.ratio(center))?;
        Some(calc.capacity.design_power.ok()?.harsh / (each * (contact * self.idlers?)))
    }

    /// What one belt of any make is sure to carry. An estimate stands in only to clear its own warning.
    pub fn rating(&self, point: OperatingPoint) -> Option<Kilowatts> {
        let rated = rating::lowest(self.makes.iter().map(|make| make.at(point)));
        match rated.filter(|rated| rated.bound != Bound::AtMost) {
            Some(rated) => Some(rated.power),
            None if self.job.before.has(Rule::CapacityEstimate) => {
                Some(rating::estimate(self.belt.section()?, point)?.0)
            }
            None => None,
        }
    }
}
