//! The stock list and its swaps in words, as both reports give them.

use super::closing::{if_any, why_unchecked};
use super::overview::naming::{drive_name, first_drives};
use crate::audit::{Audit, Audited, Replacement, Stock, StockLine};
use crate::calc::Gap;
use crate::redesign::Swap;
use crate::rules::Rulebook;
use crate::units::Mm;
use crate::words::report::{headings, stock as words, xlsx};
use crate::words::{Message, common};

/// A line of the stock list, under [`headings`].
pub struct StockRow {
    pub belt: Message,
    /// The number of belts. There is none for a drive whose belts could not be counted.
    pub fitted: Option<u32>,
    pub drive_count: usize,
    pub drives: Message,
    pub note: Message,
}

pub fn headings() -> [Message; 5] {
    [headings::belt(), words::fitted(), xlsx::drive_count(), xlsx::for_drives(), headings::note()]
}

pub fn lines<'a>(audit: &'a Audit, stock: &'a Stock) -> impl Iterator<Item = StockRow> + 'a {
    let counted = |line: &StockLine| StockRow {
        belt: name(line),
        fitted: Some(line.fitted),
        drive_count: line.drives.len(),
        drives: first_drives(&line.drives),
        note: Message::clauses(notes(line)),
    };
    let uncounted = |(drive, gap): &(&Audited, Gap)| StockRow {
        belt: words::not_counted(),
        fitted: None,
        drive_count: 1,
        drives: drive_name(drive),
        note: Message::text(why_unchecked(audit, *gap, &[drive])),
    };
    stock.lines.iter().map(counted).chain(stock.uncounted.iter().map(uncounted))
}

fn name(line: &StockLine) -> Message {
    match line.grade {
        Some(grade) => words::with_grade(&line.designation, grade),
        None => Message::text(&line.designation),
    }
}

pub fn notes(line: &StockLine) -> impl Iterator<Item = Message> + use<> {
    let assumed = if_any(line.counts_assumed, |count| words::counts_assumed(common::drives(count)));
    let lengths = line.has_several_lengths().then(words::several_lengths);
    std::iter::once(assumed).chain(lengths).filter(|note| !note.is_empty())
}

pub fn swap_headings() -> [Message; 6] {
    [
        words::belt_then(),
        words::belt_now(),
        headings::drive(),
        words::shafts(),
        words::travel(),
        words::checks(),
    ]
}

/// A row for each drive that would change its belt.
pub fn swap_rows<'a>(
    replacements: &'a [Replacement],
    book: &'a Rulebook,
) -> impl Iterator<Item = [Message; 6]> + 'a {
    replacements.iter().flat_map(move |Replacement { kept, dropped, swaps }| {
        dropped.drives.iter().zip(swaps).map(move |(drive, swap)| {
            let names = (name(kept), name(dropped), drive_name(drive));
            [names.0, names.1, names.2, shafts(swap), travel(swap), checks(swap, book)]
        })
    })
}

fn shafts(swap: &Swap) -> Message {
    match swap.center {
        Some(center) if swap.shift.0 > 0.0 => words::move_apart(swap.shift, center),
        Some(center) if swap.shift.0 < 0.0 => words::move_closer(Mm(-swap.shift.0), center),
        _ => words::stay(),
    }
}

fn travel(swap: &Swap) -> Message {
    if !swap.is_within_stated_travel() {
        let ways = [swap.needs_inward.map(words::inward), swap.needs_outward.map(words::outward)];
        words::needs_travel(Message::all(ways.into_iter().flatten()))
    } else if swap.is_same_length {
        words::same_travel()
    } else {
        words::within_travel()
    }
}

fn checks(swap: &Swap, book: &Rulebook) -> Message {
    let load = if swap.is_load_checked { words::carries_load() } else { words::load_not_checked() };
    let warnings = swap.warnings.iter().map(|rule| words::warning_stays(&book[*rule].title));
    Message::clauses(std::iter::once(load).chain(warnings))
}
