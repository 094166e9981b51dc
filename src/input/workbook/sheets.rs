//! What the reader of each format provides.

use super::appearance::Appearance;
use crate::input::sheet::Grid;
use crate::text::Text;
use crate::words::Fault;

#[derive(Clone)]
pub struct SheetName {
    pub name: Text,
    pub is_hidden: bool,
}

/// A workbook of any format, read a sheet at a time.
pub trait Workbook {
    fn sheets(&self) -> Vec<SheetName>;

    /// The names that it gives to ranges and formulas, among which are beltcheck's marks.
    fn defined_names(&self) -> Vec<String>;

    /// The texts of a sheet's first row, each with its column. Only xlsx gives them, as reports are written in that.
    fn first_row(&mut self, _name: &str) -> Vec<(u32, Text)> {
        Vec::new()
    }

    /// Puts in the values as they are stored, and tells how they are displayed.
    fn fill(&mut self, name: &Text, grid: &mut Grid) -> Result<Appearance, Fault>;
}
