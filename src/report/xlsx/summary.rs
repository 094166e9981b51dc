//! The first sheet: the fleet's figures, each with its chart, and what the audit was made from.

use rust_xlsxwriter::{Worksheet, XlsxError};

use super::cell::XlsxCell;
use super::drives::MetaColumns;
use super::energy;
use super::styles::Styles;
use super::summary_writer::{CHART_COLUMN, SummaryWriter};
use crate::audit::{Audit, Badge, FleetEnergy, Verdict};
use crate::report::overview::naming::{drive_name, say_of, titled};
use crate::report::overview::{Departure, Provenance, load_bands, verdicts_by};
use crate::report::questions::Asked;
use crate::report::{VERSION, closing, columns};
use crate::spec::Field;
use crate::words::report::{headings, overview, xlsx, xlsx_summary as words};
use crate::words::{Message, Voice, report};

const CHARTED_RULES: usize = 12;

type XlsxResult = Result<(), XlsxError>;

struct SummarySheet<'a> {
    audit: &'a Audit,
    voice: Voice<'static>,
    summary_writer: SummaryWriter<'a>,
}

pub fn sheet(
    audit: &Audit,
    meta: &MetaColumns,
    energy: Option<&FleetEnergy>,
    styles: &Styles,
) -> Result<Worksheet, XlsxError> {
    let summary_writer =
        SummaryWriter::new(xlsx::summary_sheet(), audit.summary().badges().len(), styles)?;
    let mut summary = SummarySheet { audit, voice: styles.voice, summary_writer };
    summary.opening(meta, styles)?;
    summary.verdicts()?;
    summary.questions()?;
    summary.rules()?;
    summary.loads()?;
    summary.groups(Field::Site, headings::site(), overview::verdicts_by_site())?;
    summary.groups(Field::Supplier, headings::supplier(), overview::verdicts_by_supplier())?;
    summary.gaps()?;
    if let Some(energy) = energy {
        summary.energy(energy, styles)?;
    }
    summary.departures()?;
    summary.skipped()?;
    summary.columns()?;
    summary.origins()?;
    Ok(summary.summary_writer.finish())
}

