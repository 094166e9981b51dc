//! Tables that a whole family, or several families, share.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::{Bands, Cited, Source, Travel};
use crate::spec::{Bed, Family, Side, Span};
use crate::text::{Text, squash};
use crate::units::*;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BanflexTables {
    pub groove_angle_tolerance: Cited<Degrees>,
    pub roughness: Cited<RoughnessLimit>,
    pub contact_factors: Cited<ContactFactors>,
    pub adjustment: Cited<Bands<Travel>>,
    pub length_tolerance: Cited<Bands<Mm>>,
    pub matching_limit: Cited<Bands<Mm>>,
    pub rib_combinations: Cited<Vec<Vec<u32>>>,
    pub runout: Cited<RunoutTable>,
    pub groove_tolerances: Cited<GrooveTolerances>,
    pub diameter_tolerances: Cited<DiameterTolerances>,
    pub materials: Cited<PulleyMaterials>,
    pub service_factors: Cited<MachineFactors>,
}

/// Below and above.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GrooveTolerances {
    pub width: [Mm; 2],
    pub pitch: [Mm; 2],
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DiameterTolerances {
    pub single: Bands<Mm>,
    pub banded: Bands<Mm>,
}

impl BanflexTables {
    /// The belts that make up a banded set of so many ribs.
    pub fn combination(&self, ribs: u32) -> Option<&[u32]> {
        self.rib_combinations
            .value
            .iter()
            .map(Vec::as_slice)
            .find(|belts| belts.iter().sum::<u32>() == ribs)
    }

