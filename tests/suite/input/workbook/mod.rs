//! Reading workbooks.

mod displayed_values;
mod formats;
