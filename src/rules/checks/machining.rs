//! Whether a pulley is machined to the Banflex tables: its diameter's tolerance, its grooves and its bore.

use super::each;
use crate::calc::{Case, Gap, Known, Stated};
use crate::catalog::Source;
use crate::rules::finding::Judge;
use crate::spec::{Field, Key, Role};
use crate::units::*;

pub fn diameter_tolerance(case: &Case, judge: &mut Judge) -> Known<()> {
    let table = &case.catalog.banflex.diameter_tolerances;
    let bands = if case.belt.is_banded() { &table.value.banded } else { &table.value.single };
    each(Role::BOTH, |role| {
        let key = Field::DiameterTolerance.of(role);
        let stated = case.drive.pulley(role).diameter_tolerance.stated(key)?;
        let outside = case.calc.layout.pulley(role)?.outside;
        let limit = bands.within(outside).ok_or(Gap::Unchecked(key))?.value;
        if exceeds(stated, limit) {
            judge.at(key).figures(stated, limit).cite(&table.source).say(|shown| {
                let message = format!(
                    "the {role} pulley's outside diameter is held to ± {}, and at {} it needs ± {}",
                    shown.actual,
                    shown.of(outside),
                    shown.limit
                );
                (message, format!("turn it to within {}", shown.limit))
            });
        }
        Ok(())
    })
}

pub fn groove_size(case: &Case, judge: &mut Judge) -> Known<()> {
    let sizes = Role::BOTH.into_iter().flat_map(|role| {
        let pulley = case.drive.pulley(role);
        [
            (Field::GrooveWidth.of(role), pulley.groove_width, "width"),
            (Field::GroovePitch.of(role), pulley.groove_pitch, "pitch"),
            (Field::GrooveDepth.of(role), pulley.groove_depth, "depth"),
        ]
    });
    each(sizes, |(key, stated, what)| {
        // A pulley with one groove has no pitch.
        let has_one_groove = case.calc.sure_grooves(key.role()) == 1;
        if key.field == Field::GroovePitch && has_one_groove && stated.is_none() {
            return Ok(());
        }
        let stated = stated.stated(key)?;
        let ([least, most], source) = allowed_size(case, key)?;
        if falls_short(stated, least) || exceeds(stated, most) {
            let nearest = stated.larger(least).smaller(most);
            judge.at(key).figures(stated, nearest).cite(source).say(|shown| {
                let range = format!("{} to {}", shown.of(least), shown.of(most));
                let (role, actual) = (key.role(), &shown.actual);
                (
                    format!(
                        "the {role} pulley's groove {what} is {actual}, and it should be {range}"
                    ),
                    format!("cut the grooves to a {what} of {range}"),
                )
            });
        }
        Ok(())
    })
}

/// The least and the most that this size of a groove may be.
pub fn allowed_size<'c>(case: &Case<'c>, key: Key) -> Known<([Mm; 2], &'c Source)> {
    let (section, no_figure) = (case.belt.section().stated(Field::Section)?, Gap::Unchecked(key));
    if key.field == Field::GrooveDepth {
        let table = section.groove_depths.as_ref().ok_or(no_figure)?;
        let band = table.value.within(case.calc.layout.pulley(key.role())?.outside);
        return Ok((band.ok_or(no_figure)?.value, &table.source));
    }
    let groove = section.groove.as_ref().ok_or(no_figure)?;
    let tolerances = &case.catalog.banflex.groove_tolerances.value;
    let (size, [below, above]) = if key.field == Field::GrooveWidth {
        (groove.value.width, tolerances.width)
    } else {
        (groove.value.pitch.ok_or(no_figure)?, tolerances.pitch)
    };
    Ok(([size - below, size + above], &groove.source))
}

pub fn pulley_bore(case: &Case, judge: &mut Judge) -> Known<()> {
    each(Role::BOTH, |role| {
        let key = Field::Bore.of(role);
        let bore = case.drive.pulley(role).bore.stated(key)?;
        let outside = case.calc.layout.pulley(role)?.outside;
        let table = case.belt.section().stated(Field::Section)?.bores.as_ref();
        let table = table.ok_or(Gap::Unchecked(key))?;
        let row = table.value.iter().find(|(diameter, ..)| matches(*diameter, outside));
        // The manual gives bores only for its standard pulleys.
        let (_, least, most) = *row.ok_or(Gap::Unchecked(key))?;
        if falls_short(bore, least) || exceeds(bore, most) {
            let nearest = bore.larger(least).smaller(most);
            judge.at(key).figures(bore, nearest).cite(&table.source).say(|shown| {
                let end = if bore > most { "largest" } else { "pilot" };
                let message = format!(
                    "the {role} pulley's bore is {}, and the {end} bore of the standard {} pulley is {}",
                    shown.actual,
                    shown.of(outside),
                    shown.limit
                );
                (message, "use a pulley of another size, or have its maker confirm the hub")
            });
        }
        Ok(())
    })
}
