//! The fleet's order list: what merely needs adjusting, and then the parts of each drive's first option, added up.

use std::collections::BTreeMap;

use super::overview::naming::{drive_name, first_drives};
use crate::audit::{Audited, Review};
use crate::redesign::{Advice, OrderItem, OrderLine, Scope};
use crate::words::report::{headings, orders as words, xlsx};
use crate::words::{Message, Voice};

/// What one drive's first option asks of a planner.
pub enum Work {
    Nothing,
    Adjustment { changes: Vec<String>, notes: Vec<String>, is_free: bool },
    Parts(Vec<OrderLine>),
}

impl Work {
    pub fn of(review: &Review, advice: &Advice, voice: Voice) -> Self {
        // A drive that is merely oversized needs nothing done.
        let Some(first) = advice.options.first().filter(|first| first.scope != Scope::Leaner)
        else {
            return Self::Nothing;
        };
        let before = review.as_stated();
        let parts = first.order(before);
        if !parts.is_empty() {
            return Self::Parts(parts);
        }
        let notes = first.left_open(review.settings.book());
        Self::Adjustment {
            is_free: first.case.drive.environment.guard == before.drive.environment.guard,
            changes: first.changes_from(before).lines(voice),
            notes: notes.into_iter().map(|note| voice.say(note)).collect(),
        }
    }
}

/// A line of the list, under [`headings`].
#[derive(Clone)]
pub struct OrderRow {
    pub kind: Message,
    pub what: Message,
    /// An adjustment has none.
    pub quantity: Option<u32>,
    pub note: Message,
    pub drive_count: usize,
    pub drives: Message,
}

pub fn headings() -> [Message; 6] {
    [
        xlsx::part(),
        xlsx::designation(),
        xlsx::quantity(),
        headings::note(),
        xlsx::drive_count(),
        xlsx::for_drives(),
    ]
}

#[derive(Default)]
pub struct Orders<'a> {
    adjustments: Vec<OrderRow>,
    /// They need no belt or pulley, but a guard is not free.
    modifications: Vec<OrderRow>,
    parts: BTreeMap<OrderItem, Order<'a>>,
}

#[derive(Default)]
struct Order<'a> {
    quantity: u32,
    drives: Vec<&'a Audited>,
}

impl<'a> Orders<'a> {
    pub fn add(&mut self, drive: &'a Audited, work: Work) {
        match work {
            Work::Nothing => {}
            Work::Adjustment { changes, notes, is_free } => self.list_for(is_free).push(OrderRow {
                kind: if is_free { words::adjust() } else { words::modify() },
                what: Message::clauses(changes.iter().map(Message::text)),
                quantity: None,
                note: Message::clauses(
                    std::iter::once(words::nothing_to_order())
                        .chain(notes.iter().map(Message::text)),
                ),
                drive_count: 1,
                drives: drive_name(drive),
            }),
            Work::Parts(lines) => lines.into_iter().for_each(|line| self.add_part(drive, line)),
        }
    }

    fn list_for(&mut self, is_free: bool) -> &mut Vec<OrderRow> {
        if is_free { &mut self.adjustments } else { &mut self.modifications }
    }

    fn add_part(&mut self, drive: &'a Audited, line: OrderLine) {
        let order = self.parts.entry(line.item).or_default();
        order.quantity += line.quantity;
        // Two pulleys of one drive may be alike.
        if !order.drives.last().is_some_and(|last| std::ptr::eq(*last, drive)) {
            order.drives.push(drive);
        }
    }

    pub fn lines(&self) -> impl Iterator<Item = OrderRow> {
        let parts = self.parts.iter().map(|(item, order)| OrderRow {
            kind: item.kind(),
            what: item.designation(),
            quantity: Some(order.quantity),
            note: item.note(),
            drive_count: order.drives.len(),
            drives: first_drives(&order.drives),
        });
        self.adjustments.iter().chain(&self.modifications).cloned().chain(parts)
    }
}
