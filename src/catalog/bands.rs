//! Tables whose rows each cover a range. The printed ranges leave gaps, so a caller says which neighbour is stricter.

use serde::Deserialize;

use super::{Cited, Source};
use crate::units::{Quantity, exceeds, falls_short};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Band<T> {
    pub from: Option<f64>,
    pub to: Option<f64>,
    pub value: T,
    /// The row's source, where that is not its table's.
    pub source: Option<Source>,
}

impl<T> Band<T> {
    fn starts_after(&self, at: f64) -> bool {
        self.from.is_some_and(|from| falls_short(at, from))
    }

    fn ends_before(&self, at: f64) -> bool {
        self.to.is_some_and(|to| exceeds(at, to))
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
pub struct Bands<T>(pub Vec<Band<T>>);

impl<T> Bands<T> {
    /// The band that holds `at`, else the next one up. Nothing past the last.
    pub fn at_or_above(&self, at: impl Quantity) -> Option<&Band<T>> {
        self.0.iter().find(|band| !band.ends_before(at.get()))
    }

    /// The band that [`Self::at_or_above`] gives, unless the value lies before the first.
    pub fn within(&self, at: impl Quantity) -> Option<&Band<T>> {
        if self.0.first()?.starts_after(at.get()) {
            return None;
        }
        self.at_or_above(at)
    }

    /// The band that holds `at`, else the next one down. Nothing outside the table.
    pub fn at_or_below(&self, at: impl Quantity) -> Option<&Band<T>> {
        if self.0.iter().all(|band| band.ends_before(at.get())) {
            return None;
        }
        self.0.iter().rfind(|band| !band.starts_after(at.get()))
    }
}

impl<T: Copy + Into<f64>> Bands<T> {
    /// Whether there are bands, each ends after the one before it, and each has a value above zero.
    pub(super) fn is_rising(&self) -> bool {
        let end = |band: &Band<T>| band.to.unwrap_or(f64::INFINITY);
        !self.0.is_empty()
            && self.0.is_sorted_by(|one, next| end(one) < end(next))
            && self.0.iter().all(|band| band.value.into() > 0.0)
    }
}

impl<T> Cited<Bands<T>> {
    pub fn source_of<'a>(&'a self, band: &'a Band<T>) -> &'a Source {
        band.source.as_ref().unwrap_or(&self.source)
    }
}
