//! Why a figure is not known, and figures that are known only within bounds.

use crate::spec::{DriveSpec, Field, Key};
use crate::units::Quantity;
use crate::words::Reason;

pub type Known<T> = Result<T, Gap>;

pub const SEVERAL_READINGS: Gap =
    Gap::Ask(Key { field: Field::BeltTeeth, index: 0 }, Reason::NumberHasSeveralMeanings);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    /// The field is not stated, or is invalid.
    Missing(Key),
    /// The answer differs between the mildest and the harshest value of this unstated field.
    Unsettled(Key),
    /// The manual lacks a figure, which the field can supply.
    Ask(Key, Reason),
    /// The field is stated, and there is nothing to hold it against for this belt.
    Unchecked(Key),
    /// How many belts or ribs are fitted is in doubt. The load needs so many.
    Uncounted(Needed),
    Because(Reason),
}

/// The belts or ribs that a load needs, in the mildest and in the harshest case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Needed {
    pub least: u8,
    /// The number in the harshest case, if that has a bound.
    pub most: Option<u8>,
    pub are_ribs: bool,
}

impl Gap {
    pub const NOT_FOR_THIS_BELT: Gap = Gap::Because(Reason::NotForThisBelt);
    pub const COUNT_IN_DOUBT: Gap =
        Gap::Ask(Key { field: Field::Count, index: 0 }, Reason::CountInDoubt);

    pub fn missing(key: impl Into<Key>) -> Self {
        Self::Missing(key.into())
    }

    /// The field that would close the gap, or that is stated and left unchecked.
    pub fn about(self) -> Option<Key> {
        if let Self::Unchecked(key) = self { Some(key) } else { self.key() }
    }

    /// The field that would close the gap.
    pub fn key(self) -> Option<Key> {
        match self {
            Self::Missing(key) | Self::Unsettled(key) | Self::Ask(key, _) => Some(key),
            Self::Uncounted(_) => Some(Field::Count.into()),
            Self::Unchecked(_) | Self::Because(_) => None,
        }
    }
}

pub trait Stated<T> {
    /// The value, or the gap that its field leaves.
    fn stated(self, key: impl Into<Key>) -> Known<T>;
}

impl<T> Stated<T> for Option<T> {
    fn stated(self, key: impl Into<Key>) -> Known<T> {
        self.ok_or_else(|| Gap::missing(key))
    }
}

impl DriveSpec {
    /// Guards a fallback: what stands in for an unstated field must not stand in for an invalid one.
    pub fn usable(&self, keys: &[Key]) -> Known<()> {
        match self.invalid.iter().find(|key| keys.contains(key)) {
            Some(key) => Err(Gap::Missing(*key)),
            None => Ok(()),
        }
    }

    /// Fails as [`Self::usable`] does, for these fields of every pulley and idler.
    pub fn usable_fields(&self, fields: &[Field]) -> Known<()> {
        match self.invalid.iter().find(|key| fields.contains(&key.field)) {
            Some(key) => Err(Gap::Missing(*key)),
            None => Ok(()),
        }
    }
}

/// A figure at the mildest and at the harshest values of what was not stated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spread<Q> {
    pub mild: Q,
    pub harsh: Q,
    /// A field that would narrow it.
    pub open: Option<Key>,
}

impl<Q> Spread<Q> {
    pub fn map<R>(self, f: impl Fn(Q) -> R) -> Spread<R> {
        Spread { mild: f(self.mild), harsh: f(self.harsh), open: self.open }
    }
}

impl<Q: Quantity> Spread<Q> {
    pub fn exact(value: Q) -> Self {
        Self { mild: value, harsh: value, open: None }
    }

    /// The spread from the least to the greatest of the values that `key` could give.
    pub fn over(values: impl IntoIterator<Item = Q>, key: impl Into<Key>) -> Option<Self> {
        let (mild, harsh) = values
            .into_iter()
            .map(|value| (value, value))
            .reduce(|a, b| (a.0.smaller(b.0), a.1.larger(b.1)))?;
        Some(Self { mild, harsh, open: (mild != harsh).then(|| key.into()) })
    }

    /// The spread of `f` over both. `f` must not fall as either of its arguments rises.
    pub fn with<R: Quantity, S>(self, other: Spread<R>, f: impl Fn(Q, R) -> S) -> Spread<S> {
        Spread {
            mild: f(self.mild, other.mild),
            harsh: f(self.harsh, other.harsh),
            open: self.open.or(other.open),
        }
    }

    /// Moves the mild end to the harsh one, and says whether a field had left them open.
    pub(super) fn harden(&mut self) -> bool {
        self.mild = self.harsh;
        self.open.is_some()
    }

    pub fn unsettled(self) -> Gap {
        self.open.map_or(Gap::Because(Reason::FactorNotStated), Gap::Unsettled)
    }
}
