//! Hands a tree's values to serde, leaving out those that have been found at fault.

use serde::de::{self, DeserializeSeed, IntoDeserializer, Visitor};
use serde::{Deserializer, forward_to_deserialize_any};

use super::by_family::{BY_FAMILY, FAMILY};
use super::error::YamlError;
use super::placed::PLACED;
use super::tree::{MapEntry, Node, NodeContent, NodeId, repeated_keys};
use crate::text::{Place, excerpt};
use crate::words::Message;
use crate::words::yaml::values as words;

/// No figure of a belt drive is this large, and the bound keeps out infinity and NaN.
const LARGEST_NUMBER: f64 = 1e9;

#[derive(Clone, Copy)]
pub(super) struct NodeDeserializer<'a, 't> {
    node: &'a Node<'t>,
    dropped: &'a [NodeId],
}

impl<'a, 't> NodeDeserializer<'a, 't> {
    pub fn new(node: &'a Node<'t>, dropped: &'a [NodeId]) -> Self {
        Self { node, dropped }
    }

    pub fn read<'de, S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, YamlError> {
        seed.deserialize(self).map_err(|error| self.blame(error))
    }

    fn blame(self, mut error: YamlError) -> YamlError {
        error.follows_another |= error.culprit.is_none() && self.has_lost_part(self.node);
        error.blaming(self.node, self.node.place)
    }

    fn is_dropped(self, node: &Node) -> bool {
        self.dropped.contains(&node.id())
    }

    fn has_lost_part(self, node: &Node) -> bool {
        let lost = |part: &Node| self.is_dropped(part) || self.has_lost_part(part);
        match &node.content {
            NodeContent::List(items) => items.iter().any(lost),
            NodeContent::Map(pairs) => pairs.iter().any(|pair| lost(&pair.value)),
            NodeContent::Null | NodeContent::Scalar(_) => false,
        }
    }

    fn parse<T: std::str::FromStr>(
        self,
        wanted: fn() -> Message,
        is_sound: fn(&T) -> bool,
    ) -> Result<T, YamlError> {
        let NodeContent::Scalar(text) = &self.node.content else {
            return Err(YamlError::without_help(words::expected(wanted())));
        };
        match text.trim().parse() {
            Ok(value) if is_sound(&value) => Ok(value),
            _ => Err(YamlError::without_help(words::not_a(excerpt(text), wanted()))),
        }
    }

    fn wrong_shape(self, wanted: Message) -> YamlError {
        let found = match &self.node.content {
            NodeContent::Null => words::found_nothing(),
            NodeContent::Scalar(text) => words::found_text(excerpt(text)),
            NodeContent::List(_) => words::found_list(),
            NodeContent::Map(_) => words::found_map(),
        };
        YamlError::without_help(words::wrong_shape(wanted, found))
    }

    fn items(self, items: &'a [Node<'t>]) -> Items<'a, 't> {
        Items { reader: self, items: items.iter() }
    }

    fn pairs(self, pairs: &'a [MapEntry<'t>]) -> Result<Pairs<'a, 't>, YamlError> {
        for (index, fault) in repeated_keys(pairs) {
            let MapEntry { key_place, value, .. } = &pairs[index];
            if !self.is_dropped(value) {
                return Err(YamlError::from(fault).blaming(value, *key_place));
            }
        }
        Ok(Pairs { reader: self, pairs: pairs.iter() })
    }
}

