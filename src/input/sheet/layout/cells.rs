//! What part a cell can play in a layout, going by its own text.

use crate::input::reader::ReadOptions;
use crate::input::sheet::column_map;
use crate::input::sheet::grid::{Cell, Row};
use crate::input::sheet::label::names_a_quantity;
use crate::input::values::{figures, is_designation};
use crate::input::vocabulary::{Concept, Concepts, Phrase, Token};
use crate::spec::Raw;
use crate::text::{Text, fold};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellKind {
    /// A figure, a code or a date.
    Value,
    Unit,
    /// It names a quantity, a belt or a pulley.
    Label,
    /// It only says whose or when, as "Motor data" and "Actual" do.
    Subject,
    Word,
}

/// A cell with what it may be.
#[derive(Clone)]
pub struct ClassifiedCell {
    pub cell: Cell,
    pub kind: CellKind,
    pub words: Phrase,
}

impl ClassifiedCell {
    pub fn new(cell: Cell, reader: &ReadOptions) -> Self {
        let words = Phrase::in_cell(&cell.raw);
        Self { kind: kind(&cell.raw, &words, reader), cell, words }
    }

    /// A label that the sheet does not spell out, at the place of this cell.
    pub fn named(name: &str, at: &Cell, reader: &ReadOptions) -> Self {
        Self::new(Cell { raw: Raw::Text(name.into()), ..*at }, reader)
    }

    /// The one of a row's cells that is in this column.
    pub fn at(cells: &[Self], column: u32) -> Option<&Self> {
        Some(&cells[cells.binary_search_by_key(&column, |it| it.cell.column).ok()?])
    }

    /// The cells of a row that say something.
    pub fn of_row(row: &Row, reader: &ReadOptions) -> Vec<Self> {
        let stated = row.own().filter(|cell| !cell.raw.is_unknown());
        stated.map(|cell| Self::new(cell.clone(), reader)).collect()
    }

    pub fn text(&self) -> &str {
        self.cell.raw.text().unwrap_or_default()
    }

    pub fn has(&self, concepts: impl Into<Concepts>) -> bool {
        self.words.has(concepts)
    }

    pub fn is_value(&self) -> bool {
        self.kind == CellKind::Value
    }

    /// Whether it is like the `P` or the `n1` that stands with a label.
    pub fn is_symbol(&self) -> bool {
        const AFTER_GREEK: char = '\u{400}';
        let text = self.words.text.trim_end_matches([':', '=', ' ', '\'', '′']);
        let letters = text.strip_suffix(|c: char| c.is_ascii_digit()).unwrap_or(text);
        let is_a_word = letters.len() > 2 && self.kind == CellKind::Label;
        text.chars().count() <= 3
            && !is_a_word
            && !letters.is_empty()
            && letters.chars().all(|c| c.is_alphabetic() && c < AFTER_GREEK)
    }

    /// Whether it could head a field. Other words with it may change which.
    pub fn is_a_heading(&self) -> bool {
        matches!(self.kind, CellKind::Label | CellKind::Unit)
    }
}

fn kind(raw: &Raw, words: &Phrase, reader: &ReadOptions) -> CellKind {
    use Concept::*;
    let Some(text) = raw.text().filter(|_| !raw.is_unknown()) else { return CellKind::Value };
    if reader.columns.get(text).or_else(|| column_map::exact(text)).is_some() {
        return CellKind::Label;
    }
    let names_something = names_a_quantity(words) || words.has(Belt | Pulley);
    let is_a_value =
        || !names_something || has_a_figure(words) || is_designation(raw, reader.catalog);
    let subjects = Concept::PARTS | Concept::STAGES | Concept::WHICH | Small | Large | Value | Unit;
    if is_unit(words) {
        CellKind::Unit
    } else if raw.has_digits() && is_a_value() {
        CellKind::Value
    } else if names_something {
        CellKind::Label
    } else if words.has(subjects) && !words.has_unknown_words() {
        CellKind::Subject
    } else {
        CellKind::Word
    }
}

