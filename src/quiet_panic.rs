//! Catches a dependency's panic without the report that would make it look like a crash.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

thread_local! {
    static IS_EXPECTED: Cell<bool> = const { Cell::new(false) };
}

pub fn catch<R>(step: impl FnOnce() -> R) -> Option<R> {
    let before = IS_EXPECTED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(step));
    IS_EXPECTED.set(before);
    result.ok()
}

/// Keeps a panic that is caught from being printed. Only the program calls it, as a library leaves its host's hook alone.
pub fn install_hook() {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if !IS_EXPECTED.get() {
            report(info);
        }
    }));
}
