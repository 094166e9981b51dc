//! Makes the most of text that is not valid YAML: finds its drives by their margins, and says what is wrong with each.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::flatten::{self, is_odd_space};
use super::outline::{dash, has_content, is_marker, lines};
use crate::spec::{Entry, Field, FieldFault, Group, Raw, Record};
use crate::text::Place;
use crate::words::input::document as words;
use crate::words::{Fault, Message};
use crate::yaml::{Content, Node};

/// A list that is written with dashes.
pub struct BlockList {
    pub items: Vec<Range<usize>>,
    pub end: usize,
    /// The indentation that most of its dashes have.
    usual: usize,
    /// The indentation of the key that it stands under.
    key_indent: Option<usize>,
}

fn indent(line: &str) -> usize {
    line.chars().take_while(|c| c.is_whitespace()).count()
}

/// What a line says after its indentation and any dash.
fn content(line: &str) -> &str {
    line.trim_start_matches(|c: char| c.is_whitespace() || c == '-').trim_end()
}

fn first_key(line: &str) -> Option<&str> {
    let content = content(line);
    let unanchored = content
        .strip_prefix('&')
        .and_then(|rest| rest.split_once(' '))
        .map_or(content, |(_, rest)| rest);
    Some(unanchored.split_once(':')?.0.trim_matches(['{', ' ', '"', '\'']))
}

/// Whether such a key beside `drives` is there only to hold anchors.
pub fn is_for_anchors(key: &str) -> bool {
    key.starts_with("x-") || key.starts_with('.')
}

fn is_of_a_lists_item(key: &str) -> bool {
    static KEYS: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
        let fields =
            [Group::Idler, Group::Waiver, Group::Listed].into_iter().flat_map(Field::in_group);
        let paths = fields.filter(|field| *field != Field::PulleyPower).map(Field::path);
        paths.filter(|path| path.len() == 1).map(|path| path[0]).collect()
    });
    KEYS.contains(key)
}

/// Whether an item of a list of drives could be a line that has slipped out of the one before it, or has run into the next, though the YAML is valid.
pub fn may_have_slipped(text: &str, node: &Node) -> bool {
    let is_no_drive = match &node.content {
        Content::Map(pairs) => pairs.first().is_some_and(|first| is_of_a_lists_item(&first.key)),
        Content::Scalar(_) => true,
        Content::Null | Content::List(_) => false,
    };
    (is_no_drive && text[..node.place.start()].trim_end_matches([' ', '{']).ends_with('-'))
        || has_swallowed_a_drive(text, node, node.place.start())
}

/// A quote that was left open ends at the next inch mark, and takes in the drives between.
fn has_swallowed_a_drive(text: &str, node: &Node, drive_start: usize) -> bool {
    let start = node.place.start();
    let is_quoted = || matches!(text.as_bytes().get(start), Some(b'"' | b'\''));
    match &node.content {
        Content::Map(pairs) => {
            pairs.iter().any(|pair| has_swallowed_a_drive(text, &pair.value, drive_start))
        }
        Content::List(items) => {
            items.iter().any(|item| has_swallowed_a_drive(text, item, drive_start))
        }
        Content::Scalar(value) if is_quoted() && value.contains(" - ") && value.contains(':') => {
            let margin = drive_start - text[..drive_start].rfind('\n').map_or(0, |at| at + 1);
            let (quote, rest) = text[start..].split_at(1);
            let inside = rest.split(quote).next().unwrap_or_default();
            inside.lines().skip(1).any(|line| dash(line).is_some_and(|indent| indent < margin))
        }
        Content::Scalar(_) | Content::Null => false,
    }
}

/// What the lines being read are within, apart from their drive.
#[derive(Clone, Copy)]
struct Nest {
    indent: usize,
    /// Under `meta` or in a block of text, a line may say anything.
    is_free: bool,
}

impl Nest {
    /// A key opens one if its value is on the lines below it.
    fn opened_by(line: &str) -> Option<Self> {
        let (_, value) = content(line).split_once(':')?;
        let value = value.split(" #").next().unwrap_or_default().trim();
        let is_text = value.starts_with(['|', '>']);
        if !is_text && !value.is_empty() {
            return None;
        }
        let indent = line.trim_end().chars().count() - content(line).chars().count();
        Some(Self { indent, is_free: is_text || first_key(line) == Some("meta") })
    }
}

