//! What a number format makes of a cell: the zeros of an id shown as 0102, the unit of 5500 shown as `5.5 kW`.
//!
//! The digits that a format rounds away are kept, which is why no crate that prints numbers is used.

use std::cmp::Ordering;

use crate::spec::{Raw, Unreadable};
use crate::units::{Numeral, split_numeral, trimmed};

/// Marks that only set off a number or give its sign.
const SIGNS: [char; 8] = [' ', '\u{A0}', '(', ')', '+', '-', '▲', '△'];

/// Names of the format that shows a number as it is.
const GENERAL: [&str; 3] = ["General", "GENERAL", "G/標準"];

/// An Excel format code such as `"P-"000` or `[>=1000]0.0,"kW";0"W"`.
pub struct NumberFormat {
    sections: Vec<FormatSection>,
}

#[derive(Default)]
struct FormatSection {
    /// The outcomes of comparing the value with this number for which the section applies.
    condition: Option<(&'static [Ordering], f64)>,
    tokens: Vec<FormatToken>,
}

#[derive(Clone, Copy, PartialEq)]
enum FormatToken {
    Literal(char),
    /// `0` always shows a digit. `#` and `?` show one only if it is needed.
    Digit {
        is_padded: bool,
    },
    /// The point, a fraction's bar or an exponent's `E`: the end of the whole number.
    Point,
    Comma,
    Percent,
    /// `@`.
    Text,
}

impl NumberFormat {
    /// The format, unless it shows every value as it is.
    pub fn parse(code: &str) -> Option<Self> {
        // Excel allows 255 characters. A far longer code is taken to hide its numbers, so that they are refused.
        let code = if code.len() > 1024 { ";;" } else { code };
        let mut sections = Vec::new();
        let mut section = FormatSection::default();
        let mut characters = code.chars();
        loop {
            if let Some(rest) =
                GENERAL.iter().find_map(|name| characters.as_str().strip_prefix(name))
            {
                section.tokens.push(FormatToken::Digit { is_padded: false });
                characters = rest.chars();
            }
            let Some(character) = characters.next() else { break };
            match character {
                ';' => sections.push(std::mem::take(&mut section)),
                '"' => section.tokens.extend(
                    characters.by_ref().take_while(|c| *c != '"').map(FormatToken::Literal),
                ),
                '\\' => section.tokens.extend(characters.next().map(FormatToken::Literal)),
                // Padding.
                '_' | '*' => drop(characters.next()),
                '[' => {
                    let inside: String = characters.by_ref().take_while(|c| *c != ']').collect();
                    section.condition = condition(&inside).or(section.condition);
                    // `[$hp-409]` is a currency's sign and a locale.
                    let sign = inside.strip_prefix('$').and_then(|rest| rest.split('-').next());
                    section
                        .tokens
                        .extend(sign.unwrap_or_default().chars().map(FormatToken::Literal));
                }
                'E' | 'e' if characters.as_str().starts_with(['+', '-']) => {
                    section.tokens.push(FormatToken::Point)
                }
                '0' | '#' | '?' => {
                    section.tokens.push(FormatToken::Digit { is_padded: character == '0' })
                }
                '.' | '/' if section.has_digits() => section.tokens.push(FormatToken::Point),
                '.' => section
                    .tokens
                    .extend([FormatToken::Digit { is_padded: false }, FormatToken::Point]),
                ',' if section.has_digits() => section.tokens.push(FormatToken::Comma),
                '%' => section.tokens.push(FormatToken::Percent),
                '@' => section.tokens.push(FormatToken::Text),
                // The 8 of `?/8` is part of the number.
                '1'..='9'
                    if section.tokens.contains(&FormatToken::Point)
                        && !section.ends_with_words() =>
                {
                    section.tokens.push(FormatToken::Digit { is_padded: false })
                }
                other => section.tokens.push(FormatToken::Literal(other)),
            }
        }
        sections.push(section);
        let format = Self { sections };
        let samples =
            [Raw::Number(7.0), Raw::Number(-7.0), Raw::Number(0.0), Raw::Text("x".into())];
        let is_plain = format.sections.iter().all(|section| section.condition.is_none())
            && samples.iter().all(|raw| format.shown(raw) == *raw);
        (!is_plain && !code.is_empty()).then_some(format)
    }

