//! The open questions in words, each with the line that answers it.

use serde::Serialize;

use crate::audit::{Audit, OpenQuestion};
use crate::spec::{Field, Key};

#[derive(Serialize)]
pub struct Asked {
    pub field: String,
    pub could_settle: usize,
    pub bears_on: usize,
    pub question: String,
    /// With an example's value.
    pub line: String,
    /// Where the line goes.
    pub place: &'static str,
}

const IN_CONFIGURATION: &str = "to beltcheck.yaml";
const IN_DEFAULTS: &str = "under `defaults:` in beltcheck.yaml";
const ON_EACH_DRIVE: &str = "to each drive, or as a column of that name";

impl Asked {
    pub fn all(audit: &Audit) -> Vec<Self> {
        audit.open_questions().into_iter().map(Self::of).collect()
    }

    fn of(OpenQuestion { key, could_settle, bears_on }: OpenQuestion) -> Self {
        let (question, line, place) = words(key);
        Self { field: key.to_string(), could_settle, bears_on, question, line, place }
    }

    pub fn answer(&self) -> String {
        format!("Add a line such as `{}` {}", self.line, self.place)
    }

    pub fn reach(&self) -> String {
        match (self.could_settle, self.bears_on - self.could_settle) {
            (settled, 0) => format!("could settle {settled}"),
            (0, others) => format!("narrows {others}"),
            (settled, others) => format!("could settle {settled}, and narrows {others} more"),
        }
    }

    pub fn sentence(&self) -> String {
        format!("{} ({}) {}", self.question, self.reach(), self.answer())
    }
}

fn words(key: Key) -> (String, String, &'static str) {
    let role = key.role();
    let (question, example, place) = match key.field {
        Field::Ratings => {
            let question = "Which belts does the site buy: `standard`, `rma` or `premium`?";
            return (question.into(), "ratings: rma".into(), IN_CONFIGURATION);
        }
        Field::HoursPerDay => ("How many hours a day do they run?".into(), "16", IN_DEFAULTS),
        Field::PrimeMover => (
            "Do the motors peak below twice their rated torque (`normal-torque`), \
             or above (`high-torque`)?"
                .into(),
            "normal-torque",
            IN_DEFAULTS,
        ),
        Field::Machine => (
            "What kind of machine does each one drive, or what is its `service_factor`?".into(),
            "centrifugal pump",
            ON_EACH_DRIVE,
        ),
        Field::ServiceFactor => {
            ("What service factor does each one need?".into(), "1.4", ON_EACH_DRIVE)
        }
        Field::Load => {
            ("Is the load steady (`normal`) or `fluctuating`?".into(), "normal", IN_DEFAULTS)
        }
        Field::PitchDiameter => {
            (format!("What is the adjustable {role} pulley set to?"), "4.2 in", ON_EACH_DRIVE)
        }
        Field::Diameter => (format!("How large is the {role} pulley?"), "250 mm", ON_EACH_DRIVE),
        Field::CenterDistance => ("How far apart are the shafts?".into(), "600 mm", ON_EACH_DRIVE),
        field => (format!("What is `{key}`? {}.", field.about()), "…", ON_EACH_DRIVE),
    };
    (question, format!("{key}: {example}"), place)
}
