//! YAML and JSON: a drive, a list of drives, or a map with `drives` and `defaults`.
//!
//! A list is read a drive at a time, and judged on other threads while the rest is still being parsed.

mod batches;
mod flatten;
mod outline;

pub use flatten::record as record_of_node;

use std::cell::OnceCell;
use std::sync::Arc;

use super::contents::{Contents, Judge, NoticeKind};
use super::limits;
use crate::text::{Fault, Place, did_you_mean, excerpt};
use crate::yaml::{Builder, Content, Node, Opening, Pair, repeated_keys};
use batches::{Batches, Defaults, Item};

/// Values in `defaults`, each of which every drive gets a copy of.
const MAX_DEFAULTS: usize = 500;

/// Whether text of no known format starts as YAML or JSON rather than as a table.
pub fn starts_as_one(text: &str) -> bool {
    let first = text
        .lines()
        .map(str::trim)
        .find(|line| !line.is_empty() && !line.starts_with('#'))
        .unwrap_or_default();
    let is_key = |key: &str| key == "drives" || key == "defaults" || flatten::is_key_of_drive(key);
    first.starts_with(['{', '[', '-']) || first.split_once(':').is_some_and(|(key, _)| is_key(key))
}

pub fn read<T: Send>(
    text: &str,
    is_named: bool,
    contents: &mut Contents<T>,
    judge: &impl Judge<T>,
) {
    let mut notices = Vec::new();
    let outcomes = batches::run(judge, |batches| {
        let last_defaults = memchr::memmem::rfind(text.as_bytes(), b"defaults");
        let mut stream = Stream {
            text,
            builder: Builder::new(text),
            batches,
            notices: &mut notices,
            last_defaults,
            mentions_belts: OnceCell::new(),
            list: List::default(),
            items_seen: 0,
        };
        stream.documents();
    });
    contents.drives.reserve_exact(outcomes.iter().map(Vec::len).sum());
    contents.extend(outcomes.into_iter().flatten());
    // A template or a commented JSON file that was merely found is not this tool's to fault.
    let is_of_belts = || ["belt", "drives"].iter().any(|word| text.contains(word));
    if !notices.is_empty() && !is_named && contents.drives.is_empty() && !is_of_belts() {
        contents.skip(None, None, "it is not valid YAML, and does not mention a belt");
        return;
    }
    for (kind, fault) in notices {
        contents.notice(kind, None, fault);
    }
}

/// The drives of the document being read.
#[derive(Default)]
struct List<'t> {
    defaults: Defaults,
    /// Items that wait for `defaults`, or for a sign that the list is one of drives.
    held: Vec<Item<'t>>,
    is_of_drives: bool,
    awaits_defaults: bool,
}

struct Stream<'t, 'a> {
    text: &'t str,
    builder: Builder<'t>,
    batches: &'a mut dyn Batches<'t>,
    notices: &'a mut Vec<(NoticeKind, Fault)>,
    last_defaults: Option<usize>,
    mentions_belts: OnceCell<bool>,
    list: List<'t>,
    items_seen: usize,
}

