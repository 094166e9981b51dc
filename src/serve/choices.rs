//! The corrected columns and the answers that the page holds until they are saved.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::input::is_same_heading;
use crate::spec::Field;
use crate::text::Text;
use crate::yaml::edit::{Address, with_value};

/// What is usually the same across a site, and so can be answered once.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Question {
    Ratings,
    HoursPerDay,
    PrimeMover,
    Load,
}

impl Question {
    pub const ALL: [Self; 4] = [Self::Ratings, Self::HoursPerDay, Self::PrimeMover, Self::Load];

    pub fn field(self) -> Field {
        match self {
            Self::Ratings => Field::Ratings,
            Self::HoursPerDay => Field::HoursPerDay,
            Self::PrimeMover => Field::PrimeMover,
            Self::Load => Field::Load,
        }
    }

    /// Where its answer stands in the configuration.
    fn path(self) -> Vec<&'static str> {
        match self {
            Self::Ratings => vec!["ratings"],
            _ => [&["defaults"], self.field().path()].concat(),
        }
    }
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Choices {
    /// What to read each heading as.
    columns: BTreeMap<Text, Text>,
    /// An empty one says that the answer is not known.
    answers: BTreeMap<Question, Text>,
}

impl Choices {
    /// An empty choice for a column takes back the earlier one.
    pub fn add(&mut self, later: Self) {
        self.columns
            .retain(|own, _| !later.columns.keys().any(|other| is_same_heading(own, other)));
        self.columns.extend(later.columns.into_iter().filter(|(_, target)| !target.is_empty()));
        self.answers.extend(later.answers);
    }

    pub fn for_column(&self, heading: &str) -> Option<&str> {
        let mut columns = self.columns.iter();
        columns.find(|(own, _)| is_same_heading(own, heading)).map(|(_, target)| target.as_str())
    }

    /// Nothing if the configuration is written in a way that cannot be changed safely.
    pub fn written_into(&self, configuration: &str) -> Option<String> {
        let mut text = configuration.to_owned();
        for (question, answer) in &self.answers {
            let address =
                Address { path: &question.path(), is_same_key: |one, other| one == other };
            text =
                with_value(&text, &address, Some(answer.trim()).filter(|said| !said.is_empty()))?;
        }
        for (heading, target) in &self.columns {
            let address = Address { path: &["columns", heading], is_same_key: is_same_heading };
            text = with_value(&text, &address, Some(target))?;
        }
        Some(text)
    }
}
