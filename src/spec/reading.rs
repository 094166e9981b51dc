//! What is known about a value apart from its own text.

use super::Key;
use crate::units::{DecimalMark, Unit};

pub struct ValueContext {
    pub key: Key,
    /// The unit of a bare number, if not the default one.
    pub unit: Option<Unit>,
    pub decimal_mark: DecimalMark,
}

impl ValueContext {
    pub fn plain(key: Key) -> Self {
        Self { key, unit: None, decimal_mark: DecimalMark::Point }
    }
}
