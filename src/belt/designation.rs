//! Reads a designation, however it is spaced and whatever words surround it.

use super::{Belt, toothed, v_type};
use crate::catalog::Catalog;
use crate::spec::{Family, Grade};
use crate::text::{Text, fold};

/// Words that mark a toothed belt, so that an HTD 5M is never read as a Banflex 5M.
const TOOTHED: &[&str] = &[
    "HTD",
    "GT",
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
const UNCOVERED: &[&str] = &["FLAT", "ROUND", "CHAIN", "LINK", "平", "丸", "チェーン"];
const POLYBANROPE: &[&str] = &["POLYBANROPE", "ポリバンロープ"];
const GRADES: &[(&str, Grade)] =
    &[("RED", Grade::Red), ("レッド", Grade::Red), ("省エネ", Grade::EnergySaving)];
const NOISE: &[&str] =
    &["V-BELTS", "V-BELT", "V BELTS", "V BELT", "Vベルト", "BELTS", "BELT", "ベルト"];

pub fn parse<'c>(designation: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    let mut text: Text = fold(designation).chars().map(|c| c.to_ascii_uppercase()).collect();
    let read = |words: &str, is_toothed: bool| {
        let code = compact(words);
        toothed::covered(&code, catalog)
            .or_else(|| if is_toothed { None } else { v_type::parse(&code, words, catalog) })
            .or_else(|| toothed::uncovered(&code, is_toothed))
    };
    // Most designations stand alone.
    if let Some(belt) = read(text.trim(), false) {
        return Some(belt);
    }
    let has = |words: &[&str]| words.iter().any(|word| text.len() >= word.len() && text.contains(word));
    if has(POLYBANROPE) {
        return Some(Belt::of_family(Family::Polybanrope));
    }
    if has(UNCOVERED) {
        return Some(Belt::of_family(Family::Other));
    }
    let is_toothed = has(TOOTHED);
    let grade = GRADES
        .iter()
        .find(|(word, _)| text.split(|c: char| !c.is_alphabetic()).any(|part| part == *word));
    for word in NOISE.iter().chain(grade.map(|(word, _)| word)) {
        if text.contains(word) {
            text = text.replace(word, " ").into();
        }
    }
    let belt = std::iter::successors(Some(text.trim()), |words| without_leading_name(words))
        .take(6)
        .find_map(|words| read(words, is_toothed));
    let belt = belt.or_else(|| is_toothed.then(|| Belt::of_family(Family::Other)))?;
    Some(Belt { grade: grade.map(|(_, grade)| *grade), ..belt })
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

/// The text after a maker's or a product's name. One or two Latin letters would be a section, not a name.
fn without_leading_name(words: &str) -> Option<&str> {
    let is_latin = words.starts_with(|c: char| c.is_ascii());
    let rest = words.trim_start_matches(|c: char| c.is_alphabetic() && c.is_ascii() == is_latin);
    (words.len() - rest.len() >= 3).then(|| rest.trim_start_matches(is_separator))
}
