//! The sheet with the fleet's order list.

use super::cell::{Cell, Column, columns_of};
use crate::report::orders::{Line, headings};
use crate::words::Voice;

pub fn columns() -> Vec<Column> {
    columns_of(headings(), [10, 48, 11, 48, 10, 60])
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
