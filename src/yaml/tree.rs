//! Builds trees from the parser's events, resolving aliases and merge keys within a budget.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::events::{Anchor, Event, Events, is_null};
use crate::text::{Place, excerpt};
use crate::words::yaml::tree as words;
use crate::words::{Fault, Message};

const MAX_DEPTH: usize = 64;
const MAX_SCALAR_BYTES: usize = 1 << 20;
/// Values in one tree: a drive, or a whole catalog or configuration.
const MAX_WEIGHT: usize = 1_000_000;
/// Values that aliases may add to a file, for each of its bytes and beyond [`MAX_WEIGHT`].
const ALIAS_WEIGHT_PER_BYTE: usize = 2;

#[derive(Clone, Debug)]
pub struct Node<'t> {
    pub place: Place,
    pub content: NodeContent<'t>,
}

/// Tells a node from every other in its tree. Its place cannot, since the copies of an alias share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct NodeId(usize);

#[derive(Clone, Debug)]
pub enum NodeContent<'t> {
    Null,
    /// Kept as text until its field is known, so that `0102` and `no` survive.
    Scalar(Cow<'t, str>),
    List(Vec<Node<'t>>),
    Map(Vec<MapEntry<'t>>),
}

#[derive(Clone, Debug)]
pub struct MapEntry<'t> {
    pub key: Cow<'t, str>,
    pub key_place: Place,
    pub value: Node<'t>,
}

/// The start of a node. A caller may walk into a list or a map, or have the whole of it built.
pub enum NodeStart<'t> {
    Whole(Node<'t>),
    List(Place, Anchor<'t>),
    Map(Place, Anchor<'t>),
}

impl NodeStart<'_> {
    pub fn start(&self) -> usize {
        match self {
            Self::Whole(Node { place, .. }) | Self::List(place, _) | Self::Map(place, _) => {
                place.start()
            }
        }
    }
}

#[derive(Clone)]
struct AnchoredNode<'t> {
    node: Node<'t>,
    weight: usize,
    depth: usize,
}

pub struct Builder<'t> {
    text: &'t str,
    events: Events<'t>,
    /// Kept by name, so that they outlive a parser that was restarted after a syntax error.
    anchors: FxHashMap<Cow<'t, str>, AnchoredNode<'t>>,
    anchors_defined: usize,
    weight: usize,
    alias_budget: usize,
}

/// Long text counts as several values.
fn weight_of(text: &str) -> usize {
    1 + text.len() / 32
}

fn too_large(message: Message, place: Place) -> Fault {
    Fault::new(message, words::too_large_help()).at(place)
}

impl<'t> Builder<'t> {
    pub fn new(text: &'t str) -> Self {
        let alias_budget = MAX_WEIGHT + ALIAS_WEIGHT_PER_BYTE * text.len();
        Self {
            text,
            events: Events::new(text, 0..text.len()),
            anchors: FxHashMap::default(),
            anchors_defined: 0,
            weight: 0,
            alias_budget,
        }
    }

    /// Goes on with only this part of the text, keeping the anchors seen so far.
    pub fn restart(&mut self, part: Range<usize>) {
        self.events = Events::new(self.text, part);
    }

    pub fn anchors_defined(&self) -> usize {
        self.anchors_defined
    }

    pub fn has_budget(&self) -> bool {
        self.alias_budget > 0
    }

