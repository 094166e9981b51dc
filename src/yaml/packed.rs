//! Reads the built-in files, which `build/packed.rs` has packed so that no run need parse them as YAML.

use std::marker::PhantomData;

use serde::de::DeserializeOwned;

use super::reader::Reader;
use super::tree::{Content, Node, Pair};
use crate::text::Place;

struct Tokens<'t> {
    packed: &'t str,
    at: usize,
}

impl<'t> Tokens<'t> {
    /// Its kind and its text.
    fn next(&mut self) -> (u8, &'t str) {
        let bytes = self.packed.as_bytes();
        let kind = bytes[self.at];
        let length =
            64 * (bytes[self.at + 1] - b'0') as usize + (bytes[self.at + 2] - b'0') as usize;
        let start = self.at + 3;
        self.at = start + length;
        (kind, &self.packed[start..self.at])
    }
}

/// The tests read every built-in file, so that none can fail here.
pub fn unpack<T: DeserializeOwned>(packed: &str) -> T {
    let root = tree(packed);
    Reader::of_built_in(&root).read(PhantomData::<T>).expect("a built-in file is well formed")
}

fn tree(packed: &str) -> Node<'_> {
    node(&mut Tokens { packed, at: 0 }).expect("a built-in file is not empty")
}

/// Nothing at the end of a list or a map.
fn node<'t>(tokens: &mut Tokens<'t>) -> Option<Node<'t>> {
    let place = Place::span(0..0);
    let content = match tokens.next() {
        (b'~', _) => Content::Null,
        (b'=', text) => Content::Scalar(text.into()),
        (b'[', _) => {
            let mut items = Vec::new();
            while let Some(item) = node(tokens) {
                items.push(item);
            }
            Content::List(items)
        }
        (b'{', _) => {
            let mut pairs = Vec::new();
            while let Some(Node { content: Content::Scalar(key), .. }) = node(tokens) {
                pairs.push(Pair { key, key_place: place, value: node(tokens)? });
            }
            Content::Map(pairs)
        }
        _ => return None,
    };
    Some(Node { place, content })
}
