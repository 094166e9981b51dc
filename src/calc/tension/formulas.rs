//! The formulas of tensioning, in the order of the manual's steps.

use crate::calc::citation::cited;
use crate::calc::record::{Recorder, Stage, Step, figures};
use crate::catalog::Source;
use crate::spec::Field;
use crate::units::*;
use crate::words::Message;
use crate::words::calc::sources::{self, v_belt_usage};
use crate::words::calc::{legends, steps};

/// The usual deflection, as a share of the span.
pub const USUAL_DEFLECTION: f64 = 0.016;

/// At the point of slipping, the tight span has this many times the pull, over Kθ.
pub const GRIP: f64 = 1.25;

/// A set of belts under its design load.
#[derive(Clone, Copy)]
pub struct LoadedSet<'c> {
    pub design: Kilowatts,
    pub speed: MetresPerSecond,
    /// Kθ.
    pub contact: f64,
    pub count: u32,
    /// The mass of one belt or rib.
    pub mass: KgPerMetre,
    pub mass_source: Option<&'c Source>,
}

impl LoadedSet<'_> {
    fn pull(self) -> f64 {
        self.design.pull_at(self.speed).0
    }

    fn centrifugal(self) -> f64 {
        self.mass.0 * f64::from(self.count) * self.speed.0.powi(2)
    }

    /// The tight side's tension of the whole set.
    pub fn tight_side(self, recorder: Recorder) -> Newtons {
        let Self { design, speed, contact, count, mass, mass_source } = self;
        let tight = Newtons(GRIP / contact * self.pull() + self.centrifugal());
        recorder.record(|| Step {
            stage: Stage::Tension,
            name: steps::tight_side(),
            equation: Message::text("Tt = 1250·Pd/(Kθ·v) + N·m·v²"),
            legend: legends::side_tension(),
            figures: figures!(
                "1250 × {0} / ({1} × {2}) + {3} × {4} × {2}²",
                design,
                contact,
                speed,
                count,
                mass
            ),
            result: tight.into(),
            source: mass_source.map_or_else(|| sources::stated(Field::UnitMass), cited),
        });
        tight
    }

    /// The slack side's tension of the whole set.
    pub fn slack_side(self, recorder: Recorder) -> Newtons {
        let Self { design, speed, contact, count, mass, .. } = self;
        let slack = Newtons((GRIP - contact) / contact * self.pull() + self.centrifugal());
        recorder.record(|| Step {
            stage: Stage::Tension,
            name: steps::slack_side(),
            equation: Message::text("Ts = (1.25 − Kθ)/Kθ·1000·Pd/v + N·m·v²"),
            legend: legends::side_tension(),
            figures: figures!(
                "(1.25 − {1}) / {1} × 1000 × {0} / {2} + {3} × {4} × {2}²",
                design,
                contact,
                speed,
                count,
                mass
            ),
            result: slack.into(),
            source: sources::step(v_belt_usage(), "2"),
        });
        slack
    }
}

/// The initial tension of one belt or rib, which is no less than `least`.
pub fn initial_tension(
    tight: Newtons,
    slack: Newtons,
    count: u32,
    least: Newtons,
    recorder: Recorder,
) -> Newtons {
    let for_load = (tight + slack) * (0.9 / 2.0 / f64::from(count));
    let initial = for_load.larger(least);
    let is_raised = exceeds(initial, for_load);
    recorder.record(|| Step {
        stage: Stage::Tension,
        name: steps::initial_tension(),
        equation: Message::text("To/N = 0.9(Tt + Ts) / 2N"),
        legend: legends::initial_tension(),
        figures: raised_if(is_raised, figures!("0.9 × ({} + {}) / (2 × {})", tight, slack, count)),
        result: initial.into(),
        source: if is_raised {
            sources::table(v_belt_usage(), "5")
        } else {
            sources::step(v_belt_usage(), "3")
        },
    });
    initial
}

