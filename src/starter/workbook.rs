//! A workbook to fill in: example rows, units, drop-down lists, and a sheet of help.

use std::borrow::Cow;

use rust_xlsxwriter::{
    Color, DataValidation, DataValidationErrorStyle, Format, FormatAlign, Workbook, Worksheet,
    XlsxError,
};
use unicode_width::UnicodeWidthStr;

use super::accepts;
use crate::input::help_mark;
use crate::spec::Role::{Driven, Driver};
use crate::spec::{Field, FieldKind, Guard, Key, Value};
use crate::units::UnitSystem;
use crate::words::starter::workbook as words;
use crate::words::{Headings, Language, Message, Voice};

const VALIDATED_ROWS: u32 = 5000;
/// Excel refuses a longer one.
const LONGEST_PROMPT: usize = 255;
/// Excel's own height of a row and width of a column, in pixels.
const CELL_SIZE: (u32, u32) = (20, 64);
const HEADING_HEIGHT: f64 = 48.0;
const NARROWEST_COLUMN: usize = 14;
/// A line's height in points. The Japanese font needs the most.
const LINE_HEIGHT: f64 = 18.75;
const HELP_WIDTHS: [f64; 4] = [38.0, 70.0, 44.0, 36.0];

pub fn workbook(language: Language) -> Result<Vec<u8>, XlsxError> {
    let writer = StarterWriter::new(language);
    let mut workbook = Workbook::new();
    workbook.set_default_format(&writer.plain, CELL_SIZE.0, CELL_SIZE.1)?;
    writer.drives(workbook.add_worksheet())?;
    writer.help(workbook.add_worksheet())?;
    workbook.define_name(help_mark(&writer.voice.say(words::help_sheet())), "=1")?;
    workbook.save_to_buffer()
}

/// A column of the sheet of drives.
struct StarterColumn {
    key: Key,
    examples: [Message; 2],
}

impl StarterColumn {
    fn of(key: impl Into<Key>, examples: [&str; 2]) -> Self {
        Self { key: key.into(), examples: examples.map(Message::text) }
    }

    fn worded(field: Field, first: Message, second: Message) -> Self {
        Self { key: field.into(), examples: [first, second] }
    }
}

/// Those that most drives need come first, with the two examples' values.
fn columns() -> Vec<StarterColumn> {
    let yes = Value::Flag(true).message(None);
    let mut columns = vec![
        StarterColumn::of(Field::Id, ["TQ-101", "FN-201"]),
        StarterColumn::worded(Field::Name, words::tester(), words::fan()),
        StarterColumn::of(Field::Designation, ["7-5MS1320", "3-SPA1600"]),
        StarterColumn::of(Field::Power, ["5.5", "7.5"]),
        StarterColumn::of(Field::ServiceFactor, ["1.4", ""]),
        StarterColumn::of(Field::Speed.of(Driver), ["2600", "1450"]),
        StarterColumn::of(Field::OutsideDiameter.of(Driver), ["99", ""]),
        StarterColumn::of(Field::PitchDiameter.of(Driver), ["", ""]),
        StarterColumn::of(Field::Part.of(Driver), ["", "3/SPA125"]),
        StarterColumn::of(Field::OutsideDiameter.of(Driven), ["39", ""]),
        StarterColumn::of(Field::PitchDiameter.of(Driven), ["", "250"]),
        StarterColumn::of(Field::Part.of(Driven), ["", ""]),
        StarterColumn::of(Field::CenterDistance, ["547.8", "502"]),
        StarterColumn::of(Field::HoursPerDay, ["", "16"]),
        StarterColumn::worded(Field::MatchedSet, yes.clone(), yes),
        StarterColumn::worded(Field::Guard, Guard::Ventilated.into(), Guard::Ventilated.into()),
    ];
    for key in Key::all(1, 1) {
        if columns.iter().all(|column| column.key != key) {
            columns.push(StarterColumn::of(key, ["", ""]));
        }
    }
    columns
}

/// A column's heading, with the unit of its bare numbers unless it names that already, as "Motor RPM" does.
pub fn heading(key: Key, voice: Voice) -> String {
    let heading = voice.say(key.heading());
    let Some(unit) = key.field.kind().dimension().and_then(|dimension| voice.units.unit(dimension))
    else {
        return heading;
    };
    if heading.split(' ').any(|word| word.eq_ignore_ascii_case(unit.symbol())) {
        return heading;
    }
    voice.say(words::with_unit(key.heading(), unit.symbol()))
}

/// The workbook's own columns, which all have the headings that are suggested for them.
struct Suggested;

impl Headings for Suggested {
    fn heading_of(&self, _: &str) -> Option<Cow<'_, str>> {
        None
    }

    fn has_columns(&self) -> bool {
        true
    }
}

/// What the field's drop-down list offers, if it has one.
pub(super) fn offered(field: Field) -> Vec<Message> {
    match field.kind() {
        FieldKind::Flag => vec![Value::Flag(true).message(None), Value::Flag(false).message(None)],
        FieldKind::Choice(set) | FieldKind::Choices(set) => set.messages().collect(),
        FieldKind::Text
        | FieldKind::Quantity(_)
        | FieldKind::Count
        | FieldKind::Roughness
        | FieldKind::Date => Vec::new(),
    }
}

/// A cell cannot set code apart, so the marks for it would only puzzle.
pub fn about(field: Field, voice: Voice) -> String {
    voice.say(field.about()).replace('`', "")
}

