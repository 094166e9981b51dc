//! Keeps the audit in step with the brief and with the files, on a thread of its own.

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use super::brief::Brief;
use super::watch::{self, TICK, Watch, stamps};
use crate::audit::{Audit, Progress, RunError};
use crate::words::serve::page as words;
use crate::words::{Message, Voice};

/// It rises whenever the brief or a file changes.
pub type Revision = u64;

/// One finished audit.
pub struct Outcome {
    pub revision: Revision,
    pub brief: Brief,
    pub audit: Result<Audit, RunError>,
}

impl Outcome {
    pub fn voice(&self) -> Voice<'static> {
        self.audit.as_ref().map_or_else(|_| self.brief.voice(), |audit| audit.settings.voice())
    }
}

struct State {
    brief: Brief,
    revision: Revision,
    progress: Arc<Progress>,
    latest: Option<Arc<Outcome>>,
}

impl State {
    fn current(&self) -> Option<Arc<Outcome>> {
        self.latest.clone().filter(|outcome| outcome.revision == self.revision)
    }
}

pub struct Desk {
    state: Mutex<State>,
    changed: Condvar,
}

impl Desk {
    pub fn start(brief: Brief) -> io::Result<Arc<Self>> {
        let state = State { brief, revision: 1, progress: Arc::default(), latest: None };
        let desk = Arc::new(Self { state: Mutex::new(state), changed: Condvar::new() });
        let worker = desk.clone();
        std::thread::Builder::new().spawn(move || worker.work())?;
        Ok(desk)
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn brief(&self) -> Brief {
        self.lock().brief.clone()
    }

    /// Audits again, unless `change` fails. The brief is then left as it was.
    pub fn revise<E>(&self, change: impl FnOnce(&mut Brief) -> Result<(), E>) -> Result<(), E> {
        let mut state = self.lock();
        let mut brief = state.brief.clone();
        change(&mut brief)?;
        state.brief = brief;
        state.revision += 1;
        self.changed.notify_all();
        Ok(())
    }

    /// The revision that is finished, or else how far the audit has got.
    pub fn standing(&self) -> Result<Revision, Arc<Progress>> {
        let state = self.lock();
        state.current().map(|outcome| outcome.revision).ok_or_else(|| state.progress.clone())
    }

    /// Waits for any audit that is under way, so that nothing out of date is handed out.
    pub fn outcome(&self) -> Arc<Outcome> {
        let mut state = self.lock();
        loop {
            if let Some(outcome) = state.current() {
                return outcome;
            }
            state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
    }

    fn work(&self) {
        loop {
            let (brief, revision, progress) = {
                let mut state = self.lock();
                // The old audit's memory is wanted for the new one.
                state.latest = None;
                state.progress = Arc::default();
                (state.brief.clone(), state.revision, state.progress.clone())
            };
            brief.named_files().iter().for_each(|path| watch::wait_until_free(path));
            let mut watch = Watch::since(stamps(brief.watched_files()));
            let audit = catch_unwind(AssertUnwindSafe(|| brief.audit(&progress)))
                .unwrap_or_else(|_| Err(RunError::new(words::broke_down(), Message::NOTHING)));
            self.lock().latest = Some(Arc::new(Outcome { revision, brief: brief.clone(), audit }));
            self.changed.notify_all();

            while self.rests_at(revision) {
                if watch.has_changed(stamps(brief.watched_files())) {
                    self.lock().revision += 1;
                }
            }
        }
    }

    /// Whether nothing is asked for within a tick.
    fn rests_at(&self, revision: Revision) -> bool {
        let waited =
            self.changed.wait_timeout_while(self.lock(), TICK, |state| state.revision == revision);
        waited.unwrap_or_else(PoisonError::into_inner).0.revision == revision
    }
}
