//! Whether a belt can go round listed pulleys, and whether this one fits them.

use super::{length_severity, rounded_down};
use crate::calc::circuit::{Adjuster, Circuit, NoRoute};
use crate::calc::geometry::{Obstruction, Route, contact_at_ratio};
use crate::calc::timing::center_tolerance;
use crate::calc::{Case, Gap, Known, SPANS_OF_TWO_PULLEYS};
use crate::rules::{Cure, Judge};
use crate::spec::{Field, Key, PulleyId, Side};
use crate::units::*;
use crate::words::{Message, Reason, common, rules};

/// A fault in where a pulley stands is shown at its first coordinate.
fn position_of(id: PulleyId) -> Key {
    Field::X.of(id)
}

pub(super) fn pulleys_are_clear(case: &Case, circuit: &Circuit, judge: &mut Judge) -> Known<()> {
    use rules::pulley_clearance as words;
    let Err(NoRoute::Overlaps(overlaps)) = &circuit.course()?.way else {
        return lift_is_possible(case, judge);
    };
    for overlap in overlaps {
        let [one, other] = overlap.pulleys.map(|place| circuit.stations[place].id);
        judge
            .at(position_of(other))
            .against(position_of(one))
            .compare(overlap.apart, overlap.touching, words::center_label)
            .report(
                words::listed_overlap(one, other, overlap.apart, overlap.touching),
                words::check_positions(overlap.touching),
            );
    }
    Ok(())
}

fn lift_is_possible(case: &Case, judge: &mut Judge) -> Known<()> {
    // A path that cannot be has a rule of its own.
    if let Ok(length) = case.calc.layout.conveying_length(&case.drive) {
        super::lift::check_lift(case, judge, length);
    }
    Ok(())
}

pub fn belt_path(case: &Case, judge: &mut Judge) -> Known<()> {
    let circuit = case.calc.layout.circuit()?;
    let course = circuit.course()?;
    teeth_face_teeth(case, judge);
    let Err(NoRoute::Obstructed(_, found)) = &course.way else {
        return course.route().map(drop);
    };
    // One misplaced pulley obstructs the belt in several ways, and the likeliest cause is enough.
    let rank = |obstruction: &&Obstruction| match obstruction {
        Obstruction::Untouched(place) if !circuit.stations[*place].is_loaded() => 0,
        Obstruction::Crossing { .. } => 1,
        Obstruction::Cut { .. } => 2,
        Obstruction::Untouched(_) | Obstruction::InsideOut => 3,
    };
    if let Some(obstruction) = found.iter().min_by_key(rank) {
        report_obstruction(circuit, *obstruction, judge);
    }
    Ok(())
}

/// A loaded pulley there may be under a double-sided belt, and is left unrated instead.
fn teeth_face_teeth(case: &Case, judge: &mut Judge) {
    use rules::belt_path as words;
    for (id, pulley) in case.drive.listed().filter(|_| case.belt.has_teeth()) {
        if pulley.is_idler() && pulley.side() == Side::Outside && pulley.pulley.teeth.is_some() {
            judge
                .at(Field::Teeth.of(id))
                .report(words::teeth_on_back(id), words::use_plain_idler());
        }
    }
}

fn report_obstruction(circuit: &Circuit, found: Obstruction, judge: &mut Judge) {
    use rules::belt_path as words;
    let id = |place: usize| circuit.stations[place].id;
    let span = |from: usize| circuit.name_of_span(from);
    let side_of = |place: usize| Field::IdlerSide.of(id(place));
    match found {
        Obstruction::Untouched(place) => judge.at(position_of(id(place))).report(
            words::untouched(id(place), circuit.stations[place].side),
            words::check_place_and_side(side_of(place)),
        ),
        Obstruction::Crossing { span: later, other } => judge
            .at(position_of(id(later)))
            .against(position_of(id(other)))
            .report(words::crossing(span(other), span(later)), words::check_order()),
        Obstruction::Cut { span: from, pulley } => judge
            .at(position_of(id(pulley)))
            .report(words::cut(span(from), id(pulley)), words::check_place_and_size(id(pulley))),
        Obstruction::InsideOut => {
            judge.at(side_of(0)).report(words::inside_out(), words::check_sides());
        }
    }
}

