//! The computed figures that are reported, under the names that JSON and a site's rules use.

use super::circuit::NOT_TWO_PULLEYS;
use super::{Calculation, Case, Forces, Gap, Known, Layout};
use crate::belt::Belt;
use crate::catalog::Travel;
use crate::units::{Amount, Dimension, Mm, Newtons, Quantity};
use crate::words::calc::figures as labels;
use crate::words::{Message, Reason};

pub struct ComputedFigure {
    pub key: &'static str,

    label: fn() -> Message,
    pub dimension: Dimension,
    work_out: fn(&Case) -> Known<f64>,
}

impl ComputedFigure {
    pub fn find(key: &str) -> Option<&'static ComputedFigure> {
        FIGURES.iter().find(|figure| figure.key == key)
    }

    pub fn label(&self) -> Message {
        (self.label)()
    }

    /// The figure in the best case of what is not stated.
    pub fn of(&self, case: &Case) -> Known<Amount> {
        let value = (self.work_out)(case)?;
        if !value.is_finite() {
            return Err(Gap::Because(Reason::BeltCarriesNothingHere));
        }
        Ok(Amount { value, dimension: self.dimension })
    }
}

macro_rules! figures {
    (|$case:ident, $calc:ident| $($key:ident: $dimension:ident = $value:expr;)*) => {
        pub const FIGURES: &[ComputedFigure] = &[$(ComputedFigure {
            key: stringify!($key),
            label: labels::$key,
            dimension: Dimension::$dimension,
            work_out: |$case| {
                let $calc = &$case.calc;
                Ok(Quantity::get($value))
            },
        }),*];
    };
}

figures! { |case, calc|
    small_pitch_diameter: Length = calc.layout.smallest()?.pitch;
    large_pitch_diameter: Length = calc.layout.large?.pitch;
    small_pulley_speed: Rotation = calc.layout.smallest_speed()?;
    driven_speed: Rotation = calc.layout.driven_speed?;
    belt_speed: Velocity = calc.layout.belt_speed?;
    center_distance: Length = calc.layout.center?;
    center_distance_for_belt: Length = center_for_belt(&calc.layout, &case.belt)?;
    belt_length: Length = calc.layout.length_needed()?;
    contact_angle: Angle = calc.least(|calc| calc.layout.contact_angle())?;
    contact_factor: Number = calc.least(|calc| calc.capacity.contact_factor)?;
    service_factor: Number = calc.load_factor()?.mild;
    design_power: Power = calc.design_power()?.mild;
    rated_power: Power = calc.rated_power()?;
    belts_required: Number = calc.required()?.mild;
    belts_required_worst: Number = calc.required()?.harsh;
    idler_factor: Number = calc.capacity.idler_factor()?;
    adjustment_inward: Length = travel(calc)?.inward;
    adjustment_outward: Length = travel(calc)?.outward;
    span_length: Length = calc.layout.span()?;
    initial_tension: Force = calc.tension?.initial.mild;
    deflection: Length = calc.tension?.constant.and(calc.tension)?.deflection();
    deflection_force: Force = calc.tension?.force(case.tension_state())?.mild;
    span_frequency: Frequency = calc.tension?.frequency(case.tension_state()).mild;
    shaft_load: Force = shaft_load(case, calc)?;
    teeth_in_mesh: Number = calc.least(|calc| calc.mesh.teeth.map(f64::from))?;
    mesh_factor: Number = calc.least(|calc| calc.mesh.factor)?;
    effective_tension: Force = effective_tension(calc)?;
    allowable_tension: Force = calc.mesh.allowable?.0;
    width_factor: Number = calc.timing()?.rated?.width_factor.ok_or(Gap::NOT_FOR_THIS_BELT)?;
    length_factor: Number = calc.timing()?.rated?.length_factor.ok_or(Gap::NOT_FOR_THIS_BELT)?;
    width_required: Length = calc.timing()?.width_required?.mild;
}

/// The table's figures are changes of a center distance, which an adjuster among listed pulleys does not have.
fn travel(calc: &Calculation) -> Known<Travel> {
    if calc.layout.listed().is_some() { Err(NOT_TWO_PULLEYS) } else { Ok(calc.travel?.0) }
}

/// The greatest, where the pulleys are listed.
fn shaft_load(case: &Case, calc: &Calculation) -> Known<Newtons> {
    let at_rest = calc.tension?.shaft_load().mild;
    Ok(Forces::of(case)
        .map_or(at_rest, |forces| forces.shaft_loads().fold(at_rest, Newtons::larger)))
}

fn effective_tension(calc: &Calculation) -> Known<Newtons> {
    match calc.timing() {
        Ok(_) => calc.whole_pull(),
        Err(_) => Ok(calc.mesh.pull?.effective.mild),
    }
}

/// An open-end belt is cut to suit the shafts, so it gives no center distance.
fn center_for_belt(layout: &Layout, belt: &Belt) -> Known<Mm> {
    match layout.fit?.center {
        Some(center) if !belt.is_open_end() => Ok(center),
        _ => Err(Gap::Because(Reason::CenterNotFixedByBelt)),
    }
}

impl Case<'_> {
    /// The figures that are known.
    pub fn figures(&self) -> impl Iterator<Item = (&'static ComputedFigure, Amount)> {
        FIGURES.iter().filter_map(|figure| Some((figure, figure.of(self).ok()?)))
    }
}
