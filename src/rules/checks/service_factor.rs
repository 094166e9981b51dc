//! Holds the user's service factor against the tables, since a low one hides an overload.

use crate::belt::BeltKind;
use crate::calc::{Case, Gap, Known, Spread, Stated, synchronous};
use crate::catalog::Source;
use crate::rules::Judge;
use crate::spec::{Family, Field};
use crate::units::*;
use crate::words::Reason;
use crate::words::rules::service_factor;

pub fn service_factor(case: &Case, judge: &mut Judge) -> Known<()> {
    let stated = case.drive.service_factor.stated(Field::ServiceFactor)?;
    match case.belt.kind {
        BeltKind::Toothed(_) => of_toothed_belt(case, judge, stated),
        BeltKind::Timing(_) => of_timing_belt(case, judge, stated),
        BeltKind::Friction(_) | BeltKind::NotCovered(_) => of_friction_belt(case, judge, stated),
    }
}

fn of_timing_belt(case: &Case, judge: &mut Judge, stated: f64) -> Known<()> {
    let listed = case.calc.timing()?.listed_factor?;
    if falls_short(stated, listed.factor.mild) {
        if !listed.overrules() {
            return Err(Gap::missing(Field::Machine));
        }
        too_low(judge, stated, listed.factor.mild, listed.source, FactorSource::AnotherMakers);
    }
    let has_machine = listed.machine.is_some() || case.drive.machine.is_some();
    if has_machine { reaches_the_harshest(stated, listed.factor) } else { Ok(()) }
}

fn of_toothed_belt(case: &Case, judge: &mut Judge, stated: f64) -> Known<()> {
    let tables = &case.catalog.synchronous;
    case.drive.usable_fields(&[Field::HoursPerDay, Field::HoursPerYear])?;
    let factor = synchronous::listed_usage(&case.drive, tables)?;
    if falls_short(stated, factor.mild) {
        too_low(judge, stated, factor.mild, &tables.usage_factors.source, FactorSource::Manuals);
    }
    if falls_short(stated, factor.harsh) { Err(factor.unsettled()) } else { Ok(()) }
}

fn of_friction_belt(case: &Case, judge: &mut Judge, stated: f64) -> Known<()> {
    let drive = &case.drive;
    let family = case.belt.family();
    let listed = case.calc.capacity.listed_factor?;
    let factor = listed.factor;
    if falls_short(stated, factor.mild) {
        if !listed.overrules(drive, family) {
            return Err(Gap::missing(Field::Machine));
        }
        let table =
            if listed.duty.is_some() { FactorSource::AnotherMakers } else { FactorSource::Manuals };
        too_low(judge, stated, factor.mild, listed.source, table);
    }
    let has_machine = match listed.duty {
        Some(duty) => duty.machine.is_some() || drive.machine.is_some(),
        None => drive.machine.is_some() && family != Family::BancollanV,
    };
    // With no machine named, only the mildest factor is asked for.
    if has_machine { reaches_the_harshest(stated, factor) } else { Ok(()) }
}

fn reaches_the_harshest(stated: f64, factor: Spread<f64>) -> Known<()> {
    let Some(open) = factor.open.filter(|_| falls_short(stated, factor.harsh)) else {
        return Ok(());
    };
    if matches!(
        open.field,
        Field::PrimeMover | Field::HoursPerDay | Field::IdlerSpan | Field::IdlerSide
    ) {
        Err(Gap::Unsettled(open))
    } else {
        Err(Gap::Because(Reason::MachineFitsSeveralClasses))
    }
}

/// Whose table the factor is from.
#[derive(Clone, Copy, PartialEq)]
enum FactorSource {
    Manuals,
    AnotherMakers,
}

fn too_low(judge: &mut Judge, stated: f64, least: f64, source: &Source, table: FactorSource) {
    judge
        .at(Field::ServiceFactor)
        .compare(stated, least, service_factor::label)
        .cite(source)
        .report(
            service_factor::too_low(stated, least, table == FactorSource::Manuals),
            service_factor::raise(least),
        );
}