/// Follows a list's lines, to tell a drive's dash from one within a drive.
#[derive(Default)]
struct Cutter {
    item_indent: Option<usize>,
    nest: Option<Nest>,
}

impl Cutter {
    fn starts_a_drive(&mut self, line: &str) -> bool {
        let at = indent(line);
        let key = first_key(line);
        let is_dash = dash(line.trim_start()).is_some() || line.trim_start().starts_with("-\u{A0}");
        // A plain word under `symptoms:` is no drive, wherever its dash has slipped to.
        let is_a_word =
            self.nest.is_some() && key.is_none() && content(line).starts_with(char::is_alphabetic);
        self.nest = self.nest.filter(|nest| at > nest.indent || (is_dash && at == nest.indent));
        let is_start = is_dash && !is_a_word && self.is_a_drives_dash(line);
        if is_start {
            self.item_indent = Some(at);
            self.nest = None;
        }
        if self.nest.is_none() {
            self.nest = Nest::opened_by(line);
        }
        is_start
    }

    /// The other answer is that the dash is an idler's, a waiver's or part of a text.
    fn is_a_drives_dash(&self, line: &str) -> bool {
        let Some(item) = self.item_indent else { return true };
        let at = indent(line);
        let key = first_key(line);
        let is_of_a_drive = key.is_some_and(flatten::is_key_of_drive);
        if at == item {
            return is_of_a_drive || !key.is_some_and(is_of_a_lists_item);
        }
        if at > item
            && let Some(nest) = self.nest
        {
            return is_of_a_drive && !nest.is_free;
        }
        is_of_a_drive || content(line).starts_with(['<', '*', '&']) || content(line).is_empty()
    }
}

impl BlockList {
    /// Nothing for a list in brackets.
    pub fn at_root(text: &str, start: usize) -> Option<Self> {
        let (first, line) = lines(text, start).next()?;
        dash(line)?;
        Self::cut(text, first, None)
    }

    /// The list below the key that starts here, even if its first item has lost its dash.
    pub fn under_key(text: &str, key: usize) -> Option<Self> {
        let (start, line) = lines(text, key).next()?;
        let value = text[key..start + line.len()].split_once(':')?.1.trim();
        let is_below = value.is_empty()
            || value.starts_with('#')
            || (value.starts_with('&') && !value.contains('['));
        if !is_below || !text[start..key].trim().is_empty() {
            return None;
        }
        Self::cut(text, start + line.len(), Some(indent(line)))
    }

    fn cut(text: &str, start: usize, key_indent: Option<usize>) -> Option<Self> {
        let mut cutter = Cutter::default();
        let mut starts = Vec::new();
        let mut end = text.len();
        let mut indents: FxHashMap<usize, (usize, Reverse<usize>)> = FxHashMap::default();
        for (offset, line) in
            lines(text, start).filter(|(offset, line)| *offset >= start && has_content(line))
        {
            if is_marker(line) || is_next_key(line, key_indent) {
                end = offset;
                break;
            }
            if starts.is_empty() && line.trim_start().starts_with(['[', '*']) {
                return None;
            }
            if cutter.starts_a_drive(line) {
                // Of two indentations that are as common, the earlier is taken as meant.
                indents.entry(indent(line)).or_insert((0, Reverse(offset))).0 += 1;
                starts.push(offset);
            } else if starts.is_empty() {
                starts.push(offset);
                cutter.item_indent = Some(indent(line).saturating_sub(2));
            }
        }
        let (usual, _) = indents.into_iter().max_by_key(|(_, rank)| *rank)?;
        starts.push(end);
        Some(Self {
            items: starts.windows(2).map(|pair| pair[0]..pair[1]).collect(),
            end,
            usual,
            key_indent,
        })
    }

