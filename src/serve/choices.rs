//! The corrected columns and the answers that the page holds until they are saved.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::input::is_same_heading;
use crate::spec::{Field, Key};
use crate::text::Text;
use crate::yaml::edit::{Address, with_value};

/// What is usually the same across a site, and so can be answered once.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SiteQuestion {
    Ratings,
    HoursPerDay,
    PrimeMover,
    Load,
}

impl SiteQuestion {
    pub const ALL: [Self; 4] = [Self::Ratings, Self::HoursPerDay, Self::PrimeMover, Self::Load];

    pub fn field(self) -> Field {
        match self {
            Self::Ratings => Field::Ratings,
            Self::HoursPerDay => Field::HoursPerDay,
            Self::PrimeMover => Field::PrimeMover,
            Self::Load => Field::Load,
        }
    }
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Choices {
    /// What to read each heading as.
    columns: BTreeMap<Text, Text>,
    /// An empty one says that the answer is not known.
    answers: BTreeMap<SiteQuestion, Text>,
}

impl Choices {
    /// An empty choice for a column takes back the earlier one.
    pub fn add(&mut self, later: Self) {
        for (heading, target) in later.columns {
            let target = with_unit_of(self.for_column(&heading), target);
            self.columns.retain(|own, _| !is_same_heading(own, &heading));
            if !target.is_empty() {
                self.columns.insert(heading, target);
            }
        }
        self.answers.extend(later.answers);
    }

    /// The 3 that was typed on the way to a refused 30 is no answer either.
    pub fn forget_answers_to(&mut self, refused: &Self) {
        self.answers.retain(|question, _| !refused.answers.contains_key(question));
    }

    /// Each heading, and what it is to be read as.
    pub fn columns(&self) -> impl Iterator<Item = (&Text, &Text)> {
        self.columns.iter()
    }

    pub fn for_column(&self, heading: &str) -> Option<&str> {
        let mut columns = self.columns.iter();
        columns.find(|(own, _)| is_same_heading(own, heading)).map(|(_, target)| target.as_str())
    }

    /// The configuration with these choices in it, unless it is written in a way that cannot be changed safely.
    pub fn written_into(&self, configuration: &str) -> Option<String> {
        let mut text = configuration.to_owned();
        let set = |text: &str, path: &[&str], value: Option<&str>| {
            with_value(text, &Address { path, is_same_key: |one, other| one == other }, value)
        };
        for (question, answer) in &self.answers {
            let answer = Some(answer.trim()).filter(|said| !said.is_empty());
            let in_defaults = [&["defaults"], question.field().path()].concat();
            // `ratings` has a key of its own at the top, which comes before any default.
            if *question == SiteQuestion::Ratings {
                text = set(&text, &["ratings"], answer)?;
            }
            if *question != SiteQuestion::Ratings || answer.is_none() {
                text = set(&text, &in_defaults, answer)?;
            }
        }
        for (heading, target) in &self.columns {
            let address = Address { path: &["columns", heading], is_same_key: is_same_heading };
            text = with_value(&text, &address, Some(target))?;
        }
        Some(text)
    }
}

/// The field and the unit of a target such as `center_distance (cm)`.
pub fn parts_of(target: &str) -> (&str, Option<&str>) {
    let split = target.strip_suffix(')').and_then(|rest| rest.split_once(" ("));
    split.map_or((target, None), |(path, unit)| (path, Some(unit)))
}

/// A unit that was chosen for a column stays when its field is changed to another that can have it.
fn with_unit_of(earlier: Option<&str>, target: Text) -> Text {
    let dimension = Key::from_path(&target).and_then(|key| key.field.kind().dimension());
    let unit = earlier.and_then(|earlier| dimension?.unit(parts_of(earlier).1?));
    unit.map_or(target.clone(), |unit| format!("{target} ({})", unit.symbol()).into())
}
