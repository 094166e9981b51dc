//! The values of a text in the order that they are written, each with its place.

use std::borrow::Cow;
use std::ops::Range;

use granit_parser::{Event as Parsed, Parser, ScalarStyle, ScanError, StrInput};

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
    /// An alias, with the name that follows its `*`.
    Alias(&'t str),
    /// The end of a list, a map or the text.
    End,
}

pub struct Events<'t> {
    file: &'t str,
    /// Where the part that is being read starts.
    base: usize,
    parser: Parser<'t, StrInput<'t>>,
}

impl<'t> Events<'t> {
    pub fn new(file: &'t str, part: Range<usize>) -> Self {
        let options =
            granit_parser::options! { emit_anchor_events: true, emit_unresolved_aliases: true };
        Self {
            file,
            base: part.start,
            parser: Parser::new_from_str_with_options(&file[part], options),
        }
    }

    pub fn next(&mut self) -> Result<(Event<'t>, Place), Fault> {
        let (file, base) = (self.file, self.base);
        match parsed(&mut self.parser, &file[base..]) {
            Ok((event, range)) => Ok((event, Place::span(base + range.start..base + range.end))),
            Err(error) => {
                let start =
                    file.floor_char_boundary(base + error.marker().byte_offset().unwrap_or(0));
                Err(syntax::fault(&error)
                    .at(Place::span(start..file.ceil_char_boundary(start + 1))))
            }
        }
    }
}

/// Whether unquoted text stands for no value.
pub fn is_null(plain: &str) -> bool {
    matches!(plain, "" | "~" | "null" | "Null" | "NULL")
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
