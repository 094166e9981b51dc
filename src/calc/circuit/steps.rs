//! The steps that take a list of pulleys to its speeds, its spans, its wraps and its length.

use super::{Circuit, Station};
use crate::belt::Belt;
use crate::calc::geometry::Route;
use crate::calc::record::{Recorder, Stage, Step, figures, operand};
use crate::calc::speed;
use crate::spec::{DriveSpec, PulleyRole};
use crate::units::Mm;
use crate::words::Message;
use crate::words::calc::{legends, sources, steps};

impl Circuit<'_> {
    pub(in crate::calc) fn record(&self, drive: &DriveSpec, belt: &Belt, recorder: Recorder) {
        for station in &self.stations {
            if let Ok(pulley) = station.pulley {
                recorder.record(|| pulley.step(drive, belt));
            }
            if let Some(step) = self.speed_step(station, recorder) {
                recorder.record(|| step);
            }
        }
        let Ok(route) = self.route() else { return };
        for place in 0..self.stations.len() {
            recorder.record(|| self.span_step(route, place));
        }
        for place in 0..self.stations.len() {
            recorder.record(|| self.wrap_step(route, place));
        }
        recorder.record(|| length_step(route));
    }

    fn speed_step(&self, station: &Station, recorder: Recorder) -> Option<Step> {
        let driver = self.with_role(PulleyRole::Driver).find(|driver| driver.id != station.id)?;
        let pitches = [driver.pulley.ok()?.pitch, station.pulley.ok()?.pitch];
        let step =
            speed::step_of_driven(driver.speed.ok()?, pitches, station.speed.ok()?, recorder);
        Some(Step { name: steps::speed_of(station.id), ..step })
    }

    fn span_step(&self, route: &Route, from: usize) -> Step {
        let span = route.path.span(from);
        Step {
            stage: Stage::Length,
            name: steps::span_between(self.stations[from].id, self.stations[route.next(from)].id),
            equation: Message::text("Ls = √(C² − Δ²/4)"),
            // The symbols are the same for every span.
            legend: if from == 0 { legends::listed_span() } else { Message::NOTHING },
            figures: figures!("√({}² − {}²/4)", span.center, span.growth.0.abs()),
            result: span.length().into(),
            source: sources::geometry(),
        }
    }

    fn wrap_step(&self, route: &Route, place: usize) -> Step {
        let direction = |span: usize| {
            let span = route.spans[span];
            operand(span.from.direction_to(span.to))
        };
        Step {
            stage: Stage::Length,
            name: steps::wrap_on(self.stations[place].id),
            equation: Message::text("θ"),
            legend: Message::NOTHING,
            figures: steps::belt_turns(direction(route.previous(place)), direction(place)),
            result: route.path.contact_angle(place).into(),
            source: sources::geometry(),
        }
    }
}

fn length_step(route: &Route) -> Step {
    let places = 0..route.discs.len();
    let spans = Mm(route.path.spans().map(|span| span.length().0).sum());
    let arcs = Mm(places.map(|place| route.path.arc(place).0).sum());
    Step {
        stage: Stage::Length,
        name: steps::length_needed(),
        equation: Message::text("L′ = ΣLs + Σπ·d·θ/360"),
        legend: legends::listed_length(),
        figures: figures!("{} + {}", spans, arcs),
        result: route.length().into(),
        source: sources::geometry(),
    }
}
