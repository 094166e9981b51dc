//! What the search answers with: options, or the reason that there are none.

mod replaced;

pub use replaced::runs_in_same_grooves;

use crate::calc::{Case, Gap};
use crate::rules::{Outcomes, RuleId, RuleState};
use crate::spec::Field;
use crate::units::Mm;

#[derive(Clone, Default)]
pub struct Advice<'c> {
    /// The one to recommend comes first.
    pub options: Vec<Proposal<'c>>,
    pub obstacle: Option<Obstacle>,
    /// Errors that no redesign cures.
    pub remaining: Vec<RuleId>,
}

impl Advice<'_> {
    pub(super) fn blocked(obstacle: Obstacle) -> Self {
        Self { obstacle: Some(obstacle), ..Self::default() }
    }
}

/// An option: a whole drive that the rules have accepted.
#[derive(Clone)]
pub struct Proposal<'c> {
    pub scope: Scope,
    pub case: Case<'c>,
    pub outcomes: Outcomes,
    /// Whether the shafts move further than usual, because nothing fitted near where they are.
    pub is_widened: bool,
    /// The center distance that the belt was chosen for.
    pub wanted_center: Option<Mm>,
}

impl Proposal<'_> {
    pub fn is_load_checked(&self) -> bool {
        self.outcomes.state(self.outcomes.load_check) == RuleState::Passed
    }

    /// Capacity over load, less one, at the harshest of any unstated factors.
    pub fn margin(&self) -> Option<f64> {
        if !self.is_load_checked() {
            return None;
        }
        let harshest = self.case.at_harshest();
        let utilisation = harshest.as_ref().unwrap_or(&self.case).calc.utilisation()?;
        Some(utilisation.recip() - 1.0).filter(|margin| margin.is_finite())
    }
}

/// How much of the drive an option changes, least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Adjust,
    Belt,
    Pulleys,
    Section,
    Leaner,
    New,
}

/// Why there is no option.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    /// The specification must be mended first.
    NotUnderstood,
    /// Any option would rest on a load that an unread figure may change.
    InDoubt,
    /// No change of belt or pulleys cures what is wrong.
    NotAMatterOfDesign,
    MaxPulley,
    CenterLimits,
    BothLimits,
    /// No seamless toothed belt is as short, or as long, as the center distance needs.
    NoSuchLength,
    Lacks(Gap),
    /// The user's figure holds only for the present belt.
    StatedRating(Field),
    NothingMeets(RuleId),
    /// Among listed pulleys, only moving a shaft or resizing a loaded pulley would meet this rule.
    FixedShafts(RuleId),
}
