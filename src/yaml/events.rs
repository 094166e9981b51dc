//! The values of a text in the order that they are written, each with its place.

use std::borrow::Cow;
use std::ops::Range;

use granit_parser::{Event as Parsed, Parser, ScalarStyle, ScanError, StrInput};

use super::simple::{self, Token};
use super::syntax;
use crate::text::Place;
use crate::words::Fault;

/// The name that a value is given with `&`.
pub type Anchor<'t> = Option<Cow<'t, str>>;

pub enum Event<'t> {
    Scalar {
        value: Cow<'t, str>,
        is_plain: bool,
        anchor: Anchor<'t>,
    },
    List(Anchor<'t>),
    Map(Anchor<'t>),
    /// With the name that follows its `*`.
    Alias(&'t str),
    /// Of a list, a map or the text.
    End,
}

pub struct Events<'t> {
    file: &'t str,
    /// Where the part that is being read starts.
    base: usize,
    source: Source<'t>,
}

enum Source<'t> {
    Simple(std::vec::IntoIter<(Token, Range<usize>)>),
    Parser(Box<Parser<'t, StrInput<'t>>>),
}

impl<'t> Events<'t> {
    pub fn new(file: &'t str, part: Range<usize>) -> Self {
        let (base, text) = (part.start, &file[part]);
        let source = match simple::tokens(text) {
            Some(tokens) => Source::Simple(tokens.into_iter()),
            None => Source::Parser(Box::new(parser(text))),
        };
        Self { file, base, source }
    }

    /// Takes the next event only if it is unquoted text that the short cut has read, as nearly every key and value is.
    /// That needs none of the handling that an event does.
    #[inline(always)]
    pub fn next_plain_text(&mut self) -> Option<(&'t str, Place)> {
        let Source::Simple(tokens) = &mut self.source else { return None };
        let (Token::Plain, range) = tokens.as_slice().first()? else { return None };
        let range = self.base + range.start..self.base + range.end;
        let text = &self.file[range.clone()];
        if is_null(text) {
            return None;
        }
        tokens.next();
        Some((text, Place::span(range)))
    }

    pub fn next(&mut self) -> Result<(Event<'t>, Place), Fault> {
        let Self { file, base, source } = self;
        match source {
            Source::Simple(tokens) => {
                let (token, range) = tokens.next().unwrap_or((Token::End, 0..0));
                let range = *base + range.start..*base + range.end;
                Ok((of_token(token, &file[range.clone()]), Place::span(range)))
            }
            Source::Parser(parser) => next_parsed(parser, file, *base),
        }
    }
}

fn next_parsed<'t>(
    parser: &mut Parser<'t, StrInput<'t>>,
    file: &'t str,
    base: usize,
) -> Result<(Event<'t>, Place), Fault> {
    match parsed(parser, &file[base..]) {
        Ok((event, range)) => Ok((event, Place::span(base + range.start..base + range.end))),
        Err(error) => {
            let start = file.floor_char_boundary(base + error.marker().byte_offset().unwrap_or(0));
            Err(syntax::fault(&error).at(Place::span(start..file.ceil_char_boundary(start + 1))))
        }
    }
}

/// Whether unquoted text stands for no value.
#[inline]
pub fn is_null(plain: &str) -> bool {
    matches!(plain, "" | "~" | "null" | "Null" | "NULL")
}

#[inline]
fn of_token(token: Token, written: &str) -> Event<'_> {
    match token {
        Token::Plain => Event::Scalar { value: written.into(), is_plain: true, anchor: None },
        Token::Quoted => {
            let value = written[1..written.len() - 1].into();
            Event::Scalar { value, is_plain: false, anchor: None }
        }
        Token::List => Event::List(None),
        Token::Map => Event::Map(None),
        Token::End => Event::End,
    }
}

fn parser(text: &str) -> Parser<'_, StrInput<'_>> {
    Parser::new_from_str_with_options(
        text,
        granit_parser::options! { emit_anchor_events: true, emit_unresolved_aliases: true },
    )
}

fn parsed<'t>(
    parser: &mut Parser<'t, StrInput<'t>>,
    text: &'t str,
) -> Result<(Event<'t>, Range<usize>), ScanError> {
    loop {
        let Some(next) = parser.next_event() else { return Ok((Event::End, 0..0)) };
        let (event, span) = next?;
        let range = span.byte_range().unwrap_or_default();
        let event = match event {
            Parsed::Scalar { value, style, anchor_id, .. } => Event::Scalar {
                value,
                is_plain: matches!(style, ScalarStyle::Plain { .. }),
                anchor: anchor(parser, anchor_id),
            },
            Parsed::SequenceStart { anchor_id, .. } => Event::List(anchor(parser, anchor_id)),
            Parsed::MappingStart { anchor_id, .. } => Event::Map(anchor(parser, anchor_id)),
            Parsed::Alias { .. } | Parsed::UnresolvedAlias { .. } => {
                Event::Alias(text.get(range.start + 1..range.end).unwrap_or_default())
            }
            Parsed::SequenceEnd { .. } | Parsed::MappingEnd { .. } | Parsed::StreamEnd { .. } => {
                Event::End
            }
            _ => continue,
        };
        return Ok((event, range));
    }
}

/// An anchor's name is the event after its node's.
fn anchor<'t>(parser: &mut Parser<'t, StrInput<'t>>, id: usize) -> Anchor<'t> {
    if id == 0 {
        return None;
    }
    match parser.next_event()? {
        Ok((Parsed::Anchor { name, .. }, _)) => Some(name),
        _ => None,
    }
}
