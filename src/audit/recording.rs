//! Records an audit as a baseline.

use super::{Audit, Audited, Verdict};
use crate::input::Roots;
use crate::parallel;
use crate::policy::{Baseline, Incomplete};

impl Audit {
    /// Today's findings as a baseline.
    pub fn to_baseline(&self) -> Baseline {
        let is_of_note =
            |drive: &&Audited| !drive.digest.marks.is_empty() || drive.digest.load_gap.is_some();
        let record = |drive: &Audited| {
            let review = self.review_unworded(drive);
            let is_incomplete =
                drive.digest.load_gap.is_some() && drive.digest.verdict != Verdict::Invalid;
            let incomplete =
                is_incomplete.then(|| Incomplete::new(drive.identity.lasting(), &review.case));
            (review.baseline_entries(), incomplete)
        };
        let (entries, incomplete): (Vec<_>, Vec<_>) =
            parallel::map(self.drives.iter().filter(is_of_note), record).into_iter().unzip();
        let roots = Roots::of_working_folder();
        let files =
            self.problems().iter().filter_map(|problem| problem.for_baseline(&roots)).collect();
        Baseline::new(entries.concat(), incomplete.into_iter().flatten().collect(), files)
    }
}
