//! What a plan costs a plant, in units of one new stock pulley. The weights are beltcheck's own.

use crate::belt::{Belt, Evidence, Form};
use crate::redesign::job::{Goal, Job};
use crate::redesign::plan::{Fitting, Size};
use crate::redesign::{Proposal, comply};
use crate::rules::{Finding, Severity};
use crate::units::*;

pub const STOCK_PULLEY: f64 = 1.0;
/// It takes a drawing and some weeks.
const MADE_PULLEY: f64 = 2.5;
/// An inch-bored sheave, in a plant that shows no sign of using them.
const FOREIGN_PULLEY: f64 = 0.15;
/// Fixed pulleys in place of an adjustable one give a speed that is only estimated, and cannot be trimmed.
const LOST_ADJUSTMENT: f64 = 1.5;
/// For each warning about the parts that an option leaves standing.
const WARNING_LEFT: f64 = 1.5;
pub const BELT: f64 = 0.2;
/// More belts than this are hard to match and overhang the bearings, so each further one costs extra.
const SENSIBLE_COUNT: u32 = 6;
const BELT_TOO_MANY: f64 = 0.5;
/// The stores have to keep another kind of belt.
const TWIN_SECTION: f64 = 0.05;
const OTHER_SECTION: f64 = 0.5;
/// A cogged belt is dearer than its plain twin, though not by a whole belt.
const COGGED: f64 = 0.1;
/// The plant has given its supplier's figures, and would have to ask for this section's.
const NOT_THE_SUPPLIERS: f64 = 3.0;
/// Each of these is for a change by a factor of e: in the small pulley, the center distance and the driven speed.
const GROWTH: f64 = 1.0;
const MOVED_SHAFTS: f64 = 2.0;
const SPEED_CHANGE: f64 = 10.0;
/// With no load to go by, a smaller pulley is a risk.
const UNSIZED_SHRINKING: f64 = 5.0;
/// A new design's small pulley is measured against this, so that a compact drive wins.
const SMALLEST_USUAL: PitchDiameter = PitchDiameter(40.0);

fn change(ratio: f64) -> f64 {
    ratio.ln().abs()
}

pub fn of_section(job: &Job, belt: &Belt) -> f64 {
    let (present, Some(section)) = (&job.base.belt, belt.section()) else { return 0.0 };
    let is_suppliers = |section: &crate::catalog::Section| section.supplier_ratings.is_some();
    let (kind, has_own_figures) = match present.section().filter(|_| job.goal != Goal::Design) {
        Some(own) if own.name == section.name => return 0.0,
        Some(own) => (
            if own.grooves() == section.grooves() { TWIN_SECTION } else { OTHER_SECTION },
            is_suppliers(own) || job.stated_rating().is_some(),
        ),
        None => (
            0.0,
            job.base
                .catalog
                .sections
                .iter()
                .any(|other| other.family == section.family && is_suppliers(other)),
        ),
    };
    let is_cogged = section.grooves() != section.name;
    kind + if is_cogged { COGGED } else { 0.0 }
        + if has_own_figures && !is_suppliers(section) { NOT_THE_SUPPLIERS } else { 0.0 }
}

pub fn of_belts(job: &Job, count: u32) -> f64 {
    let present = job.base.calc.count.ok().filter(|_| job.goal != Goal::Design).unwrap_or(0);
    let too_many = count.saturating_sub(SENSIBLE_COUNT.max(present));
    f64::from(count) * BELT + f64::from(too_many) * BELT_TOO_MANY
}

pub fn of_fitting(job: &Job, fitting: Fitting) -> f64 {
    let is_unshown = job.base.belt.friction().is_some_and(|belt| belt.evidence == Evidence::None);
    match fitting {
        Fitting::Kept => 0.0,
        Fitting::New { part: None, .. } => MADE_PULLEY,
        Fitting::New { part: Some(Form::UsNarrow(..)), .. } if is_unshown => {
            STOCK_PULLEY + FOREIGN_PULLEY
        }
        Fitting::New { .. } | Fitting::Regrooved { .. } => STOCK_PULLEY,
    }
}

/// How far the pulleys depart from the present ones, and from the wanted speed.
pub fn of_sizes(job: &Job, [driver, driven]: [Size; 2]) -> f64 {
    let (calc, small) = (&job.base.calc, driver.pitch.smaller(driven.pitch));
    let present =
        calc.layout.small.or(calc.layout.driver).ok().filter(|_| job.goal != Goal::Design);
    let growth = small / present.map_or(SMALLEST_USUAL, |pulley| pulley.pitch);
    let weight = if growth < 1.0 && calc.capacity.design_power.is_err() {
        UNSIZED_SHRINKING
    } else {
        GROWTH
    };
    let speed =
        job.ratio.as_ref().map_or(0.0, |(wanted, _)| change(driver.pitch / driven.pitch / wanted));
    let adjustment = if calc.layout.adjustable().is_some() { LOST_ADJUSTMENT } else { 0.0 };
    change(growth) * weight + speed * SPEED_CHANGE + adjustment
}

pub fn of_center(job: &Job, center: Option<Mm>) -> f64 {
    center.zip(job.center).map_or(0.0, |(new, old)| change(new / old) * MOVED_SHAFTS)
}

pub fn of_warnings(option: &Proposal) -> f64 {
    let is_of_parts =
        |finding: &&Finding| finding.severity == Severity::Warning && comply::needs_parts(finding);
    option.outcomes.findings.iter().filter(is_of_parts).count() as f64 * WARNING_LEFT
}
