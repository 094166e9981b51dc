//! Judges a calculated drive. Rules name fields, never positions, and make their wording only on request.

mod book;
mod checks;
mod cure;
mod finding;
mod id;
mod info;
mod judge;
mod list;
mod outcomes;
mod run;
mod severity;
mod sheave_settings;
mod site;
mod unchecked;
mod wording;

pub use book::Rulebook;
pub use checks::allowed_size;
pub use cure::Cure;
pub use finding::{RuleFinding, Words};
pub use id::RuleId;
pub use info::RuleInfo;
pub use list::Rule;
pub use outcomes::{Outcomes, RuleState, UNREAD, why_unchecked};
pub use severity::Severity;
pub use site::SiteRule;
pub use unchecked::unused_fields;

use judge::Judge;

pub use wording::Wording;
