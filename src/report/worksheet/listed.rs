//! The figures of each listed pulley and of the span that leaves it, and what was taken for granted about the list.

use crate::calc::circuit::{Circuit, Station};
use crate::calc::geometry::{Route, whole_teeth};
use crate::calc::{Calculation, Case, Forces};
use crate::spec::{Field, PulleyId, PulleyRole, Span};
use crate::units::*;
use crate::words::Message;
use crate::words::worksheet::listed as say;

pub struct PulleyRow<'a> {
    pub station: &'a Station<'a>,
    /// An adjuster's is where the belt holds it.
    pub position: Option<Point>,
    pub contact_angle: Option<Degrees>,
    pub teeth_in_mesh: Option<u32>,
    /// The load check at this pulley. An idler has none.
    pub rated: Option<&'a Calculation<'a>>,
    pub shaft_load: Option<Newtons>,
    pub shaft_load_at_rest: Option<Newtons>,
    pub shaft_load_running: Option<Newtons>,
    pub span: Option<SpanRow>,
}

/// One span of a belt. Its tensions are those of one belt or rib.
#[derive(Clone, Copy)]
pub struct SpanRow {
    pub from: PulleyId,
    pub to: PulleyId,
    pub side: Option<Span>,
    pub length: Mm,
    pub at_rest: Option<Newtons>,
    pub running: Option<Newtons>,
    pub frequency: Option<Hertz>,
    pub is_to_measure: bool,
}

impl PulleyRow<'_> {
    /// A rating that is only a lower bound gives no best case.
    pub fn load_at_best(&self) -> Option<f64> {
        self.rated.filter(|calc| !calc.is_rating_a_lower_bound())?.utilisation()
    }

    pub fn load_at_worst(&self) -> Option<f64> {
        Some(self.rated?.load()?.worst)
    }

    /// The design power at the pulley. There is none for an idler, or where it is not known how the driven pulleys share the
    /// load.
    pub fn design_power(&self) -> Option<Kilowatts> {
        self.station.share.ok().filter(|share| share.open.is_none())?;
        Some(self.rated?.design_power_at_pulley().ok()?.mild)
    }
}

/// A row for each listed pulley, in the order of the list. A drive of two pulleys has none.
pub fn pulley_rows<'a>(case: &'a Case<'a>) -> Vec<PulleyRow<'a>> {
    let Ok(circuit) = case.calc.layout.circuit() else { return Vec::new() };
    let forces = Forces::of(case).ok();
    let forces = forces.as_ref();
    let row = |(place, station): (usize, &'a Station<'a>)| {
        let contact_angle = circuit.wrap(place).ok();
        let teeth = station.pulley.ok().and_then(|pulley| pulley.teeth);
        let is_here = |calc: &&Calculation| calc.layout.listed().is_some_and(|(_, at)| at == place);
        PulleyRow {
            station,
            position: circuit.course().ok().map(|course| course.discs[place].center),
            contact_angle,
            teeth_in_mesh: teeth.zip(contact_angle).map(|(teeth, wrap)| whole_teeth(teeth, wrap)),
            rated: case.calc.at_pulleys.iter().find(is_here),
            shaft_load: forces.and_then(|forces| forces.shaft_load(place)),
            shaft_load_at_rest: forces.and_then(|forces| forces.shaft_load_at_rest(place)),
            shaft_load_running: forces.and_then(|forces| forces.shaft_load_running(place)),
            span: circuit.route().ok().map(|route| span_row(case, circuit, route, place, forces)),
        }
    };
    circuit.stations.iter().enumerate().map(row).collect()
}

