//! The tables of a drive's figures: how they were worked out, on what assumptions, and what to tension the belt to.

use super::block::{Block, HtmlCell, Rich, said};
use crate::audit::Review;
use crate::calc::Case;
use crate::report::worksheet::{self, Card, state_names};
use crate::units::Amount;
use crate::words::report::{headings, html_drive as words};
use crate::words::{Message, Voice};

pub fn steps(review: &Review, voice: Voice) -> Block {
    let head = [words::step(), words::formula(), words::figures(), words::result(), words::from()];
    let mut block = Block::new("sheet", words::calculation(), &head, voice);
    for step in worksheet::rows(&review.case, review.wanted_center(), voice) {
        let formula = if step.legend.is_empty() {
            step.formula.into()
        } else {
            HtmlCell::Rich(Rich { text: step.formula, aside: step.legend, ..Rich::default() })
        };
        let mut cells = vec![step.what.into(), formula];
        cells.extend([step.figures, step.result, step.source].map(HtmlCell::from));
        block.push(cells);
    }
    block
}

pub fn assumptions(case: &Case, voice: Voice) -> Block {
    let mut block = Block::new("assumed", headings::assumed(), &[], voice);
    let items = said(worksheet::assumed(case), voice);
    if !items.is_empty() {
        block.push([HtmlCell::list(items)]);
    }
    block
}

pub fn card(case: &Case, voice: Voice) -> Block {
    let [new, first, later] = state_names();
    let head = [Message::NOTHING, new, first, later];
    let mut block = Block::new("card", words::tensioning_card(), &head, voice);
    let rows = Card::new(case).map(|card| card_rows(card, case.belt.is_counted_in_ribs()));
    for row in rows.into_iter().flatten() {
        block.push(row.into_iter().map(|cell| voice.say(cell)));
    }
    block
}

fn card_rows(card: Card, is_counted_in_ribs: bool) -> Vec<Vec<Message>> {
    let mut rows = match card.push {
        Some(push) => vec![
            vec![headings::deflection(), words::at_middle_of_span(push.deflection, card.span)],
            each_state(words::force_on_each(is_counted_in_ribs), push.forces),
        ],
        None => vec![vec![headings::span(), Message::amount(card.span)]],
    };
    rows.push(each_state(words::span_frequency(), card.frequencies));
    if let Some(meter) = card.correction {
        let label = words::on_the_meter(meter.deflection, meter.correction.to_string());
        rows.push(each_state(label, meter.forces));
    }
    rows.push(vec![headings::shaft_load(), words::with_new_belt(card.shaft_load)]);
    rows.extend(card.notes.into_iter().map(|note| vec![headings::note(), note]));
    rows
}

fn each_state(label: Message, amounts: [impl Into<Amount>; 3]) -> Vec<Message> {
    std::iter::once(label).chain(amounts.map(Message::amount)).collect()
}
