//! The layouts that a drive could have, where its specification does not settle on one.

use super::geometry::ratio_at_contact;
use super::pulley::Adjustable;
use super::rating::Make;
use super::{Gap, Known, Layout, Pulley, settings};
use crate::belt::Belt;
use crate::catalog::{Catalog, OperatingPoint};
use crate::spec::{DriveSpec, Field, Key, Role};
use crate::units::*;
use crate::words::Reason;

/// How far a stated center distance may be from the belt's own before the two cannot both be right.
const CENTER_DOUBT: f64 = 0.05;
/// An unknown pulley is tried in steps of this factor.
const STEP: f64 = 1.2;
/// No single stage has a larger speed ratio, or its shafts so many times further apart than they must be.
const WIDEST: f64 = 15.0;
/// Halvings that find the largest pulley that fits to within a hundredth of a per cent.
const HALVINGS: u32 = 12;

pub const BEYOND_THE_CONTACT_TABLE: Gap = Gap::Because(Reason::BeyondContactTable);

/// One way that the belt could be running.
#[derive(Clone, Copy, Debug)]
pub struct LoadTrial {
    /// The operating point, if the speed is known. Only the user's own rating can do without it.
    pub point: Option<OperatingPoint>,
    /// Where the belt carries no more, if that is on another pulley.
    pub floor: Option<OperatingPoint>,
    /// Kθ.
    pub contact: f64,
}

impl LoadTrial {
    fn slowed_by(mut self, slip: f64) -> Self {
        for point in [&mut self.point, &mut self.floor].into_iter().flatten() {
            point.speed = point.speed * (1.0 - slip);
        }
        self
    }
}

pub struct Trials {
    pub each: Vec<LoadTrial>,
    /// The field that would leave only one.
    pub open: Option<Key>,
}

/// A drive in one layout, before any load is put on it.
pub struct UnloadedDrive<'a, 'c> {
    pub drive: &'a DriveSpec,
    pub belt: &'a Belt<'c>,
    pub layout: &'a Layout<'c>,
    pub catalog: &'c Catalog,
}

