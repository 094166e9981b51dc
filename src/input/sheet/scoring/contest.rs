//! Settles how a series stands to the one that already holds the field that it would be.

use super::context::FieldCandidate;
use super::geometry::number;
use super::series::Series;
use super::sign::Sign;
use super::weights::Score;
use crate::input::sheet::grid::Row;
use crate::input::sheet::table::Grounds;
use crate::input::vocabulary::Concept;
use crate::spec::{Field, Key, Raw};
use crate::units::Dimension;

/// A heading that scores this much is plainly its field's, so two such columns contradict each other.
const FIRM: Score = 7;
/// What `weights.yaml` gives beltcheck's own heading, which is no reason to pass over a rival.
const SUGGESTED: Score = 10;
/// Two labels whose scores differ by no more than this name the field about equally well.
const CLOSE: Score = 3;
const SAMPLED_ROWS: usize = 1000;

pub enum ContestResult {
    /// Each is read in the rows that it fills. Where both do, the lower rank counts.
    Ranked {
        own: usize,
        holder: usize,
    },
    Outranked,
    /// Neither is plainly the field.
    Tied,
}

pub struct Contest<'c> {
    pub own: &'c Series<'c>,
    pub holder: &'c Series<'c>,
    pub body: &'c [Row],
    pub is_form: bool,
}

/// The rank of the stage at which a figure was taken. The one that best describes the drive as it runs comes first.
fn stage(series: &Series) -> usize {
    let stages = [(Concept::Actual, 0), (Concept::AsFound, 1), (Concept::Design, 3)];
    stages.into_iter().find(|(concept, _)| series.label.has(*concept)).map_or(2, |(_, rank)| rank)
}

pub fn is_descriptive(key: Key) -> bool {
    use Field::*;
    matches!(key.field, Id | Name | Site | Supplier | Notes | Machine | Frame)
}

/// Whether it is a speed, a power, a ratio, a length or a count.
pub fn bears_on_the_verdict(key: Key) -> bool {
    use Field::*;
    let of_the_motor =
        [Power, AbsorbedPower, Speed, Poles, GearboxRatio, GearboxSpeed, TopSpeed, TopFrequency];
    (key.is_pulley_size() && key.field != Part)
        || of_the_motor.contains(&key.field)
        || [Count, Length, CenterDistance].contains(&key.field)
}

impl Contest<'_> {
    pub fn outcome(&self, claim: &FieldCandidate) -> ContestResult {
        let (own, holder, key) = (self.own, self.holder, claim.key);
        let is_plain = |it: &Series| {
            !it.shows(Sign::Unknown) && (!it.shows(Sign::Bare) || key.field != Field::Count)
        };
        let is_firm =
            claim.score >= FIRM && claim.grounds(FIRM) == Grounds::Heading && is_plain(own);
        let is_favoured = holder.suggested.is_some() && own.suggested.is_none();
        let lead = holder.score() - claim.score - if is_favoured { SUGGESTED } else { 0 };
        let fills_other_rows = !own.shows(Sign::Empty)
            && (is_firm || self.is_form || own.shows(Sign::Belts))
            && self.rows_of_both().next().is_none();
        let ranked = |own: usize| ContestResult::Ranked {
            own,
            holder: if is_descriptive(key) { 0 } else { stage(holder) },
        };
        if key.field == Field::Id && is_firm {
            return ranked(1);
        } else if fills_other_rows {
            return ranked(stage(own));
        } else if is_descriptive(key) || own.shows(Sign::Empty) {
            return ContestResult::Outranked;
        } else if stage(own) != stage(holder) && lead <= CLOSE {
            return ranked(stage(own));
        } else if self.repeats(key) {
            return ContestResult::Outranked;
        }
        // A print-out gives one tension for a new belt and another for a used one.
        let is_a_setting =
            self.is_form && !bears_on_the_verdict(key) && key.field.kind().dimension().is_some();
        let is_own_power = key.field == Field::Power
            && own.shows(Sign::InPower)
            && !own.label.has(Concept::MACHINES);
        let is_as_good = lead <= 0 || (is_own_power && lead <= CLOSE);
        match lead {
            0 if is_a_setting => ContestResult::Tied,
            _ if is_firm && is_plain(holder) && is_as_good => ranked(stage(holder)),
            // A table keeps its belts, and a row that has two different ones is refused by itself.
            0 if key.names_the_belt() => ranked(stage(holder)),
            0 if key.field != Field::Part => ContestResult::Tied,
            _ => ContestResult::Outranked,
        }
    }

    fn rows_of_both(&self) -> impl Iterator<Item = [&Raw; 2]> {
        let both = |row| Some([self.own.value_in(row)?, self.holder.value_in(row)?]);
        self.body.iter().take(SAMPLED_ROWS).filter_map(both)
    }

    /// Whether the two give about the same figures, in the same unit.
    pub fn repeats(&self, key: Key) -> bool {
        const TOLERANCE: f64 = 0.06;
        let dimension = key.field.kind().dimension().unwrap_or(Dimension::Number);
        let ratio = |[own, held]: [&Raw; 2]| {
            Some(number(self.own, own, dimension)?.0 / number(self.holder, held, dimension)?.0)
        };
        let is_alike = |values: [&Raw; 2]| {
            values[0] == values[1]
                || (!key.names_the_belt()
                    && ratio(values).is_some_and(|it| (it - 1.0).abs() < TOLERANCE))
        };
        self.own.label.phrase.unit_for(key) == self.holder.label.phrase.unit_for(key)
            && self.rows_of_both().all(is_alike)
    }
}