    /// The smallest banded set with at least so many ribs.
    pub fn ribs_to_order(&self, at_least: u32) -> Option<u32> {
        self.rib_combinations
            .value
            .iter()
            .map(|belts| belts.iter().sum())
            .find(|ribs| *ribs >= at_least)
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BancollanTables {
    pub service_factors: Cited<LoadFactors>,
    pub groove_angle_tolerance: Cited<Degrees>,
    pub contact_factors: Cited<ContactFactors>,
    pub adjustment: Cited<Bands<Travel>>,
    pub length_tolerance: Cited<Bands<Mm>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SynchronousTables {
    pub friction: Cited<BTreeMap<Bed, BedFriction>>,
    pub usage_factors: Cited<Bands<f64>>,
    pub idler_factors: Cited<Vec<IdlerFactor>>,
    pub mesh_factors: Cited<Bands<f64>>,
    pub stop_factors: Cited<Bands<f64>>,
    pub jointed_length: Cited<[Mm; 2]>,
    /// Why an idler is held to the smallest pulley's size.
    pub idler_size: Source,
    pub profiles: Cited<Vec<Text>>,
}

impl SynchronousTables {
    pub fn shortest_jointed(&self) -> Mm {
        self.jointed_length.value[0]
    }

    pub fn longest_jointed(&self) -> Mm {
        self.jointed_length.value[1]
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct UsageTables {
    pub max_misalignment: Cited<Arcminutes>,
    pub idler_ratio: Cited<f64>,
    /// Rmax in µm, smoothest and roughest.
    pub groove_roughness: Cited<[f64; 2]>,
    pub peak_per_average_roughness: Cited<f64>,
    pub temperatures: Temperatures,
    pub meter: Cited<MeterRange>,
    pub outer_limits: OuterLimits,
    pub advisory_speeds: BTreeMap<Family, Cited<MetresPerSecond>>,
}

/// The limits of a belt that has none of its own: the furthest that any belt of its kind is allowed to go.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OuterLimits {
    pub friction_speed: Cited<MetresPerSecond>,
    pub toothed_speed: Cited<MetresPerSecond>,
    pub outside_diameter: Cited<OutsideDiameter>,
    pub teeth: Cited<Bands<u32>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Temperatures {
    pub bancollan: Cited<TemperatureRange>,
    pub banflex: Cited<TemperatureRange>,
    pub wrapped: Cited<TemperatureRange>,
    pub cogged: Cited<TemperatureRange>,
    pub ribbed: Cited<TemperatureRange>,
    pub rubber_toothed: Cited<TemperatureRange>,
    pub polyurethane_toothed: Cited<TemperatureRange>,
}

/// Coldest and hottest.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TemperatureRange {
    /// What every maker allows.
    pub all: [Celsius; 2],
    /// What some maker allows, where they differ.
    pub any: Option<[Celsius; 2]>,
}

#[derive(Deserialize)]
pub struct MeterRange {
    pub deflection: [Mm; 2],
    pub force: [Newtons; 2],
}

#[derive(Deserialize)]
pub struct RoughnessLimit {
    pub average: f64,
    pub peak: f64,
}

#[derive(Deserialize)]
pub struct LoadFactors {
    pub normal: f64,
    pub fluctuating: f64,
}

#[derive(Deserialize)]
pub struct BedFriction {
    pub rubber: f64,
    pub polyurethane: f64,
    pub low_friction: f64,
}

#[derive(Deserialize)]
pub struct IdlerFactor {
    pub span: Span,
    pub side: Side,
    pub factor: f64,
}

#[derive(Deserialize)]
pub struct PulleyMaterials {
    pub steel: Vec<Text>,
    pub cast_iron: Vec<Text>,
    pub cast_iron_from: OutsideDiameter,
}

/// Pairs of (Dp − dp)/C and Kθ.
#[derive(Deserialize)]
#[serde(transparent)]
pub struct ContactFactors(pub Vec<[f64; 2]>);

impl ContactFactors {
    pub fn last_ratio(&self) -> f64 {
        self.0.last().map_or(0.0, |[ratio, _]| *ratio)
    }

    pub fn at(&self, ratio: f64) -> Option<f64> {
        let pair = self.0.windows(2).find(|pair| !exceeds(ratio, pair[1][0]))?;
        let ([low, low_factor], [high, high_factor]) = (pair[0], pair[1]);
        Some(low_factor + (high_factor - low_factor) * ((ratio - low) / (high - low)).min(1.0))
    }
}

#[derive(Clone, Copy, Deserialize)]
pub struct Runout {
    pub radial: Mm,
    pub axial: Mm,
}

#[derive(Deserialize)]
pub struct RunoutTable {
    single: Bands<Runout>,
    single_radial_growth: Growth,
    banded: Bands<Runout>,
}

#[derive(Deserialize)]
struct Growth {
    above: OutsideDiameter,
    every: OutsideDiameter,
    add: Mm,
}

impl RunoutTable {
    pub fn at(&self, diameter: OutsideDiameter, banded: bool) -> Option<Runout> {
        if banded {
            return Some(self.banded.within(diameter)?.value);
        }
        let (runout, growth) = (self.single.within(diameter)?.value, &self.single_radial_growth);
        // Only whole steps count, which is the stricter reading.
        let steps = ((diameter - growth.above) / growth.every + 1e-9).floor().max(0.0);
        Some(Runout { radial: runout.radial + growth.add * steps, ..runout })
    }
}

#[derive(Deserialize)]
pub struct MachineFactors {
    pub fans: Cited<Fans>,
    pub classes: Vec<MachineClass>,
    #[serde(skip)]
    index: std::sync::OnceLock<FxHashMap<Text, Machine>>,
}

#[derive(Deserialize)]
pub struct Fans {
    pub names: Vec<Text>,
    pub second_class_from: Kilowatts,
}

#[derive(Deserialize)]
pub struct MachineClass {
    /// The factors, in the order of [`crate::spec::PrimeMover`].
    pub factors: [f64; 2],
    pub machines: Vec<Text>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Machine {
    Fan,
    /// The lightest and the heaviest class that have the name.
    Classes(usize, usize),
}

impl MachineFactors {
    pub fn names(&self) -> impl Iterator<Item = &Text> {
        self.fans.value.names.iter().chain(self.classes.iter().flat_map(|class| &class.machines))
    }

    pub fn find(&self, name: &str) -> Option<Machine> {
        let name = squash(name);
        if let Some(machine) = self.named(&name) {
            return Some(machine);
        }
        let mut endings = name.char_indices().skip(1).map(|(at, _)| &name[at..]);
        // A rock crusher is at least a crusher, but a Roots blower may be more than a blower.
        match endings.find_map(|ending| self.named(ending))? {
            Machine::Fan | Machine::Classes(0, _) => None,
            Machine::Classes(lightest, _) => {
                Some(Machine::Classes(lightest, self.classes.len() - 1))
            }
        }
    }

    fn named(&self, name: &str) -> Option<Machine> {
        let index = self.index.get_or_init(|| self.by_name());
        index.get(name).or_else(|| index.get(name.strip_suffix('s')?)).copied()
    }

    fn by_name(&self) -> FxHashMap<Text, Machine> {
        let fans = self.fans.value.names.iter().map(|name| (squash(name), Machine::Fan));
        let mut index: FxHashMap<Text, Machine> = fans.collect();
        for (number, class) in self.classes.iter().enumerate() {
            for name in &class.machines {
                let machine = index.entry(squash(name)).or_insert(Machine::Classes(number, number));
                if let Machine::Classes(_, heaviest) = machine {
                    *heaviest = number;
                }
            }
        }
        index
    }
}
