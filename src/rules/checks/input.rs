//! Faults in the specification itself.

use crate::calc::{Case, Known, Stated};
use crate::rules::Judge;
use crate::spec::Field;
use crate::units::{exceeds, falls_short};
use crate::words::rules;

pub fn invalid_spec(_: &Case, judge: &mut Judge) -> Known<()> {
    for fault in judge.faults.iter().filter(|fault| !fault.is_unknown_key) {
        judge.draft(fault.key).restate(fault);
    }
    Ok(())
}

pub fn unknown_field(_: &Case, judge: &mut Judge) -> Known<()> {
    for fault in judge.faults.iter().filter(|fault| fault.is_unknown_key) {
        judge.draft(fault.key).restate(fault);
    }
    Ok(())
}

/// It takes the rest of the fleet to see a repeated id, so this passes until the audit adds a finding.
pub fn duplicate_id(_: &Case, _: &mut Judge) -> Known<()> {
    Ok(())
}

/// It takes the other rules' findings to see that a waiver has lapsed, so this passes until the policy adds one.
pub fn waiver(_: &Case, _: &mut Judge) -> Known<()> {
    Ok(())
}

pub fn absorbed_power(case: &Case, judge: &mut Judge) -> Known<()> {
    use rules::absorbed_power as words;
    /// Nobody fits a motor that is twenty times too large.
    const LEAST_SHARE: f64 = 0.05;
    let absorbed = case.drive.absorbed_power.stated(Field::AbsorbedPower)?;
    let rating = case.drive.power.stated(Field::Power)?;
    let (limit, message) = if exceeds(absorbed, rating) {
        (rating, words::too_much(absorbed, rating))
    } else if falls_short(absorbed, rating * LEAST_SHARE) {
        (rating * LEAST_SHARE, words::too_little(absorbed, rating))
    } else {
        return Ok(());
    };
    judge
        .at(Field::AbsorbedPower)
        .figures(absorbed, limit)
        .against(Field::Power.into())
        .report(message, words::check_both(Field::AbsorbedPower, Field::Power));
    Ok(())
}
