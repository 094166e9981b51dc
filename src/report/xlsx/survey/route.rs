//! The order in which a survey takes the drives.

use std::cmp::Reverse;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::audit::{Audit, Audited, Verdict};
use crate::calc::service_factor::MachineFrom;
use crate::spec::{Entry, Field, Key};
use crate::units::Kilowatts;

/// One drive of the survey.
pub struct Stop<'a> {
    pub drive: &'a Audited,
    /// The cells to fill in or to correct.
    pub wanted: Vec<Key>,
    pub has_doubtful_lift: bool,
    power: Kilowatts,
}

impl<'a> Stop<'a> {
    fn at(audit: &Audit, drive: &'a Audited) -> Self {
        let review = audit.review_unworded(drive);
        let case = &review.case;
        let mut wanted = review.wanted();
        // A machine that only the old headings suggested is to be confirmed, and is not written in as a fact.
        if case.calc.machine_from() == Some(MachineFrom::Headings) {
            wanted.push(Field::Machine.into());
        }
        Self {
            drive,
            wanted,
            has_doubtful_lift: case.drive.invalid.contains(&Field::Lift.into()),
            power: case.calc.power.unwrap_or_default(),
        }
    }

    /// What the site's configuration gives a drive is left to it, so that it can still be changed there.
    pub fn entries(&self) -> impl Iterator<Item = &'a Entry> + use<'a> {
        self.drive.record.entries.iter().filter(|entry| !entry.is_site_default())
    }

    /// The least comes first: a verdict that hangs on the fewest cells, then the highest load, then the largest motor.
    fn rank(&self) -> impl Ord + use<> {
        let digest = &self.drive.digest;
        let thousandths = |figure: f64| Reverse((figure * 1000.0) as u64);
        (
            self.wanted.is_empty(),
            digest.verdict == Verdict::Fail,
            self.wanted.len(),
            thousandths(digest.utilisation().unwrap_or_default()),
            thousandths(self.power.0),
        )
    }
}

/// Each site's drives together, the most useful first. The site with the most useful drive comes first.
pub fn stops(audit: &Audit) -> Vec<Stop<'_>> {
    let mut stops: Vec<Stop> =
        audit.drives.par_iter().map(|drive| Stop::at(audit, drive)).collect();
    stops.sort_by_cached_key(Stop::rank);
    let mut sites: FxHashMap<&str, usize> = FxHashMap::default();
    for (place, stop) in stops.iter().enumerate() {
        sites.entry(&stop.drive.identity.site).or_insert(place);
    }
    stops.sort_by_cached_key(|stop| sites[stop.drive.identity.site.as_str()]);
    stops
}
