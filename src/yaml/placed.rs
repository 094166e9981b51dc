//! A value that remembers where in its file it stands.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer};

use crate::text::Place;

/// The name by which the reader knows a [`Placed`], and hands it a place as well as a value.
pub(super) const PLACED: &str = "$placed";

/// A value with its place, for faults that are found after reading.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Placed<T> {
    pub value: T,
    pub place: Place,
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Placed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct PlacedVisitor<T>(PhantomData<T>);
        impl<'de, T: Deserialize<'de>> Visitor<'de> for PlacedVisitor<T> {
            type Value = Placed<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str(PLACED)
            }

            fn visit_map<A: de::MapAccess<'de>>(self, mut parts: A) -> Result<Placed<T>, A::Error> {
                let (start, end): (u32, u32) = parts.next_key()?.unwrap_or_default();
                Ok(Placed { value: parts.next_value()?, place: Place::Span { start, end } })
            }
        }
        deserializer.deserialize_newtype_struct(PLACED, PlacedVisitor(PhantomData))
    }
}
