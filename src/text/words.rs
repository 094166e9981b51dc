//! Comparing a user's words, and making them safe to show.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::Text;

/// Makes full-width, half-width and typographic forms ordinary.
pub fn fold(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let mut prepared = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            // Normalisation alone would turn 21½ into 211⁄2.
            '¼'..='¾' | '⅐'..='⅞' if prepared.ends_with(char::is_numeric) => {
                prepared.extend([' ', c])
            }
            // So would a footnote's mark turn 5¹ into 51.
            '¹' | '²' | '³' | '⁴'..='⁹' | '①'..='⑨' if prepared.ends_with(char::is_numeric) => {
                prepared.extend(['^', c])
            }
            'º' | '˚' => prepared.push('°'),
            '‐'..='―' | '−' => prepared.push('-'),
            '\u{200B}'..='\u{200F}' | '\u{FEFF}' | '\u{AD}' => {}
            _ => prepared.push(c),
        }
    }
    Cow::Owned(prepared.nfkc().collect())
}

/// A name as it is whatever its case, its width and its spacing.
pub fn comparable(text: &str) -> String {
    fold(text).split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// The text's letters and digits, in lower case. Japanese long-vowel marks go too, as they come and go in use.
pub fn squash(text: &str) -> Text {
    if text.is_ascii() {
        let mut kept = Text::default();
        for run in text.split(|c: char| !c.is_ascii_alphanumeric()) {
            kept.push_str(run);
        }
        kept.make_ascii_lowercase();
        return kept;
    }
    fold(text)
        .chars()
        .filter(|c| c.is_alphanumeric() && *c != 'ー')
        .flat_map(char::to_lowercase)
        .collect()
}

/// The candidate that `word` is most likely a slip for, if any is close.
pub fn nearest<S: AsRef<str>>(word: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    let word = squash(&excerpt(word));
    let scored = candidates
        .into_iter()
        .map(|candidate| (likeness(&word, &squash(candidate.as_ref())), candidate));
    let (_, best) =
        scored.filter(|(score, _)| *score >= ALIKE).max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(best)
}

/// The least likeness at which one word may be a slip for another.
const ALIKE: f64 = 0.6;

/// How alike they are, from 0 to 1. A word that was cut short or added to is alike whatever its length, but ranks below a close
/// slip.
fn likeness(word: &str, candidate: &str) -> f64 {
    let likeness = strsim::normalized_damerau_levenshtein(word, candidate);
    let is_contained = word.len() > 3 && (candidate.contains(word) || word.starts_with(candidate));
    if is_contained { likeness.max(ALIKE + likeness / 10.0) } else { likeness }
}

/// Enough of a user's text to recognise it in a message.
pub fn excerpt(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(60) {
        Some((end, _)) => Cow::Owned(format!("{}…", &text[..end])),
        None => Cow::Borrowed(text),
    }
}

/// Whether it breaks the line or changes the direction of the text after it.
pub fn turns_text(c: char) -> bool {
    let is_direction_mark = matches!(c, '\u{61C}' | '\u{200E}' | '\u{200F}');
    is_direction_mark || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// GitHub obeys `##[command]` anywhere in a line, and Azure Pipelines `##vso[command]`.
pub fn without_bracketed_commands(text: &str) -> String {
    text.replace("##[", "## [").replace("##vso[", "## vso[")
}

/// Text on one line, with nothing in it that a terminal or a CI host would obey.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_command = |c: char| c.is_control() || turns_text(c);
    let mut text = Cow::Borrowed(text);
    // These bytes start every such character, and a fold that never stops early tests many at once.
    let may_start_one = |byte: u8| matches!(byte, ..b' ' | 0x7F | 0xC2 | 0xD8 | 0xE2);
    let may_have_one = text.bytes().fold(false, |so_far, byte| so_far | may_start_one(byte));
    if may_have_one && text.contains(is_command) {
        text = text.replace(is_command, " ").into();
    }
    if text.contains("##") {
        text = without_bracketed_commands(&text).into();
    }
    // GitHub obeys `::command::` at the start of a line, where wrapping may put any word.
    if text.contains("::") {
        let words = text.split_inclusive(char::is_whitespace);
        let defused = words
            .map(|word| word.strip_prefix("::").map_or(word.into(), |rest| format!(": :{rest}")));
        text = defused.collect::<String>().into();
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_that_is_a_command_is_made_a_space() {
        let commands = ('\0'..='\u{FFFF}').filter(|c| c.is_control() || turns_text(*c));
        for command in commands {
            assert_eq!(printable(&format!("a{command}b")), "a b", "{command:?}");
        }
        assert_eq!(printable("2 × 38° — 径"), "2 × 38° — 径");
    }
}
