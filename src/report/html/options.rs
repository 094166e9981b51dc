//! The table of the present drive and each option, side by side.

use super::block::{Block, HtmlCell, said};
use super::facts::pulley;
use crate::audit::Review;
use crate::calc::Case;
use crate::redesign::{Advice, OrderLine, Proposal};
use crate::spec::Role;
use crate::words::report::{headings, html_drive as words};
use crate::words::{Message, Voice};

/// One column's cells, in the order of [`labels`].
type OptionColumn = Vec<HtmlCell>;

fn labels() -> [Message; 9] {
    [
        headings::belt(),
        words::driver(),
        words::driven(),
        headings::center_distance(),
        words::spare_capacity(),
        headings::changes(),
        headings::to_order(),
        headings::tension(),
        headings::notes(),
    ]
}

pub fn block(review: &Review, advice: &Advice, voice: Voice) -> Block {
    if advice.options.is_empty() {
        return without_options(review, advice, voice);
    }
    let mut head = vec![Message::NOTHING, words::present()];
    let mut columns = vec![figures(review.as_stated(), present_margin(review.as_stated()), voice)];
    for (option, rank) in advice.options.iter().zip(1_usize..) {
        head.push(words::option(rank, option.scope.heading()));
        columns.push(option_column(option, review, voice));
    }
    let mut block = Block::new("options", words::recommended_designs(), &head, voice);
    for (index, label) in labels().into_iter().enumerate() {
        let cell = |column: &mut OptionColumn| column.get_mut(index).map(std::mem::take);
        let cells: Vec<HtmlCell> =
            columns.iter_mut().map(cell).map(Option::unwrap_or_default).collect();
        if cells.iter().any(|cell| !cell.is_empty()) {
            block.push(std::iter::once(voice.say(label).into()).chain(cells));
        }
    }
    block
}

fn without_options(review: &Review, advice: &Advice, voice: Voice) -> Block {
    let mut block = Block::new("options", words::recommendation(), &[], voice);
    if let Some(why) = review.obstacle(advice) {
        block.push([voice.say(headings::no_option()), voice.say(why)]);
    }
    block
}

/// The options' margins are for the worst case, so the present one is too, where it has one.
fn present_margin(case: &Case) -> Option<f64> {
    let load = case.calc.load()?;
    let share = if load.worst.is_finite() { load.worst } else { load.best };
    Some(share.recip() - 1.0)
}

/// What the present drive and an option both have.
fn figures(case: &Case, margin: Option<f64>, voice: Voice) -> OptionColumn {
    let figures = [
        Some(Message::text(case.belt_name())),
        pulley(case, Role::Driver),
        pulley(case, Role::Driven),
        case.calc.layout.center.ok().map(Message::amount),
        margin.map(percent),
    ];
    figures.into_iter().map(|figure| voice.say(figure.unwrap_or_default()).into()).collect()
}

/// Rounded down, so that a margin is never overstated.
fn percent(margin: f64) -> Message {
    Message::text(format!("{} %", (margin * 100.0).floor()).replace('-', "−"))
}

fn option_column(option: &Proposal, review: &Review, voice: Voice) -> OptionColumn {
    let before = review.as_stated();
    let mut column = figures(&option.case, option.margin(), voice);
    column.extend([
        HtmlCell::list(option.changes_from(before).lines(voice)),
        HtmlCell::list(said(option.order(before).iter().map(OrderLine::message), voice)),
        voice.say(option.tension_to_set().unwrap_or_default()).into(),
        HtmlCell::list(said(option.notes_for(before, review.settings.book()), voice)),
    ]);
    column
}
