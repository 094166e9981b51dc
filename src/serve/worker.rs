//! Keeps the audit in step with the page's options and with the files, on a thread of its own.

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use super::page_options::PageOptions;
use super::watch::{self, TICK, Watch, stamps};
use crate::audit::{Audit, Progress, RunError};
use crate::words::serve::page as words;
use crate::words::{Message, Voice};

/// A number that rises whenever an option or a file changes.
pub type Revision = u64;

/// One finished audit.
pub struct PageAudit {
    pub revision: Revision,
    pub page_options: PageOptions,
    pub audit: Result<Audit, RunError>,
}

impl PageAudit {
    pub fn voice(&self) -> Voice<'static> {
        self.audit
            .as_ref()
            .map_or_else(|_| self.page_options.voice(), |audit| audit.settings.voice())
    }
}

struct WorkerState {
    page_options: PageOptions,
    revision: Revision,
    progress: Arc<Progress>,
    latest: Option<Arc<PageAudit>>,
}

impl WorkerState {
    fn current(&self) -> Option<Arc<PageAudit>> {
        self.latest.clone().filter(|outcome| outcome.revision == self.revision)
    }
}

pub struct AuditWorker {
    state: Mutex<WorkerState>,
    changed: Condvar,
}

impl AuditWorker {
    pub fn start(page_options: PageOptions) -> io::Result<Arc<Self>> {
        let state =
            WorkerState { page_options, revision: 1, progress: Arc::default(), latest: None };
        let worker = Arc::new(Self { state: Mutex::new(state), changed: Condvar::new() });
        let on_its_thread = worker.clone();
        std::thread::Builder::new().spawn(move || on_its_thread.work())?;
        Ok(worker)
    }

    fn lock(&self) -> MutexGuard<'_, WorkerState> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn page_options(&self) -> PageOptions {
        self.lock().page_options.clone()
    }

    /// Audits again, unless `change` fails. The options are then left as they were.
    pub fn revise<E>(
        &self,
        change: impl FnOnce(&mut PageOptions) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut state = self.lock();
        let mut page_options = state.page_options.clone();
        change(&mut page_options)?;
        state.page_options = page_options;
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
    pub fn outcome(&self) -> Arc<PageAudit> {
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
            let (page_options, revision, progress) = {
                let mut state = self.lock();
                // The old audit's memory is wanted for the new one.
                state.latest = None;
                state.progress = Arc::default();
                (state.page_options.clone(), state.revision, state.progress.clone())
            };
            page_options.named_files().iter().for_each(|path| watch::wait_until_free(path));
            let mut watch = Watch::since(stamps(page_options.watched_files()));
            let audit = catch_unwind(AssertUnwindSafe(|| page_options.audit(&progress)))
                .unwrap_or_else(|_| Err(RunError::new(words::broke_down(), Message::NOTHING)));
            self.lock().latest =
                Some(Arc::new(PageAudit { revision, page_options: page_options.clone(), audit }));
            self.changed.notify_all();

            while self.rests_at(revision) {
                if watch.has_changed(stamps(page_options.watched_files())) {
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
