//! Long synchronous sections.

use serde::Deserialize;

use super::{Bands, Cited};
use crate::spec::{Compound, Construction, Cord, Material};
use crate::text::Text;
use crate::units::{KgPerMetre, MetresPerSecond, Mm, Newtons};

/// The tables round inch widths to a tenth of a millimetre: 037 is 9.5, and 0.37 in is 9.4.
pub const WIDTH_ROUNDING: Mm = Mm(0.11);

/// What the width in a designation counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum WidthCode {
    Millimetres,
    TenthsOfAMillimetre,
    HundredthsOfAnInch,
}

impl WidthCode {
    /// Inch codes stand for sixteenths of an inch: 037 is 3/8.
    pub fn width(self, code: f64) -> Mm {
        match self {
            Self::Millimetres => Mm(code),
            Self::TenthsOfAMillimetre => Mm(code / 10.0),
            Self::HundredthsOfAnInch => {
                let sixteenths = (code * 0.16).round() / 0.16;
                let hundredths = if (sixteenths - code).abs() <= 0.5 { sixteenths } else { code };
                Mm((hundredths * 2.54 + 1e-9).round() / 10.0)
            }
        }
    }

    pub fn code(self, width: Mm) -> String {
        match self {
            Self::Millimetres => format!("{}", width.0),
            Self::TenthsOfAMillimetre => format!("{:.0}", width.0 * 10.0),
            Self::HundredthsOfAnInch => format!("{:03.0}", width.0 / 0.254),
        }
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ToothedSection {
    pub name: Text,
    pub pitch: Mm,
    pub width_code: WidthCode,
    pub max_speed: Option<Cited<MetresPerSecond>>,
    pub rubber: Option<Rubber>,
    pub polyurethane: Option<Polyurethane>,
    #[serde(skip)]
    pub supplied: Vec<SuppliedTensions>,
}

/// The allowable tensions that a user's catalog gives for one build of a section.
#[derive(Debug)]
pub struct SuppliedTensions {
    pub material: Material,
    pub construction: Construction,
    /// The cord that the figures are for. There is none if they hold for any cord.
    pub cord: Option<Cord>,
    pub table: Cited<Vec<TensionAtWidth>>,
}

impl Cited<Vec<TensionAtWidth>> {
    /// A width between two rows takes the narrower one.
    pub fn allowable(&self, width: Mm) -> Option<Newtons> {
        self.value.iter().rfind(|row| row.width <= width + WIDTH_ROUNDING).map(|row| row.tension)
    }
}

impl ToothedSection {
    /// The fewest teeth, by the small pulley's speed.
    pub fn min_teeth(&self, material: Material) -> Option<&Cited<Bands<u32>>> {
        match material {
            Material::Rubber => Some(&self.rubber.as_ref()?.min_teeth),
            Material::Polyurethane => self.polyurethane.as_ref()?.min_teeth.as_ref(),
        }
    }

    pub fn rubber_build(&self, construction: Construction) -> Option<&RubberBuild> {
        match construction {
            Construction::Seamless => self.rubber.as_ref()?.seamless.as_ref(),
            Construction::OpenEnd => self.rubber.as_ref()?.open_end.as_ref(),
            Construction::Jointed => None,
        }
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Rubber {
    pub min_teeth: Cited<Bands<u32>>,
    pub seamless: Option<RubberBuild>,
    pub open_end: Option<RubberBuild>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RubberBuild {
    pub mass: Cited<MassAtWidth>,
    /// Its rows are the standard widths, narrowest first.
    pub allowable_tension: Option<Cited<Vec<TensionAtWidth>>>,
    /// Widths that the table of sizes lists as standard, though they have no row.
    #[serde(default)]
    pub other_widths: Vec<Mm>,
}

impl RubberBuild {
    pub fn mass(&self, width: Mm) -> KgPerMetre {
        self.mass.value.mass * (width / self.mass.value.width)
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MassAtWidth {
    pub width: Mm,
    pub mass: KgPerMetre,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TensionAtWidth {
    pub width: Mm,
    pub tension: Newtons,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Polyurethane {
    pub min_teeth: Option<Cited<Bands<u32>>>,
    pub max_teeth: Cited<u32>,
    pub sizes: Cited<PolyurethaneSizes>,
    pub builds: Cited<Vec<PolyurethaneBuild>>,
    #[serde(default)]
    pub consult: Vec<WhenToConsult>,
}

/// The cases in which the manual says to ask the maker before using a section.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum WhenToConsult {
    Always,
    Aramid,
    Jointed,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PolyurethaneSizes {
    /// The widths that are made. It is empty where the manual's list is not legible.
    pub widths: Vec<Mm>,
    pub max_width: Mm,
    pub max_length: Mm,
    pub jointed: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PolyurethaneBuild {
    pub cord: Cord,
    pub compounds: Vec<Compound>,
    /// Whether the teeth can be faced with fabric.
    #[serde(default)]
    pub fabric: bool,
}
