//! Sheets of labels and values: forms, makers' print-outs, data sheets and lines of text.

use rustc_hash::FxHashSet;

use super::blocks::{self, FormBlock};
use super::cells::{is_tag, labels_a_tag};
use super::gather::Gathering;
use super::pair::{Pair, PairValue};
use super::{data_sheet, pairs};
use crate::catalog::Catalog;
use crate::input::reader::ReadOptions;
use crate::input::sheet::grid::{Cell, Grid};
use crate::input::sheet::listing::Listing;
use crate::input::values::is_designation;
use crate::input::vocabulary::Concept::{
    self, Belt, Center, Count, Equipment, Section, Size, Tag, Type,
};
use crate::input::vocabulary::{Phrase, Token};
use crate::spec::Raw;
use crate::text::fold;

/// Whether a sheet is a form is judged by so many of its filled rows.
const SURVEYED_ROWS: usize = 150;

/// The sheet's drives, if it has a belt, and more labels with values than it would have headings as a table.
pub fn listing(grid: &Grid, headings: usize, reader: &ReadOptions) -> Option<Listing> {
    let surveyed = &grid.rows[..grid.rows.len().min(SURVEYED_ROWS)];
    let mut pairs = pairs::of_rows(surveyed, grid, reader);
    let is_belt = |pair: &Pair| is_belt(pair, reader.catalog);
    let is_filled = |pair: &&Pair| {
        let is_enough = is_belt(pair) || (headings == 0 && !pair.values.is_empty());
        has_a_figure(pair) || (is_enough && pair.label.is_a_heading())
    };
    let labels = pairs.iter().filter(is_filled).map(|pair| &pair.label.words);
    let meanings: FxHashSet<_> =
        labels.map(|it| (it.concepts, it.units().next(), it.fields().next())).collect();
    if meanings.len() <= headings.max(1) || !pairs.iter().any(is_belt) {
        return None;
    }
    let columns = data_sheet::drive_columns(&pairs, surveyed, reader);
    if !columns.is_empty() {
        pairs = data_sheet::pairs(grid, &columns, reader);
    } else if surveyed.len() < grid.rows.len() {
        pairs = pairs::of_rows(&grid.rows, grid, reader);
    }
    let (shared, blocks) = blocks::divide(&pairs, is_belt);
    let mut gathering = Gathering::default();
    for (position, block) in blocks.iter().enumerate() {
        if columns.is_empty() {
            add_form(&mut gathering, shared, block, position);
            gathering.add_tag(title_tag(grid, &pairs, block, blocks.len() == 1));
        } else {
            data_sheet::add_drives(&mut gathering, shared, block, &columns);
        }
    }
    Some(gathering.finish())
}

fn is_belt(pair: &Pair, catalog: &Catalog) -> bool {
    let is_named = pair.has(Belt | Section)
        && (pair.has(Size | Type | Section) || !pair.has(Concept::MEASURES | Concept::UNRELATED));
    let is_one = |value: &PairValue| is_named || is_designation(&value.cell.raw, catalog);
    pair.values.iter().any(is_one) && !labels_a_tag(&pair.label.words)
}

/// Whether a known label has a figure. A machine's name beside a figure is more likely a row of a table.
fn has_a_figure(pair: &Pair) -> bool {
    let words = &pair.label.words;
    words.tokens.iter().any(Token::is_known)
        && !words.is_only(Concept::MACHINES)
        && (pair.label.is_a_heading() || !words.has_unknown_words())
        && pair.values.iter().any(|value| value.is_figure)
}

fn is_an_id(pair: &Pair) -> bool {
    pair.has(Tag | Equipment) && pair.values.iter().any(|value| is_tag(&value.cell.raw))
}

fn add_form(gathering: &mut Gathering, shared: &[Pair], block: &FormBlock, position: usize) {
    gathering.start_drive();
    let has_own_id = block.pairs.iter().any(|pair| is_an_id(pair))
        || block.title.is_some_and(|title| is_tag(&title.label.cell.raw));
    // Each further drive of one unit is named after its own title.
    let name = block.title.map_or_else(|| (position + 1).to_string(), |title| title.name().into());
    for pair in shared.iter().filter(|pair| !(has_own_id && is_an_id(pair))) {
        for mut value in values(pair) {
            if is_an_id(pair) && position > 0 {
                value.cell.raw = Raw::Text(format!("{} ({name})", value.cell.raw.shown()).into());
            }
            gathering.add(pair, &value);
        }
    }
    for pair in &block.pairs {
        // The section over a block says which drive it is, and nothing of its labels.
        let mut pair = (*pair).clone();
        pair.groups.retain(|group| block.title.is_none_or(|title| title.label.text() != group));
        values(&pair).iter().for_each(|value| gathering.add(&pair, value));
    }
}

/// "Design" or "Actual" over a lone value tells it from no other, and a belt has no side.
fn values(pair: &Pair) -> Vec<PairValue> {
    let mut values = pair.values.clone();
    if let [only] = &mut values[..] {
        only.head.take_if(|head| {
            Phrase::of(head).has(Concept::STAGES | Count) || pair.has(Belt | Center)
        });
    }
    values
}

/// The `EF-2` of `Fan data sheet EF-2`.
fn tag_among_words(text: &str) -> Option<Raw> {
    let is_coded = |word: &&str| {
        word.contains('-') && word.contains(char::is_numeric) && !word.contains(char::is_lowercase)
    };
    let text = fold(text);
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-');
    words.filter(is_coded).map(Raw::of_cell_text).find(is_tag)
}

/// A tag in the words over a form, or else in the name of a sheet that has only the one.
fn title_tag(grid: &Grid, pairs: &[Pair], block: &FormBlock, is_alone: bool) -> Option<Cell> {
    let tag_in = |title: &Pair| {
        let whole = Some(title.label.cell.raw.clone()).filter(|whole| !is_alone && is_tag(whole));
        Some(Cell { raw: tag_among_words(title.label.text()).or(whole)?, ..title.label.cell })
    };
    let of_sheet = || {
        let raw = tag_among_words(grid.sheet.as_ref().filter(|_| is_alone)?)?;
        Some(Cell { raw, ..pairs.first()?.label.cell })
    };
    let titles = pairs.iter().take_while(|pair| is_alone && pair.values.is_empty());
    block.title.into_iter().chain(titles).find_map(tag_in).or_else(of_sheet)
}
