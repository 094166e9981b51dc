//! The words round a designation, and how to get past them.

use crate::text::Text;

/// Words that mark a toothed belt, so that an HTD 5M is never read as a Banflex 5M.
pub const TOOTHED: &[&str] = &[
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
pub const UNCOVERED: &[&str] =
    &["FLAT", "ROUND", "CHAIN", "LINK", "HEX", "DOUBLE", "平", "丸", "六角", "チェーン"];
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

/// Names of makers and of banded ranges, which may end a designation as well as start it.
const LAST_NAMES: &[&str] = &[
    "POWERBAND",
    "POWER BAND",
    "KRAFTBAND",
    "SCRUM",
    "スクラム",
    "GATES",
    "OPTIBELT",
    "BANDO",
    "MITSUBOSHI",
    "BROWNING",
    "FENNER",
    "CONTITECH",
    "CONTINENTAL",
    "GOODYEAR",
    "DAYCO",
    "MEGADYNE",
    "バンドー",
    "三ツ星",
];

/// The signs that are written for an X.
pub const TIMES: [char; 3] = ['×', '✕', '*'];
/// How many leading words are tried as a maker's or a product's name.
const MOST_NAMES: usize = 6;

pub fn has_any(text: &str, words: &[&str]) -> bool {
    // A designation is short, and seldom has both the first and the last letter of a word.
    let bit = |byte: &u8| 1_u64 << (byte % 64);
    let present = text.as_bytes().iter().fold(0, |bits, byte| bits | bit(byte));
    let has = |byte: Option<&u8>| byte.is_none_or(|byte| present & bit(byte) != 0);
    let has_ends = |word: &[u8]| has(word.first()) && has(word.last());
    words.iter().any(|word| has_ends(word.as_bytes()) && text.contains(word))
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, '-' | 'ー' | '_' | '#' | '(' | ')' | '®' | '・')
}

/// Drops the separators, except for a hyphen wherever one stood between two numbers.
pub fn compact(words: &str) -> Text {
    let mut code = Text::default();
    // The `×` of `SPB × 2360` joins a section to its length, and is not the X of a cogged belt.
    let ends_in_a_section = |code: &str| code.ends_with(['A', 'B', 'C', 'D', 'V', 'Z']);
    for word in words.split(is_separator) {
        if code.ends_with(|c: char| c.is_ascii_digit())
            && word.starts_with(|c: char| c.is_ascii_digit())
        {
            code.push('-');
        }
        for character in word.chars() {
            if !TIMES.contains(&character) && word != "X" {
                code.push(character);
            } else if !ends_in_a_section(&code) {
                code.push('X');
            }
        }
    }
    code
}

/// The text with a store's `T-BELT` and `V/BELT` in their usual words, so that the letter is not taken for a section.
pub fn with_kind_in_full(text: &str) -> String {
    let mut text = text.to_owned();
    for (letter, kind) in [('T', "TIMING "), ('V', "V-")] {
        for belt in ["BELT", "ベルト"] {
            let Some(end) = text.find(belt) else { continue };
            let before = text[..end].trim_end_matches(['-', '/', '.', ' ']).strip_suffix(letter);
            // In `40 T BELT` and `5V BELT`, the letter belongs to the number.
            let stands_alone = |before: &&str| {
                !before.ends_with(|c: char| c.is_ascii_alphanumeric())
                    && !before.trim_end().ends_with(|c: char| c.is_ascii_digit())
            };
            if let Some(before) = before.filter(stands_alone) {
                text = format!("{before}{kind}BELT{}", &text[end + belt.len()..]);
            }
        }
    }
    text
}

pub fn without_trailing_words(mut text: &str) -> String {
    let is_mark = |c: char| is_separator(c) || c == ',';
    let without_name = |text| {
        LAST_NAMES.iter().find_map(|name| {
            let whole = str::strip_suffix(text, name);
            whole.or_else(|| str::trim_end_matches(text, is_mark).strip_suffix(name))
        })
    };
    while let Some(rest) = without_name(text) {
        text = rest.trim_end_matches([' ', ',', '(']);
    }
    TRAILING.iter().fold(text.to_owned(), |text, word| text.replace(word, " "))
}

/// Drops leading words one by one until `read` understands the rest.
pub fn after_names<T>(mut words: &str, read: impl Fn(&str) -> Option<T>) -> Option<T> {
    for dropped in 0..=MOST_NAMES {
        if let Some(found) = read(words) {
            return Some(found);
        }
        words = without_word(words, if dropped == 0 { 3 } else { 1 })?;
    }
    None
}

/// The text after a leading word of at least so many bytes. At the very start, one or two letters are a section, not a name.
fn without_word(words: &str, at_least: usize) -> Option<&str> {
    let is_latin = words.starts_with(|c: char| c.is_ascii());
    let rest = words.trim_start_matches(|c: char| c.is_alphabetic() && c.is_ascii() == is_latin);
    let length = words.len() - rest.len();
    let is_word = rest.starts_with(' ') || words.starts_with("HI-");
    let is_name = length >= 3 || (length >= at_least && is_word);
    if is_name { Some(rest.trim_start_matches(is_separator)) } else { None }
}
