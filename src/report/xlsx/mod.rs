//! The audit as a workbook.

mod book;
pub(super) mod cell;
mod drives;
mod energy;
pub(super) mod findings;
mod fit;
mod layouts;
mod missing;
mod orders;
mod recommendations;
mod rules;
mod sheet;
mod stock;
mod styles;
mod summary;
mod summary_writer;
mod survey;
mod tables;
mod tensioning;

use std::io::{self, Write};

use super::each_review;
use crate::audit::Audit;
use crate::input::report_mark;
use crate::quiet_panic;
use crate::words::report::{overview, xlsx as words};
use book::{failure, new_workbook, save};
use drives::MetaColumns;
use sheet::ReportSheet;
use styles::Styles;
use tables::{DriveRows, Tables};

pub fn write(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    guarded(audit, || fill(audit, out))
}

pub fn write_survey(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    guarded(audit, || survey::fill(audit, out))
}

/// The writer keeps its rows in temporary files, and panics if one cannot be written.
fn guarded(audit: &Audit, write: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    quiet_panic::catch(write).unwrap_or_else(|| {
        let why = words::no_temporary_files(std::env::temp_dir().to_string_lossy());
        Err(io::Error::other(audit.settings.voice().say(why)))
    })
}

fn fill(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let styles = Styles::new(audit.settings.voice());
    let meta = MetaColumns::of(audit);
    let mut workbook = new_workbook(audit, overview::title());

    let energy = audit.energy();
    let summary = summary::sheet(audit, &meta, energy.as_ref(), &styles).map_err(failure)?;
    let mut tables = Tables::new(&meta, &styles);
    tables.add_file_findings(&mut workbook, audit).map_err(failure)?;
    each_review(
        audit,
        audit.worst_first(),
        |drive, review| DriveRows::of(audit, drive, review, &meta),
        |rows| tables.add_drive(&mut workbook, rows).map_err(failure),
    )?;
    let sheets = tables.complete(&mut workbook, audit, energy.as_ref()).map_err(failure)?;

    // The mark keeps a later run from auditing this report, in whatever language its sheets are named.
    let mut names = vec![summary.name()];
    names.extend(sheets.iter().flat_map(ReportSheet::names));
    workbook.define_name(report_mark(&names), "=1").map_err(failure)?;
    workbook.push_worksheet(summary);
    for sheet in sheets {
        sheet.finish(&mut workbook).map_err(failure)?;
    }
    save(workbook, out)
}
