//! The kinds of belt, each with what only it can have.

use crate::catalog::{
    Cited, DiameterKind, FrictionFamily, Polyurethane, RubberBuild, Section, TimingSection,
    ToothedSection,
};
use crate::spec::{Compound, Construction, Cord, Family, Grade, Material, PulleyId, Standards};
use crate::text::Text;
use crate::units::Mm;

#[derive(Clone, Debug)]
pub enum BeltKind<'c> {
    Friction(Friction<'c>),
    Toothed(Toothed<'c>),
    Timing(Timing<'c>),
    NotCovered(NotCovered),
}

/// A V-belt, a ribbed belt or Banflex. It is sized by a power rating.
#[derive(Clone, Copy, Debug)]
pub struct Friction<'c> {
    pub family: &'c FrictionFamily,
    /// The section. There is none where only the family is stated.
    pub section: Option<&'c Section>,
    pub grade: Option<Grade>,
    pub banded: bool,
    pub standards: Standards,
    pub evidence: StandardsEvidence,
    pub marking: Marking,
}

/// What shows which standards a friction belt's drive follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StandardsEvidence {
    Stated,
    PartNumber(PulleyId),
    /// The section is made under no others.
    Section,
    /// A classical belt is numbered in millimetres.
    Number,
    InchesAndHorsepower,
    /// JIS is assumed, as the manual does.
    None,
}

impl StandardsEvidence {
    /// Whether it outweighs a center distance that suits another meaning of the belt's number.
    pub fn is_firm(self) -> bool {
        !matches!(self, Self::InchesAndHorsepower | Self::None)
    }
}

/// What a classical belt's designation says besides its section and its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marking {
    Usual,
    /// `SB52`: a belt for farm machines, of the same size as `B52`.
    Farm,
    /// `B2240`: its number is its datum length in millimetres.
    DatumLength,
    /// `B1473Li`: its number is its inside length in millimetres.
    InsideLength,
}

/// A long synchronous belt. It is sized by an allowable tension.
#[derive(Clone, Debug, Default)]
pub struct Toothed<'c> {
    /// The section. There is none where only the family is stated.
    pub section: Option<&'c ToothedSection>,
    pub width: Option<Mm>,
    pub material: Option<Material>,
    pub cord: Option<Cord>,
    pub compound: Option<Compound>,
    /// The letters for a fabric facing (Z) and a ground back (G).
    pub finish: Text,
    /// The part number ends in (P).
    pub has_profile: bool,
}

/// An ordinary endless timing belt. It is sized by a power rating for its whole width.
#[derive(Clone, Debug, Default)]
pub struct Timing<'c> {
    /// The section. There is none where only the family is stated.
    pub section: Option<&'c TimingSection>,
    pub width: Option<Mm>,
    pub material: Option<Material>,
    /// The words that name another grade than the usual one, such as `HP`.
    pub grade: Text,
    /// Its material, its cord or the way that it is closed is not the usual one of its section.
    pub is_of_special_build: bool,
    /// The lengths that its number could mean, until something settles which.
    pub readings: Vec<Mm>,
}

/// A belt that the catalog has no sections for. It gets geometry and the general rules.
#[derive(Clone, Debug)]
pub struct NotCovered {
    pub family: Family,
    pub name: Option<Text>,
    pub tooth_pitch: Option<Mm>,
    pub width: Option<Mm>,
}

impl<'c> Friction<'c> {
    /// The same belt in a related section.
    pub fn in_section(self, section: &'c Section) -> Self {
        Self {
            section: Some(section),
            banded: self.banded || section.is_banded(),
            marking: self.marking.in_section(section),
            ..self
        }
    }

    /// Whether its number is in millimetres, though its section's are usually in inches.
    pub fn is_numbered_in_millimetres(self) -> bool {
        matches!(self.marking, Marking::DatumLength | Marking::InsideLength)
    }

    /// What its nominal length means under these standards. Only ISO numbers a classical belt in millimetres.
    pub fn length_meaning(self, standards: Standards) -> Standards {
        if self.is_numbered_in_millimetres() { Standards::Iso } else { standards }
    }

    /// Pitch minus outside diameter.
    pub fn pitch_offset(self) -> Option<&'c Cited<Mm>> {
        self.section?.pitch_offset(self.standards)
    }

    /// What a pulley's plain `diameter` means.
    pub fn plain_diameter(self) -> DiameterKind {
        self.section
            .and_then(|section| section.plain_diameter)
            .unwrap_or(self.family.plain_diameter)
    }
}

impl Marking {
    /// The marking that a belt of another section would have in this one's place.
    pub fn in_section(self, section: &Section) -> Self {
        match self {
            Self::DatumLength | Self::InsideLength if section.iso_length_offset.is_some() => self,
            Self::Usual | Self::Farm | Self::DatumLength | Self::InsideLength => Self::Usual,
        }
    }
}

impl<'c> Toothed<'c> {
    pub fn is_polyurethane(&self) -> bool {
        self.material == Some(Material::Polyurethane)
    }

    pub fn polyurethane_range(&self) -> Option<&'c Polyurethane> {
        if self.is_polyurethane() { self.section?.polyurethane.as_ref() } else { None }
    }

    pub fn rubber_build(&self, construction: Construction) -> Option<&'c RubberBuild> {
        if self.is_polyurethane() { None } else { self.section?.rubber_build(construction) }
    }
}

impl<'c> Timing<'c> {
    pub fn of(section: &'c TimingSection) -> Self {
        Self { section: Some(section), material: section.material, ..Self::default() }
    }

    /// The belt's section, if that section's ratings, limits and stock sizes hold for this belt.
    pub fn listed(&self) -> Option<&'c TimingSection> {
        let is_usual = self.grade.is_empty() && !self.is_of_special_build;
        self.section.filter(|section| is_usual || !section.is_of_one_grade)
    }
}

impl NotCovered {
    pub const OTHER: Self =
        Self { family: Family::Other, name: None, tooth_pitch: None, width: None };
}
