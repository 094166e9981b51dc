//! Records an audit as a baseline.

use rayon::prelude::*;

use super::{Audit, Audited};
use crate::input::Roots;
use crate::policy::{Baseline, StoredBaseline};

impl Audit {
    /// Today's findings as a baseline. A selection replaces only its own drives of the `existing` one.
    pub fn to_baseline(&self, existing: Option<StoredBaseline>) -> Baseline {
        let mut baseline = self.record(self.drives.iter());
        if let Some(existing) = existing {
            baseline = self.migrated(existing).updated_by(baseline);
        }
        baseline.selection = self.selection.filters.iter().map(ToString::to_string).collect();
        baseline
    }

    pub(super) fn migrated(&self, stored: StoredBaseline) -> Baseline {
        let all = || self.drives.iter().chain(&self.selection.left_out);
        match stored {
            StoredBaseline::Current(baseline) => baseline,
            StoredBaseline::VersionOne(old) => {
                old.migrate(&self.record(all()), all().map(|drive| drive.identity.names()))
            }
        }
    }

    fn record<'a>(&'a self, drives: impl Iterator<Item = &'a Audited>) -> Baseline {
        let record = |drive: &Audited| {
            let review = self.review_unworded(drive);
            (review.baseline_entries(), review.baseline_drive())
        };
        let (entries, drives): (Vec<_>, Vec<_>) =
            Vec::from_iter(drives).into_par_iter().map(record).unzip();
        let roots = Roots::of_working_folder();
        let files =
            self.problems().iter().filter_map(|problem| problem.for_baseline(&roots)).collect();
        Baseline::new(entries.concat(), drives, files)
    }
}