pub fn deflection(span: Mm, recorder: Recorder) -> Mm {
    let deflection = span * USUAL_DEFLECTION;
    recorder.record(|| Step {
        stage: Stage::Tension,
        name: steps::deflection(),
        equation: Message::text("δ = 0.016·Ls"),
        legend: legends::deflection(),
        figures: figures!("0.016 × {}", span),
        result: deflection.into(),
        source: sources::step(v_belt_usage(), "5"),
    });
    deflection
}

/// What one belt or rib is set to at one tensioning.
#[derive(Clone, Copy)]
pub struct TensionTarget {
    pub initial: Newtons,
    /// X, which allows for the tension that the belt will lose.
    pub factor: f64,
    /// Y, where the section has one.
    pub constant: Option<Newtons>,
    /// Table 4's.
    pub least_force: Option<Newtons>,
}

impl TensionTarget {
    /// The tension to set, which is no less than the one that gives the least force.
    pub fn tension(self) -> Newtons {
        let least = match (self.least_force, self.constant) {
            (Some(force), Some(constant)) => usual_tension(force, constant),
            _ => Newtons(0.0),
        };
        (self.initial * self.factor).larger(least)
    }

    pub fn force(self, constant: Newtons, recorder: Recorder) -> Newtons {
        let force = deflection_force(self.tension(), constant, 1.0);
        let is_raised = self.least_force.is_some_and(|least| matches(least, force));
        recorder.record(|| Step {
            stage: Stage::Tension,
            name: steps::deflection_force(),
            equation: Message::text("Fδ = (X·To/N + Y) / 16"),
            legend: legends::deflection_force(),
            figures: raised_if(
                is_raised,
                figures!("({} × {} + {}) / 16", self.factor, self.initial, constant),
            ),
            result: force.into(),
            source: if is_raised {
                sources::table(v_belt_usage(), "4")
            } else {
                sources::tables(v_belt_usage(), "2", "3")
            },
        });
        force
    }

    pub fn frequency(self, mass: KgPerMetre, span: Mm, recorder: Recorder) -> Hertz {
        let tension = self.tension();
        let metres = span.0 / 1000.0;
        let frequency = Hertz((tension.0 / mass.0).sqrt() / (2.0 * metres));
        recorder.record(|| Step {
            stage: Stage::Tension,
            name: steps::span_frequency(),
            equation: Message::text(match self.constant {
                Some(_) => "f = √(T/m) / 2Ls; T = 16·Fδ − Y",
                None => "f = √(T/m) / 2Ls; T = X·To/N",
            }),
            legend: legends::span_frequency(self.constant.is_some()),
            figures: figures!("√({} / {}) / (2 × {})", tension, mass, metres),
            result: frequency.into(),
            source: sources::taut_string(),
        });
        frequency
    }

    /// The shaft load of the whole set, at rest.
    pub fn shaft_load(self, count: u32, contact_angle: Degrees, recorder: Recorder) -> Newtons {
        let tension = self.tension();
        let load = tension * (2.0 * f64::from(count) * (contact_angle.0 / 2.0).to_radians().sin());
        recorder.record(|| Step {
            stage: Stage::Tension,
            name: steps::shaft_load(),
            equation: Message::text("2·N·T·sin(θ/2)"),
            legend: legends::shaft_load(),
            figures: figures!("2 × {} × {} × sin({}°/2)", count, tension, contact_angle),
            result: load.into(),
            source: sources::step(v_belt_usage(), "7"),
        });
        load
    }
}

/// Fδ = (T + Y · A²) / (16/A), at A times the usual deflection.
pub fn deflection_force(tension: Newtons, constant: Newtons, correction: f64) -> Newtons {
    (tension + constant * correction.powi(2)) * (correction / 16.0)
}

/// The tension at which the usual deflection takes this force.
pub fn usual_tension(force: Newtons, constant: Newtons) -> Newtons {
    force * 16.0 - constant
}

fn raised_if(is_raised: bool, figures: Message) -> Message {
    if is_raised { steps::raised_to_minimum(figures) } else { figures }
}
