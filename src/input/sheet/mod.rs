//! Finds the drives in a sheet or a CSV file: in tables, data sheets and forms.

mod column_faults;
mod data_sheet;
mod ditto;
mod evidence;
mod excuses;
mod form;
mod grid;
mod header;
mod headings;
mod hints;
mod inches;
mod keys;
mod label;
mod lengths;
mod one_unit;
mod phrase;
mod preview;
mod rivalry;
mod rows;
mod sample;
mod struck;
mod table;
mod units_row;
mod values;
mod vocabulary;
mod walk;

pub use grid::{Grid, Merge, Usage};
#[cfg(test)]
pub use headings::Heading;
pub use headings::{ColumnMap, is_same_heading};
pub use sample::is_designation;
pub use table::{Column, Meaning, Shape, Standing, Table};
pub use walk::read;
