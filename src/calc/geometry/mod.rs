//! The way that a belt goes round its pulleys.

mod path;
mod route;
mod segment;
mod two_pulleys;

pub use path::{contact_at_ratio, ratio_at_contact};
pub use route::{Disc, Obstruction, Overlap, Route, Turning, overlaps};
pub use segment::Segment;
pub(super) use two_pulleys::recorded_whole_teeth;
pub use two_pulleys::{TwoPulleys, whole_teeth};
