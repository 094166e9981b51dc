//! Faults in the specification itself.

use crate::calc::{Case, Known};
use crate::rules::finding::Judge;

fn restate(judge: &mut Judge, unknown_keys: bool) -> Known<()> {
    for flaw in judge.flaws.iter().filter(|flaw| flaw.is_unknown_key == unknown_keys) {
        judge.draft(flaw.key).restate(flaw);
    }
    Ok(())
}

pub fn invalid_spec(_: &Case, judge: &mut Judge) -> Known<()> {
    restate(judge, false)
}

pub fn unknown_field(_: &Case, judge: &mut Judge) -> Known<()> {
    restate(judge, true)
}

/// For rules that need the rest of the fleet, or the other rules' findings. They pass until the audit adds one.
pub fn raised_by_the_audit(_: &Case, _: &mut Judge) -> Known<()> {
    Ok(())
}
