//! Goes through a file's documents, and keeps the items of each.

use rayon::prelude::*;

use super::block_list::BlockList;
use super::item::{Item, ItemEvidence};
use super::{damage, flatten, outline};
use crate::input::contents::FileFaultKind;
use crate::input::limits;
use crate::spec::Record;
use crate::text::{Place, excerpt, nearest};
use crate::words::input::document as words;
use crate::words::{Fault, Message, did_you_mean};
use crate::yaml::{Builder, MapEntry, Node, NodeContent, NodeStart, repeated_keys};

/// Values in `defaults`, each of which every drive gets a copy of.
const MAX_DEFAULTS: usize = 500;

#[derive(Default)]
pub struct Document {
    pub start: usize,
    pub items: Vec<Item>,
    pub defaults: Option<Box<Record>>,
    /// It has a `drives` list.
    pub is_a_fleet: bool,
    /// It has only keys that a drive has.
    pub is_part_of_a_drive: bool,
    /// Something that may have been meant for all its drives was not read.
    pub has_lost_defaults: bool,
}

pub type Faults = Vec<(FileFaultKind, Fault)>;

pub fn parse(text: &str) -> (Vec<Document>, Faults) {
    let mut parser = Parser {
        text,
        has_anchors: text.contains('&'),
        builder: Builder::new(text),
        document: Document::default(),
        before_a_stray: Vec::new(),
        items_seen: 0,
        faults: Vec::new(),
    };
    let documents = parser.documents();
    (documents, parser.faults)
}

/// Whether a key beside `drives` is a default that has lost its indentation, or `defaults` misspelt.
fn bears_on_every_drive(key: &str) -> bool {
    let is_only_words = ["id", "name", "site", "supplier", "notes", "meta"].contains(&key);
    (flatten::is_key_of_drive(key) && !is_only_words) || nearest(key, ["defaults"]).is_some()
}

struct Parser<'t> {
    text: &'t str,
    has_anchors: bool,
    builder: Builder<'t>,
    /// The one being read.
    document: Document,
    /// Its items in brackets that something other than a map follows.
    before_a_stray: Vec<usize>,
    items_seen: usize,
    faults: Faults,
}

impl<'t> Parser<'t> {
    fn documents(&mut self) -> Vec<Document> {
        // A file of too many documents is refused before any is parsed.
        if self.text.len() > limits::ITEMS && outline::count_documents(self.text) > limits::ITEMS {
            self.items_seen = limits::ITEMS + 1;
        }
        let mut documents = Vec::new();
        let mut resumed_at = 0;
        loop {
            let goes_on = self.next_document(resumed_at).unwrap_or_else(|fault| {
                let next = self.recover(fault, resumed_at);
                resumed_at = next.unwrap_or(resumed_at);
                next.is_some()
            });
            // Until the next document opens, all that is known is that it follows this one.
            let next =
                Document { start: self.document.start.max(resumed_at), ..Document::default() };
            documents.push(std::mem::replace(&mut self.document, next));
            self.before_a_stray.clear();
            if !goes_on {
                return documents;
            }
        }
    }

    /// Reads a document, and says whether there was one.
    fn next_document(&mut self, resumed_at: usize) -> Result<bool, Fault> {
        let after_last = self.document.start.max(resumed_at);
        limits::admit_items(self.items_seen)?;
        let root = self.builder.open().inspect_err(|fault| {
            let at = fault.place.map_or(after_last, Place::start);
            self.document.start =
                outline::document_start(self.text, after_last..at.max(after_last));
        });
        let Some(root) = root? else { return Ok(false) };
        self.document.start = root.start();
        match root {
            NodeStart::List(place, _) => match BlockList::at_root(self.text, place.start()) {
                Some(list) => self.block_list(&list).map(drop)?,
                None => self.bracketed_list(place)?,
            },
            NodeStart::Map(place, _) => self.map(place)?,
            NodeStart::Whole(Node { content: NodeContent::Null, .. }) => {}
            NodeStart::Whole(node) => self.push(&node),
        }
        Ok(true)
    }

