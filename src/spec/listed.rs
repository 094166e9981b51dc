//! The pulleys of a drive that lists them, in the order in which the belt meets them.

use super::{DriveSpec, Field, Group, Key, ListedPulley, PulleyId, PulleyRole, Role, Span};
use crate::units::{Kilowatts, Mm, Quantity};

impl DriveSpec {
    pub fn lists_pulleys(&self) -> bool {
        !self.pulleys.is_empty()
    }

    /// A sheet may leave `pulleys.2` blank and fill `pulleys.3`.
    pub fn listed(&self) -> impl DoubleEndedIterator<Item = (PulleyId, &ListedPulley)> + Clone {
        let places = self.pulleys.iter().enumerate();
        let all = places.map(|(place, pulley)| (PulleyId::Listed(place as u8), pulley));
        all.filter(|(id, pulley)| {
            **pulley != ListedPulley::default()
                || self.invalid.iter().any(|key| key.is_listed() && key.pulley() == *id)
        })
    }

    pub fn listed_as(&self, role: PulleyRole) -> impl DoubleEndedIterator<Item = PulleyId> {
        self.listed().filter(move |(_, pulley)| pulley.role == Some(role)).map(|(id, _)| id)
    }

    /// The pulley, if it is one of a list.
    pub fn listed_pulley(&self, id: PulleyId) -> Option<&ListedPulley> {
        match id {
            PulleyId::OfTwo(_) => None,
            PulleyId::Listed(place) => self.pulleys.get(usize::from(place)),
        }
    }

    /// Whether the stated positions are those that the belt runs at. An adjuster may be stated anywhere on its travel.
    pub fn has_shafts_fixed(&self) -> bool {
        !self.pulleys.iter().any(|pulley| pulley.has_slot() || pulley.has_pivot())
    }

    pub fn is_listed_idler(&self, id: PulleyId) -> bool {
        self.listed_pulley(id).is_some_and(ListedPulley::is_idler)
    }

    /// Whether it is a listed pulley that gives or takes power.
    pub fn is_loaded(&self, id: PulleyId) -> bool {
        self.listed_pulley(id).is_some_and(|pulley| !pulley.is_idler())
    }

    /// The keys that mean the same in this drive: `driven` is each listed driven pulley, and `idlers.2` its second idler.
    pub fn keys_for(&self, key: Key) -> Vec<Key> {
        let role =
            if key.pulley() == Role::Driver { PulleyRole::Driver } else { PulleyRole::Driven };
        let listed: Vec<Key> = match key.field.group() {
            _ if key.is_listed() => Vec::new(),
            Group::Pulley => self.listed_as(role).map(|id| key.field.of(id)).collect(),
            Group::Idler => {
                Vec::from_iter(self.listed_as(PulleyRole::Idler).nth(key.number() - 1).map(|id| {
                    if key.field == Field::IdlerDiameter {
                        Field::Diameter.of(id)
                    } else {
                        key.field.of(id)
                    }
                }))
            }
            Group::Drive | Group::Waiver | Group::Listed => Vec::new(),
        };
        if listed.is_empty() { vec![key] } else { listed }
    }

    /// The drive's `power` or its listed driver's, whichever is greater.
    pub fn power_of_motor(&self) -> Option<Kilowatts> {
        let of_driver = self.listed_pulley(self.driver_id()).and_then(|driver| driver.power);
        self.stated_power().into_iter().chain(of_driver).reduce(Kilowatts::larger)
    }

    /// What the driven pulleys are stated to take, together.
    pub fn power_of_driven(&self) -> Kilowatts {
        let driven = self.pulleys.iter().filter(|pulley| pulley.role == Some(PulleyRole::Driven));
        Kilowatts(driven.filter_map(|pulley| pulley.power).map(Quantity::get).sum())
    }

    /// The motor's rating, as `power` or as its listed driver's, with the field that gives it.
    pub fn motor_rating(&self) -> Option<(Key, Kilowatts)> {
        let id = self.driver_id();
        let of_driver = || Some((Field::PulleyPower.of(id), self.listed_pulley(id)?.power?));
        self.power.map(|power| (Field::Power.into(), power)).or_else(of_driver)
    }

    /// What the machines take, as the absorbed power or as the driven pulleys' together, with the first field that says so.
    pub fn power_taken(&self) -> Option<(Key, Kilowatts)> {
        let together = self.power_of_driven();
        if let Some(absorbed) = self.absorbed_power.filter(|absorbed| *absorbed >= together) {
            return Some((Field::AbsorbedPower.into(), absorbed));
        }
        let mut keys = self.listed_as(PulleyRole::Driven).map(|id| Field::PulleyPower.of(id));
        Some((keys.find(|key| self.get(*key).is_some())?, together))
    }

    pub fn driven_without_power(&self) -> impl Iterator<Item = PulleyId> {
        self.listed_as(PulleyRole::Driven)
            .filter(|id| self.get(Field::PulleyPower.of(*id)).is_none())
    }

    /// The stated center distance, or the greatest distance between two listed shafts.
    pub fn shafts_apart(&self) -> Option<Mm> {
        let shafts = || self.pulleys.iter().filter_map(ListedPulley::position);
        let distances = shafts().flat_map(|one| shafts().map(move |other| one.distance_to(other)));
        self.center_distance.or_else(|| distances.reduce(Mm::larger).filter(|apart| apart.0 > 0.0))
    }

    /// The span that runs into this listed pulley. The slack one leaves the driver, and ends at the first load.
    /// Every later span has some load's pull in it, and counts as tight.
    pub fn span_into(&self, id: PulleyId) -> Option<Span> {
        let before = self.listed().filter(|(other, _)| other.number() < id.number());
        let after = self.listed().filter(|(other, _)| other.number() > id.number());
        let (_, last_loaded) = after.chain(before).rfind(|(_, pulley)| !pulley.is_idler())?;
        Some(if last_loaded.role? == PulleyRole::Driver { Span::Slack } else { Span::Tight })
    }
}
