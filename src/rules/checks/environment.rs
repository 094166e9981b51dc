//! What surrounds the belt and what it touches.

use crate::calc::{Case, Gap, Known, Stated};
use crate::rules::finding::Judge;
use crate::spec::{Exposure, Family, Field, Guard};
use crate::text::list;
use crate::units::{exceeds, falls_short};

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
    Ok(())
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

pub fn temperature(case: &Case, judge: &mut Judge) -> Known<()> {
    let (environment, range) = (&case.drive.environment, &case.catalog.usage.bancollan_temperature);
    let [coldest, hottest] = range.value;
    let stated = [
        (Field::Temperature, environment.temperature),
        (Field::MinTemperature, environment.min_temperature),
        (Field::MaxTemperature, environment.max_temperature),
    ];
    let known = || stated.iter().filter_map(|(field, temperature)| Some((*field, (*temperature)?)));
    let too_cold = known()
        .filter(|(_, value)| falls_short(*value, coldest))
        .min_by(|a, b| a.1.0.total_cmp(&b.1.0));
    let too_hot = known()
        .filter(|(_, value)| exceeds(*value, hottest))
        .max_by(|a, b| a.1.0.total_cmp(&b.1.0));
    for (breach, limit, harm) in
        [(too_cold, coldest, "hardens below"), (too_hot, hottest, "ages quickly above")]
    {
        if let Some((field, temperature)) = breach {
            judge.at(field).figures(temperature, limit).cite(&range.source).say(|shown| {
                let message =
                    format!("the belt runs at {}, and it {harm} {}", shown.actual, shown.limit);
                (
                    message,
                    format!(
                        "keep it between {} and {}, or use another kind of belt",
                        shown.of(coldest),
                        shown.of(hottest)
                    ),
                )
            });
        }
    }
    case.drive.usable(&stated.map(|(field, _)| field.into()))?;
    match stated.map(|(_, temperature)| temperature.is_some()) {
        [true, _, _] | [_, true, true] => Ok(()),
        [_, true, false] => Err(Gap::missing(Field::MaxTemperature)),
        [_, false, true] => Err(Gap::missing(Field::MinTemperature)),
        _ => Err(Gap::missing(Field::Temperature)),
    }
}
