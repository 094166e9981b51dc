//! All the figures of one drive in one layout.

use std::cmp::Ordering;

use super::rating::Bound;
use super::record::Recorder;
use super::service_factor::MachineFrom;
use super::synchronous::Mesh;
use super::tension::Tensioning;
use super::timing::TimingLoad;
use super::trials::UnloadedDrive;
use super::{Capacity, Gap, Known, Layout, LoadRange, Needed, Spread, power, travel};
use crate::belt::{Belt, Parts};
use crate::catalog::{Catalog, Formula, Source, Travel};
use crate::spec::{DriveSpec, Field, PulleyId};
use crate::units::{Kilowatts, Mm, Newtons, Quantity, exceeds};

/// All that can be worked out about a drive. Each figure is known, or says what it lacks.
#[derive(Clone, Debug)]
pub struct Calculation<'c> {
    pub layout: Layout<'c>,
    pub power: Known<Kilowatts>,
    /// Belts or ribs.
    pub count: Known<u32>,

    pub travel: Known<(Travel, &'c Source)>,
    pub capacity: Capacity<'c>,
    pub tension: Known<Tensioning<'c>>,
    pub mesh: Mesh<'c>,
    /// It is boxed, so that other drives do not carry its size.
    timing: Option<Box<TimingLoad<'c>>>,
    /// For listed pulleys, the figures at each that carries load. The one that governs comes first.
    pub at_pulleys: Vec<Self>,
}

