//! The steps from a V-belt's load to its capacity.

use super::{Sheet, cited, n};
use crate::calc::Known;
use crate::calc::carried::Carrying;
use crate::calc::rating::{Bound, Rated};
use crate::units::*;

impl Sheet<'_, '_> {
    pub(super) fn design_power(&mut self) -> Known<()> {
        let (drive, calc) = (&self.case.drive, &self.case.calc);
        let power = calc.power?;
        if let (Some(torque), None) = (drive.torque, drive.power) {
            self.add(
                "Power",
                "Pt = Tr·n / 9550",
                format!("{} × {} / 9550", n(torque), n(calc.layout.driver_speed?)),
                power,
                "Banflex, formula 2",
            );
        }
        let (factor, table) =
            (calc.capacity.service_factor?.mild, calc.capacity.listed_factor?.source);
        let source =
            if drive.service_factor == Some(factor) { "Ko as stated".into() } else { cited(table) };
        self.add(
            "Design power",
            "Pd = Pt·Ko",
            format!("{} × {}", n(power), n(factor)),
            calc.capacity.design_power?.mild,
            source,
        );
        Ok(())
    }

    pub(super) fn capacity(&mut self) -> Known<()> {
        let capacity = &self.case.calc.capacity;
        let (rated, noun) = (capacity.rated?, usize::from(self.case.belt.is_counted_in_ribs()));
        self.rating("Rated power", rated);
        let (carried, design, required) =
            (capacity.carried()?, capacity.design_power?, capacity.required?);
        self.required(["Belts required", "Ribs required"][noun], design.mild, carried.best)?;
        if let Some(worst) = carried.worst.filter(|_| exceeds(required.harsh, required.mild)) {
            if exceeds(carried.best.rated.power, worst.rated.power) {
                self.rating("Rated power at worst", worst.rated);
            }
            self.required(
                ["Belts required at worst", "Ribs required at worst"][noun],
                design.harsh,
                worst,
            )?;
        }
        Ok(())
    }

    fn rating(&mut self, what: &'static str, rated: Rated) {
        let source = rated.source.map_or_else(|| "belt.rated_power".into(), cited);
        let bound = match rated.bound {
            Bound::Exact => "",
            Bound::AtLeast => "; at least, by the last column",
            Bound::AtMost => "; at most, by a stronger section",
        };
        if let Some((formula, point)) = rated.formula
            && let Some(terms) = formula.terms(point)
        {
            let figures = format!(
                "({} + {}) × {}, at {} mm, {} rpm, a ratio of {} and a length of {} mm{bound}",
                trimmed(terms.basic.0, 4),
                trimmed(terms.increment.0, 3),
                trimmed(terms.length_factor, 3),
                n(terms.diameter),
                n(point.speed),
                trimmed(point.ratio, 3),
                n(point.length.unwrap_or_default()),
            );
            return self.add(
                what,
                "Pr = (basic + increment)·length factor",
                figures,
                rated.power,
                source,
            );
        }
        let point = self.case.calc.layout.operating_point();
        let figures = point.map_or_else(
            |_| String::new(),
            |point| format!("at {} mm and {} rpm{bound}", n(point.pitch), n(point.speed)),
        );
        self.add(what, "Pr", figures, rated.power, source);
    }

    fn required(&mut self, what: &'static str, design: Kilowatts, each: Carrying) -> Known<()> {
        let (formula, idlers) = if each.idlers < 1.0 {
            ("N = Pd / (Pr·Kθ·idler factor)", format!(" × {}", n(each.idlers)))
        } else {
            ("N = Pd / (Pr·Kθ)", String::new())
        };
        let figures = format!(
            "{} / ({} × {}{idlers}); {} fitted",
            n(design),
            n(each.rated.power),
            n(each.contact),
            self.case.calc.count?
        );
        let (required, source) = (
            design / each.power(),
            self.formula("Banflex, formula 8", "Bancollan V, formula 5", ""),
        );
        if required.is_finite() {
            self.add(what, formula, figures, required, source);
        }
        Ok(())
    }
}
