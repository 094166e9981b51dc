//! The words that stand over or beside a series of values, with those of the headings above them.

use super::column_map::{self, ColumnMap, ExactHeading};
use super::grid::cut_for_copying;
use crate::input::vocabulary::Concept::{self, *};
use crate::input::vocabulary::{Concepts, Phrase};
use crate::spec::{Key, Role};
use crate::text::{Place, Text, fold};
use crate::units::Dimension;

#[derive(Clone)]
pub struct Label {
    /// Where its values are in each row.
    pub column: u32,
    pub place: Place,
    /// Its words as the user wrote them. They are empty for a column with no heading.
    pub text: Text,
    /// Its words with the nearest heading over them, and without, by which the configuration may know it too.
    other_names: Vec<Text>,
    /// Its own words, and those of the headings over it that bear on it.
    pub phrase: Phrase,
    pub side: Option<Role>,
    /// The earlier labels that it stands next to, by their columns.
    pub follows: Vec<u32>,
    /// The machine that the heading over it names, such as a condenser fan.
    pub section: Concepts,
}

/// Whether the words say what is measured or described, and not only whose it is.
pub fn names_a_quantity(words: &Phrase) -> bool {
    words.has(Concept::MEASURES | Concept::DESCRIPTIONS | Concept::UNRELATED)
        || words.has_field()
        || words.has_unit()
}

impl Label {
    pub fn new(column: u32, place: Place, text: &str) -> Self {
        let text = cut_for_copying(&text.split_whitespace().collect::<Vec<_>>().join(" "));
        let mut phrase = Phrase::of(&text);
        // The `A` of `Unit size 50A` is part of a model's name, and no ampere.
        for at in 1..phrase.tokens.len() {
            if phrase.tokens[at - 1].is_number
                && phrase.tokens[at].is(Suffix)
                && !phrase.tokens[at].is_bracketed
            {
                phrase.tokens[at].concepts = Filler.into();
            }
        }
        phrase.concepts = phrase.tokens.iter().map(|token| token.concepts).sum();
        // A diameter with a least and a most is an adjustable pulley's.
        if phrase.concepts.is_superset(Diameter | Min | Max) {
            phrase.concepts = (phrase.concepts - Min - Max) | Adjustable;
        }
        let follows = Vec::from_iter(column.checked_sub(1));
        Self {
            column,
            place,
            text,
            other_names: Vec::new(),
            side: phrase.side(),
            phrase,
            follows,
            section: Concepts::empty(),
        }
    }

    /// A tag that stands where a title does. It gives way to any tag that has a label.
    pub fn of_a_title(column: u32, place: Place) -> Self {
        let phrase = Phrase { concepts: Serial.into(), ..Phrase::default() };
        Self { phrase, ..Self::new(column, place, "id") }
    }

    /// Puts it under a heading that is written over it, and so is part of its name.
    pub fn put_under(&mut self, heading: &str) {
        let whole = self.name_under(heading);
        self.other_names.push(std::mem::replace(&mut self.text, whole));
        self.inherit(&Phrase::of(heading), true);
    }

    /// Puts it under a heading that only stands near it, and so may not be meant for it.
    pub fn put_near(&mut self, heading: &str) {
        self.other_names.insert(0, self.name_under(heading));
        // The number of `2. Results` counts off a section, and no drive or pulley.
        let numbered =
            heading.split_once(['.', '．', ')']).filter(|(it, _)| fold(it).parse::<u8>().is_ok());
        self.inherit(&Phrase::of(numbered.map_or(heading, |(_, title)| title)), false);
    }

    fn name_under(&self, heading: &str) -> Text {
        let words: Vec<&str> = heading.split_whitespace().chain([self.text.as_str()]).collect();
        cut_for_copying(words.join(" ").trim_end())
    }

