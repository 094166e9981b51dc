//! Colours, wrapping and alignment for a terminal, where a Japanese character takes two columns.

use unicode_width::UnicodeWidthStr;

use crate::text::printable;

/// However deep a label is indented, its text gets this many columns.
const NARROWEST_TEXT: usize = 30;

#[derive(Clone, Copy)]
pub struct Terminal {
    pub has_colour: bool,
    pub width: usize,
}

#[derive(Clone, Copy)]
pub enum AnsiStyle {
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

/// The text with spaces after it, to fill so many columns.
pub fn padded(text: &str, columns: usize) -> String {
    format!("{text}{}", " ".repeat(columns.saturating_sub(text.width())))
}

impl Terminal {
    pub const PLAIN: Self = Self { has_colour: false, width: 120 };

    pub fn paint(self, ink: AnsiStyle, text: &str) -> String {
        if self.has_colour { format!("\x1b[{}m{text}\x1b[0m", ink as u8) } else { text.into() }
    }

    /// A line of text, wrapped under its label.
    pub fn entry(self, label: &str, text: &str) -> String {
        let indent = label.width();
        let options = textwrap::Options::new(self.width.saturating_sub(indent).max(NARROWEST_TEXT))
            .break_words(false)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        let text = textwrap::wrap(&printable(text), options).join(&format!("\n{:indent$}", ""));
        format!("{}{text}\n", self.paint(AnsiStyle::Dim, label))
    }

    /// Each label with its lines. The lines all start in one column, and a label with none is left out.
    pub fn table(self, indent: usize, rows: &[(String, Vec<String>)]) -> String {
        let widest = rows.iter().map(|(label, _)| label.width()).max().unwrap_or(0);
        let mut text = String::new();
        for (label, lines) in rows {
            let mut label = label.as_str();
            for line in lines.iter().filter(|line| !line.is_empty()) {
                let lead = format!("{:indent$}{} ", "", padded(label, widest));
                text += &match line.strip_prefix(BULLET) {
                    Some(point) => self.entry(&(lead + BULLET), point),
                    None => self.entry(&lead, line),
                };
                label = "";
            }
        }
        text
    }
}

/// A line of a table that starts so is an item of a list, and wraps under its own text.
pub const BULLET: &str = "- ";

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_labels_line_up_with_narrow_ones() {
        let rows = [("対策:", "a"), ("by:", "b"), ("unused:", "")]
            .map(|(label, line)| (label.to_owned(), vec![line.to_owned()]));
        assert_eq!(Terminal::PLAIN.table(2, &rows), "  対策:   a\n  by:     b\n");
    }
}
