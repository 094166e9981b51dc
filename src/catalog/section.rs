//! A V-type belt section, in the format that built-in and users' catalogs share.

use serde::{Deserialize, Deserializer};

use super::{Bands, Cited, DiameterKind, Formula, Ratings, Source};
use crate::spec::{Family, Standards};
use crate::text::Text;
use crate::units::*;
use crate::words::Message;
use crate::words::catalog::file as words;
use crate::yaml::refuse;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CatalogFile<S = Section> {
    pub name: String,
    #[serde(default, deserialize_with = "crate::yaml::version_one")]
    #[expect(dead_code, reason = "reading it is the check")]
    version: (),
    pub sections: Vec<S>,
}

/// What the number in a designation counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LengthCode {
    #[default]
    #[serde(alias = "millimeters")]
    Millimetres,
    Inches,
    TenthsOfAnInch,
    /// Z30 and Z765 are the same belt.
    InchesOrMillimetres,
}

impl LengthCode {
    /// No belt that is numbered in both ways is so long in inches, or so short in millimetres.
    const MILLIMETRES_FROM: f64 = 200.0;

    /// The largest step that the number may count in.
    pub fn unit(self) -> Mm {
        match self {
            Self::Millimetres => Mm(1.0),
            Self::Inches | Self::InchesOrMillimetres => Mm(25.4),
            Self::TenthsOfAnInch => Mm::TENTH_OF_AN_INCH,
        }
    }

    pub fn length(self, number: f64) -> Mm {
        let is_metric = self == Self::InchesOrMillimetres && number >= Self::MILLIMETRES_FROM;
        if is_metric { Mm(number) } else { self.unit() * number }
    }

    pub fn number(self, length: Mm) -> f64 {
        let number = length / self.unit();
        // Whole inches come out a hair short or long when they are written in whole millimetres.
        if self == Self::Inches && (self.unit() * number.round() - length).0.abs() <= 0.5 {
            return number.round();
        }
        let is_metric = self == Self::InchesOrMillimetres && !matches(number, number.rounded(0.25));
        if is_metric && length.0 >= Self::MILLIMETRES_FROM { length.0 } else { number }
    }

