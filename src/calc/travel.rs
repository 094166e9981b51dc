//! How far a shaft must be able to move, to fit the belt and to tension it.

use super::citation::cited;
use super::record::{Recorder, Stage, Step, operand};
use super::{Gap, Known, Layout, Stated};
use crate::belt::Belt;
use crate::catalog::{Catalog, Source, Travel};
use crate::spec::Field;
use crate::units::{Mm, Quantity};
use crate::words::calc::steps;
use crate::words::{Message, Reason};

/// A change of center distance changes both spans of two pulleys, and so twice as much belt.
pub const SPANS_OF_TWO_PULLEYS: f64 = 2.0;
const NO_FIGURE: Gap = Gap::Because(Reason::BeyondTravelTable);

pub fn needed<'c>(
    belt: &Belt,
    layout: &Layout,
    catalog: &'c Catalog,
    recorder: Recorder,
) -> Known<(Travel, &'c Source)> {
    let (travel, table) = listed(belt, layout, catalog)?;
    let nominal = belt.length.stated(Field::Length)?;
    let step = |name: Message, symbol: &str, travel: Mm| Step {
        stage: Stage::Travel,
        name,
        equation: Message::text(symbol),
        legend: Message::NOTHING,
        figures: steps::at_nominal_length(operand(nominal)),
        result: travel.into(),
        source: cited(table),
    };
    recorder.record(|| step(steps::inward_travel(), "Ci", travel.inward));
    recorder.record(|| step(steps::outward_travel(), "Cs", travel.outward));
    Ok((travel, table))
}

fn listed<'c>(belt: &Belt, layout: &Layout, catalog: &'c Catalog) -> Known<(Travel, &'c Source)> {
    let length = belt.length.stated(Field::Length);
    if let Some(table) = catalog.adjustment(belt.family()) {
        // Below the first band the first is the stricter reading. Past the last there is none.
        let band = table.value.at_or_above(length?).ok_or(NO_FIGURE)?;
        return Ok((band.value, table.source_of(band)));
    }
    let section = belt.section().filter(|section| section.carries_less_than.is_none());
    let grooves = section.ok_or(Gap::NOT_FOR_THIS_BELT)?.grooves();
    // The tables go by the pitch length of a classical belt and the outside length of a narrow one.
    let length = length?.larger(layout.fit.map_or(Mm(0.0), |fit| fit.pitch_length));
    let travel = catalog.travel.value.iter().find_map(|table| table.at(grooves, length));
    Ok((travel.ok_or(NO_FIGURE)?, &catalog.travel.source))
}
