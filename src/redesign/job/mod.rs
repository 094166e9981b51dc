//! What any option must still do, and the room that it has to do it in.

mod budget;
mod goal;
mod ratio;
mod room;
mod stated;

use std::ops::RangeInclusive;

pub use goal::{Goal, SearchPass};
pub use ratio::{Ratio, SPEED_TOLERANCE};
pub use room::Room;

use crate::belt::Belt;
use crate::calc::carried::OFF_THE_TABLE;
use crate::calc::{Case, Gap, Pulley};
use crate::rules::{Cure, Outcomes, Rule, RuleFinding, RuleId, RuleState, Rulebook, Severity};
use crate::units::*;
use budget::Budget;

/// The center distance may move by this share, unless it has limits of its own.
pub const CENTER_TOLERANCE: f64 = 0.10;
/// When nothing fits, it may shrink or grow by this factor.
const WIDENED: f64 = 3.0;
/// A kilometre stands for no limit.
const FURTHEST: Mm = Mm(1e6);

#[derive(Clone)]
pub struct Job<'a, 'c> {
    /// The drive as it is, or the duty.
    pub base: &'a Case<'c>,
    /// What the rules made of it.
    pub before: &'a Outcomes,
    pub waived: &'a [RuleId],
    pub book: &'a Rulebook,
    pub goal: Goal,
    /// Without it, no pulley can change.
    pub ratio: Option<Ratio>,
    /// The center distance to stay near.
    pub center: Option<Mm>,
    pub room: Room,
    /// Belt length that idlers take up.
    pub slack: Mm,
    pub budget: Budget,
}

impl<'a, 'c> Job<'a, 'c> {
    pub fn new(
        base: &'a Case<'c>,
        before: &'a Outcomes,
        waived: &'a [RuleId],
        book: &'a Rulebook,
        goal: Goal,
    ) -> Self {
        let room = Room::of(base, before, waived, book);
        Self {
            base,
            before,
            waived,
            book,
            goal,
            ratio: Ratio::wanted(base, before, book, goal),
            center: base.drive.center_distance.or(center_of_belt(base)).or(room.middle()),
            room,
            slack: taken_up_by_idlers(base).unwrap_or_default(),
            budget: Budget::new(book),
        }
    }

    pub fn is_design(&self) -> bool {
        self.goal == Goal::Design
    }

    pub fn is_present_section(&self, belt: &Belt) -> bool {
        belt.has_section_of(&self.base.belt)
    }

    /// The belts or ribs that are fitted. A duty has none.
    pub fn present_count(&self) -> Option<u32> {
        if self.is_design() { None } else { self.base.calc.count.ok() }
    }