pub(super) fn belt_suits_path(case: &Case, circuit: &Circuit, judge: &mut Judge) -> Known<()> {
    use rules::belt_length as words;
    let fit = circuit.fit?;
    let route = circuit.route()?;
    let needed = match circuit.adjuster() {
        Ok(Adjuster { seat: Some(_), lacking_stop, .. }) => {
            return lacking_stop.map_or(Ok(()), Err);
        }
        Ok(Adjuster { reach: Some([shortest, longest]), .. }) => {
            fit.pitch_length.larger(*shortest).smaller(*longest)
        }
        _ => route.length(),
    };
    let spare = fit.pitch_length - needed;
    let thresholds = judge.thresholds();
    let between_shafts = Mm(route.path.spans().map(|span| span.center.0).sum());
    let taped = (between_shafts * thresholds.belt_length)
        .larger(thresholds.belt_length_floor * SPANS_OF_TWO_PULLEYS);
    let exact = case.belt.timing_section().map(|section| center_tolerance(section.pitch));
    let mut tolerance = exact.map_or(taped, |exact| exact * SPANS_OF_TWO_PULLEYS);
    if spare.0 > 0.0 {
        // An open-end belt is cut to size.
        if case.belt.is_open_end() {
            return Ok(());
        }
        tolerance = tolerance + over_plain_rims(case, circuit, route);
    }
    if exceeds(spare.0.abs(), tolerance.0) {
        let draft = judge.at(Field::Length).compare(fit.pitch_length, needed, words::path_label);
        let draft = draft.at_least(length_severity(case, Mm(spare.0.abs()), taped, between_shafts));
        let draft = match case.belt.timing() {
            Some(_) => draft.by(words::exact_geometry()),
            None => draft.own_threshold("belt_length").cite(fit.source),
        };
        let help = match circuit.adjuster() {
            Ok(Adjuster { reach: Some([shortest, longest]), .. }) => {
                words::change_belt(*shortest, *longest)
            }
            Err(Gap::Missing(key)) => words::change_belt_or_complete(needed, common::give(key)),
            _ => words::change_belt_or_give_adjuster(needed),
        };
        draft.report(words::misses_the_path(fit.pitch_length, needed, tolerance), help);
    }
    Ok(())
}

/// A toothed belt's cords run up to half a pitch above a plain rim, which the path leaves out.
fn over_plain_rims(case: &Case, circuit: &Circuit, route: &Route) -> Mm {
    let is_by_rim = |id: PulleyId| case.drive.runs_on_rim(id, &case.belt);
    let places = (0..circuit.stations.len()).filter(|place| is_by_rim(circuit.stations[*place].id));
    let wraps: f64 = places.map(|place| route.path.contact_angle(place).0.to_radians()).sum();
    case.belt.tooth_pitch().unwrap_or_default() * (wraps / 2.0)
}

pub(super) fn wrap_is_enough(case: &Case, id: PulleyId, judge: &mut Judge) -> Known<()> {
    use rules::contact_angle as words;
    let layout = &case.calc.layout;
    let table = case.catalog.contact_factors(case.belt.family());
    let (wrap, last_ratio) = (layout.contact_angle()?, table.value.last_ratio());
    if exceeds(layout.contact_ratio()?, last_ratio) {
        let least = contact_at_ratio(last_ratio);
        judge
            .at(position_of(id))
            .compare(wrap, least, words::listed_label)
            .cite(&table.source)
            .report(words::too_little_on(id, wrap, least), words::add_wrap());
    }
    Ok(())
}

pub(super) fn travel_is_enough(case: &Case, circuit: &Circuit, judge: &mut Judge) -> Known<()> {
    use rules::adjustment_range as words;
    let adjuster = circuit.adjuster()?;
    if let Some(gap) = adjuster.lacking_stop {
        return Err(gap);
    }
    let [shortest, longest] = adjuster.reach.ok_or(Gap::Because(Reason::BeltHasNoWayRound))?;
    let table = case.calc.belt_allowances();
    if case.belt.is_open_end() {
        return table.map(drop);
    }
    let belt = circuit.fit?.pitch_length;
    // Without a table the travel can fail to reach the belt, but it cannot pass.
    let [to_fit, to_tension] = table.unwrap_or_default();
    let (least, most) = (shortest + to_fit, longest - to_tension);
    let id = circuit.stations[adjuster.place].id;
    let help = if least <= most {
        words::fit_belt_between(least.rounded_up(0.1), rounded_down(most))
    } else {
        words::lengthen_travel(least - most, adjuster.is_hemmed_in)
    };
    let mut report = |is_slack_end: bool, limit: Mm, message: Message| {
        let field = adjuster.track.field_of_end(is_slack_end == adjuster.tightens_towards_its_end);
        let label = |belt, limit| words::belt_label(belt, is_slack_end, limit);
        let draft = judge.at(field.of(id)).compare(belt, limit, label).cured_by(Cure::Parts);
        match case.calc.travel {
            Ok((_, source)) => draft.cite(source),
            Err(_) => draft.by(rules::belt_length::exact_geometry()),
        }
        .report(message, help.clone());
    };
    let (short_by, long_by) = leeway(case, circuit);
    if falls_short(belt + short_by, shortest) {
        report(true, least, words::belt_will_not_go_on(id, shortest - belt));
    } else if falls_short(belt + short_by, least) {
        report(true, least, words::too_little_to_fit(id, belt - shortest, to_fit));
    }
    if exceeds(belt - long_by, longest) {
        report(false, most, words::belt_stays_slack(id, belt - longest));
    } else if exceeds(belt - long_by, most) {
        report(false, most, words::too_little_to_tension(id, longest - belt, to_tension));
    }
    table.map(drop)
}

/// How much too short, and how much too long, a toothed belt may seem for what the path leaves out.
fn leeway(case: &Case, circuit: &Circuit) -> (Mm, Mm) {
    let rounding = case.belt.tooth_pitch().map_or(Mm(0.0), center_tolerance) * SPANS_OF_TWO_PULLEYS;
    let over_rims = circuit.route().map_or(Mm(0.0), |route| over_plain_rims(case, circuit, route));
    (rounding, rounding + over_rims)
}
