//! A belt's path: a wrap on each pulley, and a straight span from each pulley to the next.

use crate::spec::Side;
use crate::units::{Degrees, Mm, PitchDiameter};

/// π/2 as the manual rounds it, which its worked examples depend on.
pub const HALF_PI: f64 = 1.57;
pub const HALF_TURN: Degrees = Degrees(180.0);
pub const FULL_TURN: Degrees = Degrees(360.0);

/// Where the belt lies on a pulley.
#[derive(Clone, Copy, Debug)]
pub struct Wrap {
    /// The diameter that the belt's length is measured on.
    pub diameter: PitchDiameter,
    pub side: Side,
    /// How far the line through the shafts turns here, towards the belt's inside.
    /// A belt inside which equal pulleys run wraps just this far.
    pub turn: Degrees,
    /// The distance from this shaft to the next.
    pub to_next: Mm,
}

impl Wrap {
    /// The belt bends the other way round a pulley on its back, as if round a negative diameter.
    fn signed_diameter(self) -> Mm {
        Mm(self.diameter.0 * self.side.sign())
    }
}

impl Side {
    pub(super) fn sign(self) -> f64 {
        match self {
            Self::Inside => 1.0,
            Self::Outside => -1.0,
        }
    }
}

/// Where the belt runs free between two pulleys.
#[derive(Clone, Copy)]
pub struct Span {
    pub center: Mm,
    /// The signed diameter that it runs to, less the one that it comes from.
    pub growth: Mm,
}

impl Span {
    pub fn length(self) -> Mm {
        Mm((self.center.0.powi(2) - self.growth.0.powi(2) / 4.0).max(0.0).sqrt())
    }

    /// The sine of the angle between the span and the line through its shafts.
    pub(super) fn lean(self) -> f64 {
        (self.growth / self.center / 2.0).clamp(-1.0, 1.0)
    }

    /// The belt that the lean takes up, in the span and on its pulleys, to the manual's second order.
    fn added_by_lean(self) -> f64 {
        self.growth.0.powi(2) / (8.0 * self.center.0)
    }
}

/// A closed path. Its wraps are an array where their number is fixed, so that two pulleys need no allocation.
#[derive(Clone, Debug)]
pub struct Path<Wraps>(pub Wraps);

impl<Wraps: AsRef<[Wrap]>> Path<Wraps> {
    fn wraps(&self) -> &[Wrap] {
        self.0.as_ref()
    }

    /// The span from this pulley to the next.
    pub fn span(&self, from: usize) -> Span {
        let wraps = self.wraps();
        let (this, next) = (wraps[from], wraps[(from + 1) % wraps.len()]);
        Span { center: this.to_next, growth: next.signed_diameter() - this.signed_diameter() }
    }

    pub fn spans(&self) -> impl Iterator<Item = Span> {
        (0..self.wraps().len()).map(|from| self.span(from))
    }

    /// The length by the manual's formula, which is for pulleys inside the belt.
    pub fn length(&self) -> Mm {
        let half_turns = |wrap: &Wrap| wrap.diameter.0 * (wrap.turn / HALF_TURN);
        let between_shafts: f64 = self.spans().map(|span| span.center.0).sum();
        let round_pulleys = HALF_PI * self.wraps().iter().map(half_turns).sum::<f64>();
        let leaning: f64 = self.spans().map(Span::added_by_lean).sum();
        Mm(between_shafts + round_pulleys + leaning)
    }

    /// The spans and the arcs as they are, with nothing rounded or left out.
    pub fn exact_length(&self) -> Mm {
        let pulleys = 0..self.wraps().len();
        Mm(pulleys.map(|pulley| (self.span(pulley).length() + self.arc(pulley)).0).sum())
    }

    /// The length of belt that lies on this pulley.
    pub fn arc(&self, pulley: usize) -> Mm {
        Mm(self.wraps()[pulley].diameter.0 * self.contact_angle(pulley).0.to_radians() / 2.0)
    }

    /// A span that leans out to a larger neighbour leaves this pulley early, and so costs it wrap.
    /// The belt reaches a pulley that stands clear of it only by looping nearly all the way round.
    pub fn contact_angle(&self, pulley: usize) -> Degrees {
        let wraps = self.wraps();
        let leaving = self.span(pulley).lean();
        let arriving = -self.span((pulley + wraps.len() - 1) % wraps.len()).lean();
        let both_sides = Degrees((leaving.acos() + arriving.acos()).to_degrees());
        let angle = (wraps[pulley].turn - HALF_TURN + both_sides) * wraps[pulley].side.sign();
        if angle == FULL_TURN { angle } else { Degrees(angle.0.rem_euclid(FULL_TURN.0)) }
    }
}

/// The manual's (Dp − dp)/C for two pulleys that have this wrap. More than half a turn grips no better in its table.
pub fn ratio_at_contact(wrap: Degrees) -> f64 {
    (2.0 * (wrap.0 / 2.0).to_radians().cos()).max(0.0)
}

pub fn contact_at_ratio(ratio: f64) -> Degrees {
    Degrees(2.0 * (ratio / 2.0).acos().to_degrees())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn triangle(diameters: [f64; 3]) -> Path<[Wrap; 3]> {
        Path(diameters.map(|diameter| Wrap {
            diameter: PitchDiameter(diameter),
            side: Side::Inside,
            turn: Degrees(120.0),
            to_next: Mm(500.0),
        }))
    }

    #[test]
    fn equal_pulleys_add_one_circumference_to_the_distances_between_them() {
        let path = triangle([100.0; 3]);
        assert!((path.length().0 - (1500.0 + 314.0)).abs() < 1e-9);
        assert!((path.contact_angle(1).0 - 120.0).abs() < 1e-9);
    }

    #[test]
    fn the_wraps_of_a_closed_path_make_one_turn() {
        let path = triangle([100.0, 300.0, 180.0]);
        let angles = [0, 1, 2].map(|pulley| path.contact_angle(pulley).0);
        assert!(angles[0] < 120.0 && angles[1] > 120.0);
        assert!((angles.iter().sum::<f64>() - 360.0).abs() < 1e-9);
    }

    #[test]
    fn a_span_to_a_pulley_on_the_belts_back_crosses_the_line_of_the_shafts() {
        // Its length is √(500² − (100 + 200)²) = 400, for radii of 100 and 200.
        let mut path = triangle([200.0, 400.0, 200.0]);
        path.0[1].side = Side::Outside;
        assert!((path.span(0).length().0 - 400.0).abs() < 1e-9);
    }
}
