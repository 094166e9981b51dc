//! What a fitter needs to tension the belt.

use crate::calc::Case;
use crate::calc::tension::MeterSetting;
use crate::spec::{Choice, TensionState};
use crate::units::*;

pub const STATE_NAMES: [&str; 3] = ["New belt", "First re-tensioning", "Later"];

pub struct Card {
    pub span: Mm,
    /// None for a section that has no deflection constant.
    pub push: Option<Push>,
    /// In the order of [`STATE_NAMES`].
    pub frequencies: [Hertz; 3],
    pub shaft_load: Newtons,
    /// Where the plain setting is outside the meter's range.
    pub correction: Option<MeterSetting>,
    pub notes: Vec<String>,
}

/// How far to push the middle of the span, and the force that this should take.
#[derive(Clone, Copy)]
pub struct Push {
    pub deflection: Mm,
    /// Per belt or rib, in the order of [`STATE_NAMES`].
    pub forces: [Newtons; 3],
}

impl Card {
    pub fn of(case: &Case, units: UnitSystem) -> Option<Self> {
        let tension = case.calc.tension.ok()?;
        let states: [TensionState; 3] = std::array::from_fn(|state| TensionState::ALL[state]);
        let push = match states.map(|state| tension.force(state)) {
            [Ok(new), Ok(first), Ok(later)] => Some(Push {
                deflection: tension.deflection(),
                forces: [new.mild, first.mild, later.mild],
            }),
            _ => None,
        };
        let setting = tension.meter_setting(&case.catalog.usage.meter.value);
        let mut notes = Vec::new();
        if push.is_none() {
            notes.push(
                "No deflection force is published for this section: go by the span frequency."
                    .into(),
            );
        } else if case.belt.is_counted_in_ribs() {
            notes.push(
                "Forces are for one rib: multiply by the ribs that the meter presses.".into(),
            );
        }
        if push.is_some() && setting.is_none() {
            notes.push("No correction brings this drive within the meter's range: go by the span frequency.".into());
        }
        let new = tension.frequency(TensionState::New);
        if exceeds(new.harsh, new.mild) {
            let force = tension.force(TensionState::New);
            let harshest =
                force.map_or_else(|_| units.show(new.harsh), |force| units.show(force.harsh));
            notes.push(format!(
                "For the mildest service factor. At the harshest, a new belt takes {harshest}."
            ));
        }
        if case.calc.utilisation().is_some_and(|share| exceeds(share, 1.0)) {
            notes.push("This drive is overloaded, which no tension cures.".into());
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
