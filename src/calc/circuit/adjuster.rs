//! Where the adjuster sits for the belt, and how much belt its travel can give and take.

use super::track::Track;
use crate::calc::Gap;
use crate::calc::geometry::{Disc, Obstruction, Route, Turning, overlaps};
use crate::units::{Mm, Point, Quantity, falls_short};

/// The travel is searched in so many steps, and each find is then narrowed by so many halvings.
const STEPS: u32 = 64;
const HALVINGS: u32 = 36;

#[derive(Clone, Debug)]
pub struct Adjuster {
    /// Its place among the pulleys.
    pub place: usize,
    pub track: Track,
    /// What leaves the ends of its travel unknown.
    pub lacking_stop: Option<Gap>,
    /// The shortest and the longest path that it can give without running into anything.
    pub reach: Option<[Mm; 2]>,
    /// Whether a pulley or a span stops it short of an end of its travel.
    pub is_hemmed_in: bool,
    pub tightens_towards_its_end: bool,
    /// Where it makes the path as long as the belt.
    pub seat: Option<Point>,
    /// Where it comes nearest to that, while it still touches the belt.
    pub(super) nearest_touch: Option<Point>,
    /// The share of its travel on which it runs into nothing.
    pub(super) free_share: f64,
}

impl Adjuster {
    /// Whether it is the way round that is meant: that which fits the belt, or else that which frees more travel.
    pub(super) fn is_likelier_than(&self, other: &Self) -> bool {
        const CLEARLY: f64 = 0.05;
        match (self.seat, other.seat) {
            (Some(_), None) => self.free_share + CLEARLY > other.free_share,
            (None, Some(_)) => false,
            _ => self.free_share > other.free_share + CLEARLY,
        }
    }
}

/// The path's length with the adjuster at a share of its travel.
#[derive(Clone, Copy)]
struct Sample {
    share: f64,
    length: Mm,
    is_touching: bool,
}

/// One pulley that moves among others that stand still.
pub(super) struct Sweep<'a> {
    pub discs: &'a [Disc],
    pub turning: Turning,
    pub place: usize,
    pub track: Track,
    /// An idler may be drawn back clear of the belt, as a loaded pulley may not.
    pub is_idler: bool,
}

impl Sweep<'_> {
    pub fn adjuster(&self, belt: Option<Mm>, lacking_stop: Option<Gap>) -> Adjuster {
        let start = self.track.share_nearest(self.discs[self.place].center);
        let free = self.free_run(start);
        let lengths = || free.iter().map(|sample| sample.length);
        let reach = lengths().reduce(Mm::smaller).zip(lengths().reduce(Mm::larger));
        let ends = free.first().zip(free.last());
        Adjuster {
            place: self.place,
            track: self.track,
            lacking_stop,
            reach: reach.map(<[Mm; 2]>::from),
            is_hemmed_in: ends.is_some_and(|(first, last)| first.share > 0.0 || last.share < 1.0),
            tightens_towards_its_end: ends.is_some_and(|(first, last)| first.length < last.length),
            seat: belt.and_then(|belt| self.seat(&free, belt, start)),
            nearest_touch: belt.and_then(|belt| self.nearest_touch(&free, belt)),
            free_share: ends.map_or(0.0, |(first, last)| last.share - first.share),
        }
    }

    fn nearest_touch(&self, run: &[Sample], belt: Mm) -> Option<Point> {
        let miss = |sample: &&Sample| (sample.length - belt).0.abs();
        let touching = run.iter().filter(|sample| sample.is_touching);
        let nearest = touching.min_by(|one, other| miss(one).total_cmp(&miss(other)))?;
        Some(self.track.at(nearest.share))
    }

    pub fn discs_with(&self, center: Point) -> Vec<Disc> {
        let mut discs = self.discs.to_vec();
        discs[self.place].center = center;
        discs
    }

    /// The belt's path at this share of the travel, if a belt could go round there.
    fn sample(&self, share: f64) -> Option<Sample> {
        let discs = self.discs_with(self.track.at(share));
        if overlaps(&discs).next().is_some() {
            return None;
        }
        let mut route = Route::new(discs, self.turning);
        let mut found = route.obstructions();
        let is_touching = !found.contains(&Obstruction::Untouched(self.place));
        if self.is_idler && !is_touching {
            let idler = route.discs.remove(self.place);
            route = Route::new(route.discs, self.turning);
            found = route.obstructions();
            if route
                .spans
                .iter()
                .any(|span| falls_short(span.distance_to(idler.center), Mm(idler.wrapped.0 / 2.0)))
            {
                return None;
            }
        }
        found.is_empty().then(|| Sample { share, length: route.length(), is_touching })
    }

    /// The unbroken stretch of travel that the pulley can reach from `start`, or else the nearest such stretch.
    fn free_run(&self, start: f64) -> Vec<Sample> {
        let mut shares: Vec<f64> =
            (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS)).collect();
        shares.insert(shares.partition_point(|share| *share < start), start);
        let samples: Vec<Option<Sample>> = shares.iter().map(|share| self.sample(*share)).collect();
        let from_start = |step: &usize| (shares[*step] - start).abs();
        let free = (0..shares.len()).filter(|step| samples[*step].is_some());
        let Some(nearest) = free.min_by(|one, other| from_start(one).total_cmp(&from_start(other)))
        else {
            return Vec::new();
        };
        let before = (0..nearest).rfind(|step| samples[*step].is_none());
        let after = (nearest..shares.len()).find(|step| samples[*step].is_none());
        let steps = before.map_or(0, |step| step + 1)..after.unwrap_or(shares.len());
        let mut run: Vec<Sample> = samples[steps].iter().flatten().copied().collect();
        if let Some(blocked) = before {
            run.insert(0, self.last_where(run[0], shares[blocked], |_| true));
        }
        if let Some(blocked) = after {
            run.push(self.last_where(run[run.len() - 1], shares[blocked], |_| true));
        }
        run
    }

    /// Where the belt fits at several places, the one nearest the stated position is meant.
    fn seat(&self, run: &[Sample], belt: Mm, start: f64) -> Option<Point> {
        let is_short = |sample: Sample| sample.length < belt;
        let straddling = run.windows(2).filter(|pair| is_short(pair[0]) != is_short(pair[1]));
        let seats = straddling.map(|pair| {
            self.last_where(pair[0], pair[1].share, |sample| is_short(sample) == is_short(pair[0]))
        });
        let from_start = |seat: &Sample| (seat.share - start).abs();
        let seat = seats.min_by(|one, other| from_start(one).total_cmp(&from_start(other)))?;
        Some(self.track.at(seat.share))
    }

    /// The last place from `good` towards `bad` at which a belt can go round, and `holds` is true.
    fn last_where(&self, mut good: Sample, mut bad: f64, holds: impl Fn(Sample) -> bool) -> Sample {
        for _ in 0..HALVINGS {
            let middle = (good.share + bad) / 2.0;
            match self.sample(middle) {
                Some(sample) if holds(sample) => good = sample,
                _ => bad = middle,
            }
        }
        good
    }
}
