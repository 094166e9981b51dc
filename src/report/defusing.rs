//! Keeps users' text from being taken for a command when a report is printed into a CI job's log.

use std::io::{self, Write};

use crate::text::without_bracketed_commands;

/// A writer that breaks up `##[` anywhere and `::` at the start of a line, which is where GitHub's runner looks for them.
pub struct Defusing<'w> {
    out: &'w mut (dyn Write + Send),
    line: Vec<u8>,
}

impl<'w> Defusing<'w> {
    pub fn new(out: &'w mut (dyn Write + Send)) -> Self {
        Self { out, line: Vec::new() }
    }

    /// Passes on what is held of the last line.
    pub fn end_line(&mut self) -> io::Result<()> {
        let mut line = without_bracketed_commands(&String::from_utf8_lossy(&self.line));
        if line.trim_start().starts_with("::") {
            line = line.replacen("::", ": :", 1);
        }
        self.line.clear();
        self.out.write_all(line.as_bytes())
    }
}

impl Write for Defusing<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let ends_a_line = |byte: &u8| matches!(byte, b'\n' | b'\r');
        for piece in bytes.split_inclusive(ends_a_line) {
            self.line.extend_from_slice(piece);
            if piece.last().is_some_and(ends_a_line) {
                self.end_line()?;
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
