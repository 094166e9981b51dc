//! What surrounds the belt and what it touches.

use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::finding::Judge;
use crate::spec::{Exposure, Family, Field, Guard};
use crate::text::list;

pub fn guard(case: &Case, judge: &mut Judge) -> Known<()> {
    let message = match case.drive.environment.guard.stated(Field::Guard)? {
        Guard::Ventilated => return Ok(()),
        Guard::Fitted => {
            return Err(Gap::because(
                "a guard is fitted, but `environment.guard` does not say whether it is ventilated",
            ));
        }
        Guard::None => "the drive has no guard",
        Guard::Sealed => "the guard is sealed, and traps the belt's heat",
    };
    judge.at(Field::Guard).say(|_| (message, "fit a ventilated guard"));
    Ok(())
}

pub fn exposure(case: &Case, judge: &mut Judge) -> Known<()> {
    let is_bancollan = matches!(case.belt.family(), Family::BancollanV | Family::Polybanrope);
    let stated = case.drive.environment.exposure.as_ref().stated(Field::Exposure)?;
    let harmful = || {
        stated.iter().filter(|exposure| {
            is_bancollan || !matches!(exposure, Exposure::HumidHeat | Exposure::Solvents)
        })
    };
    if harmful().next().is_some() {
        // Counted, so that a baseline sees a further one as worse.
        judge.at(Field::Exposure).figures(harmful().count() as u32, 0).say(|_| {
            (
                format!("the belt is exposed to {}", list(harmful(), "and")),
                "shield the belt with a cover, and stop any leak",
            )
        });
    }
    // The manual speaks of humid heat and solvents only for polyurethane V-belts.
    if harmful().count() < stated.len() {
        Err(Gap::Unchecked(Field::Exposure.into()))
    } else {
        Ok(())
    }
}

pub fn food_contact(case: &Case, judge: &mut Judge) -> Known<()> {
    let is_approved = case.belt.is_polyurethane();
    if !is_approved && case.drive.environment.food_contact.stated(Field::FoodContact)? {
        judge.at(Field::FoodContact).say(|_| {
            ("this belt must not touch food", "separate it from the food with a cover, or convey on a polyurethane long synchronous belt")
        });
    }
    Ok(())
}

pub fn lifting(case: &Case, judge: &mut Judge) -> Known<()> {
    if case.drive.environment.lifting.stated(Field::Lifting)? {
        judge.at(Field::Lifting).say(|_| {
            (
                "this belt must not lift or suspend a load",
                "carry the load on a rope, a chain or gearing that is rated for lifting",
            )
        });
    }
    Ok(())
}
