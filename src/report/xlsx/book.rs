//! Starts a workbook, and saves it.

use std::io::{self, Write};

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};

use crate::audit::{Audit, Settings};
use crate::report::VERSION;
use crate::words::Message;

/// With more drives than this, a sheet may outgrow the 4 GB that a plain zip file allows.
const MOST_IN_PLAIN_ZIP: usize = 500_000;

pub(super) fn new_workbook(audit: &Audit, title: Message) -> Workbook {
    let mut workbook = Workbook::new();
    workbook
        .set_properties(&properties(&audit.settings, title))
        .set_zip_compression_level(2)
        .use_zip_large_file(audit.drives.len() > MOST_IN_PLAIN_ZIP);
    workbook
}

fn properties(settings: &Settings, title: Message) -> DocProperties {
    let properties = DocProperties::new()
        .set_title(settings.voice().say(title))
        .set_author(format!("beltcheck {VERSION}"));
    let date = settings.clock.date_of_report();
    let created = ExcelDateTime::from_ymd(
        date.year().unsigned_abs(),
        date.month().unsigned_abs(),
        date.day().unsigned_abs(),
    );
    match created {
        Ok(created) => properties.set_creation_datetime(&created),
        Err(_) => properties,
    }
}

pub(super) fn save(mut workbook: Workbook, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(&workbook.save_to_buffer().map_err(failure)?)
}

pub(super) fn failure(error: XlsxError) -> io::Error {
    match error {
        XlsxError::IoError(error) => error,
        other => io::Error::other(other),
    }
}
