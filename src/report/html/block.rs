//! One table of a drive's page.

use serde::Serialize;

use crate::rules::RuleInfo;
use crate::words::report::html as words;
use crate::words::{Message, Voice};

/// What stands between backticks is shown as code.
#[derive(PartialEq, Eq, Hash, Serialize)]
#[serde(untagged)]
pub enum Cell {
    Plain(String),
    Rich(Rich),
}

/// A cell's parts, from the top. Any of them may be empty.
#[derive(Default, PartialEq, Eq, Hash, Serialize)]
pub struct Rich {
    pub title: String,
    pub text: String,
    pub items: Vec<String>,
    /// In small print.
    pub aside: String,
}

impl Cell {
    pub fn list(items: Vec<String>) -> Self {
        Self::Rich(Rich { items, ..Rich::default() })
    }

    fn each_line(&self, mut take: impl FnMut(&str)) {
        let mut take_lines = |part: &String| {
            // Nearly every part is one line, which this finds soonest.
            if !part.is_empty() && memchr::memchr(b'\n', part.as_bytes()).is_none() {
                return take(part);
            }
            part.lines().for_each(&mut take)
        };
        match self {
            Self::Plain(text) => take_lines(text),
            Self::Rich(Rich { title, text, items, aside }) => {
                [title, text, aside].into_iter().chain(items).for_each(take_lines)
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        let mut is_empty = true;
        self.each_line(|_| is_empty = false);
        is_empty
    }

    fn is_longer_than(&self, most: usize) -> bool {
        /// No character takes more bytes than this for each unit of its width.
        const MOST_BYTES: usize = 3;
        if let Self::Plain(text) = self
            && text.len() <= most
        {
            return false;
        }
        let mut length = 0;
        self.each_line(|line| {
            length += if line.len() > MOST_BYTES * most { most + 1 } else { rough_width(line) }
        });
        length > most
    }

    fn printed_lines(&self, room: usize) -> usize {
        let mut lines = 0;
        self.each_line(|line| {
            // No text is wider than its bytes, so most lines need no measuring.
            let width = if line.len() <= room { line.len() } else { rough_width(line) };
            lines += width.div_ceil(room)
        });
        lines
    }
}

/// Japanese counts double. It is told by the first byte of each character, as the true widths are slow to look up.
fn rough_width(line: &str) -> usize {
    const FIRST_OF_JAPANESE: u8 = 0xE3;
    if line.is_ascii() {
        return line.len();
    }
    let starts_a_character = |byte: u8| byte & 0xC0 != 0x80;
    line.bytes()
        .map(|byte| usize::from(starts_a_character(byte)) + usize::from(byte >= FIRST_OF_JAPANESE))
        .sum()
}

impl Default for Cell {
    fn default() -> Self {
        Self::Plain(String::new())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Plain(text)
    }
}

pub struct Row {
    /// A class of the style sheet.
    pub tone: &'static str,
    /// The last spans any columns that are left.
    pub cells: Vec<Cell>,
}

pub struct Block {
    pub class: &'static str,
    pub title: String,
    pub head: Vec<String>,
    pub rows: Vec<Row>,
}

impl Block {
    pub fn new(class: &'static str, title: Message, head: &[Message], voice: Voice) -> Self {
        let head = head.iter().map(|heading| voice.say(heading)).collect();
        Self { class, title: voice.say(title), head, rows: Vec::new() }
    }

    pub fn push(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        self.push_toned("", cells);
    }

    pub fn push_toned(
        &mut self,
        tone: &'static str,
        cells: impl IntoIterator<Item = impl Into<Cell>>,
    ) {
        self.rows.push(Row { tone, cells: cells.into_iter().map(Into::into).collect() });
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Roughly how many lines it takes on paper, with its title and its headings.
    pub fn printed_lines(&self) -> usize {
        2 + self.rows.iter().map(Row::printed_lines).sum::<usize>()
    }
}

impl Row {
    fn printed_lines(&self) -> usize {
        const CHARACTERS_ACROSS: usize = 165;
        const SHORT_CELL: usize = 12;
        // The long cells share the width, and the short ones together take about one more share.
        let long = self.cells.iter().filter(|cell| cell.is_longer_than(SHORT_CELL)).count();
        let room = CHARACTERS_ACROSS / (long.max(1) + 1);
        self.cells.iter().map(|cell| cell.printed_lines(room)).max().unwrap_or(1)
    }
}

/// Each item that says something.
pub fn said(items: impl IntoIterator<Item = Message>, voice: Voice) -> Vec<String> {
    items.into_iter().filter(|item| !item.is_empty()).map(|item| voice.say(item)).collect()
}

/// The rule's title, with its id set as code.
pub fn rule_name(rule: &RuleInfo) -> Message {
    words::titled_rule(&rule.title, &rule.id)
}
