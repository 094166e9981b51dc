//! An option in brief: its title, its main sizes and its tension.

use crate::calc::Pulley;
use crate::calc::circuit::Circuit;
use crate::redesign::advice::{Proposal, Scope};
use crate::words::Message;
use crate::words::redesign::summary as words;

impl Scope {
    /// The option's title, to stand alone.
    pub fn heading(self) -> Message {
        match self {
            Self::Adjust => words::adjust_heading(),
            Self::Belt => words::belt_heading(),
            Self::Pulleys => words::pulleys_heading(),
            Self::Section => words::section_heading(),
            Self::Leaner => words::leaner_heading(),
            Self::New => words::new_heading(),
        }
    }

    /// The option's title, to stand inside a sentence.
    pub fn phrase(self) -> Message {
        match self {
            Self::Adjust => words::adjust_phrase(),
            Self::Belt => words::belt_phrase(),
            Self::Pulleys => words::pulleys_phrase(),
            Self::Section => words::section_phrase(),
            Self::Leaner => words::leaner_phrase(),
            Self::New => words::new_phrase(),
        }
    }
}

impl Proposal<'_> {
    /// The belt, the center distance and the pulleys.
    pub fn summary(&self) -> Message {
        let layout = &self.case.calc.layout;
        let belt = self.case.belt_name();
        match (layout.center, layout.driver, layout.driven) {
            (Ok(center), Ok(driver), Ok(driven)) => {
                words::belt_center_and_pulleys(belt, center, size(driver), size(driven))
            }
            (Err(_), Ok(driver), Ok(driven)) => {
                words::belt_and_pulleys(belt, size(driver), size(driven))
            }
            (Ok(center), _, _) => words::belt_and_center(belt, center),
            (Err(_), _, _) => Message::text(belt),
        }
    }

    /// The tension to set on the new belt, in one line.
    pub fn tension_to_set(&self) -> Option<Message> {
        let tension = self.case.calc.tension.ok()?;
        let state = self.case.tension_state();
        let frequency = tension.frequency(state).harsh;
        let are_ribs = self.case.belt.is_counted_in_ribs();
        let setting = match tension.force(state) {
            Ok(force) => words::tension(force.harsh, are_ribs, tension.deflection(), frequency),
            Err(_) => words::tension_by_frequency(frequency),
        };
        Some(match self.case.calc.layout.circuit().and_then(Circuit::span_to_measure) {
            Ok(span) => words::on_span(span, setting),
            Err(_) => setting,
        })
    }
}

fn size(pulley: Pulley) -> Message {
    match pulley.teeth {
        Some(teeth) => words::teeth(teeth),
        None => Message::amount(pulley.as_stated()),
    }
}
