//! The search for a drive that passes. Each option comes from four steps, a folder each:
//!
//! 1. [`propose`] lists the belts and the pulleys that are worth a try.
//! 2. [`size`] finds the length, the center distance and the number or width of belts for each of
//!    them, from the catalog's tables alone. The result is a [`plan::Plan`].
//! 3. [`rank`] gives each plan a cost, for how much it disturbs the drive.
//! 4. [`verify`] writes the cheapest plans out as whole drives, until the rules accept one.
//!
//! Judging a drive takes far longer than sizing one, which is why it comes last. It also has the
//! last word, so a slip in sizing can lose an option, but cannot offer one that fails.
//!
//! [`search`] runs the steps for one kind of change after another, the least disruptive first.
//! [`job`] is what any option must still do, and [`describe`] puts the [`advice`] into words.
//!
//! Five sorts of drive go through the steps, and each has its own files in them:
//!
//! | sort | belts | pulleys |
//! |---|---|---|
//! | `stock` | classical and narrow | bought from a range |
//! | `friction` | other V-belts, and ribbed belts | made to any diameter |
//! | `toothed` | long synchronous | made with any number of teeth |
//! | `timing` | ordinary timing belts, in stock sizes | bought by their teeth |
//! | `listed` | any | listed with their positions, which they keep |

mod propose;

mod size;

mod rank;

mod verify;

mod advice;
mod describe;
mod duty;
#[cfg(test)]
mod examples;
mod job;
mod plan;
mod search;
mod swap;

pub use advice::{Advice, Obstacle, Proposal, Scope};
pub use describe::{OrderItem, OrderLine, fitted_belts};
pub use swap::{Swap, is_near, swap};

use crate::calc::Case;
use crate::rules::{Cure, Outcomes, Rule, RuleFinding, RuleId, Rulebook, Severity};
use job::{Goal, Job};

/// Options for a drive with findings, or a leaner design for a sound one.
/// Findings of `waived` rules may stay.
pub fn recommend<'c>(
    case: &Case<'c>,
    outcomes: &Outcomes,
    waived: &[RuleId],
    book: &Rulebook,
) -> Advice<'c> {
    if !is_understood(outcomes) {
        return Advice::blocked(Obstacle::NotUnderstood);
    }
    let is_open = |finding: &&RuleFinding| {
        finding.severity > Severity::Note && !waived.contains(&finding.rule)
    };
    let open: Vec<&RuleFinding> = outcomes.findings.iter().filter(is_open).collect();
    if outcomes.is_in_doubt {
        return if open.is_empty() {
            Advice::default()
        } else {
            Advice::blocked(Obstacle::InDoubt)
        };
    }
    if open.is_empty() {
        let leaner = search::leaner(case, outcomes, waived, book);
        return Advice { options: Vec::from_iter(leaner), ..Advice::default() };
    }
    // Until the belt has a way round, no other cure can be tried.
    if open.iter().any(|finding| finding.rule == Rule::BeltPath) {
        return Advice::blocked(Obstacle::FixedShafts(Rule::BeltPath.into()));
    }
    let remaining = incurable_errors(&open);
    if let Some(goal) = goal(&open) {
        let job = Job::new(case, outcomes, waived, book, goal);
        let options = search::options(&job);
        if !options.is_empty() {
            return Advice { options, obstacle: None, remaining };
        }
        if goal == Goal::CureErrors {
            return Advice { remaining, ..Advice::blocked(search::obstacle(&job)) };
        }
    }
    if let Some(rule) = needs_other_shafts(case, &open) {
        return Advice {
            remaining: remaining.into_iter().filter(|left| *left != rule).collect(),
            ..Advice::blocked(Obstacle::FixedShafts(rule))
        };
    }
    if remaining.is_empty() {
        // A drive that has only warnings is owed no explanation.
        return Advice::default();
    }
    Advice { remaining, ..Advice::blocked(Obstacle::NotAMatterOfDesign) }
}

/// New drives for a duty, the best first.
pub fn design<'c>(duty: &Case<'c>, outcomes: &Outcomes, book: &Rulebook) -> Advice<'c> {
    if !is_understood(outcomes) {
        return Advice::blocked(Obstacle::NotUnderstood);
    }
    if outcomes.is_in_doubt {
        return Advice::blocked(Obstacle::InDoubt);
    }
    if let Err(gap) = duty::check_complete(duty) {
        return Advice::blocked(Obstacle::Lacks(gap));
    }
    let job = Job::new(duty, outcomes, &[], book, Goal::Design);
    let options = search::options(&job);
    if options.is_empty() {
        return Advice::blocked(search::obstacle(&job));
    }
    Advice { options, ..Advice::default() }
}

/// The rule of the worst finding that is about where listed pulleys stand, once no option has cured it.
fn needs_other_shafts(case: &Case, open: &[&RuleFinding]) -> Option<RuleId> {
    const OF_THE_LAYOUT: [Rule; 7] = [
        Rule::BeltLength,
        Rule::AdjustmentRange,
        Rule::MeshingTeeth,
        Rule::IdlerDiameter,
        Rule::IdlerDiameterPreferred,
        Rule::IdlerForbidden,
        Rule::IdlerPlacement,
    ];
    if !case.drive.lists_pulleys() {
        return None;
    }
    let of_the_layout =
        open.iter().filter(|finding| OF_THE_LAYOUT.iter().any(|rule| finding.rule == *rule));
    Some(of_the_layout.max_by_key(|finding| finding.severity)?.rule)
}

pub fn is_understood(outcomes: &Outcomes) -> bool {
    !outcomes.has(Rule::InvalidSpec) && !outcomes.has(Rule::UnknownField)
}

/// There is none if no redesign cures any of these findings.
fn goal(open: &[&RuleFinding]) -> Option<Goal> {
    let curable = open.iter().filter(|finding| finding.cure != Cure::None);
    let worst = curable.map(|finding| finding.severity).max()?;
    Some(if worst == Severity::Error { Goal::CureErrors } else { Goal::ClearWarnings })
}

fn incurable_errors(open: &[&RuleFinding]) -> Vec<RuleId> {
    let mut rules: Vec<RuleId> = open
        .iter()
        .filter(|finding| finding.severity == Severity::Error && finding.cure == Cure::None)
        .map(|finding| finding.rule)
        .collect();
    rules.dedup();
    rules
}
