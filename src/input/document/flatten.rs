//! Turns one drive's tree into a record.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::input::marks::UNREAD_PREFIX;
use crate::spec::{
    Entry, Field, FieldFault, FieldKind, Key, MAX_ITEMS, Meta, Raw, Record, Unreadable,
};
use crate::text::{Place, excerpt, nearest};
use crate::words::input::document as words;
use crate::words::{Fault, Message, common, did_you_mean};
use crate::yaml::{MapEntry, Node, NodeContent, repeated_keys};

/// The keys of each map of the format by their names, with those of the drive itself under "".
static CHILDREN: LazyLock<FxHashMap<&str, FxHashMap<&str, Key>>> = LazyLock::new(|| {
    let mut children: FxHashMap<&str, FxHashMap<&str, Key>> = FxHashMap::default();
    for key in Key::of_any_drive(1) {
        children.entry(key.parent().unwrap_or_default()).or_default().insert(key.name(), key);
    }
    children
});

pub fn is_odd_space(character: char) -> bool {
    character.is_whitespace() && !character.is_ascii()
}

pub fn is_key_of_drive(name: &str) -> bool {
    !name.is_empty()
        && (name == "meta" || CHILDREN.contains_key(name) || Key::from_path(name).is_some())
}

/// Keys such as `name` and `id` are in every kind of file. These are not.
pub fn looks_like_drive(node: &Node) -> bool {
    let NodeContent::Map(pairs) = &node.content else { return false };
    let has = |name: &str| pairs.iter().any(|pair| pair.key == name);
    has("belt") || (has("driver") && has("power")) || pairs.iter().any(tells_of_a_drive)
}

/// Whether it has only keys that a drive has, and is more than a title.
pub fn is_part_of_a_drive(node: &Node) -> bool {
    let NodeContent::Map(pairs) = &node.content else { return false };
    let is_a_title = |pair: &MapEntry| ["name", "site", "notes", "meta"].contains(&&*pair.key);
    pairs.iter().all(|pair| is_key_of_drive(&pair.key)) && !pairs.iter().all(is_a_title)
}

/// Whether the key is one that only a drive or a fleet has, even if it is misspelt or out of place.
fn tells_of_a_drive(pair: &MapEntry) -> bool {
    const LONGEST_KEY: usize = 40;
    if pair.key.len() >= LONGEST_KEY {
        return false;
    }
    let key = pair.key.to_lowercase();
    // `best` and `melt` are one letter from `belt` too.
    let has_letters_of_belt = key.starts_with('b') && key.contains('l') && key.contains('t');
    let is_like_belt = has_letters_of_belt && strsim::osa_distance(&key, "belt") <= 1;
    let holds_drives = match &pair.value.content {
        NodeContent::Map(inner) => inner.iter().any(|pair| pair.key == "belt"),
        NodeContent::List(items) if key == "pulleys" => items.iter().any(has_a_role),
        NodeContent::List(_) => {
            !key.starts_with("driver") && strsim::osa_distance(&key, "drives") <= 1
        }
        NodeContent::Scalar(_) | NodeContent::Null => false,
    };
    ["driven", "center_distance", "service_factor"].contains(&key.as_str())
        || key.starts_with("belt.")
        || is_like_belt
        || holds_drives
}

/// A catalogue lists pulleys too, but gives them no role.
fn has_a_role(pulley: &Node) -> bool {
    matches!(&pulley.content, NodeContent::Map(pairs) if pairs.iter().any(|pair| pair.key == "role"))
}

pub fn record(node: &Node) -> Record {
    let mut record = Record::new(node.place);
    let NodeContent::Map(pairs) = &node.content else {
        record.faults.push(FieldFault::of(Field::Designation, not_a_drive(node).at(node.place)));
        return record;
    };
    let values = |pair: &MapEntry| {
        if let NodeContent::Map(inner) = &pair.value.content { inner.len() } else { 1 }
    };
    record.entries.reserve_exact(pairs.iter().map(values).sum());
    read_map(&mut record, "", 0, pairs);
    record
}

fn not_a_drive(node: &Node) -> Fault {
    match &node.content {
        NodeContent::Scalar(text) if text.contains(is_odd_space) && text.contains(':') => {
            Fault::new(words::not_a_drive_for_a_space(), words::odd_space_help())
        }
        _ => Fault::new(words::not_a_drive(), words::not_a_drive_help()),
    }
}

