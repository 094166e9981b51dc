//! The way round pulleys that stand at known places, on the common tangents of their circles.

use super::path::{FULL_TURN, HALF_TURN, Path, Wrap};
use super::segment::Segment;
use crate::spec::Side;
use crate::units::{Degrees, Mm, OutsideDiameter, PitchDiameter, Point, Quantity, falls_short};

const QUARTER_TURN: Degrees = Degrees(90.0);
/// A belt that turns less than this only grazes a pulley.
const GRAZING: Degrees = Degrees(1e-3);

/// A pulley in its place.
#[derive(Clone, Copy, Debug)]
pub struct Disc {
    pub center: Point,
    /// The diameter that the belt's length is measured on.
    pub wrapped: PitchDiameter,
    pub rim: OutsideDiameter,
    pub side: Side,
}

impl Disc {
    /// Some belts ride above the rim, and take that room too.
    pub fn reach(self) -> Mm {
        Mm(self.rim.0.max(self.wrapped.0) / 2.0)
    }
}

/// Which way the belt goes round, with the x axis to the right and the y axis up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turning {
    Anticlockwise,
    Clockwise,
}

impl Turning {
    pub const BOTH: [Self; 2] = [Self::Anticlockwise, Self::Clockwise];

    pub fn reversed(self) -> Self {
        match self {
            Self::Anticlockwise => Self::Clockwise,
            Self::Clockwise => Self::Anticlockwise,
        }
    }

    fn sign(self) -> f64 {
        match self {
            Self::Anticlockwise => 1.0,
            Self::Clockwise => -1.0,
        }
    }
}

/// Why no belt can take a route. A pulley is known by its place in the order, and a span by the pulley that it leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstruction {
    Untouched(usize),
    Crossing {
        span: usize,
        other: usize,
    },
    Cut {
        span: usize,
        pulley: usize,
    },
    /// The belt closes, but with its back on the pulleys that are said to be inside it.
    InsideOut,
}

/// Two pulleys that take the same room.
#[derive(Clone, Copy, Debug)]
pub struct Overlap {
    pub pulleys: [usize; 2],
    pub apart: Mm,
    pub touching: Mm,
}

/// The later of each pair comes second.
pub fn overlaps(discs: &[Disc]) -> impl Iterator<Item = Overlap> {
    let pairs = (0..discs.len()).flat_map(|later| (0..later).map(move |first| [first, later]));
    pairs.filter_map(|pulleys| {
        let [one, other] = pulleys.map(|pulley| discs[pulley]);
        let apart = one.center.distance_to(other.center);
        let touching = one.reach() + other.reach();
        falls_short(apart, touching).then_some(Overlap { pulleys, apart, touching })
    })
}

#[derive(Clone, Debug)]
pub struct Route {
    pub discs: Vec<Disc>,
    pub turning: Turning,
    pub path: Path<Vec<Wrap>>,
    /// Each runs from the pulley of the same index to the next.
    pub spans: Vec<Segment>,
}

impl Route {
    /// There must be two pulleys or more, and none may overlap another.
    pub fn new(discs: Vec<Disc>, turning: Turning) -> Self {
        let count = discs.len();
        let next = |pulley: usize| discs[(pulley + 1) % count];
        let heading = |from: usize| discs[from].center.direction_to(next(from).center);
        let wrap = |pulley: usize| Wrap {
            diameter: discs[pulley].wrapped,
            side: discs[pulley].side,
            turn: (heading(pulley) - heading((pulley + count - 1) % count)) * turning.sign(),
            to_next: discs[pulley].center.distance_to(next(pulley).center),
        };
        let path = Path((0..count).map(wrap).collect::<Vec<Wrap>>());
        let span = |from: usize| {
            let lean = Degrees(path.span(from).lean().asin().to_degrees());
            let outwards = heading(from) - (lean + QUARTER_TURN) * turning.sign();
            let touch = |disc: Disc| {
                disc.center.moved(Mm(disc.wrapped.0 / 2.0) * disc.side.sign(), outwards)
            };
            Segment { from: touch(discs[from]), to: touch(next(from)) }
        };
        Self { spans: (0..count).map(span).collect(), discs, turning, path }
    }

    pub fn length(&self) -> Mm {
        self.path.exact_length()
    }

    pub fn next(&self, pulley: usize) -> usize {
        (pulley + 1) % self.discs.len()
    }

    pub fn previous(&self, pulley: usize) -> usize {
        (pulley + self.discs.len() - 1) % self.discs.len()
    }