    pub fn shown(&self, raw: &Raw) -> Raw {
        match raw {
            Raw::Number(number) => {
                self.section_for(*number).map_or(raw.clone(), |section| section.number(*number))
            }
            Raw::Text(text) => {
                let of_text = self
                    .sections
                    .iter()
                    .find(|section| section.tokens.contains(&FormatToken::Text));
                of_text.map_or(raw.clone(), |section| section.text(text))
            }
            Raw::Unknown | Raw::Unreadable(_) => raw.clone(),
        }
    }

    /// The section that shows this number. Without conditions, the sections are for positive numbers, negative ones and zero.
    fn section_for(&self, number: f64) -> Option<&FormatSection> {
        let sections = match &self.sections[..] {
            [numbers @ .., last]
                if !numbers.is_empty() && last.tokens.contains(&FormatToken::Text) =>
            {
                numbers
            }
            all => &all[..all.len().min(3)],
        };
        if sections.iter().all(|section| section.condition.is_none()) {
            let position = if number < 0.0 {
                1
            } else if number == 0.0 {
                2
            } else {
                0
            };
            return sections.get(position).or(sections.first());
        }
        let applies = |(position, section): &(usize, &FormatSection)| match section.condition {
            Some((outcomes, limit)) => outcomes.contains(&number.total_cmp(&limit)),
            None if *position == 0 => number > 0.0,
            None => number < 0.0 || position + 1 == sections.len(),
        };
        sections.iter().enumerate().find(applies).map(|(_, section)| section)
    }
}

/// Other things in square brackets, such as a colour or a locale, change no meaning.
fn condition(text: &str) -> Option<(&'static [Ordering], f64)> {
    use Ordering::{Equal, Greater, Less};
    const OPERATORS: [(&str, &[Ordering]); 6] = [
        ("<=", &[Less, Equal]),
        (">=", &[Greater, Equal]),
        ("<>", &[Less, Greater]),
        ("<", &[Less]),
        (">", &[Greater]),
        ("=", &[Equal]),
    ];
    OPERATORS.into_iter().find_map(|(sign, outcomes)| {
        Some((outcomes, text.strip_prefix(sign)?.trim().parse().ok()?))
    })
}

fn literals(tokens: &[FormatToken]) -> String {
    let shown = tokens.iter().filter_map(|token| match token {
        FormatToken::Literal(character) => Some(*character),
        FormatToken::Percent => Some('%'),
        FormatToken::Digit { .. } | FormatToken::Point | FormatToken::Comma | FormatToken::Text => {
            None
        }
    });
    shown.collect()
}

impl FormatSection {
    fn has_digits(&self) -> bool {
        self.tokens.iter().any(|token| matches!(token, FormatToken::Digit { .. }))
    }

    fn ends_with_words(&self) -> bool {
        matches!(self.tokens.last(), Some(FormatToken::Literal(_)))
    }

    fn text(&self, text: &str) -> Raw {
        let parts: Vec<String> =
            self.tokens.split(|token| *token == FormatToken::Text).map(literals).collect();
        Raw::of_cell_text(&parts.join(text))
    }

