//! The limits that the user and the site's rules set on an option's sizes.

use crate::calc::Case;
use crate::rules::{Outcomes, RuleId, RuleState, Rulebook};
use crate::spec::{Field, Key};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Room {
    pub min_center: Option<Mm>,
    pub max_center: Option<Mm>,
    pub max_pulley: Option<OutsideDiameter>,
    pub max_count: u32,
}

impl Room {
    pub fn of(base: &Case, before: &Outcomes, waived: &[RuleId], book: &Rulebook) -> Self {
        let limits = &base.drive.limits;
        let mut room = Self {
            min_center: limits.min_center_distance,
            max_center: limits.max_center_distance,
            max_pulley: limits.max_pulley_diameter,
            max_count: u32::MAX,
        };
        for (id, rule) in book.site_rules() {
            if before.state(id) == RuleState::Skipped || waived.contains(&id) {
                continue;
            }
            let bounds = |field: Field| rule.bounds(&Key::from(field).to_string());
            let (least, most) = bounds(Field::CenterDistance);
            room.min_center = combined(room.min_center, least.map(Mm), Mm::larger);
            room.max_center = combined(room.max_center, most.map(Mm), Mm::smaller);
            if let (_, Some(most)) = bounds(Field::Count) {
                room.max_count = room.max_count.min(most as u32);
            }
        }
        room
    }

    /// Halfway between the limits on the center distance, or at the only one.
    pub fn middle(self) -> Option<Mm> {
        combined(self.min_center, self.max_center, |least, most| (least + most) * 0.5)
    }

    pub fn limits_center(self) -> bool {
        self.min_center.is_some() || self.max_center.is_some()
    }

    pub fn admits_pulley(self, diameter: OutsideDiameter) -> bool {
        self.max_pulley.is_none_or(|most| !exceeds(diameter, most))
    }

    pub fn without_pulley_limit(self) -> Self {
        Self { max_pulley: None, ..self }
    }

    pub fn without_center_limits(self) -> Self {
        Self { min_center: None, max_center: None, ..self }
    }
}

/// Two limits as one. Where only one of the two is given, it stands.
fn combined(one: Option<Mm>, other: Option<Mm>, combine: fn(Mm, Mm) -> Mm) -> Option<Mm> {
    match (one, other) {
        (Some(one), Some(other)) => Some(combine(one, other)),
        _ => one.or(other),
    }
}
