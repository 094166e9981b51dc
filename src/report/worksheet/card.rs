//! What a fitter needs to tension the belt.

use crate::calc::Case;
use crate::calc::tension::MeterSetting;
use crate::spec::{Choice, TensionState};
use crate::units::*;

pub const STATE_NAMES: [&str; 3] = ["New belt", "First re-tensioning", "Later"];

pub struct Card {
    pub span: Mm,
    pub deflection: Mm,
    /// Per belt or rib, in the order of [`STATE_NAMES`].
    pub forces: [Newtons; 3],
    pub frequencies: [Hertz; 3],
    pub shaft_load: Newtons,
    /// Where the plain setting is outside the meter's range.
    pub correction: Option<MeterSetting>,
    pub notes: Vec<String>,
}

impl Card {
    pub fn of(case: &Case, units: UnitSystem) -> Option<Self> {
        let tension = case.calc.tension.ok()?;
        let forces: [Newtons; 3] =
            std::array::from_fn(|state| tension.force(TensionState::ALL[state]).mild);
        let setting = tension.meter_setting(&case.catalog.usage.meter.value);
        let harshest = tension.force(TensionState::New).harsh;
        let notes = [
            (case.belt.counted() == "rib").then(|| "Forces are for one rib: multiply by the ribs that the meter presses.".into()),
            setting.is_none().then(|| "No correction brings this drive within the meter's range: go by the span frequency.".into()),
            exceeds(harshest, forces[0]).then(|| format!("For the mildest service factor. At the harshest, a new belt takes {}.", units.show(harshest))),
            case.calc.utilisation().is_some_and(|share| exceeds(share, 1.0)).then(|| "This drive is overloaded, which no tension cures.".into()),
        ];
        Some(Self {
            span: tension.span,
            deflection: tension.deflection(),
            frequencies: forces.map(|force| tension.frequency(force)),
            shaft_load: tension.shaft_load().mild,
            correction: setting.filter(|setting| setting.correction != 1.0),
            notes: notes.into_iter().flatten().collect(),
            forces,
        })
    }
}
