//! Step 2: for a proposed belt and pulleys, the length, the center distance, and the number or the
//! width of belts that carry the load. It works from the catalog's tables, without the rules.
//!
//! Each file but `count` and `lengths` sizes one sort of drive. The length is chosen first, since a
//! belt's rating depends on it.

pub mod count;
pub mod friction;
pub mod lengths;
pub mod listed;
pub mod stock_kept;
pub mod stock_new;
pub mod timing;
pub mod toothed;
