//! What the reader should know before ordering an option.

use crate::calc::Case;
use crate::redesign::advice::{Proposal, Scope};
use crate::redesign::job::CENTER_TOLERANCE;
use crate::redesign::size::lengths::is_listed;
use crate::rules::{Rule, RuleId, Rulebook, Severity, why_unchecked};
use crate::spec::{Family, IdlerRole, Role};
use crate::units::Quantity;
use crate::words::Message;
use crate::words::redesign::notes as words;

/// A speed that moves by no more than this share has only been rounded.
const SAME_SPEED: f64 = 0.002;
/// A smaller change in a fan's power would read as 0.0 %.
const LEAST_POWER_CHANGE: f64 = 0.0005;

impl Proposal<'_> {
    pub fn notes_for(&self, before: &Case, book: &Rulebook) -> Vec<Message> {
        let case = &self.case;
        let notes = [
            self.rib_combination(),
            self.grooves_needed(before),
            self.wider_pulleys(before),
            wider_plain_idlers(before, case),
            adjuster_position(case),
            self.is_widened.then(|| words::widened(CENTER_TOLERANCE * 100.0)),
            driven_speed(before, case),
            self.fan_power(before),
            belt_speed(before, case),
            self.ratings_used(),
            self.harshest_factors(),
            self.unchecked_load(),
            lost_adjustment(before, case),
            unlisted_length(before, case),
            lost_clutch(before, case),
        ];
        notes.into_iter().flatten().chain(self.left_open(book)).collect()
    }

    /// The errors and the warnings that it does not cure.
    pub fn left_open(&self, book: &Rulebook) -> Vec<Message> {
        let mut notes = Vec::new();
        for rule in self.rules_left(Severity::Error) {
            notes.push(words::error_left(&book[rule].title, &book[rule].id));
        }
        for rule in self.rules_left(Severity::Warning) {
            notes.push(words::warning_left(&book[rule].title, &book[rule].id));
        }
        notes
    }

    /// How much more power a fan takes at its new speed, where 0.03 is 3 %. It goes as the cube of the speed.
    pub fn fan_power_change(&self, before: &Case) -> Option<f64> {
        let ratio = |case: &Case| case.calc.layout.speed_ratio().ok();
        let change = (ratio(&self.case)? / ratio(before)?).powi(3) - 1.0;
        (change.abs() >= LEAST_POWER_CHANGE && before.drives_a_fan()).then_some(change)
    }

    fn fan_power(&self, before: &Case) -> Option<Message> {
        let change = self.fan_power_change(before)?;
        let percent = (change.abs() * 100.0).rounded(0.1);
        Some(if change < 0.0 {
            words::slower_fan(percent)
        } else if self.margin().is_some_and(|margin| margin < change) {
            words::faster_fan_past_the_margin(percent)
        } else {
            words::faster_fan(percent)
        })
    }

    fn rib_combination(&self) -> Option<Message> {
        let belt = &self.case.belt;
        if belt.family() != Family::Banflex || !belt.is_banded() || self.scope == Scope::Adjust {
            return None;
        }
        let ribs = self.case.calc.count.ok()?;
        let belts = self.case.catalog.banflex.combination(ribs).filter(|belts| belts.len() > 1)?;
        let terms: Vec<String> = belts.iter().map(u32::to_string).collect();
        Some(words::rib_combination(ribs, belts.len(), terms.join("+")))
    }

    /// Where the grooves are stated, the changes tell this.
    fn grooves_needed(&self, before: &Case) -> Option<Message> {
        let count = self.case.calc.count.unwrap_or(1);
        let may_lack_grooves = self.scope == Scope::Belt
            && !self.case.belt.is_commodity()
            && before.grooves(Role::Driver).is_none()
            && !before.drive.lists_pulleys()
            && before.calc.count.is_ok_and(|present| present < count);
        may_lack_grooves.then(|| words::grooves_needed(count))
    }

    /// The option's title speaks only of the belt.
    fn wider_pulleys(&self, before: &Case) -> Option<Message> {
        let is_wider = self.case.belt.width() > before.belt.width();
        let lacks_room =
            before.drive.pulley_ids().any(|id| !before.has_room_on(id, &self.case.belt));
        (self.scope == Scope::Belt && is_wider && lacks_room).then(words::wider_pulleys)
    }

    fn ratings_used(&self) -> Option<Message> {
        if !self.is_load_checked() {
            return None;
        }
        let (formula, _) = self.case.calc.capacity.carried().ok()?.worst?.rated.formula?;
        Some(words::ratings_used(&formula.source.name))
    }

    fn harshest_factors(&self) -> Option<Message> {
        if !self.is_load_checked() {
            return None;
        }
        let is_open = self.case.calc.load_factor().is_ok_and(|factor| factor.open.is_some());
        // If only the make is unstated, the note on the ratings has said so.
        let is_assumed =
            is_open || (self.ratings_used().is_none() && self.case.at_harshest().is_some());
        is_assumed.then(words::harshest_factors)
    }

    fn unchecked_load(&self) -> Option<Message> {
        let gap = self.outcomes.load_gap()?;
        Some(words::unchecked_load(why_unchecked(gap, &self.case.drive)))
    }

    fn rules_left(&self, severity: Severity) -> Vec<RuleId> {
        let findings = self.outcomes.findings.iter();
        let mut rules: Vec<RuleId> = findings
            .filter(|finding| finding.severity == severity && finding.rule != Rule::Waiver)
            .map(|finding| finding.rule)
            .collect();
        rules.dedup();
        rules
    }
}

