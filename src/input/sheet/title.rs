//! What the words round a table say once for all of it, such as `50 Hz` or `All dimensions in inches`.

use crate::input::values::{Figure, figures};
use crate::input::vocabulary::{Concept, Phrase};
use crate::spec::{Entry, Field, Raw, Role};
use crate::text::{Place, Text};
use crate::units::{Dimension, Unit};

#[derive(Default)]
pub struct Title {
    /// Each fact about the motors or their supplier that it states, with every value that it gives for it.
    facts: Vec<(Field, Text)>,
    units: Vec<Unit>,
}

impl Title {
    pub fn of<'t>(texts: impl IntoIterator<Item = &'t str>) -> Self {
        let mut title = Self::default();
        for words in texts.into_iter().map(Phrase::of) {
            title.facts.extend(supplier_in(&words).map(|name| (Field::Supplier, name)));
            let figures = figures(&words);
            if !words.has(Concept::Inverter | Concept::Max) {
                figures.iter().for_each(|figure| title.add_fact(figure, &words));
            }
            title.units.extend((0..words.tokens.len()).filter_map(|at| stated_unit(&words, at)));
        }
        title
    }

    fn add_fact(&mut self, figure: &Figure, words: &Phrase) {
        let is_of_motors = words.has(Concept::Motor);
        let field = if figure.is_in(Dimension::Frequency)
            && ["50", "60", "50/60"].contains(&figure.digits)
        {
            Field::Frequency
        } else if is_of_motors && figure.is(Concept::Poles) {
            Field::Poles
        } else if is_of_motors && figure.is_in(Dimension::Rotation) && !words.has(Concept::MACHINES)
        {
            Field::Speed
        } else {
            return;
        };
        self.facts.extend(figure.digits.split('/').map(|digits| (field, digits.into())));
    }

    /// The unit of this dimension, if it names just one.
    pub fn unit(&self, dimension: Dimension) -> Option<Unit> {
        only(self.units.iter().copied().filter(|unit| unit.dimension() == dimension))
    }

    pub fn states(&self, field: Field) -> bool {
        self.facts.iter().any(|(own, _)| *own == field)
    }

    /// Each fact for which it gives just one value.
    pub fn entries(&self, place: Place) -> impl Iterator<Item = Entry> {
        let of_motors =
            [Field::Frequency, Field::Poles, Field::Speed].map(|it| it.of(Role::Driver));
        of_motors.into_iter().chain([Field::Supplier.into()]).filter_map(move |key| {
            let value = only(
                self.facts.iter().filter(|(own, _)| *own == key.field).map(|(_, value)| value),
            )?;
            Some(Entry::new(key, Raw::Text(value.clone()), place))
        })
    }
}

/// The `Acme` of `Supplier: Acme`, up to any label that follows it.
fn supplier_in(words: &Phrase) -> Option<Text> {
    let label = words.tokens.iter().find(|token| token.field == Some(Field::Supplier))?;
    let (_, rest) = words.text[label.range.end..]
        .split_once(':')
        .filter(|(more, _)| more.len() < " name ".len())?;
    let name =
        rest.split_once(':').map_or(Some(rest), |(run_on, _)| Some(run_on.rsplit_once(' ')?.0))?;
    Some(Text::from(name.trim_matches([' ', ',', ';', '|', '/']))).filter(|name| !name.is_empty())
}

/// The token's unit, if it is given as one: in brackets, or after a word such as "in". The `CM` of a document's number is not.
fn stated_unit(words: &Phrase, at: usize) -> Option<Unit> {
    use Concept::{Diameter, Filler, Size};
    let token = &words.tokens[at];
    let before = words.tokens[..at].last();
    let is_in_a_code = words.text[token.range.end..].starts_with(['/', '-'])
        || before.is_some_and(|it| it.is_number);
    let is_announced = token.is_bracketed
        || before.is_some_and(|it| it.is(Filler | Concept::Unit | Size | Concept::MEASURES));
    let is_a_word_too = |unit: &str| {
        unit.len() == 1 || (unit == "in" && !words.has(Size | Diameter | Concept::Unit))
    };
    let unit = token.unit.filter(|unit| is_announced && !is_in_a_code && !is_a_word_too(unit))?;
    Dimension::Length.unit(unit).or(Dimension::Power.unit(unit))
}

fn only<T: PartialEq>(mut items: impl Iterator<Item = T>) -> Option<T> {
    let first = items.next()?;
    items.all(|other| other == first).then_some(first)
}
