//! Hands drives to other threads in batches, and gathers their outcomes in order.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use rayon::prelude::*;

use super::flatten;
use super::outline::Piece;
use crate::input::contents::{Judge, Outcome, judge_unless_direct};
use crate::spec::Record;
use crate::yaml::Node;

const BATCH: usize = 128;
/// With more than these waiting, the parser judges a batch itself, so that trees never pile up.
const MAX_WAITING: usize = 8;

pub enum Item<'t> {
    Drive(Node<'t>),
    /// An item that is not valid YAML.
    Broken(Record),
}

pub type Defaults = Option<Arc<Record>>;
pub type ParsePiece<'p, 't> = &'p (dyn Fn(Range<usize>) -> Option<Vec<Node<'t>>> + Sync);

pub trait Batches<'t> {
    fn push(&mut self, item: Item<'t>, defaults: &Defaults);

    /// Parses and judges the pieces of a list side by side. If any does not parse, none is kept.
    fn push_pieces(
        &mut self,
        pieces: &[Piece],
        parse: ParsePiece<'_, 't>,
        defaults: &Defaults,
    ) -> bool;
}

/// Outcomes, with the number of drives that come before them.
type Judged<T> = (usize, Vec<Outcome<T>>);

struct Collector<'r, 's, 't, T, J> {
    scope: &'r rayon::Scope<'s>,
    judge: &'s J,
    waiting: &'s AtomicUsize,
    done: &'s Mutex<Vec<Judged<T>>>,
    batch: Vec<(Item<'t>, Defaults)>,
    sent: usize,
}

impl<'s, 't: 's, T: Send + 's, J: Judge<T>> Collector<'_, 's, 't, T, J> {
    fn send(&mut self, is_last: bool) {
        let first = self.sent;
        let batch = std::mem::take(&mut self.batch);
        self.sent += batch.len();
        let judge = self.judge;
        let waiting = self.waiting;
        let done = self.done;
        let is_crowded = waiting.fetch_add(1, Ordering::Relaxed) >= MAX_WAITING;
        let work = move || {
            let judged = batch.into_iter().enumerate().map(|(offset, (item, defaults))| {
                judge_item(item, first + offset, &defaults, judge)
            });
            let judged = (first, judged.collect());
            done.lock().unwrap_or_else(PoisonError::into_inner).push(judged);
            waiting.fetch_sub(1, Ordering::Relaxed);
        };
        if is_crowded || is_last { work() } else { self.scope.spawn(|_| work()) }
    }
}

impl<'s, 't: 's, T: Send + 's, J: Judge<T>> Batches<'t> for Collector<'_, 's, 't, T, J> {
    fn push(&mut self, item: Item<'t>, defaults: &Defaults) {
        self.batch.push((item, defaults.clone()));
        if self.batch.len() == BATCH {
            self.send(false);
        }
    }

    fn push_pieces(
        &mut self,
        pieces: &[Piece],
        parse: ParsePiece<'_, 't>,
        defaults: &Defaults,
    ) -> bool {
        self.send(true);
        let before = self.sent;
        let judge = self.judge;
        let judged =
            pieces.par_iter().map(|piece| judge_piece(piece, before, parse, defaults, judge));
        let Some(judged) = judged.collect::<Option<Vec<Judged<T>>>>() else {
            return false;
        };
        self.sent += pieces.last().map_or(0, |last| last.items.end);
        self.done.lock().unwrap_or_else(PoisonError::into_inner).extend(judged);
        true
    }
}

/// Nothing unless the piece parses into as many items as its margins showed. `before` drives precede its list.
fn judge_piece<T>(
    piece: &Piece,
    before: usize,
    parse: ParsePiece,
    defaults: &Defaults,
    judge: &impl Judge<T>,
) -> Option<Judged<T>> {
    let nodes = parse(piece.text.clone())?;
    if nodes.len() != piece.items.len() {
        return None;
    }
    let first = before + piece.items.start;
    let mut outcomes = Vec::with_capacity(nodes.len());
    for (offset, node) in nodes.into_iter().enumerate() {
        outcomes.push(judge_item(Item::Drive(node), first + offset, defaults, judge));
    }
    Some((first, outcomes))
}

fn judge_item<T>(
    item: Item,
    index: usize,
    defaults: &Defaults,
    judge: &impl Judge<T>,
) -> Outcome<T> {
    let record = match item {
        Item::Broken(record) => record,
        Item::Drive(node) => {
            let mut record = flatten::record(&node);
            if let Some(defaults) = defaults {
                record.inherit(defaults);
            }
            record
        }
    };
    judge_unless_direct(record, index as u32 + 1, None, judge)
}

pub fn run<'t, T: Send, J: Judge<T>, R>(
    judge: &J,
    parse: impl FnOnce(&mut dyn Batches<'t>) -> R,
) -> (Vec<Vec<Outcome<T>>>, R) {
    let done = Mutex::new(Vec::new());
    let waiting = AtomicUsize::new(0);
    let parsed = rayon::in_place_scope(|scope| {
        let mut collector =
            Collector { scope, judge, waiting: &waiting, done: &done, batch: Vec::new(), sent: 0 };
        let parsed = parse(&mut collector);
        collector.send(true);
        parsed
    });
    let mut batches: Vec<Judged<T>> = done.into_inner().unwrap_or_else(PoisonError::into_inner);
    batches.sort_by_key(|(first, _)| *first);
    (batches.into_iter().map(|(_, outcomes)| outcomes).collect(), parsed)
}
