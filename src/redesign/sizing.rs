//! How many belts of one section a pair of pulleys needs, without running the rules.

use super::job::Job;
use super::plan::Size;
use crate::belt::Belt;
use crate::calc::carried::idler_factor;
use crate::calc::geometry::Wrap;
use crate::calc::rating::{self, Bound, Make};
use crate::catalog::OperatingPoint;
use crate::rules::Rule;
use crate::spec::{BeltSpec, Family};
use crate::units::*;

/// One decade of the R40 preferred numbers, in which pulleys are sold.
const PREFERRED: [f64; 40] = [
    100., 106., 112., 118., 125., 132., 140., 150., 160., 170., 180., 190., 200., 212., 224., 236.,
    250., 265., 280., 300., 315., 335., 355., 375., 400., 425., 450., 475., 500., 530., 560., 600.,
    630., 670., 710., 750., 800., 850., 900., 950.,
];

/// From 10 mm to 9.5 m.
pub fn preferred_numbers() -> impl Iterator<Item = Mm> {
    [0.1, 1.0, 10.0]
        .into_iter()
        .flat_map(|decade| PREFERRED.map(|number: f64| Mm((number * decade).round())))
}

/// The count to order where `required` belts are needed.
pub fn to_order(job: &Job, belt: &Belt, required: f64) -> Option<u32> {
    let whole = (required.rounded_up(1.0) as u32).max(1);
    // A drive that has more belts than are usually offered may keep them.
    let most = belt.friction().map_or(0, |belt| belt.family.most_belts);
    let count = match belt.family() {
        Family::Banflex if belt.is_banded() => job.base.catalog.banflex.ribs_to_order(whole)?,
        Family::Banflex => Some(whole).filter(|count| *count == 1)?,
        _ => Some(whole).filter(|count| *count <= most.max(job.base.calc.count.unwrap_or(1)))?,
    };
    (count <= job.max_count).then_some(count)
}

/// The user's rating, if it holds for this section on this pulley at this speed.
pub fn stated_rating(
    job: &Job,
    belt: &Belt,
    small: PitchDiameter,
    speed: Option<Rpm>,
) -> Option<Kilowatts> {
    let layout = &job.base.calc.layout;
    let is_same_speed = layout
        .small_speed
        .ok()
        .zip(speed)
        .is_none_or(|(present, new)| (new / present - 1.0).abs() < 2e-4);
    let is_no_smaller = layout.small.is_ok_and(|present| !falls_short(small, present.pitch));
    job.base
        .drive
        .belt
        .rated_power
        .filter(|_| belt.has_section_of(&job.base.belt) && is_same_speed && is_no_smaller)
}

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