/// The field's prompt, and its drop-down list if it has one.
pub fn validation(field: Field, voice: Voice) -> Result<DataValidation, XlsxError> {
    let prompt: String = about(field, voice).chars().take(LONGEST_PROMPT).collect();
    let validation = DataValidation::new().set_input_message(prompt)?;
    let offered: Vec<String> = offered(field).iter().map(|word| voice.say(word)).collect();
    if offered.is_empty() {
        return Ok(validation.allow_any_value());
    }
    let list = validation.allow_list_strings(&offered)?;
    if !matches!(field.kind(), FieldKind::Choices(_)) {
        return Ok(list);
    }
    // Several may be typed, with commas between them.
    Ok(list.set_error_style(DataValidationErrorStyle::Information).show_error_message(false))
}

struct StarterWriter {
    voice: Voice<'static>,
    plain: Format,
    wrapped: Format,
    heading: Format,
}

impl StarterWriter {
    fn new(language: Language) -> Self {
        let voice = Voice::new(language, UnitSystem::Metric).about_sheet(Some(&Suggested));
        let plain = Format::new().set_font_name(voice.say(words::font()));
        let wrapped = plain.clone().set_text_wrap().set_align(FormatAlign::Top);
        let heading = wrapped
            .clone()
            .set_bold()
            .set_font_color(Color::White)
            .set_background_color(Color::RGB(0x24384D));
        Self { voice, plain, wrapped, heading }
    }

    fn drives(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        sheet.set_name(self.voice.say(words::drives_sheet()))?;
        sheet.set_freeze_panes(1, 1)?;
        sheet.set_row_height(0, HEADING_HEIGHT)?;
        for (index, column) in (0..).zip(columns()) {
            self.column(sheet, index, &column)?;
        }
        Ok(())
    }

    fn column(
        &self,
        sheet: &mut Worksheet,
        index: u16,
        column: &StarterColumn,
    ) -> Result<(), XlsxError> {
        let field = column.key.field;
        let heading = heading(column.key, self.voice);
        let examples = column.examples.each_ref().map(|example| self.voice.say(example));
        let offered: Vec<String> = offered(field).iter().map(|word| self.voice.say(word)).collect();
        sheet.set_column_width(index, column_width(&heading, examples.iter().chain(&offered)))?;
        if field.kind() == FieldKind::Text {
            // As text, 0102 keeps its zero and 3-5 does not become a date.
            sheet.set_column_format(index, &self.plain.clone().set_num_format("@"))?;
        }
        sheet.write_string_with_format(0, index, heading, &self.heading)?;
        let validation = validation(field, self.voice)?;
        sheet.add_data_validation(1, index, VALIDATED_ROWS, index, &validation)?;
        for (row, example) in (1..).zip(examples) {
            if let Ok(number) = example.parse::<f64>() {
                sheet.write_number(row, index, number)?;
            } else if !example.is_empty() {
                sheet.write_string(row, index, example)?;
            }
        }
        Ok(())
    }

    fn help(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let advice = [
            words::how_to_run(words::drives_sheet()),
            words::what_is_required(),
            words::units(),
            words::own_columns(),
        ];
        let titles = [words::heading(), words::holds(), words::takes(), words::other_languages()];
        let title_row = advice.len() as u32 + 1;
        sheet.set_name(self.voice.say(words::help_sheet()))?;
        sheet.set_landscape().set_print_fit_to_pages(1, 0).set_repeat_rows(title_row, title_row)?;
        sheet.write_column(0, 0, advice.map(|line| self.voice.say(line)))?;
        for (column, title) in (0..).zip(titles) {
            sheet.set_column_width(column, HELP_WIDTHS[usize::from(column)])?;
            let title = self.voice.say(title);
            sheet.write_string_with_format(title_row, column, title, &self.heading)?;
        }
        for (row, key) in (title_row + 1..).zip(Key::of_any_drive(1)) {
            let cells = [
                heading(key, self.voice),
                about(key.field, self.voice),
                self.voice.say(accepts::in_sheet(key.field)),
                self.in_other_languages(key),
            ];
            sheet.set_row_height(row, help_row_height(&cells))?;
            sheet.write_row_with_format(row, 0, cells, &self.wrapped)?;
        }
        Ok(())
    }

    /// A register may be kept in another language than its reader's.
    fn in_other_languages(&self, key: Key) -> String {
        let others = Language::all().filter(|language| *language != self.voice.language);
        let headings: Vec<String> = others
            .map(|language| Voice::new(language, UnitSystem::Metric).say(key.heading()))
            .collect();
        headings.join("\n")
    }
}

/// Wide enough for each value on one line and for the heading on two, where a Japanese character counts as two.
fn column_width<'a>(heading: &str, values: impl Iterator<Item = &'a String>) -> f64 {
    const MARGIN: usize = 2;
    // Japanese has no spaces to break at, so its heading stays whole and only the unit goes below.
    let words = heading.split(' ').map(str::width);
    let values = values.map(|value| value.width());
    let widest = words.chain(values).fold(heading.width().div_ceil(2), usize::max);
    (widest + MARGIN).max(NARROWEST_COLUMN) as f64
}

/// LibreOffice does not make a row taller for wrapped text when it opens the file, and would cut the text off.
fn help_row_height(cells: &[String]) -> f64 {
    /// A line breaks between words, and so falls short of the cell's edge.
    const FILLED: f64 = 0.9;
    let mut most_lines: f64 = 1.0;
    for (cell, width) in cells.iter().zip(HELP_WIDTHS) {
        let lines = cell.lines().map(|line| (line.width() as f64 / (width * FILLED)).ceil());
        most_lines = most_lines.max(lines.sum());
    }
    most_lines * LINE_HEIGHT
}
