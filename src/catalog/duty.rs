//! Ko for classical, narrow and wedge belts, by machine, prime mover and hours.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::machines::Machines;
use crate::spec::PrimeMover;
use crate::text::Text;
use crate::units::{Hours, Kilowatts, exceeds};
use crate::words::Message;
use crate::words::catalog::duty as words;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LoadClass {
    Light,
    Medium,
    Heavy,
    VeryHeavy,
}

impl LoadClass {
    pub const ALL: [Self; 4] = [Self::Light, Self::Medium, Self::Heavy, Self::VeryHeavy];

    /// The class's place among the classes, counted from 1.
    pub fn number(self) -> usize {
        self as usize + 1
    }
}

impl From<LoadClass> for Message {
    fn from(class: LoadClass) -> Self {
        match class {
            LoadClass::Light => words::light(),
            LoadClass::Medium => words::medium(),
            LoadClass::Heavy => words::heavy(),
            LoadClass::VeryHeavy => words::very_heavy(),
        }
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum ListedClass {
    BySize,
    #[serde(untagged)]
    Fixed(LoadClass),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DutyFactors {
    hours: [Hours; 2],
    factors: BTreeMap<PrimeMover, BTreeMap<LoadClass, [f64; 3]>>,
    light_up_to: Kilowatts,
    machines: Machines<ListedClass>,
}

impl DutyFactors {
    pub fn factor(&self, class: LoadClass, prime_mover: PrimeMover, hours: Hours) -> f64 {
        self.factors[&prime_mover][&class][self.band(hours)]
    }

    pub fn band(&self, hours: Hours) -> usize {
        self.hours.iter().filter(|end| exceeds(hours, **end)).count()
    }

    /// The most hours a day of each band.
    pub fn hours(&self) -> [Hours; 3] {
        [self.hours[0], self.hours[1], Hours(24.0)]
    }

    pub fn names(&self) -> impl Iterator<Item = &Text> {
        self.machines.names()
    }

    /// The lightest and the heaviest class of the machine that the text names.
    pub fn classes(&self, text: &str, power: Option<Kilowatts>) -> Option<[LoadClass; 2]> {
        self.machines.classes(text, |listed| self.at_power(listed, power))
    }

    /// Whether the text names a fan, if it names any machine.
    pub fn names_a_fan(&self, text: &str) -> Option<bool> {
        self.machines.names_a_fan(text)
    }

    /// A machine that is classed by its size could be of either class while its power is not known.
    fn at_power(&self, listed: [ListedClass; 2], power: Option<Kilowatts>) -> [LoadClass; 2] {
        let by_size = match power {
            Some(power) if exceeds(power, self.light_up_to) => [LoadClass::Medium; 2],
            Some(_) => [LoadClass::Light; 2],
            None => [LoadClass::Light, LoadClass::Medium],
        };
        [0, 1].map(|end| match listed[end] {
            ListedClass::Fixed(class) => class,
            ListedClass::BySize => by_size[end],
        })
    }
}
