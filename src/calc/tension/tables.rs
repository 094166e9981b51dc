//! The figures that tensioning looks up.

use crate::belt::Belt;
use crate::calc::{Gap, Known, Layout, Stated, diameter};
use crate::catalog::{Section, Source};
use crate::spec::{DriveSpec, Family, Field, Grade};
use crate::units::{KgPerMetre, Mm, Newtons};
use crate::words::Reason;

/// X, in the order of [`crate::spec::TensionState`].
pub fn retension_factors(belt: &Belt) -> Known<[f64; 3]> {
    let factors = belt.friction().and_then(|belt| belt.family.retension_factors.as_ref());
    Ok(factors.ok_or(Gap::NOT_FOR_THIS_BELT)?.value)
}

/// Y, which is what the belt's own stiffness adds to a deflection force.
pub fn constant(section: &Section) -> Known<Newtons> {
    let constant = section.deflection_constant.as_ref();
    Ok(constant.ok_or(Gap::Because(Reason::NoDeflectionConstant))?.value)
}

/// The section's own with its table, else the user's figure.
pub fn mass<'c>(
    drive: &DriveSpec,
    belt: &Belt,
    section: &'c Section,
) -> Known<(KgPerMetre, Option<&'c Source>)> {
    drive.usable(&[Field::Grade.into()])?;
    let is_saving = belt.grade() == Some(Grade::EnergySaving);
    let saving = if is_saving { section.energy_saving_mass.as_ref() } else { None };
    let listed = saving.or(section.unit_mass.as_ref()).map(|mass| (mass.value, Some(&mass.source)));
    let lacking = Gap::Ask(Field::UnitMass.into(), Reason::NoListedBeltMass);
    listed.or(drive.belt.unit_mass.map(|mass| (mass, None))).ok_or(lacking)
}

/// Table 4. Its bands are by pitch diameter for classical belts, else by outside diameter.
pub fn least_force<'c>(belt: &Belt<'c>, layout: &Layout) -> Known<(Newtons, &'c Source)> {
    let table = belt
        .section()
        .stated(Field::Section)?
        .min_deflection_force
        .as_ref()
        .ok_or(Gap::NOT_FOR_THIS_BELT)?;
    let diameter = match layout.smallest() {
        Ok(small) => diameter::named(belt, small.pitch, small.outside),
        // A ribbed belt's least force is the same on any pulley.
        Err(_) if belt.family() == Family::Ribbed => Mm(0.0),
        Err(gap) => return Err(gap),
    };
    let band =
        table.value.at_or_above(diameter).ok_or(Gap::Because(Reason::PulleyBeyondForceTable))?;
    let is_red = belt.is_banded() || matches!(belt.grade(), Some(Grade::Red | Grade::EnergySaving));
    let red = if is_red { band.value.red } else { None };
    Ok((red.unwrap_or(band.value.standard), table.source_of(band)))
}