    /// Says how much a slip has cost, and gives the start of the next document, if the reading can go on there.
    fn recover(&mut self, fault: Fault, resumed_at: usize) -> Option<usize> {
        let is_within_limits = self.builder.has_budget() && self.items_seen <= limits::ITEMS;
        let from = fault.place.map_or(0, Place::start).max(resumed_at + 1);
        let next = outline::next_document(self.text, from).filter(|_| is_within_limits);
        let document = &mut self.document;
        let part = document.start..next.unwrap_or(self.text.len());
        let mut fault = damage::odd_space(self.text, part.clone(), &fault).unwrap_or(fault);
        let text = &self.text[part];
        document.has_lost_defaults |= document.is_a_fleet
            && document.defaults.is_none()
            && damage::count_key(text, "defaults") > 0;
        for at in &self.before_a_stray {
            damage::cut_short(&mut document.items[*at].record);
        }
        let is_a_drive =
            |item: &&Item| document.is_a_fleet || item.evidence == ItemEvidence::OfDrives;
        let unread = damage::count_drives(text)
            .saturating_sub(document.items.iter().filter(is_a_drive).count());
        let unread = damage::what_was_not_read(unread, next.is_some());
        fault.message = Message::clauses([fault.message, unread]);
        self.faults.push((FileFaultKind::Unreadable, fault));
        self.builder.restart(next?..self.text.len());
        next
    }

    /// Reads a fleet's map, or else one drive's.
    fn map(&mut self, place: Place) -> Result<(), Fault> {
        let mut pairs = Vec::new();
        let mut anchored = Vec::new();
        let mut goes_on = true;
        while goes_on && let Some((key, key_place)) = self.builder.key()? {
            let anchors = self.builder.anchors_defined();
            let value = if key == "drives" {
                let value;
                (value, goes_on) = self.drives(key_place)?;
                value
            } else {
                let Some(opening) = self.builder.open()? else { break };
                self.builder.finish(opening)?
            };
            if key == "defaults" {
                self.set_defaults(&value, key_place)?;
            }
            anchored.extend((self.builder.anchors_defined() > anchors).then_some(key_place));
            pairs.push(MapEntry { key, key_place, value });
        }
        let node = Node::map(place, pairs)?;
        if let NodeContent::Map(pairs) = &node.content
            && pairs.iter().any(|pair| pair.key == "drives")
        {
            self.fleet_keys(pairs, &anchored)?;
        } else {
            self.document.is_part_of_a_drive = flatten::is_part_of_a_drive(&node);
            self.push(&node);
        }
        Ok(())
    }

    /// Reads the value of `drives`. Gives it back if it is not a list that is written there, and says whether the map goes on.
    fn drives(&mut self, key_place: Place) -> Result<(Node<'t>, bool), Fault> {
        let nothing = Node { place: key_place, content: NodeContent::Null };
        if let Some(list) = BlockList::under_key(self.text, key_place.start()) {
            self.document.is_a_fleet = true;
            return Ok((nothing, self.block_list(&list)?));
        }
        match self.builder.open()? {
            Some(NodeStart::List(place, anchor))
                if anchor.as_ref().is_none_or(|name| !outline::is_aliased(self.text, name)) =>
            {
                self.document.is_a_fleet = true;
                self.bracketed_list(place)?;
                Ok((nothing, true))
            }
            Some(opening) => Ok((self.builder.finish(opening)?, true)),
            None => Ok((nothing, false)),
        }
    }

    fn set_defaults(&mut self, value: &Node, key_place: Place) -> Result<(), Fault> {
        if value.measure().0 > MAX_DEFAULTS {
            let fault = Fault::new(words::many_defaults(MAX_DEFAULTS), words::many_defaults_help());
            return Err(fault.at(key_place));
        }
        if self.document.defaults.is_none() && !matches!(value.content, NodeContent::Null) {
            self.document.defaults = Some(Box::new(flatten::record(value)));
        }
        Ok(())
    }

