//! Cuts text into the smallest pieces that a phrase of the vocabulary can be made of.

use std::ops::Range;

use unicode_normalization::char::decompose_canonical;

use crate::text::Text;

#[derive(Clone, Copy, PartialEq)]
pub enum Script {
    /// A whole word of a script that has spaces.
    Word,
    Number,
    /// One character of Japanese or Chinese.
    Ideograph,
    /// A sign such as `#` or `/`.
    Sign,
}

pub struct Atom {
    pub range: Range<usize>,
    pub script: Script,
    /// In lower case, and without accents.
    pub spelling: Text,
    pub is_bracketed: bool,
    /// No phrase reaches back past a bracket or a comma.
    pub starts_a_clause: bool,
}

const DIAMETER_SIGNS: &str = "øØφΦϕ⌀∅фФ";
const SIGNS: &str = "/#°\"”′'%×*@$€£¥〃※†↑";
const FIRST_IDEOGRAPH: char = '\u{2E80}';

fn is_of_a_word(c: char) -> bool {
    c.is_alphabetic() && c < FIRST_IDEOGRAPH && !matches!(c, 'ø' | 'Ø' | 'φ' | 'Φ' | 'ϕ')
}

fn run_length(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(belongs).len()
}

/// The length of `1,450`, `50/60`, `1-1/8` or `21 1/2` at the start of the text.
fn number_length(text: &str) -> usize {
    let digits = |from: usize| run_length(&text[from..], |c| c.is_ascii_digit());
    let joint = |at: usize, joints: &[char]| {
        let joint = text[at..].chars().next().filter(|c| joints.contains(c))?;
        Some(at + joint.len_utf8()).filter(|next| digits(*next) > 0)
    };
    let mut end = digits(0);
    loop {
        let is_fraction = |next: &usize| {
            digits(*next) <= 2 && joint(next + digits(*next), &['/', '⁄']).is_some() && end <= 2
        };
        let Some(next) = joint(end, &['.', ',', '/', '⁄'])
            .or_else(|| joint(end, &[' ', '-']).filter(is_fraction))
        else {
            return end;
        };
        end = next + digits(next);
    }
}

fn without_accents(word: &str) -> Text {
    let mut plain = Text::default();
    if word.is_ascii() {
        plain.push_str(word);
        plain.make_ascii_lowercase();
        return plain;
    }
    for letter in word.chars().flat_map(char::to_lowercase) {
        match letter {
            'ß' => plain.push_str("ss"),
            _ => decompose_canonical(letter, |c| plain.extend(c.is_alphabetic().then_some(c))),
        }
    }
    plain
}

/// The atoms of a text that has been folded.
pub fn atoms(text: &str) -> Vec<Atom> {
    let mut atoms = Vec::new();
    let (mut at, mut is_bracketed, mut starts_a_clause) = (0, false, false);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let is_lone = !rest[first.len_utf8()..].starts_with(is_of_a_word);
        let (script, length) = match first {
            '0'..='9' => (Script::Number, number_length(rest)),
            _ if DIAMETER_SIGNS.contains(first) && (is_lone || !is_of_a_word(first)) => {
                (Script::Sign, first.len_utf8())
            }
            _ if is_of_a_word(first) => (Script::Word, run_length(rest, is_of_a_word)),
            _ if SIGNS.contains(first) => (Script::Sign, first.len_utf8()),
            // The mark of a long vowel comes and goes in use.
            _ if first.is_alphabetic() && first != 'ー' => (Script::Ideograph, first.len_utf8()),
            _ => {
                is_bracketed =
                    "([【〔".contains(first) || (is_bracketed && !")]】〕".contains(first));
                starts_a_clause |= "()[]【】〔〕,;:、".contains(first);
                at += first.len_utf8();
                continue;
            }
        };
        let spelling = match script {
            Script::Word => without_accents(&rest[..length]),
            Script::Sign if DIAMETER_SIGNS.contains(first) => "ø".into(),
            Script::Number | Script::Ideograph | Script::Sign => rest[..length].into(),
        };
        atoms.push(Atom {
            range: at..at + length,
            script,
            spelling,
            is_bracketed,
            starts_a_clause,
        });
        starts_a_clause = false;
        at += length;
    }
    atoms
}