impl<'c> UnloadedDrive<'_, 'c> {
    pub fn trials(&self, makes: &[Make]) -> Known<Trials> {
        let mut settings = settings::each_layout(self.layout, self.drive, self.belt);
        settings.extend(self.largest_setting());
        settings.extend(self.settings_at_increments(makes));
        let known = if settings.is_empty() { std::slice::from_ref(self.layout) } else { &settings };
        let mut each = Vec::new();
        let missing = self.missing_pulley();
        for layout in known {
            let Some(role) = missing else {
                self.add(layout, &mut each);
                continue;
            };
            let layouts = self.each_size(layout, role, makes);
            if !self.could_fit(&layouts) {
                return Err(Gap::Because(Reason::NoSizeSuitsUnstatedPulley));
            }
            for layout in &layouts {
                self.add(layout, &mut each);
            }
        }
        if each.is_empty() {
            let gap = self.layout.contact_ratio().err();
            return Err(gap.unwrap_or(BEYOND_THE_CONTACT_TABLE));
        }
        let slip = self.drive.driver_slip();
        if slip > 0.0 {
            let slower: Vec<LoadTrial> = each.iter().map(|trial| trial.slowed_by(slip)).collect();
            each.extend(slower);
        }
        Ok(Trials { each, open: self.open_field(missing) })
    }

    /// The field that leaves the layout widest open.
    fn open_field(&self, missing: Option<Role>) -> Option<Key> {
        if let Some(role) = missing {
            Some(Field::Diameter.of(role))
        } else if let Some((pulley, _)) = self.layout.adjustable() {
            Some(Field::PitchDiameter.of(pulley.id))
        } else if self.is_unplaced() {
            Some(Field::CenterDistance.into())
        } else if self.drive.driver_slip() > 0.0 {
            Some(Field::Speed.of(self.drive.driver_id()))
        } else {
            None
        }
    }

    /// The belt may be too short for the top of an adjustable pulley's range. Where it just fits is an extreme too.
    fn largest_setting(&self) -> Option<Layout<'c>> {
        let (pulley, adjustable) = self.layout.adjustable()?;
        let set_to = |pitch: PitchDiameter| {
            self.layout.with_pulley(self.drive, self.belt, pulley.set_to(pitch))
        };
        let fits = |pitch: PitchDiameter| self.trial(&set_to(pitch)).is_some();
        let [least, most] = adjustable.range;
        (fits(least) && !fits(most)).then(|| set_to(largest_where(fits, least, most)))
    }

    fn settings_at_increments(&self, makes: &[Make]) -> Vec<Layout<'c>> {
        let Some((pulley, Adjustable { range: [least, most], .. })) = self.layout.adjustable()
        else {
            return Vec::new();
        };
        let mates = self.layout.pulleys().flatten().filter(|mate| mate.id != pulley.id);
        let beside = mates.flat_map(|mate| beside_increments(mate.pitch, makes));
        let within = beside.filter(|pitch| (least..=most).contains(pitch));
        within
            .map(|pitch| self.layout.with_pulley(self.drive, self.belt, pulley.set_to(pitch)))
            .collect()
    }

    /// The one pulley whose size is not stated, if a range of sizes may stand in for it.
    fn missing_pulley(&self) -> Option<Role> {
        if !self.belt.is_commodity() || self.drive.lists_pulleys() {
            return None;
        }
        let is_missing = |role: &Role| {
            let key = Field::Diameter.of(*role);
            self.layout.pulley(*role).err() == Some(Gap::Missing(key))
                && self.drive.usable(&[key]).is_ok()
                && self.layout.pulley(role.other()).is_ok()
        };
        Role::BOTH.into_iter().find(is_missing)
    }

    /// Whether neither the belt's length nor the center distance is stated.
    fn is_unplaced(&self) -> bool {
        self.belt.is_commodity()
            && self.belt.length.is_none()
            && self.drive.center_distance.is_none()
            && !self.drive.lists_pulleys()
            && self.drive.usable(&[Field::Length.into(), Field::CenterDistance.into()]).is_ok()
    }

    fn trial(&self, layout: &Layout) -> Option<LoadTrial> {
        let table = self.catalog.contact_factors(self.belt.family());
        let contact = table.value.at(layout.contact_ratio().ok()?)?;
        let floor = layout.at_smallest().and_then(|smallest| smallest.operating_point().ok());
        Some(LoadTrial { point: layout.operating_point().ok(), floor, contact })
    }

    /// Beyond the Kθ table, the belt is not known to carry anything.
    fn with_least_wrap(&self, layout: &Layout) -> Option<LoadTrial> {
        let angle = layout.least_contact_angle(self.drive, self.belt)?;
        let ratio = ratio_at_contact(angle);
        let contact = self.catalog.contact_factors(self.belt.family()).value.at(ratio);
        Some(LoadTrial { contact: contact.unwrap_or(0.0), ..self.trial(layout)? })
    }

    fn add(&self, layout: &Layout<'c>, trials: &mut Vec<LoadTrial>) {
        if !self.is_unplaced() {
            trials.extend(self.trial(layout));
            trials.extend(self.with_least_wrap(layout));
            return;
        }
        let (Ok(pulleys), Ok(touching)) = (layout.wrap, layout.touching) else { return };
        let least_wrap = self.catalog.contact_factors(self.belt.family()).value.last_ratio();
        let nearest = touching.larger(pulleys.center_at_ratio(least_wrap));
        // Kθ and the length factor both rise with the distance, so its two ends are enough.
        for center in [nearest, nearest * WIDEST] {
            trials.extend(self.trial(&layout.at_center(center)));
        }
    }

    /// The layout with each size that its unstated pulley could have.
    fn each_size(&self, layout: &Layout<'c>, role: Role, makes: &[Make]) -> Vec<Layout<'c>> {
        let with_size = |pitch: PitchDiameter| {
            layout.with_pulley(self.drive, self.belt, Pulley::of_pitch(pitch, role, self.belt))
        };
        let Ok(mate) = layout.pulley(role.other()) else { return Vec::new() };
        let [smallest, largest] = match (layout.pitches_for_speeds(self.drive, role), role) {
            (Some(implied), _) => implied,
            (None, Role::Driven) if self.drive.shaft_speed(Role::Driver).is_some() => {
                let smallest =
                    self.belt.smallest_pulley().unwrap_or(mate.pitch * 0.5).smaller(mate.pitch);
                let fits = |pitch: PitchDiameter| {
                    self.is_unplaced() || self.trial(&with_size(pitch)).is_some()
                };
                [smallest, largest_where(fits, smallest, mate.pitch * WIDEST)]
            }
            // Without the driver's size or speed there is no belt speed, and so nothing to bound.
            (None, _) => return Vec::new(),
        };
        let stepped = std::iter::successors(Some(smallest), |pitch| Some(*pitch * STEP))
            .take_while(|pitch| *pitch < largest);
        let sizes = stepped.chain(beside_increments(mate.pitch, makes)).chain([largest]);
        sizes.filter(|pitch| (smallest..=largest).contains(pitch)).map(with_size).collect()
    }

    /// Whether the belt would give the stated center distance somewhere among these layouts.
    fn could_fit(&self, layouts: &[Layout]) -> bool {
        let Some(stated) = self.drive.center_distance else { return true };
        if self.belt.length.is_none() || layouts.is_empty() {
            return true;
        }
        let center =
            |layout: &Layout| layout.fit.ok().and_then(|fit| fit.center).unwrap_or_default();
        let is_long_enough = |layout: &Layout| center(layout) >= stated * (1.0 - CENTER_DOUBT);
        let is_short_enough = |layout: &Layout| center(layout) <= stated * (1.0 + CENTER_DOUBT);
        // An idler can take up a belt that is too long.
        let has_idler = self.drive.fitted_idlers().next().is_some();
        layouts.iter().any(is_long_enough) && (has_idler || layouts.iter().any(is_short_enough))
    }
}

/// A rating steps up where an increment starts, so its extremes lie just either side of those sizes of a pulley.
fn beside_increments(mate: PitchDiameter, makes: &[Make]) -> impl Iterator<Item = PitchDiameter> {
    const JUST_SHORT: f64 = 0.9999;
    let mut ratios: Vec<f64> = makes
        .iter()
        .flat_map(Make::formulas)
        .flat_map(|formula| formula.ratios())
        .copied()
        .collect();
    ratios.sort_by(f64::total_cmp);
    ratios.dedup();
    let either_side = ratios.into_iter().flat_map(|ratio| [ratio, ratio * JUST_SHORT]);
    either_side.flat_map(move |ratio| [mate * ratio, mate * ratio.recip()]).chain([mate])
}

/// The largest size up to `most` that fits, to within [`HALVINGS`].
fn largest_where(
    fits: impl Fn(PitchDiameter) -> bool,
    least: PitchDiameter,
    most: PitchDiameter,
) -> PitchDiameter {
    let downwards = std::iter::successors(Some(most), |pitch| Some(*pitch * STEP.recip()));
    let mut fitting =
        downwards.take_while(|pitch| *pitch > least).find(|pitch| fits(*pitch)).unwrap_or(least);
    let mut too_large = (fitting * STEP).smaller(most);
    for _ in 0..HALVINGS {
        let middle = (fitting + too_large) * 0.5;
        if fits(middle) { fitting = middle } else { too_large = middle }
    }
    fitting
}
