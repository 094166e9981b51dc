//! A place in the plane of a drive's pulleys.

use super::{Degrees, Mm};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: Mm,
    pub y: Mm,
}

impl Point {
    pub fn distance_to(self, other: Self) -> Mm {
        Mm((other.x - self.x).0.hypot((other.y - self.y).0))
    }

    /// Measured from the x axis, towards the y axis.
    pub fn direction_to(self, other: Self) -> Degrees {
        Degrees((other.y - self.y).0.atan2((other.x - self.x).0).to_degrees())
    }

    pub fn moved(self, distance: Mm, direction: Degrees) -> Self {
        let (sine, cosine) = direction.0.to_radians().sin_cos();
        Self { x: self.x + distance * cosine, y: self.y + distance * sine }
    }

    /// The point at this share of the way to the other.
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self { x: self.x + (other.x - self.x) * share, y: self.y + (other.y - self.y) * share }
    }
}