    /// Finds the slips that a parser of this item alone would miss, or would not explain.
    pub fn check_margin(&self, text: &str, item: &Range<usize>) -> Result<(), Fault> {
        let own = lines(text, item.start).take_while(|(start, _)| *start < item.end);
        for (start, line) in own.filter(|(_, line)| has_content(line)) {
            let fault = match dash(line) {
                None if start == item.start => Fault::new(words::no_dash(), words::no_dash_help()),
                Some(indent) if start == item.start && indent != self.usual => {
                    Fault::new(words::dash_out_of_line(), words::dash_out_of_line_help())
                }
                None if Some(indent(line)) <= self.key_indent && first_key(line).is_some() => {
                    Fault::new(words::at_margin(), words::at_margin_help())
                }
                _ => continue,
            };
            let margin = line.len() - line.trim_start().len();
            return Err(fault.at(Place::span(start + margin..start + line.trim_end().len())));
        }
        Ok(())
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

/// A space that looks plain and is not, where YAML needs a plain one, on the fault's line or before it.
pub fn odd_space(text: &str, part: Range<usize>, fault: &Fault) -> Option<Fault> {
    let last = fault.place?.start();
    lines(text, part.start)
        .take_while(|(start, _)| *start <= last && *start < part.end)
        .find_map(|(start, line)| odd_space_in_line(line, start))
}

fn odd_space_in_line(line: &str, start: usize) -> Option<Fault> {
    let (at, space) = line.char_indices().find(|(_, c)| is_odd_space(*c))?;
    let before = content(&line[..at]);
    let follows_a_key = before.strip_suffix(':').is_some_and(|key| !key.contains([':', ' ', '#']));
    if !before.is_empty() && !follows_a_key {
        return None;
    }
    let message =
        if space == '\u{3000}' { words::full_width_space() } else { words::no_break_space() };
    let place = Place::span(start + at..start + at + space.len_utf8());
    Some(Fault::new(message, words::odd_space_help()).at(place))
}

/// A drive that cannot be parsed, with its id if that can be made out.
pub fn broken(text: &str, part: Range<usize>, fault: Fault) -> Record {
    let item = &text[part.clone()];
    let start = part.start + item.len() - item.trim_start_matches([' ', '-']).len();
    let mut record = Record::new(Place::span(start..start));
    let id =
        item.lines().find_map(|line| content(line).trim_start_matches('{').strip_prefix("id:"));
    if let Some(id) = id.and_then(|id| id.split([',', '#', '}']).next()) {
        let raw = Raw::of_cell_text(id.trim().trim_matches(['"', '\'']));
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
    let mut fault = odd_space(text, part, &fault).unwrap_or(fault);
    if let more @ 1.. = count_drives(item).saturating_sub(1) {
        fault.message = Message::clauses([fault.message, words::drives_run_in(more)]);
    }
    // With the belt marked as unusable, nothing more is said of this drive.
    record.faults.push(FieldFault::of(Field::Designation, fault));
    record
}

/// A drive in brackets that a slip follows.
pub fn cut_short(node: &Node) -> Record {
    let mut record = flatten::record(node);
    let fault = Fault::new(words::slip_follows(), words::slip_follows_help());
    record.faults.push(FieldFault::of(Field::Designation, fault.at(node.place)));
    record
}

/// How often the text has this key, in YAML or in JSON.
pub fn count_key(text: &str, key: &str) -> usize {
    let is_key = |at: &usize| {
        let line = text[text.floor_char_boundary(at.saturating_sub(200))..*at]
            .rsplit('\n')
            .next()
            .unwrap_or_default();
        !line.ends_with(|c: char| c.is_alphanumeric() || c == '_')
            && !line.trim_start().starts_with('#')
            && text[at + key.len()..].trim_start_matches(['"', '\'', ' ']).starts_with(':')
    };
    memchr::memmem::find_iter(text.as_bytes(), key).filter(is_key).count()
}

/// Nearly every drive has an id or a belt of its own.
pub fn count_drives(text: &str) -> usize {
    count_key(text, "id").max(count_key(text, "belt"))
}

/// What a slip that stopped the reading has cost.
pub fn what_was_not_read(drives: usize, has_next_document: bool) -> Message {
    if drives == 0 {
        words::rest_unread(has_next_document)
    } else {
        words::drives_unread(has_next_document, drives)
    }
}
