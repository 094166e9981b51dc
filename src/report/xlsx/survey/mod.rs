//! The survey: a workbook to take round the plant, which is read back as a register once it is filled in.

mod fields;
mod form;
mod route;
mod values;

use std::io::{self, Write};

use rust_xlsxwriter::{Workbook, XlsxError};

use super::book::{failure, new_workbook, save};
use super::cell::{XlsxCell, columns_of};
use super::sheet::ReportSheet;
use super::styles::Styles;
use crate::audit::Audit;
use crate::input::{help_mark, survey_mark};
use crate::report::closing;
use crate::starter;
use crate::words::Message;
use crate::words::report::survey as words;
use fields::SurveyFields;
use form::SurveyForm;

pub fn fill(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let styles = Styles::new(audit.settings.voice());
    let mut workbook = new_workbook(audit, words::title());
    let stops = route::stops(audit);
    let fields = SurveyFields::of(&stops);
    let name = styles.voice.say(words::sheet());
    let mut sheet = workbook.new_worksheet_with_constant_memory().map_err(failure)?;
    sheet.set_name(&name).map_err(failure)?;
    SurveyForm::new(audit, &stops, &fields, &styles).fill(&mut sheet)?;
    workbook.push_worksheet(sheet);
    workbook.define_name(survey_mark(&name), "=1").map_err(failure)?;
    add_help(&mut workbook, audit, &fields, &styles).map_err(failure)?;
    save(workbook, out)
}

/// How to use the survey, what it lacks, and what each marked column holds.
fn add_help(
    workbook: &mut Workbook,
    audit: &Audit,
    fields: &SurveyFields,
    styles: &Styles,
) -> Result<(), XlsxError> {
    let voice = styles.voice;
    let columns =
        columns_of([words::subject(), words::explanation(), words::takes()], [36, 80, 50]);
    let mut help = ReportSheet::new(words::help_sheet(), columns, styles);
    let lacking = closing::if_any(audit.errors_in_files(), words::files_had_errors);
    let advice: [(Message, Message); 7] = [
        (words::not_whole(), lacking),
        (words::not_whole(), closing::selection(audit).unwrap_or_default()),
        (words::marked_cells(), words::marked_cells_are()),
        (words::order(), words::order_is()),
        (words::figures(), words::figures_are()),
        (words::other_cells(), words::other_cells_are()),
        (words::afterwards(), words::afterwards_check()),
    ];
    for (subject, text) in advice.into_iter().filter(|(_, text)| !text.is_empty()) {
        help.push(workbook, vec![XlsxCell::said(subject, voice), XlsxCell::said(text, voice)])?;
    }
    for key in fields.keys.iter().filter(|key| fields.wanted.contains(key)) {
        let takes = match values::unit_of_column(*key, audit.settings.units) {
            Some(unit) => unit.symbol().into(),
            None => voice.say(starter::accepts::in_sheet(key.field)),
        };
        let row = [form::heading(*key, voice), starter::about(key.field, voice), takes];
        help.push(workbook, row.map(XlsxCell::from).into())?;
    }
    workbook.define_name(help_mark(help.name()), "=1")?;
    help.finish(workbook)
}
