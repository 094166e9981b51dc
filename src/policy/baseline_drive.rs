//! What a baseline records of each drive, and whether its load has grown since.

use serde::{Deserialize, Serialize};

use super::baseline_entry::{DIGITS, DriveName, has_grown, is_first};
use crate::belt::Belt;
use crate::calc::{Case, Known, Pulley};
use crate::input::belt_of;
use crate::text::Text;
use crate::units::{Quantity, significant};

/// A drive's main figures, in the default units. One that is not known is left out.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BaselineDrive {
    #[serde(default, skip_serializing_if = "Text::is_empty")]
    pub(super) site: Text,
    pub(super) drive: Text,
    #[serde(default, skip_serializing_if = "is_first")]
    pub(super) twin: u32,
    /// It tells apart drives that share an id.
    #[serde(default, skip_serializing_if = "Text::is_empty", rename = "name")]
    pub(super) called: Text,
    pub load_checked: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub load_waived: bool,
    #[serde(default, skip_serializing_if = "Text::is_empty")]
    pub(super) belt: Text,
    #[serde(skip_serializing_if = "Option::is_none")]
    count: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    width: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    power: Option<f64>,
    /// The motor's rating, which the belt must bear at each start.
    #[serde(skip_serializing_if = "Option::is_none")]
    motor_power: Option<f64>,
    /// A conveyor's, where it stands for the power.
    #[serde(skip_serializing_if = "Option::is_none")]
    pull: Option<f64>,
    /// The stated one.
    #[serde(skip_serializing_if = "Option::is_none")]
    service_factor: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    design_power: Option<f64>,
    /// The driver pulley's.
    #[serde(skip_serializing_if = "Option::is_none")]
    speed: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    driver_diameter: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    driven_diameter: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    center_distance: Option<f64>,
    /// Load over capacity, in the best case.
    #[serde(skip_serializing_if = "Option::is_none")]
    load: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    worst_load: Option<f64>,
}

fn stored(figure: Option<impl Quantity>) -> Option<f64> {
    figure.map(|it| significant(it.get(), DIGITS)).filter(|it| it.is_finite())
}

/// A figure that has been taken out may have gone either way.
fn may_have_risen(today: Option<f64>, before: Option<f64>) -> bool {
    before.is_some_and(|before| today.is_none_or(|today| has_grown(today, before)))
}

fn may_have_fallen(today: Option<f64>, before: Option<f64>) -> bool {
    may_have_risen(today.map(f64::recip), before.map(f64::recip))
}

impl BaselineDrive {
    pub fn new((site, drive, twin): DriveName, case: &Case, load_checked: bool) -> Self {
        let (calc, layout) = (&case.calc, &case.calc.layout);
        let diameter = |pulley: Known<Pulley>| stored(pulley.ok().map(|it| it.pitch));
        Self {
            site: site.into(),
            drive: drive.into(),
            twin,
            called: case.drive.name.clone().unwrap_or_default(),
            load_checked,
            load_waived: false,
            belt: case.belt_name(),
            count: calc.count.ok(),
            width: stored(case.belt.width().filter(|_| case.belt.has_teeth())),
            power: stored(calc.power.ok()),
            motor_power: stored(case.drive.power),
            pull: stored(calc.mesh.pull.ok().and_then(|pull| Some(pull.conveying?.mild))),
            service_factor: stored(case.drive.service_factor),
            design_power: stored(calc.design_power().ok().map(|design| design.mild)),
            speed: stored(layout.driver_speed.ok()),
            driver_diameter: diameter(layout.driver),
            driven_diameter: diameter(layout.driven),
            center_distance: stored(layout.center.ok()),
            load: stored(calc.load().map(|load| load.best)),
            worst_load: stored(calc.load().map(|load| load.worst)),
        }
    }

    pub(super) fn name(&self) -> DriveName<'_> {
        (&self.site, &self.drive, self.twin)
    }

    /// Whether the belt is harder worked than it was, or may be for all that today's figures show.
    pub fn has_grown_since(&self, before: &Self, case: &Case) -> bool {
        if self.motor_power.is_some()
            && may_have_risen(self.motor_power, before.motor_power)
            && self.motor_power != self.power
        {
            return true;
        }
        if before.load.is_some() {
            return may_have_risen(self.load, before.load)
                || may_have_risen(self.worst_load, before.worst_load);
        }
        let has_smaller_section = belt_of(&before.belt, case.catalog)
            .is_some_and(|before| may_have_fallen(size(&case.belt), size(&before)));
        has_smaller_section
            || self
                .loads()
                .into_iter()
                .zip(before.loads())
                .any(|(own, old)| may_have_risen(own, old))
            || may_have_fallen(self.speed, before.speed)
            || may_have_fallen(self.driver_diameter, before.driver_diameter)
            || may_have_fallen(self.small_diameter(), before.small_diameter())
    }

    /// The load on each belt and each millimetre of width, in each way that it is recorded.
    fn loads(&self) -> [Option<f64>; 3] {
        let belts = f64::from(self.count.unwrap_or(1)) * self.width.unwrap_or(1.0);
        let factored = |load: Option<f64>| Some(load? * self.service_factor.unwrap_or(1.0));
        [factored(self.power), factored(self.pull), self.design_power]
            .map(|load| Some(load? / belts))
    }

    fn small_diameter(&self) -> Option<f64> {
        Some(self.driver_diameter?.min(self.driven_diameter?))
    }

    /// These figures with the one that a baseline of version 1 kept: the power for each belt, or else the pull, times
    /// any stated service factor.
    pub(super) fn with_load_of_version_1(self, load: f64) -> Self {
        let load = load / self.service_factor.unwrap_or(1.0);
        let unrated = Self { design_power: None, load: None, worst_load: None, ..self };
        if unrated.power.is_none() && unrated.pull.is_some() {
            Self { pull: Some(load), ..unrated }
        } else {
            Self { power: Some(load * f64::from(unrated.count.unwrap_or(1))), ..unrated }
        }
    }
}

/// A stronger section has a coarser pitch, or needs a larger pulley.
fn size(belt: &Belt) -> Option<f64> {
    belt.tooth_pitch().map(Quantity::get).or(belt.smallest_pulley().map(Quantity::get))
}
