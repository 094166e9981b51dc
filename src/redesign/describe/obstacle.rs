//! Why there is no option, and what to try.

use crate::belt::BeltKind;
use crate::calc::Case;
use crate::redesign::advice::Obstacle;
use crate::redesign::size::lengths::seamless_lengths;
use crate::rules::{Rule, RuleId, Rulebook, why_unchecked};
use crate::spec::{Field, Key};
use crate::units::Mm;
use crate::words::Message;
use crate::words::redesign::obstacle as words;

const METRE: Mm = Mm(1000.0);

impl Obstacle {
    /// The cause and the remedy, in one line.
    pub fn explanation(self, case: &Case, book: &Rulebook) -> Message {
        Message::clauses([self.cause(case, book), self.remedy(case, book)])
    }

    /// What cannot be done.
    pub fn cause(self, case: &Case, book: &Rulebook) -> Message {
        match self {
            Self::NotUnderstood => words::not_understood(),
            Self::InDoubt => words::in_doubt(),
            Self::NotAMatterOfDesign => words::not_a_matter_of_design(),
            Self::MaxPulley => words::max_pulley(),
            Self::CenterLimits => words::center_limits(),
            Self::BothLimits => words::both_limits(),
            Self::NoSuchLength => {
                let lengths = seamless_lengths(case.catalog);
                words::no_such_length(lengths.start / METRE, lengths.end / METRE)
            }
            Self::Lacks(gap) => words::lacks(why_unchecked(gap, &case.drive)),
            Self::StatedRating(field) => words::stated_rating(field),
            Self::NothingMeets(_) | Self::FixedShafts(_) if !is_covered(case) => {
                words::not_covered()
            }
            Self::FixedShafts(rule) => words::fixed_shafts(&book[rule].title),
            Self::NothingMeets(rule) if is_of_load(rule) => words::too_weak(case.belt.family()),
            Self::NothingMeets(rule) => words::nothing_meets(case.belt.family(), &book[rule].title),
        }
    }

    /// What to try. It says nothing where the cause, or the drive's findings, say that already.
    pub fn remedy(self, case: &Case, book: &Rulebook) -> Message {
        match self {
            Self::NotUnderstood | Self::NotAMatterOfDesign | Self::Lacks(_) => Message::NOTHING,
            Self::InDoubt => words::settle_the_doubt(),
            Self::MaxPulley => words::raise_pulley_limit(Field::MaxPulley),
            Self::CenterLimits => words::ease_center_limits(center_limits(case, book)),
            Self::BothLimits => {
                words::ease_both_limits(Field::MaxPulley, center_limits(case, book))
            }
            Self::NoSuchLength => words::try_another_distance(),
            Self::StatedRating(_) => words::ask_for_another_rating(),
            Self::NothingMeets(_) | Self::FixedShafts(_) if !is_covered(case) => {
                words::ask_the_maker()
            }
            Self::FixedShafts(_) => words::move_shafts_by_hand(),
            Self::NothingMeets(rule) if is_of_load(rule) => words::try_stronger(),
            Self::NothingMeets(_) => words::try_another_family(),
        }
    }
}

fn is_covered(case: &Case) -> bool {
    match case.belt.kind {
        BeltKind::Friction(_) | BeltKind::Toothed(_) | BeltKind::Timing(_) => true,
        BeltKind::NotCovered(_) => false,
    }
}

fn is_of_load(rule: RuleId) -> bool {
    rule == Rule::PowerCapacity || rule == Rule::BeltWidth
}

/// Where the center distance is limited, so that the reader knows what to change.
fn center_limits(case: &Case, book: &Rulebook) -> Message {
    let stated = [Field::MinCenter, Field::MaxCenter].into_iter();
    let mut limits: Vec<Message> =
        stated.filter(|field| case.drive.get(*field).is_some()).map(Message::field).collect();
    let path = Key::from(Field::CenterDistance).to_string();
    for (id, rule) in book.site_rules() {
        if rule.bounds(&path) != (None, None) {
            limits.push(words::site_rule(&book[id].id));
        }
    }
    Message::any(limits)
}
