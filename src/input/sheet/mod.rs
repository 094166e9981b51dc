//! Finds the drives in a sheet, a CSV file or lines of text.

mod asides;
mod claims;
mod classifier;
mod column_faults;
mod column_map;
mod ditto;
mod grid;
mod inches;
mod label;
mod layout;
mod lengths;
mod listing;
mod notes;
mod numbers;
mod one_unit;
mod other_lists;
mod preview;
mod remarks;
mod rivalry;
mod rows;
mod scoring;
mod struck;
mod table;
mod tallies;
mod title;
mod units_row;
mod walk;

pub use asides::{Aside, SideRow, SideTable, names_of};
pub use column_map::{ColumnMap, is_same_heading};
pub use grid::{Grid, Merge, Usage};
pub use layout::{is_a_heading, names_the_belt};
pub use listing::Shape;
pub use table::{Column, ColumnRank, Meaning, Table};
pub use walk::read;
