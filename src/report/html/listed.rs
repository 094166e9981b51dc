//! The tables of a drive's listed pulleys, and of the spans between them.

use super::block::Block;
use super::facts;
use crate::audit::Verdict;
use crate::calc::{Calculation, Case, LoadRange};
use crate::report::worksheet::{PulleyRow, SpanRow, pulley_rows, role_name};
use crate::spec::Side;
use crate::units::{Amount, Newtons};
use crate::words::report::{headings, listed as words};
use crate::words::{Message, Voice};

/// Both are empty for a drive of two pulleys.
pub fn blocks(case: &Case, voice: Voice) -> [Block; 2] {
    let rows = pulley_rows(case);
    // Without a tension to set, a force is that of the load alone.
    let force = |force: Option<Newtons>| match force {
        Some(force) if case.calc.tension.is_err() => words::at_least(force),
        force => shown(force),
    };
    [pulleys(case, &rows, force, voice), spans(&rows, force, voice)]
}

fn shown(amount: Option<impl Into<Amount>>) -> Message {
    amount.map(Message::amount).unwrap_or_default()
}

fn pulleys(
    case: &Case,
    rows: &[PulleyRow],
    force: impl Fn(Option<Newtons>) -> Message,
    voice: Voice,
) -> Block {
    let head = [
        words::pulley(),
        words::position(),
        words::size(),
        words::contact_angle(),
        words::rating(),
        headings::load(),
        headings::shaft_load(),
    ];
    let mut block = Block::new("listed", words::pulleys(), &head, voice);
    for row in rows {
        let station = row.station;
        let side =
            if station.side == Side::Outside { station.side.into() } else { Message::NOTHING };
        let position = row.position.into_iter().flat_map(|point| [point.x, point.y]);
        let cells = [
            Message::items([
                Message::text(station.id.number().to_string()),
                role_name(station),
                side,
            ]),
            Message::items(position.map(Message::amount)),
            facts::pulley(case, station.id).unwrap_or_default(),
            match (row.contact_angle, row.teeth_in_mesh) {
                (Some(angle), Some(teeth)) => words::with_teeth_in_mesh(angle, teeth),
                (angle, _) => shown(angle),
            },
            rating(row).unwrap_or_default(),
            load(row).unwrap_or_default(),
            force(row.shaft_load),
        ];
        let is_overloaded = row.rated.is_some_and(Calculation::is_overloaded);
        let tone = if is_overloaded { Verdict::Fail.name() } else { "" };
        block.push_toned(tone, cells.map(|cell| voice.say(cell)));
    }
    block
}

fn load(row: &PulleyRow) -> Option<Message> {
    let worst = row.load_at_worst()?;
    match row.load_at_best() {
        Some(best) => Some(LoadRange { best, worst }.into()),
        None => worst.is_finite().then(|| words::at_most_percent(LoadRange::percent(worst))),
    }
}

fn rating(row: &PulleyRow) -> Option<Message> {
    let (design, calc) = (row.design_power()?, row.rated?);
    let bounded = |rated| {
        if calc.is_rating_a_lower_bound() { words::at_least(rated) } else { Message::amount(rated) }
    };
    Some(match (calc.rated_power().map(bounded), calc.capacity.contact_factor) {
        (Ok(rated), Ok(contact)) => words::power_on_rating_and_grip(design, rated, contact),
        (Ok(rated), Err(_)) => words::power_on_rating(design, rated),
        (Err(_), _) => Message::amount(design),
    })
}

fn spans(rows: &[PulleyRow], force: impl Fn(Option<Newtons>) -> Message, voice: Voice) -> Block {
    let head = [
        headings::span(),
        words::slack_or_tight(),
        words::length(),
        words::at_rest(),
        words::frequency(),
        words::running(),
    ];
    let mut block = Block::new("listed", words::spans(), &head, voice);
    for span in rows.iter().filter_map(|row| row.span) {
        let cells = [
            name(span),
            span.side.map(Message::from).unwrap_or_default(),
            Message::amount(span.length),
            shown(span.at_rest),
            shown(span.frequency),
            force(span.running),
        ];
        block.push(cells.map(|cell| voice.say(cell)));
    }
    block
}

fn name(span: SpanRow) -> Message {
    let name = words::from_to(span.from.number(), span.to.number());
    if span.is_to_measure { words::measure_here(name) } else { name }
}
