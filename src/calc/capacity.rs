//! How many belts or ribs the load needs.

use super::geometry::Wrap;
use super::rating::{Bound, OperatingPoint, Rated, rating};
use super::{Gap, Known, Layout, Spread, Stated};
use crate::belt::Belt;
use crate::catalog::{Catalog, FactorTable, Machine, Source};
use crate::spec::{Drive, Family, Field, Load};
use crate::units::*;

#[derive(Clone, Debug)]
pub struct Capacity<'c> {
    /// The manual's Ko for this duty.
    pub manual_factor: Known<(Spread<f64>, &'c Source)>,
    /// The Ko that is used.
    pub service_factor: Known<Spread<f64>>,
    pub design_power: Known<Spread<Kilowatts>>,
    pub contact_factor: Known<f64>,
    pub rated: Known<Rated<'c>>,
    /// Pd / (Pr · Kθ), not rounded. Infinite where the rating is zero.
    pub required: Known<Spread<f64>>,
}

pub const OFF_THE_TABLE: Gap = Gap::Ask(
    crate::spec::Key { field: Field::RatedPower, index: 0 },
    "the rating table has no figure at this diameter and speed",
);

impl<'c> Capacity<'c> {
    pub fn new(
        drive: &Drive,
        belt: &Belt<'c>,
        layout: &Layout,
        power: Known<Kilowatts>,
        catalog: &'c Catalog,
    ) -> Self {
        let friction = belt.friction().ok_or(Gap::NOT_FOR_THIS_BELT);
        let applies = friction.map(drop);
        let manual_factor = friction
            .and_then(|belt| manual_factor(drive, belt.family.service_factors, power, catalog));
        let service_factor =
            manual_factor.and_then(|(manual, _)| service_factor(drive, belt.family(), manual));
        let design_power = power.and_then(|power| Ok(service_factor?.map(|factor| power * factor)));
        let contact_factor = applies.and_then(|()| {
            let factor =
                catalog.contact_factors(belt.family()).value.at(layout.measure(Wrap::ratio)?);
            factor
                .ok_or(Gap::because("the contact angle is beyond the Kθ table (see contact-angle)"))
        });
        let rated = applies.and_then(|()| rated(drive, belt, layout));
        let required = design_power.and_then(|design| {
            let per_belt = rated?.power * contact_factor?;
            Ok(design.map(|design| design / per_belt))
        });
        Self { manual_factor, service_factor, design_power, contact_factor, rated, required }
    }
}

/// The classical, narrow and ribbed pages have no Ko table of their own, and use the Banflex one.
fn manual_factor<'c>(
    drive: &Drive,
    table: FactorTable,
    power: Known<Kilowatts>,
    catalog: &'c Catalog,
) -> Known<(Spread<f64>, &'c Source)> {
    drive.usable(&[Field::Machine.into(), Field::PrimeMover.into(), Field::Load.into()])?;
    if table == FactorTable::Bancollan {
        let table = &catalog.bancollan.service_factors;
        let factors =
            [(Load::Normal, table.value.normal), (Load::Fluctuating, table.value.fluctuating)];
        let possible =
            factors.into_iter().filter(|(load, _)| drive.load.is_none_or(|stated| stated == *load));
        return Ok((
            Spread::over(possible.map(|(_, factor)| factor), Field::Load).stated(Field::Load)?,
            &table.source,
        ));
    }
    let table = &catalog.banflex.service_factors;
    let (classes, fans) = (&table.value.classes, &table.value.fans);
    let machine = drive.machine.as_deref().and_then(|name| table.value.find(name));
    let is_fan_at_split = machine == Some(Machine::Fan)
        && power.is_ok_and(|power| matches(power, fans.value.second_class_from));
    let (lightest, heaviest) = match (machine, power) {
        (Some(Machine::Classes(lightest, heaviest)), _) => (lightest, heaviest),
        (Some(Machine::Fan), Ok(power)) if falls_short(power, fans.value.second_class_from) => {
            (0, 0)
        }
        (Some(Machine::Fan), Ok(_)) => (1, 1),
        (Some(Machine::Fan), Err(_)) => (0, 1),
        (None, _) => (0, classes.len() - 1),
    };
    let column = drive.prime_mover.map(|prime_mover| prime_mover as usize);
    let extremes = [
        classes[lightest].factors[column.unwrap_or(0)],
        classes[heaviest].factors[column.unwrap_or(1)],
    ];
    let open = if lightest == heaviest { Field::PrimeMover } else { Field::ServiceFactor };
    Ok((
        Spread::over(extremes, open).stated(open)?,
        if is_fan_at_split { &fans.source } else { &table.source },
    ))
}

fn service_factor(drive: &Drive, family: Family, manual: Spread<f64>) -> Known<Spread<f64>> {
    drive.usable(&[Field::ServiceFactor.into()])?;
    let floor =
        if matches!(family, Family::Banflex | Family::BancollanV) { manual.mild } else { 1.0 };
    let Some(stated) = drive.service_factor else { return Ok(manual) };
    // The machine is known and only its prime mover is not, so the manual's factor may yet be the one to use.
    if family == Family::Banflex
        && manual.open == Some(Field::PrimeMover.into())
        && stated < manual.harsh
    {
        return Ok(manual.map(|factor| factor.max(stated)));
    }
    Ok(Spread::exact(stated.max(floor)))
}

fn rated<'c>(drive: &Drive, belt: &Belt<'c>, layout: &Layout) -> Known<Rated<'c>> {
    let stated = drive.belt.rated_power;
    match (belt.section(), stated) {
        (Some(section), _) if section.ratings.is_some() => {
            let point = OperatingPoint { pitch: layout.small?.pitch, speed: layout.small_speed? };
            rating(section, stated, point).ok_or(OFF_THE_TABLE)
        }
        (_, Some(power)) => Ok(Rated { power, bound: Bound::Exact, source: None }),
        (Some(_), None) => {
            Err(Gap::Ask(Field::RatedPower.into(), "the manual has no power ratings for this belt"))
        }
        (None, None) => Err(Gap::missing(Field::Section)),
    }
}

/// hp = x·(K1 − K2/d − K3·x² − K4·log10 x), with d in inches and x = d · rpm/1000. Never below zero.
pub fn rough_rating([k1, k2, k3, k4]: [f64; 4], diameter: PitchDiameter, speed: Rpm) -> Kilowatts {
    let inches = diameter.0 / 25.4;
    let x = inches * speed.0 / 1000.0;
    Kilowatts(
        (x * (k1 - k2 / inches - k3 * 1e-4 * x * x - k4 * x.log10())).max(0.0) * 0.745_699_872,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rough_screen_gives_the_handbook_figure() {
        let constants =
            Catalog::built_in().section("B").unwrap().rough_screen.clone().unwrap().value;
        let power = rough_rating(constants, PitchDiameter(7.4 * 25.4), Rpm(1750.0));
        assert!((power.0 / 0.7457 - 9.32).abs() < 0.005);
    }
}
