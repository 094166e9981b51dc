//! An open belt on two pulleys, which is the path that the manual's formulas are for.

use super::path::{HALF_PI, HALF_TURN, Path, Wrap};
use crate::belt::Belt;
use crate::calc::citation::Chapter;
use crate::calc::record::{Recorder, Stage, Step, figures, operand};
use crate::spec::Side;
use crate::units::{Degrees, Mm, PitchDiameter, Quantity, falls_short, significant};
use crate::words::Message;
use crate::words::calc::{legends, sources, steps};

/// Where the small pulley is in the path.
const SMALL: usize = 0;

/// The diameters that the belt's length is measured on.
#[derive(Clone, Copy, Debug)]
pub struct TwoPulleys {
    pub small: PitchDiameter,
    pub large: PitchDiameter,
    /// Whether lengths are worked exactly, and not by the manual's formulas, which can be a tooth out.
    is_exact: bool,
}

impl TwoPulleys {
    pub fn new(one: PitchDiameter, other: PitchDiameter) -> Self {
        Self { small: one.smaller(other), large: one.larger(other), is_exact: false }
    }

    /// A timing belt does not stretch to fit, so its path is exact.
    pub fn under(belt: &Belt, one: PitchDiameter, other: PitchDiameter) -> Self {
        Self { is_exact: belt.timing().is_some(), ..Self::new(one, other) }
    }

    fn path(self, center: Mm) -> Path<[Wrap; 2]> {
        let wrap =
            |diameter| Wrap { diameter, side: Side::Inside, turn: HALF_TURN, to_next: center };
        Path([wrap(self.small), wrap(self.large)])
    }

    fn sum(self) -> f64 {
        (self.large + self.small).0
    }

    fn difference(self) -> f64 {
        (self.large - self.small).0
    }

    /// (Dp − dp)/C, by which Kθ is looked up.
    pub fn ratio(self, center: Mm) -> f64 {
        self.difference() / center.0
    }

    /// The center distance at which [`Self::ratio`] has this value.
    pub fn center_at_ratio(self, ratio: f64) -> Mm {
        Mm(self.difference() / ratio)
    }

    pub fn length(self, center: Mm) -> Mm {
        self.recorded_length(center, Recorder::OFF)
    }

    pub(in crate::calc) fn recorded_length(self, center: Mm, recorder: Recorder) -> Mm {
        if self.is_exact {
            return self.exact_length(center, recorder);
        }
        let length = self.path(center).length();
        recorder.record(|| Step {
            stage: Stage::Length,
            name: steps::length_needed(),
            equation: Message::text("L′ = 2C + 1.57(Dp + dp) + (Dp − dp)²/4C"),
            legend: legends::length_needed(),
            figures: figures!(
                "2 × {0} + 1.57 × {1} + {2}² / (4 × {0})",
                center,
                self.sum(),
                self.difference()
            ),
            result: length.into(),
            source: recorder.chapter.formula(match recorder.chapter {
                Chapter::Banflex => "5",
                Chapter::BancollanV => "3",
                Chapter::LongSynchronous => "4",
            }),
        });
        length
    }

    fn exact_length(self, center: Mm, recorder: Recorder) -> Mm {
        let length = self.path(center).exact_length();
        recorder.record(|| Step {
            stage: Stage::Length,
            name: steps::length_needed(),
            equation: Message::text("L′ = 2C·cos φ + π(Dp + dp)/2 + φ(Dp − dp)"),
            legend: legends::exact_length(),
            figures: figures!(
                "2 × {0} × cos {3} + π × {1} / 2 + {3} × {2}",
                center,
                self.sum(),
                self.difference(),
                (self.ratio(center) / 2.0).asin()
            ),
            result: length.into(),
            source: sources::geometry(),
        });
        length
    }

    /// No formula gives it, so it is found by Newton's method. That closes in from above, and never overshoots.
    fn exact_center(self, length: Mm, least: Mm, recorder: Recorder) -> Option<Mm> {
        const MOST_STEPS: u32 = 40;
        const NEAR_ENOUGH: Mm = Mm(1e-7);
        let nearest = least.larger(self.center_at_ratio(2.0) + NEAR_ENOUGH);
        if falls_short(length, self.length(nearest)) {
            return None;
        }
        let mut center = length * 0.5;
        for _ in 0..MOST_STEPS {
            let excess = self.length(center) - length;
            if excess < NEAR_ENOUGH {
                break;
            }
            center = (center - excess * (center / self.span(center) / 2.0)).larger(nearest);
        }
        recorder.record(|| Step {
            stage: Stage::Center,
            name: steps::center_for_belt(),
            equation: Message::text("L = 2C·cos φ + π(Dp + dp)/2 + φ(Dp − dp)"),
            legend: legends::exact_length(),
            figures: steps::solved_for_center(operand(length)),
            result: center.into(),
            source: sources::geometry(),
        });
        Some(center)
    }

    /// The center distance for a belt of this length, unless it is far too short.
    pub fn center(self, length: Mm) -> Option<Mm> {
        self.recorded_center(length, Mm(0.0), Recorder::OFF)
    }

