//! The sheet with the fleet's order list.

use super::cell::{Cell, Column, column};
use crate::report::orders::{Line, headings};
use crate::words::Voice;

pub fn columns() -> Vec<Column> {
    let widths = [10, 48, 11, 48, 10, 60];
    headings().into_iter().zip(widths).map(|(heading, width)| column(heading, width)).collect()
}

pub fn row(line: Line, voice: Voice) -> Vec<Cell> {
    vec![
        Cell::said(line.kind, voice),
        Cell::said(line.what, voice),
        line.quantity.map(f64::from).into(),
        Cell::said(line.note, voice),
        line.drive_count.into(),
        Cell::said(line.drives, voice),
    ]
}