impl<'c> Calculation<'c> {
    pub(super) fn new(
        drive: &DriveSpec,
        belt: &Belt<'c>,
        layout: Layout<'c>,
        count: Known<u32>,
        catalog: &'c Catalog,
        recorder: Recorder,
    ) -> Self {
        let at = |layout: Layout<'c>, recorder: Recorder| {
            Self::at_one_pulley(drive, belt, layout, count, catalog, recorder)
        };
        let each = layout.at_each_loaded_pulley().into_iter();
        let mut at_pulleys: Vec<Self> = each.map(|layout| at(layout, Recorder::OFF)).collect();
        at_pulleys.sort_by(Self::by_severity);
        let governing = at_pulleys.first().map_or(layout, |governing| governing.layout.clone());
        Self { at_pulleys, ..at(governing, recorder) }
    }

    /// An overloaded pulley comes first, then one whose load is not known, and then the rest by their load and their wrap.
    fn by_severity(one: &Self, other: &Self) -> Ordering {
        let severity = |calc: &Self| {
            let load = calc.own_load().map(|load| load.best);
            let wrap = calc.layout.contact_angle().unwrap_or_default();
            (calc.is_overloaded(), load.is_none(), load, -wrap.0)
        };
        severity(other).partial_cmp(&severity(one)).unwrap_or(Ordering::Equal)
    }

    fn at_one_pulley(
        drive: &DriveSpec,
        belt: &Belt<'c>,
        layout: Layout<'c>,
        count: Known<u32>,
        catalog: &'c Catalog,
        recorder: Recorder,
    ) -> Self {
        let power = power::transmitted(drive, layout.driver_speed, recorder);
        let unloaded = UnloadedDrive { drive, belt, layout: &layout, catalog };
        let capacity = Capacity::new(&unloaded, power, count, recorder);
        let mesh = Mesh::new(&unloaded, power, recorder);
        Self {
            timing: TimingLoad::new(&unloaded, power, mesh.teeth, recorder).map(Box::new),
            tension: Tensioning::new(&unloaded, &capacity, count, recorder),
            mesh,
            travel: travel::needed(belt, &layout, catalog, recorder),
            layout,
            power,
            count,
            capacity,
            at_pulleys: Vec::new(),
        }
    }

    pub fn timing(&self) -> Known<&TimingLoad<'c>> {
        self.timing.as_deref().ok_or(Gap::NOT_FOR_THIS_BELT)
    }

    /// The design power of the whole drive.
    pub fn design_power(&self) -> Known<Spread<Kilowatts>> {
        self.timing().map_or(self.capacity.whole_design_power, |timing| timing.whole_design_power)
    }

    pub fn design_power_at_pulley(&self) -> Known<Spread<Kilowatts>> {
        self.timing().map_or(self.capacity.design_power, |timing| timing.design_power)
    }

    /// The belt that has to be freed to fit it, and taken up to tension it.
    pub fn belt_allowances(&self) -> Known<[Mm; 2]> {
        let (needed, _) = self.travel?;
        Ok([needed.inward, needed.outward].map(|needed| needed * travel::SPANS_OF_TWO_PULLEYS))
    }

    /// What the driver pulls under the design load, in the mildest case.
    pub fn whole_pull(&self) -> Known<Newtons> {
        match (self.design_power(), self.mesh.pull) {
            (Err(_), Ok(pull)) => Ok(pull.effective.mild),
            (Err(Gap::NOT_FOR_THIS_BELT), _) => Ok(self.power?.pull_at(self.layout.belt_speed?)),
            (design, _) => Ok(design?.mild.pull_at(self.layout.belt_speed?)),
        }
    }

    /// The least of a figure among the pulleys that carry load.
    pub fn least<Q: Quantity>(&self, figure: impl Fn(&Self) -> Known<Q>) -> Known<Q> {
        self.at_pulleys
            .iter()
            .try_fold(figure(self)?, |least, calc| Ok(least.smaller(figure(calc)?)))
    }

    /// The belts that the most demanding pulley needs, not rounded.
    pub fn required(&self) -> Known<Spread<f64>> {
        let harsh =
            |calc: &Self| calc.capacity.required.map_or(f64::INFINITY, |required| required.harsh);
        let own = self.capacity.required?;
        Ok(Spread { harsh: self.at_pulleys.iter().map(harsh).fold(own.harsh, f64::max), ..own })
    }

    /// The whole belts that the most demanding pulley needs. Nothing where a rating is only a bound.
    pub fn needed(&self, belt: &Belt) -> Option<Needed> {
        let whole = |required: f64| u8::try_from(required.rounded_up(1.0).max(1.0) as u32).ok();
        let mut least: f64 = 0.0;
        for calc in std::iter::once(self).chain(&self.at_pulleys) {
            calc.capacity.rated.ok().filter(|rated| rated.bound == Bound::Exact)?;
            least = least.max(calc.capacity.required.ok()?.mild);
        }
        let most = whole(self.required().ok()?.harsh);
        Some(Needed { least: whole(least)?, most, are_ribs: belt.is_counted_in_ribs() })
    }

    /// The rating of one belt or rib in the best case. A timing belt's has all its factors.
    pub fn rated_power(&self) -> Known<Kilowatts> {
        match self.timing() {
            Ok(timing) => Ok(timing.rated?.power),
            Err(_) => Ok(self.capacity.rated?.power),
        }
    }

    /// What says which machine it is, if the service factor goes by that.
    pub fn machine_from(&self) -> Option<MachineFrom> {
        match self.timing() {
            Ok(timing) => timing.listed_factor.ok()?.machine,
            Err(_) => self.capacity.duty()?.machine,
        }
    }

    /// A long synchronous belt's usage factor, else Ko.
    pub fn load_factor(&self) -> Known<Spread<f64>> {
        if let Ok(timing) = self.timing() {
            return timing.service_factor;
        }
        self.mesh.pull.map(|pull| pull.usage).or(self.capacity.service_factor)
    }

    /// The load as a share of the capacity. Its worst case is that of any pulley.
    pub fn load(&self) -> Option<LoadRange> {
        let worst = |calc: &Self| calc.own_load().map_or(f64::INFINITY, |load| load.worst);
        let own = self.own_load()?;
        Some(LoadRange {
            worst: self.at_pulleys.iter().map(worst).fold(own.worst, f64::max),
            ..own
        })
    }

    fn own_load(&self) -> Option<LoadRange> {
        let load = match self.timing() {
            Ok(timing) => timing.load().ok()?,
            Err(_) => self.load_on_belts().or_else(|_| self.load_on_teeth()).ok()?,
        };
        load.best.is_finite().then_some(load)
    }

    fn load_on_belts(&self) -> Known<LoadRange> {
        Ok(LoadRange::of(self.capacity.required?, self.count?))
    }

    fn load_on_teeth(&self) -> Known<LoadRange> {
        let needed = self.mesh.needed()?;
        let (allowable, _) = self.mesh.allowable?;
        Ok(LoadRange { best: needed.mild / allowable, worst: needed.harsh / allowable })
    }

    /// Whether the belt may carry more than its rating says, as it does beyond a table's last column.
    pub fn is_rating_a_lower_bound(&self) -> bool {
        match self.timing() {
            Ok(timing) => timing.rated.is_ok_and(|whole| whole.is_beyond_the_last_column()),
            Err(_) => self.capacity.rated.is_ok_and(|rated| rated.bound == Bound::AtLeast),
        }
    }

    /// Whether it is sure to be, at the rated pulley.
    pub fn is_overloaded(&self) -> bool {
        self.own_load().is_some_and(|load| exceeds(load.best, 1.0))
            && !self.is_rating_a_lower_bound()
    }

    /// Load over capacity, in the best case.
    pub fn utilisation(&self) -> Option<f64> {
        Some(self.load()?.best)
    }

    /// The formulas that the belt was rated by.
    pub fn formulas(&self) -> impl Iterator<Item = &'c Formula> {
        let makes = self.capacity.carried.iter().flat_map(|carried| &carried.makes);
        makes.filter_map(|make| make.formula)
    }

    /// Moves every figure to its harsh end, and says whether any hung on an unstated field.
    pub(super) fn harden(&mut self) -> bool {
        let mut was_open = self.capacity.harden();
        if let Ok(tension) = &mut self.tension {
            was_open |= tension.initial.harden();
            tension.slack_side.harden();
        }
        if let Ok(pull) = &mut self.mesh.pull {
            was_open |= pull.harden();
        }
        if let Some(timing) = &mut self.timing {
            was_open |= timing.harden();
        }
        for at_pulley in &mut self.at_pulleys {
            was_open |= at_pulley.harden();
        }
        self.at_pulleys.sort_by(Self::by_severity);
        if let Some(governing) = self.at_pulleys.first().cloned() {
            *self = Self { at_pulleys: std::mem::take(&mut self.at_pulleys), ..governing };
        }
        was_open
    }
}