    /// Checks what stands beside `drives`. A key that only holds anchors for the drives to use is fine.
    fn fleet_keys(&mut self, pairs: &[MapEntry<'t>], anchored: &[Place]) -> Result<(), Fault> {
        let repeats = repeated_keys(pairs).into_iter();
        self.faults.extend(repeats.map(|(_, fault)| (FileFaultKind::Unreadable, fault)));
        for MapEntry { key, key_place, value } in pairs {
            match (&**key, &value.content) {
                ("drives", NodeContent::List(items)) => {
                    self.document.is_a_fleet = true;
                    items.iter().for_each(|item| self.push(item));
                }
                // A merge key may have brought these.
                ("defaults", _) => self.set_defaults(value, *key_place)?,
                ("drives", NodeContent::Null) | ("$schema", _) => {}
                ("drives", _) => self.report_unlisted_drives(*key_place),
                _ if anchored.binary_search(key_place).is_ok() || outline::is_for_anchors(key) => {}
                _ => self.report_unknown_key(key, *key_place),
            }
        }
        Ok(())
    }

    fn report_unlisted_drives(&mut self, key_place: Place) {
        let rest = &self.text[key_place.start()..];
        let end = outline::next_document(rest, 0).unwrap_or(rest.len());
        let unread = damage::count_drives(&rest[..end]);
        let fault = Fault::new(words::not_a_list(unread), words::not_a_list_help());
        self.faults.push((FileFaultKind::Unreadable, fault.at(key_place)));
    }

    fn report_unknown_key(&mut self, key: &str, key_place: Place) {
        self.document.has_lost_defaults |= bears_on_every_drive(key);
        let help = if key.contains(flatten::is_odd_space) {
            words::odd_space_help()
        } else if flatten::is_key_of_drive(key) {
            words::move_to_defaults()
        } else {
            did_you_mean(key, &["defaults", "drives"])
        };
        let fault = Fault::new(words::unknown_fleet_key(excerpt(key)), help);
        self.faults.push((FileFaultKind::UnknownKey, fault.at(key_place)));
    }

    /// Gives the file's total with so many more items. If that is too many, they count as seen, which ends the reading.
    fn admit_more(&mut self, items: usize) -> Result<usize, Fault> {
        let total = self.items_seen + items;
        limits::admit_items(total).inspect_err(|_| self.items_seen = total)?;
        Ok(total)
    }

    /// Reads a list with the document's own parser, up to any slip in it.
    fn bracketed_list(&mut self, list: Place) -> Result<(), Fault> {
        let rest = &self.text[list.start()..];
        // Each item takes at least a character and a comma.
        if rest.len() > 2 * limits::ITEMS && rest.starts_with('[') {
            self.admit_more(outline::count_bracketed_items(rest))?;
        }
        let mut next = self.builder.open()?;
        while let Some(opening) = next {
            limits::admit_items(self.items_seen)?;
            let node = self.builder.finish(opening)?;
            let following = self.builder.open();
            // In brackets, a stray `}` ends a drive early, and what follows is then no drive's start.
            let is_whole = match &following {
                Ok(Some(opening)) => self.text[opening.start()..].starts_with(['{', '*', '&']),
                Ok(None) => true,
                Err(_) => false,
            };
            self.before_a_stray.extend((!is_whole).then_some(self.document.items.len()));
            self.push(&node);
            next = following?;
        }
        Ok(())
    }

    /// Reads a list of dashes, and says whether the map around it goes on.
    fn block_list(&mut self, list: &BlockList<'t>) -> Result<bool, Fault> {
        self.items_seen = self.admit_more(list.items.len())?;
        if !self.has_anchors {
            let parsed = list
                .items
                .par_iter()
                .map_init(|| Builder::new(self.text), |builder, item| list.parse(item, builder));
            self.document.items.par_extend(parsed.flatten_iter());
            return self.resume(list.end);
        }
        // An item may use an earlier one's anchor.
        for item in &list.items {
            self.document.items.extend(list.parse(item, &mut self.builder));
            if !self.builder.has_budget() {
                let fault = Fault::new(words::many_aliases(), words::many_aliases_help());
                return Err(fault.at(Place::span(item.end..item.end)));
            }
        }
        self.resume(list.end)
    }

    /// Goes on after a list that the parser did not read to its end itself.
    fn resume(&mut self, end: usize) -> Result<bool, Fault> {
        self.builder.restart(end..self.text.len());
        if !outline::goes_on(self.text, end) {
            return Ok(false);
        }
        match self.builder.open()? {
            Some(NodeStart::Map(..)) => Ok(true),
            None => Ok(false),
            Some(other) => {
                Err(Fault::new(words::neither_drive_nor_key(), words::neither_drive_nor_key_help())
                    .at(Place::span(other.start()..other.start())))
            }
        }
    }

    fn push(&mut self, node: &Node) {
        self.items_seen += 1;
        self.document.items.push(Item::of(node));
    }
}
