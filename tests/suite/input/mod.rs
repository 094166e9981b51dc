//! Reading files.

mod delimited;
mod folders;
mod foreign;
mod fuzz;
mod limits;
mod no_row_is_lost;
mod sheet;
mod values;
mod workbook;
mod yaml;
