//! A V-type belt section, in the format that built-in and users' catalogs share.

use serde::{Deserialize, Deserializer, de::Error};

use super::{Bands, Catalog, Cited, Ratings, Source};
use crate::spec::Family;
use crate::text::{Fault, Text};
use crate::units::*;
use crate::yaml::Placed;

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
}

impl LengthCode {
    pub fn unit(self) -> Mm {
        match self {
            Self::Millimetres => Mm(1.0),
            Self::Inches => Mm(25.4),
            Self::TenthsOfAnInch => Mm(2.54),
        }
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
    /// From one groove to the next.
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
            #[serde(default)]
            pub banded: bool,
            /// The banded section to use when several of these would run side by side.
            pub banded_as: Option<Text>,
            #[serde(default)]
            pub cogged_back: bool,
            length_code: Option<LengthCode>,
            $($(#[$attribute])* pub $figure: Option<$type>,)*
        }

        impl Section {
            /// Each figure that the section has, by its key, with its source.
            pub fn sources_mut(&mut self) -> impl Iterator<Item = (&'static str, &mut Source)> {
                [$(self.$figure.as_mut().map(|figure| (stringify!($figure), &mut figure.source))),*].into_iter().flatten()
            }

            fn overlay(&mut self, other: Section) {
                $(if other.$figure.is_some() { self.$figure = other.$figure; })*
            }
        }
    };
}

section! {
    /// Pitch minus outside diameter: the manual's 2k.
    pitch_offset: Cited<Mm>,
    /// Pitch minus nominal length.
    length_offset: Cited<Mm>,
    /// The same, where the number has its US meaning.
    us_length_offset: Cited<Mm>,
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
    #[serde(default, deserialize_with = "rising")]
    standard_pulleys: Cited<Vec<OutsideDiameter>>,
    /// The numbers of the standard belts.
    #[serde(default, deserialize_with = "rising")]
    lengths: Cited<Vec<f64>>,
    /// Numbers to recommend where there is no standard list. No belt is faulted for lacking one.
    #[serde(default, deserialize_with = "rising")]
    usual_lengths: Cited<Vec<f64>>,
    ratings: Ratings,
    /// K1, K2, K3 × 10⁴ and K4.
    rough_screen: Cited<[f64; 4]>,
}

impl Section {
    pub fn length_code(&self) -> LengthCode {
        self.length_code.unwrap_or_default()
    }

    /// Where no offset is known, the two diameters are taken as equal.
    pub fn pitch_diameter(&self, outside: OutsideDiameter) -> PitchDiameter {
        PitchDiameter(outside.0 + value_or_zero(&self.pitch_offset).0)
    }

    pub fn outside_diameter(&self, pitch: PitchDiameter) -> OutsideDiameter {
        OutsideDiameter(pitch.0 - value_or_zero(&self.pitch_offset).0)
    }

    pub fn pitch_length(&self, nominal: Mm) -> Mm {
        nominal + value_or_zero(&self.length_offset)
    }
}

fn value_or_zero(figure: &Option<Cited<Mm>>) -> Mm {
    figure.as_ref().map_or(Mm(0.0), |figure| figure.value)
}

fn section_name<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Text, D::Error> {
    let name = Text::deserialize(deserializer)?.to_uppercase();
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && name.ends_with(|c: char| c.is_ascii_alphabetic())
    {
        Ok(name)
    } else {
        Err(D::Error::custom(
            "a section's name is letters and digits, ending in a letter; write it as in a designation: B, SPB, 5V",
        ))
    }
}

fn positive<'de, D: Deserializer<'de>, Q: Quantity + Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<Cited<Q>>, D::Error> {
    let figure = Cited::<Q>::deserialize(deserializer)?;
    if figure.value.get() > 0.0 {
        Ok(Some(figure))
    } else {
        Err(D::Error::custom("this figure must be above zero"))
    }
}

fn rising<'de, D: Deserializer<'de>, Q: Quantity + Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<Cited<Vec<Q>>>, D::Error> {
    let sizes = Cited::<Vec<Q>>::deserialize(deserializer)?;
    if sizes.value.first().is_some_and(|first| first.get() > 0.0)
        && sizes.value.is_sorted_by(|a, b| a < b)
    {
        Ok(Some(sizes))
    } else {
        Err(D::Error::custom(
            "these sizes must rise from above zero; list each once, smallest first",
        ))
    }
}

/// The figures that users' catalogs have set so far: section, key and catalog.
#[derive(Default)]
pub struct Additions(Vec<(Text, &'static str, String)>);

impl Catalog {
    /// Lays a user's catalog over this one, and gives its name. Each of its figures will be cited by that name.
    pub fn add(
        &mut self,
        text: &str,
        path: &str,
        additions: &mut Additions,
    ) -> Result<String, Vec<Fault>> {
        let file: CatalogFile<Placed<Section>> = crate::yaml::load(text)?;
        let title = format!("catalog \"{}\" ({path})", file.name);
        let add = |Placed { value, place }| {
            self.add_section(value, &title, additions).err().map(|fault| fault.at(place))
        };
        let faults: Vec<Fault> = file.sections.into_iter().filter_map(add).collect();
        if faults.is_empty() { Ok(file.name) } else { Err(faults) }
    }

    fn add_section(
        &mut self,
        mut section: Section,
        title: &str,
        additions: &mut Additions,
    ) -> Result<(), Fault> {
        let name = section.name.clone();
        for (key, source) in section.sources_mut() {
            if let Some((.., earlier)) =
                additions.0.iter().find(|(section, figure, _)| *section == name && *figure == key)
            {
                return Err(Fault::new(
                    format!("`{key}` of section {name} is also given in {earlier}"),
                    "keep one of the two",
                ));
            }
            additions.0.push((name.clone(), key, title.into()));
            source.name = if source.name.is_empty() {
                title.into()
            } else {
                format!("{title}, {}", source.name)
            };
        }
        if self.friction_family(section.family).is_none() || self.toothed_section(&name).is_some() {
            let help = "use banflex, bancollan-v, classical, narrow or ribbed; a toothed belt takes `belt.allowable_tension`";
            return Err(Fault::new(
                format!("a catalog cannot rate section {name} of family {}", section.family),
                help,
            ));
        }
        match self.sections.iter_mut().find(|known| known.name == name) {
            None => self.sections.push(section),
            Some(known) if known.family != section.family => {
                let help =
                    format!("write `family: {}`, or give the section another name", known.family);
                return Err(Fault::new(
                    format!("section {name} is not of family {}", section.family),
                    help,
                ));
            }
            Some(known) if section.length_code.is_some_and(|code| code != known.length_code()) => {
                let help = "remove `length_code`, and list `lengths` by the numbers in the belts' designations";
                return Err(Fault::new(
                    format!("what the number of a {name} belt counts cannot be changed"),
                    help,
                ));
            }
            Some(known) => known.overlay(section),
        }
        Ok(())
    }
}
