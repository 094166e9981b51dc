//! Work on every core. Rayon is called only with closures of a known type, so that its machinery is compiled once.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

/// A thread takes at most so many items at a time, as some cost far more than others.
const AT_A_TIME: usize = 8;

/// The results come in the order of the items.
pub fn map<I: Send, T: Send>(
    items: impl IntoIterator<Item = I>,
    work: impl Fn(I) -> T + Sync,
) -> Vec<T> {
    let mut slots = Vec::new();
    for item in items {
        slots.push(Mutex::new(Slot::Waiting(item)));
    }
    each_index(slots.len(), &|index| {
        let mut slot = slots[index].lock().unwrap_or_else(PoisonError::into_inner);
        if let Slot::Waiting(item) = std::mem::replace(&mut *slot, Slot::Taken) {
            *slot = Slot::Done(work(item));
        }
    });
    let mut results = Vec::with_capacity(slots.len());
    for slot in slots {
        if let Ok(Slot::Done(result)) = slot.into_inner() {
            results.push(result);
        }
    }
    results
}

enum Slot<I, T> {
    Waiting(I),
    Taken,
    Done(T),
}

fn each_index(count: usize, work: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().with_max_len(AT_A_TIME).for_each(work);
}

pub fn both<A: Send, B: Send>(
    one: impl FnOnce() -> A + Send,
    other: impl FnOnce() -> B + Send,
) -> (A, B) {
    let (mut first, mut second) = (None, None);
    join(Box::new(|| first = Some(one())), Box::new(|| second = Some(other())));
    first.zip(second).expect("both have run")
}

type Task<'a> = Box<dyn FnOnce() + Send + 'a>;

fn join(one: Task, other: Task) {
    rayon::join(one, other);
}

/// The lowest index below `count` that passes the test. The search stops soon after it, however many follow.
pub fn first(count: usize, passes: &(dyn Fn(usize) -> bool + Sync)) -> Option<usize> {
    const QUICK_TESTS_AT_A_TIME: usize = 1024;
    let indices = (0..count).into_par_iter().with_min_len(QUICK_TESTS_AT_A_TIME);
    indices.by_exponential_blocks().find_first(|index| passes(*index))
}
