//! What a cell's appearance adds to its value: its number format, and what is struck out.

use std::sync::Arc;

use super::number_format::NumberFormat;
use crate::input::sheet::Grid;
use crate::spec::Raw;

#[derive(Clone, Default)]
pub struct Look {
    format: Option<Arc<NumberFormat>>,
    pub is_struck: bool,
}

/// A stretch of a cell's text in one font.
#[derive(Clone, Default)]
pub struct Run {
    pub text: String,
    /// Whether it is struck out. There is none where it has the cell's own font.
    pub is_struck: Option<bool>,
}

/// A text's runs of fonts. It is empty unless a text has several fonts. Many cells may share one text.
pub type Runs = Arc<[Run]>;

/// The code of one of Excel's formats, of which a file spells out only its own.
pub fn format_code(id: u16, own_code: Option<&String>) -> &str {
    // Of the built-in formats, only percentages and money change what a number means.
    let built_in = match id {
        9 | 10 => "0%",
        5..=8 => "$0",
        41 | 43 => "0;-0;\"-\"",
        42 | 44 => "$0;-$0;$\"-\"",
        _ => "General",
    };
    own_code.map_or(built_in, String::as_str)
}

impl Look {
    pub fn new(code: &str, is_struck: bool) -> Self {
        Self { format: NumberFormat::parse(code).map(Arc::new), is_struck }
    }

    pub fn shown(&self, raw: &Raw) -> Raw {
        self.format.as_ref().map_or_else(|| raw.clone(), |format| format.shown(raw))
    }

    pub fn has_format(&self) -> bool {
        self.format.is_some()
    }

    pub fn is_plain(&self) -> bool {
        self.format.is_none() && !self.is_struck
    }

    /// Makes the cell what it displays.
    pub fn apply(&self, grid: &mut Grid, (row, column): (u32, u32), runs: &[Run]) {
        let Some(raw) = grid.get_mut(row, column) else { return };
        let live = live_text(runs, self.is_struck);
        if let Some(live) = live.as_deref().filter(|live| !live.trim().is_empty()) {
            *raw = Raw::of_cell_text(live);
        }
        *raw = self.shown(raw);
        if live.map_or(self.is_struck && runs.is_empty(), |live| live.trim().is_empty()) {
            grid.strike(row, column);
        }
    }
}

/// The text that is left, if some is struck out.
fn live_text(runs: &[Run], is_cell_struck: bool) -> Option<String> {
    let is_struck = |run: &Run| run.is_struck.unwrap_or(is_cell_struck);
    if !runs.iter().any(is_struck) {
        return None;
    }
    Some(runs.iter().filter(|run| !is_struck(run)).map(|run| run.text.as_str()).collect())
}

/// Cuts UTF-16 text at each change of font, which the binary formats give as a position and a font.
pub fn runs_of(text: &[u16], changes: impl Iterator<Item = (u16, bool)>) -> Runs {
    let mut runs = Vec::new();
    let mut start = 0;
    let mut is_struck = None;
    for (end, next) in changes.chain([(u16::MAX, false)]) {
        let end = usize::from(end).clamp(start, text.len());
        if end > start {
            runs.push(Run { text: String::from_utf16_lossy(&text[start..end]), is_struck });
        }
        start = end;
        is_struck = Some(next);
    }
    runs.into()
}
