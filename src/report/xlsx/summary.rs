//! The first sheet: the fleet's figures, each with its chart, and what the audit was made from.

use rust_xlsxwriter::{Worksheet, XlsxError};

use super::board::{Board, CHART_COLUMN};
use super::cell::Cell;
use super::drives::MetaColumns;
use super::energy;
use super::styles::Styles;
use crate::audit::{Audit, Badge, FleetEnergy, Verdict};
use crate::report::overview::naming::{drive_name, say_of, titled};
use crate::report::overview::{Departure, Origin, load_bands, verdicts_by};
use crate::report::questions::Asked;
use crate::report::{VERSION, closing, columns};
use crate::spec::Field;
use crate::words::report::{headings, overview, xlsx, xlsx_summary as words};
use crate::words::{Message, Voice, report};

const CHARTED_RULES: usize = 12;

type Written = Result<(), XlsxError>;

struct Summary<'a> {
    audit: &'a Audit,
    voice: Voice<'static>,
    board: Board<'a>,
}

pub fn sheet(
    audit: &Audit,
    meta: &MetaColumns,
    energy: Option<&FleetEnergy>,
    styles: &Styles,
) -> Result<Worksheet, XlsxError> {
    let board = Board::new(xlsx::summary_sheet(), audit.summary().badges().len(), styles)?;
    let mut summary = Summary { audit, voice: styles.voice, board };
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
    Ok(summary.board.finish())
}

impl Summary<'_> {
    fn opening(&mut self, meta: &MetaColumns, styles: &Styles) -> Written {
        let audit = self.audit;
        self.board.line(overview::title(), &styles.base.clone().set_bold().set_font_size(16))?;
        let mut lines = vec![
            words::dated(audit.settings.clock.date_of_report().to_string(), VERSION),
            closing::counts(audit),
        ];
        lines.extend(closing::policy(audit));
        if meta.cut() > 0 {
            lines.push(words::columns_cut(meta.cut()));
        }
        lines.into_iter().try_for_each(|line| self.board.line(line, &styles.base))
    }

    fn verdicts(&mut self) -> Written {
        let summary = self.audit.summary();
        let badges = summary.badges();
        let rows = badges.iter().map(|badge| {
            vec![Cell::verdict(*badge, self.voice), summary.with_badge(*badge).into()]
        });
        let table = self.board.table(&[headings::verdict(), xlsx::drive_count()], rows)?;
        self.board.bars(words::verdicts(), table, &badges)
    }

    fn questions(&mut self) -> Written {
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
        self.board.list(&headings, rows)
    }

    fn rules(&mut self) -> Written {
        let book = self.audit.settings.book();
        let mut rows = Vec::new();
        let mut tones = Vec::new();
        for (rule, count) in self.audit.count_by_rule(self.audit.drives.iter()) {
            let rule = &book[rule];
            let severity = Cell::severity(rule.severity, self.voice);
            let title = Cell::said(&rule.title, self.voice);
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
        let table = self.board.table(&headings, rows)?;
        self.board.bars(overview::most_common_findings(), table, &tones)
    }

    fn loads(&mut self) -> Written {
        let bands = load_bands(self.audit);
        let rows =
            bands.iter().map(|band| vec![Cell::said(&band.label, self.voice), band.drives.into()]);
        let headings = [words::load_against_capacity(), xlsx::drive_count()];
        let table = self.board.table(&headings, rows)?;
        let tones: Vec<Badge> = bands.iter().map(|band| Badge::Of(band.verdict)).collect();
        self.board.bars(overview::load_at_best(), table, &tones)
    }

    fn groups(&mut self, field: Field, heading: Message, title: Message) -> Written {
        let badges = self.audit.summary().badges();
        let mut headings = vec![heading];
        headings.extend(badges.iter().map(|badge| Message::from(*badge)));
        let rows = verdicts_by(self.audit, field).into_iter().map(|(name, summary)| {
            let mut row = vec![Cell::said(name, self.voice)];
            row.extend(badges.iter().map(|badge| Cell::from(summary.with_badge(*badge))));
            row
        });
        let table = self.board.table(&headings, rows)?;
        self.board.stacks(title, table, &badges)
    }

    fn gaps(&mut self) -> Written {
        let rows = self.audit.load_gaps().into_iter().map(|(gap, drives)| {
            let field = gap.key().map_or_else(words::no_field, overview::bare_field);
            let field = say_of(self.audit, drives.iter().copied(), field);
            let why = closing::why_unchecked(self.audit, gap, &drives);
            vec![field.into(), drives.len().into(), why.into()]
        });
        let headings = [words::load_not_checked(), xlsx::drive_count(), headings::why()];
        self.board.list(&headings, rows)
    }

    fn energy(&mut self, fleet: &FleetEnergy, styles: &Styles) -> Written {
        let settings = &self.audit.settings;
        self.board.line(Message::NOTHING, &styles.base)?;
        self.board.line(report::energy::title(), &styles.base.clone().set_bold())?;
        for line in crate::report::energy::summary(self.audit, fleet) {
            self.board.line(line, &styles.base)?;
        }
        if fleet.estimates.is_empty() {
            return Ok(());
        }
        let row = |name: Cell, loss, saving| {
            std::iter::once(name).chain(energy::yearly(loss, saving, settings)).collect()
        };
        let mut rows: Vec<Vec<Cell>> = Vec::new();
        for (drive, each) in fleet.best() {
            rows.push(row(
                Cell::said(drive_name(drive), self.voice),
                each.loss,
                each.cogged_saving(),
            ));
        }
        let total = Cell::said(report::energy::total(), self.voice);
        rows.push(row(total, fleet.loss(), Some(fleet.cogged_saving())));
        let mut headings = vec![report::energy::best()];
        headings.extend(energy::yearly_headings(settings));
        self.board.table_under_tall_headings(&headings, rows)
    }

    fn departures(&mut self) -> Written {
        let voice = self.voice;
        let rows =
            Departure::all(self.audit).into_iter().map(|Departure { fate, drive, rule, title }| {
                let rule = Cell::said(titled(&title, rule), voice);
                vec![Cell::said(fate, voice), Cell::said(drive, voice), Cell::Blank, rule]
            });
        let headings =
            [overview::since_baseline(), headings::drive(), Message::NOTHING, headings::rule()];
        self.board.list(&headings, rows)
    }

    fn skipped(&mut self) -> Written {
        let rows = self.audit.skipped().map(|(location, why)| {
            vec![Cell::Blank, Cell::said(words::skipped_at(location.to_string(), why), self.voice)]
        });
        self.board.list(&[overview::skipped(), words::skipped_where()], rows)
    }

    fn columns(&mut self) -> Written {
        let rows = columns::readings(self.audit).map(|reading| {
            let how = words::read_as(reading.location.to_string(), reading.read_as, reading.reason);
            vec![reading.column.heading.to_string().into(), Cell::said(how, self.voice)]
        });
        self.board.list(&[words::column(), words::how_it_was_read()], rows)
    }

    /// A long name runs on over the blank cells before its checksum.
    fn origins(&mut self) -> Written {
        let checksum_at = usize::from(CHART_COLUMN);
        let mut headings = vec![overview::made_with()];
        headings.resize(checksum_at, Message::NOTHING);
        headings.push(Message::text("SHA-256"));
        let rows = Origin::all(self.audit).into_iter().map(|Origin { what, name, sha256 }| {
            let mut row = vec![Cell::said(what, self.voice), Cell::said(name, self.voice)];
            row.resize_with(checksum_at, || Cell::Blank);
            row.push(sha256.into());
            row
        });
        self.board.list(&headings, rows)
    }
}
