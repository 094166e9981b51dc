//! What every reader gives back.

use super::marks::UNRESOLVED_MARK;
use super::sheet::{SideTable, Table};
use super::values::is_direct_drive;
use crate::spec::{Field, Record};
use crate::text::{Place, Text};
use crate::words::input::{sheet, skipped};
use crate::words::{Fault, Message};

/// Something to say about a file rather than about one of its drives.
pub struct FileFault {
    pub kind: FileFaultKind,
    pub sheet: Option<Text>,
    pub fault: Fault,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileFaultKind {
    /// All or part of the file could not be read.
    Unreadable,
    /// A file that was asked for by name has no drives.
    NoDrives,
    UnknownKey,
    /// What was not read but may be meant to be, such as a heading that is nearly a field's.
    NearMiss,
    Remark,
}

/// A file, sheet or row that was passed over, and why.
pub struct Skipped {
    pub sheet: Option<Text>,
    pub place: Option<Place>,
    pub why: Message,
}

impl Skipped {
    pub fn new(sheet: Option<&Text>, place: Option<Place>, why: Message) -> Self {
        Self { sheet: sheet.cloned(), place, why }
    }
}

/// What a record became, or why it is not a drive.
pub type RowOutcome<T> = Result<T, Skipped>;

pub struct Contents<T> {
    pub drives: Vec<T>,
    pub tables: Vec<Table>,
    /// Those that were not taken for tables of drives. They are kept only with previews.
    pub other_tables: Vec<Table>,
    pub side_tables: Vec<SideTable>,
    pub faults: Vec<FileFault>,
    pub skipped: Vec<Skipped>,
    /// The file is one of beltcheck's own reports.
    pub is_own: bool,
    pub has_excluded_sheet: bool,
}

impl<T> Default for Contents<T> {
    fn default() -> Self {
        Self {
            drives: Vec::new(),
            tables: Vec::new(),
            other_tables: Vec::new(),
            side_tables: Vec::new(),
            faults: Vec::new(),
            skipped: Vec::new(),
            is_own: false,
            has_excluded_sheet: false,
        }
    }
}

impl<T> Contents<T> {
    pub fn add_fault(&mut self, kind: FileFaultKind, sheet: Option<&Text>, fault: Fault) {
        self.faults.push(FileFault { kind, sheet: sheet.cloned(), fault });
    }

    pub fn is_partly_unreadable(&self) -> bool {
        self.faults.iter().any(|fault| fault.kind == FileFaultKind::Unreadable)
    }

    pub fn skip(&mut self, sheet: Option<&Text>, place: Option<Place>, why: Message) {
        self.skipped.push(Skipped::new(sheet, place, why));
    }

    pub fn skip_as_own(&mut self) {
        self.is_own = true;
        self.skip(None, None, skipped::written_by_beltcheck());
    }

    pub fn extend(&mut self, outcomes: impl IntoIterator<Item = RowOutcome<T>>) {
        for outcome in outcomes {
            match outcome {
                Ok(drive) => self.drives.push(drive),
                Err(skipped) => self.skipped.push(skipped),
            }
        }
    }
}

/// Turns a record and its number in the file, counted from 1, into whatever the caller keeps.
pub trait RecordHandler<T>: Fn(Record, u32) -> T + Sync {}
impl<T, F: Fn(Record, u32) -> T + Sync> RecordHandler<T> for F {}

pub fn judge_unless_direct<T>(
    mut record: Record,
    number: u32,
    sheet: Option<&Text>,
    judge: &impl RecordHandler<T>,
) -> RowOutcome<T> {
    if is_direct_drive(&record) {
        let why = match record.text(Field::Id) {
            Some(id) => skipped::named_direct_drive(id),
            None => skipped::direct_drive(),
        };
        return Err(Skipped::new(sheet, Some(record.place), why));
    }
    raise_unresolved(&mut record);
    Ok(judge(record, number))
}

/// A drive that could not be understood must not come back from a survey as a pass.
fn raise_unresolved(record: &mut Record) {
    for meta in record.meta.extract_if(.., |meta| meta.name == UNRESOLVED_MARK) {
        let fault = Fault::new(Message::text(meta.raw.shown()), sheet::unresolved_help());
        record.faults.push(fault.at(meta.place).into());
    }
}
