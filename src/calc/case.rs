//! A drive together with its belt and its figures.

use super::citation::Chapter;
use super::record::{Recorder, SpreadEnd, Step};
use super::{Calculation, Gap, Known, Layout, calculation, circuit, settings, speed, timing};
use crate::belt::{Belt, Parts, Toothed, identify};
use crate::catalog::{Catalog, WIDTH_ROUNDING};
use crate::spec::{
    Choice, DriveSpec, Family, Field, FieldFault, Idler, IdlerId, ListedPulley, PulleyId, Side,
    TensionState,
};
use crate::text::Text;
use crate::units::{Kilowatts, Mm};

/// A drive with its belt identified and its figures worked out: what the rules judge.
#[derive(Clone)]
pub struct Case<'c> {
    pub drive: DriveSpec,
    pub belt: Belt<'c>,
    pub parts: Parts<'c>,
    pub calc: Calculation<'c>,
    pub catalog: &'c Catalog,
    /// The end of each unstated factor that its figures are at.
    end: SpreadEnd,
}

impl<'c> Case<'c> {
    /// Adds to `faults` whatever shows only once the belt is known.
    pub fn new(mut drive: DriveSpec, catalog: &'c Catalog, faults: &mut Vec<FieldFault>) -> Self {
        let known = faults.len();
        let mut parts = Parts::of(&drive, catalog);
        let mut belt = identify(&drive, &parts, catalog, faults);
        faults.extend(circuit::adjuster_off_its_track(&drive));
        if faults.len() > known {
            drive.set_aside(&faults[known..]);
            parts = Parts::of(&drive, catalog);
        }
        for pulley in drive.pulley_specs_mut() {
            let synchronous = pulley.synchronous_speed();
            pulley.loaded_speed = synchronous.map(|speed| catalog.limits.loaded_speed(speed));
        }
        let mut layout = settings::likeliest_layout(&drive, &belt, &parts, catalog);
        if let Some(settled) = timing::of_the_length_that_fits(&drive, &belt, &layout) {
            belt = settled;
            layout = settings::likeliest_layout(&drive, &belt, &parts, catalog);
        }
        Self::of_layout(drive, belt, parts, layout, catalog)
    }

    fn of_layout(
        drive: DriveSpec,
        belt: Belt<'c>,
        parts: Parts<'c>,
        layout: Layout<'c>,
        catalog: &'c Catalog,
    ) -> Self {
        let count = calculation::count(&drive, &belt, &parts);
        let calc = Calculation::new(&drive, &belt, layout, count, catalog, Recorder::OFF);
        Self { drive, belt, parts, calc, catalog, end: SpreadEnd::Mild }
    }

    /// This drive across the range of its adjustable pulleys. Nothing if it has none.
    pub fn at_each_setting(&self) -> Vec<Self> {
        let with_layout = |layout| {
            let Self { drive, belt, parts, catalog, .. } = self;
            Self::of_layout(drive.clone(), belt.clone(), parts.clone(), layout, catalog)
        };
        let layouts = settings::each_layout(&self.calc.layout, &self.drive, &self.belt);
        layouts.into_iter().map(with_layout).collect()
    }

    /// This drive as seen from each listed pulley that carries load, the one that governs first. Nothing for two pulleys.
    pub fn at_each_pulley(&self) -> impl Iterator<Item = Self> {
        self.calc.at_pulleys.iter().map(|calc| Self {
            drive: self.drive.clone(),
            belt: self.belt.clone(),
            parts: self.parts.clone(),
            calc: calc.clone(),
            ..*self
        })
    }

    /// This drive with each unstated factor at its harshest, if that changes any figure.
    pub fn at_harshest(&self) -> Option<Self> {
        let mut harsh = Self { end: SpreadEnd::Harsh, ..self.clone() };
        let has_changed = harsh.calc.harden();
        has_changed.then_some(harsh)
    }

    /// Works the drive again with the recorder on, so that no other case has to carry steps.
    /// A figure that is not known has no step. A new design chooses its belt for `wanted_center`.
    pub fn steps(&self, wanted_center: Option<Mm>) -> Vec<Step> {
        let Self { drive, belt, catalog, .. } = self;
        Recorder::steps_of(self.end, Chapter::of(belt.family()), |recorder| {
            let known = &self.calc.layout;
            if let Some(step) = speed::step_of_gearbox(drive) {
                recorder.record(|| step);
            }
            let layout = if drive.lists_pulleys() {
                known.clone()
            } else {
                Layout::new(drive, belt, [known.driver, known.driven], recorder)
            };
            layout.record_the_rest(drive, belt, wanted_center, catalog, recorder);
            if let Some(step) = self.step_of_top_speed() {
                recorder.record(|| step);
            }
            let calc = Calculation::new(drive, belt, layout, self.calc.count, catalog, recorder);
            if let Ok(tension) = calc.tension {
                tension.record_settings(self.tension_state(), recorder);
            }
            calc.mesh.record_needed(recorder);
        })
    }

