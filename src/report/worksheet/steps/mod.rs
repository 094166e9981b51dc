//! Each step's formula, figures and table. The figures in a formula are metric, as its constants are.

mod layout;
mod rating;
mod tension;
mod toothed;

use std::borrow::Cow;

use serde::Serialize;

use crate::calc::{Case, Known};
use crate::catalog::{Basis, Source};
use crate::spec::{Family, Role};
use crate::text::Text;
use crate::units::*;

#[derive(Serialize)]
pub struct Step {
    pub what: &'static str,
    pub formula: &'static str,
    pub figures: String,
    pub result: Text,
    pub source: Cow<'static, str>,
}

struct Sheet<'a, 'c> {
    case: &'a Case<'c>,
    wanted_center: Option<Mm>,
    units: UnitSystem,
    steps: Vec<Step>,
}

fn n(quantity: impl Quantity) -> Text {
    trimmed(quantity.get(), 5)
}

fn cited(source: &Source) -> String {
    let mark = match source.basis {
        Basis::Printed => "",
        Basis::Corrected => " (corrected)",
        Basis::Derived => " (derived)",
        Basis::OtherSource => " (other source)",
    };
    format!("{}{mark}", source.name)
}

/// A step whose figures are not known is left out; the list of what was not checked says why.
/// A new design chooses its belt for `wanted_center`.
pub fn steps(case: &Case, wanted_center: Option<Mm>, units: UnitSystem) -> Vec<Step> {
    type Part<'a, 'c> = fn(&mut Sheet<'a, 'c>) -> Known<()>;
    let mut sheet = Sheet { case, wanted_center, units, steps: Vec::with_capacity(20) };
    let parts: [Part; 13] = [
        Sheet::design_power,
        |sheet| sheet.pulley(Role::Driver),
        |sheet| sheet.pulley(Role::Driven),
        Sheet::speeds,
        Sheet::length,
        Sheet::center,
        Sheet::contact,
        Sheet::capacity,
        Sheet::travel,
        Sheet::tension,
        Sheet::pull,
        Sheet::mesh,
        Sheet::width,
    ];
    for part in parts {
        let _ = part(&mut sheet);
    }
    sheet.steps
}

impl Sheet<'_, '_> {
    fn add(
        &mut self,
        what: &'static str,
        formula: &'static str,
        figures: String,
        result: impl Into<Amount>,
        source: impl Into<Cow<'static, str>>,
    ) {
        let result = result.into();
        let metric = UnitSystem::Metric.show(result);
        let shown =
            if self.units == UnitSystem::Metric { metric.clone() } else { self.units.show(result) };
        let result = if shown == metric { shown } else { format!("{shown} ({metric})").into() };
        self.steps.push(Step { what, formula, figures, result, source: source.into() });
    }

    /// The same formula's number in this belt's own chapter.
    fn formula(
        &self,
        banflex: &'static str,
        bancollan: &'static str,
        toothed: &'static str,
    ) -> &'static str {
        match self.case.belt.family() {
            Family::BancollanV => bancollan,
            Family::LongSynchronous => toothed,
            _ => banflex,
        }
    }
}
