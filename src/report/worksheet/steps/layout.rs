//! The steps from the pulleys to the contact angle.

use super::{Sheet, cited, n};
use crate::calc::Known;
use crate::spec::{Field, Role};
use crate::text::excerpt;
use crate::units::*;

impl Sheet<'_, '_> {
    pub(super) fn pulley(&mut self, role: Role) -> Known<()> {
        let pulley = self.case.calc.layout.pulley(role)?;
        let what =
            if role == Role::Driver { "Driver pitch diameter" } else { "Driven pitch diameter" };
        if let (Some(part), None, Field::Part) =
            (&self.case.drive.pulley(role).part, pulley.teeth, pulley.key.field)
        {
            let setting =
                if pulley.adjustable.is_some() { ", at its likeliest setting" } else { "" };
            let source = pulley.offset.map_or_else(|| "the part number".into(), cited);
            self.add(what, "dp", format!("{}{setting}", excerpt(part)), pulley.pitch, source);
            return Ok(());
        }
        match (
            pulley.teeth.zip(self.case.belt.tooth_pitch()),
            pulley.offset.filter(|_| pulley.is_stated_outside),
        ) {
            (Some((teeth, pitch)), _)
                if matches(PitchDiameter::of_teeth(teeth, pitch), pulley.pitch) =>
            {
                self.add(
                    what,
                    "dp = Z·Pt / π",
                    format!("{teeth} × {} / π", n(pitch)),
                    pulley.pitch,
                    "tooth pitch",
                );
            }
            (_, Some(table)) => {
                let offset = pulley.pitch.0 - pulley.outside.0;
                let figures = format!(
                    "{} {} {}",
                    n(pulley.outside),
                    if offset < 0.0 { '−' } else { '+' },
                    n(offset.abs())
                );
                self.add(what, "dp = do + 2k", figures, pulley.pitch, cited(table));
            }
            _ => self.add(what, "dp", String::new(), pulley.pitch, "as specified"),
        }
        Ok(())
    }

    pub(super) fn speeds(&mut self) -> Known<()> {
        let layout = &self.case.calc.layout;
        let (speed, driver, driven) =
            (n(layout.driver_speed?), n(layout.driver?.pitch), n(layout.driven?.pitch));
        let source = self.formula("Banflex, formula 3", "Bancollan V, formula 2", "tooth ratio");
        self.add(
            "Driven speed",
            "n2 = n1·d1 / d2",
            format!("{speed} × {driver} / {driven}"),
            layout.driven_speed?,
            source,
        );
        let figures = format!("{} × {} / 19100", n(layout.small?.pitch), n(layout.small_speed?));
        self.add(
            "Belt speed",
            "v = dp·n / 19100",
            figures,
            layout.belt_speed?,
            "Banflex, formula 4",
        );
        Ok(())
    }

    pub(super) fn length(&mut self) -> Known<()> {
        let layout = &self.case.calc.layout;
        let (wrap, center) = (layout.wrap?, self.wanted_center.unwrap_or(layout.center?));
        let figures = format!(
            "2 × {c} + 1.57 × {} + {}² / (4 × {c})",
            n(wrap.large + wrap.small),
            n(wrap.large - wrap.small),
            c = n(center)
        );
        let source = self.formula(
            "Banflex, formula 5",
            "Bancollan V, formula 3",
            "Long synchronous, formula 4",
        );
        self.add(
            "Length needed",
            "L′ = 2C + 1.57(Dp + dp) + (Dp − dp)²/4C",
            figures,
            wrap.length(center),
            source,
        );
        if let Some(pitch) = self.case.belt.tooth_pitch() {
            self.add(
                "Belt teeth",
                "Bz = L′ / Pt",
                format!("{} / {}", n(wrap.length(center)), n(pitch)),
                wrap.length(center) / pitch,
                "Long synchronous, formula 4",
            );
        }
        Ok(())
    }

    pub(super) fn center(&mut self) -> Known<()> {
        let (belt, layout) = (&self.case.belt, &self.case.calc.layout);
        let (wrap, fit) = (layout.wrap?, layout.fit?);
        let tolerance = self
            .case
            .catalog
            .length_tolerance(belt.family())
            .zip(belt.length)
            .and_then(|(table, length)| table.value.within(length));
        let tolerance =
            tolerance.map_or_else(String::new, |band| format!(", made to ± {} mm", n(band.value)));
        let source = fit.source.map_or_else(|| "the designation".into(), cited);
        self.add(
            "Belt's pitch length",
            "L",
            format!("nominal {}{tolerance}", n(belt.length.unwrap_or_default())),
            fit.pitch_length,
            source,
        );
        if let Some(center) = fit.center.filter(|_| !belt.is_open_end()) {
            let b = n(fit.pitch_length.0 - 1.57 * (wrap.large + wrap.small).0);
            let figures = format!(
                "B = {} − 1.57 × {} = {b}; ({b} + √({b}² − 2 × {}²)) / 4",
                n(fit.pitch_length),
                n(wrap.large + wrap.small),
                n(wrap.large - wrap.small)
            );
            let source =
                self.formula("Banflex, formula 6", "Bancollan V, formula 4", "Banflex, formula 6");
            self.add(
                "Center for this belt",
                "C = (B + √(B² − 2(Dp − dp)²)) / 4",
                figures,
                center,
                source,
            );
        }
        Ok(())
    }

    pub(super) fn contact(&mut self) -> Known<()> {
        let calc = &self.case.calc;
        let (wrap, center) = (calc.layout.wrap?, calc.layout.center?);
        let figures = format!("2·acos({} / (2 × {}))", n(wrap.large - wrap.small), n(center));
        self.add(
            "Contact angle",
            "θ = 2·acos((Dp − dp)/2C)",
            figures,
            wrap.contact_angle(center),
            "geometry",
        );
        let table = cited(&self.case.catalog.contact_factors(self.case.belt.family()).source);
        self.add(
            "Contact factor",
            "Kθ",
            format!("at (Dp − dp)/C = {}", trimmed(wrap.ratio(center), 3)),
            calc.capacity.contact_factor?,
            table,
        );
        Ok(())
    }

    pub(super) fn travel(&mut self) -> Known<()> {
        let (travel, table) = self.case.calc.travel?;
        let figures = format!("at nominal length {}", n(self.case.belt.length.unwrap_or_default()));
        self.add("Inward travel", "Ci", figures.clone(), travel.inward, cited(table));
        self.add("Outward travel", "Cs", figures, travel.outward, cited(table));
        Ok(())
    }
}
