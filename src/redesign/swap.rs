//! Whether a drive could run another belt on the pulleys that it has, so that the stores need keep only one.

use super::advice::{Scope, runs_in_same_grooves};
use super::job::{CENTER_TOLERANCE, Goal, Job};
use super::plan::{Plan, specify};
use super::verify::retension;
use crate::belt::Belt;
use crate::calc::Case;
use crate::rules::{Outcomes, Rule, RuleFinding, RuleId, RuleState, Rulebook, Severity, Wording};
use crate::spec::DriveSpec;
use crate::units::*;

/// No usual slide takes up a belt that is longer or shorter by more than this share.
const NEAR: f64 = 0.25;

/// A swap that the rules accept.
#[derive(Clone, Debug)]
pub struct Swap {
    pub is_same_length: bool,
    pub center: Option<Mm>,
    /// How far apart the shafts move. It is negative if they come closer.
    pub shift: Mm,
    /// The travel that it takes from where the shafts are now, each way that the drive does not state.
    pub needs_inward: Option<Mm>,
    pub needs_outward: Option<Mm>,
    /// The length, as this drive's standards read the belt's number.
    pub pitch_length: Option<Mm>,
    pub is_load_checked: bool,
    /// Those that the drive has now, and keeps.
    pub warnings: Vec<RuleId>,
}

impl Swap {
    pub fn is_within_stated_travel(&self) -> bool {
        self.needs_inward.is_none() && self.needs_outward.is_none()
    }
}

/// Whether one belt is enough like the other to be worth trying in its place.
pub fn is_near(one: &Belt, other: &Belt) -> bool {
    let (Some(length), Some(other_length)) = (one.length, other.length) else { return false };
    let has_same_ribs = one.is_counted_in_ribs() == other.is_counted_in_ribs()
        && (!one.is_counted_in_ribs() || one.count == other.count);
    one.section().is_some()
        && (other_length / length - 1.0).abs() <= NEAR
        && has_same_ribs
        && runs_in_same_grooves(one, other)
}

/// The drive with this belt, unless the rules refuse it or can check less of it than before.
pub fn swap<'c>(
    case: &Case<'c>,
    before: &Outcomes,
    belt: &Belt<'c>,
    book: &Rulebook,
) -> Option<Swap> {
    let job = Job::new(case, before, &[], book, Goal::ClearWarnings);
    let mut drive = with_belt(&job, belt);
    let (shift, [needs_inward, needs_outward]) = seat(&job, &mut drive)?;
    let mut faults = Vec::new();
    let mut after = Case::new(drive, case.catalog, &mut faults);
    let tension = &after.drive.tension;
    if tension.deflection_force.or(tension.initial_tension).is_some() || tension.frequency.is_some()
    {
        let mut drive = after.drive.clone();
        retension(&after, &mut drive);
        after = Case::new(drive, case.catalog, &mut faults);
    }
    let outcomes = book.judge(&after, &faults, Wording::Omitted);
    let is_load_checked = outcomes.state(outcomes.load_check) == RuleState::Passed;
    let is_accepted = (is_load_checked || is_no_weaker(belt, &case.belt))
        && is_no_worse(before, &outcomes)
        && keeps_to_its_adjuster(case, &after, &outcomes);
    let mut warnings: Vec<RuleId> = counted(&outcomes).map(|finding| finding.rule).collect();
    warnings.dedup();
    is_accepted.then(|| Swap {
        is_same_length: has_same_length(case, &after),
        center: after.calc.layout.center.ok(),
        shift,
        needs_inward,
        needs_outward,
        pitch_length: after.calc.layout.fit.ok().map(|fit| fit.pitch_length),
        is_load_checked,
        warnings,
    })
}

fn with_belt<'c>(job: &Job<'_, 'c>, belt: &Belt<'c>) -> DriveSpec {
    let base = job.base;
    let counted = Belt { count: base.calc.count.ok(), guess: None, ..belt.clone() };
    let mut plan = Plan::on_kept_pulleys(base, counted, None);
    if base.drive.lists_pulleys() {
        plan = Plan { belt: plan.belt, ..Plan::unchanged(base) };
    }
    // The user's rating is of their own belt, and a shorter one bends more often.
    if belt.length < base.belt.length || belt.grade() != base.belt.grade() {
        plan.rated_power = None;
    }
    specify::drive(job, &plan, Scope::Belt)
}

