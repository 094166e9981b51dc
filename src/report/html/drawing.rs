//! A drive drawn to scale, with the parts at fault marked. Beside two pulleys, idlers are placed schematically.

use super::canvas::{Canvas, CanvasPoint, Circle, DrawingPart, MARGIN, WIDTH, tenth};
use super::layout_drawing;
use crate::audit::PlacedFinding;
use crate::calc::geometry::TwoPulleys;
use crate::calc::{Case, Known, Pulley};
use crate::rules::{Rule, Severity};
use crate::spec::{Field, Group, Idler, IdlerId, Near, Role, Side, Span};
use crate::units::Mm;
use crate::words::report::html_drawing as words;
use crate::words::{Message, Voice};

const LARGEST_RADIUS: f64 = 72.0;
const LEAST_HALF_HEIGHT: f64 = 14.0;
/// Room above the pulleys for their labels, below for the dimension line, and on both sides for idlers.
const ABOVE: f64 = 44.0;
const BELOW: f64 = 46.0;
const IDLER_ROOM: f64 = 22.0;
/// The pulleys' labels keep this far from the middle, so that they stay apart where the shafts are close.
const LABEL_CLEARANCE: f64 = 100.0;

/// The drawing's markup. It is empty if the pulleys or the distance between them are not known.
pub fn svg(case: &Case, findings: &[PlacedFinding], voice: Voice) -> String {
    let faults = findings.iter().filter_map(part_at_fault).collect();
    let draw = if case.drive.lists_pulleys() { layout_drawing::draw } else { draw };
    draw(case, faults, voice).unwrap_or_default()
}

fn part_at_fault(finding: &PlacedFinding) -> Option<DrawingPart> {
    let key = finding.key?;
    if !finding.status.is_open() || finding.severity == Severity::Note {
        return None;
    }
    if finding.rule == Rule::BeltSpeed || finding.rule == Rule::BeltSpeedAdvisory {
        return Some(DrawingPart::Belt);
    }
    match (key.field.group(), key.parent()) {
        _ if key.is_listed() && finding.rule == Rule::AdjustmentRange => Some(DrawingPart::Center),
        _ if key.is_listed() => Some(DrawingPart::Pulley(key.pulley())),
        (Group::Pulley, _) => Some(DrawingPart::Pulley(key.pulley())),
        (Group::Idler, _) => Some(DrawingPart::Idler(key.idler())),
        (_, Some("belt" | "tension" | "environment")) => Some(DrawingPart::Belt),
        (_, Some("adjustment" | "alignment")) => Some(DrawingPart::Center),
        _ if key.field == Field::CenterDistance => Some(DrawingPart::Center),
        _ => None,
    }
}

/// Where the pulleys stand on the canvas.
struct DrawingPlan {
    driver: Circle,
    driven: Circle,
    /// The canvas's units in a millimetre.
    scale: f64,
    /// The lowest that a pulley or an idler can reach.
    bottom: f64,
    /// The spans leave both pulleys at this angle from the line of centers.
    tangent: f64,
}

impl DrawingPlan {
    fn new(driver: &Pulley, driven: &Pulley, Mm(center): Mm, has_idlers: bool) -> Self {
        let near = driver.pitch.0 / 2.0;
        let far = driven.pitch.0 / 2.0;
        let left = (-near).min(center - far);
        let right = near.max(center + far);
        let scale = ((WIDTH - 2.0 * MARGIN) / (right - left)).min(LARGEST_RADIUS / near.max(far));
        let idler_room = if has_idlers { IDLER_ROOM } else { 0.0 };
        let half_height = (near.max(far) * scale).max(LEAST_HALF_HEIGHT) + idler_room;
        let x = WIDTH / 2.0 - (left + right) / 2.0 * scale;
        let y = ABOVE + half_height;
        Self {
            driver: Circle { center: CanvasPoint { x, y }, radius: near * scale },
            driven: Circle {
                center: CanvasPoint { x: x + center * scale, y },
                radius: far * scale,
            },
            scale,
            bottom: y + half_height,
            tangent: ((near - far) / center).clamp(-1.0, 1.0).acos(),
        }
    }

    fn is_driver_small(&self) -> bool {
        self.driver.radius <= self.driven.radius
    }
}

