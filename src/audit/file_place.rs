//! Where in its file a drive or a value stands.

use std::borrow::Cow;

use super::{Audit, Audited};
use crate::input::{Column, InputFile, Location, Shape, Table};
use crate::spec::{Key, Record};
use crate::text::Place;
use crate::words::{Headings, Voice};

/// A place in a particular file.
#[derive(Clone, Copy)]
pub struct FilePlace<'a> {
    pub file: &'a InputFile,
    pub sheet: Option<&'a str>,
    pub place: Option<Place>,
    /// The row that it is in, for showing under its headings.
    pub row: Option<(&'a Table, &'a Record)>,
}

impl<'a> FilePlace<'a> {
    pub fn in_file(file: &'a InputFile, sheet: Option<&'a str>, place: Option<Place>) -> Self {
        Self { file, sheet, place, row: None }
    }

    pub fn location(&self) -> Location {
        self.file.locate(self.sheet, self.place)
    }

    /// The same voice, naming fields as the file here does.
    pub fn voice<'s>(&'s self, voice: Voice<'s>) -> Voice<'s> {
        let is_sheet = self.row.is_some()
            || self.sheet.is_some()
            || matches!(self.place, Some(Place::Cell { .. }));
        voice.about_sheet(if is_sheet { Some(self) } else { None })
    }
}

impl Headings for FilePlace<'_> {
    fn heading_of(&self, path: &str) -> Option<Cow<'_, str>> {
        let (table, record) = self.row?;
        let key = Key::from_path(path)?;
        // A row may hold several drives, and a field may have several columns, so the drive's own cell decides.
        let own = record.entry(key).filter(|entry| !entry.is_inherited());
        let filled = own.and_then(|entry| table.column(table.index_at(entry.place)?));
        let drive = drive_of(table, record);
        let holds_it = |column: &&Column| column.meaning.key() == Some(key);
        let column = filled.filter(holds_it).or_else(|| {
            table.columns.iter().filter(holds_it).find(|column| column.is_of_drive(drive))
        })?;
        (!column.heading.is_empty()).then(|| column.heading.as_str().into())
    }

    fn has_columns(&self) -> bool {
        self.row.is_none_or(|(table, _)| matches!(table.shape, Shape::Rows { .. }))
    }
}

/// Which of its row's drives the record is of.
fn drive_of(table: &Table, record: &Record) -> usize {
    let mut columns = record.entries.iter().filter_map(|entry| table.index_at(entry.place));
    columns.find_map(|index| table.column(index)?.drive).unwrap_or_default()
}

impl Audit {
    pub fn file_place<'a>(&'a self, drive: &'a Audited, place: Place) -> FilePlace<'a> {
        let file = &self.files[drive.identity.file].input;
        let table = file.table(drive.record.table);
        FilePlace {
            file,
            sheet: table.and_then(|table| table.sheet.as_deref()),
            place: Some(place),
            row: table.map(|table| (table, &*drive.record)),
        }
    }

    /// The place to speak of several drives from: the first's, if they are all in sheets or all in text files.
    pub fn shared_spot<'a>(
        &'a self,
        drives: impl IntoIterator<Item = &'a Audited>,
    ) -> Option<FilePlace<'a>> {
        let mut spots = drives.into_iter().map(|drive| self.file_place(drive, drive.record.place));
        let first = spots.next()?;
        spots.all(|other| other.row.is_some() == first.row.is_some()).then_some(first)
    }
}
