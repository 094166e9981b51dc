//! Finds a belt and its count among other words, as in `Keilriemen SPA 1800 Lw, 3 Stk.`

use std::ops::Range;

use super::figures::figures;
use super::found::{Found, NOT_KNOWN};
use crate::belt::{Belt, Parts, identify};
use crate::catalog::Catalog;
use crate::input::vocabulary::{Concept, Phrase, Token};
use crate::spec::{DriveSpec, Field, Raw};
use crate::text::Text;
use crate::units::Mm;

/// Longer text is a note, whatever belts it mentions.
const LONGEST: usize = 120;
const MOST_WORDS: usize = 4;

/// The belt that the whole text names.
pub fn belt_of<'c>(text: &str, catalog: &'c Catalog) -> Option<Belt<'c>> {
    if text.len() >= LONGEST {
        return None;
    }
    let mut drive = DriveSpec::default();
    drive.belt.designation = Some(text.into());
    let mut faults = Vec::new();
    let belt = identify(&drive, &Parts::of(&drive, catalog), catalog, &mut faults);
    faults.is_empty().then_some(belt)
}

/// `C-1`, `B-12` and a filter's `16x25` are too short to be belts.
fn is_sized(belt: &Belt) -> bool {
    const SHORTEST_V_BELT: Mm = Mm(370.0);
    const SHORTEST_BELT: Mm = Mm(100.0);
    // Without a width, `240L` is as likely to be litres, and `600H` hours.
    let could_be_a_unit = belt.width().is_none() && matches!(belt.name(), Some("L" | "H"));
    let shortest = if belt.is_commodity() { SHORTEST_V_BELT } else { SHORTEST_BELT };
    let is_long_enough = belt.length >= Some(shortest) || belt.has_several_readings();
    is_long_enough && !(could_be_a_unit && belt.timing().is_some())
}

/// The belt that a cell names with its size, alone or among other words.
pub fn belt_in<'c>(raw: &Raw, catalog: &'c Catalog) -> Option<Belt<'c>> {
    // Most cells are spared the costly parsing.
    let may_be = |text: &&str| {
        text.matches(char::is_numeric).nth(1).is_some()
            && text.contains(|c: char| c.is_alphabetic() || c == '×')
    };
    let text = raw.text().filter(may_be)?;
    belt_of(without_its_name(text, catalog), catalog).filter(is_sized).or_else(|| {
        let (designation, count) = among_words(text, catalog)?;
        let belt = belt_of(&designation, catalog)?;
        Some(Belt { count: belt.count.or(count), ..belt })
    })
}

pub fn is_designation(raw: &Raw, catalog: &Catalog) -> bool {
    belt_in(raw, catalog).is_some()
}

