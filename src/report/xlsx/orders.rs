//! The sheet with the fleet's order list.

use super::cell::{XlsxCell, XlsxColumn, columns_of};
use crate::report::orders::{OrderRow, headings};
use crate::words::Voice;

pub fn columns() -> Vec<XlsxColumn> {
    columns_of(headings(), [10, 48, 11, 48, 10, 60])
}

pub fn row(line: OrderRow, voice: Voice) -> Vec<XlsxCell> {
    vec![
        XlsxCell::said(line.kind, voice),
        XlsxCell::said(line.what, voice),
        line.quantity.map(f64::from).into(),
        XlsxCell::said(line.note, voice),
        line.drive_count.into(),
        XlsxCell::said(line.drives, voice),
    ]
}
