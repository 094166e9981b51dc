//! A short cut through the simple YAML that most specs are written in, as the parser costs as much as all the rules.
//!
//! It takes indented maps and lists whose values each keep to one line. At anything else, sound or not, it gives up and
//! leaves the whole text to the parser, so it never has a fault to report. A test holds it to the parser's results.

use std::ops::Range;

/// The tokens are held all at once. A longer list comes here in pieces.
const LONGEST_TEXT: usize = 64 * 1024;
const LONGEST_KEY: usize = 256;
const DEEPEST: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    Plain,
    /// Its range includes the quotes.
    Quoted,
    List,
    Map,
    End,
}

/// Each with the range that the parser would give it.
pub type Tokens = Vec<(Token, Range<usize>)>;

pub fn tokens(text: &str) -> Option<Tokens> {
    const USUAL_BYTES_A_TOKEN: usize = 6;
    if text.len() > LONGEST_TEXT || !is_ordinary(text) {
        return None;
    }
    let mut scan = Scan {
        line: &[],
        at: 0,
        tokens: Vec::with_capacity(text.len() / USUAL_BYTES_A_TOKEN),
        blocks: Vec::new(),
        open_key: None,
    };
    let mut start = if text.starts_with("---\n") { "---\n".len() } else { 0 };
    let bytes = text.as_bytes();
    while start < bytes.len() {
        let end = memchr::memchr(b'\n', &bytes[start..]).map_or(bytes.len(), |at| start + at);
        let has_return = end > start && bytes[end - 1] == b'\r';
        scan.line = &bytes[..end - usize::from(has_return)];
        scan.at = start;
        scan.read_line()?;
        start = end + 1;
    }
    scan.finish()
}

/// Tabs, lone returns, and characters that some take for line breaks have rules of their own.
fn is_ordinary(text: &str) -> bool {
    // A fold that never stops early is compiled to test many bytes at once.
    let is_plain_ascii =
        text.bytes().fold(true, |so_far, byte| so_far & matches!(byte, b' '..=b'~' | b'\n'));
    is_plain_ascii
        || text.char_indices().all(|(at, character)| match character {
            '\r' => text[at..].starts_with("\r\n"),
            '\u{2028}' | '\u{2029}' | '\u{FEFF}' => false,
            _ => matches!(character, '\n' | ' '..='~' | '\u{A0}'..='\u{FFFD}'),
        })
}

/// A map or a list that is made by indenting.
#[derive(Clone, Copy, PartialEq)]
struct Block {
    indent: usize,
    is_list: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Block,
    Brackets,
}

struct Scan<'t> {
    /// The text up to the end of the line being read.
    line: &'t [u8],
    at: usize,
    tokens: Tokens,
    /// Those not yet ended, the outermost first.
    blocks: Vec<Block>,
    /// The colon of a key whose value may be on the lines below.
    open_key: Option<usize>,
}

