//! The belt that the idlers of a two-pulley drive may take up, and the wrap that they may cost, where their positions are not known.

use std::f64::consts::PI;

use super::geometry::{TwoPulleys, whole_teeth};
use super::layout::Layout;
use crate::belt::Belt;
use crate::spec::{DriveSpec, Idler, Near, Side};
use crate::units::{Degrees, Mm, PitchDiameter};

/// A center distance that is rounded to the millimetre leaves this much belt over.
const ROUNDED_LENGTH: Mm = Mm(1.0);

/// An idler that takes up this share of the center distance bends its span by about 25° on each side.
const USUAL_TAKE_UP: f64 = 0.1;

/// The length of belt that a drive's idlers take up.
#[derive(Clone, Copy, Default)]
pub struct TakeUp {
    /// What any idler has the travel for.
    pub usual: Mm,
    pub most: Mm,
}

impl Layout<'_> {
    /// An idler on the back stops at the other span. One inside may go out by about a span and its own girth.
    pub fn take_up(&self, drive: &DriveSpec) -> TakeUp {
        let (Ok(Mm(center)), Ok(large)) = (self.center, self.large) else {
            return TakeUp::default();
        };
        let most = |idler: &Idler| {
            let (girth, depth) = (PI * idler.diameter.unwrap_or_default().0, large.pitch.0);
            match idler.side {
                Some(Side::Outside) => depth + center.hypot(depth) - center + girth / 2.0,
                Some(Side::Inside) | None => center + girth,
            }
        };
        let most: f64 = drive.fitted_idlers().map(|(_, idler)| most(&idler)).sum();
        let usual = USUAL_TAKE_UP * center * drive.fitted_idlers().count() as f64;
        TakeUp { usual: Mm(usual.min(most)), most: Mm(most) }
    }

    /// The least that the belt could wrap the small pulley, where an idler may push it outwards.
    pub fn least_contact_angle(&self, drive: &DriveSpec, belt: &Belt) -> Option<Degrees> {
        let idlers = drive.fitted_idlers().map(|(_, idler)| idler);
        let mut inside = idlers.filter(|idler| idler.side != Some(Side::Outside)).peekable();
        if inside.peek().is_none() || belt.is_open_end() {
            return None;
        }
        let spare = self.fit.ok()?.pitch_length - self.measure(TwoPulleys::length).ok()?;
        if spare <= ROUNDED_LENGTH {
            return None;
        }
        let span = self.measure(TwoPulleys::span).ok()?;
        let small = self.small.ok()?.pitch;
        let lost: f64 = inside.map(|idler| wrap_lost_to(&idler, small, span, spare).0).sum();
        let angle = self.measure(TwoPulleys::contact_angle).ok()?;
        Some(Degrees((angle.0 - lost).max(0.0)))
    }

    /// The teeth in mesh at [`Self::least_contact_angle`].
    pub fn fewest_in_mesh(&self, drive: &DriveSpec, belt: &Belt) -> Option<u32> {
        Some(whole_teeth(self.small.ok()?.teeth?, self.least_contact_angle(drive, belt)?))
    }
}

/// An inside idler makes two legs of a span, which together are longer by the belt's spare length.
/// The law of cosines gives how far the leg from the small pulley turns outwards.
fn wrap_lost_to(idler: &Idler, small: PitchDiameter, Mm(span): Mm, Mm(spare): Mm) -> Degrees {
    let legs = span + spare;
    let touching = (small.0 + idler.diameter.unwrap_or_default().0) / 2.0;
    // The nearer the idler is to the small pulley, the more wrap it costs.
    let near = if idler.near == Some(Near::Large) { legs / 2.0 } else { touching.min(legs / 2.0) };
    let cosine = (near.powi(2) + span.powi(2) - (legs - near).powi(2)) / (2.0 * near * span);
    Degrees(cosine.clamp(-1.0, 1.0).acos().to_degrees())
}
