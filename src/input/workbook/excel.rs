//! Excel's binary formats, through calamine, and what they share with xlsx.

use std::io::Cursor;

use calamine::{
    DataRef, Dimensions, ExcelDateTime, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions,
    Xlsb, Xlsx, XlsxError,
};
use jiff::civil::Date;

use super::appearance::Appearance;
use super::faults::{damaged, protected, refused};
use super::sheets::{SheetName, Workbook};
use super::xls_looks::XlsLooks;
use super::xlsb_looks::XlsbLooks;
use crate::input::limits;
use crate::input::sheet::{Grid, Merge};
use crate::spec::{Raw, Unreadable};
use crate::text::Text;
use crate::words::Fault;
use crate::words::input::{limits as too_large, workbook as words};

pub type Bytes<'b> = Cursor<&'b [u8]>;

/// An xls file, or any newer one that has been encrypted.
pub fn open_compound(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, Fault> {
    let mut options = XlsOptions::default();
    options.max_cells = limits::CELLS;
    match Xls::new_with_options(Cursor::new(bytes), options) {
        Ok(cells) => Ok(Box::new(XlsBook { cells, looks: XlsLooks::read(bytes) })),
        Err(XlsError::Password) => Err(protected()),
        Err(XlsError::CellLimitExceeded { .. }) => {
            Err(limits::exceeded(too_large::wide_sheets(limits::in_millions(limits::CELLS))))
        }
        Err(_) if matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password)) => {
            Err(protected())
        }
        Err(error) => Err(refused(error)),
    }
}

pub fn open_xlsb(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, Fault> {
    let cells = Xlsb::new(Cursor::new(bytes)).map_err(refused)?;
    Ok(Box::new(XlsbBook { cells, looks: XlsbLooks::read(bytes) }))
}

pub fn worksheets<'b>(workbook: &impl Reader<Bytes<'b>>) -> Vec<SheetName> {
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets
        .map(|sheet| SheetName {
            name: sheet.name.as_str().into(),
            is_hidden: sheet.visible != SheetVisible::Visible,
        })
        .collect()
}

pub fn defined_names<'b>(workbook: &impl Reader<Bytes<'b>>) -> Vec<String> {
    workbook.defined_names().iter().map(|(name, _)| name.clone()).collect()
}

fn date(stamp: &ExcelDateTime) -> Unreadable {
    /// The number of 31 December 9999. Below 1 there is only a time of day.
    const LAST_DAY: f64 = 2_958_465.0;
    let is_day = stamp.is_datetime() && (1.0..LAST_DAY).contains(&stamp.as_f64());
    if !is_day {
        return Unreadable::Time;
    }
    let (year, month, day, ..) = stamp.to_ymd_hms_milli();
    Date::new(year as i16, month as i8, day as i8).map_or(Unreadable::Time, Unreadable::Date)
}

pub fn raw(value: &DataRef) -> Raw {
    match value {
        DataRef::Empty => Raw::Unknown,
        DataRef::Int(number) => Raw::Number(*number as f64),
        DataRef::Float(number) => Raw::Number(*number),
        DataRef::String(text) => Raw::of_cell_text(text),
        DataRef::SharedString(text) => Raw::of_cell_text(text),
        DataRef::Bool(flag) => Raw::Text(if *flag { "TRUE" } else { "FALSE" }.into()),
        DataRef::DateTime(stamp) => Raw::Unreadable(date(stamp)),
        DataRef::DateTimeIso(stamp) => Raw::Unreadable(Unreadable::of_iso_date(stamp)),
        DataRef::DurationIso(_) => Raw::Unreadable(Unreadable::Time),
        DataRef::Error(_) => Raw::Unreadable(Unreadable::Error),
    }
}

pub fn merges(ranges: Vec<Dimensions>) -> Vec<Merge> {
    ranges.into_iter().map(|range| Merge { first: range.start, last: range.end }).collect()
}

struct XlsbBook<'b> {
    cells: Xlsb<Bytes<'b>>,
    looks: Option<XlsbLooks<'b>>,
}

impl Workbook for XlsbBook<'_> {
    fn sheets(&self) -> Vec<SheetName> {
        worksheets(&self.cells)
    }

    fn defined_names(&self) -> Vec<String> {
        defined_names(&self.cells)
    }

    fn fill(&mut self, name: &Text, grid: &mut Grid) -> Result<Appearance, Fault> {
        grid.merges = merges(self.cells.merge_cells_by_sheet_name(name).map_err(refused)?);
        let mut cells = self.cells.worksheet_cells_reader(name).map_err(refused)?;
        while let Some(cell) = cells.next_cell().map_err(refused)? {
            let (row, column) = cell.get_position();
            grid.put(row, column, raw(cell.get_value()))?;
        }
        let Some(looks) = &mut self.looks else { return Ok(Appearance::default()) };
        looks.of_sheet(name).ok_or_else(unreadable_looks)
    }
}

struct XlsBook<'b> {
    cells: Xls<Bytes<'b>>,
    looks: Option<XlsLooks>,
}

impl Workbook for XlsBook<'_> {
    fn sheets(&self) -> Vec<SheetName> {
        worksheets(&self.cells)
    }

    fn defined_names(&self) -> Vec<String> {
        defined_names(&self.cells)
    }

    fn fill(&mut self, name: &Text, grid: &mut Grid) -> Result<Appearance, Fault> {
        grid.merges = merges(self.cells.merge_cells_by_sheet_name(name).map_err(refused)?);
        let range = self.cells.worksheet_range(name).map_err(refused)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            grid.put(top + row as u32, left + column as u32, raw(&borrowed(value)))?;
        }
        let Some(looks) = &self.looks else { return Ok(Appearance::default()) };
        looks.of_sheet(name).ok_or_else(unreadable_looks)
    }
}

fn unreadable_looks() -> Fault {
    damaged(words::broken_formats())
}

fn borrowed(value: &calamine::Data) -> DataRef<'_> {
    use calamine::Data;
    match value {
        Data::Empty => DataRef::Empty,
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) => DataRef::SharedString(text),
        Data::Bool(flag) => DataRef::Bool(*flag),
        Data::DateTime(stamp) => DataRef::DateTime(*stamp),
        Data::DateTimeIso(stamp) => DataRef::DateTimeIso(stamp.clone()),
        Data::DurationIso(span) => DataRef::DurationIso(span.clone()),
        Data::Error(error) => DataRef::Error(error.clone()),
    }
}
