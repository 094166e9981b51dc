//! The sheets that follow the summary. They fill side by side, so that each drive is reviewed once.

use rust_xlsxwriter::{Workbook, XlsxError};

use super::cell::XlsxCell;
use super::drives::{self, MetaColumns};
use super::findings::{self, FindingColumn, IN_WORKBOOK};
use super::sheet::ReportSheet;
use super::styles::Styles;
use super::{energy, layouts, missing, orders, recommendations, rules, stock, tensioning};
use crate::audit::{Audit, Audited, FleetEnergy, Review};
use crate::report::orders::{Orders, Work};
use crate::words::report::{self, listed, xlsx as words};

/// What one drive adds to each sheet.
pub struct DriveRows<'a> {
    of: &'a Audited,
    drive: Vec<XlsxCell>,
    findings: Vec<Vec<XlsxCell>>,
    recommendations: Vec<Vec<XlsxCell>>,
    work: Work,
    tensioning: Vec<Vec<XlsxCell>>,
    layouts: Vec<Vec<XlsxCell>>,
    missing: Option<Vec<XlsxCell>>,
}

impl<'a> DriveRows<'a> {
    pub fn of(audit: &Audit, drive: &'a Audited, review: &Review, meta: &MetaColumns) -> Self {
        let file_place = audit.file_place(drive, drive.record.place);
        let voice = file_place.voice(audit.settings.voice());
        let advice = review.advice();
        let found = audit.findings(drive, review);
        Self {
            of: drive,
            drive: drives::row(audit, drive, review, meta, voice),
            findings: found
                .iter()
                .map(|finding| findings::row(audit, finding, &IN_WORKBOOK))
                .collect(),
            recommendations: recommendations::rows(drive, review, &advice, voice),
            work: Work::of(review, &advice, voice),
            tensioning: tensioning::rows(drive, review, &advice, voice),
            layouts: layouts::rows(drive, &review.case, voice),
            missing: missing::row(drive, review, voice),
        }
    }
}

pub struct Tables<'s> {
    drives: ReportSheet<'s>,
    findings: ReportSheet<'s>,
    recommendations: ReportSheet<'s>,
    parts: ReportSheet<'s>,
    tensioning: ReportSheet<'s>,
    /// It is left out of the workbook unless some drive lists its pulleys.
    layouts: ReportSheet<'s>,
    has_layouts: bool,
    missing: ReportSheet<'s>,
    rules: ReportSheet<'s>,
    orders: Orders<'s>,
    styles: &'s Styles,
}

impl<'s> Tables<'s> {
    pub fn new(meta: &MetaColumns, styles: &'s Styles) -> Self {
        let units = styles.voice.units;
        let sheet = |name, columns| ReportSheet::new(name, columns, styles);
        Self {
            drives: sheet(words::drives_sheet(), drives::columns(units, meta)),
            findings: sheet(words::findings_sheet(), IN_WORKBOOK.map(FindingColumn::column).into()),
            recommendations: sheet(words::recommendations_sheet(), recommendations::columns(units)),
            parts: sheet(words::parts_sheet(), orders::columns()),
            tensioning: sheet(words::tensioning_sheet(), tensioning::columns(units)),
            layouts: sheet(listed::layouts_sheet(), layouts::columns(units)),
            has_layouts: false,
            missing: sheet(words::missing_sheet(), missing::columns()),
            rules: sheet(words::rules_sheet(), rules::columns()),
            orders: Orders::default(),
            styles,
        }
    }

    pub fn add_file_findings(
        &mut self,
        workbook: &mut Workbook,
        audit: &Audit,
    ) -> Result<(), XlsxError> {
        let problems = audit.problems();
        let rows = problems.iter().map(|problem| findings::row(audit, problem, &IN_WORKBOOK));
        self.findings.extend(workbook, rows)
    }

    pub fn add_drive(
        &mut self,
        workbook: &mut Workbook,
        rows: DriveRows<'s>,
    ) -> Result<(), XlsxError> {
        self.orders.add(rows.of, rows.work);
        self.drives.push(workbook, rows.drive)?;
        self.findings.extend(workbook, rows.findings)?;
        self.recommendations.extend(workbook, rows.recommendations)?;
        self.tensioning.extend(workbook, rows.tensioning)?;
        self.has_layouts |= !rows.layouts.is_empty();
        self.layouts.extend(workbook, rows.layouts)?;
        self.missing.extend(workbook, rows.missing)
    }

    /// Adds what is about the whole fleet, and gives the sheets in their order.
    pub fn complete(
        mut self,
        workbook: &mut Workbook,
        audit: &Audit,
        fleet_energy: Option<&FleetEnergy>,
    ) -> Result<Vec<ReportSheet<'s>>, XlsxError> {
        let voice = audit.settings.voice();
        self.parts.extend(workbook, self.orders.lines().map(|line| orders::row(line, voice)))?;
        self.rules.extend(workbook, rules::rows(audit))?;
        let mut sheets =
            vec![self.drives, self.findings, self.recommendations, self.parts, self.tensioning];
        sheets.extend(self.has_layouts.then_some(self.layouts));
        sheets.extend(stock::sheets(workbook, audit, self.styles)?);
        if let Some(fleet) = fleet_energy {
            let columns = energy::columns(&audit.settings);
            let mut sheet = ReportSheet::new(report::energy::sheet(), columns, self.styles);
            sheet.extend(workbook, energy::rows(audit, fleet))?;
            sheets.push(sheet);
        }
        sheets.extend([self.missing, self.rules]);
        Ok(sheets)
    }
}
