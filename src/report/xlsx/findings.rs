//! The sheet with a row for each finding. The CSV file has the same columns in another order.

use super::cell::{XlsxCell, XlsxColumn, column, drive_column, site_column};
use crate::audit::{Audit, PlacedFinding};
use crate::report::overview::naming::figures;
use crate::units::{Amount, significant};
use crate::words::Message;
use crate::words::report::{headings, overview, xlsx as words};

/// What a column says of a finding.
#[derive(Clone, Copy, PartialEq)]
pub enum FindingColumn {
    Site,
    Drive,
    Verdict,
    Severity,
    Title,
    Rule,
    Statement,
    Help,
    Figures,
    Actual,
    Limit,
    Unit,
    Source,
    /// The field, as the reader's file names it.
    Field,
    /// The field by its path, whatever the file.
    Path,
    Place,
    Status,
    WhyNotCounted,
}

/// What a fitter needs comes first, since only that much is printed.
pub const IN_WORKBOOK: [FindingColumn; 17] = {
    use FindingColumn::*;
    [
        Site,
        Drive,
        Verdict,
        Severity,
        Title,
        Rule,
        Statement,
        Help,
        Figures,
        Actual,
        Limit,
        Unit,
        Source,
        Field,
        Place,
        Status,
        WhyNotCounted,
    ]
};

impl FindingColumn {
    pub fn column(self) -> XlsxColumn {
        match self {
            Self::Site => site_column(),
            Self::Drive => drive_column(),
            Self::Verdict => column(headings::verdict(), 12),
            Self::Severity => column(headings::severity(), 11),
            Self::Title => column(headings::title(), 26).wrapped(),
            Self::Rule => column(headings::rule(), 23),
            Self::Statement => column(headings::finding(), 50),
            Self::Help => column(headings::what_to_do(), 54),
            Self::Figures => column(headings::figures(), 29).wrapped(),
            Self::Actual => column(words::actual(), 11),
            Self::Limit => column(words::limit(), 11),
            Self::Unit => column(words::unit(), 8),
            Self::Source => column(words::source(), 48),
            Self::Field | Self::Path => column(words::field(), 24),
            Self::Place => column(headings::place(), 36),
            Self::Status => column(words::status(), 14).wrapped(),
            Self::WhyNotCounted => column(words::reason(), 36),
        }
    }

    fn cell(self, audit: &Audit, finding: &PlacedFinding) -> XlsxCell {
        let PlacedFinding { drive, key, words: said, status, .. } = finding;
        let voice = finding.voice(audit.settings.voice());
        let figure = |amount: Amount| significant(voice.units.number(amount), 6);
        match self {
            Self::Site => drive.map(|drive| drive.identity.site.clone()).into(),
            Self::Drive => drive.map(|drive| drive.identity.id.clone()).into(),
            Self::Verdict => {
                drive.map(|drive| XlsxCell::verdict(drive.digest.badge(), voice)).into()
            }
            Self::Severity => XlsxCell::severity(finding.severity, voice),
            Self::Title => XlsxCell::said(&audit.settings.book()[finding.rule].title, voice),
            Self::Rule => finding.rule_id.into(),
            Self::Statement => XlsxCell::said(&said.message, voice),
            Self::Help => {
                XlsxCell::with_list(said.help.clone(), said.points.iter().cloned(), voice)
            }
            Self::Figures => XlsxCell::said(figures(finding), voice),
            Self::Actual => finding.actual.map(figure).into(),
            Self::Limit => finding.limit.map(figure).into(),
            Self::Unit => finding.actual.map(|actual| voice.units.symbol(actual.dimension)).into(),
            Self::Source => {
                let sources = std::iter::once(&said.source).chain(&said.caveats).cloned();
                XlsxCell::said(Message::clauses(sources), voice)
            }
            Self::Field => key.map(|key| voice.say(overview::bare_field(key))).into(),
            Self::Path => key.map(|key| key.to_string()).into(),
            Self::Place => finding.file_place.location().to_string().into(),
            Self::Status => XlsxCell::said(status.label().unwrap_or_else(words::open), voice),
            Self::WhyNotCounted => status.why_not_counted().map(|why| voice.say(why)).into(),
        }
    }
}

pub fn row(audit: &Audit, finding: &PlacedFinding, details: &[FindingColumn]) -> Vec<XlsxCell> {
    details.iter().map(|detail| detail.cell(audit, finding)).collect()
}
