//! Three limits on the pulleys of classical and narrow belts, which the manual does not give.

use super::each;
use crate::belt::Evidence;
use crate::calc::{Case, Gap, Known, Motor, Stated};
use crate::rules::finding::Judge;
use crate::spec::{Family, Field, Role, Standards};
use crate::text::squash;
use crate::units::*;

/// Words in a material's name that say it is stronger than a stock pulley's grey iron.
const STRONGER: [&str; 8] =
    ["ductile", "nodular", "fcd", "ggg", "gjs", "steel", "鋼", "ダクタイル"];

pub fn motor_sheave(case: &Case, judge: &mut Judge) -> Known<()> {
    let belt = case.belt.friction().ok_or(Gap::NOT_FOR_THIS_BELT)?;
    if belt.evidence == Evidence::None {
        return Err(Gap::missing(Field::Standards));
    }
    if belt.standards != Standards::Us {
        return Ok(());
    }
    let sheave = case.calc.layout.driver?;
    let motor = Motor::new(case.calc.power?, case.calc.layout.driver_speed?, case.catalog)?;
    let (actual, least) = motor.compare(belt.family.name, sheave.pitch, sheave.outside);
    if falls_short(actual, least) {
        let draft = judge.at(sheave.key).figures(actual, least);
        draft.cite(&case.catalog.limits.motor_sheaves.source).say(|shown| {
            let kind = if belt.family.name == Family::Narrow { "outside" } else { "pitch" };
            let (horsepower, speed) = (motor.row.horsepower, shown.of(motor.synchronous_speed));
            (
                format!(
                    "the motor sheave's {kind} diameter is {}, below NEMA's smallest of {} \
                     for a {horsepower} hp, {speed} motor",
                    shown.actual, shown.limit
                ),
                format!(
                    "fit a motor sheave of at least {}, and enlarge the other to keep the speed",
                    shown.limit
                ),
            )
        });
    }
    if motor.is_beyond_the_table {
        return Err(Gap::because("NEMA's table does not go up to so large a motor: ask its maker"));
    }
    Ok(())
}

impl Case<'_> {
    /// Whether the pulley is of a stock pulley's grey iron, as it is taken to be unless its material says otherwise.
    pub fn is_of_stock_iron(&self, role: Role) -> bool {
        let Some(material) = &self.drive.pulley(role).material else { return true };
        let (material, steels) = (squash(material), &self.catalog.banflex.materials.value.steel);
        !STRONGER.iter().any(|word| material.contains(word))
            && !steels.iter().any(|steel| squash(steel) == material)
    }
}

pub fn rim_speed(case: &Case, judge: &mut Judge) -> Known<()> {
    let (layout, limit) = (&case.calc.layout, &case.catalog.limits.rim_speed);
    let mut fastest: Option<(MetresPerSecond, Role)> = None;
    let checked = each(Role::BOTH, |role| {
        let turning =
            layout.speed(role).or_else(|gap| case.drive.pulley(role).shaft_speed().ok_or(gap));
        let speed = layout.pulley(role)?.outside.rim_speed(turning?);
        if !exceeds(speed, limit.value) {
            return Ok(());
        }
        if !case.is_of_stock_iron(role) {
            return Err(Gap::because(
                "the limit is for cast iron, and this pulley runs faster: ask its maker",
            ));
        }
        // Both rims run at nearly the belt's speed, so they share one finding.
        if fastest.is_none_or(|(known, _)| speed > known) {
            fastest = Some((speed, role));
        }
        Ok(())
    });
    if let Some((speed, role)) = fastest {
        judge.at(layout.pulley(role)?.key).figures(speed, limit.value).cite(&limit.source).say(|shown| {
            (
                format!("the {role} pulley's rim runs at {}, over the {} that a stock cast-iron \
                         pulley is made for", shown.actual, shown.limit),
                "use smaller pulleys, or balanced ones of ductile iron or steel, and state their `material`",
            )
        });
    }
    checked
}

pub fn groove_wear(case: &Case, judge: &mut Judge) -> Known<()> {
    let (table, is_banded) = (&case.catalog.limits.groove_wear, case.belt.is_banded());
    let limit = if is_banded { table.value.banded } else { table.value.single };
    each(Role::BOTH, |role| {
        let key = Field::GrooveWear.of(role);
        let wear = case.drive.pulley(role).groove_wear.stated(key)?;
        if exceeds(wear, limit) {
            judge.at(key).figures(wear, limit).cite(&table.source).say(|shown| {
                let belt = if is_banded { " for a banded belt" } else { "" };
                (
                    format!(
                        "the {role} pulley's grooves are worn {} deep, over the limit of {}{belt}",
                        shown.actual, shown.limit
                    ),
                    "replace the pulley: a new belt in these grooves would slip and wear out early",
                )
            });
        }
        Ok(())
    })
}