impl Scan<'_> {
    fn read_line(&mut self) -> Option<()> {
        let margin = self.at;
        self.skip_spaces();
        if matches!(self.next_byte(), None | Some(b'#')) {
            return Some(());
        }
        let is_list = self.line[self.at..].starts_with(b"- ");
        self.enter(Block { indent: self.at - margin, is_list })?;
        if is_list {
            self.at += 1;
            self.skip_spaces();
            if self.key_end(Within::Block).is_none() {
                return self.last_value();
            }
            self.open(Block { indent: self.at - margin, is_list: false }, self.at)?;
        }
        let colon = self.key(Within::Block)?;
        if self.is_at_end() {
            self.open_key = Some(colon);
            return Some(());
        }
        self.last_value()
    }

    /// Opens or ends blocks, so that the innermost is this one.
    fn enter(&mut self, block: Block) -> Option<()> {
        let Some(&outer) = self.blocks.last() else { return self.open(block, self.at) };
        if let Some(colon) = self.open_key.take() {
            if block.indent > outer.indent {
                return self.open(block, self.at);
            }
            // A list may stand at its key's own indentation, and then starts at its first item.
            if block.indent == outer.indent && block.is_list {
                let gap = self.line[self.at + 1..].iter().take_while(|byte| **byte == b' ').count();
                return self.open(block, self.at + 1 + gap);
            }
            self.tokens.push((Token::Plain, colon..colon));
        }
        while *self.blocks.last()? != block {
            self.blocks.pop().filter(|ended| ended.indent >= block.indent)?;
            self.end();
        }
        Some(())
    }

    fn open(&mut self, block: Block, start: usize) -> Option<()> {
        self.blocks.push(block);
        self.tokens.push((if block.is_list { Token::List } else { Token::Map }, start..start));
        (self.blocks.len() <= DEEPEST).then_some(())
    }

    fn end(&mut self) {
        self.tokens.push((Token::End, self.at..self.at));
    }

    fn finish(mut self) -> Option<Tokens> {
        self.tokens.extend(self.open_key.map(|colon| (Token::Plain, colon..colon)));
        while self.blocks.pop().is_some() {
            self.end();
        }
        (!self.tokens.is_empty()).then_some(self.tokens)
    }

    /// Where the colon is, if a key comes next.
    #[inline]
    fn key_end(&self, within: Within) -> Option<usize> {
        let end = self.plain_end(within)?;
        let is_key = matches!(self.line[end..], [b':'] | [b':', b' ', ..]);
        (is_key && end - self.at <= LONGEST_KEY).then_some(end)
    }

    /// Reads a key, and gives the place of its colon.
    fn key(&mut self, within: Within) -> Option<usize> {
        let colon = self.key_end(within)?;
        self.tokens.push((Token::Plain, self.at..colon));
        self.at = colon + 1;
        self.skip_spaces();
        Some(colon)
    }

    fn last_value(&mut self) -> Option<()> {
        self.value(Within::Block, 0)?;
        self.is_at_end().then_some(())
    }

    fn value(&mut self, within: Within, depth: usize) -> Option<()> {
        match self.next_byte()? {
            b'{' => self.bracketed(Token::Map, b'}', depth)?,
            b'[' => self.bracketed(Token::List, b']', depth)?,
            quote @ (b'"' | b'\'') => {
                let inside = &self.line[self.at + 1..];
                let length = inside.iter().position(|byte| *byte == quote || *byte == b'\\')?;
                if inside[length] != quote {
                    return None;
                }
                self.take(Token::Quoted, self.at + length + 2);
            }
            _ => self.take(Token::Plain, self.plain_end(within)?),
        }
        self.skip_spaces();
        Some(())
    }

    fn bracketed(&mut self, token: Token, closer: u8, depth: usize) -> Option<()> {
        if depth == DEEPEST {
            return None;
        }
        self.take(token, self.at + 1);
        self.skip_spaces();
        while self.next_byte()? != closer {
            if token == Token::Map {
                self.key(Within::Brackets)?;
            }
            self.value(Within::Brackets, depth + 1)?;
            if self.next_byte()? == b',' {
                self.at += 1;
                self.skip_spaces();
            } else if self.next_byte()? != closer {
                return None;
            }
        }
        self.take(Token::End, self.at + 1);
        Some(())
    }

    /// The end of the unquoted text that starts here. It stops at any colon or hash, though YAML allows some within one.
    #[inline(always)]
    fn plain_end(&self, within: Within) -> Option<usize> {
        let rest = &self.line[self.at..];
        let may_start = match rest {
            [b'-' | b'+' | b'.', second, ..] => second.is_ascii_digit(),
            [first, ..] => first.is_ascii_alphanumeric() || *first == b'(' || !first.is_ascii(),
            [] => false,
        };
        let length = match within {
            Within::Block => rest.iter().position(|byte| matches!(byte, b':' | b'#')),
            Within::Brackets => rest
                .iter()
                .position(|byte| matches!(byte, b':' | b'#' | b',' | b'[' | b']' | b'{' | b'}')),
        };
        let plain = &rest[..length.unwrap_or(rest.len())];
        may_start.then(|| self.at + plain.trim_ascii_end().len())
    }

    #[inline]
    fn take(&mut self, token: Token, end: usize) {
        self.tokens.push((token, self.at..end));
        self.at = end;
    }

    /// Whether no more than a comment is left of the line.
    #[inline]
    fn is_at_end(&self) -> bool {
        self.next_byte().is_none_or(|byte| byte == b'#' && self.line[self.at - 1] == b' ')
    }

    fn next_byte(&self) -> Option<u8> {
        self.line.get(self.at).copied()
    }

    #[inline]
    fn skip_spaces(&mut self) {
        while self.next_byte() == Some(b' ') {
            self.at += 1;
        }
    }
}

#[cfg(test)]
mod tests;
