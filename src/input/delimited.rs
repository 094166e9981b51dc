//! CSV and TSV.

use super::contents::{Contents, NoticeKind};
use super::limits;
use super::sheet::{ColumnMap, Grid, Usage};
use crate::spec::Raw;
use crate::text::{Fault, Place};

const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];
/// The headings are looked for in this much of the text.
const SAMPLE_BYTES: usize = 16 * 1024;

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes())
}

/// The delimiter under which some row has the most headings, and how many it has.
fn delimiter(text: &str, columns: &ColumnMap) -> (u8, usize) {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let score = |delimiter: u8| {
        let rows = reader(sample, delimiter).into_records().flatten().take(40);
        let headings = rows
            .map(|row| row.iter().filter(|cell| columns.is_heading(cell)).count())
            .max()
            .unwrap_or(0);
        (headings, memchr::memchr_iter(delimiter, sample.as_bytes()).count())
    };
    let best = DELIMITERS
        .into_iter()
        .rev()
        .map(|delimiter| (delimiter, score(delimiter)))
        .max_by_key(|(_, score)| *score);
    best.map_or((b',', 0), |(delimiter, (headings, _))| (delimiter, headings))
}

pub fn has_headings(text: &str, columns: &ColumnMap) -> bool {
    delimiter(text, columns).1 > 0
}

fn line_breaks(text: &str) -> u32 {
    let bytes = text.as_bytes();
    memchr::memchr2_iter(b'\n', b'\r', bytes)
        .filter(|at| bytes[*at] == b'\n' || bytes.get(at + 1) != Some(&b'\n'))
        .count() as u32
}

/// A quote that is never closed takes the following rows into its field.
fn swallows_rows(record: &csv::StringRecord, written: &str, delimiter: u8, width: usize) -> bool {
    let is_row = |line: &str| {
        width > 2 && memchr::memchr_iter(delimiter, line.as_bytes()).count() + 1 >= width
    };
    let mut spanning = record.iter().filter(|field| field.contains(['\n', '\r'])).peekable();
    let is_last_open = record.iter().next_back().is_some_and(|field| field.contains(['\n', '\r']))
        && !written.trim_end().ends_with('"');
    spanning.peek().is_some()
        && (is_last_open || spanning.any(|field| field.split(['\n', '\r']).skip(1).any(is_row)))
}

fn has_endless_line(text: &str) -> bool {
    let mut start = 0;
    memchr::memchr2_iter(b'\n', b'\r', text.as_bytes())
        .chain([text.len()])
        .any(|end| end - std::mem::replace(&mut start, end) > limits::LINE_BYTES)
}

pub fn grid<T>(text: &str, columns: &ColumnMap, contents: &mut Contents<T>) -> Result<Grid, Fault> {
    if has_endless_line(text) {
        return Err(limits::exceeded("a line is over 1 MiB long"));
    }
    let (delimiter, _) = delimiter(text, columns);
    let mut grid = Grid::new(None, Usage::default());
    grid.expects_decimal_comma = delimiter == b';';
    // The crate's own line numbers miss blank lines and CRLF, so lines are counted here.
    let (mut base, mut counted_to, mut line, mut width) = (0, 0, 0, 0);
    let (mut rows, mut record) = (reader(text, delimiter), csv::StringRecord::new());
    loop {
        let from = base + rows.position().byte() as usize;
        if !rows.read_record(&mut record).map_err(|error| {
            Fault::new(format!("the table cannot be read: {error}"), "save it again as CSV")
        })? {
            return Ok(grid);
        }
        let end = base + rows.position().byte() as usize;
        let written = text[from..end].trim_start_matches(['\r', '\n']);
        let start = end - written.len();
        line += line_breaks(&text[counted_to..start]);
        counted_to = start;
        if swallows_rows(&record, written, delimiter, width) {
            let fault = Fault::new(
                "a quote on this line is never closed, so the line was not read",
                "close the quote, or double it: \"\"",
            );
            contents.notice(
                NoticeKind::Unreadable,
                None,
                fault.at(Place::Cell { row: line, column: 0 }),
            );
            if contents.notices.len() > 100 {
                return Err(Fault::new(
                    "too many quotes are never closed",
                    "save the table again as CSV",
                ));
            }
            base = start + written.find(['\n', '\r']).unwrap_or(written.len());
            rows = reader(&text[base..], delimiter);
            continue;
        }
        width = width.max(record.len());
        for (field, column) in record.iter().zip(0..) {
            // Exports write ="0102" to keep leading zeros from Excel.
            let field = field
                .strip_prefix("=\"")
                .and_then(|field| field.strip_suffix('"'))
                .unwrap_or(field);
            grid.put(line, column, Raw::of_cell_text(field))?;
        }
        grid.set_width(line, record.len());
    }
}