fn is_other_speed(new_over_old: f64) -> bool {
    (new_over_old - 1.0).abs() > SAME_SPEED
}

fn driven_speed(before: &Case, after: &Case) -> Option<Message> {
    let old = before.calc.layout.driven_speed.ok()?;
    let new = after.calc.layout.driven_speed.ok()?;
    is_other_speed(new / old).then(|| words::driven_speed(old, new))
}

/// The note on a change of the belt's speed. Only a long synchronous belt is taken to carry goods, which move at its own speed.
fn belt_speed(before: &Case, after: &Case) -> Option<Message> {
    after.belt.toothed_section()?;
    let old = before.calc.layout.belt_speed.ok()?;
    let new = after.calc.layout.belt_speed.ok()?;
    is_other_speed(new / old).then(|| words::belt_speed(old, new))
}

fn lost_adjustment(before: &Case, after: &Case) -> Option<Message> {
    let (pulley, _) = before.calc.layout.adjustable()?;
    if after.calc.layout.adjustable().is_some() {
        return None;
    }
    Some(match after.calc.layout.driver_speed {
        Ok(speed) => words::lost_adjustment_at_speed(pulley.pitch, speed),
        Err(_) => words::lost_adjustment(pulley.pitch),
    })
}

fn unlisted_length(before: &Case, after: &Case) -> Option<Message> {
    let belt = &after.belt;
    let is_new = belt.length != before.belt.length || !belt.has_section_of(&before.belt);
    let is_unlisted = belt.length.is_some() && belt.toothed().is_none() && !is_listed(belt);
    (is_new && is_unlisted).then(words::unlisted_length)
}

/// A plain pulley has no grooves to count, and so is not on the order for more belts.
fn wider_plain_idlers(before: &Case, after: &Case) -> Option<Message> {
    let has_plain = after.drive.pulley_ids().any(|id| after.drive.is_plain(id, &after.belt));
    (has_plain && after.calc.count.ok()? > before.calc.count.ok()?).then(words::wider_plain_idlers)
}

fn adjuster_position(case: &Case) -> Option<Message> {
    let circuit = case.calc.layout.circuit().ok()?;
    let adjuster = circuit.adjuster().ok()?;
    let seat = adjuster.seat?;
    Some(words::adjuster_position(circuit.stations[adjuster.place].id, seat.x, seat.y))
}

fn lost_clutch(before: &Case, after: &Case) -> Option<Message> {
    (has_clutch(before) && !has_clutch(after)).then(words::lost_clutch)
}

fn has_clutch(case: &Case) -> bool {
    case.drive.fitted_idlers().any(|(_, idler)| idler.role == Some(IdlerRole::Clutch))
}
