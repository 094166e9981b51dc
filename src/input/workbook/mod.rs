//! Workbooks: xlsx, xlsm, xlsb, xls and ods, known by their contents rather than their names.

mod appearance;
mod archive;
mod binary;
mod excel;
mod faults;
mod look;
mod number_format;
mod ods;
mod ods_formats;
mod ods_styles;
mod sheets;
mod xls_comments;
mod xls_conditions;
mod xls_looks;
mod xlsb_looks;
mod xlsx;
mod xlsx_conditions;
mod xml;

pub use faults::{markup, only_in_name};

use super::contents::{Contents, FileFaultKind};
use super::marks;
use super::sheet::{Grid, Usage};
use crate::text::Place;
use crate::words::Fault;
use crate::words::audit::findings;
use crate::words::input::{skipped, workbook as words};
use faults::guarded;
use sheets::{SheetName, Workbook};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

fn open(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, Fault> {
    if bytes.starts_with(COMPOUND_FILE) {
        return excel::open_compound(bytes);
    }
    match archive::survey(bytes)? {
        archive::ArchiveKind::Ods => Ok(Box::new(ods::Ods::read(bytes)?)),
        archive::ArchiveKind::Xlsb => excel::open_xlsb(bytes),
        archive::ArchiveKind::Xlsx => xlsx::open(bytes),
    }
}

pub fn read<T>(
    bytes: &[u8],
    is_excluded: &dyn Fn(&str) -> bool,
    contents: &mut Contents<T>,
    read_grid: &mut dyn FnMut(Grid, &mut Contents<T>),
    read_hidden: &mut dyn FnMut(Grid, &mut Contents<T>),
) -> Result<(), Fault> {
    let mut workbook = guarded(|| open(bytes))?;
    let sheets = workbook.sheets();
    let defined_names = workbook.defined_names();
    let sheet_names: Vec<&str> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
    let of_a_report = marks::report_sheets(&sheet_names, &defined_names);
    let has_gained_a_column = |name: &&str| {
        guarded(|| Ok(workbook.first_row(name))).is_ok_and(|row| marks::has_gained_a_column(&row))
    };
    let is_a_whole_report = !of_a_report.is_empty() && of_a_report.len() == sheets.len();
    if is_a_whole_report && !of_a_report.iter().any(has_gained_a_column) {
        contents.skip_as_own();
        return Ok(());
    }
    // Hidden sheets have limits of their own, so that they cannot crowd out those that are audited.
    let mut usage = Usage::default();
    let mut hidden_usage = Usage::default();
    for SheetName { name, is_hidden } in sheets.iter().cloned() {
        if marks::is_help_sheet(&name, &defined_names) {
            continue;
        }
        if of_a_report.contains(&name.as_str()) {
            contents.skip(Some(&name), None, skipped::sheet_of_a_report());
            continue;
        }
        if is_excluded(&name) {
            contents.has_excluded_sheet = true;
            contents.skip(Some(&name), None, findings::excluded());
            continue;
        }
        if is_hidden {
            contents.skip(Some(&name), None, skipped::hidden_sheet());
            let mut grid = Grid::new(Some(name.clone()), hidden_usage);
            let filled = guarded(|| workbook.fill(&name, &mut grid)?.apply(&mut grid));
            hidden_usage = grid.usage();
            if filled.is_ok() {
                read_hidden(grid, contents);
            }
            continue;
        }
        let mut grid = Grid::new(Some(name.clone()), usage);
        grid.is_survey = defined_names.contains(&marks::survey_mark(&name));
        match guarded(|| workbook.fill(&name, &mut grid)?.apply(&mut grid)) {
            Ok(may_be_struck) => {
                usage = grid.usage();
                let drives_before = contents.drives.len();
                read_grid(grid, contents);
                if let Some((row, column)) = may_be_struck
                    && contents.drives.len() > drives_before
                {
                    let fault = Fault::new(words::may_be_struck(), words::may_be_struck_help());
                    let fault = fault.at(Place::Cell { row, column });
                    contents.add_fault(FileFaultKind::Remark, Some(&name), fault);
                }
            }
            Err(fault) => contents.add_fault(FileFaultKind::Unreadable, Some(&name), fault),
        }
    }
    Ok(())
}
