//! Goes through a fleet in parallel, and hands over the results in order.

use std::io;

use rayon::prelude::*;

use super::Presentation;
use crate::audit::{Audit, Audited, FailOn, PlacedFinding, Review};

/// Renders items in parallel and takes the results in order, a few at a time, so that memory stays flat.
pub fn in_order<I: Sync, T: Send>(
    items: &[I],
    at_once: usize,
    render: impl Fn(&I) -> T + Sync,
    mut take: impl FnMut(T) -> io::Result<()> + Send,
) -> io::Result<()> {
    let mut ready: Vec<T> = Vec::new();
    for chunk in items.chunks(at_once) {
        let (taken, rendered) = rayon::join(
            || ready.into_iter().try_for_each(&mut take),
            || chunk.par_iter().map(&render).collect(),
        );
        taken?;
        ready = rendered;
    }
    ready.into_iter().try_for_each(take)
}

/// Reviews these drives in words, and hands what `render` makes of each to `take`, in order.
pub fn each_review<'a, T: Send>(
    audit: &'a Audit,
    drives: impl IntoIterator<Item = &'a Audited>,
    render: impl Fn(&'a Audited, &Review) -> T + Sync,
    take: impl FnMut(T) -> io::Result<()> + Send,
) -> io::Result<()> {
    let drives: Vec<&Audited> = drives.into_iter().collect();
    in_order(&drives, 512, |drive| render(drive, &audit.review(drive)), take)
}

/// The same for each finding that counts: those about files, then each drive's.
/// A run that fails on incomplete drives gets a line for each of those too.
pub fn each_open_finding<T: Send>(
    audit: &Audit,
    how: Presentation,
    render: impl Fn(&PlacedFinding) -> T + Sync,
    mut take: impl FnMut(T) -> io::Result<()> + Send,
) -> io::Result<()> {
    audit.open_problems().iter().map(&render).try_for_each(&mut take)?;
    let is_gated =
        |drive: &Audited| how.fail_on == FailOn::Incomplete && !drive.digest.was_incomplete;
    let drives = audit.drives.iter().filter(|drive| {
        drive.digest.open().next().is_some() || (is_gated(drive) && drive.digest.load_gap.is_some())
    });
    let render_all = |drive: &Audited, review: &Review| -> Vec<T> {
        let mut findings = audit.findings(drive, review);
        findings.retain(|finding| finding.status.is_open());
        if is_gated(drive) {
            findings.extend(audit.incompleteness(drive, review));
        }
        findings.iter().map(&render).collect()
    };
    each_review(audit, drives, render_all, |items| items.into_iter().try_for_each(&mut take))
}
