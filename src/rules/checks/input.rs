//! Faults in the specification itself.

use crate::calc::{Case, Known};
use crate::rules::Judge;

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

/// Passes, until the audit adds a finding. It takes the rest of the fleet to see a repeated id.
pub fn duplicate_id(_: &Case, _: &mut Judge) -> Known<()> {
    Ok(())
}

/// Passes, until the policy adds a finding. It takes the other rules' findings to see that a waiver has lapsed.
pub fn waiver(_: &Case, _: &mut Judge) -> Known<()> {
    Ok(())
}