/// Adds a map's values to the record. `index` is the map's place in its list, if it is in one.
fn read_map(record: &mut Record, parent: &str, index: usize, pairs: &[MapEntry]) {
    let repeats = repeated_keys(pairs);
    let children = &CHILDREN[parent];
    let is_top = parent.is_empty();
    for (position, pair) in pairs.iter().enumerate() {
        let own = children.get(&*pair.key).map(|key| key.numbered(index + 1).unwrap_or(*key));
        if let Ok(found) = repeats.binary_search_by_key(&position, |(position, _)| *position) {
            let fault = repeated_key(record, is_top, own, pair, repeats[found].1.clone());
            record.faults.push(fault);
        } else if let Some(key) = own {
            read_value(record, key, pair);
        } else if is_top && pair.key == "meta" {
            read_meta(record, "", &pair.value);
        } else if is_top
            && !pair.key.is_empty()
            && let Some((group, _)) = CHILDREN.get_key_value(&*pair.key)
        {
            read_group(record, group, pair);
        } else if is_top && let Some(key) = Key::from_path(&pair.key) {
            read_value(record, key, pair);
        } else if !(is_top && pair.key == "$schema") {
            let fault =
                split_number(record, pair, position).unwrap_or_else(|| unknown_key(parent, pair));
            record.faults.push(fault);
        }
    }
}

/// Lays the fault at the first field that the key's earlier use gave, since its value is now in doubt.
fn repeated_key(
    record: &Record,
    is_top: bool,
    own: Option<Key>,
    pair: &MapEntry,
    mut fault: Fault,
) -> FieldFault {
    let mut stated = Vec::from_iter(own);
    if is_top && let Some(within) = CHILDREN.get(&*pair.key) {
        stated.extend(within.values().filter(|key| record.entry(**key).is_some()));
    }
    if is_top && pair.key == "id" {
        fault.message = words::second_id(fault.message);
        fault.help = words::second_id_help(fault.help);
    }
    FieldFault { key: stated.into_iter().min(), ..fault.into() }
}

fn read_group(record: &mut Record, parent: &'static str, pair: &MapEntry) {
    let keys = CHILDREN[parent].values().copied();
    let is_list = || keys.clone().any(Key::is_in_list);
    match &pair.value.content {
        NodeContent::List(items) if let Some(fault) = drives_within(items) => {
            record.faults.push(fault.into())
        }
        NodeContent::Map(pairs) => read_map(record, parent, 0, pairs),
        NodeContent::List(items) if is_list() && items.len() > MAX_ITEMS => {
            let message = words::too_many_items(parent, MAX_ITEMS);
            let fault = Fault::new(message, words::too_many_items_help());
            record.faults.push(fault.at(pair.key_place).into());
        }
        NodeContent::List(items) if is_list() && !items.is_empty() => {
            for (index, item) in items.iter().enumerate() {
                match &item.content {
                    NodeContent::Map(pairs) => read_map(record, parent, index, pairs),
                    _ => record.faults.push(misshapen(parent, item.place)),
                }
            }
        }
        _ if let Some(key) = keys.clone().find(|key| key.is_shorthand()) => {
            read_value(record, key, pair)
        }
        // Saying that there is none keeps the defaults out.
        content if says_none(content, is_list()) => {
            // `gearbox: TBD` says that there is one, where `gearbox: N/A` says that there is none.
            let raw = match content {
                NodeContent::Scalar(text) if !is_list() => Raw::Text(text.as_ref().into()),
                _ => Raw::Unknown,
            };
            record.entries.extend(keys.map(|key| Entry::new(key, raw.clone(), pair.key_place)));
        }
        _ => record.faults.push(misshapen(parent, pair.value.place)),
    }
}

fn says_none(content: &NodeContent, is_list: bool) -> bool {
    match content {
        NodeContent::Scalar(text) => {
            Raw::Text(text.as_ref().into()).is_unknown() || (is_list && text == "none")
        }
        NodeContent::List(items) => items.is_empty(),
        NodeContent::Map(_) | NodeContent::Null => true,
    }
}

/// A group such as `driver` has something other than named values.
fn misshapen(parent: &str, place: Place) -> FieldFault {
    let first = CHILDREN[parent].values().copied().min();
    let example = first.map(Key::name).unwrap_or_default();
    let fault = Fault::new(words::misshapen(parent), words::misshapen_help(parent, example));
    FieldFault { key: first, ..fault.at(place).into() }
}

/// Drives that are indented too far join the last list of the drive before them.
fn drives_within(items: &[Node]) -> Option<Fault> {
    let drives = || items.iter().filter(|item| looks_like_drive(item));
    let first = drives().next()?;
    let message = words::drives_within(drives().count());
    Some(Fault::new(message, words::drives_within_help()).at(first.place))
}