pub fn find(text: &str, catalog: &Catalog) -> Option<Found> {
    // Most designations are one word, and are spared the search.
    let is_one_word =
        text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-/".contains(&byte));
    let has_digits = text.contains(char::is_numeric);
    if is_one_word && has_digits {
        // A toothed belt's name has no place for a count.
        let single = text
            .strip_prefix("1-")
            .filter(|rest| belt_of(text, catalog).is_none() && belt_of(rest, catalog).is_some());
        return Some(vec![(Field::Designation.into(), single?.into())]);
    }
    let phrase = Phrase::of(text);
    if let Some(fitted) = without_spares(&phrase) {
        return find(fitted, catalog)
            .or_else(|| Some(vec![(Field::Designation.into(), fitted.into())]));
    }
    if let Some((known, rest)) = text.split_once([',', ';', '('])
        && Phrase::of(rest).is_only(Concept::Length | Concept::Size | Concept::NotKnown)
        && phrase.has(Concept::NotKnown)
    {
        return find(known, catalog)
            .or_else(|| Some(vec![(Field::Designation.into(), known.into())]));
    }
    let bare = without_its_name(text, catalog);
    // "Set" or "pcs" with no number that is understood must not leave the drive with one belt.
    let is_counted = phrase.has(Concept::Set)
        || phrase.text.contains('?')
        || phrase
            .tokens
            .iter()
            .any(|it| it.is(Concept::Pieces) && phrase.word(it).chars().count() > 1);
    let whole = belt_of(bare, catalog).filter(|belt| belt.name().is_some());
    if whole.is_none() && !has_digits && phrase.has(Concept::NotKnown) {
        return Some(vec![(Field::Designation.into(), NOT_KNOWN.into())]);
    }
    let (designation, count, has_own_count) = match whole {
        Some(belt) if bare == text && (belt.count.is_some() || !is_counted) => return None,
        Some(belt) => (bare.into(), None, belt.count.is_some()),
        None => {
            let found = among_words(text, catalog).or_else(|| counted_section(text, catalog));
            let (designation, count) = found?;
            let has_own_count = belt_of(&designation, catalog)?.count.is_some();
            (designation, count, has_own_count)
        }
    };
    let center =
        figures(&phrase).into_iter().find(|it| it.is(Concept::Center)).map(|it| it.with_unit());
    let count = count
        .map(|count| count.to_string().into())
        .or((is_counted && !has_own_count).then(|| NOT_KNOWN.into()));
    let found = [
        (Field::Designation, Some(designation)),
        (Field::Count, count),
        (Field::CenterDistance, center),
    ];
    Some(found.into_iter().filter_map(|(field, text)| Some((field.into(), text?))).collect())
}

/// The text before `(4 in stock)` or `+ 2 spare`, if it ends so. Such a number does not count the belts that are fitted.
fn without_spares(phrase: &Phrase) -> Option<&str> {
    let words: Vec<&Token> =
        phrase.tokens.iter().filter(|it| !it.is(Concept::Filler | Concept::Pieces)).collect();
    let [_, .., number, spare] = words[..] else { return None };
    let before = phrase.text[..number.range.start].strip_suffix([' ', '(', '[', '+', ','])?;
    let is_of_spares = phrase.word(number).parse().is_ok_and(|count: u8| count <= 20)
        && spare.is(Concept::Stock | Concept::NotFitted);
    Some(before.trim_end_matches([' ', '+', ',', '-']))
        .filter(|it| is_of_spares && it.contains(char::is_numeric))
}

/// The text without a word for "belt" at its start, whose `V` could be taken for part of the designation.
fn without_its_name<'t>(text: &'t str, catalog: &Catalog) -> &'t str {
    let Some((name, rest)) = text.split_once(" V ").or_else(|| text.split_once(" v ")) else {
        return text;
    };
    let is_named = Phrase::of(name).has(Concept::Belt)
        && !name.contains(char::is_numeric)
        && belt_of(rest, catalog).is_some();
    if is_named { rest } else { text }
}

/// Where each run of Latin letters and digits stands.
fn words(text: &str) -> Vec<Range<usize>> {
    let runs = text.split(|c: char| !c.is_ascii_graphic() || "()[],;:=".contains(c));
    let start = |run: &str| run.as_ptr().addr() - text.as_ptr().addr();
    runs.filter(|run| !run.is_empty())
        .map(|run| {
            start(run)
                ..start(run)
                    + run
                        .strip_suffix('s')
                        .filter(|it| it.ends_with(char::is_numeric))
                        .unwrap_or(run)
                        .len()
        })
        .collect()
}

