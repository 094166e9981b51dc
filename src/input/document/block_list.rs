//! A list that is written with dashes. It is split at its margin, and each item is parsed alone, so a slip costs one drive.

use std::ops::Range;

use super::damage::{self, Recut};
use super::item::Item;
use super::outline::{
    dash, first_key, has_content, indent, is_aliased, is_for_anchors, is_marker, lines,
};
use crate::text::Place;
use crate::words::Fault;
use crate::words::input::document as words;
use crate::yaml::{Builder, Node, NodeStart};

pub struct BlockList<'t> {
    text: &'t str,
    pub items: Vec<Range<usize>>,
    pub end: usize,
    /// The indentation of its first dash.
    margin: usize,
    /// The indentation of the key that it stands under.
    key_indent: Option<usize>,
}

impl<'t> BlockList<'t> {
    /// The list that starts here, unless it is in brackets.
    pub fn at_root(text: &'t str, start: usize) -> Option<Self> {
        let (first, line) = lines(text, start).next()?;
        dash(line.trim_start())?;
        Self::split(text, first, None)
    }

    /// The list below the key that starts here, even if its first item has lost its dash.
    pub fn under_key(text: &'t str, key: usize) -> Option<Self> {
        let (start, line) = lines(text, key).next()?;
        let value = text[key..start + line.len()].split_once(':')?.1.trim();
        let anchor = value.strip_prefix('&').and_then(|rest| rest.split_whitespace().next());
        let is_below = value.is_empty()
            || value.starts_with('#')
            || (anchor.is_some_and(|name| !is_aliased(text, name)) && !value.contains('['));
        if !is_below || !text[start..key].trim().is_empty() {
            return None;
        }
        Self::split(text, start + line.len(), Some(indent(line)))
    }

    fn split(text: &'t str, start: usize, key_indent: Option<usize>) -> Option<Self> {
        let is_the_end = |line: &str| is_marker(line) || is_next_key(line, key_indent);
        let mut lines = lines(text, start).filter(|(at, line)| *at >= start && has_content(line));
        let (first, line) = lines.next()?;
        // Only the parser knows a lone carriage return for the end of a line.
        let has_more_lines = line.trim_end().contains('\r');
        if is_the_end(line) || has_more_lines || line.trim_start().starts_with(['[', '*']) {
            return None;
        }
        let has_lost_its_dash = !line.trim_start().starts_with('-');
        let margin = indent(line).saturating_sub(if has_lost_its_dash { 2 } else { 0 });
        let (mut starts, mut end) = (vec![first], text.len());
        for (at, line) in lines {
            if is_the_end(line) {
                end = at;
                break;
            }
            // A dash that has lost its space still starts an item.
            let is_at_the_margin = indent(line) == margin && line.trim_start().starts_with('-');
            if is_at_the_margin && !damage::may_be_of_an_inner_list(line) {
                starts.push(at);
            }
        }
        starts.push(end);
        let items = starts.windows(2).map(|pair| pair[0]..pair[1]).collect();
        let list = Self { text, items, end, margin, key_indent };
        let has_a_dash = !has_lost_its_dash || Recut::of(text, first..end, margin, 0).has_a_dash;
        has_a_dash.then_some(list)
    }

    /// What one of its items holds. That is several drives where the next ones' dashes have slipped out of line.
    pub fn parse(&self, item: &Range<usize>, builder: &mut Builder<'t>) -> Vec<Item> {
        if let Ok(node) = alone(item, builder) {
            return vec![Item::of(&node)];
        }
        let recut = Recut::of(self.text, item.clone(), self.margin, self.items.len() - 1);
        let parse = |part: &Range<usize>| {
            let margins = recut.check_margins(self.text, part, self.key_indent);
            match margins.and_then(|()| alone(part, builder)) {
                Ok(node) => Item::of(&node),
                Err(fault) => Item::broken(damage::broken(self.text, part.clone(), fault)),
            }
        };
        recut.parts.iter().map(parse).collect()
    }
}

/// Whether the line has a fleet's next key, and so ends the list under the key with this indentation.
fn is_next_key(line: &str, key_indent: Option<usize>) -> bool {
    let is_of_fleet =
        |key: &str| ["defaults", "drives", "$schema"].contains(&key) || is_for_anchors(key);
    Some(indent(line)) <= key_indent
        && dash(line).is_none()
        && (first_key(line).is_some_and(is_of_fleet) || line.contains(": &"))
}

/// The one item of the list that this part of the text is.
fn alone<'t>(part: &Range<usize>, builder: &mut Builder<'t>) -> Result<Node<'t>, Fault> {
    let stray = |at: usize| {
        Fault::new(words::stray_line(), words::stray_line_help()).at(Place::span(at..at))
    };
    builder.restart(part.clone());
    let Some(NodeStart::List(..)) = builder.open()? else { return Err(stray(part.start)) };
    let opening = builder.open()?.ok_or_else(|| stray(part.start))?;
    let node = builder.finish(opening)?;
    // The list must end, and then the text.
    for _ in 0..2 {
        if let Some(more) = builder.open()? {
            return Err(stray(more.start()));
        }
    }
    Ok(node)
}