fn read_value(record: &mut Record, key: Key, pair: &MapEntry) {
    let (raw, place) = match &pair.value.content {
        NodeContent::List(items) if let Some(fault) = drives_within(items) => {
            return record.faults.push(FieldFault::of(key, fault));
        }
        NodeContent::Scalar(text) => (Raw::Text(text.as_ref().into()), pair.value.place),
        NodeContent::Null => (Raw::Unknown, pair.key_place),
        NodeContent::List(items) if matches!(key.field.kind(), FieldKind::Choices(_)) => {
            (choices(items), place_of_list(pair, items))
        }
        _ => (Raw::Unreadable(Unreadable::Nested), pair.key_place),
    };
    let Some(first) = record.entry(key) else {
        return record.entries.push(Entry::new(key, raw, place));
    };
    let fault = Fault::new(words::given_twice(key), words::given_twice_help());
    record.faults.push(FieldFault::of(key, fault.at(place).also_at(first.place)));
}

/// A list of words, as a sheet's cell would hold them.
fn choices(items: &[Node]) -> Raw {
    let mut chosen: Vec<&str> = Vec::new();
    for item in items {
        let NodeContent::Scalar(word) = &item.content else {
            return Raw::Unreadable(Unreadable::Nested);
        };
        chosen.push(word);
    }
    Raw::Text(if chosen.is_empty() { "none".into() } else { chosen.join(", ").into() })
}

/// The place from the list's start to the end of its last item, or else its key.
fn place_of_list(pair: &MapEntry, items: &[Node]) -> Place {
    let last = items.last().map_or(pair.key_place, |item| item.place);
    match (pair.value.place, last) {
        (Place::Span { start, .. }, Place::Span { end, .. }) if start < end => {
            Place::Span { start, end }
        }
        _ => pair.key_place,
    }
}

/// Nested values are kept under dotted names.
fn read_meta(record: &mut Record, name: &str, node: &Node) {
    let below = |part: &str| {
        if name.is_empty() { part.into() } else { format!("{}.{part}", excerpt(name)) }
    };
    let mut keep = |raw: Raw| {
        let unread = name.strip_prefix(UNREAD_PREFIX);
        let name = unread.unwrap_or(if name.is_empty() { "meta" } else { name });
        let meta = Meta::new(name.into(), raw, node.place);
        record.meta.push(Meta { is_in_doubt: unread.is_some(), ..meta })
    };
    match &node.content {
        NodeContent::Null if name.is_empty() => {}
        NodeContent::Null => keep(Raw::Unknown),
        NodeContent::Scalar(text) => keep(Raw::Text(text.as_ref().into())),
        NodeContent::List(items) => {
            for (index, item) in items.iter().enumerate() {
                read_meta(record, &below(&(index + 1).to_string()), item);
            }
        }
        NodeContent::Map(pairs) => {
            record.faults.extend(repeated_keys(pairs).into_iter().map(|(_, fault)| fault.into()));
            pairs.iter().for_each(|pair| read_meta(record, &below(&pair.key), &pair.value));
        }
    }
}

/// Within braces, YAML reads `speed: 2,600` as a speed of 2 and a key named 600.
fn split_number(record: &Record, pair: &MapEntry, position: usize) -> Option<FieldFault> {
    let is_tail = position > 0
        && matches!(pair.value.content, NodeContent::Null)
        && pair.key.starts_with(|c: char| c.is_ascii_digit());
    if !is_tail {
        return None;
    }
    let before = record.entries.last()?;
    let head = before.raw.shown();
    let whole = format!("{head},{}", excerpt(&pair.key));
    let fault = Fault::new(words::split_number(before.key, head), words::split_number_help(whole));
    Some(FieldFault::of(before.key, fault.at(before.place)))
}

fn unknown_key(parent: &str, pair: &MapEntry) -> FieldFault {
    let name = excerpt(&pair.key);
    let path = if parent.is_empty() { name.into_owned() } else { format!("{parent}.{name}") };
    let fault = Fault::new(words::unknown_key(path), unknown_key_help(parent, &pair.key));
    FieldFault { is_unknown_key: true, ..fault.at(pair.key_place).into() }
}

fn unknown_key_help(parent: &str, name: &str) -> Message {
    if name.contains(is_odd_space) {
        return words::odd_space_help();
    }
    let mut known: Vec<&str> = CHILDREN[parent].keys().copied().collect();
    if !parent.is_empty() {
        known.sort();
        return did_you_mean(name, &known);
    }
    if let Some(elsewhere) = Key::all(1, 0).find(|key| key.name() == name) {
        return common::did_you_mean(elsewhere.to_string());
    }
    known.extend(CHILDREN.keys().filter(|group| !group.is_empty()));
    known.extend(["meta", "drives"]);
    known.sort();
    nearest(name, &known).map_or_else(words::unknown_key_help, common::did_you_mean)
}
