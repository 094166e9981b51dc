//! Makes the most of text that is not valid YAML: finds its drives by their margins, and says what is wrong with each.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::flatten::{self, is_odd_space};
use super::outline::{content, dash, first_key, has_content, indent, lines};
use crate::spec::{Entry, Field, FieldFault, Group, Raw, Record};
use crate::text::Place;
use crate::words::input::document as words;
use crate::words::{Fault, Message};

fn is_of_a_lists_item(key: &str) -> bool {
    static KEYS: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
        let fields =
            [Group::Idler, Group::Waiver, Group::Listed].into_iter().flat_map(Field::in_group);
        let paths = fields.filter(|field| *field != Field::PulleyPower).map(Field::path);
        paths.filter(|path| path.len() == 1).map(|path| path[0]).collect()
    });
    KEYS.contains(key)
}

/// Whether a dash at the drives' margin could be an idler's or a symptom's, which has lost its indentation.
pub fn may_be_of_an_inner_list(line: &str) -> bool {
    match first_key(line) {
        Some(key) => is_of_a_lists_item(key) && !flatten::is_key_of_drive(key),
        None => content(line).starts_with(char::is_alphabetic),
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

/// A part of a list that does not parse, cut at each dash that seems to be a drive's, whatever its indentation.
pub struct Recut {
    pub parts: Vec<Range<usize>>,
    pub has_a_dash: bool,
    /// The indentation that most of the list's dashes have.
    usual: usize,
}

impl Recut {
    /// The rest of the list has so many `others`, whose dashes are at `margin`.
    pub fn of(text: &str, part: Range<usize>, margin: usize, others: usize) -> Self {
        let mut cutter = Cutter::default();
        let mut starts = Vec::new();
        // Of two indentations that are as common, the earlier is taken as meant.
        let mut indents = FxHashMap::from_iter([(margin, (others, Reverse(0)))]);
        let mut has_a_dash = false;
        let own = lines(text, part.start).take_while(|(offset, _)| *offset < part.end);
        for (offset, line) in own.filter(|(_, line)| has_content(line)) {
            if cutter.starts_a_drive(line) {
                indents.entry(indent(line)).or_insert((0, Reverse(offset))).0 += 1;
                starts.push(offset);
                has_a_dash = true;
            } else if starts.is_empty() {
                starts.push(offset);
                cutter.item_indent = Some(margin);
            }
        }
        starts.push(part.end);
        let usual = indents.into_iter().max_by_key(|(_, rank)| *rank);
        Self {
            parts: starts.windows(2).map(|pair| pair[0]..pair[1]).collect(),
            has_a_dash,
            usual: usual.map_or(margin, |(usual, _)| usual),
        }
    }

    /// Finds the slips that a parser of this item alone would miss, or would not explain.
    pub fn check_margins(
        &self,
        text: &str,
        item: &Range<usize>,
        key_indent: Option<usize>,
    ) -> Result<(), Fault> {
        let own = lines(text, item.start).take_while(|(start, _)| *start < item.end);
        for (start, line) in own.filter(|(_, line)| has_content(line)) {
            let fault = match dash(line) {
                None if start == item.start => Fault::new(words::no_dash(), words::no_dash_help()),
                Some(indent) if start == item.start && indent != self.usual => {
                    Fault::new(words::dash_out_of_line(), words::dash_out_of_line_help())
                }
                None if Some(indent(line)) <= key_indent && first_key(line).is_some() => {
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

/// Marks a drive in brackets that a slip follows.
pub fn cut_short(record: &mut Record) {
    let fault = Fault::new(words::slip_follows(), words::slip_follows_help());
    record.faults.push(FieldFault::of(Field::Designation, fault.at(record.place)));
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
