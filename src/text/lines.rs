//! Turns byte offsets into lines and columns without rescanning the text.

use std::ops::Range;

/// A column is counted from a known one at most this many bytes back, so that a file
/// on a single line (minified JSON) costs no more than any other.
const BLOCK: usize = 256;

pub struct LineIndex {
    starts: Vec<u32>,
    /// Characters before each block of the text.
    characters: Vec<u32>,
}

fn count_characters(bytes: &[u8]) -> usize {
    if bytes.is_ascii() {
        bytes.len()
    } else {
        bytes.iter().filter(|byte| **byte & 0xC0 != 0x80).count()
    }
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let bytes = text.as_bytes();
        let ends_line = |at: &usize| bytes[*at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
        let breaks =
            memchr::memchr2_iter(b'\n', b'\r', bytes).filter(ends_line).map(|at| at as u32 + 1);
        let totals = bytes.chunks(BLOCK).scan(0, |total, block| {
            *total += count_characters(block) as u32;
            Some(*total)
        });
        Self {
            starts: std::iter::once(0).chain(breaks).collect(),
            characters: std::iter::once(0).chain(totals).collect(),
        }
    }

    /// The line that holds `offset`, counted from zero.
    pub fn line(&self, offset: usize) -> usize {
        self.starts.partition_point(|start| *start as usize <= offset) - 1
    }

    /// The line and the column in characters, both counted from zero.
    pub fn position(&self, text: &str, offset: usize) -> (usize, usize) {
        let before = |offset: usize| {
            let block = offset / BLOCK;
            self.characters[block] as usize
                + count_characters(&text.as_bytes()[block * BLOCK..offset])
        };
        let offset = offset.min(text.len());
        let line = self.line(offset);
        (line, before(offset) - before(self.starts[line] as usize))
    }

    /// The bytes of a line with its line break, or nothing past the last line.
    pub fn range(&self, text: &str, line: usize) -> Range<usize> {
        let start = |line: usize| self.starts.get(line).map_or(text.len(), |start| *start as usize);
        start(line)..start(line + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_characters_and_every_kind_of_line_break() {
        let text = format!("a\r\nb\rc\n{}x", "径".repeat(1000));
        let index = LineIndex::new(&text);
        assert_eq!(index.position(&text, 3), (1, 0));
        assert_eq!(index.position(&text, 5), (2, 0));
        assert_eq!(index.position(&text, text.len() - 1), (3, 1000));
    }
}