impl DriveSpec {
    /// The pulley's grooves, as stated, else by the pulley's part number.
    pub fn grooves<'c>(&self, id: PulleyId, belt: &Belt<'c>, parts: &Parts<'c>) -> Option<u32> {
        self.usable(&[Field::Grooves.of(id)]).ok()?;
        self.pulley(id).grooves.or_else(|| parts.reading(id, belt)?.grooves())
    }
}

/// The belts or ribs: as stated, else as many as the pulleys have grooves, unless the count is stated to be unknown.
pub(super) fn count<'c>(drive: &DriveSpec, belt: &Belt<'c>, parts: &Parts<'c>) -> Known<u32> {
    drive.usable(&[Field::Count.into()])?;
    if let Some(count) = belt.count {
        return Ok(count);
    }
    if drive.in_doubt.contains(&Field::Count) {
        return Err(Gap::COUNT_IN_DOUBT);
    }
    drive.usable_fields(&[Field::Grooves])?;
    let grooves = |id: PulleyId| drive.grooves(id, belt, parts);
    // An idler is often wider than its belts, so its grooves alone do not count them.
    if drive.pulley_ids().filter(|id| !drive.is_listed_idler(*id)).all(|id| grooves(id).is_none()) {
        return Ok(1);
    }
    Ok(drive.pulley_ids().filter_map(grooves).min().unwrap_or(1))
}