    /// Takes from a heading what its own words leave open: whose it is, what it measures and in which unit.
    fn inherit(&mut self, heading: &Phrase, is_meant: bool) {
        if heading.has(Concept::MACHINES) {
            self.section = heading.concepts & (Concept::MACHINES | Thing);
        }
        let own = &self.phrase;
        let names_its_part = own.has((Concept::PARTS - Concept::SIDES) | Center);
        let says_what = own.has(Concept::MEASURES | Concept::UNRELATED)
            || own.units().any(|it| Dimension::Length.unit(it).is_none());
        let mut open: Concepts =
            Concept::WHICH | Concept::STAGES | Alternative | Adjustable | Fixed | Small | Large;
        if self.side.is_none() && (!names_its_part || own.has(Pulley)) {
            // "Drive data" says nothing of the side, but "Drive sheave" does.
            let is_general =
                heading.has(Drive | Equipment) && !heading.has(Pulley | Motor | Concept::MACHINES);
            if !is_general {
                self.side = heading.side();
                open |= Concept::SIDES;
            }
        }
        if !names_its_part && (!own.has(Concept::SIDES) || !says_what || own.has(Diameter | Teeth))
        {
            open |= Pulley;
        }
        if !names_its_part
            && (is_meant
                || !own.has(Concept::SIDES)
                || own.is_only((Concept::SIDES - Concept::MACHINES - Motor) | Load))
        {
            open |= Concept::PARTS - Concept::SIDES - Pulley;
        }
        // Under "Belt drive", a motor's power is still the motor's.
        if own.has(Motor) && says_what {
            open -= Belt;
        }
        if is_meant {
            open |= NotFitted | Stock;
        }
        if !says_what && (is_meant || !names_a_quantity(own)) {
            open |= Concept::MEASURES;
        }
        if !says_what && is_meant && !own.has(Concept::PARTS) {
            open |= Concept::UNRELATED;
        }
        let lends_fields = is_meant && !says_what && !own.has_field();
        let lends_unit = !own.has_unit();
        for token in heading.tokens.iter().filter(|token| token.is_known()) {
            let mut token = token.clone();
            token.concepts &= open;
            token.field = token.field.filter(|_| lends_fields);
            token.unit = token.unit.filter(|_| lends_unit);
            token.range = 0..0;
            self.phrase.concepts |= token.concepts;
            self.phrase.tokens.insert(0, token);
        }
    }

    /// The label's words without those of any heading.
    pub fn own_text(&self) -> &str {
        self.names().min_by_key(|name| name.len()).unwrap_or(&self.text)
    }

    fn names(&self) -> impl Iterator<Item = &Text> {
        std::iter::once(&self.text).chain(&self.other_names)
    }

    /// What the configuration says of it. `name` tells it from others with the same words.
    pub fn as_configured(&self, name: &str, map: &ColumnMap) -> Option<ExactHeading> {
        let configured = map.get(name).or_else(|| self.names().find_map(|name| map.get(name)));
        configured.map(|exact| self.with_own_unit(exact))
    }

    /// What its spelling alone makes it. In a survey, beltcheck's own headings are beyond doubt too.
    pub fn as_spelt(&self, is_survey: bool) -> Option<ExactHeading> {
        if self.phrase.tokens.is_empty() {
            return None;
        }
        let spelt = |name: &Text| {
            column_map::exact(name).or_else(|| column_map::suggested(name).filter(|_| is_survey))
        };
        self.names().find_map(spelt).map(|exact| self.with_own_unit(exact))
    }

    fn with_own_unit(&self, exact: ExactHeading) -> ExactHeading {
        match exact {
            ExactHeading::Field(key, None) => ExactHeading::Field(key, self.phrase.unit_for(key)),
            exact => exact,
        }
    }

    /// The field whose suggested heading this is.
    pub fn suggested_key(&self) -> Option<Key> {
        match column_map::suggested(&self.text)? {
            ExactHeading::Field(key, _) => Some(key),
            ExactHeading::Meta(_) | ExactHeading::Unread(_) => None,
        }
    }

    pub fn has(&self, concepts: impl Into<Concepts>) -> bool {
        self.phrase.has(concepts)
    }

    /// One of the labels that this one joins. Each is of the same part as the whole, unless it names its own.
    pub fn piece(&self, text: &str, column: u32, before: Option<u32>) -> Self {
        let text = if text.contains('(') == text.contains(')') {
            text.into()
        } else {
            text.replace(['(', ')'], " ")
        };
        let mut piece = Self::new(column, self.place, &text);
        let mut whole = self.phrase.clone();
        for token in &mut whole.tokens {
            token.concepts &= (Concept::PARTS - Bushing - Thing)
                | Diameter
                | Pitch
                | Outside
                | Speed
                | Concept::STAGES
                | Concept::WHICH;
            token.unit = token
                .unit
                .filter(|unit| Dimension::Length.unit(unit).is_some() && piece.has(Concept::SIDES));
        }
        whole.concepts = whole.tokens.iter().map(|token| token.concepts).sum();
        piece.inherit(&whole, false);
        piece.section = self.section;
        piece.follows = before.map_or_else(|| self.follows.clone(), |before| vec![before]);
        piece
    }
}
