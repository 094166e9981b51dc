//! A belt whose kind is settled, and what can be asked of it whatever that kind is.

use super::kind::{BeltKind, Friction, Marking, NotCovered, StandardsEvidence, Timing, Toothed};
use crate::catalog::{
    Catalog, Cited, DiameterKind, Polyurethane, RubberBuild, Section, SuppliedTensions,
    TensionAtWidth, TimingSection, ToothedSection,
};
use crate::spec::{Construction, Family, Grade, Material, Standards};
use crate::text::Text;
use crate::units::{MetresPerSecond, Mm, OutsideDiameter, PitchDiameter, Quantity};
use crate::words::{Message, common};

/// A rubber toothed belt shorter than this is an ordinary timing belt, unless its construction is stated.
pub const LONG_FROM: Mm = Mm(5000.0);

#[derive(Clone, Debug)]
pub struct Belt<'c> {
    pub kind: BeltKind<'c>,
    /// Nominal.
    pub length: Option<Mm>,
    pub count: Option<u32>,
    pub construction: Option<Construction>,
    pub guess: Option<Guess>,
}

/// What had to be taken for granted to identify the belt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    SingleCogged,
    Rubber,
    OrdinaryTiming,
    LengthIsNumber,
    DatumLength,
    /// The belt has whichever length suits the drive, of those that its number could mean.
    LengthByGeometry,
    /// As millimetres, its number would not reach between the shafts.
    NumberIsTeeth,
    /// It is called GT2, with no pitch.
    TwoMillimetrePitch,
}

impl<'c> Belt<'c> {
    pub fn of_kind(kind: BeltKind<'c>) -> Self {
        Self { kind, length: None, count: None, construction: None, guess: None }
    }

    /// A belt of which nothing is known.
    pub fn other() -> Self {
        Self::of_kind(BeltKind::NotCovered(NotCovered::OTHER))
    }

    pub fn of_family(name: Family, catalog: &'c Catalog) -> Self {
        Self::of_kind(match catalog.friction_family(name) {
            Some(family) => BeltKind::Friction(Friction {
                family,
                section: None,
                grade: None,
                banded: false,
                standards: Standards::Jis,
                evidence: StandardsEvidence::None,
                marking: Marking::Usual,
            }),
            None if name == Family::LongSynchronous => BeltKind::Toothed(Toothed::default()),
            None if name == Family::Timing => BeltKind::Timing(Timing::default()),
            None => BeltKind::NotCovered(NotCovered { family: name, ..NotCovered::OTHER }),
        })
    }

    pub fn of_section(section: &'c Section, catalog: &'c Catalog) -> Self {
        Self::of_family(section.family, catalog).with_friction(|belt| belt.in_section(section))
    }

    pub fn of_toothed(section: &'c ToothedSection) -> Self {
        Self::of_kind(BeltKind::Toothed(Toothed { section: Some(section), ..Toothed::default() }))
    }

    pub fn of_timing(section: &'c TimingSection) -> Self {
        Self::of_kind(BeltKind::Timing(Timing::of(section)))
    }

    /// The same sizes, as a belt that the catalog says nothing of.
    pub(super) fn not_covered(self, family: Family, name: Option<Text>) -> Self {
        let kind = BeltKind::NotCovered(NotCovered {
            family,
            name: name.or_else(|| self.name().map(Text::from)),
            tooth_pitch: self.tooth_pitch(),
            width: self.width(),
        });
        Self { kind, ..self }
    }

    /// Changes a friction belt, and leaves any other as it is.
    pub fn with_friction(self, change: impl FnOnce(Friction<'c>) -> Friction<'c>) -> Self {
        match self.friction() {
            Some(friction) => Self { kind: BeltKind::Friction(change(friction)), ..self },
            None => self,
        }
    }

    /// The same belt at another width, if it is of a kind that has one.
    pub fn with_width(mut self, width: Option<Mm>) -> Self {
        match &mut self.kind {
            BeltKind::Friction(_) => {}
            BeltKind::Toothed(belt) => belt.width = width,
            BeltKind::Timing(belt) => belt.width = width,
            BeltKind::NotCovered(belt) => belt.width = width,
        }
        self
    }

    /// The belt, unless both the designation and the words round it give a count.
    pub(super) fn with_phrases_count(self, count: Option<u32>) -> Option<Self> {
        match (self.count, count) {
            (Some(_), Some(_)) => None,
            (own, stated) => Some(Self { count: own.or(stated), ..self }),
        }
    }

    /// The same belt, with nothing left open or guessed about its length.
    pub fn at_length(mut self, length: Option<Mm>) -> Self {
        if let BeltKind::Timing(belt) = &mut self.kind {
            belt.readings.clear();
        }
        Self { length, guess: None, ..self }
    }

    pub fn friction(&self) -> Option<Friction<'c>> {
        match self.kind {
            BeltKind::Friction(belt) => Some(belt),
            BeltKind::Toothed(_) | BeltKind::Timing(_) | BeltKind::NotCovered(_) => None,
        }
    }

