//! The steps from a V-belt's load to its capacity.

use super::{Sheet, cited, n};
use crate::calc::Known;
use crate::calc::rating::Bound;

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
        let (factor, (_, table)) =
            (calc.capacity.service_factor?.mild, calc.capacity.manual_factor?);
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
        let (capacity, layout) = (&self.case.calc.capacity, &self.case.calc.layout);
        let rated = capacity.rated?;
        let bound =
            if rated.bound == Bound::AtLeast { "; at least, by the last column" } else { "" };
        let figures =
            format!("at {} mm and {} rpm{bound}", n(layout.small?.pitch), n(layout.small_speed?));
        self.add(
            "Rated power",
            "Pr",
            figures,
            rated.power,
            rated.source.map_or_else(|| "belt.rated_power".into(), cited),
        );
        let required = capacity.required?.mild;
        if required.is_finite() {
            let figures = format!(
                "{} / ({} × {}); {} fitted",
                n(capacity.design_power?.mild),
                n(rated.power),
                n(capacity.contact_factor?),
                self.case.calc.count?
            );
            let what =
                if self.case.belt.counted() == "rib" { "Ribs required" } else { "Belts required" };
            self.add(
                what,
                "N = Pd / (Pr·Kθ)",
                figures,
                required,
                self.formula("Banflex, formula 8", "Bancollan V, formula 5", ""),
            );
        }
        Ok(())
    }
}