    /// The start of the next node, or `None` at the end of the enclosing list, map or file.
    pub fn open(&mut self) -> Result<Option<NodeStart<'t>>, Fault> {
        let (event, place) = self.events.next()?;
        Ok(Some(match event {
            Event::Scalar { value, .. } if value.len() > MAX_SCALAR_BYTES => {
                let start = Place::span(place.start()..place.start());
                return Err(too_large(words::long_value(), start));
            }
            Event::Scalar { value, is_plain, anchor } => {
                self.weight += weight_of(&value);
                let is_null = is_plain && is_null(&value);
                let content = if is_null { NodeContent::Null } else { NodeContent::Scalar(value) };
                let node = Node { place, content };
                if let Some(name) = anchor {
                    self.remember(name, &node);
                }
                NodeStart::Whole(node)
            }
            Event::List(anchor) => NodeStart::List(place, anchor),
            Event::Map(anchor) => NodeStart::Map(place, anchor),
            Event::Alias(name) => NodeStart::Whole(self.expand(name, place)?),
            Event::End => return Ok(None),
        }))
    }

    /// The whole node that `opening` starts.
    pub fn finish(&mut self, opening: NodeStart<'t>) -> Result<Node<'t>, Fault> {
        self.weight = 0;
        self.build(opening, 0)
    }

    fn build(&mut self, opening: NodeStart<'t>, depth: usize) -> Result<Node<'t>, Fault> {
        let (place, anchor, is_map) = match opening {
            NodeStart::Whole(node) if self.weight > MAX_WEIGHT => {
                return Err(too_large(words::too_many_values(), node.place));
            }
            NodeStart::Whole(node) => return Ok(node),
            NodeStart::List(place, anchor) => (place, anchor, false),
            NodeStart::Map(place, anchor) => (place, anchor, true),
        };
        self.weight += 1;
        if depth >= MAX_DEPTH || self.weight > MAX_WEIGHT {
            return Err(too_large(words::too_deep(), place));
        }
        let node = if is_map {
            let mut pairs = Vec::new();
            while let Some((key, key_place)) = self.key()? {
                let Some(opening) = self.open()? else { break };
                let value = self.build(opening, depth + 1)?;
                pairs.push(MapEntry { key, key_place, value });
            }
            Node::map(place, pairs)?
        } else {
            let mut items = Vec::new();
            while let Some(item) = self.open()? {
                items.push(self.build(item, depth + 1)?);
            }
            Node {
                place: items.first().map_or(place, |item| item.place),
                content: NodeContent::List(items),
            }
        };
        if let Some(name) = anchor {
            self.remember(name, &node);
        }
        Ok(node)
    }

    /// The next key of the map being read, or `None` at its end.
    pub fn key(&mut self) -> Result<Option<(Cow<'t, str>, Place)>, Fault> {
        match self.open()? {
            None => Ok(None),
            Some(NodeStart::Whole(Node { place, content: NodeContent::Scalar(key) })) => {
                Ok(Some((key, place)))
            }
            Some(
                NodeStart::Whole(Node { place, .. })
                | NodeStart::List(place, _)
                | NodeStart::Map(place, _),
            ) => Err(Fault::new(words::key_not_plain(), words::key_not_plain_help()).at(place)),
        }
    }

    fn remember(&mut self, name: Cow<'t, str>, node: &Node<'t>) {
        self.anchors_defined += 1;
        let (weight, depth) = node.measure();
        // The copy kept here costs as much as an alias, which matters when anchors nest.
        self.alias_budget = self.alias_budget.saturating_sub(weight);
        if self.has_budget() {
            self.anchors.insert(name, AnchoredNode { node: node.clone(), weight, depth });
        }
    }

    fn expand(&mut self, name: &str, place: Place) -> Result<Node<'t>, Fault> {
        let anchored = self.anchors.get(name);
        let (weight, depth) = anchored.map_or((0, 0), |anchored| (anchored.weight, anchored.depth));
        self.weight += weight;
        self.alias_budget = self.alias_budget.saturating_sub(weight);
        if !self.has_budget() || depth >= MAX_DEPTH {
            return Err(too_large(words::aliases_too_large(), place));
        }
        let Some(anchored) = anchored else {
            let name = excerpt(name);
            let fault = Fault::new(words::unknown_alias(&name), words::unknown_alias_help(&name));
            return Err(fault.at(place));
        };
        Ok(anchored.node.clone())
    }
}

impl<'t> Node<'t> {
    pub(super) fn id(&self) -> NodeId {
        NodeId(std::ptr::from_ref(self).addr())
    }

    /// A map has no extent worth underlining, so its first key stands for it.
    pub fn map(start: Place, pairs: Vec<MapEntry<'t>>) -> Result<Self, Fault> {
        Ok(Self {
            place: pairs.first().map_or(start, |pair| pair.key_place),
            content: NodeContent::Map(merged(pairs)?),
        })
    }

    /// How many values the tree holds, counting long text as several, and how deep it is.
    pub fn measure(&self) -> (usize, usize) {
        let add = |(weight, depth): (usize, usize), (child, below): (usize, usize)| {
            (weight + child, depth.max(below + 1))
        };
        match &self.content {
            NodeContent::Null => (1, 0),
            NodeContent::Scalar(text) => (weight_of(text), 0),
            NodeContent::List(items) => items.iter().map(Node::measure).fold((1, 0), add),
            NodeContent::Map(pairs) => {
                let keys: usize = pairs.iter().map(|pair| pair.key.len() / 32).sum();
                pairs.iter().map(|pair| pair.value.measure()).fold((1 + keys, 0), add)
            }
        }
    }
}

/// Replaces each `<<` with those of its pairs whose keys the map lacks.
fn merged(pairs: Vec<MapEntry<'_>>) -> Result<Vec<MapEntry<'_>>, Fault> {
    if pairs.iter().all(|pair| pair.key != "<<") {
        return Ok(pairs);
    }
    let (merges, mut pairs): (Vec<MapEntry>, Vec<MapEntry>) =
        pairs.into_iter().partition(|pair| pair.key == "<<");
    let mut taken: FxHashSet<Cow<str>> = pairs.iter().map(|pair| pair.key.clone()).collect();
    for merge in merges {
        let sources = match merge.value.content {
            NodeContent::List(sources) => sources,
            _ => vec![merge.value],
        };
        for source in sources {
            let NodeContent::Map(inherited) = source.content else {
                return Err(Fault::new(words::merge_of_no_map(), words::merge_of_no_map_help())
                    .at(merge.key_place));
            };
            let first_new = pairs.len();
            pairs.extend(inherited.into_iter().filter(|pair| !taken.contains(&pair.key)));
            taken.extend(pairs[first_new..].iter().map(|pair| pair.key.clone()));
        }
    }
    Ok(pairs)
}

/// The index of each pair whose key came before, with a fault that shows both places.
pub fn repeated_keys(pairs: &[MapEntry]) -> Vec<(usize, Fault)> {
    let mut seen: FxHashMap<&str, Place> = FxHashMap::default();
    let mut repeats = Vec::new();
    for (index, pair) in pairs.iter().enumerate() {
        if let Some(earlier) = seen.insert(&pair.key, pair.key_place) {
            let message = words::repeated_key(excerpt(&pair.key));
            let fault = Fault::new(message, words::repeated_key_help());
            repeats.push((index, fault.at(pair.key_place).also_at(earlier)));
        }
    }
    repeats
}