fn draw(case: &Case, faults: Vec<DrawingPart>, voice: Voice) -> Known<String> {
    let layout = &case.calc.layout;
    // Pulleys that would touch are drawn so.
    let center = layout.center.or_else(|gap| case.drive.center_distance.ok_or(gap))?;
    let driver = layout.driver?;
    let driven = layout.driven?;
    let plan = DrawingPlan::new(&driver, &driven, center, !case.drive.idlers.is_empty());
    let mut canvas = Canvas::new(plan.bottom + BELOW, words::description(), faults, voice);
    draw_pulley(&mut canvas, Role::Driver, driver, plan.driver);
    draw_pulley(&mut canvas, Role::Driven, driven, plan.driven);
    let contact = layout.measure(TwoPulleys::contact_angle).map(words::contact).unwrap_or_default();
    draw_dimension(&mut canvas, &plan, Message::items([words::center(center), contact]));
    if layout.center.is_ok() {
        draw_belt(&mut canvas, &plan);
        for (id, idler) in case.drive.fitted_idlers() {
            draw_idler(&mut canvas, &plan, id, idler);
        }
    }
    Ok(canvas.finish())
}

fn draw_pulley(canvas: &mut Canvas, role: Role, pulley: Pulley, circle: Circle) {
    let part = DrawingPart::Pulley(pulley.id);
    let (name, x) = match role {
        Role::Driver => (words::driver(), circle.center.x.min(WIDTH / 2.0 - LABEL_CLEARANCE)),
        Role::Driven => (words::driven(), circle.center.x.max(WIDTH / 2.0 + LABEL_CLEARANCE)),
    };
    canvas.circle(part, "pulley", circle);
    canvas.label(Some(part), CanvasPoint { x, y: 14.0 }, name);
    canvas.label(None, CanvasPoint { x, y: 32.0 }, words::pitch_diameter(pulley.pitch));
}

fn draw_dimension(canvas: &mut Canvas, plan: &DrawingPlan, label: Message) {
    let y = tenth(plan.bottom + 18.0);
    let from = tenth(plan.driver.center.x);
    let to = tenth(plan.driven.center.x);
    let line = format_args!("M{from} {y}H{to}M{from} {y}m0 5v-14M{to} {y}m0 5v-14");
    canvas.path(Some(DrawingPart::Center), "thin", line);
    canvas.label(
        Some(DrawingPart::Center),
        CanvasPoint { x: (from + to) / 2.0, y: y + 19.0 },
        label,
    );
}

fn draw_belt(canvas: &mut Canvas, plan: &DrawingPlan) {
    let DrawingPlan { driver, driven, tangent, .. } = *plan;
    let round_driven = driven.arc_to(-tangent, plan.is_driver_small());
    let round_driver = driver.arc_to(tangent, !plan.is_driver_small());
    let top_start = driver.at(tangent);
    let top_end = driven.at(tangent);
    let bottom_end = driver.at(-tangent);
    let belt = format_args!("M{top_start}L{top_end}{round_driven}L{bottom_end}{round_driver}Z");
    canvas.path(Some(DrawingPart::Belt), "belt", belt);

    // The arc of contact is shaded on the small pulley.
    let sector = if plan.is_driver_small() {
        format!("M{}L{bottom_end}{round_driver}Z", driver.center)
    } else {
        format!("M{}L{top_end}{round_driven}Z", driven.center)
    };
    canvas.path(None, "contact", format_args!("{sector}"));
    if canvas.is_at_fault(DrawingPart::Belt) {
        let x = (driver.center.x + driven.center.x) / 2.0;
        let y = (top_start.y + top_end.y) / 2.0 - 10.0;
        canvas.label(Some(DrawingPart::Belt), CanvasPoint { x, y }, words::belt());
    }
}

/// The slack span is drawn on top.
fn draw_idler(canvas: &mut Canvas, plan: &DrawingPlan, id: IdlerId, idler: Idler) {
    let angle = if idler.span == Some(Span::Tight) { -plan.tangent } else { plan.tangent };
    let along = match idler.near {
        Some(near) if (near == Near::Small) == plan.is_driver_small() => 0.3,
        Some(_) => 0.66,
        // Idlers with no stated place are spread out, so that they do not hide one another.
        None => 0.42 + 0.08 * ((id.number() - 1) % 3) as f64,
    };
    let start = plan.driver.at(angle);
    let end = plan.driven.at(angle);
    let touch = CanvasPoint {
        x: start.x + (end.x - start.x) * along,
        y: start.y + (end.y - start.y) * along,
    };
    let radius = idler.diameter.map_or(8.0, |Mm(size)| size / 2.0 * plan.scale).clamp(4.0, 16.0);
    let outward = if idler.side == Some(Side::Outside) { radius } else { -radius };
    let center = Circle { center: touch, radius: outward }.at(angle);
    let part = DrawingPart::Idler(id);
    canvas.circle(part, "idler", Circle { center, radius });
    let beside = CanvasPoint { x: center.x + radius + 42.0, y: center.y + 4.0 };
    canvas.label(Some(part), beside, id.into());
}
