//! Chooses which way the belt goes round, and puts the adjuster where the belt holds it.

use super::adjuster::{Adjuster, Sweep};
use super::station::Station;
use super::track::Track;
use crate::calc::geometry::{Disc, Obstruction, Overlap, Route, Turning, overlaps};
use crate::calc::{Gap, Known, Stated};
use crate::spec::{DriveSpec, Field, ListedPulley, PulleyId};
use crate::units::{Mm, Point, matches};
use crate::words::Reason;

const NO_WAY_ROUND: Gap = Gap::Because(Reason::BeltHasNoWayRound);
/// A belt within this share of a path's length shows that the path is the one that was meant.
const FITS: f64 = 0.01;

/// Why the belt has no way round.
#[derive(Clone, Debug)]
pub enum NoRoute {
    Overlaps(Vec<Overlap>),
    /// The route is the one that comes nearest to being possible.
    Obstructed(Route, Vec<Obstruction>),
}

#[derive(Clone, Debug)]
pub struct Course {
    /// With the adjuster at its seat, if it has one.
    pub discs: Vec<Disc>,
    pub way: Result<Route, NoRoute>,
    /// The length of a second way round, which passes the same pulleys on their other sides.
    pub other_length: Option<Mm>,
    /// The adjuster, if a pulley is marked as one.
    pub adjuster: Option<Known<Adjuster>>,
}

impl Course {
    /// The belt's course, with each pulley where it is stated to be. Of two possible ways round, it takes the shorter.
    pub(super) fn as_stated(drive: &DriveSpec, stations: &[Station]) -> Known<Self> {
        let disc = |((id, listed), station): ((PulleyId, &ListedPulley), &Station)| {
            let pulley = station.pulley?;
            let center = Point {
                x: listed.x.stated(Field::X.of(id))?,
                y: listed.y.stated(Field::Y.of(id))?,
            };
            Ok(Disc { center, wrapped: pulley.wrapped, rim: pulley.outside, side: station.side })
        };
        let discs: Vec<Disc> = drive.listed().zip(stations).map(disc).collect::<Known<_>>()?;
        let overlapping: Vec<Overlap> = overlaps(&discs).collect();
        if !overlapping.is_empty() {
            return Ok(Self::of(discs, Err(NoRoute::Overlaps(overlapping))));
        }
        let mut ways = Turning::BOTH.map(|turning| {
            let route = Route::new(discs.clone(), turning);
            (route.obstructions(), route)
        });
        ways.sort_by(|(found, one), (others, other)| {
            found.len().cmp(&others.len()).then(one.length().0.total_cmp(&other.length().0))
        });
        let [(found, route), (others, other)] = ways;
        if !found.is_empty() {
            return Ok(Self::of(discs, Err(NoRoute::Obstructed(route, found))));
        }
        let is_another = others.is_empty() && !matches(route.length(), other.length());
        Ok(Self { other_length: is_another.then(|| other.length()), ..Self::of(discs, Ok(route)) })
    }

    fn of(discs: Vec<Disc>, way: Result<Route, NoRoute>) -> Self {
        Self { discs, way, other_length: None, adjuster: None }
    }

    pub fn route(&self) -> Known<&Route> {
        self.way.as_ref().map_err(|_| NO_WAY_ROUND)
    }

    pub fn length(&self) -> Option<Mm> {
        Some(self.route().ok()?.length())
    }

    /// The course that a belt of this pitch length takes.
    pub(super) fn with_belt(mut self, drive: &DriveSpec, belt: Option<Mm>) -> Self {
        if let Some(belt) = belt {
            self.take_the_way_that_fits(belt);
        }
        let marked = drive.listed().enumerate().find(|(_, (_, pulley))| pulley.is_adjuster());
        if let Some((place, (id, pulley))) = marked {
            self.adjuster = Some(self.seat(drive, place, id, pulley, belt));
        }
        self
    }

    fn take_the_way_that_fits(&mut self, belt: Mm) {
        let (Ok(route), Some(other_length)) = (&self.way, self.other_length) else { return };
        let fits = |length: Mm| (length / belt - 1.0).abs() <= FITS;
        if fits(other_length) && !fits(route.length()) {
            self.other_length = Some(route.length());
            self.way = Ok(Route::new(self.discs.clone(), route.turning.reversed()));
        }
    }

    /// Moves the adjuster to its seat. It may be stated where the belt does not touch it, drawn back for fitting.
    fn seat(
        &mut self,
        drive: &DriveSpec,
        place: usize,
        id: PulleyId,
        pulley: &ListedPulley,
        belt: Option<Mm>,
    ) -> Known<Adjuster> {
        let track = Track::of(drive, id, pulley)?;
        let stated_turning = match &self.way {
            Ok(route) | Err(NoRoute::Obstructed(route, _)) => route.turning,
            Err(NoRoute::Overlaps(_)) => return Err(NO_WAY_ROUND),
        };
        let discs = self.discs.clone();
        let [as_stated, reversed] = [stated_turning, stated_turning.reversed()].map(|turning| {
            let sweep = Sweep { discs: &discs, turning, place, track, is_idler: pulley.is_idler() };
            (sweep.adjuster(belt, Track::lacking_stop(id, pulley)), sweep)
        });
        // Between two spans, where it is stated to be does not show which of them it presses.
        let is_reversed = reversed.0.is_likelier_than(&as_stated.0);
        let (adjuster, sweep) = if is_reversed { reversed } else { as_stated };
        if is_reversed {
            self.other_length = self.other_length.and(self.length());
            self.follow(Route::new(discs.clone(), sweep.turning));
        }
        let stand_in = adjuster.nearest_touch.filter(|_| self.way.is_err());
        if let Some(center) = adjuster.seat.or(stand_in) {
            self.follow(Route::new(sweep.discs_with(center), sweep.turning));
        }
        Ok(adjuster)
    }

    fn follow(&mut self, route: Route) {
        self.discs.clone_from(&route.discs);
        let found = route.obstructions();
        self.way =
            if found.is_empty() { Ok(route) } else { Err(NoRoute::Obstructed(route, found)) };
    }
}
