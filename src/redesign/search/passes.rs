//! Searches in passes that allow ever more, until one finds something.

use super::{listed, made, stock};
use crate::redesign::advice::{Proposal, Scope};
use crate::redesign::job::{Goal, Job, SearchPass};
use crate::redesign::plan::Plan;
use crate::redesign::verify;
use crate::rules::{Cure, Rule, Severity};
use crate::units::Mm;

const MOST_OPTIONS: usize = 3;

/// A warning is a lesser evil than shafts that have to move far.
const PASSES: [SearchPass; 4] =
    [SearchPass::STRICT, SearchPass::LENIENT, SearchPass::WIDENED, SearchPass::WIDEST];

pub fn options<'c>(job: &Job<'_, 'c>) -> Vec<Proposal<'c>> {
    let has_free_end = job.room.min_center.is_none() || job.room.max_center.is_none();
    let may_widen = job.goal != Goal::ClearWarnings && job.center.is_some() && has_free_end;
    for search_pass in PASSES {
        if search_pass.is_widened && !may_widen {
            continue;
        }
        let options = pass(job, search_pass);
        if !options.is_empty() {
            return options;
        }
    }
    Vec::new()
}

pub fn pass<'c>(job: &Job<'_, 'c>, search_pass: SearchPass) -> Vec<Proposal<'c>> {
    job.budget.renew();
    if let Some(adjusted) = adjusted(job, search_pass) {
        return vec![adjusted];
    }
    if !job.is_design() && is_known_only_by_designation(job) {
        return Vec::new();
    }
    if job.base.drive.lists_pulleys() {
        return listed::options(job, search_pass);
    }
    if !job.base.belt.is_commodity() {
        return match job.goal {
            Goal::Design => made::designs(job, search_pass, MOST_OPTIONS),
            Goal::CureErrors | Goal::ClearWarnings => made::options(job, search_pass),
        };
    }
    let (mut options, most) = match job.goal {
        Goal::Design => (stock::designs(job, search_pass), MOST_OPTIONS),
        Goal::CureErrors => (stock::options(job, search_pass), MOST_OPTIONS),
        Goal::ClearWarnings => (stock::options(job, search_pass), 1),
    };
    options.truncate(most);
    options
}

/// A belt such as `flat 50x2000` is not understood well enough to name another in its place.
fn is_known_only_by_designation(job: &Job) -> bool {
    let belt = &job.base.belt;
    job.base.drive.belt.designation.is_some() && belt.name().is_none() && belt.length.is_none()
}

/// The same parts with their settings put right, and the shafts moved if they do not suit the belt.
fn adjusted<'c>(job: &Job<'_, 'c>, search_pass: SearchPass) -> Option<Proposal<'c>> {
    // Too few grooves are cured by a choice among parts, which may be one belt fewer.
    let lacks_grooves = job.base.belt.is_commodity()
        && job.before.has(Rule::GrooveCount)
        && !job.overlooks(Rule::GrooveCount);
    if job.is_design() || lacks_grooves {
        return None;
    }
    let center = center_to_suit_belt(job, search_pass);
    if center.is_none() && needs_parts(job) {
        return None;
    }
    verify::accepted(job, &Plan { center, ..Plan::unchanged(job.base) }, Scope::Adjust, search_pass)
}

fn center_to_suit_belt(job: &Job, search_pass: SearchPass) -> Option<Mm> {
    let center = job.base.calc.layout.fit.ok()?.center?;
    let is_misplaced = job.has_any(&[Rule::BeltLength, Rule::PulleyClearance]);
    (is_misplaced && job.admits_center(center, search_pass)).then_some(center)
}

fn needs_parts(job: &Job) -> bool {
    job.before.findings.iter().any(|finding| {
        finding.severity == Severity::Error
            && finding.cure == Cure::Parts
            && !job.waived.contains(&finding.rule)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{SPINDLE, with_job};

    #[test]
    fn shafts_in_the_wrong_place_are_moved_before_any_part_is_bought() {
        let drive = format!("belt: 7-5MS1320; center_distance: 600; {SPINDLE}");
        with_job(&drive, Goal::CureErrors, |job| {
            let [option] = &options(job)[..] else { panic!("one option is enough") };
            assert_eq!(option.scope, Scope::Adjust);
            assert_eq!(option.case.drive.center_distance, Some(Mm(547.8)));
        });
    }

    #[test]
    fn more_ribs_come_first_and_new_pulleys_only_as_a_way_to_need_fewer() {
        with_job(&format!("belt: 5-5MS1320; {SPINDLE}"), Goal::CureErrors, |job| {
            let options = options(job);
            assert_eq!([options[0].scope, options[1].scope], [Scope::Belt, Scope::Pulleys]);
            assert_eq!(options[0].case.belt.count, Some(7));
            assert!(options[1].case.belt.count < Some(7));
        });
    }
}