/// `mm`, `(kW)`, `mm PCD`, `m³/h` or `本`.
pub fn is_unit(words: &Phrase) -> bool {
    use Concept::*;
    let is_a_unit = |token: &Token| {
        let is_a_symbol =
            token.is(Concept::UNRELATED) && words.word(token).contains(['/', '%', '3']);
        token.unit.is_some() || token.is(Suffix | Pieces) || is_a_symbol
    };
    let is_beside_one = |token: &Token| token.is(Filler | Pitch | Outside | Diameter);
    words.tokens.iter().any(is_a_unit)
        && words
            .tokens
            .iter()
            .all(|token| !token.is_number && (is_a_unit(token) || is_beside_one(token)))
}

/// A label with the unit that stood in a cell of its own.
pub fn with_unit(name: &str, unit: &str) -> Text {
    if unit.contains(['(', '[', '（']) {
        format!("{name} {unit}")
    } else {
        format!("{name} ({unit})")
    }
    .into()
}

/// Whether it has a number other than one that counts off its label, as in `Belt 2` and `3. Motor speed`.
fn has_a_figure(words: &Phrase) -> bool {
    figures(words).iter().filter(|figure| !figure.is_bracketed).any(|figure| {
        let token = &words.tokens[figure.at];
        let follows_a_part = figure.at > 0
            && words.tokens[figure.at - 1].is(Concept::PARTS | Concept::Diameter | Concept::Speed);
        let is_measured = words
            .tokens
            .get(figure.at + 1)
            .is_some_and(|next| next.is_a_unit() && !next.is_bracketed);
        let is_numbering = figure.at == 0 && words.text[token.range.end..].starts_with(['.', ')']);
        let is_an_ordinal =
            token.is(Concept::ORDINALS) && figure.at > 0 && (follows_a_part || !is_measured);
        let is_of_the_mains = figure.unit == Some("hz")
            && words.has(Concept::Speed | Concept::Poles | Concept::Power);
        !is_numbering && !is_an_ordinal && !is_of_the_mains
    })
}

/// `AHU-1`, `P101`, `31-CR-01` or `EF 2A`.
pub fn is_tag(raw: &Raw) -> bool {
    raw.text().is_some_and(|text| {
        let text = fold(text);
        let is_coded = text.starts_with(char::is_alphabetic)
            || (text.contains('-') && text.contains(char::is_alphabetic));
        text.chars().count() <= 28
            && text.split_whitespace().count() <= 2
            && is_coded
            && (text.contains(|c: char| c.is_ascii_digit())
                || (text.contains('-') && !text.contains(char::is_lowercase)))
    })
}

pub fn names_a_belt(row: &Row, reader: &ReadOptions) -> bool {
    let is_a_belt = |(at, cell): (usize, &Cell)| {
        is_designation(&cell.raw, reader.catalog)
            && !(at > 0 && labels_a_tag(&Phrase::in_cell(&row.cells[at - 1].raw)))
    };
    row.cells.iter().take(100).enumerate().any(is_a_belt)
}

/// Whether the words label a tag, which may look like a belt, as `B-201` does.
pub fn labels_a_tag(words: &Phrase) -> bool {
    use Concept::*;
    words.is_only(Tag | Equipment | Number)
        && (words.has(Tag) || (words.has(Equipment) && words.has(Number)))
}

pub fn is_a_heading(text: &str, reader: &ReadOptions) -> bool {
    matches!(
        kind(&Raw::of_cell_text(text), &Phrase::of(text), reader),
        CellKind::Label | CellKind::Unit
    )
}

/// Whether the text heads a column of belts, by its words alone.
pub fn names_the_belt(text: &str, reader: &ReadOptions) -> bool {
    use Concept::*;
    match reader.columns.get(text).or_else(|| column_map::exact(text)) {
        Some(exact) => {
            matches!(exact, column_map::ExactHeading::Field(key, _) if key.names_the_belt())
        }
        None => {
            Phrase::of(text).has(Belt)
                && Phrase::of(text).is_only(Belt | Type | Size | Number | PartNumber | Section)
        }
    }
}

/// Whether the words after a colon go on with a heading, as those of `Custom: Belt Qty` do, and are no value.
pub fn names_a_figure(text: &str) -> bool {
    let words = Phrase::of(text);
    !text.contains(char::is_numeric)
        && !words.has_unknown_words()
        && words.has(Concept::PARTS)
        && words.has(Concept::MEASURES | Concept::PartNumber | Concept::Size)
}