/// Moves the shafts to where the new belt puts them, and counts the stated travel from there.
/// Gives how far they move, and the travel that is needed each way and not stated.
fn seat(job: &Job, drive: &mut DriveSpec) -> Option<(Mm, [Option<Mm>; 2])> {
    let base = job.base;
    let unseated = Case::new(drive.clone(), base.catalog, &mut Vec::new());
    if drive.lists_pulleys() || has_same_length(base, &unseated) {
        return Some((Mm(0.0), [None, None]));
    }
    // Nothing says how much belt an idler takes up.
    if drive.fitted_idlers().next().is_some() {
        return None;
    }
    let (layout, belt) = (&unseated.calc.layout, &unseated.belt);
    let meaning = belt.friction()?.length_meaning(base.calc.layout.fit.ok()?.meaning);
    let offset = belt.section()?.length_offset(meaning, belt.length?);
    let pitch_length = belt.length? + offset.map_or(Mm(0.0), |offset| offset.value);
    let center = layout.wrap.ok()?.center(pitch_length)?;
    let present = base.calc.layout.center.ok()?;
    let shift = center - present;

    let (table, _) = unseated.calc.travel.ok()?;
    let needed = [table.inward - shift, table.outward + shift].map(|way| way.larger(Mm(0.0)));
    let stated = [drive.adjustment.inward, drive.adjustment.outward];
    let is_short = |way: usize| stated[way].is_some_and(|stated| falls_short(stated, needed[way]));
    let needs = [0, 1].map(|way| {
        (stated[way].is_none() && needed[way].0 > 0.0).then(|| needed[way].rounded_up(1.0))
    });
    let is_far = needs != [None, None] && shift.0.abs() > CENTER_TOLERANCE * present.0;
    let is_out_of_room = job.room.min_center.is_some_and(|least| falls_short(center, least))
        || job.room.max_center.is_some_and(|most| exceeds(center, most));
    if is_short(0) || is_short(1) || is_far || is_out_of_room {
        return None;
    }
    drive.center_distance = Some(center);
    drive.adjustment.inward = stated[0].map(|inward| inward + shift);
    drive.adjustment.outward = stated[1].map(|outward| outward - shift);
    Some((shift, needs))
}

fn has_same_length(one: &Case, other: &Case) -> bool {
    match (one.calc.layout.fit, other.calc.layout.fit) {
        (Ok(one), Ok(other)) => {
            one.meaning == other.meaning && matches(one.pitch_length, other.pitch_length)
        }
        // With no pulleys to go by, only a belt of the same number in a twin section is sure to fit.
        _ => one.belt.number() == other.belt.number() && one.belt.length == other.belt.length,
    }
}

/// Where the load cannot be checked, the belt must be the present one's equal.
fn is_no_weaker(belt: &Belt, present: &Belt) -> bool {
    let twin = present.section().and_then(|section| section.cogged_as.as_deref());
    let is_twin = twin.is_some() && twin == belt.name();
    (belt.has_section_of(present) || is_twin) && belt.grade() == present.grade()
}

fn counted(outcomes: &Outcomes) -> impl Iterator<Item = &RuleFinding> {
    outcomes.findings.iter().filter(|finding| finding.severity > Severity::Note)
}

/// No error, no new warning, and no check lost.
fn is_no_worse(before: &Outcomes, after: &Outcomes) -> bool {
    let is_old_warning = |finding: &RuleFinding| {
        finding.severity == Severity::Warning && counted(before).any(|old| old.rule == finding.rule)
    };
    let had_answer =
        |rule: RuleId| matches!(before.state(rule), RuleState::Passed | RuleState::Found);
    counted(after).all(is_old_warning) && !after.unchecked().any(|(rule, _)| had_answer(rule))
}

/// Listed shafts stay where they are, so another length must be within the adjuster's stated travel.
fn keeps_to_its_adjuster(before: &Case, after: &Case, outcomes: &Outcomes) -> bool {
    let passes = |rule: Rule| outcomes.state(rule) == RuleState::Passed;
    !before.drive.lists_pulleys()
        || has_same_length(before, after)
        || (passes(Rule::BeltLength) && passes(Rule::AdjustmentRange))
}
