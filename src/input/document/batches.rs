//! Hands drives to other threads in batches, and gathers their outcomes in order.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};

use super::flatten;
use crate::input::file::{Judge, Outcome, judge_unless_direct};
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

pub trait Batches<'t> {
    fn push(&mut self, item: Item<'t>, defaults: &Option<Arc<Record>>);
}

type Batch<'t> = Vec<(Item<'t>, Option<Arc<Record>>)>;

struct Collector<'t, F> {
    batch: Batch<'t>,
    sent: usize,
    send: F,
}

impl<'t, F: FnMut(usize, Batch<'t>)> Batches<'t> for Collector<'t, F> {
    fn push(&mut self, item: Item<'t>, defaults: &Option<Arc<Record>>) {
        self.batch.push((item, defaults.clone()));
        if self.batch.len() == BATCH {
            (self.send)(self.sent, std::mem::replace(&mut self.batch, Vec::with_capacity(BATCH)));
            self.sent += BATCH;
        }
    }
}

fn judge_all<T>(first: usize, batch: Batch, judge: &impl Judge<T>) -> Vec<Outcome<T>> {
    let judged = batch.into_iter().zip(first as u32 + 1..).map(|((item, defaults), number)| {
        let record = match item {
            Item::Broken(record) => record,
            Item::Drive(node) => {
                let mut record = flatten::record(&node);
                defaults.inspect(|defaults| record.inherit(defaults));
                record
            }
        };
        judge_unless_direct(record, number, None, judge)
    });
    judged.collect()
}

pub fn run<'t, T: Send, J: Judge<T>>(
    judge: &J,
    parse: impl FnOnce(&mut dyn Batches<'t>),
) -> impl Iterator<Item = Outcome<T>> {
    let (sender, receiver) = mpsc::channel();
    let waiting = AtomicUsize::new(0);
    let last = rayon::in_place_scope(|scope| {
        let send = |first: usize, batch: Batch<'t>| {
            let (sender, waiting) = (sender.clone(), &waiting);
            let is_crowded = waiting.fetch_add(1, Ordering::Relaxed) >= MAX_WAITING;
            let work = move || {
                // The receiver outlives the scope, so sending cannot fail.
                let _ = sender.send((first, judge_all(first, batch, judge)));
                waiting.fetch_sub(1, Ordering::Relaxed);
            };
            if is_crowded { work() } else { scope.spawn(|_| work()) }
        };
        let mut collector = Collector { batch: Vec::new(), sent: 0, send };
        parse(&mut collector);
        judge_all(collector.sent, collector.batch, judge)
    });
    let mut batches: Vec<(usize, Vec<Outcome<T>>)> = receiver.try_iter().collect();
    batches.sort_by_key(|(first, _)| *first);
    batches.into_iter().flat_map(|(_, outcomes)| outcomes).chain(last)
}
