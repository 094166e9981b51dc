//! The tension in each span between listed pulleys, and the load on each shaft.

use super::circuit::Circuit;
use super::tension::Tensioning;
use super::{Case, Gap, Known};
use crate::spec::TensionState;
use crate::units::{Degrees, Newtons, Quantity};

/// Forces on the whole set of belts, with the mildest of any unstated factor.
pub struct Forces {
    /// In the span that leaves each pulley, under the design load.
    pub running: Known<Vec<Newtons>>,
    /// In every span, with new belts.
    pub at_rest: Option<Newtons>,
    wraps: Vec<Degrees>,
}

impl Forces {
    pub fn of(case: &Case) -> Known<Self> {
        let circuit = case.calc.layout.circuit()?;
        let wraps = (0..circuit.stations.len()).map(|place| circuit.wrap(place));
        let tension = case.calc.tension.ok();
        Ok(Self {
            wraps: wraps.collect::<Known<_>>()?,
            running: running(case, circuit, tension),
            at_rest: tension.map(|tension| tension.of_the_set(TensionState::New)),
        })
    }

    /// Whether no tension to set is known, so that the running forces are the load's alone, and the real ones greater.
    pub fn are_lower_bounds(&self) -> bool {
        self.at_rest.is_none()
    }

    pub fn shaft_load_at_rest(&self, place: usize) -> Option<Newtons> {
        Some(resultant([self.at_rest?; 2], self.wraps[place]))
    }

    pub fn shaft_load_running(&self, place: usize) -> Option<Newtons> {
        let spans = self.running.as_ref().ok()?;
        let arriving = spans[(place + spans.len() - 1) % spans.len()];
        Some(resultant([arriving, spans[place]], self.wraps[place]))
    }

    pub fn shaft_loads(&self) -> impl Iterator<Item = Newtons> {
        (0..self.wraps.len()).filter_map(|place| self.shaft_load(place))
    }

    /// The greater of the two, which is what a bearing has to take.
    pub fn shaft_load(&self, place: usize) -> Option<Newtons> {
        let both = [self.shaft_load_at_rest(place), self.shaft_load_running(place)];
        both.into_iter().flatten().reduce(Newtons::larger)
    }
}

/// The vector sum of two spans' tensions, by the law of cosines.
fn resultant([Newtons(one), Newtons(other)]: [Newtons; 2], wrap: Degrees) -> Newtons {
    let square = one * one + other * other - 2.0 * one * other * wrap.0.to_radians().cos();
    Newtons(square.max(0.0).sqrt())
}

fn running(case: &Case, circuit: &Circuit, tension: Option<Tensioning>) -> Known<Vec<Newtons>> {
    let pull = case.calc.whole_pull()?;
    let mut level = tension.map_or(Newtons(0.0), |tension| tension.slack_side.mild);
    let mut spans = vec![level; circuit.stations.len()];
    for place in circuit.onwards_from_driver()?.skip(1) {
        let share = circuit.stations[place].share?;
        if let Some(open) = share.open {
            return Err(Gap::Missing(open));
        }
        level = level + pull * share.mild;
        spans[place] = level;
    }
    Ok(spans)
}