    /// Fails if the belt is missing, or was named in a way that could not be understood.
    pub fn identified(&self) -> Known<()> {
        self.drive.usable(&[Field::Designation.into(), Field::Family.into(), Field::Section.into()])
    }

    pub fn is_identified(&self) -> bool {
        self.identified().is_ok()
    }

    /// Whether the set is more than one belt. Banflescrum is made with up to three ribs in one.
    pub fn is_several_belts(&self) -> Known<bool> {
        let count = self.calc.count?;
        let is_banflescrum = self.belt.is_banded() && self.belt.family() == Family::Banflex;
        if is_banflescrum && let Some(belts) = self.catalog.banflex.combination(count) {
            return Ok(belts.len() > 1);
        }
        Ok(count > 1)
    }

    /// The toothed belt that a rule for such belts is about.
    pub fn toothed(&self) -> Known<&Toothed<'c>> {
        self.belt.toothed().ok_or(Gap::NOT_FOR_THIS_BELT)
    }

    /// Whether a toothed belt is no wider than this pulley takes, and meshes with it. With no part number to say, a
    /// pulley is known to be only as wide as its present belt. Any other kind of belt has room.
    pub fn has_room_on(&self, id: impl Into<PulleyId>, belt: &Belt) -> bool {
        if belt.tooth_pitch().is_none() {
            return true;
        }
        let part = self.parts.toothed(id);
        let takes = part.and_then(|part| part.width).or(self.belt.width());
        let is_wider =
            takes.zip(belt.width()).is_some_and(|(takes, width)| width > takes + WIDTH_ROUNDING);
        !is_wider
            && part
                .is_none_or(|part| belt.timing().is_none() || part.meshes_with(belt, self.catalog))
    }

    pub fn grooves(&self, id: impl Into<PulleyId>) -> Option<u32> {
        self.drive.grooves(id.into(), &self.belt, &self.parts)
    }

    /// A pulley whose grooves are not stated is known to have only as many as there are belts.
    pub fn sure_grooves(&self, id: impl Into<PulleyId>) -> u32 {
        self.grooves(id).or(self.calc.count.ok()).unwrap_or(1)
    }

    /// Each idler. A listed one has its diameter, measured as the smallest loaded pulley's is, and the pulley that it is near.
    pub fn idlers(&self) -> impl Iterator<Item = (IdlerId, Idler)> {
        self.drive.fitted_idlers().map(|idler| self.placed(idler))
    }

    /// The idlers, and each loaded pulley on the belt's back, which bends it just as an outside idler does.
    pub fn idlers_and_back_pulleys(&self) -> impl Iterator<Item = (IdlerId, Idler)> {
        let listed = self
            .drive
            .listed()
            .filter(|(_, pulley)| !pulley.is_idler() && pulley.side() == Side::Outside);
        let on_back = listed.filter_map(|(id, _)| self.drive.as_idler(id));
        self.idlers().chain(on_back.map(|pulley| self.placed(pulley)))
    }

    fn placed(&self, (id, idler): (IdlerId, Idler)) -> (IdlerId, Idler) {
        let layout = &self.calc.layout;
        let (Some(pulley), Ok(circuit)) = (id.as_pulley(), layout.circuit()) else {
            return (id, idler);
        };
        let is_by_rim = layout.smallest().map(|smallest| smallest.is_stated_outside);
        let diameter = layout.pulley(pulley).ok().map(|size| {
            let is_by_rim = self.drive.is_plain(pulley, &self.belt)
                || is_by_rim.unwrap_or(size.is_stated_outside);
            Mm(if is_by_rim { size.outside.0 } else { size.pitch.0 })
        });
        let near = circuit.place_of(pulley).and_then(|place| circuit.near(place));
        let surface = self.drive.listed_pulley(pulley).and_then(ListedPulley::surface);
        (id, Idler { diameter, near, surface, ..idler })
    }

    /// What the belt must carry to start the machine, however little that takes once it runs.
    pub fn power_to_start(&self) -> Kilowatts {
        self.drive.power.unwrap_or_default() * 0.5
    }

    pub fn tension_state(&self) -> TensionState {
        self.drive.tension.state.unwrap_or(TensionState::New)
    }

    /// The belt, with the count that the audit used.
    pub fn belt_as_counted(&self) -> Belt<'c> {
        Belt { count: self.calc.count.ok(), ..self.belt.clone() }
    }

    /// The belt as it would be ordered.
    pub fn belt_name(&self) -> Text {
        if let Some(designation) = self.belt_as_counted().designation() {
            return designation;
        }
        // Words such as `V-belt (A-section)` say no more than the section's name.
        if self.belt.section().is_none()
            && let Some(as_written) = &self.drive.belt.designation
        {
            return as_written.clone();
        }
        let name = self.belt.name().unwrap_or(self.belt.family().name());
        match self.belt.count {
            Some(count) if count > 1 => format!("{count} × {name}").into(),
            _ => name.into(),
        }
    }
}
