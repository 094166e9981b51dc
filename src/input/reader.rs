//! The site's settings, as far as reading needs them.

use super::sheet::ColumnMap;
use crate::catalog::Catalog;
use crate::units::DefaultUnits;

/// What reading needs to know of the site.
pub struct ReadOptions<'a> {
    pub columns: &'a ColumnMap,
    pub default_units: &'a DefaultUnits,
    pub catalog: &'a Catalog,
    pub fingerprint: bool,
    /// Whether to keep a few values of each column.
    pub previews: bool,
}
