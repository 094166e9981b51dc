//! Listed pulleys drawn to scale, with the belt's path, the adjuster's travel and the parts at fault.

use super::canvas::{Canvas, CanvasPoint, Circle, DrawingPart, MARGIN, WIDTH, tenth};
use crate::calc::circuit::{Circuit, Course, NoRoute, Station};
use crate::calc::geometry::{Disc, Obstruction, Route, Turning};
use crate::calc::{Case, Known};
use crate::report::worksheet::role_name;
use crate::spec::Side;
use crate::units::{self, Degrees, Mm};
use crate::words::report::html_drawing as words;
use crate::words::{Message, Voice};

const TALLEST: f64 = 250.0;
/// Room for labels above and below the pulleys, and for the caption.
const LABEL_ROOM: f64 = 34.0;
const CAPTION_ROOM: f64 = 22.0;
/// An arm's arc is drawn in so many straight pieces.
const TRACK_PIECES: u32 = 12;

/// Where the drive's plane lies on the canvas, whose y axis points down.
struct Frame {
    left: Mm,
    top: Mm,
    /// The canvas's units in a millimetre.
    scale: f64,
    indent: f64,
    height: f64,
}

impl Frame {
    fn round(circles: &[(units::Point, Mm)]) -> Self {
        let extent = |along: fn(units::Point) -> Mm| {
            let ends = circles
                .iter()
                .flat_map(|(center, radius)| [along(*center) - *radius, along(*center) + *radius]);
            ends.fold([f64::MAX, f64::MIN], |[least, most], Mm(end)| {
                [least.min(end), most.max(end)]
            })
        };
        let ([left, right], [bottom, top]) = (extent(|point| point.x), extent(|point| point.y));
        let scale = ((WIDTH - 2.0 * MARGIN) / (right - left)).min(TALLEST / (top - bottom));
        Self {
            left: Mm(left),
            top: Mm(top),
            scale,
            indent: (WIDTH - (right - left) * scale) / 2.0,
            height: (top - bottom) * scale + 2.0 * LABEL_ROOM + CAPTION_ROOM,
        }
    }

    fn point(&self, point: units::Point) -> CanvasPoint {
        CanvasPoint {
            x: self.indent + (point.x - self.left).0 * self.scale,
            y: LABEL_ROOM + (self.top - point.y).0 * self.scale,
        }
    }

    fn circle(&self, disc: Disc) -> Circle {
        Circle { center: self.point(disc.center), radius: disc.wrapped.0 / 2.0 * self.scale }
    }
}

pub fn draw(case: &Case, mut faults: Vec<DrawingPart>, voice: Voice) -> Known<String> {
    let circuit = case.calc.layout.circuit()?;
    let course = circuit.course()?;
    let route = route_to_draw(course);
    faults.extend(route.iter().flat_map(Route::obstructions).flat_map(spans_at_fault));
    faults.extend(overlapping_or_overloaded(case, circuit));
    let track = track_of(circuit);
    let discs = course.discs.iter().map(|disc| (disc.center, disc.reach()));
    let extent: Vec<_> = discs.chain(track.iter().map(|point| (*point, Mm(0.0)))).collect();
    let frame = Frame::round(&extent);
    let mut canvas = Canvas::new(frame.height, words::description(), faults, voice);
    for (station, disc) in circuit.stations.iter().zip(&course.discs) {
        let kind = if station.is_loaded() { "pulley" } else { "idler" };
        canvas.circle(DrawingPart::Pulley(station.id), kind, frame.circle(*disc));
    }
    if let Some(route) = &route {
        draw_belt(&mut canvas, &frame, route);
    }
    draw_track(&mut canvas, &frame, &track);
    for (place, station) in circuit.stations.iter().enumerate() {
        let at = beside(&frame, &course.discs, place, course.route().ok());
        canvas.label(
            Some(DrawingPart::Pulley(station.id)),
            at,
            label(station, circuit.wrap(place).ok()),
        );
    }
    let caption = course.length().map_or_else(words::no_way_round, words::path_length);
    canvas.label(
        Some(DrawingPart::Belt),
        CanvasPoint { x: WIDTH / 2.0, y: frame.height - 6.0 },
        caption,
    );
    Ok(canvas.finish())
}

/// A finding stands at one field, which does not name the other pulley of an overlap, or the one that is overloaded.
fn overlapping_or_overloaded(case: &Case, circuit: &Circuit) -> Vec<DrawingPart> {
    let places: Vec<usize> = match circuit.course().map(|course| &course.way) {
        Ok(Err(NoRoute::Overlaps(overlaps))) => {
            overlaps.iter().flat_map(|overlap| overlap.pulleys).collect()
        }
        _ => {
            let overloaded = case.calc.at_pulleys.iter().filter(|calc| calc.is_overloaded());
            overloaded.filter_map(|calc| Some(calc.layout.listed()?.1)).collect()
        }
    };
    places.into_iter().map(|place| DrawingPart::Pulley(circuit.stations[place].id)).collect()
}