    /// The small pulley that is fitted. A duty has none.
    pub fn present_small(&self) -> Option<Pulley<'c>> {
        if self.is_design() { None } else { self.base.calc.layout.small.ok() }
    }

    /// The center distances that will do.
    pub fn window(&self, search_pass: SearchPass) -> RangeInclusive<Mm> {
        let Room { min_center, max_center, .. } = self.room;
        let usual = self.usual_window(search_pass);
        min_center.unwrap_or(*usual.start())..=max_center.unwrap_or(*usual.end())
    }

    /// The ends of the window where no limit sets them.
    fn usual_window(&self, search_pass: SearchPass) -> RangeInclusive<Mm> {
        let Some(wanted) = self.center else { return Mm(0.0)..=FURTHEST };
        let center = wanted
            .larger(self.room.min_center.unwrap_or(wanted))
            .smaller(self.room.max_center.unwrap_or(Mm(f64::MAX)));
        if !search_pass.is_widened {
            return center * (1.0 - CENTER_TOLERANCE)..=center * (1.0 + CENTER_TOLERANCE);
        }
        // A distance at which the pulleys collide says nothing of the room that there is.
        let is_impossible = self.before.has(Rule::PulleyClearance);
        center * WIDENED.recip()..=if is_impossible { FURTHEST } else { center * WIDENED }
    }

    pub fn admits_center(&self, center: Mm, search_pass: SearchPass) -> bool {
        let window = self.window(search_pass);
        !falls_short(center, *window.start()) && !exceeds(center, *window.end())
    }

    /// Whether an option has to pass its load check, rather than leave it as unmade as it was.
    pub fn must_carry_load(&self, search_pass: SearchPass) -> bool {
        if self.is_design() {
            return true;
        }
        if self.waived.contains(&self.before.load_check.into()) {
            return false;
        }
        let RuleState::Unchecked(gap) = self.before.state(self.before.load_check) else {
            return true;
        };
        match gap {
            OFF_THE_TABLE => !search_pass.is_lenient,
            // A fault of geometry, once cured, no longer stands in the way.
            Gap::Because(_) => !search_pass.is_lenient && self.has_load_figures(),
            // A load that no option can settle need not stop the other faults from being cured.
            Gap::Unsettled(_) => !search_pass.is_lenient || !self.base.belt.is_commodity(),
            Gap::Missing(_) | Gap::Ask(..) | Gap::Uncounted(_) | Gap::Unchecked(_) => false,
        }
    }

    /// What an option must carry where the design power is this.
    pub fn power_to_carry(&self, design: Kilowatts) -> Kilowatts {
        if self.overlooks(Rule::StartingLoad) {
            design
        } else {
            design.larger(self.base.power_to_start())
        }
    }

    fn has_load_figures(&self) -> bool {
        let calc = &self.base.calc;
        let is_on = !self.book[self.before.load_check].is_off;
        let is_rated_whole =
            calc.timing().is_ok_and(|load| load.rating.is_ok() && load.design_power.is_ok());
        is_on && (calc.capacity.rated.is_ok() || calc.mesh.allowable.is_ok() || is_rated_whole)
    }

    /// Whether the drive as it is has a finding of any of these rules.
    pub fn has_any(&self, rules: &[Rule]) -> bool {
        rules.iter().any(|rule| self.before.has(*rule))
    }

    /// Whether a finding of this rule would not stand in an option's way.
    pub fn overlooks(&self, rule: Rule) -> bool {
        self.waived.contains(&rule.into()) || self.book[rule].is_off
    }

    /// Whether an option may have this finding: a note, or one that was there and is waived or has
    /// no cure.
    pub fn tolerates(&self, finding: &RuleFinding) -> bool {
        // Another kind of belt may turn a warning, such as that of its temperature, into an error.
        let is_as_bad = |before: &RuleFinding| {
            before.rule == finding.rule && before.severity >= finding.severity
        };
        let may_stay = self.waived.contains(&finding.rule) || finding.cure == Cure::None;
        finding.severity == Severity::Note
            || (may_stay && self.before.findings.iter().any(is_as_bad))
    }

    /// Whether the rule reached an answer for the present drive that an option must reach too.
    pub fn had_answer(&self, rule: RuleId) -> bool {
        let state = self.before.state(rule);
        if state == RuleState::Found {
            // One known pulley can fail a rule, but no redesign supplies what it takes to pass it.
            return self.base.calc.layout.small_speed.is_ok() || rule == self.before.load_check;
        }
        state == RuleState::Passed
    }
}

/// An open-end belt is cut to suit, so its length says nothing of the shafts.
fn center_of_belt(case: &Case) -> Option<Mm> {
    if case.belt.is_open_end() { None } else { case.calc.layout.fit.ok()?.center }
}

fn taken_up_by_idlers(case: &Case) -> Option<Mm> {
    if case.drive.fitted_idlers().next().is_none() || case.belt.is_open_end() {
        return None;
    }
    let layout = &case.calc.layout;
    let slack = layout.fit.ok()?.pitch_length - layout.wrap.ok()?.length(layout.center.ok()?);
    let take_up = layout.take_up(&case.drive);
    (slack.0 > 0.0).then_some(if slack > take_up.most { take_up.usual } else { slack })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::redesign::examples::{FAN, assert_near, with_job};

    fn assert_window(job: &Job, search_pass: SearchPass, [low, high]: [f64; 2]) {
        assert_near(job.window(search_pass).start().0, low);
        assert_near(job.window(search_pass).end().0, high);
    }

    #[test]
    fn the_shafts_move_by_a_tenth_or_else_by_a_factor_of_three() {
        with_job(&format!("{FAN}; center_distance: 600"), Goal::CureErrors, |job| {
            assert_window(job, SearchPass::STRICT, [540.0, 660.0]);
            assert_window(job, SearchPass::WIDEST, [200.0, 1800.0]);
        });
    }

    #[test]
    fn a_limit_takes_the_place_of_the_usual_end_and_draws_the_other_after_it() {
        let drive = format!("{FAN}; center_distance: 600; limits.max_center_distance: 500");
        with_job(&drive, Goal::CureErrors, |job| {
            assert_window(job, SearchPass::STRICT, [0.9 * 500.0, 500.0]);
        });
    }

    #[test]
    fn a_duty_aims_halfway_between_its_limits() {
        let duty = "belt.family: banflex; limits.min_center_distance: 530; \
                    limits.max_center_distance: 570";
        with_job(duty, Goal::Design, |job| assert_eq!(job.center, Some(Mm(550.0))));
    }
}