impl<'de> Deserializer<'de> for NodeDeserializer<'_, '_> {
    type Error = YamlError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        match &self.node.content {
            NodeContent::Null => visitor.visit_unit(),
            NodeContent::Scalar(text) => visitor.visit_str(text),
            NodeContent::List(items) => visitor.visit_seq(self.items(items)),
            NodeContent::Map(pairs) => visitor.visit_map(self.pairs(pairs)?),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        visitor.visit_bool(self.parse(words::true_or_false, |_| true)?)
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        visitor.visit_u32(self.parse(words::a_whole_number, |_| true)?)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        let is_sound = |value: &f64| value.abs() < LARGEST_NUMBER;
        visitor.visit_f64(self.parse(words::a_plain_number, is_sound)?)
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        match &self.node.content {
            NodeContent::Scalar(text) => visitor.visit_str(text),
            _ => Err(self.wrong_shape(words::a_text())),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        match self.node.content {
            NodeContent::Null => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    /// One value stands for a list of one, and nothing for an empty list.
    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        let items = match &self.node.content {
            NodeContent::Null => &[],
            NodeContent::Scalar(_) => std::slice::from_ref(self.node),
            NodeContent::List(items) => items,
            NodeContent::Map(_) => return Err(self.wrong_shape(words::a_list())),
        };
        visitor.visit_seq(self.items(items))
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, YamlError> {
        let NodeContent::List(items) = &self.node.content else {
            return Err(self.wrong_shape(words::a_list_of(length)));
        };
        if items.len() < length {
            return Err(YamlError::without_help(words::too_few_values(items.len(), length)));
        }
        visitor.visit_seq(self.items(items))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        match &self.node.content {
            NodeContent::Null => visitor.visit_map(self.pairs(&[])?),
            NodeContent::Map(pairs) => visitor.visit_map(self.pairs(pairs)?),
            NodeContent::Scalar(_) | NodeContent::List(_) => Err(self.wrong_shape(words::a_map())),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, YamlError> {
        self.deserialize_map(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &str,
        visitor: V,
    ) -> Result<V::Value, YamlError> {
        match name {
            PLACED => visitor.visit_map(PlacedParts(self)),
            BY_FAMILY => visitor.visit_map(FamilyFirst(self)),
            _ => visitor.visit_newtype_struct(self),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, YamlError> {
        visitor.visit_enum(self.parse::<String>(words::a_word, |_| true)?.into_deserializer())
    }

    /// A field's or a variant's name is always a word.
    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        self.deserialize_str(visitor)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, YamlError> {
        self.deserialize_u32(visitor)
    }

    forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 f32 char bytes byte_buf unit unit_struct tuple_struct
        ignored_any
    }
}

struct Items<'a, 't> {
    reader: NodeDeserializer<'a, 't>,
    items: std::slice::Iter<'a, Node<'t>>,
}

impl<'a, 't> Items<'a, 't> {
    fn next_item(&mut self) -> Option<NodeDeserializer<'a, 't>> {
        let reader = self.reader;
        let node = self.items.find(|node| !reader.is_dropped(node))?;
        Some(NodeDeserializer { node, ..reader })
    }
}

impl<'de> de::SeqAccess<'de> for Items<'_, '_> {
    type Error = YamlError;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, YamlError> {
        self.next_item().map(|item| item.read(seed)).transpose()
    }
}

struct Pairs<'a, 't> {
    reader: NodeDeserializer<'a, 't>,
    /// Its first pair is the one being read.
    pairs: std::slice::Iter<'a, MapEntry<'t>>,
}

impl<'a, 't> Pairs<'a, 't> {
    /// The next pair, with its key as a node of its own.
    fn upcoming(&mut self) -> Option<(&'a MapEntry<'t>, Node<'t>)> {
        while self.reader.is_dropped(&self.pairs.as_slice().first()?.value) {
            self.pairs.next();
        }
        let pair = self.pairs.as_slice().first()?;
        Some((pair, Node { place: pair.key_place, content: NodeContent::Scalar(pair.key.clone()) }))
    }

    fn value(&mut self) -> Result<NodeDeserializer<'a, 't>, YamlError> {
        let pair =
            self.pairs.next().ok_or_else(|| YamlError::without_help(words::missing_value()))?;
        Ok(NodeDeserializer { node: &pair.value, ..self.reader })
    }
}

impl<'de> de::MapAccess<'de> for Pairs<'_, '_> {
    type Error = YamlError;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, YamlError> {
        let Some((pair, key)) = self.upcoming() else { return Ok(None) };
        match seed.deserialize(NodeDeserializer::new(&key, &[])) {
            Ok(key) => Ok(Some(key)),
            Err(error) => Err(error.blaming(&pair.value, pair.key_place)),
        }
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, YamlError> {
        self.value()?.read(seed)
    }
}

/// Hands a `Placed` its place as a key, and its value as that key's value.
struct PlacedParts<'a, 't>(NodeDeserializer<'a, 't>);

impl<'de> de::MapAccess<'de> for PlacedParts<'_, '_> {
    type Error = YamlError;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, YamlError> {
        let Place::Span { start, end } = self.0.node.place else { return Ok(None) };
        seed.deserialize(de::value::SeqDeserializer::new([start, end].into_iter())).map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, YamlError> {
        seed.deserialize(self.0)
    }
}

/// Hands over a map's family as a key, and the whole map as that key's value.
struct FamilyFirst<'a, 't>(NodeDeserializer<'a, 't>);

impl<'de> de::MapAccess<'de> for FamilyFirst<'_, '_> {
    type Error = YamlError;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, YamlError> {
        let reader = self.0;
        let NodeContent::Map(pairs) = &reader.node.content else { return Ok(None) };
        let family =
            pairs.iter().find(|pair| pair.key == FAMILY && !reader.is_dropped(&pair.value));
        family.map(|pair| NodeDeserializer { node: &pair.value, ..reader }.read(seed)).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, YamlError> {
        seed.deserialize(self.0)
    }
}
