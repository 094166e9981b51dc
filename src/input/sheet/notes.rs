//! The little that is understood of a sentence: which of its words may bear on a drive.

use crate::input::values::{Figure, figures};
use crate::input::vocabulary::Concept::{self, *};
use crate::input::vocabulary::{Concepts, Phrase, Token};
use crate::spec::Field;
use crate::units::Dimension;

pub const FASTEST_MAINS: f64 = 60.0;

/// The figure that some words call for.
#[derive(Clone, Copy, PartialEq)]
pub enum MissingFigure {
    Gearbox,
    TopSpeed,
    /// A count of the belts that are left, which no row can be known to give.
    BeltsLeft,
    /// A power, a speed or a size that is given only in words, and so cannot be held against the drive's own.
    Digits,
    /// The figures of one motor and its own belts, where a row counts several.
    OneMotor,
}

impl MissingFigure {
    pub fn is_met(self, is_stated: impl Fn(Field) -> bool) -> bool {
        match self {
            Self::Gearbox => is_stated(Field::GearboxRatio) || is_stated(Field::GearboxSpeed),
            Self::TopSpeed => is_stated(Field::TopSpeed) || is_stated(Field::TopFrequency),
            Self::BeltsLeft | Self::Digits | Self::OneMotor => false,
        }
    }
}

/// What `gearmotor, 1:20`, `inverter set to 100 Hz` or `2 snapped` calls for. `heading` is what stands over the words.
pub fn missing_figure_in(words: &Phrase, heading: Concepts) -> Option<MissingFigure> {
    let has = |concepts: Concepts| !(words.concepts | heading).is_disjoint(concepts);
    let figures = figures(words);
    let has_speed = figures.iter().any(|it| it.is_in(Dimension::Rotation));
    let has_ratio = [":1", "1:", "1/"].iter().any(|sign| words.text.contains(sign));
    let is_fast =
        figures.iter().any(|it| it.is_in(Dimension::Frequency) && it.value() > Some(FASTEST_MAINS));
    let is_geared = words.has(Gearmotor) || (has(Concept::GEARS) && (has_ratio || has_speed));
    if is_geared && !has(ShaftMounted | Direct | Nothing) {
        Some(MissingFigure::Gearbox)
    } else if (is_fast && !has(Belt | Other) && !words.has(Derived))
        || (has(Inverter.into()) && (is_fast || has_speed))
    {
        Some(MissingFigure::TopSpeed)
    } else if counts_lost_belts(words, &figures) || counts_part_of_a_set(words, &figures) {
        Some(MissingFigure::BeltsLeft)
    } else {
        has_a_figure_in_words(words).then_some(MissingFigure::Digits)
    }
}

/// Whether it says `thirty kilowatts` or `three times the size`.
fn has_a_figure_in_words(words: &Phrase) -> bool {
    let is_a_measure = |unit: &str| {
        [Dimension::Power, Dimension::Rotation].iter().any(|it| it.unit(unit).is_some())
    };
    let is_a_figure = |(at, token): &(usize, &Token)| {
        let unit = words.tokens.get(at + 1).and_then(|next| next.unit);
        let near = || close_to(*at, words);
        let is_a_multiple = token.is(Times)
            && near().any(|it| it.is(Speed | Power | Rating | Size | Small | Large))
            && !near().any(|it| it.is(Daily | Yearly | Hours | Grooves | Belt));
        is_a_multiple || (token.count.is_some() && unit.is_some_and(is_a_measure))
    };
    let mut figures = words.tokens.iter().enumerate().filter(is_a_figure);
    figures.any(|(at, _)| !is_of_something_else(at, words))
}

/// Whether it says `2 of 4 belts`, and not that those were put back.
fn counts_part_of_a_set(words: &Phrase, figures: &[Figure]) -> bool {
    let is_a_part = |pair: &[Figure]| {
        let (part, whole) = (&pair[0], &pair[1]);
        pair.iter().all(|it| it.is_bare() && it.is_small())
            && part.value() < whole.value()
            && whole.at > part.at + 1
            && words.tokens[part.at + 1..whole.at].iter().all(|it| it.is(Filler | Belt | Output))
            && words.tokens.get(whole.at + 1).is_none_or(|next| next.is(Belt | Filler))
    };
    words.has(Belt) && !words.has(Mended | Stock) && figures.windows(2).any(is_a_part)
}

/// Whether it counts belts that have gone, and does not say that they were put back.
fn counts_lost_belts(words: &Phrase, figures: &[Figure]) -> bool {
    if !words.has(Lost) || words.has(Mended) || (words.has(Thing) && !words.has(Belt)) {
        return false;
    }
    let in_digits = figures.iter().filter(|it| it.is_bare() && it.is_small()).map(|it| it.at);
    let in_words = (0..words.tokens.len()).filter(|at| words.tokens[*at].count.is_some());
    let is_of_belts = |token: &Token| token.is(Lost | Belt | Pieces | Filler | Count);
    in_digits.chain(in_words).any(|at| {
        let before = words.tokens[..at].iter().rev().take_while(|it| is_of_belts(it));
        let after = words.tokens[at + 1..].iter().take_while(|it| is_of_belts(it));
        before.chain(after).any(|token| token.is(Lost))
    })
}

/// Whether a cell under a heading such as `History` has more to it than a figure of that heading's own.
pub fn is_a_sentence(words: &Phrase, heading: Concepts) -> bool {
    const LEAST_WORDS: usize = 3;
    let others = words.tokens.iter().filter(|it| !it.is_number && !it.is_a_unit());
    others.count() >= LEAST_WORDS && heading.is_disjoint(Derived | NotFitted)
}

/// The powers, speeds, pulleys' sizes and numbers of belts in a note, but not those of spares or other things.
pub fn noted_figures(words: &Phrase) -> Vec<Figure<'_>> {
    let mut figures = figures(words);
    figures.retain(|figure| {
        let counts_belts = figure.is_bare()
            && words.tokens.get(figure.at + 1).is_some_and(|next| next.is(Belt | Pieces))
            && words.has(Belt)
            && !words.has(Lost);
        let is_a_size =
            words.has(Pulley) && figure.is_in(Dimension::Length) && figure.value() > Some(2.0);
        let is_measured = figure.is_in(Dimension::Power) || figure.is_in(Dimension::Rotation);
        (is_measured || is_a_size || counts_belts) && !is_of_something_else(figure.at, words)
    });
    figures
}

/// Whether a word close by says so. What is "new" may well have been fitted, and so has a spare that "went in".
fn is_of_something_else(at: usize, words: &Phrase) -> bool {
    let went_in = words.tokens.iter().any(|it| it.is(Mended) && it.is(Actual));
    let elsewhere = if went_in { Concepts::empty() } else { NotFitted | Stock };
    let others = elsewhere | Thing | Nearby | Derived | PerBelt;
    close_to(at, words).any(|it| it.is(others) && !it.is(Recent))
}

/// The few tokens on each side of the one at `at` that are in its clause.
fn close_to(at: usize, words: &Phrase) -> impl Iterator<Item = &Token> {
    const CLOSE: usize = 3;
    let own = &words.tokens[at].range;
    words.tokens.iter().take(at + CLOSE + 1).skip(at.saturating_sub(CLOSE)).filter(|it| {
        let between = own.end.min(it.range.end)..own.start.max(it.range.start);
        let between = words.text.get(between).unwrap_or_default();
        !between.contains([',', ';', '、', '。']) && !between.contains(". ")
    })
}
