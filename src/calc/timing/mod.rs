//! The load on an ordinary timing belt, and what the belt carries.

mod load;
mod rating;
mod readings;
mod service_factor;

pub use load::TimingLoad;
pub use rating::{RatingSource, TimingPoint};
pub use readings::of_the_length_that_fits;
pub use service_factor::ListedFactor;

use crate::units::{Mm, Quantity};

/// How far a stated center distance may be from the belt's own. It allows for a figure that is rounded to the
/// millimetre, and is never more than half of what one tooth of belt moves the shafts.
pub fn center_tolerance(pitch: Mm) -> Mm {
    (pitch * 0.25).smaller(Mm(1.0))
}
