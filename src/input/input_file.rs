//! A file that was read, and how to name a place in it.

use std::fmt;
use std::path::PathBuf;
use std::sync::OnceLock;

use serde::Serialize;

use super::Table;
use crate::text::{LineIndex, Place, cell_name};

#[derive(Default)]
pub struct InputFile {
    /// As it is shown: as it was given, with forward slashes.
    pub path: String,
    pub on_disk: Option<PathBuf>,
    /// A YAML or JSON file's text, for showing its lines.
    pub text: Option<String>,
    pub tables: Vec<Table>,
    pub other_tables: Vec<Table>,
    pub sha256: Option<String>,
    /// The encoding that it was read in, if it is not Unicode.
    pub code_page: Option<&'static str>,
    lines: OnceLock<LineIndex>,
}

/// Where a drive or a value stands in the input.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The file, as it was named.
    pub path: String,
    /// In a text file, counted from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// Counted from 1: in characters, but in a CSV file in fields.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
    /// The sheet, in a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// Such as `D7`, in a workbook or a CSV file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.path)?;
        if let Some(sheet) = &self.sheet {
            write!(f, ":{sheet}")?;
            if let Some(cell) = &self.cell {
                write!(f, "!{cell}")?;
            }
        } else if let (Some(line), Some(column)) = (self.line, self.column) {
            write!(f, ":{line}:{column}")?;
        }
        Ok(())
    }
}

impl InputFile {
    pub fn named(path: String) -> Self {
        Self { path, ..Self::default() }
    }

    pub fn with_text(path: String, text: String) -> Self {
        Self { path, text: Some(text), ..Self::default() }
    }

    /// The text with its line index, which is made when first needed.
    pub fn indexed(&self) -> Option<(&str, &LineIndex)> {
        let text = self.text.as_deref()?;
        Some((text, self.lines.get_or_init(|| LineIndex::new(text))))
    }

    pub fn table(&self, index: Option<u32>) -> Option<&Table> {
        self.tables.get(index? as usize)
    }

    /// The line and the column of an offset in the text, counted from 1.
    pub fn position(&self, offset: usize) -> Option<(usize, usize)> {
        let (text, lines) = self.indexed()?;
        let (line, column) = lines.position(text, offset);
        Some((line + 1, column + 1))
    }

    pub fn locate(&self, sheet: Option<&str>, place: Option<Place>) -> Location {
        let position = match place {
            Some(Place::Span { start, .. }) => self.position(start as usize),
            // Only a CSV file has cells and no sheet, and its rows are its lines.
            Some(Place::Cell { row, column }) if sheet.is_none() => {
                Some((row as usize + 1, column as usize + 1))
            }
            Some(Place::Cell { .. }) | None => None,
        };
        let cell = match place {
            Some(Place::Cell { row, column }) => Some(cell_name(row, column)),
            Some(Place::Span { .. }) | None => None,
        };
        let (line, column) = position.unzip();
        Location { path: self.path.clone(), line, column, sheet: sheet.map(Into::into), cell }
    }
}
