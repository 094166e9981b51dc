//! A user's catalogs.

mod friction;
mod toothed;
