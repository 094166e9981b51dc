//! CSV and TSV.

use std::io::{Cursor, SeekFrom};

use super::limits;
use super::quotes::Quotes;
use super::reader::ReadOptions;
use super::sheet::{self, Grid, Usage};
use crate::spec::Raw;
use crate::words::Fault;
use crate::words::input::{file as words, limits as too_large};

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// The headings are looked for in this much of the text.
const SAMPLE_BYTES: usize = 16 * 1024;
const SAMPLE_ROWS: usize = 40;

fn reader(text: &str, delimiter: u8) -> csv::Reader<Cursor<&str>> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(Cursor::new(text))
}

/// How the start of the text reads with one delimiter.
struct DelimiterTrial {
    delimiter: u8,
    /// The most that any one row has.
    headings: usize,
    uses: usize,
}

impl DelimiterTrial {
    fn with(delimiter: u8, sample: &str, site: &ReadOptions) -> Self {
        let rows = reader(sample, delimiter).into_records().flatten().take(SAMPLE_ROWS);
        let headings =
            rows.map(|row| row.iter().filter(|cell| sheet::is_a_heading(cell, site)).count());
        let uses = memchr::memchr_iter(delimiter, sample.as_bytes()).count();
        Self { delimiter, headings: headings.max().unwrap_or(0), uses }
    }
}

/// The reading that gives the most headings, or else the one with the commonest delimiter.
fn best_reading(text: &str, site: &ReadOptions) -> DelimiterTrial {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let mut best = DelimiterTrial::with(DELIMITERS[0], sample, site);
    for delimiter in &DELIMITERS[1..] {
        let other = DelimiterTrial::with(*delimiter, sample, site);
        if (other.headings, other.uses) > (best.headings, best.uses) {
            best = other;
        }
    }
    best
}

/// The delimiter that a first line such as `sep=~` names, as it does for Excel, and the text from that line's end on.
fn declared_delimiter(text: &str) -> Option<(char, &str)> {
    let (line, rest) = text.split_at(text.find(['\r', '\n'])?);
    let (key, value) = line.trim_start_matches('"').split_at_checked(4)?;
    let delimiter = value.chars().next().filter(|_| key.eq_ignore_ascii_case("sep="))?;
    // A program that saves the line as a row pads it to the table's width.
    let is_padding = |c: char| c == delimiter || c == '"' || c == ' ';
    value.chars().all(is_padding).then_some((delimiter, rest))
}

pub fn has_headings(text: &str, site: &ReadOptions) -> bool {
    declared_delimiter(text).is_some() || best_reading(text, site).headings > 0
}

/// Whether most of the first lines are divided alike, as a table's are and an e-mail's are not.
pub fn is_a_table(text: &str, site: &ReadOptions) -> bool {
    let DelimiterTrial { delimiter, headings, .. } = best_reading(text, site);
    let rows = reader(text, delimiter).into_records().flatten().take(SAMPLE_ROWS);
    let is_divided = |row: csv::StringRecord| row.len() > 1 && !row[0].contains([':', '：']);
    let divided: Vec<bool> = rows.map(is_divided).collect();
    headings > 1 && 2 * divided.iter().filter(|is_divided| **is_divided).count() > divided.len()
}

fn line_breaks(text: &str) -> u32 {
    let bytes = text.as_bytes();
    memchr::memchr2_iter(b'\n', b'\r', bytes)
        .filter(|at| bytes[*at] == b'\n' || bytes.get(at + 1) != Some(&b'\n'))
        .count() as u32
}

fn has_endless_line(text: &str) -> bool {
    let mut start = 0;
    for end in memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).chain([text.len()]) {
        if end - start > limits::LINE_BYTES {
            return true;
        }
        start = end;
    }
    false
}

pub fn grid(text: &str, site: &ReadOptions) -> Result<Grid, Fault> {
    if has_endless_line(text) {
        return Err(limits::exceeded(too_large::long_line(limits::in_mib(
            limits::LINE_BYTES as u64,
        ))));
    }
    let unreadable = |error: csv::Error| {
        Fault::new(words::broken_csv(error.to_string()), words::broken_csv_help())
    };
    let (delimiter, text) = match declared_delimiter(text) {
        Some((delimiter, rest)) if delimiter.is_ascii() && delimiter != '"' => {
            (delimiter as u8, rest)
        }
        Some((other, _)) => {
            let message = words::unusable_delimiter(other.to_string());
            return Err(Fault::new(message, words::broken_csv_help()));
        }
        None => (best_reading(text, site).delimiter, text),
    };
    let mut grid = Grid::new(None, Usage::default());
    grid.expects_decimal_comma = delimiter == b';';
    let mut quotes = Quotes { delimiter: delimiter.into(), width: 0, catalog: site.catalog };
    // The crate's own line numbers miss blank lines and CRLF, so lines are counted here.
    let mut counted_to = 0;
    let mut line = 0;
    let mut rows = reader(text, delimiter);
    let mut record = csv::StringRecord::new();
    loop {
        let from = rows.position().byte() as usize;
        if !rows.read_record(&mut record).map_err(unreadable)? {
            return Ok(grid);
        }
        let end = rows.position().byte() as usize;
        let written = text[from..end].trim_start_matches(['\r', '\n']);
        let start = end - written.len();
        line += line_breaks(&text[counted_to..start]);
        counted_to = start;
        let Some(alone) = quotes.line_alone(&record, written) else {
            quotes.width = quotes.width.max(record.len());
            put_row(&mut grid, line, record.iter())?;
            continue;
        };
        put_row(&mut grid, line, alone.fields.iter().map(String::as_str))?;
        if let Some(column) = alone.open_quote {
            grid.open_quotes.push((line, column));
        }
        let mut next = csv::Position::new();
        next.set_byte((start + alone.length) as u64);
        rows.seek_raw(SeekFrom::Start(next.byte()), next).map_err(unreadable)?;
    }
}

fn put_row<'f>(
    grid: &mut Grid,
    line: u32,
    fields: impl Iterator<Item = &'f str>,
) -> Result<(), Fault> {
    let mut width = 0;
    for field in fields {
        // Exports write ="0102" to keep leading zeros from Excel.
        let field =
            field.strip_prefix("=\"").and_then(|field| field.strip_suffix('"')).unwrap_or(field);
        grid.put(line, width, Raw::of_cell_text(field))?;
        width += 1;
    }
    grid.set_width(line, width);
    Ok(())
}
