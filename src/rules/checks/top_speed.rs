//! Holds a speed limit at the top speed of a variable-speed drive.

use crate::calc::{Case, Known};
use crate::rules::Judge;
use crate::words::rulebook::checks as words;

/// Makes a check at the drive's top speed. `check` multiplies each speed by the factor that it is given.
/// A top speed that is known only within bounds fails a drive at the lower one, and passes it at the higher.
pub(super) fn at_top_speed(
    case: &Case,
    judge: &mut Judge,
    check: impl Fn(&mut Judge, f64) -> Known<()>,
) -> Known<()> {
    let factor = match case.overspeed() {
        Ok(factor) => factor,
        Err(gap) => return check(judge, 1.0).and(Err(gap)),
    };
    let first = judge.findings.len();
    let result = check(judge, factor.mild);
    if judge.findings.len() > first {
        if factor.mild > 1.0 {
            let top = case.motor_speed().map(|speed| speed * factor.mild);
            for said in judge.findings[first..].iter_mut().filter_map(|found| found.words.as_mut())
            {
                said.message = match top {
                    Ok(top) => words::at_top_speed_of(top, &said.message),
                    Err(_) => words::at_top_speed(&said.message),
                };
            }
        }
        return result;
    }
    if factor.harsh == factor.mild {
        return result;
    }
    let result = check(judge, factor.harsh);
    if judge.findings.drain(first..).count() > 0 { Err(factor.unsettled()) } else { result }
}
