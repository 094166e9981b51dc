//! The teeth that carry a toothed belt's pull, and the tension that its width allows.

use super::pull::{Motion, Pull, recorded_pull};
use crate::belt::Belt;
use crate::calc::citation::{Chapter, cited};
use crate::calc::geometry::recorded_whole_teeth;
use crate::calc::record::{Recorder, Stage, Step, figures, operand};
use crate::calc::trials::UnloadedDrive;
use crate::calc::{Gap, Known, Layout, Spread, Stated};
use crate::catalog::{Catalog, Source, TimingRating};
use crate::spec::{DriveSpec, Field};
use crate::units::*;
use crate::words::calc::{legends, sources, steps};
use crate::words::{Message, Reason};

#[derive(Clone, Debug)]
pub struct Mesh<'c> {
    pub teeth: Known<u32>,
    /// Km.
    pub factor: Known<f64>,
    /// What Km could fall to, where an idler costs wrap. It is zero if too few teeth may be in mesh.
    pub least_factor: Option<f64>,
    pub mass: Option<KgPerMetre>,
    pub pull: Known<Pull>,
    /// The part of that pull which the rated pulley carries.
    share: Known<Spread<f64>>,
    /// Ta, with its table unless it is the user's own figure.
    pub allowable: Known<(Newtons, Option<&'c Source>)>,
}

impl<'c> Mesh<'c> {
    pub(in crate::calc) fn new(
        unloaded: &UnloadedDrive<'_, 'c>,
        power: Known<Kilowatts>,
        recorder: Recorder,
    ) -> Self {
        let UnloadedDrive { drive, belt, layout, catalog } = *unloaded;
        let applies = belt.toothed().map(drop).ok_or(Gap::NOT_FOR_THIS_BELT);
        let teeth = if belt.has_teeth() {
            teeth_in_mesh(layout, recorder)
        } else {
            Err(Gap::NOT_FOR_THIS_BELT)
        };
        let factor = if counts_each_tooth(drive, belt) {
            Err(Gap::NOT_FOR_THIS_BELT)
        } else {
            teeth.and_then(|teeth| recorded_mesh_factor(teeth, catalog, recorder))
        };
        let mass = mass(drive, belt);
        let motion = Motion {
            belt_speed: layout.belt_speed,
            small_speed: layout.smallest_speed(),
            center: layout.conveying_length(drive),
            power,
        };
        let tables = &catalog.synchronous;
        Self {
            least_factor: least_factor(unloaded),
            share: layout.share(),
            factor,
            pull: applies.and_then(|()| recorded_pull(drive, belt, motion, mass, tables, recorder)),
            allowable: applies.and_then(|()| allowable(drive, belt, recorder)),
            teeth,
            mass,
        }
    }

    /// The tension that the belt's width must allow.
    pub fn needed(&self) -> Known<Spread<Newtons>> {
        self.recorded_needed(Recorder::OFF)
    }

    pub(in crate::calc) fn record_needed(&self, recorder: Recorder) {
        // A figure that is not known has no step, and the rule that needs it says why.
        let _ = self.recorded_needed(recorder);
    }

    fn recorded_needed(&self, recorder: Recorder) -> Known<Spread<Newtons>> {
        let (pull, mut share) = (self.pull?, self.share?);
        // The stated powers do not say which pulley the goods, or a sudden stop, pull on.
        if pull.conveying.is_some() || pull.stopping.is_some() {
            share = Spread::exact(1.0);
        }
        let Spread { mild, harsh, open } = share.with(pull.effective, |share, pull| pull * share);
        let factor = self.factor?;
        let least = self.least_factor.map_or(factor, |least| least.min(factor));
        let ends = Spread { mild: (mild, factor), harsh: (harsh, least), open };
        Ok(recorder.across(ends, |(pull, factor), recorder| needed(pull, factor, recorder)))
    }
}

/// Such a rating falls with the teeth in mesh by itself, and so takes no Km.
fn counts_each_tooth(drive: &DriveSpec, belt: &Belt) -> bool {
    let rating = belt.listed_timing().and_then(|section| section.rating.as_ref());
    drive.belt.rated_power.is_none()
        && rating.is_some_and(|rating| matches!(rating.value, TimingRating::ToothForces(_)))
}

