//! A timing belt's tooth form, with its limits and its stock sizes.

use serde::Deserialize;

use super::duty::TimingFactorTable;
use super::rating::TimingRating;
use crate::catalog::{Bands, Cited, WidthCode};
use crate::spec::Material;
use crate::text::Text;
use crate::units::{MetresPerSecond, Mm};

/// It sets `HTD 5M` apart from Banflex's `5M`.
const HTD: &str = "HTD";

/// How a section's belts are named.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Numbering {
    /// `240L050`: tenths of an inch of length, and hundredths of width.
    Inches,
    /// `440MXL025`, `44MXL025` and `55MXL025` are one belt: by hundredths of an inch, by tenths, and by its teeth.
    ThreeWays,
    /// `960-8M-20`, in millimetres.
    LengthFirst,
    /// `25 T10/1010`, in millimetres.
    WidthFirst,
    /// `250S8M960`: tenths of a millimetre of width, and millimetres of length.
    WidthInTenths,
}

impl Numbering {
    pub fn is_in_inches(self) -> bool {
        self.width_code() == WidthCode::HundredthsOfAnInch
    }

    pub fn width_code(self) -> WidthCode {
        match self {
            Self::Inches | Self::ThreeWays => WidthCode::HundredthsOfAnInch,
            Self::LengthFirst | Self::WidthFirst => WidthCode::Millimetres,
            Self::WidthInTenths => WidthCode::TenthsOfAMillimetre,
        }
    }

    /// What the length in a designation counts, as beltcheck writes it.
    pub fn length_unit(self) -> Mm {
        match self {
            Self::Inches => Mm::TENTH_OF_AN_INCH,
            Self::ThreeWays => Mm::TENTH_OF_AN_INCH * 0.1,
            Self::LengthFirst | Self::WidthFirst | Self::WidthInTenths => Mm(1.0),
        }
    }

    /// How far a belt's name may be from its length: 187L is 18.75 in.
    fn rounding(self) -> Mm {
        if self.is_in_inches() { Mm::TENTH_OF_AN_INCH * 0.51 } else { Mm(0.51) }
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TimingSection {
    pub name: Text,
    pub pitch: Mm,
    pub numbering: Numbering,
    /// The material. There is none where both are usual.
    pub material: Option<Material>,
    pub service_factors: TimingFactorTable,
    /// The section whose pulleys this one runs on, if not its own.
    pub pulleys_of: Option<Text>,
    pub rating: Option<Cited<TimingRating>>,
    /// Its figures are for its usual grade, and so not for a belt that is named as another.
    #[serde(skip)]
    pub is_of_one_grade: bool,
    #[serde(skip)]
    pub is_rated_by_user: bool,
    pub max_speed: Option<Cited<MetresPerSecond>>,
    pub advised_speed: Option<Cited<MetresPerSecond>>,
    /// The fewest teeth, by the small pulley's speed.
    pub min_teeth: Option<Cited<Bands<u32>>>,
    /// A maker's advice, where it asks for more.
    pub advised_teeth: Option<Cited<Bands<u32>>>,
    /// The fewest teeth where an idler runs on the belt's back.
    pub min_teeth_bent_back: Option<Cited<u32>>,
    /// These three are sizes to recommend, smallest first. No belt is faulted for having another.
    #[serde(default)]
    pub(in crate::catalog) lengths: Vec<f64>,
    #[serde(default)]
    pub(in crate::catalog) widths: Vec<f64>,
    #[serde(default)]
    pub pulley_teeth: Vec<u32>,
}

impl TimingSection {
    /// A section with no figures yet.
    pub(in crate::catalog) fn new(
        name: Text,
        pitch: Mm,
        numbering: Numbering,
        service_factors: TimingFactorTable,
    ) -> Self {
        Self {
            name,
            pitch,
            numbering,
            service_factors,
            material: None,
            pulleys_of: None,
            rating: None,
            is_of_one_grade: false,
            is_rated_by_user: false,
            max_speed: None,
            advised_speed: None,
            min_teeth: None,
            advised_teeth: None,
            min_teeth_bent_back: None,
            lengths: Vec::new(),
            widths: Vec::new(),
            pulley_teeth: Vec::new(),
        }
    }

    /// The section's name as it stands in a designation.
    pub fn code(&self) -> &str {
        without_htd(&self.name)
    }

    pub fn is_htd(&self) -> bool {
        self.name.starts_with(HTD)
    }

    pub fn is_named(&self, name: &str) -> bool {
        self.code() == without_htd(name)
    }

    /// The name that all sections which run on the same pulleys share.
    pub fn pulleys(&self) -> &str {
        self.pulleys_of.as_ref().unwrap_or(&self.name)
    }

    /// The pitch length of the belt that is meant by this one, if that has a whole number of teeth.
    pub fn whole_length(&self, nominal: Mm) -> Option<Mm> {
        let whole = self.pitch * (nominal / self.pitch).round();
        ((whole - nominal).0.abs() <= self.numbering.rounding().0).then_some(whole)
    }

    pub fn stock_lengths(&self) -> impl Iterator<Item = Mm> {
        let unit = self.numbering.length_unit();
        self.lengths.iter().filter_map(move |number| self.whole_length(unit * *number))
    }

    /// The section's stock widths, or else those that a user's table rates.
    pub fn widths_to_offer(&self) -> Vec<Mm> {
        match self.rating.as_ref().map(|rating| &rating.value) {
            Some(TimingRating::Table(table)) if self.widths.is_empty() => table.widths().collect(),
            _ => self.stock_widths().collect(),
        }
    }

    /// Whether the two are of one range: trapezoidal, HTD, or T and AT.
    pub fn is_of_range_of(&self, other: &Self) -> bool {
        self.service_factors == other.service_factors && self.material == other.material
    }

    pub fn stock_widths(&self) -> impl Iterator<Item = Mm> {
        self.widths.iter().map(|code| self.numbering.width_code().width(*code))
    }
}

fn without_htd(name: &str) -> &str {
    name.strip_prefix(HTD).unwrap_or(name).trim_start()
}
