//! How the named belt sits on the pulleys.

use super::citation::cited;
use super::geometry::TwoPulleys;
use super::record::{Recorder, Stage, Step, operand};
use super::{Known, SEVERAL_READINGS, Stated};
use crate::belt::Belt;
use crate::catalog::{Catalog, Source};
use crate::spec::{DriveSpec, Field, Standards};
use crate::units::Mm;
use crate::words::Message;
use crate::words::calc::{sources, steps};

#[derive(Clone, Copy, Debug)]
pub struct Fit<'c> {
    pub pitch_length: Mm,
    /// The center distance that the belt gives. There is none if the belt is too short to go round, and for listed pulleys.
    pub center: Option<Mm>,
    /// The standards that its number is read by.
    pub meaning: Standards,
    pub source: Option<&'c Source>,
}

impl<'c> Fit<'c> {
    /// A classical number means what the drive's standards say. Where no part or field shows those, it has
    /// whichever of its JIS and US meanings is nearer the stated center distance.
    pub(super) fn new(
        drive: &DriveSpec,
        belt: &Belt<'c>,
        pulleys: TwoPulleys,
        touching: Mm,
        recorder: Recorder,
    ) -> Known<Self> {
        let with_center = |fit: Self, recorder: Recorder| Self {
            center: pulleys.recorded_center(fit.pitch_length, touching, recorder),
            ..fit
        };
        let miss =
            |fit: Self| Some(with_center(fit, Recorder::OFF).misses_by(drive.center_distance?));
        // An open-end belt is cut from a longer roll, whose length says nothing of the shafts.
        Ok(with_center(Self::nearest(belt, miss)?, recorder.only_if(!belt.is_open_end())))
    }

    /// The same for listed pulleys, whose path takes `needed`. They have no center distance.
    pub(super) fn on_path(belt: &Belt<'c>, needed: Option<Mm>) -> Known<Self> {
        Self::nearest(belt, |fit| Some((fit.pitch_length - needed?).0.abs()))
    }

    /// The meaning of the belt's number that suits the drive best. `miss` is how badly a meaning suits the drive, where that can
    /// be told.
    fn nearest(belt: &Belt<'c>, miss: impl Fn(Self) -> Option<f64>) -> Known<Self> {
        if belt.has_several_readings() {
            return Err(SEVERAL_READINGS);
        }
        let nominal = belt.length.stated(Field::Length)?;
        let read_by = |standards: Standards| {
            let meaning = belt.friction().map_or(standards, |belt| belt.length_meaning(standards));
            let offset = belt.section().and_then(|section| section.length_offset(meaning, nominal));
            let pitch_length = nominal + offset.map_or(Mm(0.0), |offset| offset.value);
            Self {
                pitch_length,
                center: None,
                meaning,
                source: offset.map(|offset| &offset.source),
            }
        };
        let Some(friction) = belt.friction() else { return Ok(read_by(Standards::Jis)) };
        if !friction.evidence.is_firm()
            && let [jis, us] = [Standards::Jis, Standards::Us].map(read_by)
            && let (Some(of_jis), Some(of_us)) = (miss(jis), miss(us))
        {
            return Ok(if of_us < of_jis { us } else { jis });
        }
        Ok(read_by(friction.standards))
    }

    fn misses_by(self, stated: Mm) -> f64 {
        self.center.map_or(f64::INFINITY, |center| (center - stated).0.abs())
    }

    /// Where the pitch length came from.
    pub(super) fn step(self, belt: &Belt, catalog: &Catalog) -> Step {
        let nominal = belt.length.unwrap_or_default();
        let tolerances = catalog.length_tolerance(belt.family());
        Step {
            stage: Stage::Length,
            name: steps::pitch_length(),
            equation: Message::text("L"),
            legend: Message::NOTHING,
            figures: match tolerances.and_then(|table| table.value.within(nominal)) {
                Some(band) => steps::nominal_within(operand(nominal), operand(band.value)),
                None => steps::nominal(operand(nominal)),
            },
            result: self.pitch_length.into(),
            source: self.source.map_or_else(sources::designation, cited),
        }
    }
}
