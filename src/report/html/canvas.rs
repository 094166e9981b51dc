//! The shapes of a drive's drawing, as SVG.

use std::fmt::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::spec::{IdlerId, PulleyId};
use crate::words::{Message, Voice};

pub const WIDTH: f64 = 560.0;
/// At each side, for the labels that overhang a pulley.
pub const MARGIN: f64 = 56.0;
/// The width of a narrow character, in the largest type that the style sheet gives a label.
const CHARACTER_WIDTH: f64 = 8.0;

/// What a finding can be marked on.
#[derive(Clone, Copy, PartialEq)]
pub enum DrawingPart {
    Belt,
    Pulley(PulleyId),
    /// The distance between two shafts, or the travel of an adjuster.
    Center,
    Idler(IdlerId),
    /// The span that leaves the listed pulley in this place.
    Span(usize),
}

#[derive(Clone, Copy)]
pub struct CanvasPoint {
    pub x: f64,
    pub y: f64,
}

/// Writes the point as a path has it.
impl fmt::Display for CanvasPoint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {}", tenth(self.x), tenth(self.y))
    }
}

#[derive(Clone, Copy)]
pub struct Circle {
    pub center: CanvasPoint,
    pub radius: f64,
}

impl Circle {
    /// The point in this direction, in radians anticlockwise from the right.
    pub fn at(self, angle: f64) -> CanvasPoint {
        let CanvasPoint { x, y } = self.center;
        CanvasPoint { x: x + self.radius * angle.cos(), y: y - self.radius * angle.sin() }
    }

    /// The part of a path that goes clockwise round it, as far as this direction.
    pub fn arc_to(self, angle: f64, is_over_half: bool) -> String {
        self.arc(self.at(angle), is_over_half, true)
    }

    /// The part of a path that goes round it, as far as this point.
    pub fn arc(self, to: CanvasPoint, is_over_half: bool, is_clockwise: bool) -> String {
        let radius = tenth(self.radius);
        format!("A{radius} {radius} 0 {} {} {to}", u8::from(is_over_half), u8::from(is_clockwise))
    }
}

pub fn tenth(value: f64) -> f64 {
    (value * 10.0).round() / 10.0
}

pub struct Canvas<'v> {
    markup: String,
    faults: Vec<DrawingPart>,
    voice: Voice<'v>,
}

impl<'v> Canvas<'v> {
    pub fn new(
        height: f64,
        description: Message,
        faults: Vec<DrawingPart>,
        voice: Voice<'v>,
    ) -> Self {
        let mut canvas = Self { markup: String::with_capacity(1200), faults, voice };
        let description = canvas.escaped(description);
        canvas.add(format_args!(
            "<svg viewBox='0 0 {WIDTH} {}' role='img' aria-label='{description}'>",
            height as i32
        ));
        canvas
    }

    pub fn finish(self) -> String {
        self.markup + "</svg>"
    }

    fn add(&mut self, markup: fmt::Arguments) {
        // Writing to a string cannot fail.
        let _ = self.markup.write_fmt(markup);
    }

    fn escaped(&self, words: Message) -> String {
        self.voice.say(words).replace('&', "&amp;").replace('<', "&lt;").replace('\'', "&#39;")
    }

    pub fn is_at_fault(&self, part: DrawingPart) -> bool {
        self.faults.contains(&part)
    }

    fn fault_class(&self, part: Option<DrawingPart>) -> &'static str {
        if part.is_some_and(|part| self.is_at_fault(part)) { " fault" } else { "" }
    }

    /// A fault is marked with a sign as well as a colour.
    pub fn label(&mut self, part: Option<DrawingPart>, at: CanvasPoint, words: Message) {
        let class = self.fault_class(part);
        let sign = if class.is_empty() { "" } else { "▲ " };
        let text = self.escaped(words);
        let overhang = (text.width() as f64 * CHARACTER_WIDTH / 2.0).min(WIDTH / 2.0);
        let x = at.x.clamp(overhang, WIDTH - overhang) as i32;
        let y = at.y as i32;
        self.add(format_args!("<text class='label{class}' x='{x}' y='{y}'>{sign}{text}</text>"));
    }

    pub fn path(&mut self, part: Option<DrawingPart>, kind: &str, path: fmt::Arguments) {
        let class = self.fault_class(part);
        self.add(format_args!("<path class='{kind}{class}' d='{path}'/>"));
    }

    /// Draws a circle with a cross at its center.
    pub fn circle(&mut self, part: DrawingPart, kind: &str, Circle { center, radius }: Circle) {
        let class = self.fault_class(Some(part));
        let [x, y, radius] = [center.x, center.y, radius].map(tenth);
        self.add(format_args!("<circle class='{kind}{class}' cx='{x}' cy='{y}' r='{radius}'/>"));
        self.path(None, "thin", format_args!("M{center}m-4 0h8m-4-4v8"));
    }
}
