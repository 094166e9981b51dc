//! Sections and stock pulleys for timing belts.

use super::candidate::Candidate;
use super::teeth::{pairs, stepped};
use crate::belt::Belt;
use crate::catalog::{Catalog, TimingSection};
use crate::redesign::job::Job;

/// Where no stock pulleys are listed, small ones are tried over this range of teeth.
const UNLISTED_TEETH: [u32; 2] = [10, 96];

/// The rated sections other than the drive's, range by range, and the drive's own range first.
/// A duty that names its section gets only that one.
pub fn sections<'c>(job: &Job<'_, 'c>) -> Vec<Belt<'c>> {
    let present = job.base.belt.timing_section();
    if job.is_design() && present.is_some() {
        return vec![job.base.belt.clone()];
    }
    let wanted = job.base.drive.belt.material.filter(|_| job.is_design());
    let can_be_offered = |section: &&TimingSection| {
        section.rating.is_some()
            && !section.widths_to_offer().is_empty()
            && wanted.is_none_or(|wanted| section.material.is_none_or(|own| own == wanted))
    };
    let sections = job.base.catalog.timing.sections.iter().filter(can_be_offered);
    let mut sections: Vec<&TimingSection> = sections.collect();
    sections.sort_by_key(|section| present.is_none_or(|present| !present.is_of_range_of(section)));
    let belts = sections.into_iter().map(Belt::of_timing);
    belts.filter(|belt| !job.is_present_section(belt)).collect()
}

/// Both pulleys are from stock, where that is known.
pub fn new_pulleys(job: &Job, belt: &Belt) -> Vec<Candidate> {
    let Some(section) = belt.timing_section() else { return Vec::new() };
    let [fewest, most] = UNLISTED_TEETH;
    match stock_teeth(section, job.base.catalog) {
        [] => pairs(job, belt, &stepped(fewest, most), &[]),
        stock => pairs(job, belt, stock, stock),
    }
}

/// The teeth that pulleys for this section are stocked with. It is empty where they are not known.
pub fn stock_teeth<'c>(section: &'c TimingSection, catalog: &'c Catalog) -> &'c [u32] {
    match catalog.timing.section(section.pulleys()) {
        Some(other) if section.pulley_teeth.is_empty() => &other.pulley_teeth,
        _ => &section.pulley_teeth,
    }
}
