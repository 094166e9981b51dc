//! A drive that lists its pulleys: where each stands, how the belt goes round them, and what each takes of the load.

mod adjuster;
mod course;
mod grip;
mod station;
mod steps;
mod track;

pub use adjuster::Adjuster;
pub use course::{Course, NoRoute};

pub use station::Station;
pub use track::adjuster_off_its_track;

use super::fit::Fit;
use super::geometry::Route;
use super::{Gap, Known, Pulley};
use crate::belt::Belt;
use crate::spec::{DriveSpec, Field, Near, PulleyId, PulleyRole, Side};
use crate::units::{Degrees, matches};
use crate::words::spec::values;
use crate::words::{Message, Reason};

pub const NOT_TWO_PULLEYS: Gap = Gap::Because(Reason::NotTwoPulleys);

#[derive(Clone, Debug)]
pub struct Circuit<'c> {
    /// The pulleys, in the order of travel.
    pub stations: Vec<Station<'c>>,
    pub course: Known<Course>,
    pub fit: Known<Fit<'c>>,
}

impl<'c> Circuit<'c> {
    /// The circuit of a drive that lists its pulleys. `pulleys` are the sizes of those that the drive lists.
    pub(super) fn new(drive: &DriveSpec, belt: &Belt<'c>, pulleys: Vec<Known<Pulley<'c>>>) -> Self {
        let stations = Station::all(drive, pulleys);
        let as_stated = sound_list(drive).and_then(|()| Course::as_stated(drive, &stations));
        let needed = as_stated.as_ref().ok().and_then(Course::length);
        let fit = Fit::on_path(belt, needed.filter(|_| drive.has_shafts_fixed()));
        // An open-end belt is cut to suit the shafts where they stand.
        let length = fit.ok().filter(|_| !belt.is_open_end()).map(|fit| fit.pitch_length);
        let course = as_stated.map(|course| course.with_belt(drive, length));
        Self { stations, course, fit }
    }

    /// The belt's way round, if it has one.
    pub fn route(&self) -> Known<&Route> {
        self.course()?.route()
    }

    pub fn course(&self) -> Known<&Course> {
        self.course.as_ref().map_err(|gap| *gap)
    }

    pub fn adjuster(&self) -> Known<&Adjuster> {
        let marked =
            self.course()?.adjuster.as_ref().ok_or(Gap::Because(Reason::NoAdjusterIsMarked))?;
        marked.as_ref().map_err(|gap| *gap)
    }

    /// The name of the longest span, which gives the surest reading.
    pub fn span_to_measure(&self) -> Known<Message> {
        let route = self.route()?;
        Ok(self.name_of_span(route.longest_span()))
    }

    /// The span that leaves this pulley.
    pub fn name_of_span(&self, from: usize) -> Message {
        values::span(self.stations[from].id, self.stations[(from + 1) % self.stations.len()].id)
    }

    pub fn place_of(&self, id: PulleyId) -> Option<usize> {
        self.stations.iter().position(|station| station.id == id)
    }

    pub fn station(&self, id: PulleyId) -> Known<&Station<'c>> {
        Ok(&self.stations[self.place_of(id).ok_or(NOT_TWO_PULLEYS)?])
    }

    pub fn wrap(&self, place: usize) -> Known<Degrees> {
        Ok(self.route()?.path.contact_angle(place))
    }

    /// The places of the driver and the driven pulleys.
    pub fn loaded(&self) -> impl Iterator<Item = usize> {
        (0..self.stations.len()).filter(|place| self.stations[*place].is_loaded())
    }

    pub fn with_role(&self, role: PulleyRole) -> impl Iterator<Item = &Station<'c>> {
        self.stations.iter().filter(move |station| station.role == Some(role))
    }

    /// The smallest loaded pulley, leaving out the one at `but`.
    pub fn smallest(&self, but: Option<usize>) -> Known<&Station<'c>> {
        let mut smallest: Option<&Station> = None;
        for station in self.loaded().filter(|at| Some(*at) != but).map(|at| &self.stations[at]) {
            let pitch = station.pulley?.pitch;
            if smallest.is_none_or(|known| known.pulley.is_ok_and(|known| pitch < known.pitch)) {
                smallest = Some(station);
            }
        }
        smallest.ok_or(Gap::missing(Field::PulleyRole))
    }

    /// Which of the two loaded pulleys on either side of an idler it stands nearer to.
    /// Between equal pulleys, or halfway, it is as well placed as it can be.
    pub fn near(&self, idler: usize) -> Option<Near> {
        let route = self.route().ok()?;
        let loaded_after = |step: fn(&Route, usize) -> usize| {
            let onwards = std::iter::successors(Some(idler), |place| Some(step(route, *place)));
            let place = onwards.take(self.stations.len()).find(|at| self.stations[*at].is_loaded());
            Some(route.discs[place?])
        };
        let (one, other) = (loaded_after(Route::previous)?, loaded_after(Route::next)?);
        let (small, large) = if one.wrapped < other.wrapped { (one, other) } else { (other, one) };
        let here = route.discs[idler];
        let [to_small, to_large] = [small, large].map(|disc| disc.center.distance_to(here.center));
        let is_small = if matches(small.wrapped, large.wrapped) || matches(to_small, to_large) {
            here.side == Side::Outside
        } else {
            to_small < to_large
        };
        Some(if is_small { Near::Small } else { Near::Large })
    }
}

/// Fails if a role or a side is in doubt, since nothing may be assumed in its place.
fn sound_list(drive: &DriveSpec) -> Known<()> {
    drive.usable_fields(&[Field::PulleyRole, Field::IdlerSide])
}
