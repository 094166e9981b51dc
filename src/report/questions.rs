//! The open questions in words, each with the line that answers it.

use serde::Serialize;

use crate::audit::{Audit, Audited, OpenQuestion};
use crate::spec::{Field, Key, Role};
use crate::words::report::{overview, questions as words};
use crate::words::{Message, Voice, common};

/// An open question as one voice says it.
#[derive(Serialize)]
pub struct Asked {
    pub field: String,
    pub could_settle: usize,
    pub bears_on: usize,
    pub question: String,
    /// The line to add, with an example's value.
    pub line: String,
    /// Where the line goes.
    pub place: String,
    /// The field, as the reader's file names it.
    #[serde(skip)]
    pub field_name: String,
    #[serde(skip)]
    reach: String,
    #[serde(skip)]
    answer: String,
}

impl Asked {
    /// The questions for the reader of the terminal and the reports.
    pub fn all(audit: &Audit) -> Vec<Self> {
        let voice = audit.settings.voice();
        let ask = |open: OpenQuestion| {
            let drives = audit.drives.iter().filter(|drive| hangs_on(drive, open.key));
            match audit.shared_spot(drives) {
                Some(file_place) => Self::of(open, file_place.voice(voice)),
                None => Self::of(open, voice),
            }
        };
        audit.open_questions().into_iter().map(ask).collect()
    }

    /// The questions for programs, which know a field by its path whatever the file.
    pub fn all_in(audit: &Audit, voice: Voice) -> Vec<Self> {
        audit.open_questions().into_iter().map(|open| Self::of(open, voice)).collect()
    }

    fn of(open: OpenQuestion, voice: Voice) -> Self {
        let key = open.key;
        let line = match key.field {
            // The configuration has this key at its top, not under `belt`.
            Field::Ratings => "ratings: rma".into(),
            field => format!("{key}: {}", voice.say(example(field))),
        };
        Self {
            field: key.to_string(),
            could_settle: open.could_settle,
            bears_on: open.bears_on,
            question: voice.say(question(key)),
            place: voice.say(place(key.field)),
            reach: voice.say(reach(open)),
            field_name: voice.say(overview::bare_field(key)),
            answer: voice.say(answer(key, &line)),
            line,
        }
    }

    /// The question, how many drives it would help, and how to answer it, as the template `asked` takes them.
    pub fn for_a_page(&self) -> [String; 3] {
        [&self.question, &self.reach, &self.answer].map(String::clone)
    }

    /// How to answer it.
    pub fn answer(&self) -> &str {
        &self.answer
    }

    /// How many drives the answer would help.
    pub fn reach(&self) -> &str {
        &self.reach
    }
}

fn hangs_on(drive: &Audited, key: Key) -> bool {
    drive.digest.questions.iter().any(|question| question.key == key)
}

/// The reader of a sheet is told of a column or a flag, and never of YAML.
fn answer(key: Key, line: &str) -> Message {
    let in_sheet = match key.field {
        Field::Ratings => words::pass_ratings_flag(),
        field => words::fill_in(common::give(key), example(field)),
    };
    words::answer(words::add_line(line, place(key.field)), in_sheet)
}

pub fn question(key: Key) -> Message {
    match key.field {
        Field::Ratings => words::ratings(),
        Field::HoursPerDay => words::hours_per_day(),
        Field::PrimeMover => words::prime_mover(),
        Field::Machine => words::machine(Field::ServiceFactor),
        Field::ServiceFactor => words::service_factor(),
        Field::Load => words::load(),
        field if key.is_listed() => words::other(key, field.about()),
        Field::PitchDiameter => words::pulley_setting(key.role() == Role::Driver),
        Field::Diameter => words::pulley_size(key.role() == Role::Driver),
        Field::CenterDistance => words::center_distance(),
        field => words::other(key, field.about()),
    }
}

fn example(field: Field) -> Message {
    match field {
        Field::HoursPerDay => Message::text("16"),
        Field::PrimeMover => words::example_prime_mover(),
        Field::Machine => words::example_machine(),
        Field::ServiceFactor => Message::text("1.4"),
        Field::Load => words::example_load(),
        Field::PitchDiameter => Message::text("4.2 in"),
        Field::Diameter => Message::text("250 mm"),
        Field::PulleyPower => Message::text("2.2 kW"),
        Field::CenterDistance => Message::text("600 mm"),
        _ => Message::text("…"),
    }
}

/// What is usually the same across a site is answered once, in the configuration.
fn place(field: Field) -> Message {
    match field {
        Field::Ratings => words::in_configuration(),
        Field::HoursPerDay | Field::PrimeMover | Field::Load => words::in_defaults(),
        _ => words::on_each_drive(),
    }
}

fn reach(open: OpenQuestion) -> Message {
    match (open.could_settle, open.bears_on - open.could_settle) {
        (settled, 0) => words::could_settle(common::drives(settled)),
        (0, others) => words::narrows(common::drives(others)),
        (settled, others) => words::could_settle_and_narrows(common::drives(settled), others),
    }
}
