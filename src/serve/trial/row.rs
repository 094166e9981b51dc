//! A trial as a workbook of one row, to paste into a register.

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::draft::{META_PREFIX, is_same, read, unit_of_bare_number};
use super::{ROW_NAME, Trial, TrialOrigin};
use crate::audit::{Audit, RunError};
use crate::input::{Column, Meaning, Shape, Table, UNREAD_PREFIX};
use crate::serve::page_options::PageOptions;
use crate::spec::Key;
use crate::text::Text;
use crate::words::Message;

/// A heading, and the value under it.
type HeadedValue = (Text, Text);

impl Trial {
    /// The row to paste back. It has the register's own columns, if it reads back from those as the same drive.
    pub fn row(
        &self,
        origin: TrialOrigin,
        page_options: &PageOptions,
    ) -> Result<Vec<u8>, RunError> {
        let table =
            origin.and_then(|(audit, drive)| audit.file_place(drive, drive.record.place).row);
        if let Some((table, _)) = table.filter(|(table, _)| has_a_row_for_each_drive(table)) {
            let workbook = workbook(&self.cells(&table.columns))?;
            if self.is_same_as(&page_options.audit_other(ROW_NAME, workbook.clone())?) {
                return Ok(workbook);
            }
        }
        workbook(&self.cells(&[]))
    }

    /// What these columns have no place for goes after them.
    fn cells(&self, columns: &[Column]) -> Vec<HeadedValue> {
        let mut fields: Vec<(Key, &str)> = self.draft.filled().collect();
        let mut meta = self.draft.meta.clone();
        let mut cells: Vec<HeadedValue> = Vec::new();
        for column in columns {
            cells.resize(column.index as usize, HeadedValue::default());
            let field = fields.iter().position(|(key, _)| column.meaning.key() == Some(*key));
            let own = meta.iter().position(|(name, _)| {
                column.heading == name.strip_prefix(UNREAD_PREFIX).unwrap_or(name)
            });
            let value = match (field, own) {
                (Some(at), _) => self.for_column(fields.remove(at), column),
                (None, Some(at)) => meta.remove(at).1,
                (None, None) => Text::default(),
            };
            cells.push((column.heading.clone(), value));
        }
        let voice = self.audit.settings.voice();
        let added =
            |(key, text)| (voice.say(Key::heading(key)).into(), self.with_its_unit(key, text));
        cells.extend(fields.into_iter().map(added));
        cells.extend(meta.into_iter().map(|(name, text)| {
            let prefix = if name.starts_with(UNREAD_PREFIX) { "" } else { META_PREFIX };
            (format!("{prefix}{name}").into(), text)
        }));
        cells
    }

    /// A bare number, where the column's unit is its own.
    fn for_column(&self, (key, text): (Key, &str), column: &Column) -> Text {
        let whole = self.with_its_unit(key, text);
        let unit = match column.meaning {
            Meaning::Field(_, Some(unit)) if !column.is_unit_by_size => Some(unit),
            Meaning::Field(_, None) => self.audit.settings.config.input_units.for_field(key.field),
            _ => None,
        };
        let bare = unit.and_then(|unit| whole.strip_suffix(unit.symbol())?.strip_suffix(' '));
        bare.map_or_else(|| whole.clone(), Text::from)
    }

    /// A sheet's reader would otherwise have to tell millimetres from inches by their size.
    fn with_its_unit(&self, key: Key, text: &str) -> Text {
        let settings = &self.audit.settings;
        let is_bare = text.ends_with(|letter: char| letter.is_ascii_digit());
        let unit = unit_of_bare_number(key, settings).filter(|_| is_bare);
        let whole = unit.map(|unit| Text::from(format!("{text} {}", unit.symbol())));
        let means_the_same =
            |whole: &Text| is_same(&read(key, whole, settings), &read(key, text, settings));
        whole.filter(means_the_same).unwrap_or_else(|| text.into())
    }

    fn is_same_as(&self, other: &Audit) -> bool {
        let (Some(own), [read_back]) = (self.review(), &other.drives[..]) else { return false };
        let read_back = other.review(read_back);
        let (one, other) = (&own.case.drive, &read_back.case.drive);
        let mut keys = one.keys().chain(other.keys());
        own.verdict() == read_back.verdict()
            && keys.all(|key| is_same(&one.get(key), &other.get(key)))
    }
}

fn has_a_row_for_each_drive(table: &Table) -> bool {
    // The pieces of a cell such as `5 / 1750` have no columns of their own to be pasted into.
    let has_own_column = |column: &Column| table.index_at(column.place) == Some(column.index);
    matches!(table.shape, Shape::Rows { .. })
        && table.drives.len() == 1
        && table.columns.iter().all(has_own_column)
}

fn workbook(cells: &[HeadedValue]) -> Result<Vec<u8>, RunError> {
    write(cells).map_err(|error| RunError::new(Message::text(error.to_string()), Message::NOTHING))
}

fn write(cells: &[HeadedValue]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    let bold = Format::new().set_bold();
    for (column, (heading, value)) in (0..).zip(cells) {
        sheet.write_string_with_format(0, column, heading.as_str(), &bold)?;
        // A tag such as 0102 is text.
        match value.parse::<f64>() {
            Ok(number) if number.is_finite() && number.to_string() == *value => {
                sheet.write_number(1, column, number)?
            }
            _ => sheet.write_string(1, column, value.as_str())?,
        };
    }
    sheet.autofit();
    workbook.save_to_buffer()
}
