//! Notices when files have been saved.
//!
//! It asks for their sizes and times again and again. Notifications do not come from every network drive, and lose
//! track of a file that Excel replaces with a new one.

use std::fs::{File, Metadata};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use crate::input::is_locked;

pub const TICK: Duration = Duration::from_millis(250);
/// A program that is saving a file may keep others out of it for so many ticks.
const PATIENCE: usize = 12;

/// A file as it is now. One that is not there has no size and no time. A folder has only to be there.
#[derive(PartialEq)]
pub struct Stamp(PathBuf, Option<(u64, Option<SystemTime>)>);

pub fn stamps(paths: impl IntoIterator<Item = PathBuf>) -> Vec<Stamp> {
    let stamp = |path: PathBuf| {
        let metadata = path.metadata().ok();
        let state = |file: Metadata| {
            if file.is_dir() { (0, None) } else { (file.len(), file.modified().ok()) }
        };
        Stamp(path, metadata.map(state))
    };
    paths.into_iter().map(stamp).collect()
}

pub struct Watch {
    when_read: Vec<Stamp>,
    a_tick_ago: Vec<Stamp>,
}

impl Watch {
    pub fn since(when_read: Vec<Stamp>) -> Self {
        Self { when_read, a_tick_ago: Vec::new() }
    }

    /// A file that is still growing is half saved, so a change counts only once it has lasted a tick.
    pub fn has_changed(&mut self, now: Vec<Stamp>) -> bool {
        let has_changed = now != self.when_read && now == self.a_tick_ago;
        self.a_tick_ago = now;
        has_changed
    }
}

pub fn wait_until_free(path: &Path) {
    for _ in 0..PATIENCE {
        if !path.is_file() || !File::open(path).is_err_and(|error| is_locked(&error)) {
            return;
        }
        std::thread::sleep(TICK);
    }
}
