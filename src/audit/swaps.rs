//! Where one stocked belt could serve the drives that now use another.
//!
//! A belt leaves the stores only if every one of its drives can do without it, so nothing less is offered.

use std::cmp::Reverse;

use rayon::prelude::*;

use super::{Audit, Audited, Mode, Stock, StockLine};
use crate::redesign::{self, Swap};

/// A belt is tried in place of so many others, the nearest in length.
const TRIED: usize = 8;
/// Those are looked for among so many on each side of it, in order of length.
const LOOKED_AT: usize = 64;

pub struct Replacement<'s, 'a> {
    pub kept: &'s StockLine<'a>,
    pub dropped: &'s StockLine<'a>,
    /// One for each drive of the belt that is dropped.
    pub swaps: Vec<Swap>,
}

#[derive(Clone, Copy, PartialEq)]
enum SwapState {
    Open,
    Kept,
    Dropped,
}

impl Audit {
    /// The belts that most drives use are kept, and a swap within stated travel comes before one that needs measuring.
    pub fn replacements<'s, 'a>(&'a self, stock: &'s Stock<'a>) -> Vec<Replacement<'s, 'a>> {
        if !self.settings.recommend || self.settings.mode == Mode::Design {
            return Vec::new();
        }
        let mut lines: Vec<&StockLine> = stock
            .lines
            .iter()
            .filter(|line| line.belt.section().is_some() && !line.is_in_a_banded_set)
            .collect();
        lines.sort_by_cached_key(|line| line.belt.length.unwrap_or_default().0 as u64);
        let mut most_used: Vec<usize> = (0..lines.len()).collect();
        most_used.sort_by_cached_key(|place| {
            Reverse((lines[*place].drives.len(), lines[*place].fitted))
        });

        let mut fates = vec![SwapState::Open; lines.len()];
        let mut replacements = Vec::new();
        for must_be_within_travel in [true, false] {
            for &kept in &most_used {
                if fates[kept] == SwapState::Dropped || lines[kept].has_several_lengths() {
                    continue;
                }
                let try_for = |dropped: usize| {
                    Some((
                        dropped,
                        self.replace(lines[dropped], lines[kept], must_be_within_travel)?,
                    ))
                };
                let found: Vec<_> =
                    nearest(&lines, &fates, kept).into_par_iter().filter_map(try_for).collect();
                for (dropped, replacement) in found {
                    fates[kept] = SwapState::Kept;
                    fates[dropped] = SwapState::Dropped;
                    replacements.push(replacement);
                }
            }
        }
        replacements.sort_by_cached_key(|each| (each.kept.order(), each.dropped.order()));
        replacements
    }

    fn replace<'s, 'a>(
        &'a self,
        dropped: &'s StockLine<'a>,
        kept: &'s StockLine<'a>,
        must_be_within_travel: bool,
    ) -> Option<Replacement<'s, 'a>> {
        let swap = |drive: &&'a Audited| {
            let review = self.review_unworded(drive);
            if !redesign::is_understood(&review.outcomes)
                || review.outcomes.is_in_doubt
                || !redesign::is_near(&review.case.belt_as_counted(), &kept.belt)
            {
                return None;
            }
            let swap =
                redesign::swap(&review.case, &review.outcomes, &kept.belt, self.settings.book())?;
            // Under this drive's standards, the same number may be another belt than the one in stock.
            let is_that_belt = kept.pitch_lengths.is_empty()
                || swap.pitch_length.is_none_or(|length| kept.has_length(length));
            (is_that_belt && (swap.is_within_stated_travel() || !must_be_within_travel))
                .then_some(swap)
        };
        let swaps = dropped.drives.iter().map(swap).collect::<Option<_>>()?;
        Some(Replacement { kept, dropped, swaps })
    }
}

/// The places of the belts that are still open to being replaced by this one. `lines` are in order of length.
fn nearest(lines: &[&StockLine], fates: &[SwapState], kept: usize) -> Vec<usize> {
    let around = kept.saturating_sub(LOOKED_AT)..lines.len().min(kept + LOOKED_AT + 1);
    let is_open = |place: &usize| {
        *place != kept
            && fates[*place] == SwapState::Open
            && redesign::is_near(&lines[*place].belt, &lines[kept].belt)
    };
    let length = |place: usize| lines[place].belt.length.unwrap_or_default().0;
    let mut near: Vec<usize> = around.filter(is_open).collect();
    near.sort_by_cached_key(|place| (length(*place) - length(kept)).abs() as u64);
    near.truncate(TRIED);
    near
}