impl<'t> Stream<'t, '_> {
    fn documents(&mut self) {
        let mut resumed_at = 0;
        loop {
            let result = limits::admit_items(self.items_seen)
                .and_then(|()| self.builder.open())
                .and_then(|root| root.map(|root| self.document(root)).transpose());
            self.list.awaits_defaults = false;
            self.release();
            self.list = List::default();
            let mut fault = match result {
                Ok(Some(())) => continue,
                Ok(None) => return,
                Err(fault) => fault,
            };
            let from = fault.place.map_or(0, Place::start).max(resumed_at + 1);
            let next = outline::next_document(self.text, from)
                .filter(|_| self.builder.has_budget() && self.items_seen <= limits::ITEMS);
            fault.message += if next.is_some() {
                "; the rest of this document was not read"
            } else {
                "; the rest of the file was not read"
            };
            self.notices.push((NoticeKind::Unreadable, fault));
            let Some(next) = next else { return };
            self.builder.restart(next..self.text.len());
            resumed_at = next;
        }
    }

    fn document(&mut self, root: Opening<'t>) -> Result<(), Fault> {
        match root {
            Opening::List(place, _) => self.items(place).map(drop),
            Opening::Map(place, _) => self.map(place),
            Opening::Whole(node) => {
                self.push(Item::Drive(node));
                Ok(())
            }
        }
    }

    /// A fleet's map, or else one drive's.
    fn map(&mut self, place: Place) -> Result<(), Fault> {
        let (mut pairs, mut anchored) = (Vec::new(), Vec::new());
        while let Some((key, key_place)) = self.builder.key()? {
            let anchors = self.builder.anchors_defined();
            let Some(opening) = self.builder.open()? else { break };
            let mut goes_on = true;
            let value = match opening {
                Opening::List(place, _) if key == "drives" => {
                    self.list.is_of_drives = true;
                    self.list.awaits_defaults = self.list.defaults.is_none()
                        && self.last_defaults.is_some_and(|at| at > place.start());
                    goes_on = self.items(place)?;
                    Node { place, content: Content::Null }
                }
                opening => self.builder.finish(opening)?,
            };
            if key == "defaults" {
                self.set_defaults(&value, key_place)?;
            }
            anchored.push(self.builder.anchors_defined() > anchors);
            pairs.push(Pair { key, key_place, value });
            if !goes_on {
                break;
            }
        }
        if pairs.iter().any(|pair| pair.key == "drives") {
            self.fleet_keys(pairs, &anchored);
        } else {
            self.list.defaults = None;
            self.push(Item::Drive(Node::map(place, pairs)?));
        }
        Ok(())
    }

    fn set_defaults(&mut self, value: &Node, key_place: Place) -> Result<(), Fault> {
        if value.measure().0 > MAX_DEFAULTS {
            return Err(Fault::new(
                format!("`defaults` holds over {MAX_DEFAULTS} values"),
                "keep only what the drives share",
            )
            .at(key_place));
        }
        if self.list.is_of_drives && !self.list.awaits_defaults && self.list.defaults.is_none() {
            return Err(Fault::new("`defaults` comes too late to apply", "move it above `drives`")
                .at(key_place));
        }
        if !matches!(value.content, Content::Null) {
            self.list.defaults.get_or_insert_with(|| Arc::new(flatten::record(value)));
        }
        Ok(())
    }

    /// Checks what stands beside `drives`. A key that only holds anchors for the drives to use is fine.
    fn fleet_keys(&mut self, pairs: Vec<Pair<'t>>, anchored: &[bool]) {
        self.notices.extend(
            repeated_keys(&pairs).into_iter().map(|(_, fault)| (NoticeKind::Unreadable, fault)),
        );
        for (Pair { key, key_place, value }, has_anchor) in pairs.into_iter().zip(anchored) {
            let fault = |message: String, help: String| Fault::new(message, help).at(key_place);
            match (&*key, value.content) {
                ("drives", Content::List(items)) => {
                    self.list.is_of_drives = true;
                    items.into_iter().for_each(|item| self.push(Item::Drive(item)));
                }
                ("drives", Content::Null) | ("defaults" | "$schema", _) => {}
                ("drives", _) => self.notices.push((
                    NoticeKind::Unreadable,
                    fault("`drives` is not a list".into(), "start each drive with `- `".into()),
                )),
                _ if *has_anchor || key.starts_with("x-") || key.starts_with('.') => {}
                _ => {
                    let help = if flatten::is_key_of_drive(&key) {
                        "move it under `defaults:`".into()
                    } else {
                        did_you_mean(&key, &["defaults", "drives"])
                    };
                    self.notices.push((
                        NoticeKind::UnknownKey,
                        fault(format!("`{}` is not a key beside `drives`", excerpt(&key)), help),
                    ));
                }
            }
        }
    }

    /// Reads a list to its end. Says whether the map around it has more to read.
    fn items(&mut self, list: Place) -> Result<bool, Fault> {
        if let Some(pieces) = outline::pieces(self.text, list.start()) {
            let total = self.items_seen + pieces.last().map_or(0, |last| last.items.end);
            limits::admit_items(total).inspect_err(|_| self.items_seen = total)?;
            if let Some(end) = self.items_in_pieces(&pieces) {
                self.items_seen = total;
                return self.resume(end);
            }
        }
        let mut last_read = None;
        let fault = loop {
            limits::admit_items(self.items_seen)?;
            let item = self.builder.open().and_then(|item| {
                item.map(|item| Ok((item.start(), self.builder.finish(item)?))).transpose()
            });
            match item {
                Ok(Some((start, node))) => {
                    last_read = Some(start);
                    self.push(Item::Drive(node));
                }
                Ok(None) => return Ok(true),
                Err(fault) => break fault,
            }
        };
        // One slip of syntax costs one drive: each item from here on gets a parser of its own.
        let Some(block) =
            outline::block_list(self.text, list.start()).filter(|_| self.builder.has_budget())
        else {
            return Err(fault);
        };
        let (mut is_explained, mut end) = (false, list.start());
        for part in block {
            end = part.end;
            if last_read.is_none_or(|last| part.start > last) {
                let item = self
                    .alone(part.clone())
                    .map(Item::Drive)
                    .unwrap_or_else(|fault| Item::Broken(outline::broken(self.text, part, fault)));
                is_explained |= matches!(item, Item::Broken(_));
                self.push(item);
            }
            if !self.builder.has_budget() {
                return Err(Fault::new(
                    "the aliases expand to too many values",
                    "simplify the file",
                )
                .at(Place::span(end..end)));
            }
        }
        if !is_explained {
            self.notices.push((NoticeKind::Unreadable, fault));
        }
        self.resume(end)
    }

    /// Parsing is most of the work, so a long list is parsed on every core. Gives its end if that succeeds.
    fn items_in_pieces(&mut self, pieces: &[outline::Piece]) -> Option<usize> {
        if self.list.awaits_defaults {
            return None;
        }
        let (builder, end) = (&self.builder.fork()?, pieces.last()?.text.end);
        let parse = |piece| builder.list(piece);
        let is_of_drives = self.list.is_of_drives
            || parse(pieces[0].text.clone())?.iter().any(flatten::looks_like_drive);
        // Only a fleet's map may go on after its list.
        let may_end = self.list.is_of_drives || !outline::goes_on(self.text, end);
        (is_of_drives && may_end && self.batches.push_pieces(pieces, &parse, &self.list.defaults))
            .then_some(end)
    }

    /// Goes on after a list that the parser did not read to its end itself.
    fn resume(&mut self, end: usize) -> Result<bool, Fault> {
        self.builder.restart(end..self.text.len());
        if !outline::goes_on(self.text, end) {
            return Ok(false);
        }
        match self.builder.open()? {
            Some(Opening::Map(..)) => Ok(true),
            None => Ok(false),
            Some(other) => {
                Err(Fault::new("this is neither a drive nor a key", "check its indentation")
                    .at(Place::span(other.start()..other.start())))
            }
        }
    }

    fn alone(&mut self, part: std::ops::Range<usize>) -> Result<Node<'t>, Fault> {
        let nothing = Node { place: Place::span(part.start..part.start), content: Content::Null };
        self.builder.restart(part);
        let Some(opening) = self.builder.open()? else { return Ok(nothing) };
        let list = self.builder.finish(opening)?;
        self.builder.open()?;
        Ok(if let Content::List(mut items) = list.content {
            items.pop().unwrap_or(nothing)
        } else {
            list
        })
    }

    fn push(&mut self, item: Item<'t>) {
        self.items_seen += 1;
        self.list.is_of_drives = self.list.is_of_drives
            || match &item {
                Item::Drive(node) => flatten::looks_like_drive(node),
                Item::Broken(_) => self.mentions_belts(),
            };
        self.list.held.push(item);
        self.release();
    }

    fn mentions_belts(&self) -> bool {
        *self.mentions_belts.get_or_init(|| self.text.contains("belt"))
    }

    fn release(&mut self) {
        if self.list.is_of_drives && !self.list.awaits_defaults {
            for item in self.list.held.drain(..) {
                self.batches.push(item, &self.list.defaults);
            }
        }
    }
}
