//! Finds a list's items by indentation alone: to parse a long list in pieces, and to go on after a syntax error.

use std::ops::Range;

use crate::spec::{Entry, Field, Flaw, Raw, Record};
use crate::text::{Fault, Place};

/// The lines from the one that holds `from`, each with its offset.
fn lines(text: &str, from: usize) -> impl Iterator<Item = (usize, &str)> {
    let start = text[..text.floor_char_boundary(from)].rfind('\n').map_or(0, |at| at + 1);
    let ends = memchr::memchr_iter(b'\n', &text.as_bytes()[start..])
        .map(move |at| start + at + 1)
        .chain([text.len()]);
    ends.scan(start, |next, end| Some((*next, &text[std::mem::replace(next, end)..end])))
}

fn has_content(line: &str) -> bool {
    !matches!(line.trim_start().chars().next(), None | Some('#'))
}

fn is_marker(line: &str) -> bool {
    (line.starts_with("---") || line.starts_with("..."))
        && line[3..].chars().next().is_none_or(char::is_whitespace)
}

/// The indentation of the dash that starts this line, if one does.
fn dash(line: &str) -> Option<usize> {
    let rest = line.trim_start_matches(' ');
    rest.strip_prefix('-')?
        .chars()
        .next()
        .is_none_or(char::is_whitespace)
        .then_some(line.len() - rest.len())
}

pub fn next_document(text: &str, from: usize) -> Option<usize> {
    lines(text, from)
        .find(|(start, line)| *start >= from && line.starts_with('-') && is_marker(line))
        .map(|(start, _)| start)
}

/// Whether the document goes on at `offset`.
pub fn goes_on(text: &str, offset: usize) -> bool {
    offset < text.len() && !is_marker(&text[offset..])
}

/// The text of each item of the block list that starts at `start`. None for a list in brackets.
pub fn block_list(text: &str, start: usize) -> Option<Vec<Range<usize>>> {
    let mut lines = lines(text, start).filter(|(_, line)| has_content(line));
    let (first, line) = lines.next()?;
    let indent = dash(line)?;
    let mut bounds = vec![first];
    let mut end = text.len();
    for (offset, line) in lines {
        // Only a key at the margin ends the list: any other stray line is a slip within an item.
        let is_key = !line.starts_with([' ', '\t', '-'])
            && ["defaults", "drives", "x-", "."].iter().any(|key| line.starts_with(key));
        if is_marker(line) || is_key {
            end = offset;
            break;
        }
        if dash(line).is_some_and(|found| found <= indent + 1) {
            bounds.push(offset);
        }
    }
    bounds.push(end);
    Some(bounds.windows(2).map(|pair| pair[0]..pair[1]).collect())
}

/// Whole items of a list: their text, and their numbers from zero.
pub struct Piece {
    pub text: Range<usize>,
    pub items: Range<usize>,
}

/// The block list that starts at `start`, in pieces. Nothing if it is too short to gain by them.
pub fn pieces(text: &str, start: usize) -> Option<Vec<Piece>> {
    const PIECE_BYTES: usize = 16 * 1024;
    let mut lines = lines(text, start);
    let (first, line) = lines.next().filter(|_| text.len() - start > 2 * PIECE_BYTES)?;
    let indent = dash(line)?;
    let mut pieces = Vec::new();
    let (mut piece, mut end) = (Piece { text: first..first, items: 0..1 }, text.len());
    let is_within_item = |line: &str| {
        line.as_bytes().get(..=indent).is_some_and(|margin| margin.iter().all(|byte| *byte == b' '))
    };
    for (offset, line) in lines.filter(|(_, line)| !is_within_item(line) && has_content(line)) {
        if dash(line) != Some(indent) {
            end = offset;
            break;
        }
        if offset - piece.text.start >= PIECE_BYTES {
            let next = Piece { text: offset..offset, items: piece.items.end..piece.items.end };
            piece.text.end = offset;
            pieces.push(std::mem::replace(&mut piece, next));
        }
        piece.items.end += 1;
    }
    piece.text.end = end;
    pieces.push(piece);
    // What follows must be the next key or the next document, or else it is a slip for the parser to find.
    let ends_cleanly = !text[end..].starts_with([' ', '\t', '-']) || is_marker(&text[end..]);
    (pieces.len() > 1 && ends_cleanly).then_some(pieces)
}

/// A drive that cannot be parsed, with its id if that can be made out.
pub fn broken(text: &str, part: Range<usize>, fault: Fault) -> Record {
    let item = &text[part.clone()];
    let start = part.start + item.len() - item.trim_start_matches([' ', '-']).len();
    let mut record = Record::new(Place::span(start..start));
    let id =
        item.lines().find_map(|line| line.trim_start_matches([' ', '-', '{']).strip_prefix("id: "));
    if let Some(id) = id.and_then(|id| id.split([',', '#', '}']).next()) {
        let raw = Raw::Text(id.trim().trim_matches(['"', '\'']).into());
        record.entries.push(Entry::new(Field::Id.into(), raw, record.place));
    }
    // The parser notices an unclosed bracket or quote only at the item's end.
    let last = part.start + item.trim_end().len();
    let is_past_end = fault.place.is_none_or(|place| place.start() >= last);
    let fault = if is_past_end {
        fault.at(Place::span(text.floor_char_boundary(last.saturating_sub(1))..last))
    } else {
        fault
    };
    // With the belt marked as unusable, nothing more is said of this drive.
    record.flaws.push(Flaw::of(Field::Designation, fault));
    record
}
