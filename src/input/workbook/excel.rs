//! Excel's formats, through calamine. Cells are streamed where the format allows, so that a stray far one costs nothing.

use std::io::Cursor;

use calamine::{
    DataRef, Dimensions, ExcelDateTime, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions,
    Xlsb, Xlsx, XlsxError,
};
use jiff::civil::Date;

use super::{SheetName, Workbook, damaged, guarded, protected};
use crate::input::limits;
use crate::input::sheet::{Grid, Merge, NumberStyle};
use crate::spec::{Raw, Unreadable};
use crate::text::{Fault, Text};

type Bytes<'b> = Cursor<&'b [u8]>;

/// An xls file, or any newer one that has been encrypted.
pub fn open_compound(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, Fault> {
    let mut options = XlsOptions::default();
    options.max_cells = limits::CELLS;
    match Xls::new_with_options(Cursor::new(bytes), options) {
        Ok(workbook) => Ok(Box::new(workbook)),
        Err(XlsError::Password) => Err(protected()),
        Err(XlsError::CellLimitExceeded { .. }) => {
            Err(limits::exceeded("its sheets span over 40 million cells"))
        }
        Err(_) if matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password)) => {
            Err(protected())
        }
        Err(error) => Err(damaged(error)),
    }
}

pub fn open_xlsb(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, Fault> {
    Ok(Box::new(Xlsb::new(Cursor::new(bytes)).map_err(damaged)?))
}

pub fn open_xlsx(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, Fault> {
    Ok(Box::new(Modern {
        bytes,
        cells: Xlsx::new(Cursor::new(bytes)).map_err(damaged)?,
        merges: None,
    }))
}

fn worksheets<'b>(workbook: &impl Reader<Bytes<'b>>) -> Vec<SheetName> {
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets
        .map(|sheet| SheetName {
            name: sheet.name.as_str().into(),
            is_hidden: sheet.visible != SheetVisible::Visible,
        })
        .collect()
}

fn date(stamp: &ExcelDateTime) -> Unreadable {
    let is_day = stamp.is_datetime() && (1.0..2_958_465.0).contains(&stamp.as_f64());
    let day = is_day
        .then(|| stamp.to_ymd_hms_milli())
        .and_then(|(year, month, day, ..)| Date::new(year as i16, month as i8, day as i8).ok());
    day.map_or(Unreadable::Time, Unreadable::Date)
}

fn raw(value: &DataRef) -> Raw {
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

fn merges(ranges: Vec<Dimensions>) -> Vec<Merge> {
    ranges.into_iter().map(|range| Merge { first: range.start, last: range.end }).collect()
}

/// An xlsx file, opened twice if it has merged ranges, so that they are read beside the cells.
struct Modern<'b> {
    cells: Xlsx<Bytes<'b>>,
    bytes: &'b [u8],
    /// Empty until the file has been searched for any.
    merges: Option<Option<Xlsx<Bytes<'b>>>>,
}

impl Workbook for Modern<'_> {
    fn sheets(&self) -> Vec<SheetName> {
        worksheets(&self.cells)
    }

    fn grid(&mut self, name: &Text) -> Result<Grid, Fault> {
        let Self { cells, bytes, merges: second } = self;
        let ranges = || {
            if second.is_none() {
                *second = Some(
                    super::archive::has_merges(bytes)?
                        .then(|| Xlsx::new(Cursor::new(*bytes)))
                        .transpose()
                        .map_err(damaged)?,
                );
            }
            second.iter_mut().flatten().next().map_or(Ok(Vec::new()), |workbook| {
                workbook.merge_cells_by_sheet_name(name).map_err(damaged)
            })
        };
        let (grid, ranges) =
            rayon::join(|| guarded(|| xlsx_cells(cells, name)), || guarded(ranges));
        Ok(grid?.with_merges(merges(ranges?)))
    }
}

fn xlsx_cells(workbook: &mut Xlsx<Bytes>, name: &Text) -> Result<Grid, Fault> {
    let mut grid = Grid::new(Some(name.clone()));
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let styles: Vec<Option<NumberStyle>> = cells
        .styles()
        .iter()
        .map(|style| NumberStyle::of_format(&style.number_format.as_ref()?.format_code))
        .collect();
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        let is_uncalculated = cell.formula.is_some() && cell.value == DataRef::Empty;
        grid.put(
            cell.pos.0,
            cell.pos.1,
            if is_uncalculated {
                Raw::Unreadable(Unreadable::Uncalculated)
            } else {
                raw(&cell.value)
            },
        )?;
    }
    drop(cells);
    grid.sort();
    if styles.iter().any(Option::is_some) {
        let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some((row, column, style)) = cells.next_style_id().map_err(damaged)? {
            if let Some((style, cell)) =
                styles.get(style).and_then(Option::as_ref).zip(grid.get_mut(row, column))
            {
                style.apply(cell);
            }
        }
    }
    Ok(grid)
}

impl Workbook for Xlsb<Bytes<'_>> {
    fn sheets(&self) -> Vec<SheetName> {
        worksheets(self)
    }

    fn grid(&mut self, name: &Text) -> Result<Grid, Fault> {
        let ranges = self.merge_cells_by_sheet_name(name).map_err(damaged)?;
        let mut grid = Grid::new(Some(name.clone()));
        let mut cells = self.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            grid.put(row, column, raw(cell.get_value()))?;
        }
        Ok(grid.with_merges(merges(ranges)))
    }
}

impl Workbook for Xls<Bytes<'_>> {
    fn sheets(&self) -> Vec<SheetName> {
        worksheets(self)
    }

    fn grid(&mut self, name: &Text) -> Result<Grid, Fault> {
        let range = self.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut grid = Grid::new(Some(name.clone()));
        for (row, column, value) in range.used_cells() {
            grid.put(top + row as u32, left + column as u32, raw(&borrowed(value)))?;
        }
        Ok(grid.with_merges(merges(self.merge_cells_by_sheet_name(name).map_err(damaged)?)))
    }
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
