//! What may lie behind each symptom, and what to do about it.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer};

use super::Cited;
use super::wording::named;
use crate::spec::Symptom;
use crate::text::Text;
use crate::words::Message;

pub type Troubleshooting = Cited<BTreeMap<Symptom, Vec<Cause>>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cause {
    #[serde(deserialize_with = "by_id")]
    pub cause: Message,
    #[serde(deserialize_with = "by_id")]
    pub remedy: Message,
    pub evidence: Option<Evidence>,
}

fn by_id<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Message, D::Error> {
    named("troubleshooting", &Text::deserialize(deserializer)?)
}

/// Something that an audit can find and that bears a cause out.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Evidence {
    Dust,
    DustOrChemicals,
    OilOrWater,
    Heat,
    SmallPulley,
    SmallContactAngle,
    LowTension,
    WrongTension,
    OutsideIdler,
    Misalignment,
    GrooveAngle,
    RoughGrooves,
    NoGuard,
    Unmatched,
    Overload,
}
