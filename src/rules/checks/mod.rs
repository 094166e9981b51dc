//! The logic of each built-in rule, by subject, in a function named after the rule.
//!
//! A check returns the gap that stopped it, if any. It passes if it ends with no gap and no finding.

mod alignment;
mod availability;
mod belt_length;
mod belt_make;
mod belts;
mod capacity;
mod capacity_estimate;
mod environment;
mod idlers;
mod input;
mod layout;
mod lift;
mod listed;
mod machining;
mod motor;
mod pulley_part;
mod pulley_pitch;
mod pulleys;
mod rating_range;
mod rim_speed;
mod rough_tension;
mod rubber_grooves;
mod service_factor;
mod sheaves;
mod symptoms;
mod temperature;
mod tension;
mod timing_load;
mod toothed;
mod top_speed;

pub use alignment::*;
pub use availability::*;
pub use belt_length::*;
pub use belt_make::*;
pub use belts::*;
pub use capacity::*;
pub use capacity_estimate::*;
pub use environment::*;
pub use idlers::*;
pub use input::*;
pub use layout::*;
pub use listed::*;
pub use machining::*;
pub use motor::*;
pub use pulley_part::*;
pub use pulley_pitch::*;
pub use pulleys::*;
pub use rating_range::*;
pub use rim_speed::*;
pub use service_factor::*;
pub use sheaves::*;
pub use symptoms::*;
pub use temperature::*;
pub use tension::*;
pub use toothed::*;

use crate::calc::{Case, Gap, Known};
use crate::rules::Severity;
use crate::spec::{Key, PulleyId};
use crate::units::{Mm, Quantity, exceeds};

/// Checks every item, whatever the others lack, and keeps the first gap.
/// A figure that is stated and not checked matters more than one that is not stated.
pub fn each<T>(items: impl IntoIterator<Item = T>, check: impl FnMut(T) -> Known<()>) -> Known<()> {
    let mut first = Ok(());
    for result in items.into_iter().map(check) {
        first = match (first, result) {
            (Err(Gap::Missing(_)), Err(Gap::Unchecked(_))) => result,
            _ => first.and(result),
        };
    }
    first
}

/// Checks every pulley. A plain one has no grooves to describe, so it is held only to what it states.
fn each_pulley(case: &Case, mut check: impl FnMut(PulleyId) -> Known<()>) -> Known<()> {
    each(case.drive.pulley_ids(), |id| match check(id) {
        Err(Gap::Missing(key)) if is_left_unsaid(case, id, key) => Ok(()),
        result => result,
    })
}

fn is_left_unsaid(case: &Case, id: PulleyId, key: Key) -> bool {
    let is_sized = case.calc.layout.pulley(id).is_ok();
    key.pulley() == id
        && case.drive.is_plain(id, &case.belt)
        && is_sized
        && case.drive.usable(&[key]).is_ok()
}

/// A greatest length to advise. Rounded up when it is shown, it would break the rule that it is meant to meet.
fn rounded_down(most: Mm) -> Mm {
    let steps_per_mm = if most.0 < 1.0 { 100.0 } else { 10.0 };
    Mm((most.0 * steps_per_mm).floor() / steps_per_mm)
}

/// How grave it is that a belt misses by so much. A tape may be `taped` out over the distance `between_shafts`.
/// A V-belt may be further out, as it beds in and its number is a nominal one. A toothed belt does not stretch.
fn length_severity(case: &Case, miss: Mm, taped: Mm, between_shafts: Mm) -> Severity {
    const OUT_OF_REACH: f64 = 0.08;
    let most =
        if case.belt.has_teeth() { taped } else { taped.larger(between_shafts * OUT_OF_REACH) };
    if exceeds(miss, most) { Severity::Error } else { Severity::Warning }
}
