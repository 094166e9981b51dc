//! The one tokeniser, for headings, titles and values alike. It takes the longest known phrase at each place.

use std::ops::Range;

use super::atoms::{Atom, Script, atoms};
use super::concept::{Concept, Concepts};
use super::lexicon::{self, Word};
use crate::spec::{Field, Key, Raw, Role};
use crate::text::{Text, fold};
use crate::units::{Dimension, Unit};

/// Longer text is prose, whose end says nothing of what it is about.
const LONGEST_TEXT: usize = 240;
const MOST_ATOMS_IN_A_PHRASE: usize = 10;

#[derive(Clone, Debug)]
pub struct Token {
    /// Its place in the phrase's text.
    pub range: Range<usize>,
    pub concepts: Concepts,
    pub field: Option<Field>,
    /// A spelling that `Dimension::unit` knows.
    pub unit: Option<&'static str>,
    /// The number that it spells out.
    pub count: Option<u32>,
    pub is_number: bool,
    pub is_bracketed: bool,
}

impl Token {
    pub fn is(&self, concepts: impl Into<Concepts>) -> bool {
        !self.concepts.is_disjoint(concepts.into())
    }

    pub fn is_known(&self) -> bool {
        !self.concepts.is_empty() || self.field.is_some() || self.unit.is_some()
    }

