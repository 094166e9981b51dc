//! The factors that a toothed belt's pull is multiplied by.

use crate::belt::Belt;
use crate::calc::{Known, Spread, Stated};
use crate::catalog::{Bands, IdlerFactor, SynchronousTables};
use crate::spec::{Compound, DriveSpec, Field};
use crate::units::Quantity;

/// The table's value at the stated figure, else its whole range.
pub fn factor_by<Q: Quantity>(
    table: &Bands<f64>,
    stated: Option<Q>,
    key: Field,
) -> Known<Spread<f64>> {
    match stated {
        Some(stated) => table.at_or_above(stated).map(|band| Spread::exact(band.value)),
        None => Spread::over(table.0.iter().map(|band| band.value), key),
    }
    .stated(key)
}

/// Kq plus each idler's Ki.
pub fn listed_usage(drive: &DriveSpec, tables: &SynchronousTables) -> Known<Spread<f64>> {
    let at = |hours| factor_by(&tables.usage_factors.value, hours, Field::HoursPerDay);
    let usage = match drive.daily_hours_between() {
        Some([fewest, most]) => {
            let ends = [at(Some(fewest))?.mild, at(Some(most))?.harsh];
            Spread::over(ends, Field::HoursPerDay).stated(Field::HoursPerDay)?
        }
        None => at(None)?,
    };
    with_idlers(usage, drive, &tables.idler_factors.value)
}

/// The factor, with each idler's added to it.
pub fn with_idlers(
    mut sum: Spread<f64>,
    drive: &DriveSpec,
    rows: &[IdlerFactor],
) -> Known<Spread<f64>> {
    for (id, idler) in drive.pulleys_past_two() {
        let possible = rows.iter().filter(|row| {
            idler.span.is_none_or(|span| span == row.span)
                && idler.side.is_none_or(|side| side == row.side)
        });
        let key =
            if idler.span.is_none() { Field::IdlerSpan } else { Field::IdlerSide }.of_idler(id);
        let factor = Spread::over(possible.map(|row| row.factor), key).stated(key)?;
        sum = sum.with(factor, |sum, factor| sum + factor);
    }
    Ok(sum)
}

/// The tables' factor, or the stated one if that is larger.
pub fn usage(drive: &DriveSpec, tables: &SynchronousTables) -> Known<Spread<f64>> {
    let listed = listed_usage(drive, tables)?;
    let stated = drive.service_factor.unwrap_or_default();
    let is_settled = stated >= listed.harsh;
    Ok(if is_settled { Spread::exact(stated) } else { listed.map(|factor| factor.max(stated)) })
}

pub fn friction(drive: &DriveSpec, belt: &Belt, tables: &SynchronousTables) -> Known<Spread<f64>> {
    let beds = tables
        .friction
        .value
        .iter()
        .filter(|(bed, _)| drive.conveyor.bed.is_none_or(|stated| stated == **bed));
    let factors = beds.flat_map(|(_, row)| match belt.toothed().and_then(|belt| belt.compound) {
        _ if !belt.is_polyurethane() => [row.rubber; 2],
        Some(Compound::LowFriction | Compound::LowFrictionBlue) => [row.low_friction; 2],
        Some(_) => [row.polyurethane; 2],
        None => [row.low_friction, row.polyurethane],
    });
    let key = if drive.conveyor.bed.is_none() { Field::Bed } else { Field::Compound };
    Spread::over(factors, key).stated(key)
}