/// A belt is drawn passing by the pulleys that it does not touch, if nothing else is in its way.
fn route_to_draw(course: &Course) -> Option<Route> {
    let (route, found) = match &course.way {
        Ok(route) => return Some(route.clone()),
        Err(NoRoute::Obstructed(route, found)) => (route, found),
        Err(NoRoute::Overlaps(_)) => return None,
    };
    let touched =
        (0..route.discs.len()).filter(|place| !found.contains(&Obstruction::Untouched(*place)));
    let discs: Vec<Disc> = touched.map(|place| route.discs[place]).collect();
    let only_passes_by = found.iter().all(|found| matches!(found, Obstruction::Untouched(_)));
    Some(if only_passes_by && discs.len() > 1 {
        Route::new(discs, route.turning)
    } else {
        route.clone()
    })
}

fn spans_at_fault(obstruction: Obstruction) -> Vec<DrawingPart> {
    match obstruction {
        Obstruction::Crossing { span, other } => {
            vec![DrawingPart::Span(span), DrawingPart::Span(other)]
        }
        Obstruction::Cut { span, .. } => vec![DrawingPart::Span(span)],
        Obstruction::Untouched(_) | Obstruction::InsideOut => Vec::new(),
    }
}

/// The line that the adjuster's shaft can move along, which for an arm starts and ends at its pivot.
fn track_of(circuit: &Circuit) -> Vec<units::Point> {
    let Ok(adjuster) = circuit.adjuster() else { return Vec::new() };
    let pivot = adjuster.track.pivot();
    let along = (0..=TRACK_PIECES)
        .map(|piece| adjuster.track.at(f64::from(piece) / f64::from(TRACK_PIECES)));
    // An arm whose stops are not stated is drawn alone.
    let along: Vec<units::Point> = match (adjuster.lacking_stop, circuit.course()) {
        (Some(_), Ok(course)) => vec![course.discs[adjuster.place].center],
        _ => along.collect(),
    };
    pivot.into_iter().chain(along).chain(pivot).collect()
}

fn draw_track(canvas: &mut Canvas, frame: &Frame, track: &[units::Point]) {
    let points: Vec<String> = track.iter().map(|point| frame.point(*point).to_string()).collect();
    if !points.is_empty() {
        canvas.path(Some(DrawingPart::Center), "track", format_args!("M{}", points.join("L")));
    }
}

fn draw_belt(canvas: &mut Canvas, frame: &Frame, route: &Route) {
    for (place, span) in route.spans.iter().enumerate() {
        let [from, to] = [span.from, span.to].map(|point| frame.point(point));
        let arriving = frame.point(route.spans[route.previous(place)].to);
        let disc = route.discs[place];
        let is_clockwise = (route.turning == Turning::Clockwise) == (disc.side == Side::Inside);
        let is_over_half = route.path.contact_angle(place) > Degrees(180.0);
        let arc = frame.circle(disc).arc(from, is_over_half, is_clockwise);
        let part = if canvas.is_at_fault(DrawingPart::Span(place)) {
            DrawingPart::Span(place)
        } else {
            DrawingPart::Belt
        };
        canvas.path(Some(DrawingPart::Belt), "belt", format_args!("M{arriving}{arc}"));
        canvas.path(Some(part), "belt", format_args!("M{from}L{to}"));
        // An arrowhead shows the order of travel.
        let middle = frame.point(span.at(0.5));
        let back = (from.y - to.y).atan2(from.x - to.x);
        let [one, other] = [back - 0.45, back + 0.45].map(|angle| {
            format!(
                "{} {}",
                tenth(middle.x + 9.0 * angle.cos()),
                tenth(middle.y + 9.0 * angle.sin())
            )
        });
        canvas.path(Some(part), "belt", format_args!("M{one}L{middle}L{other}"));
    }
}

/// A label stands over or under its pulley, on the side away from the belt's spans.
fn beside(frame: &Frame, discs: &[Disc], place: usize, route: Option<&Route>) -> CanvasPoint {
    let disc = discs[place];
    let Circle { center, radius } = frame.circle(disc);
    let is_above = match route {
        Some(route) if disc.side == Side::Outside => {
            let touches =
                route.spans[route.previous(place)].to.towards(route.spans[place].from, 0.5);
            touches.y <= disc.center.y
        }
        _ => disc.center.y.0 * discs.len() as f64 > discs.iter().map(|disc| disc.center.y.0).sum(),
    };
    CanvasPoint {
        x: center.x,
        y: if is_above { center.y - radius - 8.0 } else { center.y + radius + 18.0 },
    }
}

fn label(station: &Station, wrap: Option<Degrees>) -> Message {
    let name = words::numbered(station.id.number(), role_name(station));
    Message::items([name, wrap.map(Message::amount).unwrap_or_default()])
}
