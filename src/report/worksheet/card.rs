//! What a fitter needs to tension the belt.

use crate::calc::Case;
use crate::calc::circuit::Circuit;
use crate::calc::tension::{MeterSetting, Tensioning};
use crate::spec::{Choice, TensionState};
use crate::units::*;
use crate::words::Message;
use crate::words::worksheet::card as say;

pub struct Card {
    pub span: Mm,
    /// The deflection and its forces. There is none for a section that has no deflection constant.
    pub push: Option<DeflectionTest>,
    /// The frequencies, in the order of [`state_names`].
    pub frequencies: [Hertz; 3],
    pub shaft_load: Newtons,
    /// Where the plain setting is outside the meter's range.
    pub correction: Option<MeterSetting>,
    pub notes: Vec<Message>,
}

/// How far to push the middle of the span, and the force that this should take.
#[derive(Clone, Copy)]
pub struct DeflectionTest {
    pub deflection: Mm,
    /// The forces per belt or rib, in the order of [`state_names`].
    pub forces: [Newtons; 3],
}

/// The times at which a belt is tensioned, in the order of [`TensionState`].
pub fn state_names() -> [Message; 3] {
    [say::new_belt(), say::first_retensioning(), say::later()]
}

impl Card {
    pub fn new(case: &Case) -> Option<Self> {
        let tension = case.calc.tension.ok()?;
        let states: [TensionState; 3] = std::array::from_fn(|state| TensionState::ALL[state]);
        let push = match states.map(|state| tension.force(state)) {
            [Ok(new), Ok(first), Ok(later)] => Some(DeflectionTest {
                deflection: tension.deflection(),
                forces: [new.mild, first.mild, later.mild],
            }),
            _ => None,
        };
        let setting = tension.meter_setting(&case.catalog.usage.meter.value);
        let span = case.calc.layout.circuit().and_then(Circuit::span_to_measure);
        let mut notes = Vec::from_iter(span.map(say::measure_on));
        if push.is_none() {
            notes.push(say::no_force_is_published());
        } else if case.belt.is_counted_in_ribs() {
            notes.push(say::forces_are_for_one_rib());
        }
        if push.is_some() && setting.is_none() {
            notes.push(say::beyond_the_meter());
        }
        notes.extend(harshest_setting(&tension).map(say::for_the_mildest_factor));
        if case.calc.utilisation().is_some_and(|share| exceeds(share, 1.0)) {
            notes.push(say::overloaded());
        }
        Some(Self {
            span: tension.span,
            frequencies: states.map(|state| tension.frequency(state).mild),
            shaft_load: tension.shaft_load().mild,
            correction: setting.filter(|setting| setting.correction != 1.0),
            push,
            notes,
        })
    }
}

/// A new belt's force at the harshest service factor, or its frequency if it has no force.
/// Nothing if that is what the card shows anyway.
fn harshest_setting(tension: &Tensioning) -> Option<Amount> {
    let frequency = tension.frequency(TensionState::New);
    if !exceeds(frequency.harsh, frequency.mild) {
        return None;
    }
    Some(match tension.force(TensionState::New) {
        Ok(force) => force.harsh.into(),
        Err(_) => frequency.harsh.into(),
    })
}
