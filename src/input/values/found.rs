//! What the finders of values give back.

use crate::spec::Key;
use crate::text::Text;

/// What one cell says, field by field. The first takes the cell's place.
pub type Found = Vec<(Key, Text)>;

pub(super) const NOT_KNOWN: &str = "?";