/// The designation that starts latest and is longest, of those that leave no other number in doubt.
fn among_words(text: &str, catalog: &Catalog) -> Option<(Text, Option<u32>)> {
    if text.len() >= LONGEST
        || text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-/.".contains(&byte))
    {
        return None;
    }
    // A word for "section" may stand within the designation, as in `B型1800`.
    let phrase = Phrase::of(text);
    let mut text = phrase.text.clone();
    for token in phrase.tokens.iter().rev().filter(|token| token.concepts == Concept::Section) {
        text.replace_range(token.range.clone(), " ");
    }
    let words = words(&text);
    // `RPM 1440` would pass for a ribbed belt.
    let is_a_speed = |run: &str| Phrase::of(run).units().any(|unit| unit == "rpm");
    let sized = |run: &Range<usize>| {
        belt_of(&text[run.clone()], catalog)
            .filter(|belt| is_sized(belt) && !is_a_speed(&text[run.clone()]))
    };
    let runs = (0..words.len()).rev().flat_map(|first| {
        let start = words[first].start;
        words[first..].iter().take(MOST_WORDS).rev().map(move |last| start..last.end)
    });
    let runs: Vec<Range<usize>> = runs.filter(|run| sized(run).is_some()).collect();
    runs.iter().find_map(|run| {
        let (before, after) = (&text[..run.start], text[run.end..].trim_start_matches('s'));
        let belt = sized(run)?;
        let has_another = runs.iter().any(|other| other.end <= run.start || other.start >= run.end);
        // The 2 of `Line 2 SPB2000` is no count.
        let has_stray_count = belt.count.is_some()
            && !before.trim().is_empty()
            && text[run.clone()].split(' ').next().is_some_and(|word| word.parse::<u32>().is_ok());
        if has_another
            || has_stray_count
            || Phrase::of(before).has(Concept::NotFitted | Concept::Nothing | Concept::Not)
        {
            return None;
        }
        let count = count_in(&format!("{before} , {after}"))?;
        let is_agreed = count.is_none() || belt.count.is_none() || count == belt.count;
        is_agreed.then(|| (with_its_adjectives(&text, run, &belt, catalog), count))
    })
}

/// `3 off SPB` has no length.
fn counted_section(text: &str, catalog: &Catalog) -> Option<(Text, Option<u32>)> {
    let (count, section) = text.trim().rsplit_once([' ', '-'])?;
    catalog.section(section)?;
    let has_other_words = Phrase::of(count).has_unknown_words();
    Some((section.into(), Some(count_in(count)?.filter(|_| !has_other_words)?)))
}

/// The count in the words round a designation. It is `None` if some number there may or may not be one.
fn count_in(rest: &str) -> Option<Option<u32>> {
    let phrase = Phrase::of(rest);
    let is_counted = |pair: &&[Token]| {
        pair[1].is(Concept::Pieces | Concept::Belt | Concept::Count)
            || pair[1].range.start > pair[0].range.end
    };
    let mut counts: Vec<u32> =
        phrase.tokens.windows(2).filter(is_counted).filter_map(|pair| pair[0].count).collect();
    counts.extend(phrase.tokens.last().and_then(|last| last.count));
    let is_alone = phrase
        .tokens
        .iter()
        .all(|it| it.is_number || it.is(Concept::Filler | Concept::Number | Concept::Required));
    for figure in figures(&phrase).iter().filter(|it| it.is_small() && it.is_bare()) {
        let next = phrase.tokens.get(figure.at + 1);
        if next.is_some_and(|next| next.is(Concept::Set)) {
            continue;
        }
        let is_a_count = is_alone
            || figure.is_counted
            || figure.is_bracketed
            || next.is_some_and(|it| it.is(Concept::Belt));
        counts.push(figure.digits.parse().ok().filter(|_| is_a_count)?);
    }
    (counts.len() < 2).then(|| counts.first().copied())
}

/// Words such as "cogged" and "banded" change which belt is meant, so they stay with it.
fn with_its_adjectives(text: &str, run: &Range<usize>, belt: &Belt, catalog: &Catalog) -> Text {
    let designation = &text[run.clone()];
    let others = text[..run.start]
        .split(|c: char| !c.is_alphabetic())
        .chain(text[run.end..].split(|c: char| !c.is_alphabetic()));
    let changes_it = |word: &&str| {
        word.len() > 2
            && belt_of(&format!("{word} {designation}"), catalog).is_some_and(|other| {
                other.length == belt.length
                    && (other.name(), other.grade(), other.is_banded())
                        != (belt.name(), belt.grade(), belt.is_banded())
            })
    };
    others.filter(changes_it).chain([designation]).collect::<Vec<_>>().join(" ").into()
}