    pub fn toothed(&self) -> Option<&Toothed<'c>> {
        match &self.kind {
            BeltKind::Toothed(belt) => Some(belt),
            BeltKind::Friction(_) | BeltKind::Timing(_) | BeltKind::NotCovered(_) => None,
        }
    }

    pub fn timing(&self) -> Option<&Timing<'c>> {
        match &self.kind {
            BeltKind::Timing(belt) => Some(belt),
            BeltKind::Friction(_) | BeltKind::Toothed(_) | BeltKind::NotCovered(_) => None,
        }
    }

    /// Whether it is a long synchronous or a timing belt.
    pub fn has_teeth(&self) -> bool {
        self.toothed().is_some() || self.timing().is_some()
    }

    pub fn family(&self) -> Family {
        match &self.kind {
            BeltKind::Friction(belt) => belt.family.name,
            BeltKind::Toothed(_) => Family::LongSynchronous,
            BeltKind::Timing(_) => Family::Timing,
            BeltKind::NotCovered(belt) => belt.family,
        }
    }

    /// The section's name, also where the catalog lacks it.
    pub fn name(&self) -> Option<&str> {
        match &self.kind {
            BeltKind::Friction(belt) => Some(&belt.section?.name),
            BeltKind::Toothed(belt) => Some(&belt.section?.name),
            BeltKind::Timing(belt) => Some(&belt.section?.name),
            BeltKind::NotCovered(belt) => belt.name.as_deref(),
        }
    }

    /// A section is known by its family and its name together.
    pub fn has_section_of(&self, other: &Belt) -> bool {
        self.family() == other.family() && self.name() == other.name()
    }

    pub fn tooth_pitch(&self) -> Option<Mm> {
        match &self.kind {
            BeltKind::Friction(_) => None,
            BeltKind::Toothed(belt) => Some(belt.section?.pitch),
            BeltKind::Timing(belt) => Some(belt.section?.pitch),
            BeltKind::NotCovered(belt) => belt.tooth_pitch,
        }
    }

    pub fn width(&self) -> Option<Mm> {
        match &self.kind {
            BeltKind::Friction(_) => None,
            BeltKind::Toothed(belt) => belt.width,
            BeltKind::Timing(belt) => belt.width,
            BeltKind::NotCovered(belt) => belt.width,
        }
    }

    pub fn material(&self) -> Option<Material> {
        match &self.kind {
            BeltKind::Toothed(belt) => belt.material,
            BeltKind::Timing(belt) => belt.material,
            BeltKind::Friction(_) | BeltKind::NotCovered(_) => None,
        }
    }

    /// What a pulley's plain `diameter` means.
    pub fn plain_diameter(&self) -> DiameterKind {
        match &self.kind {
            BeltKind::Friction(belt) => belt.plain_diameter(),
            BeltKind::Toothed(_) | BeltKind::Timing(_) => DiameterKind::Pitch,
            BeltKind::NotCovered(belt) if belt.tooth_pitch.is_some() => DiameterKind::Pitch,
            BeltKind::NotCovered(_) => DiameterKind::Outside,
        }
    }

    /// The diameter that the belt's length is measured on.
    pub fn length_measured_on(&self) -> DiameterKind {
        self.friction().map_or(DiameterKind::Pitch, |belt| belt.family.length_measured_on)
    }

    /// The difference between a pulley's outside and pitch diameters. Where no offset is known, the two diameters are taken as
    /// equal.
    fn pitch_offset(&self) -> Mm {
        self.friction().and_then(Friction::pitch_offset).map_or(Mm(0.0), |offset| offset.value)
    }

    pub fn pitch_diameter(&self, outside: OutsideDiameter) -> PitchDiameter {
        PitchDiameter(outside.0 + self.pitch_offset().0)
    }

    pub fn outside_diameter(&self, pitch: PitchDiameter) -> OutsideDiameter {
        OutsideDiameter(pitch.0 - self.pitch_offset().0)
    }

    pub fn smallest_pulley(&self) -> Option<PitchDiameter> {
        let section = self.section()?;
        let by_pitch = section.min_pitch_diameter.as_ref().map(|least| least.value);
        let by_outside =
            section.min_outside_diameter.as_ref().map(|least| self.pitch_diameter(least.value));
        by_pitch.into_iter().chain(by_outside).reduce(Quantity::larger)
    }

    /// Whether it is a classical or narrow belt.
    pub fn is_commodity(&self) -> bool {
        self.friction().is_some_and(|belt| belt.family.is_commodity())
    }

    /// A friction belt's section.
    pub fn section(&self) -> Option<&'c Section> {
        self.friction()?.section
    }

    pub fn toothed_section(&self) -> Option<&'c ToothedSection> {
        self.toothed()?.section
    }

    pub fn timing_section(&self) -> Option<&'c TimingSection> {
        self.timing()?.section
    }

    /// A timing belt's section, if the figures of that section hold for it.
    pub fn listed_timing(&self) -> Option<&'c TimingSection> {
        self.timing()?.listed()
    }

    /// Whether its number could mean more than one length, and nothing has settled which.
    pub fn has_several_readings(&self) -> bool {
        self.timing().is_some_and(|belt| !belt.readings.is_empty())
    }

    pub fn grade(&self) -> Option<Grade> {
        self.friction()?.grade
    }

    pub fn is_banded(&self) -> bool {
        self.friction().is_some_and(|belt| belt.banded)
    }

    /// Whether it is one of the manual's long polyurethane belts.
    pub fn is_polyurethane(&self) -> bool {
        self.toothed().is_some_and(Toothed::is_polyurethane)
    }

    pub fn is_open_end(&self) -> bool {
        self.construction == Some(Construction::OpenEnd)
    }

    pub fn polyurethane_range(&self) -> Option<&'c Polyurethane> {
        self.toothed()?.polyurethane_range()
    }

    pub fn rubber_build(&self) -> Option<&'c RubberBuild> {
        self.toothed()?.rubber_build(self.construction?)
    }

    /// A long synchronous belt's allowable tensions by width: the manual's, else those of a user's catalog.
    pub fn allowable_tensions(&self) -> Option<&'c Cited<Vec<TensionAtWidth>>> {
        let belt = self.toothed()?;
        let is_its_build = |supplied: &&SuppliedTensions| {
            Some(supplied.material) == belt.material
                && Some(supplied.construction) == self.construction
                && supplied.cord.is_none_or(|cord| Some(cord) == belt.cord)
        };
        let supplied = || Some(&belt.section?.supplied.iter().find(is_its_build)?.table);
        self.rubber_build().and_then(|build| build.allowable_tension.as_ref()).or_else(supplied)
    }

    pub fn is_counted_in_ribs(&self) -> bool {
        self.friction().is_some_and(|belt| belt.banded || belt.family.counts_ribs)
    }

    /// So many of what this belt is counted in: `3 belts`, or `3 ribs`.
    pub fn belts_or_ribs(&self, count: u32) -> Message {
        common::belts(count, self.is_counted_in_ribs())
    }

    /// The speed that it must not exceed. A toothed belt's is not known without its section.
    pub fn top_speed(&self) -> Option<&'c Cited<MetresPerSecond>> {
        match &self.kind {
            BeltKind::Friction(belt) => belt.family.top_speed.as_ref(),
            BeltKind::Toothed(belt) => belt.section?.max_speed.as_ref(),
            BeltKind::Timing(belt) => belt.listed()?.max_speed.as_ref(),
            BeltKind::NotCovered(_) => None,
        }
    }

    /// The speed that it is advised to stay under, though its source does not forbid more.
    pub fn advised_speed(&self, catalog: &'c Catalog) -> Option<&'c Cited<MetresPerSecond>> {
        let of_section = self.listed_timing().and_then(|section| section.advised_speed.as_ref());
        of_section.or_else(|| catalog.usage.advisory_speeds.get(&self.family()))
    }

    /// The number in a friction belt's designation.
    pub fn number(&self) -> Option<f64> {
        let friction = self.friction()?;
        let section = friction.section?;
        let length = self.length?;
        Some(match friction.marking {
            Marking::Usual | Marking::Farm => section.length_code().number(length),
            Marking::InsideLength => length.0.round(),
            Marking::DatumLength => (length + section.iso_length_offset.as_ref()?.value).0.round(),
        })
    }
}
