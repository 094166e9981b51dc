//! Reads a designation, however it is spaced and whatever words surround it.

use super::{Belt, Friction, phrase, toothed, v_type};
use crate::catalog::{Catalog, LengthCode, Section};
use crate::spec::{Family, Grade};
use crate::text::{Text, fold};

/// Words that mark a toothed belt, so that an HTD 5M is never read as a Banflex 5M.
const TOOTHED: &[&str] = &[
    "HTD",
    "GT",
    "STS",
    "STD",
    "TIMING",
    "POWERGRIP",
    "OMEGA",
    "RPP",
    "TOOTH",
    "SYNCH",
    "歯付",
    "タイミング",
    "シンクロ",
];
/// Words that mark a belt whose sizes say nothing that the manual can use.
const UNCOVERED: &[&str] =
    &["FLAT", "ROUND", "CHAIN", "LINK", "HEX", "DOUBLE", "平", "丸", "六角", "チェーン"];
const POLYBANROPE: &[&str] = &["POLYBANROPE", "ポリバンロープ"];
const BANDED: &[&str] = &["BANDED", "SCRUM", "POWERBAND", "KRAFTBAND", "JB", "スクラム"];
const ENERGY_SAVING: &[&str] = &["ENERGY", "省エネ"];
const ARAMID: &[&str] = &["ARAMID", "アラミド"];
const COGGED: &[&str] = &["COG", "NOTCH", "コグ"];
/// Words that may follow the size.
const TRAILING: &[&str] = &[
    "V-BELTS",
    "V-BELT",
    "V BELTS",
    "V BELT",
    "Vベルト",
    "BELTS",
    "BELT",
    "ベルト",
    "RED",
    "レッド",
    "省エネ",
    "BANDED",
    "COGGED",
    "NOTCHED",
];

pub fn parse<'c>(designation: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let text: Text = fold(designation).chars().map(|c| c.to_ascii_uppercase()).collect();
    let belt = bare(text.trim(), catalog).or_else(|| {
        let text = phrase::with_digits(&text)?;
        among_words(&text, catalog).or_else(|| in_a_phrase(&text, catalog))
    })?;
    let is_a_position = belt.count.is_some_and(|count| phrase::is_a_position(&text, count));
    (!is_a_position).then_some(belt)
}

/// `3 belts: B112`, or `V-belt, cogged, BX-51 or equal`.
fn in_a_phrase<'c>(text: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let (count, words) = phrase::without_count(text);
    let belt = bare(&words, catalog).or_else(|| among_words(&words, catalog))?;
    match (belt.count, count) {
        (Some(_), Some(_)) => None,
        (own, stated) => Some(Belt { count: own.or(stated), ..belt }),
    }
}

fn bare<'c>(words: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let code = v_type::with_usual_name(compact(words));
    v_type::us_ribbed(&code, catalog)
        .or_else(|| toothed::covered(&code, catalog))
        .or_else(|| v_type::parse(&code, words, catalog))
        .or_else(|| toothed::uncovered(&code, false))
}

/// A maker's name means nothing, but a product's may say what kind of belt it is.
fn among_words<'c>(text: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let has = |words: &[&str]| words.iter().any(|word| text.contains(word));
    if has(POLYBANROPE) {
        return Some(Belt::of_family(Family::Polybanrope, catalog));
    }
    if has(UNCOVERED) {
        return Some(Belt::other());
    }
    let trimmed = TRAILING.iter().fold(text.to_owned(), |text, word| text.replace(word, " "));
    let is_toothed = has(TOOTHED);
    let read = |words: &str| match bare(words, catalog) {
        Some(belt) if !is_toothed || belt.family() != Family::Banflex => Some(belt),
        _ => toothed::uncovered(&compact(words), true).filter(|_| is_toothed),
    };
    let after_names =
        std::iter::successors(without_word(trimmed.trim(), 3), |words| without_word(words, 1));
    let belt = std::iter::once(trimmed.trim()).chain(after_names).take(7).find_map(read);
    let mut belt = belt.or_else(|| is_toothed.then(Belt::other))?;
    let is_red = text.contains("レッド")
        || text.split(|c: char| !c.is_ascii_alphabetic()).any(|word| word == "RED");
    let grade =
        if has(ENERGY_SAVING) { Some(Grade::EnergySaving) } else { is_red.then_some(Grade::Red) };
    belt = belt.with_friction(|belt| Friction { grade, ..belt });
    for (words, letter) in [(ARAMID, 'K'), (COGGED, 'X')] {
        if has(words) {
            belt = variant(belt, letter, catalog)?;
        }
    }
    if has(BANDED) { v_type::banded(belt, catalog) } else { Some(belt) }
}

/// The aramid (K) or cogged (X) form of a classical or narrow belt.
fn variant<'c>(belt: Belt<'c>, letter: char, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let is_plain = |section: &&Section| {
        matches!(section.family, Family::Classical | Family::Narrow)
            && !section.name.contains(letter)
    };
    let Some(plain) = belt.section().filter(is_plain) else { return Some(belt) };
    let twin = plain.cogged_as.clone().filter(|_| letter == 'X');
    match catalog.section(&twin.unwrap_or_else(|| format!("{}{letter}", plain.name).into())) {
        Some(section) => Some(belt.with_friction(|belt| belt.in_section(section))),
        None if plain.is_beyond_the_manual => Some(as_other(belt)),
        None => None,
    }
}

/// Keeps the length only where it is the pitch length, since nothing is left to convert it with.
pub fn as_other(belt: Belt<'_>) -> Belt<'_> {
    let is_pitch_length = belt.section().is_none_or(|section| {
        section.is_beyond_the_manual && section.length_code() == LengthCode::Millimetres
    });
    Belt {
        length: belt.length.filter(|_| is_pitch_length),
        ..belt.not_covered(Family::Other, None)
    }
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || "-ー_#()®・".contains(c)
}

/// Drops the separators, except for a hyphen wherever one stood between two numbers.
fn compact(words: &str) -> Text {
    let mut code = Text::default();
    for word in words.split(is_separator) {
        if code.ends_with(|c: char| c.is_ascii_digit())
            && word.starts_with(|c: char| c.is_ascii_digit())
        {
            code.push('-');
        }
        code.extend(word.chars().map(|c| if matches!(c, '×' | '✕' | '*') { 'X' } else { c }));
    }
    code
}

/// The text after a leading word of at least so many bytes. At the very start, one or two letters are a section, not a name.
fn without_word(words: &str, at_least: usize) -> Option<&str> {
    let is_latin = words.starts_with(|c: char| c.is_ascii());
    let rest = words.trim_start_matches(|c: char| c.is_alphabetic() && c.is_ascii() == is_latin);
    let length = words.len() - rest.len();
    let is_word = rest.starts_with(' ') || words.starts_with("HI-");
    (length >= 3 || (length >= at_least && is_word)).then(|| rest.trim_start_matches(is_separator))
}
