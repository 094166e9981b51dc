//! Each step's formula, figures and table. The figures in a formula are metric, as its constants are.

use std::borrow::Cow;

use serde::Serialize;

use crate::calc::geometry::Wrap;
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
        match self.case.belt.family {
            Family::BancollanV => bancollan,
            Family::LongSynchronous => toothed,
            _ => banflex,
        }
    }

    fn design_power(&mut self) -> Known<()> {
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

    fn pulley(&mut self, role: Role) -> Known<()> {
        let pulley = self.case.calc.layout.pulley(role)?;
        let what =
            if role == Role::Driver { "Driver pitch diameter" } else { "Driven pitch diameter" };
        match (
            pulley.teeth.zip(self.case.belt.tooth_pitch),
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

    fn speeds(&mut self) -> Known<()> {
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

    fn length(&mut self) -> Known<()> {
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
        if let Some(pitch) = self.case.belt.tooth_pitch {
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

    fn center(&mut self) -> Known<()> {
        let (belt, layout) = (&self.case.belt, &self.case.calc.layout);
        let (wrap, fit) = (layout.wrap?, layout.fit?);
        let tolerance = self
            .case
            .catalog
            .length_tolerance(belt.family)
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

    fn contact(&mut self) -> Known<()> {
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
        let table = cited(&self.case.catalog.contact_factors(self.case.belt.family).source);
        self.add(
            "Contact factor",
            "Kθ",
            format!("at (Dp − dp)/C = {}", trimmed(wrap.ratio(center), 3)),
            calc.capacity.contact_factor?,
            table,
        );
        Ok(())
    }

    fn capacity(&mut self) -> Known<()> {
        let (capacity, layout) = (&self.case.calc.capacity, &self.case.calc.layout);
        let rated = capacity.rated?;
        let bound = if rated.is_lower_bound { "; at least, by the last column" } else { "" };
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

    fn travel(&mut self) -> Known<()> {
        let (travel, table) = self.case.calc.travel?;
        let figures = format!("at nominal length {}", n(self.case.belt.length.unwrap_or_default()));
        self.add("Inward travel", "Ci", figures.clone(), travel.inward, cited(table));
        self.add("Outward travel", "Cs", figures, travel.outward, cited(table));
        Ok(())
    }

    fn tension(&mut self) -> Known<()> {
        let (calc, state) = (&self.case.calc, self.case.tension_state());
        let (tension, count, wrap) = (calc.tension?, calc.count?, calc.layout.wrap?);
        let (design, contact, speed) = (
            n(calc.capacity.design_power?.mild),
            n(calc.capacity.contact_factor?),
            n(calc.layout.belt_speed?),
        );
        let centrifugal = format!("{count} × {} × {speed}²", n(tension.mass));
        let mass = tension.mass_source.map_or_else(|| "belt.unit_mass".into(), cited);
        self.add(
            "Tight side",
            "Tt = 1250·Pd/(Kθ·v) + N·m·v²",
            format!("1250 × {design} / ({contact} × {speed}) + {centrifugal}"),
            tension.tight,
            mass,
        );
        let figures =
            format!("(1.25 − {contact}) / {contact} × 1000 × {design} / {speed} + {centrifugal}");
        self.add(
            "Slack side",
            "Ts = (1.25 − Kθ)/Kθ·1000·Pd/v + N·m·v²",
            figures,
            tension.slack,
            "V-belt usage, step 2",
        );
        let is_raised = exceeds(
            tension.initial.mild,
            (tension.tight + tension.slack) * (0.45 / f64::from(count)),
        );
        let figures = format!(
            "0.9 × ({} + {}) / (2 × {count}){}",
            n(tension.tight),
            n(tension.slack),
            if is_raised { ", raised to the minimum" } else { "" }
        );
        self.add(
            "Initial tension",
            "To/N = 0.9(Tt + Ts) / 2N",
            figures,
            tension.initial.mild,
            if is_raised { "V-belt usage, table 5" } else { "V-belt usage, step 3" },
        );
        let figures = format!("√({}² − {}²/4)", n(calc.layout.center?), n(wrap.large - wrap.small));
        self.add(
            "Span",
            "Ls = √(C² − (Dp − dp)²/4)",
            figures,
            tension.span,
            "V-belt usage, step 4",
        );
        self.add(
            "Deflection",
            "δ = 0.016·Ls",
            format!("0.016 × {}", n(tension.span)),
            tension.deflection(),
            "V-belt usage, step 5",
        );
        let force = tension.force(state).mild;
        let is_raised = tension.least_force == Some(force);
        let figures = format!(
            "({} × {} + {}) / 16{}",
            tension.factors[state as usize],
            n(tension.initial.mild),
            n(tension.constant),
            if is_raised { ", raised to the minimum" } else { "" }
        );
        self.add(
            "Deflection force",
            "Fδ = (X·To/N + Y) / 16",
            figures,
            force,
            if is_raised { "V-belt usage, table 4" } else { "V-belt usage, tables 2 and 3" },
        );
        let figures = format!(
            "√({} / {}) / (2 × {})",
            n(tension.tension(force)),
            n(tension.mass),
            n(tension.span * 0.001)
        );
        self.add(
            "Span frequency",
            "f = √(T/m) / 2Ls; T = 16·Fδ − Y",
            figures,
            tension.frequency(force),
            "a taut string",
        );
        let new = tension.tension(tension.force(crate::spec::TensionState::New).mild);
        let figures = format!(
            "2 × {count} × {} × sin({}°/2)",
            n(new),
            n(calc.layout.measure(Wrap::contact_angle)?)
        );
        self.add(
            "Shaft load, new",
            "2·N·T·sin(θ/2)",
            figures,
            tension.shaft_load().mild,
            "V-belt usage, step 7",
        );
        Ok(())
    }

    fn pull(&mut self) -> Known<()> {
        let (drive, calc) = (&self.case.drive, &self.case.calc);
        let (pull, mass) = (calc.mesh.pull?, n(calc.mesh.mass.unwrap_or_default()));
        if let (Some(conveying), Some(friction), Some(load)) =
            (pull.conveying, pull.friction, drive.conveyor.load_per_meter)
        {
            let (length, lift) = (
                n(calc.layout.center? * 0.001),
                n(drive.conveyor.lift.unwrap_or_default() * 0.001),
            );
            let figures = format!(
                "|9.8 × {} × ({w} + {mass}) × {length} + 9.8 × {w} × {lift}|",
                friction.mild,
                w = n(load)
            );
            self.add(
                "Conveying pull",
                "Te′ = 9.8·f(WG + m)·C + 9.8·WG·h",
                figures,
                conveying.mild,
                "Long synchronous, formula 2, tables 1 and 2",
            );
        }
        if let Some(transmitting) = pull.transmitting {
            let figures = format!(
                "1000 × {} / {v} + {mass} × {v}²",
                n(calc.power?),
                v = n(calc.layout.belt_speed?)
            );
            self.add(
                "Pull of the power",
                "Te′ = 1000·Pt/v + m·v²",
                figures,
                transmitting,
                "Long synchronous, formulas 3-2 and 7",
            );
        }
        self.add(
            "Usage factor",
            "Kq + ΣKi",
            String::new(),
            pull.usage.mild,
            "Long synchronous, tables 3 and 4",
        );
        let stop = &drive.sudden_stop;
        if let (Some((factor, stopping)), Some(gd2), Some(change), Some(time)) =
            (pull.stopping, stop.gd2, stop.speed_change, stop.time)
        {
            let power = format!(
                "{} × {} / (38.2 × {}) × {} / 9550 × {}",
                n(gd2),
                n(change),
                n(time),
                n(calc.layout.small_speed?),
                factor.mild
            );
            let figures = format!(
                "Pdq = {power}; 1000 × Pdq / {v} + {mass} × {v}²",
                v = n(calc.layout.belt_speed?)
            );
            self.add(
                "Sudden-stop pull",
                "Pdq = GD²·Δn/(38.2t)·n/9550·Kq; 1000·Pdq/v + m·v²",
                figures,
                stopping.mild,
                "Long synchronous, formula 9",
            );
        }
        let running = [pull.conveying.map(|pull| pull.mild), pull.transmitting]
            .into_iter()
            .flatten()
            .map(|each| format!("{} × {}", n(each), n(pull.usage.mild)));
        let cases: Vec<String> =
            running.chain(pull.stopping.map(|(_, stopping)| n(stopping.mild).into())).collect();
        self.add(
            "Effective tension",
            "Te = the largest case",
            cases.join("; "),
            pull.effective.mild,
            "Long synchronous, formula 3-1",
        );
        Ok(())
    }

    fn mesh(&mut self) -> Known<()> {
        let calc = &self.case.calc;
        let (teeth, small) = (calc.mesh.teeth?, calc.layout.small?.teeth.unwrap_or_default());
        let figures = format!(
            "{small} × (180 − 57.3 × {}) / 360, rounded down",
            trimmed(calc.layout.measure(Wrap::ratio).unwrap_or(0.0), 4)
        );
        self.add(
            "Teeth in mesh",
            "Zm = Z(180 − 57.3(Dp − dp)/C) / 360",
            figures,
            teeth,
            "Long synchronous, formula 5",
        );
        self.add(
            "Mesh factor",
            "Km",
            format!("at {teeth} teeth"),
            calc.mesh.factor?,
            "Long synchronous, table 6",
        );
        Ok(())
    }

    fn width(&mut self) -> Known<()> {
        let mesh = &self.case.calc.mesh;
        if let (Ok(needed), Ok(pull), Ok(factor)) = (mesh.needed(), mesh.pull, mesh.factor) {
            self.add(
                "Tension to allow for",
                "Te / Km",
                format!("{} / {factor}", n(pull.effective.mild)),
                needed.mild,
                "Long synchronous, formula 6",
            );
        }
        let (allowable, table) = mesh.allowable?;
        let figures = self
            .case
            .belt
            .width
            .map_or_else(String::new, |width| format!("at a width of {} mm", n(width)));
        self.add(
            "Allowable tension",
            "Ta",
            figures,
            allowable,
            table.map_or_else(|| "belt.allowable_tension".into(), cited),
        );
        Ok(())
    }
}