impl SummarySheet<'_> {
    fn opening(&mut self, meta: &MetaColumns, styles: &Styles) -> XlsxResult {
        let audit = self.audit;
        self.summary_writer
            .line(overview::title(), &styles.base.clone().set_bold().set_font_size(16))?;
        let mut lines = vec![
            words::dated(audit.settings.clock.date_of_report().to_string(), VERSION),
            closing::counts(audit),
        ];
        lines.extend(closing::policy(audit));
        if meta.cut() > 0 {
            lines.push(words::columns_cut(meta.cut()));
        }
        lines.into_iter().try_for_each(|line| self.summary_writer.line(line, &styles.base))
    }

    fn verdicts(&mut self) -> XlsxResult {
        let summary = self.audit.summary();
        let badges = summary.badges();
        let rows = badges.iter().map(|badge| {
            vec![XlsxCell::verdict(*badge, self.voice), summary.with_badge(*badge).into()]
        });
        let table = self.summary_writer.table(&[headings::verdict(), xlsx::drive_count()], rows)?;
        self.summary_writer.bars(words::verdicts(), table, &badges)
    }

    fn questions(&mut self) -> XlsxResult {
        let rows = Asked::all(self.audit).into_iter().map(|asked| {
            let whole = format!("{}\n{}", asked.question, asked.answer()).into();
            vec![asked.field_name.into(), asked.could_settle.into(), asked.bears_on.into(), whole]
        });
        let headings = [
            words::open_question(),
            words::could_settle(),
            words::bears_on(),
            words::to_answer_it(),
        ];
        self.summary_writer.list(&headings, rows)
    }

    fn rules(&mut self) -> XlsxResult {
        let book = self.audit.settings.book();
        let mut rows = Vec::new();
        let mut tones = Vec::new();
        for (rule, count) in self.audit.count_by_rule(self.audit.drives.iter()) {
            let rule = &book[rule];
            let severity = XlsxCell::severity(rule.severity, self.voice);
            let title = XlsxCell::said(&rule.title, self.voice);
            rows.push(vec![title, count.into(), severity, rule.id.clone().into()]);
            tones.push(Badge::Of(Verdict::of_severity(rule.severity)));
        }
        tones.truncate(CHARTED_RULES);
        let headings = [
            headings::title(),
            words::finding_count(),
            headings::severity(),
            headings::rule(),
            Message::NOTHING,
        ];
        let table = self.summary_writer.table(&headings, rows)?;
        self.summary_writer.bars(overview::most_common_findings(), table, &tones)
    }

    fn loads(&mut self) -> XlsxResult {
        let bands = load_bands(self.audit);
        let rows = bands
            .iter()
            .map(|band| vec![XlsxCell::said(&band.label, self.voice), band.drives.into()]);
        let headings = [words::load_against_capacity(), xlsx::drive_count()];
        let table = self.summary_writer.table(&headings, rows)?;
        let tones: Vec<Badge> = bands.iter().map(|band| Badge::Of(band.verdict)).collect();
        self.summary_writer.bars(overview::load_at_best(), table, &tones)
    }

    fn groups(&mut self, field: Field, heading: Message, title: Message) -> XlsxResult {
        let badges = self.audit.summary().badges();
        let mut headings = vec![heading];
        headings.extend(badges.iter().map(|badge| Message::from(*badge)));
        let rows = verdicts_by(self.audit, field).into_iter().map(|(name, summary)| {
            let mut row = vec![XlsxCell::said(name, self.voice)];
            row.extend(badges.iter().map(|badge| XlsxCell::from(summary.with_badge(*badge))));
            row
        });
        let table = self.summary_writer.table(&headings, rows)?;
        self.summary_writer.stacks(title, table, &badges)
    }

    fn gaps(&mut self) -> XlsxResult {
        let rows = self.audit.load_gaps().into_iter().map(|(gap, drives)| {
            let field = gap.key().map_or_else(words::no_field, overview::bare_field);
            let field = say_of(self.audit, drives.iter().copied(), field);
            let why = closing::why_unchecked(self.audit, gap, &drives);
            vec![field.into(), drives.len().into(), why.into()]
        });
        let headings = [words::load_not_checked(), xlsx::drive_count(), headings::why()];
        self.summary_writer.list(&headings, rows)
    }

    fn energy(&mut self, fleet: &FleetEnergy, styles: &Styles) -> XlsxResult {
        let settings = &self.audit.settings;
        self.summary_writer.line(Message::NOTHING, &styles.base)?;
        self.summary_writer.line(report::energy::title(), &styles.base.clone().set_bold())?;
        for line in crate::report::energy::summary(self.audit, fleet) {
            self.summary_writer.line(line, &styles.base)?;
        }
        if fleet.estimates.is_empty() {
            return Ok(());
        }
        let row = |name: XlsxCell, loss, saving| {
            std::iter::once(name).chain(energy::yearly(loss, saving, settings)).collect()
        };
        let mut rows: Vec<Vec<XlsxCell>> = Vec::new();
        for (drive, each) in fleet.best() {
            rows.push(row(
                XlsxCell::said(drive_name(drive), self.voice),
                each.loss,
                each.cogged_saving(),
            ));
        }
        let total = XlsxCell::said(report::energy::total(), self.voice);
        rows.push(row(total, fleet.loss(), Some(fleet.cogged_saving())));
        let mut headings = vec![report::energy::best()];
        headings.extend(energy::yearly_headings(settings));
        self.summary_writer.table_under_tall_headings(&headings, rows)
    }

    fn departures(&mut self) -> XlsxResult {
        let voice = self.voice;
        let rows =
            Departure::all(self.audit).into_iter().map(|Departure { fate, drive, rule, title }| {
                let rule = XlsxCell::said(titled(&title, rule), voice);
                vec![
                    XlsxCell::said(fate, voice),
                    XlsxCell::said(drive, voice),
                    XlsxCell::Blank,
                    rule,
                ]
            });
        let headings =
            [overview::since_baseline(), headings::drive(), Message::NOTHING, headings::rule()];
        self.summary_writer.list(&headings, rows)
    }

    fn skipped(&mut self) -> XlsxResult {
        let rows = self.audit.skipped().map(|(location, why)| {
            vec![
                XlsxCell::Blank,
                XlsxCell::said(words::skipped_at(location.to_string(), why), self.voice),
            ]
        });
        self.summary_writer.list(&[overview::skipped(), words::skipped_where()], rows)
    }

    fn columns(&mut self) -> XlsxResult {
        let rows = columns::readings(self.audit).map(|reading| {
            let how = words::read_as(reading.location.to_string(), reading.read_as, reading.reason);
            vec![reading.column.heading.to_string().into(), XlsxCell::said(how, self.voice)]
        });
        self.summary_writer.list(&[words::column(), words::how_it_was_read()], rows)
    }

    /// A long name runs on over the blank cells before its checksum.
    fn origins(&mut self) -> XlsxResult {
        let checksum_at = usize::from(CHART_COLUMN);
        let mut headings = vec![overview::made_with()];
        headings.resize(checksum_at, Message::NOTHING);
        headings.push(Message::text("SHA-256"));
        let rows =
            Provenance::all(self.audit).into_iter().map(|Provenance { what, name, sha256 }| {
                let mut row =
                    vec![XlsxCell::said(what, self.voice), XlsxCell::said(name, self.voice)];
                row.resize_with(checksum_at, || XlsxCell::Blank);
                row.push(sha256.into());
                row
            });
        self.summary_writer.list(&headings, rows)
    }
}
