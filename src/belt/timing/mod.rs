//! Designations of ordinary timing belts, in each maker's order.

mod counted_teeth;
mod grade;
mod long_or_short;
mod name;
mod sizes;

pub use counted_teeth::by_counted_teeth;
pub use grade::{GT, has_poly_chain_width, is_poly_chain, of_grade};
pub use long_or_short::{as_ordinary, is_ordinary};
pub use name::{designation, pulley_name};

use self::grade::Grades;
use super::vocabulary::{
    TOOTHED, UNCOVERED, after_names, compact, has_any, with_kind_in_full, without_trailing_words,
};
use super::{Belt, Guess, phrase};
use crate::catalog::Catalog;
use crate::text::fold;

/// Words that may stand anywhere in a designation, and say nothing of its grade.
const PLAIN: [&str; 10] = [
    "HTD",
    "OMEGA",
    "POWERGRIP",
    "TIMING",
    "TOOTHED",
    "SYNCHRONOUS",
    "SYNCHROFLEX",
    "歯付",
    "タイミング",
    "シンクロ",
];

/// The timing belt of this name. `is_marked` says that the drive calls it a timing belt somewhere else.
pub fn parse<'c>(designation: &str, is_marked: bool, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let text = with_kind_in_full(&phrase::with_digits(&fold(designation).to_ascii_uppercase())?);
    let (grades, rest) = Grades::taken_from(&text);
    let is_marked = is_marked || has_any(&text, TOOTHED) || grades.show_teeth();
    // A user's own section may have a grade's letters in its name.
    let belt = match sizes::parse(&compact(&text), is_marked, catalog) {
        Some(belt) => belt,
        None => match among_words(&rest, is_marked, catalog) {
            Some(belt) => grades.given_to(belt, catalog),
            None => by_bare_gt2(&text, catalog)?,
        },
    };
    let is_a_position = belt.count.is_some_and(|count| phrase::is_a_position(&text, count));
    if is_a_position { None } else { Some(grade::by_width(belt, &text, catalog)) }
}

/// The belt of a name such as `GT2-252`. `GT2` is a generation of belts in any pitch. In `GT2-252`, which names no other, it is
/// the trade's word for 2 mm.
fn by_bare_gt2<'c>(text: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let (before, after) = text.split_once("GT2")?;
    if after.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let belt = among_words(&format!("{before} 2MGT{after}"), true, catalog)?;
    Some(Belt { guess: Some(Guess::TwoMillimetrePitch), ..belt })
}

/// The text has had its grades taken out.
fn among_words<'c>(text: &str, is_marked: bool, catalog: &'c Catalog) -> Option<Belt<'c>> {
    if has_any(text, UNCOVERED) {
        return None;
    }
    let text = PLAIN.iter().fold(text.to_owned(), |text, word| text.replace(word, " "));
    let read = |text: &str| {
        let words = without_trailing_words(text);
        let words = words.trim_matches([' ', '-', '®']);
        after_names(words, |words| sizes::parse(&compact(words), is_marked, catalog))
    };
    read(&text).or_else(|| {
        let (count, words) = phrase::without_count(&text);
        read(&words)?.with_phrases_count(count)
    })
}
