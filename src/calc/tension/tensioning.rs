//! How hard a drive's belts are to be set. Forces are per belt or rib.

use super::formulas::{self, LoadedSet, TensionTarget};
use super::tables;
use crate::calc::record::Recorder;
use crate::calc::trials::UnloadedDrive;
use crate::calc::{Capacity, Known, Spread, Stated};
use crate::catalog::Source;
use crate::spec::{Field, TensionState};
use crate::units::*;

#[derive(Clone, Copy, Debug)]
pub struct Tensioning<'c> {
    pub mass: KgPerMetre,
    /// The source of the mass. There is none for the user's own `belt.unit_mass`.
    pub mass_source: Option<&'c Source>,
    /// Y. Without it there is no deflection force, though there is a span frequency.
    pub constant: Known<Newtons>,
    /// X, in the order of [`TensionState`].
    pub factors: [f64; 3],
    /// To/N, raised to table 5's minimum.
    pub initial: Spread<Newtons>,
    /// Ts, of the whole set.
    pub slack_side: Spread<Newtons>,
    /// Table 4's.
    pub least_force: Option<Newtons>,
    pub span: Mm,
    count: u32,
    /// The contact angle of the pulley whose shaft is loaded most.
    contact_angle: Degrees,
}

impl<'c> Tensioning<'c> {
    pub(in crate::calc) fn new(
        unloaded: &UnloadedDrive<'_, 'c>,
        capacity: &Capacity,
        count: Known<u32>,
        recorder: Recorder,
    ) -> Known<Self> {
        let UnloadedDrive { drive, belt, layout, catalog } = *unloaded;
        let factors = tables::retension_factors(belt)?;
        let section = belt.section().stated(Field::Section)?;
        let (mass, mass_source) = tables::mass(drive, belt, section)?;
        let design = capacity.whole_design_power?;
        let speed = layout.belt_speed?;
        let contact = match layout.circuit() {
            Ok(circuit) => {
                circuit.grip_for_tension(catalog.contact_factors(belt.family()), recorder)?
            }
            Err(_) => capacity.contact_factor?,
        };
        let count = count?;
        let least = section.min_initial_tension.as_ref().map_or(Newtons(0.0), |least| least.value);
        let running =
            |design: Kilowatts| LoadedSet { design, speed, contact, count, mass, mass_source };
        let initial = recorder.across(design, |design, recorder| {
            let running = running(design);
            let tight = running.tight_side(recorder);
            let slack = running.slack_side(recorder);
            formulas::initial_tension(tight, slack, count, least, recorder)
        });
        let (span, contact_angle) = match layout.circuit() {
            Ok(circuit) => (layout.span()?, circuit.route()?.wrap_nearest_half_a_turn()),
            Err(_) => {
                (layout.wrap?.recorded_span(layout.center?, recorder), layout.contact_angle()?)
            }
        };
        Ok(Self {
            constant: tables::constant(section),
            least_force: tables::least_force(belt, layout).ok().map(|(force, _)| force),
            slack_side: design.map(|design| running(design).slack_side(Recorder::OFF)),
            span,
            contact_angle,
            mass,
            mass_source,
            factors,
            initial,
            count,
        })
    }

    /// Records the figures that depend on which tensioning it is, and so are worked out on demand.
    pub(in crate::calc) fn record_settings(&self, state: TensionState, recorder: Recorder) {
        let setting = recorder.shown(self.setting(state));
        if let Ok(constant) = self.constant {
            formulas::deflection(self.span, recorder);
            setting.force(constant, recorder);
        }
        setting.frequency(self.mass, self.span, recorder);
        let new = recorder.shown(self.setting(TensionState::New));
        new.shaft_load(self.count, self.contact_angle, recorder);
    }

    fn setting(&self, state: TensionState) -> Spread<TensionTarget> {
        self.initial.map(|initial| TensionTarget {
            initial,
            factor: self.factors[state as usize],
            constant: self.constant.ok(),
            least_force: self.least_force,
        })
    }

    /// The same belt, measured on another span.
    pub fn on_span(self, span: Mm) -> Self {
        Self { span, ..self }
    }

    pub fn deflection(&self) -> Mm {
        formulas::deflection(self.span, Recorder::OFF)
    }

    pub fn tension(&self, state: TensionState) -> Spread<Newtons> {
        self.setting(state).map(TensionTarget::tension)
    }

    /// The tension in every span of the whole set at rest, with the mildest of any unstated factor.
    pub fn of_the_set(&self, state: TensionState) -> Newtons {
        self.tension(state).mild * f64::from(self.count)
    }

    pub fn force(&self, state: TensionState) -> Known<Spread<Newtons>> {
        let constant = self.constant?;
        Ok(self.setting(state).map(|setting| setting.force(constant, Recorder::OFF)))
    }

    pub fn frequency(&self, state: TensionState) -> Spread<Hertz> {
        self.setting(state).map(|setting| setting.frequency(self.mass, self.span, Recorder::OFF))
    }

    /// A new belt is set hardest, so it loads the shafts most.
    pub fn shaft_load(&self) -> Spread<Newtons> {
        let new = self.setting(TensionState::New);
        new.map(|setting| setting.shaft_load(self.count, self.contact_angle, Recorder::OFF))
    }
}

#[cfg(test)]
mod tests {
    use super::formulas::deflection_force;
    use super::*;
    use crate::catalog::Catalog;

    /// The manual's 9 × 8V3150, with To = 18664 N over a span of 2353.2 mm.
    fn meter_example() -> Tensioning<'static> {
        Tensioning {
            mass: KgPerMetre(0.5),
            mass_source: None,
            constant: Ok(Newtons(98.0)),
            factors: [1.5, 1.3, 1.0],
            initial: Spread::exact(Newtons(18_664.0 / 9.0)),
            slack_side: Spread::exact(Newtons(0.0)),
            least_force: Some(Newtons(153.0)),
            span: Mm(2353.2),
            count: 9,
            contact_angle: Degrees(180.0),
        }
    }

    #[test]
    fn the_tension_meter_example() {
        let example = meter_example();
        let force = example.force(TensionState::New).unwrap().mild;
        assert!((force.0 - 200.5).abs() < 0.05);
        assert!(
            (deflection_force(example.tension(TensionState::New).mild, Newtons(98.0), 0.3).0
                - 58.5)
                .abs()
                < 0.05
        );
        assert!((example.deflection().0 - 37.65).abs() < 0.005);
        // 0.5 is the mildest correction that fits: (3110.7 + 98 × 0.25) / 32 = 98.0 N.
        let setting = example.meter_setting(&Catalog::built_in().usage.meter.value).unwrap();
        assert_eq!(setting.correction, 0.5);
        assert!((setting.forces[0].0 - 98.0).abs() < 0.05);
    }

    #[test]
    fn the_least_force_gives_table_4s_shaft_load() {
        let idle = Tensioning { initial: Spread::exact(Newtons(1.0)), count: 1, ..meter_example() };
        assert_eq!(idle.shaft_load().mild, Newtons(4700.0));
    }
}
