//! Tells a quoted value in a CSV file from a ditto mark, and from a quote that is never closed.
//!
//! Two such marks pair up as quotes, and a parser then takes all the rows between them for one value.

use csv::StringRecord;

use super::values::is_designation;
use crate::catalog::Catalog;
use crate::spec::Raw;

const LINE_ENDS: [char; 2] = ['\n', '\r'];

pub struct Quotes<'c> {
    pub delimiter: char,
    /// The most fields that a row has had so far.
    pub width: usize,
    pub catalog: &'c Catalog,
}

/// One line, read with no regard to the lines after it.
pub struct CsvLine {
    pub fields: Vec<String>,
    /// The length in bytes.
    pub length: usize,
    /// The field in which a quote opens and is not closed.
    pub open_quote: Option<u32>,
}

impl CsvLine {
    fn has_ditto(&self) -> bool {
        self.fields.iter().any(|field| field == "\"")
    }
}

impl Quotes<'_> {
    fn is_belt(&self, field: &str) -> bool {
        is_designation(&Raw::of_cell_text(field), self.catalog)
    }

    /// The record's first line, if that is a row in itself, whatever the parser made of its quotes.
    pub fn line_alone(&self, record: &StringRecord, written: &str) -> Option<CsvLine> {
        let values = record.as_slice();
        let spans_lines = values.contains(LINE_ENDS);
        if !spans_lines && (record.len() >= self.width || !values.contains(self.delimiter)) {
            return None;
        }
        let mut lines = written.split(LINE_ENDS).filter(|line| !line.is_empty());
        let first = self.split(lines.next()?);
        let is_closed = |value: &str| {
            let quoted = format!("\"{}\"", value.replace('"', "\"\""));
            written.contains(&quoted)
        };
        let is_quoted = |value: &&str| value.contains(LINE_ENDS) || value.contains(self.delimiter);
        let is_misread = if !record.iter().filter(is_quoted).all(is_closed) {
            true
        } else if spans_lines {
            self.has_more_rows(record, &first, lines)
        } else {
            first.fields.len() == self.width
        };
        is_misread.then_some(first)
    }

    /// Whether any of the `later` lines of a record is a row of its own.
    fn has_more_rows<'t>(
        &self,
        record: &StringRecord,
        first: &CsvLine,
        later: impl Iterator<Item = &'t str>,
    ) -> bool {
        let is_whole_row = first.fields.len() >= self.width
            && first.fields.iter().any(|field| self.is_belt(field));
        // Where the break is in an early column, the line that closes the quote holds the rest of the row.
        let is_cut_short = record.len() == self.width && !first.has_ditto() && !is_whole_row;
        let closing = format!("\"{}", self.delimiter);
        let mut others = later.filter(|line| !(is_cut_short && line.contains(&closing)));
        others.any(|line| self.is_a_row(&self.split(line), first))
    }

    /// Whether a line within quotes is a row like the first, and not a note's next line that happens to have commas.
    fn is_a_row(&self, line: &CsvLine, first: &CsvLine) -> bool {
        let columns = || line.fields.iter().zip(&first.fields);
        let is_belt = |field: &str| self.is_belt(field);
        let is_a_figure = |field: &str| field.contains(|c: char| c.is_ascii_digit());
        let is_prose =
            |line: &CsvLine| line.fields.iter().skip(1).all(|field| field.starts_with(' '));
        let is_as_wide = [self.width, first.fields.len()].contains(&line.fields.len());
        if line.fields.len() < 2 || (is_prose(line) && !is_prose(first)) {
            return false;
        }

        let figures = line.fields.iter().filter(|field| is_a_figure(field)).count();
        columns().any(|(one, other)| is_belt(one) && is_belt(other))
            || (is_as_wide && line.has_ditto() && first.has_ditto())
            || (is_as_wide && figures >= 2)
            || (line.fields.len() > 3 && line.fields.iter().any(|field| is_belt(field)))
    }

    fn split(&self, text: &str) -> CsvLine {
        let delimiter = self.delimiter.to_string();
        let escaped = text
            .split(&delimiter)
            .map(|field| if field.trim() == "\"" { r#""""""# } else { field });
        let fields = self.fields(&escaped.collect::<Vec<_>>().join(&delimiter), true);
        // A value whose quote is never closed takes in the end of its line.
        match fields.iter().position(|field| field.ends_with('\n')) {
            Some(open) => CsvLine {
                fields: self.fields(text, false),
                length: text.len(),
                open_quote: Some(open as u32),
            },
            None => CsvLine { fields, length: text.len(), open_quote: None },
        }
    }

    fn fields(&self, line: &str, has_quotes: bool) -> Vec<String> {
        let line = format!("{line}\n");
        let mut reader = csv::ReaderBuilder::new();
        reader.delimiter(self.delimiter as u8).quoting(has_quotes).has_headers(false);
        let record = reader.from_reader(line.as_bytes()).into_records().flatten().next();
        record.iter().flatten().map(String::from).collect()
    }
}
