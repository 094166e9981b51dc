//! Which belt a drive has: its designation and its other fields, matched to the catalog.

mod cursor;
mod designation;
mod identify;
mod toothed;
mod v_type;

pub use identify::identify;

use crate::catalog::{Polyurethane, RubberBuild, Section, ToothedSection};
use crate::spec::{Compound, Construction, Cord, Family, Grade, Material};
use crate::text::Text;
use crate::units::{Mm, trimmed};

/// A rubber toothed belt shorter than this is an ordinary timing belt, unless its construction is stated.
pub const LONG_FROM: Mm = Mm(5000.0);

#[derive(Clone, Debug)]
pub struct Belt<'c> {
    pub family: Family,
    /// The section's name, also where the catalog lacks it.
    pub name: Option<Text>,
    pub section: Option<&'c Section>,
    pub toothed: Option<&'c ToothedSection>,
    pub tooth_pitch: Option<Mm>,
    /// Nominal.
    pub length: Option<Mm>,
    pub count: Option<u32>,
    pub width: Option<Mm>,
    pub grade: Option<Grade>,
    pub banded: bool,
    pub material: Option<Material>,
    pub construction: Option<Construction>,
    pub cord: Option<Cord>,
    pub compound: Option<Compound>,
    /// The letters for a fabric facing (Z) and a ground back (G).
    pub finish: Text,
    /// The part number ends in (P).
    pub has_profile: bool,
    pub guess: Option<Guess>,
}

/// What had to be taken for granted to identify the belt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    SingleCogged,
    Rubber,
    OrdinaryTiming,
    LengthIsNumber,
}

impl<'c> Belt<'c> {
    pub fn of_family(family: Family) -> Self {
        Self {
            family,
            name: None,
            section: None,
            toothed: None,
            tooth_pitch: None,
            length: None,
            count: None,
            width: None,
            grade: None,
            banded: false,
            material: None,
            construction: None,
            cord: None,
            compound: None,
            finish: Text::default(),
            has_profile: false,
            guess: None,
        }
    }

    pub fn of_section(section: &'c Section) -> Self {
        Self {
            name: Some(section.name.clone()),
            section: Some(section),
            banded: section.banded,
            ..Self::of_family(section.family)
        }
    }

    pub fn of_toothed(section: &'c ToothedSection) -> Self {
        let (name, tooth_pitch) = (Some(section.name.clone()), Some(section.pitch));
        Self {
            name,
            toothed: Some(section),
            tooth_pitch,
            ..Self::of_family(Family::LongSynchronous)
        }
    }

    /// The same belt in a related section.
    fn in_section(self, section: &'c Section) -> Self {
        Self {
            name: Some(section.name.clone()),
            section: Some(section),
            banded: self.banded || section.banded,
            ..self
        }
    }

    pub fn is_polyurethane(&self) -> bool {
        self.material == Some(Material::Polyurethane)
    }

    pub fn is_open_end(&self) -> bool {
        self.construction == Some(Construction::OpenEnd)
    }

    pub fn polyurethane_range(&self) -> Option<&'c Polyurethane> {
        self.toothed?.polyurethane.as_ref().filter(|_| self.is_polyurethane())
    }

    pub fn rubber_build(&self) -> Option<&'c RubberBuild> {
        self.toothed.filter(|_| !self.is_polyurethane())?.rubber_build(self.construction?)
    }

    /// What this belt's count is a count of.
    pub fn counted(&self) -> &'static str {
        if self.banded || self.family == Family::Ribbed { "rib" } else { "belt" }
    }

    /// The number in a V-type belt's designation.
    pub fn number(&self) -> Option<f64> {
        Some(self.length? / self.section?.length_code().unit())
    }

    /// How to order this belt, if enough is known to say.
    pub fn designation(&self) -> Option<Text> {
        if let Some(section) = self.toothed {
            return self.toothed_designation(section);
        }
        if let Some((name, length)) = self
            .name
            .as_ref()
            .zip(self.length)
            .filter(|(name, _)| self.section.is_none() && v_type::is_metric(name))
        {
            let count = self
                .count
                .filter(|count| *count > 1)
                .map_or_else(String::new, |count| format!("{count}-"));
            return Some(format!("{count}{name}{}", trimmed(length.0, 6)).into());
        }
        let (section, number) = (self.section?, trimmed(self.number()?, 6));
        let name = &section.name;
        let joint = if self.banded && !section.banded { '/' } else { '-' };
        let belt = if self.family == Family::BancollanV {
            format!("{name}6×{number}")
        } else {
            format!("{name}{number}")
        };
        Some(match self.count {
            Some(count) if self.family == Family::Ribbed => format!("{count}{belt}").into(),
            Some(count) if count > 1 || self.banded => format!("{count}{joint}{belt}").into(),
            _ => belt.into(),
        })
    }

    fn toothed_designation(&self, section: &ToothedSection) -> Option<Text> {
        let (name, code, length) =
            (&section.name, section.width_code.code(self.width?), self.length?);
        if self.is_polyurethane() {
            let teeth = (length / section.pitch).round();
            let compound =
                toothed::COMPOUNDS.iter().find(|(_, known)| Some(*known) == self.compound)?.0;
            let cord = toothed::CORDS.iter().find(|(_, known)| Some(*known) == self.cord)?.0;
            let end = toothed::ENDS.iter().find(|(_, known)| Some(*known) == self.construction)?.0;
            let profile = if self.has_profile { "(P)" } else { "" };
            return Some(
                format!("{code}{name}-{teeth}{compound}{cord}{}-{end}{profile}", self.finish)
                    .into(),
            );
        }
        let metres = trimmed(length.0 / 1000.0, 6);
        Some(match self.construction? {
            Construction::OpenEnd if name.starts_with('S') => {
                format!("{code}{name} {metres}m").into()
            }
            Construction::OpenEnd => format!("{name}{code} {metres}m").into(),
            // Three digits after an inch section would read as a short belt's width.
            _ if length.0 < 1000.0 => return None,
            _ => format!("{code}{name}{:.0}", length.0).into(),
        })
    }
}

#[cfg(test)]
mod tests;
