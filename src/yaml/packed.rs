//! Reads the built-in files, which `build/packed.rs` has packed so that no run need parse them as YAML.

use std::marker::PhantomData;

use serde::de::DeserializeOwned;

use super::reader::Reader;
use super::tree::{Content, Node, Pair};
use crate::text::Place;

const END_OF_TOKEN: u8 = 0x1f;

struct Tokens<'t>(&'t str);

impl<'t> Tokens<'t> {
    /// Its kind and its text. Tokens are so short that a plain loop finds their ends soonest.
    fn next(&mut self) -> Option<(&'t str, &'t str)> {
        let (token, rest) = self.0.split_at(self.0.bytes().position(|byte| byte == END_OF_TOKEN)?);
        self.0 = &rest[1..];
        Some(token.split_at(1))
    }
}

/// The tests read every built-in file, so that none can fail here.
pub fn unpack<T: DeserializeOwned>(packed: &str) -> T {
    let root = tree(packed);
    Reader::of_built_in(&root).read(PhantomData::<T>).expect("a built-in file is well formed")
}

fn tree(packed: &str) -> Node<'_> {
    node(&mut Tokens(packed)).expect("a built-in file is not empty")
}

/// Nothing at the end of a list or a map.
fn node<'t>(tokens: &mut Tokens<'t>) -> Option<Node<'t>> {
    let place = Place::span(0..0);
    let content = match tokens.next()? {
        ("~", _) => Content::Null,
        ("=", text) => Content::Scalar(text.into()),
        ("[", _) => Content::List(std::iter::from_fn(|| node(tokens)).collect()),
        ("{", _) => {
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
