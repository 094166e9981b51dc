//! Two limits on the pulleys of classical and narrow belts, which the manual does not give.

use super::each_pulley;
use crate::belt::StandardsEvidence;
use crate::calc::{Case, Gap, Known, Motor, Stated};
use crate::catalog::DiameterKind;
use crate::rules::Judge;
use crate::spec::{Field, Standards};
use crate::units::*;
use crate::words::rulebook::checks::{diameter_label, diameter_measured};
use crate::words::{Reason, rules};

pub fn motor_sheave(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::motor_sheave as words;
    let belt = case.belt.friction().ok_or(Gap::NOT_FOR_THIS_BELT)?;
    if belt.evidence == StandardsEvidence::None {
        return Err(Gap::missing(Field::Standards));
    }
    if belt.standards != Standards::Us {
        return Ok(());
    }
    let sheave = case.calc.layout.driver?;
    let motor = Motor::of(case)?;
    let (actual, least) = motor.compare(belt.family.name, sheave.pitch, sheave.outside);
    if falls_short(actual, least) {
        let measured = diameter_measured(Motor::circle(belt.family.name) == DiameterKind::Outside);
        let horsepower = motor.row.horsepower;
        judge
            .at(sheave.key)
            .compare(actual, least, |actual, least| diameter_label(&measured, actual, least))
            .cite(&case.catalog.limits.motor_sheaves.source)
            .report(
                words::too_small(&measured, actual, least, horsepower, motor.synchronous_speed),
                words::enlarge_both(least),
            );
    }
    if motor.is_beyond_the_table {
        return Err(Gap::Because(Reason::MotorAboveNemaTable));
    }
    Ok(())
}

pub fn groove_wear(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::groove_wear as words;
    let table = &case.catalog.limits.groove_wear;
    let is_banded = case.belt.is_banded();
    let limit = if is_banded { table.value.banded } else { table.value.single };
    each_pulley(case, |id| {
        let key = Field::GrooveWear.of(id);
        let wear = case.drive.pulley(id).groove_wear.stated(key)?;
        if exceeds(wear, limit) {
            judge
                .at(key)
                .compare(wear, limit, words::label)
                .cite(&table.source)
                .report(words::worn(id, wear, limit, is_banded), words::replace_pulley());
        }
        Ok(())
    })
}
