//! Whether a conveyor's lift fits between its shafts.

use crate::calc::Case;
use crate::rules::Judge;
use crate::spec::Field;
use crate::units::*;
use crate::words::rules;

pub(super) fn check_lift(case: &Case, judge: &mut Judge, center: Mm) {
    use rules::pulley_clearance as words;
    let lift = Mm(case.drive.conveyor.lift.unwrap_or_default().0.abs());
    if exceeds(lift, center) {
        judge
            .at(Field::Lift)
            .compare(lift, center, words::lift_label)
            .report(words::lift_too_high(lift, center), words::check_the_lift());
    }
}
