//! One drive's page: a drawing, and plain tables.

use serde::Serialize;

use super::block::Block;
use super::{calculation, checks, drawing, energy, facts, listed, options};
use crate::audit::{Audit, Audited, Review};
use crate::redesign::Advice;
use crate::text::Text;

/// The height of the drawing on paper.
const DRAWING_LINES: usize = 13;

/// One drive's page. Its tables are blocks for the template, or are packed for the script.
#[derive(Serialize)]
pub struct Page<Tables = Vec<Block>> {
    anchor: String,
    id: Text,
    verdict: &'static str,
    /// The name, site and supplier.
    about: String,
    /// Markup, with none of the user's text in it.
    drawing: String,
    blocks: Tables,
    /// The percentage to print at, so that a page that is a little too long still fits one sheet.
    zoom: usize,
}

impl Page {
    pub fn of(
        audit: &Audit,
        drive: &Audited,
        review: &Review,
        advice: &Advice,
        anchor: &str,
    ) -> Self {
        let file_place = audit.file_place(drive, drive.record.place);
        let voice = file_place.voice(audit.settings.voice());
        let case = &review.case;
        let findings = audit.findings(drive, review);
        let facts = facts::block(drive, review, &file_place, voice);
        let found = checks::findings(&findings, audit.settings.book(), voice);
        let options = options::block(review, advice, voice);
        let [pulleys, spans] = listed::blocks(case, voice);
        let card = calculation::card(case, voice);
        let assumed = calculation::assumptions(case, voice);
        let steps = calculation::steps(review, voice);
        let energy = energy::block(review, voice);
        let others = checks::others(review, voice);
        // The facts stand beside the drawing and the assumptions beside the card, and the other checks are in columns.
        let of_a_layout = if pulleys.is_empty() {
            0
        } else {
            DRAWING_LINES + pulleys.printed_lines() + spans.printed_lines()
        };
        let lines = facts.printed_lines().max(DRAWING_LINES)
            + of_a_layout
            + found.printed_lines()
            + options.printed_lines()
            + card.printed_lines().max(assumed.printed_lines())
            + steps.printed_lines()
            + if energy.is_empty() { 0 } else { energy.printed_lines() }
            + others.printed_lines() / 2;
        // What a fitter needs comes first, so that it is on the first sheet of two.
        let blocks = [facts, found, options, pulleys, spans, card, assumed, steps, energy, others];
        let about = [&case.drive.name, &case.drive.site, &case.drive.supplier];
        let about: Vec<&str> = about.into_iter().flatten().map(Text::as_str).collect();
        Self {
            zoom: print_zoom(lines),
            anchor: anchor.into(),
            id: drive.identity.id.clone(),
            verdict: drive.digest.badge().name(),
            about: about.join(" · "),
            drawing: drawing::svg(case, &findings, voice),
            blocks: blocks.into_iter().filter(|block| !block.is_empty()).collect(),
        }
    }

    /// The same page with its tables in another form.
    pub fn with_tables<T>(self, convert: impl FnOnce(Vec<Block>) -> T) -> Page<T> {
        let Self { anchor, id, verdict, about, drawing, blocks, zoom } = self;
        Page { anchor, id, verdict, about, drawing, blocks: convert(blocks), zoom }
    }
}

fn print_zoom(lines: usize) -> usize {
    const LINES_ON_A_SHEET: f64 = 87.0;
    const SMALLEST_LEGIBLE: usize = 80;
    // Shrinking also wraps fewer lines, so the type need not shrink in full proportion.
    let scale = (LINES_ON_A_SHEET / lines as f64).powf(0.7);
    let zoom = (100.0 * scale) as usize;
    // A page that needs two sheets anyway is better read at full size.
    if zoom < SMALLEST_LEGIBLE { 100 } else { zoom.min(100) }
}
