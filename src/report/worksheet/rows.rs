//! The calculation sheet: the steps that the calculation recorded, in the reader's language and units.

use serde::Serialize;

use crate::calc::{Case, Step};
use crate::units::{Amount, Mm, UnitSystem};
use crate::words::Voice;

#[derive(Serialize)]
pub struct StepRow {
    pub what: String,
    pub formula: String,
    /// What the formula's symbols stand for. It is empty for a figure that is only looked up.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub legend: String,
    pub figures: String,
    pub result: String,
    pub source: String,
}

/// A new design chooses its belt for `wanted_center`.
pub fn rows(case: &Case, wanted_center: Option<Mm>, voice: Voice) -> Vec<StepRow> {
    let row = |step: Step| StepRow {
        what: voice.say(step.name),
        formula: voice.say(step.equation),
        legend: voice.say(step.legend),
        figures: voice.say(step.figures),
        result: with_metric(step.result, voice.units),
        source: voice.say(step.source),
    };
    case.steps(wanted_center).into_iter().map(row).collect()
}

/// Later steps use the result as a metric figure, so a reader in other units is given both.
fn with_metric(result: Amount, units: UnitSystem) -> String {
    let shown = units.show(result);
    let metric = UnitSystem::Metric.show(result);
    if shown == metric { shown.into() } else { format!("{shown} ({metric})") }
}
