//! The ranges of pulleys that can be bought.

use serde::Deserialize;

use super::Inches;
use crate::text::Text;
use crate::units::Mm;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum StockRange {
    Wedge {
        section: Text,
        sizes: Vec<StockSizes<Mm>>,
    },
    Light {
        grooves: Vec<u32>,
    },
    UsClassical {
        section: Text,
        sizes: Vec<StockSizes<Inches>>,
    },
    UsNarrow {
        section: Text,
        sizes: Vec<StockSizes<Inches>>,
    },
    /// A standard's sizes, which no particular maker is known to stock.
    Preferred {
        section: Text,
        sizes: Vec<StockSizes<Mm>>,
    },
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct StockSizes<D> {
    /// The numbers of grooves that are stocked. It is empty where any number may be asked for.
    pub grooves: Vec<u32>,
    pub diameters: Vec<D>,
}