    /// The first of them, where several are as long to within rounding.
    pub fn longest_span(&self) -> usize {
        let length = |span: usize| self.path.span(span).length();
        let longer = |best: usize, span: usize| {
            if falls_short(length(best), length(span)) { span } else { best }
        };
        (0..self.discs.len()).fold(0, longer)
    }

    /// That of the pulley on which equal tensions pull hardest.
    pub fn wrap_nearest_half_a_turn(&self) -> Degrees {
        let wraps = (0..self.discs.len()).map(|pulley| self.path.contact_angle(pulley));
        let miss = |wrap: &Degrees| (*wrap - HALF_TURN).0.abs();
        wraps.min_by(|one, other| miss(one).total_cmp(&miss(other))).unwrap_or(HALF_TURN)
    }

    /// The least distance from a shaft to the next.
    pub fn closest_shafts(&self) -> Mm {
        self.path.spans().map(|span| span.center).fold(Mm(f64::INFINITY), Mm::smaller)
    }

    /// What is in the belt's way, which is nothing if a belt can take the route.
    pub fn obstructions(&self) -> Vec<Obstruction> {
        let all = 0..self.discs.len();
        let untouched = all.clone().filter(|pulley| self.is_untouched(*pulley));
        let mut found: Vec<Obstruction> = untouched.map(Obstruction::Untouched).collect();
        for span in all.clone() {
            let crossed = (0..span).filter(|other| self.crosses(span, *other));
            found.extend(crossed.map(|other| Obstruction::Crossing { span, other }));
            let cut = all.clone().filter(|pulley| self.cuts(span, *pulley));
            found.extend(cut.map(|pulley| Obstruction::Cut { span, pulley }));
        }
        if found.is_empty() && self.turned().0 < 0.0 {
            found.push(Obstruction::InsideOut);
        }
        found
    }

    /// The wraps inside the belt, less those on its back.
    fn turned(&self) -> Degrees {
        let signed =
            |(pulley, disc): (usize, &Disc)| self.path.contact_angle(pulley).0 * disc.side.sign();
        Degrees(self.discs.iter().enumerate().map(signed).sum())
    }

    /// Whether the belt misses the pulley. To reach a pulley that stands clear of it, the belt would have to loop over itself.
    fn is_untouched(&self, pulley: usize) -> bool {
        let wrap = self.path.contact_angle(pulley);
        let is_looped =
            wrap > FULL_TURN * 0.5 && self.spans[self.previous(pulley)].crosses(self.spans[pulley]);
        wrap < GRAZING || wrap > FULL_TURN - GRAZING || is_looped
    }

    fn crosses(&self, span: usize, other: usize) -> bool {
        let share_a_pulley = self.next(span) == other || self.next(other) == span;
        !share_a_pulley && self.spans[span].crosses(self.spans[other])
    }

    fn cuts(&self, span: usize, pulley: usize) -> bool {
        let disc = self.discs[pulley];
        let is_an_end = pulley == span || pulley == self.next(span);
        !is_an_end && falls_short(self.spans[span].distance_to(disc.center), disc.reach())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn route(discs: &[(f64, f64, f64, Side)], turning: Turning) -> Route {
        let disc = |&(x, y, diameter, side): &(f64, f64, f64, Side)| Disc {
            center: Point { x: Mm(x), y: Mm(y) },
            wrapped: PitchDiameter(diameter),
            rim: OutsideDiameter(diameter),
            side,
        };
        Route::new(discs.iter().map(disc).collect(), turning)
    }

    #[test]
    fn each_span_is_as_long_as_the_distance_between_its_ends() {
        let discs = [
            (0.0, 0.0, 100.0, Side::Inside),
            (600.0, 0.0, 300.0, Side::Inside),
            (250.0, 100.0, 80.0, Side::Outside),
        ];
        let route = route(&discs, Turning::Anticlockwise);
        assert_eq!(route.obstructions(), []);
        for (segment, span) in route.spans.iter().zip(route.path.spans()) {
            assert!((segment.from.distance_to(segment.to) - span.length()).0.abs() < 1e-9);
        }
    }

    #[test]
    fn a_triangle_can_be_gone_round_in_one_way_only() {
        let discs =
            [(0.0, 0.0), (400.0, 0.0), (0.0, 300.0)].map(|(x, y)| (x, y, 100.0, Side::Inside));
        assert_eq!(route(&discs, Turning::Anticlockwise).obstructions(), []);
        assert_eq!(
            route(&discs, Turning::Clockwise).obstructions(),
            [0, 1, 2].map(Obstruction::Untouched)
        );
    }
}