fn teeth_in_mesh(layout: &Layout, recorder: Recorder) -> Known<u32> {
    if layout.listed().is_some() {
        let (wrap, small) = (layout.contact_angle()?, layout.small?);
        let teeth = small.teeth.stated(Field::Teeth.of(small.id))?;
        return Ok(recorded_whole_teeth(teeth, wrap, recorder));
    }
    let pulleys = layout.wrap?;
    let center = match layout.center {
        // Equal pulleys are half wrapped at any distance.
        Err(_) if pulleys.small == pulleys.large => Mm(1.0),
        center => center?,
    };
    let small_teeth = layout.small?.teeth.stated(Field::Section)?;
    Ok(pulleys.recorded_teeth_in_mesh(small_teeth, center, recorder))
}

fn least_factor(unloaded: &UnloadedDrive) -> Option<f64> {
    let in_mesh = unloaded.layout.fewest_in_mesh(unloaded.drive, unloaded.belt)?;
    Some(mesh_factor(in_mesh, unloaded.catalog).unwrap_or(0.0))
}

pub fn mesh_factor(teeth: u32, catalog: &Catalog) -> Known<f64> {
    recorded_mesh_factor(teeth, catalog, Recorder::OFF)
}

fn recorded_mesh_factor(teeth: u32, catalog: &Catalog, recorder: Recorder) -> Known<f64> {
    let band = catalog.synchronous.mesh_factors.value.at_or_below(f64::from(teeth));
    let factor = band.ok_or(Gap::Because(Reason::TooFewTeethToCarryLoad))?.value;
    recorder.record(|| Step {
        stage: Stage::Mesh,
        name: steps::mesh_factor(),
        equation: Message::text("Km"),
        legend: Message::NOTHING,
        figures: steps::at_teeth(teeth),
        result: factor.into(),
        source: sources::table(Chapter::LongSynchronous, "6"),
    });
    Ok(factor)
}

fn needed(effective: Newtons, factor: f64, recorder: Recorder) -> Newtons {
    let needed = effective * factor.recip();
    recorder.record(|| Step {
        stage: Stage::Mesh,
        name: steps::tension_needed(),
        equation: Message::text("Te / Km"),
        legend: legends::tension_needed(),
        figures: figures!("{} / {}", effective, factor),
        result: needed.into(),
        source: Chapter::LongSynchronous.formula("6"),
    });
    needed
}

fn mass(drive: &DriveSpec, belt: &Belt) -> Option<KgPerMetre> {
    match (belt.rubber_build(), belt.width()) {
        (Some(build), Some(width)) => Some(build.mass(width)),
        _ => drive.belt.unit_mass,
    }
}

fn allowable<'c>(
    drive: &DriveSpec,
    belt: &Belt<'c>,
    recorder: Recorder,
) -> Known<(Newtons, Option<&'c Source>)> {
    let (allowable, table) = match listed_allowable(belt) {
        Ok((listed, table)) => (listed, Some(table)),
        Err(gap) => (drive.belt.allowable_tension.ok_or(gap)?, None),
    };
    recorder.record(|| Step {
        stage: Stage::AllowableTension,
        name: steps::allowable_tension(),
        equation: Message::text("Ta"),
        legend: Message::NOTHING,
        figures: belt.width().map_or(Message::NOTHING, |width| steps::at_width(operand(width))),
        result: allowable.into(),
        source: table.map_or_else(|| sources::stated(Field::AllowableTension), cited),
    });
    Ok((allowable, table))
}

fn listed_allowable<'c>(belt: &Belt<'c>) -> Known<(Newtons, &'c Source)> {
    belt.toothed_section().stated(Field::Section)?;
    if !belt.is_polyurethane() {
        belt.construction.stated(Field::Construction)?;
    }
    let lacking = Gap::Ask(Field::AllowableTension.into(), Reason::NoListedAllowableTension);
    let table = belt.allowable_tensions().ok_or(lacking)?;
    let width = belt.width().stated(Field::Width)?;
    Ok((table.allowable(width).ok_or(lacking)?, &table.source))
}