    /// Whether a catalog that states the other code means the same numbers.
    pub(super) fn admits(self, other: Self) -> bool {
        self == other || (self == Self::InchesOrMillimetres && other != Self::TenthsOfAnInch)
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MinForce {
    pub standard: Newtons,
    /// For red, energy-saving and banded belts, where it differs.
    pub red: Option<Newtons>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MinIdler {
    pub inside: Mm,
    pub outside: Mm,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Groove {
    pub width: Mm,
    /// The distance from one groove to the next.
    pub pitch: Option<Mm>,
}

/// Declares the section's optional figures once, for reading them and for laying a user's over the manual's.
macro_rules! section {
    ($($(#[$attribute:meta])* $figure:ident: $type:ty,)*) => {
        #[derive(Clone, Debug, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct Section {
            #[serde(deserialize_with = "section_name")]
            pub name: Text,
            pub family: Family,
            banded: Option<bool>,
            /// The banded section to use when several of these would run side by side.
            pub banded_as: Option<Text>,
            cogged_back: Option<bool>,
            pub(super) length_code: Option<LengthCode>,
            /// The only standards that it is made under.
            pub standards: Option<Standards>,
            /// The cogged section that runs on the same pulleys.
            pub cogged_as: Option<Text>,
            /// The section whose grooves this one runs in, if not its own.
            grooves_of: Option<Text>,
            /// What a pulley's plain `diameter` means, if not what it does in the family.
            pub plain_diameter: Option<DiameterKind>,
            /// For a belt with no ratings, the section whose ratings it cannot exceed.
            pub carries_less_than: Option<Text>,
            /// It is built in, but from another source than the Bando manual.
            #[serde(skip)]
            pub is_beyond_the_manual: bool,
            /// The `ratings` of a user's catalog. They are kept apart, as they rank below the manual's.
            #[serde(skip)]
            pub supplier_ratings: Option<Ratings>,
            /// One for each basis that rates it.
            #[serde(skip)]
            pub formulas: Vec<Formula>,
            #[serde(skip)]
            pub estimate: Option<Formula>,
            $($(#[$attribute])* pub $figure: Option<$type>,)*
        }

        impl Section {
            /// Each figure that the section has, by its key, with its source.
            pub fn sources_mut(&mut self) -> impl Iterator<Item = (&'static str, &mut Source)> {
                let mut sources = Vec::new();
                $(if let Some(figure) = &mut self.$figure {
                    sources.push((stringify!($figure), &mut figure.source));
                })*
                sources.into_iter()
            }

            pub(super) fn overlay(&mut self, other: Section) {
                self.make_way_for(&other);
                self.supplier_ratings = other.supplier_ratings.or(self.supplier_ratings.take());
                self.banded = other.banded.or(self.banded);
                self.banded_as = other.banded_as.or(self.banded_as.take());
                self.cogged_back = other.cogged_back.or(self.cogged_back);
                self.standards = other.standards.or(self.standards);
                self.cogged_as = other.cogged_as.or(self.cogged_as.take());
                self.grooves_of = other.grooves_of.or(self.grooves_of.take());
                self.plain_diameter = other.plain_diameter.or(self.plain_diameter);
                self.carries_less_than = other.carries_less_than.or(self.carries_less_than.take());
                $(if other.$figure.is_some() { self.$figure = other.$figure; })*
            }
        }
    };
}

section! {
    /// Pitch minus outside diameter: the manual's 2k.
    pitch_offset: Cited<Mm>,
    us_pitch_offset: Cited<Mm>,
    iso_pitch_offset: Cited<Mm>,
    /// Pitch minus nominal length.
    length_offset: Cited<Mm>,
    /// The same, where the number has its US meaning.
    us_length_offset: Cited<Mm>,
    us_length_offset_above_210: Cited<Mm>,
    iso_length_offset: Cited<Mm>,
    #[serde(default, deserialize_with = "positive")]
    min_pitch_diameter: Cited<PitchDiameter>,
    #[serde(default, deserialize_with = "positive")]
    min_outside_diameter: Cited<OutsideDiameter>,
    #[serde(default, deserialize_with = "positive")]
    unit_mass: Cited<KgPerMetre>,
    #[serde(default, deserialize_with = "positive")]
    energy_saving_mass: Cited<KgPerMetre>,
    /// The manual's Y.
    #[serde(default, deserialize_with = "positive")]
    deflection_constant: Cited<Newtons>,
    #[serde(default, deserialize_with = "positive")]
    min_initial_tension: Cited<Newtons>,
    min_deflection_force: Cited<Bands<MinForce>>,
    min_idler: Cited<MinIdler>,
    groove: Cited<Groove>,
    groove_angles: Cited<Bands<Degrees>>,
    /// With the roundest root, and to the point of the V.
    groove_depths: Cited<Bands<[Mm; 2]>>,
    /// For each standard pulley: its outside diameter, its pilot bore or else zero, and its largest bore.
    bores: Cited<Vec<(OutsideDiameter, Mm, Mm)>>,
    #[serde(default, deserialize_with = "rising")]
    standard_pulleys: Cited<Vec<OutsideDiameter>>,
    /// The numbers of the standard belts.
    #[serde(default, deserialize_with = "rising")]
    lengths: Cited<Vec<f64>>,
    /// Numbers to recommend where there is no standard list. No belt is faulted for lacking one.
    #[serde(default, deserialize_with = "rising")]
    usual_lengths: Cited<Vec<f64>>,
    ratings: Ratings,
    /// K1, K2, K3 × 10⁴ and K4 of an estimate in hp, for a user's section that has no ratings.
    rough_screen: Cited<[f64; 4]>,
}

impl Section {
    pub fn is_banded(&self) -> bool {
        self.banded == Some(true)
    }

    pub fn has_cogged_back(&self) -> bool {
        self.cogged_back == Some(true)
    }

    pub fn length_code(&self) -> LengthCode {
        self.length_code.unwrap_or_default()
    }

    /// The manual's table of ratings, else a supplier's.
    pub fn rating_table(&self) -> Option<&Ratings> {
        self.ratings.as_ref().or(self.supplier_ratings.as_ref())
    }

    pub fn is_rated(&self) -> bool {
        self.rating_table().is_some() || !self.formulas.is_empty()
    }

    /// The name that all sections which run on the same pulleys share.
    pub fn grooves(&self) -> &str {
        self.grooves_of.as_ref().unwrap_or(&self.name)
    }

    /// Drops the figures that would otherwise overrule a user's, by saying the same thing in another way.
    fn make_way_for(&mut self, other: &Section) {
        if other.min_pitch_diameter.is_some() || other.min_outside_diameter.is_some() {
            (self.min_pitch_diameter, self.min_outside_diameter) = (None, None);
        }
        if other.pitch_offset.is_some() {
            (self.us_pitch_offset, self.iso_pitch_offset) = (None, None);
        }
        if other.us_length_offset.is_some() {
            self.us_length_offset_above_210 = None;
        }
    }

    /// Pitch minus outside diameter.
    pub fn pitch_offset(&self, standards: Standards) -> Option<&Cited<Mm>> {
        let own = match standards {
            Standards::Jis => None,
            Standards::Us => self.us_pitch_offset.as_ref(),
            Standards::Iso => self.iso_pitch_offset.as_ref(),
        };
        own.or(self.pitch_offset.as_ref())
    }

    /// Pitch minus nominal length.
    pub fn length_offset(&self, standards: Standards, nominal: Mm) -> Option<&Cited<Mm>> {
        let is_long = exceeds(self.length_code().number(nominal), 210.0);
        let own = match standards {
            Standards::Jis => None,
            Standards::Us if is_long && self.us_length_offset_above_210.is_some() => {
                self.us_length_offset_above_210.as_ref()
            }
            Standards::Us => self.us_length_offset.as_ref(),
            Standards::Iso => self.iso_length_offset.as_ref(),
        };
        own.or(self.length_offset.as_ref())
    }
}

fn section_name<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Text, D::Error> {
    let name = Text::deserialize(deserializer)?.to_uppercase();
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && name.ends_with(|c: char| c.is_ascii_alphabetic())
    {
        Ok(name)
    } else {
        Err(refuse(words::bad_name(), words::bad_name_help()))
    }
}

pub(super) fn positive<'de, D: Deserializer<'de>, Q: Quantity + Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<Cited<Q>>, D::Error> {
    let figure = Cited::<Q>::deserialize(deserializer)?;
    if figure.value.get() > 0.0 {
        Ok(Some(figure))
    } else {
        Err(refuse(words::not_positive(), Message::NOTHING))
    }
}

pub(super) fn rising<'de, D: Deserializer<'de>, Q: Quantity + Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<Cited<Vec<Q>>>, D::Error> {
    let sizes = Cited::<Vec<Q>>::deserialize(deserializer)?;
    if sizes.value.first().is_some_and(|first| first.get() > 0.0)
        && sizes.value.is_sorted_by(|a, b| a < b)
    {
        Ok(Some(sizes))
    } else {
        Err(refuse(words::sizes_not_rising(), words::sizes_help()))
    }
}