    /// The center distance, unless the belt is too short to hold the shafts `least` apart.
    pub(in crate::calc) fn recorded_center(
        self,
        length: Mm,
        least: Mm,
        recorder: Recorder,
    ) -> Option<Mm> {
        if self.is_exact {
            return self.exact_center(length, least, recorder);
        }
        let b = length.0 - HALF_PI * self.sum();
        let square = b * b - 2.0 * self.difference().powi(2);
        let center = Mm((b + square.sqrt()) / 4.0);
        let reaches = b > 0.0 && square >= 0.0 && !falls_short(center, least);
        if !reaches {
            return None;
        }
        recorder.record(|| Step {
            stage: Stage::Center,
            name: steps::center_for_belt(),
            equation: Message::text("C = (B + √(B² − 2(Dp − dp)²)) / 4"),
            legend: legends::center_for_belt(),
            figures: figures!(
                "B = {0} − 1.57 × {1} = {2}; ({2} + √({2}² − 2 × {3}²)) / 4",
                length,
                self.sum(),
                b,
                self.difference()
            ),
            result: center.into(),
            source: match recorder.chapter {
                Chapter::Banflex | Chapter::LongSynchronous => Chapter::Banflex.formula("6"),
                Chapter::BancollanV => Chapter::BancollanV.formula("4"),
            },
        });
        Some(center)
    }

    /// The contact angle on the small pulley.
    pub fn contact_angle(self, center: Mm) -> Degrees {
        self.recorded_contact_angle(center, Recorder::OFF)
    }

    /// The exact angle, which is what the Kθ tables print.
    pub(in crate::calc) fn recorded_contact_angle(self, center: Mm, recorder: Recorder) -> Degrees {
        let angle = self.path(center).contact_angle(SMALL);
        recorder.record(|| Step {
            stage: Stage::ContactAngle,
            name: steps::contact_angle(),
            equation: Message::text("θ = 2·acos((Dp − dp)/2C)"),
            legend: legends::contact_angle(),
            figures: figures!("2·acos({} / (2 × {}))", self.difference(), center),
            result: angle.into(),
            source: sources::geometry(),
        });
        angle
    }

    pub fn span(self, center: Mm) -> Mm {
        self.recorded_span(center, Recorder::OFF)
    }

    pub(in crate::calc) fn recorded_span(self, center: Mm, recorder: Recorder) -> Mm {
        let span = self.path(center).span(SMALL).length();
        recorder.record(|| Step {
            stage: Stage::Tension,
            name: steps::span(),
            equation: Message::text("Ls = √(C² − (Dp − dp)²/4)"),
            legend: legends::span(),
            figures: figures!("√({}² − {}²/4)", center, self.difference()),
            result: span.into(),
            source: sources::step(sources::v_belt_usage(), "4"),
        });
        span
    }

    pub fn teeth_in_mesh(self, small_teeth: u32, center: Mm) -> u32 {
        self.recorded_teeth_in_mesh(small_teeth, center, Recorder::OFF)
    }

    pub(in crate::calc) fn recorded_teeth_in_mesh(
        self,
        small_teeth: u32,
        center: Mm,
        recorder: Recorder,
    ) -> u32 {
        if self.is_exact {
            return recorded_whole_teeth(small_teeth, self.contact_angle(center), recorder);
        }
        let ratio = self.ratio(center);
        let teeth = whole_teeth(small_teeth, Degrees(180.0 - 57.3 * ratio));
        recorder.record(|| Step {
            stage: Stage::Mesh,
            name: steps::teeth_in_mesh(),
            equation: Message::text("Zm = Z(180 − 57.3(Dp − dp)/C) / 360"),
            legend: legends::teeth_in_mesh(),
            figures: steps::rounded_down(figures!(
                "{} × (180 − 57.3 × {}) / 360",
                small_teeth,
                significant(ratio, 4)
            )),
            result: teeth.into(),
            source: Chapter::LongSynchronous.formula("5"),
        });
        teeth
    }
}

pub(in crate::calc) fn recorded_whole_teeth(teeth: u32, angle: Degrees, recorder: Recorder) -> u32 {
    let in_mesh = whole_teeth(teeth, angle);
    recorder.record(|| Step {
        stage: Stage::Mesh,
        name: steps::teeth_in_mesh(),
        equation: Message::text("Zm = Z·θ / 360"),
        legend: legends::exact_teeth_in_mesh(),
        figures: steps::rounded_down(figures!("{} × {} / 360", teeth, angle)),
        result: in_mesh.into(),
        source: sources::geometry(),
    });
    in_mesh
}

/// How many of a pulley's teeth lie within this angle.
pub fn whole_teeth(teeth: u32, angle: Degrees) -> u32 {
    /// A whole number of teeth must not be rounded down for an error in its last bit.
    const SLACK: f64 = 1e-9;
    (f64::from(teeth) * angle.0 / 360.0 + SLACK) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_exact_path_round_very_unequal_pulleys() {
        // At 100 mm, diameters 20 and 120 lean the spans by 30°: 200·cos 30° + 70π + 100π/6 = 445.4764.
        let pulleys = TwoPulleys::new(PitchDiameter(20.0), PitchDiameter(120.0));
        let pulleys = TwoPulleys { is_exact: true, ..pulleys };
        assert!((pulleys.length(Mm(100.0)).0 - 445.4764).abs() < 1e-4);
        assert!((pulleys.center(Mm(445.4764)).unwrap().0 - 100.0).abs() < 1e-4);
        assert_eq!(pulleys.teeth_in_mesh(18, Mm(100.0)), 6);
        // The large pulley alone takes 120π = 377 mm.
        assert_eq!(pulleys.center(Mm(376.0)), None);
    }

    #[test]
    fn mott_example_7_1() {
        let pulleys = TwoPulleys::new(PitchDiameter(12.4 * 25.4), PitchDiameter(21.1 * 25.4));
        let center = pulleys.center(Mm(2540.0)).unwrap();
        assert!((center.0 / 25.4 - 23.30).abs() < 0.005);
        assert!((pulleys.contact_angle(center).0 - 158.0).abs() < 0.5);
        assert!((pulleys.length(center).0 - 2540.0).abs() < 1e-9);
    }
}