    fn number(&self, number: f64) -> Raw {
        let is_digit =
            |token: &FormatToken| matches!(token, FormatToken::Digit { .. } | FormatToken::Text);
        let (Some(first), Some(last)) =
            (self.tokens.iter().position(is_digit), self.tokens.iter().rposition(is_digit))
        else {
            return match Raw::of_cell_text(&literals(&self.tokens)) {
                Raw::Unknown if number != 0.0 => Raw::Unreadable(Unreadable::Hidden),
                words => words,
            };
        };
        // A comma after the digits, or just before the point, counts in thousands.
        let is_scaling = |at: &usize| {
            let next = self.tokens[*at..].iter().find(|token| **token != FormatToken::Comma);
            self.tokens[*at] == FormatToken::Comma && !next.is_some_and(is_digit)
        };
        let thousands = (first..self.tokens.len()).filter(is_scaling).count();
        let percent = if self.tokens.contains(&FormatToken::Percent) { 100.0 } else { 1.0 };
        let value = number * percent / 1000f64.powi(thousands as i32);
        let before = literals(&self.tokens[..first]);
        let after = literals(&self.tokens[last + 1..]);
        with_words(&before, value, &self.tokens[first..=last], &after)
    }
}

/// The whole number's digits, set into their places from the right, as `00-000` makes `12-345`.
fn in_places(digits: &str, pattern: &[FormatToken]) -> String {
    let places = pattern.split(|token| *token == FormatToken::Point).next().unwrap_or_default();
    let mut digits = digits.chars().rev();
    let mut reversed = String::new();
    for token in places.iter().rev() {
        match token {
            FormatToken::Digit { is_padded } => {
                reversed.extend(digits.next().or(is_padded.then_some('0')))
            }
            // The space of a fraction's format is no part of the number.
            FormatToken::Literal(character) if places.len() == pattern.len() => {
                reversed.push(*character)
            }
            FormatToken::Literal(_)
            | FormatToken::Point
            | FormatToken::Comma
            | FormatToken::Percent
            | FormatToken::Text => {}
        }
    }
    reversed.extend(digits);
    reversed.chars().rev().collect()
}

/// The value between the words that its format adds. It stays a number if they add nothing.
fn with_words(before: &str, value: f64, pattern: &[FormatToken], after: &str) -> Raw {
    let plain = trimmed(value.abs(), 12);
    let (whole, decimals) = plain.split_once('.').unwrap_or((&plain, ""));
    let placed = in_places(whole, pattern);
    let is_bare = before.trim_matches(SIGNS).is_empty() && after.trim_matches(SIGNS).is_empty();
    if is_bare && placed == whole {
        return Raw::Number(value);
    }
    let (before, after) = match before.trim().strip_prefix('(') {
        Some(before) if value < 0.0 => (before, after.trim_end().trim_end_matches(')')),
        _ => (before, after),
    };
    let before =
        if value < 0.0 { format!("{}-", before.trim_matches(SIGNS)) } else { before.into() };
    let decimals = match decimals.len() {
        0 => String::new(),
        // A fourth decimal keeps 1.125 from being taken for a grouped thousand.
        3 => format!(".{decimals}0"),
        _ => format!(".{decimals}"),
    };
    Raw::of_cell_text(&format!("{before}{placed}{decimals}{after}"))
}

/// The same for a number whose format is not known, but only the text that it is displayed as.
pub fn as_displayed(number: f64, shown: &str) -> Raw {
    // A fraction is padded to line up with those above it.
    let shown = &*shown.replace("   ", " ").replace("  ", " ");
    let Some(start) = shown.find(|c: char| c.is_ascii_digit()) else {
        let is_unsaid = shown.trim_matches(['#', ' ']).is_empty();
        return if is_unsaid { Raw::Number(number) } else { Raw::of_cell_text(shown) };
    };
    let start = start - usize::from(shown[..start].ends_with('.') && number.abs() < 1.0);
    let (before, digits) = shown.split_at(start);
    if let Some((_, exponent)) = digits.split_once("E+").or(digits.split_once("E-")) {
        let after = exponent.trim_start_matches(|c: char| c.is_ascii_digit());
        return with_words(before, number, &[], after);
    }
    let is_padded =
        digits.starts_with('0') && digits[1..].starts_with(|c: char| c.is_ascii_digit());
    if is_padded {
        return Raw::of_cell_text(shown);
    }
    let Some((numeral, rest)) = split_numeral(digits) else { return Raw::of_cell_text(shown) };
    let readings = match numeral {
        Numeral::Plain(value) | Numeral::Decimal(value, _) => [value; 2],
        Numeral::Ambiguous { decimal, grouped, .. } => [decimal, grouped],
    };
    let scales: &[f64] = match rest {
        _ if rest.starts_with('%') => &[100.0],
        _ if rest.contains(|c: char| c.is_ascii_digit()) => &[1.0],
        _ => &[1.0, 1e-3, 1e-6],
    };
    let rounds_to_shown = |value: &f64| {
        readings.iter().any(|shown| (value.abs() - shown).abs() <= 0.5001f64.max(0.005 * shown))
    };
    let gap = if digits[..digits.len() - rest.len()].ends_with(' ') { " " } else { "" };
    match scales.iter().map(|scale| number * scale).find(rounds_to_shown) {
        Some(value) => with_words(before, value, &[], &format!("{gap}{rest}")),
        None => Raw::of_cell_text(shown),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_what_it_displays_with_all_its_digits() {
        // Each has its format, its value, what a spreadsheet shows, and what is read.
        for (code, number, displayed, read) in [
            ("0.0°", 2.54, "2.5°", "2.54°"),
            ("0.0,\" kW\"", 2250.0, "2.3 kW", "2.25 kW"),
            ("[>=1000]0.0,\"kW\";0\"W\"", 400.0, "400W", "400W"),
            ("[>=1000]0.0,\"kW\";0\"W\"", 3700.0, "3.7kW", "3.7kW"),
            ("[>=1000]0.0,\"kW\";0\"W\";@", 400.0, "400W", "400W"),
            ("\"General \"0", 2.0, "General 2", "General 2"),
            ("\"HP \"General", 15.0, "HP 15", "HP 15"),
            ("0\" °F\";[Red](0\" °F\")", -4.0, "(4 °F)", "-4 °F"),
            ("# ?/8\\\"", 21.125, "21 1/8\"", "21.1250\""),
            ("\"AH-\"00", 4.0, "AH-04", "AH-04"),
            ("00\\-000", 7012.0, "07-012", "07-012"),
            ("00-000", 34567.0, "34-567", "34-567"),
            ("000\"B\"", 21.0, "021B", "021B"),
            ("0.0E+00\" rpm\"", 1455.0, "1.5E+03 rpm", "1455 rpm"),
            ("0%", 1.25, "125%", "125%"),
            ("0;-0;\"n/a\"", 0.0, "n/a", "n/a"),
            ("#,##0\" rpm\"", 1450.0, "1,450 rpm", "1450 rpm"),
        ] {
            let read = Raw::Text(read.into());
            assert_eq!(
                NumberFormat::parse(code).unwrap().shown(&Raw::Number(number)),
                read,
                "{code}"
            );
            assert_eq!(as_displayed(number, displayed), read, "{displayed}");
        }
    }

    #[test]
    fn a_format_that_only_rounds_changes_nothing() {
        for code in
            ["General", "0", "0.00", "#,##0.0_);(#,##0.0)", "# ??/??", "0.00E+00", "@", "#.##"]
        {
            assert!(NumberFormat::parse(code).is_none(), "{code}");
        }
        let shown = |code: &str, raw: Raw| NumberFormat::parse(code).unwrap().shown(&raw);
        assert_eq!(shown("0.0,", Raw::Number(5500.0)), Raw::Number(5.5));
        assert_eq!(shown(";;;", Raw::Number(5.0)), Raw::Unreadable(Unreadable::Hidden));
        assert_eq!(shown("\"B-\"@", Raw::Text("52".into())), Raw::Text("B-52".into()));
    }
}
