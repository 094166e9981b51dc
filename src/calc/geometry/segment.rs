//! A straight line between two points.

use crate::units::{Mm, Point};

#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub from: Point,
    pub to: Point,
}

impl Segment {
    pub fn at(self, share: f64) -> Point {
        self.from.towards(self.to, share)
    }

    /// How far along it its nearest point to this one is, from 0 to 1.
    pub fn share_nearest(self, point: Point) -> f64 {
        let [along_x, along_y] = offset(self.from, self.to);
        let [x, y] = offset(self.from, point);
        let square = along_x * along_x + along_y * along_y;
        if square == 0.0 { 0.0 } else { ((x * along_x + y * along_y) / square).clamp(0.0, 1.0) }
    }

    pub fn distance_to(self, point: Point) -> Mm {
        self.at(self.share_nearest(point)).distance_to(point)
    }

    pub fn crosses(self, other: Self) -> bool {
        self.parts(other) && other.parts(self)
    }

    /// Whether the other's ends lie on opposite sides of this one's line.
    fn parts(self, other: Self) -> bool {
        let [along_x, along_y] = offset(self.from, self.to);
        let side_of = |point: Point| {
            let [x, y] = offset(self.from, point);
            along_x * y - along_y * x
        };
        /// Rounding must not part the ends of a segment that lies on the same line.
        const NOISE: f64 = 1e-6;
        let (one, other) = (side_of(other.from), side_of(other.to));
        one.min(other) < -NOISE && one.max(other) > NOISE
    }
}

fn offset(from: Point, to: Point) -> [f64; 2] {
    [(to.x - from.x).0, (to.y - from.y).0]
}
