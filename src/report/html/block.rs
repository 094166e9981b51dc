//! One table of a drive's page.

use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use crate::rules::RuleInfo;
use crate::words::report::html as words;
use crate::words::{Message, Voice};

/// What stands between backticks is shown as code.
#[derive(PartialEq, Eq, Hash, Serialize)]
#[serde(untagged)]
pub enum HtmlCell {
    Plain(String),
    Rich(Rich),
}

/// A cell's parts, from the top. Any of them may be empty.
#[derive(Default, PartialEq, Eq, Hash, Serialize)]
pub struct Rich {
    pub title: String,
    pub text: String,
    pub items: Vec<String>,
    /// A remark in small print.
    pub aside: String,
}

impl HtmlCell {
    pub fn list(items: Vec<String>) -> Self {
        Self::Rich(Rich { items, ..Rich::default() })
    }

    fn lines(&self) -> impl Iterator<Item = &str> {
        let parts = match self {
            Self::Plain(text) => vec![text],
            Self::Rich(Rich { title, text, items, aside }) => {
                [title, text, aside].into_iter().chain(items).collect()
            }
        };
        parts.into_iter().flat_map(|part| part.lines())
    }

    pub fn is_empty(&self) -> bool {
        self.lines().next().is_none()
    }

    fn width(&self) -> usize {
        self.lines().map(str::width).sum()
    }

    fn printed_lines(&self, room: usize) -> usize {
        self.lines().map(|line| line.width().div_ceil(room)).sum()
    }
}

impl Default for HtmlCell {
    fn default() -> Self {
        Self::Plain(String::new())
    }
}

impl From<String> for HtmlCell {
    fn from(text: String) -> Self {
        Self::Plain(text)
    }
}

#[derive(Serialize)]
pub struct HtmlRow {
    /// A class of the style sheet.
    pub tone: &'static str,
    /// The last spans any columns that are left.
    pub cells: Vec<HtmlCell>,
}

#[derive(Serialize)]
pub struct Block {
    pub class: &'static str,
    pub title: String,
    pub head: Vec<String>,
    pub rows: Vec<HtmlRow>,
}

impl Block {
    pub fn new(class: &'static str, title: Message, head: &[Message], voice: Voice) -> Self {
        let head = head.iter().map(|heading| voice.say(heading)).collect();
        Self { class, title: voice.say(title), head, rows: Vec::new() }
    }

    pub fn push(&mut self, cells: impl IntoIterator<Item = impl Into<HtmlCell>>) {
        self.push_toned("", cells);
    }

    pub fn push_toned(
        &mut self,
        tone: &'static str,
        cells: impl IntoIterator<Item = impl Into<HtmlCell>>,
    ) {
        self.rows.push(HtmlRow { tone, cells: cells.into_iter().map(Into::into).collect() });
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Roughly how many lines it takes on paper, with its title and its headings.
    pub fn printed_lines(&self) -> usize {
        2 + self.rows.iter().map(HtmlRow::printed_lines).sum::<usize>()
    }
}

impl HtmlRow {
    fn printed_lines(&self) -> usize {
        const CHARACTERS_ACROSS: usize = 165;
        const SHORT_CELL: usize = 12;
        // The long cells share the width, and the short ones together take about one more share.
        let long = self.cells.iter().filter(|cell| cell.width() > SHORT_CELL).count();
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