fn span_row(
    case: &Case,
    circuit: &Circuit,
    route: &Route,
    from: usize,
    forces: Option<&Forces>,
) -> SpanRow {
    let to = circuit.stations[route.next(from)].id;
    let length = route.path.span(from).length();
    let tension = case.calc.tension.ok();
    let state = case.tension_state();
    // A toothed belt is taken to carry the whole load alone, as it is in the load check.
    let sharing = if case.belt.friction().is_some() { case.calc.count.ok() } else { Some(1) };
    let of_the_set = forces.and_then(|forces| Some(forces.running.as_ref().ok()?[from]));
    SpanRow {
        from: circuit.stations[from].id,
        to,
        side: case.drive.span_into(to),
        length,
        at_rest: tension.map(|tension| tension.tension(state).mild),
        running: of_the_set.zip(sharing).map(|(set, count)| set * f64::from(count).recip()),
        frequency: tension.map(|tension| tension.on_span(length).frequency(state).mild),
        is_to_measure: from == route.longest_span(),
    }
}

pub fn role_name(station: &Station) -> Message {
    station.role.map(Message::from).unwrap_or_default()
}

pub(super) fn assumed(case: &Case) -> Vec<Message> {
    let Ok(circuit) = case.calc.layout.circuit() else { return Vec::new() };
    let mut said = Vec::from_iter(order_of_travel(case, circuit));
    said.extend(circuit.stations.iter().filter_map(|station| unstated_power(case, station)));
    said.extend(powers_disagree(case));
    said.extend(circuit.stations.iter().filter_map(|station| plain_rim(case, station)));
    let Ok(route) = circuit.route() else { return said };
    let other_length = circuit.course().ok().and_then(|course| course.other_length);
    said.extend(other_length.map(|other| say::other_way(route.length(), other)));
    said.extend(seat(circuit));
    if case.calc.mesh.pull.is_ok_and(|pull| pull.conveying.is_some()) {
        said.extend(case.drive.shafts_apart().map(say::conveying_length));
    }
    let tension = &case.drive.tension;
    if tension.frequency.is_some() || tension.deflection_force.is_some() {
        said.extend(circuit.span_to_measure().ok().map(say::measured_on));
    }
    if Forces::of(case).is_ok_and(|forces| forces.are_lower_bounds() && forces.running.is_ok()) {
        said.push(say::forces_are_lower_bounds());
    }
    said
}

fn order_of_travel(case: &Case, circuit: &Circuit) -> Option<Message> {
    let driver = circuit.with_role(PulleyRole::Driver).next()?;
    let is_first_load = |driven: &&Station| case.drive.span_into(driven.id) == Some(Span::Slack);
    Some(say::order_of_travel(
        driver.id,
        circuit.with_role(PulleyRole::Driven).find(is_first_load)?.id,
    ))
}

/// One driven pulley alone takes the drive's power as a matter of course.
fn unstated_power(case: &Case, station: &Station) -> Option<Message> {
    let key = Field::PulleyPower.of(station.id);
    let is_unstated = case.drive.driven_without_power().any(|id| id == station.id);
    let share = station.share.ok().filter(|share| is_unstated && share.mild < 1.0)?;
    let power = case.calc.power.ok()? * share.harsh;
    Some(if share.open.is_some() {
        say::may_take_all(key, power)
    } else {
        say::takes_the_rest(key, power)
    })
}

fn powers_disagree(case: &Case) -> Option<Message> {
    let (power, taken) = (case.calc.power.ok()?, case.drive.power_of_driven());
    if case.drive.driven_without_power().next().is_some() {
        return None;
    }
    match case.drive.power_of_motor() {
        Some(of_motor) if exceeds(taken, of_motor) => Some(say::driven_take_more(taken, of_motor)),
        _ => exceeds(power, taken).then(|| say::driver_gives_more(power, taken)),
    }
}

fn plain_rim(case: &Case, station: &Station) -> Option<Message> {
    let is_by_rim = case.drive.runs_on_rim(station.id, &case.belt) && station.pulley.is_ok();
    is_by_rim.then(|| say::plain_rim(Field::PitchDiameter.of(station.id), station.id))
}

fn seat(circuit: &Circuit) -> Option<Message> {
    let adjuster = circuit.adjuster().ok()?;
    let id = circuit.stations[adjuster.place].id;
    Some(match adjuster.seat {
        Some(seat) => say::seated(id, seat.x, seat.y),
        None => say::not_seated(id),
    })
}