    /// Whether it says what the number before it is a number of.
    pub fn is_a_unit(&self) -> bool {
        use Concept::*;
        self.unit.is_some() || self.is(Suffix | Pieces | Teeth | Grooves | Poles)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Phrase {
    /// The text, with full-width and typographic forms made ordinary.
    pub text: String,
    pub tokens: Vec<Token>,
    pub concepts: Concepts,
}

/// The longest known phrase that these atoms start with, and how many of them it takes.
fn longest_match(atoms: &[Atom]) -> Option<(Word, usize)> {
    let mut spelling = Text::default();
    let mut found = None;
    for (count, atom) in atoms.iter().take(MOST_ATOMS_IN_A_PHRASE).enumerate() {
        if count > 0 && atom.starts_a_clause {
            break;
        }
        spelling.push_str(&atom.spelling);
        found = lexicon::find(&spelling).map(|word| (word, count + 1)).or(found);
    }
    found
}

impl Phrase {
    pub fn of(text: &str) -> Self {
        let text = fold(&text[..text.floor_char_boundary(LONGEST_TEXT)]).into_owned();
        let atoms = atoms(&text);
        let mut phrase = Self { text, ..Self::default() };
        let mut rest = &atoms[..];
        while let Some(first) = rest.first() {
            let (words, count) = match longest_match(rest) {
                Some((word, count)) => (vec![word], count),
                None if first.script == Script::Word => (lexicon::compound(&first.spelling), 1),
                None if first.script == Script::Sign => (Vec::new(), 1),
                None => (vec![Word::default()], 1),
            };
            phrase.tokens.extend(words.into_iter().map(
                |Word { concepts, field, unit, count: spelt }| Token {
                    range: first.range.start..rest[count - 1].range.end,
                    concepts,
                    field,
                    unit,
                    count: spelt,
                    is_number: count == 1 && first.script == Script::Number,
                    is_bracketed: first.is_bracketed,
                },
            ));
            rest = &rest[count..];
        }
        phrase.join_thousands();
        phrase.drop_stray_suffixes();
        phrase.concepts = phrase.tokens.iter().map(|token| token.concepts).sum();
        phrase
    }

    /// A number or a date has no words.
    pub fn in_cell(raw: &Raw) -> Self {
        raw.text().map(Self::of).unwrap_or_default()
    }

    /// `1 450 tr/min` is one speed.
    fn join_thousands(&mut self) {
        let is_grouped = |three: &[Token]| {
            let spelling =
                self.text.get(three[0].range.start..three[1].range.end).unwrap_or_default();
            three[2].unit == Some("rpm")
                && matches!(spelling.as_bytes(), [b'1'..=b'3', b' ', b'0'..=b'9', _, _])
                && three[1].is_number
        };
        if let Some(at) = self.tokens.windows(3).position(is_grouped) {
            self.tokens[at].range.end = self.tokens.remove(at + 1).range.end;
        }
    }

    /// The `V` of `V-belt` is no voltage, and the `in` of `Belts in use` is no inch.
    fn drop_stray_suffixes(&mut self) {
        let count = self.tokens.len();
        for at in 0..count {
            let follows_a_number = at > 0 && self.tokens[at - 1].is_number;
            let precedes_a_unit = self.tokens.get(at + 1).is_some_and(|next| {
                next.unit.is_some() && next.is_bracketed == self.tokens[at].is_bracketed
            });
            let token = &mut self.tokens[at];
            if precedes_a_unit && !follows_a_number && token.is(Concept::Filler) {
                token.unit = None;
            }
            let is_equated = self.text[token.range.end..].trim_start().starts_with('=');
            // `(po)` is a French inch, and no purchase order.
            if token.is_bracketed
                && token.unit.is_some_and(|unit| Dimension::Length.unit(unit).is_some())
            {
                token.concepts -= Concept::Other;
            }
            if follows_a_number
                || (is_equated && token.is(Concept::Teeth))
                || token.is_bracketed
                || count == 1
            {
                continue;
            }
            if token.is(Concept::Suffix) {
                token.concepts = Concept::Filler.into();
            }
            let is_a_word_too = token.is(Concept::Filler | Concept::Min);
            if (token.range.len() == 1 || is_a_word_too) && at + 1 < count {
                token.unit = None;
            }
        }
    }

    pub fn has(&self, concepts: impl Into<Concepts>) -> bool {
        !self.concepts.is_disjoint(concepts.into())
    }

    /// Whether it has some of these concepts, and no word that adds anything else.
    pub fn is_only(&self, concepts: impl Into<Concepts>) -> bool {
        let concepts = concepts.into();
        self.has(concepts) && self.tokens.iter().all(|token| token.is(concepts | Concept::Filler))
    }

    /// The end of the belt that it speaks of.
    pub fn side(&self) -> Option<Role> {
        use Concept::*;
        if self.has(Idler) {
            None
        } else if self.has(Motor | Driver | Gearmotor) {
            (!self.has(Driven)).then_some(Role::Driver)
        } else if self.has(Drive) && !self.has(Driven) {
            // `Fan drive pulley` could be either.
            (!self.has(Concept::MACHINES)).then_some(Role::Driver)
        } else if self.has(Concept::MACHINES | Concept::GEARS | Driven | Equipment | Output | Load)
        {
            Some(Role::Driven)
        } else {
            self.has(Input).then_some(Role::Driver)
        }
    }

    pub fn word(&self, token: &Token) -> &str {
        &self.text[token.range.clone()]
    }

    pub fn fields(&self) -> impl Iterator<Item = Field> {
        self.tokens.iter().filter_map(|token| token.field)
    }

    pub fn units(&self) -> impl DoubleEndedIterator<Item = &'static str> {
        self.tokens.iter().filter_map(|token| token.unit)
    }

    pub fn has_unit(&self) -> bool {
        self.units().next().is_some()
    }

    pub fn has_field(&self) -> bool {
        self.fields().next().is_some()
    }

    pub fn is_in(&self, dimension: Dimension) -> bool {
        self.units().any(|unit| dimension.unit(unit).is_some())
    }

    /// The last of its units that the field can have.
    pub fn unit_for(&self, key: Key) -> Option<Unit> {
        let dimension = key.field.kind().dimension()?;
        self.units().rev().find_map(|unit| dimension.unit(unit))
    }

    /// Whether it has a word that may change its meaning. A lone letter is only a symbol.
    pub fn has_unknown_words(&self) -> bool {
        self.tokens
            .iter()
            .any(|token| !token.is_known() && !token.is_number && token.range.len() > 2)
    }
}

#[cfg(test)]
mod tests {
    use super::Concept::*;
    use super::*;

    #[test]
    fn the_longest_phrase_wins_in_any_script_and_compounds_are_taken_apart() {
        for (text, concepts) in [
            ("Cost centre", Other.into()),
            ("Motornennleistung", Motor | Filler | Power),
            ("MTR_SHV_DIAM", Motor | Pulley | Diameter),
            ("ﾓｰﾀｰﾌﾟｰﾘｰ径", Motor | Pulley | Diameter),
            ("Diámetro polea", Diameter | Pulley),
            ("BELT QUAN- TITY", Belt | Count),
            ("Entstaubungsventilator", Fan.into()),
        ] {
            assert_eq!(Phrase::of(text).concepts, concepts, "{text}");
        }
    }

    #[test]
    fn a_short_unit_counts_only_where_it_can_be_nothing_else() {
        let units = |text: &str| Phrase::of(text).units().collect::<Vec<_>>();
        assert_eq!(units("Belts in use"), [""; 0]);
        assert_eq!(units("Dia in"), ["in"]);
        assert_eq!(units("Dia in mm"), ["mm"]);
        assert_eq!(units("1455 U/min"), ["rpm"]);
    }
}
