//! One section of a user's catalog, whose keys go by its family.

use std::fmt;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer};

use super::section::{Section, positive, rising};
use super::{Bands, Cited, SuppliedTensions, TensionAtWidth, TimingFactorTable, ToothTable};
use crate::spec::{Construction, Cord, Family, Material};
use crate::text::Text;
use crate::units::{MetresPerSecond, Mm};
use crate::words::Message;
use crate::words::catalog::file as words;
use crate::yaml::{BY_FAMILY, refuse};

pub(super) enum CatalogEntry {
    Friction(Box<Section>),
    Timing(Box<TimingEntry>),
    Long(LongEntry),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TimingEntry {
    #[serde(deserialize_with = "toothed_name")]
    pub name: Text,
    #[expect(dead_code, reason = "it has been read already, to choose this type")]
    family: Family,
    #[serde(default, deserialize_with = "tooth_pitch")]
    pub pitch: Option<Mm>,
    pub material: Option<Material>,
    pub service_factors: Option<TimingFactorTable>,
    pub pulleys_of: Option<Text>,
    pub ratings: Option<ToothTable>,
    #[serde(default, deserialize_with = "rising_bands")]
    pub min_teeth: Option<Cited<Bands<u32>>>,
    #[serde(default, deserialize_with = "positive")]
    pub max_speed: Option<Cited<MetresPerSecond>>,
    #[serde(default, deserialize_with = "rising")]
    pub lengths: Option<Cited<Vec<f64>>>,
    #[serde(default, deserialize_with = "rising")]
    pub widths: Option<Cited<Vec<f64>>>,
    #[serde(default, deserialize_with = "rising_teeth")]
    pub pulley_teeth: Option<Cited<Vec<u32>>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LongEntry {
    #[serde(deserialize_with = "toothed_name")]
    pub name: Text,
    #[expect(dead_code, reason = "it has been read already, to choose this type")]
    family: Family,
    material: Material,
    construction: Construction,
    cord: Option<Cord>,
    #[serde(deserialize_with = "rising_tensions")]
    allowable_tension: Cited<Vec<TensionAtWidth>>,
}

impl LongEntry {
    pub fn into_tensions(self) -> SuppliedTensions {
        let Self { material, construction, cord, allowable_tension, .. } = self;
        SuppliedTensions { material, construction, cord, table: allowable_tension }
    }
}

impl<'de> Deserialize<'de> for CatalogEntry {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct ByFamily;
        impl<'de> Visitor<'de> for ByFamily {
            type Value = CatalogEntry;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str(BY_FAMILY)
            }

            fn visit_map<A: de::MapAccess<'de>>(
                self,
                mut parts: A,
            ) -> Result<CatalogEntry, A::Error> {
                let family: Option<Family> = parts.next_key()?;
                if family == Some(Family::Timing) {
                    parts.next_value().map(CatalogEntry::Timing)
                } else if family == Some(Family::LongSynchronous) {
                    parts.next_value().map(CatalogEntry::Long)
                } else {
                    parts.next_value().map(CatalogEntry::Friction)
                }
            }
        }
        deserializer.deserialize_newtype_struct(BY_FAMILY, ByFamily)
    }
}

/// A section's name as it would stand in a designation: in capitals, and without spaces.
fn toothed_name<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Text, D::Error> {
    let name: Text = Text::deserialize(deserializer)?.to_uppercase().split(' ').collect();
    let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '.');
    let has_letter = name.trim_start_matches("HTD").contains(|c: char| c.is_ascii_alphabetic());
    if is_plain && has_letter {
        Ok(name)
    } else {
        Err(refuse(words::bad_toothed_name(), words::bad_toothed_name_help()))
    }
}

fn tooth_pitch<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Mm>, D::Error> {
    const PITCHES: std::ops::RangeInclusive<Mm> = Mm(1.0)..=Mm(50.0);
    let pitch = Mm::deserialize(deserializer)?;
    if PITCHES.contains(&pitch) {
        Ok(Some(pitch))
    } else {
        Err(refuse(words::bad_pitch(), Message::NOTHING))
    }
}

fn rising_bands<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Cited<Bands<u32>>>, D::Error> {
    let bands = Cited::<Bands<u32>>::deserialize(deserializer)?;
    if bands.value.is_rising() {
        Ok(Some(bands))
    } else {
        Err(refuse(words::bands_not_rising(), words::bands_help()))
    }
}

fn rising_teeth<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Cited<Vec<u32>>>, D::Error> {
    let teeth = Cited::<Vec<u32>>::deserialize(deserializer)?;
    if teeth.value.first().is_some_and(|first| *first > 0) && teeth.value.is_sorted_by(|a, b| a < b)
    {
        Ok(Some(teeth))
    } else {
        Err(refuse(words::sizes_not_rising(), words::sizes_help()))
    }
}

fn rising_tensions<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Cited<Vec<TensionAtWidth>>, D::Error> {
    let table = Cited::<Vec<TensionAtWidth>>::deserialize(deserializer)?;
    let rows = &table.value;
    let starts_above_zero =
        rows.first().is_some_and(|row| row.width.0 > 0.0 && row.tension.0 > 0.0);
    if starts_above_zero && rows.is_sorted_by(|a, b| a.width < b.width && a.tension <= b.tension) {
        Ok(table)
    } else {
        Err(refuse(words::widths_not_rising(), words::sizes_help()))
    }
}
