//! The user's own rating of their belt, and the other drives that it holds for.

use super::Job;
use crate::belt::Belt;
use crate::calc::timing::RatingSource;
use crate::catalog::WIDTH_ROUNDING;
use crate::spec::{Field, Role};
use crate::units::*;

/// Speeds within this share are one speed, give or take the rounding of a diameter.
const SAME_SPEED: f64 = 2e-4;

impl Job<'_, '_> {
    /// The field of the user's own that the load check rests on, if it does.
    pub fn stated_rating(&self) -> Option<Field> {
        let calc = &self.base.calc;
        let is_of_whole_belt =
            matches!(calc.timing().and_then(|load| load.rating), Ok(RatingSource::Stated(_)));
        if is_of_whole_belt || calc.capacity.rated.is_ok_and(|rated| rated.source.is_none()) {
            Some(Field::RatedPower)
        } else if calc.mesh.allowable.is_ok_and(|(_, source)| source.is_none()) {
            Some(Field::AllowableTension)
        } else {
            None
        }
    }

    /// The user's rating holds only at the small pulley's present speed, which new pulleys could
    /// change if that is the driven one.
    pub fn needs_exact_ratio(&self) -> bool {
        let speeds_up =
            self.ratio.as_ref().is_some_and(|ratio| ratio.small_pulley() == Role::Driven);
        speeds_up && self.stated_rating().is_some()
    }

    /// The user's rated power, if it holds: for the same section and speed, on no smaller a pulley.
    pub fn stated_power(
        &self,
        belt: &Belt,
        small: PitchDiameter,
        speed: Option<Rpm>,
    ) -> Option<Kilowatts> {
        let power = self.base.drive.belt.rated_power?;
        let layout = &self.base.calc.layout;
        let is_same_speed = match (layout.small_speed, speed) {
            (Ok(present), Some(new)) => (new / present - 1.0).abs() < SAME_SPEED,
            _ => true,
        };
        let is_no_smaller = layout.small.is_ok_and(|present| !falls_short(small, present.pitch));
        (self.is_present_section(belt) && is_same_speed && is_no_smaller).then_some(power)
    }

    /// The user's allowable tension, if it holds: for the same section and cord, and no narrower.
    pub fn stated_allowable(&self, belt: &Belt, width: Option<Mm>) -> Option<Newtons> {
        let tension = self.base.drive.belt.allowable_tension?;
        let cord = |belt: &Belt| belt.toothed().and_then(|belt| belt.cord);
        let holds = self.is_present_section(belt)
            && cord(belt) == cord(&self.base.belt)
            && width.is_none_or(|width| self.is_no_narrower(width));
        holds.then_some(tension)
    }

    pub fn is_no_narrower(&self, width: Mm) -> bool {
        let present = self.base.belt.width();
        present.is_none_or(|present| width + WIDTH_ROUNDING >= present)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{FAN, with_job};
    use crate::redesign::job::Goal;

    #[test]
    fn a_users_rating_holds_on_a_larger_pulley_at_the_same_speed_only() {
        with_job(&format!("{FAN}; belt.rated_power: 3"), Goal::CureErrors, |job| {
            let at = |pitch, speed| {
                job.stated_power(&job.base.belt, PitchDiameter(pitch), Some(Rpm(speed)))
            };
            assert_eq!(at(160.0, 1450.0), Some(Kilowatts(3.0)));
            assert_eq!(at(140.0, 1450.0), None);
            assert_eq!(at(150.0, 1460.0), None);
        });
    }
}
