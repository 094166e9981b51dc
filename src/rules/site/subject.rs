//! The field or the computed figure that a site's rule is about.

use serde::{Deserialize, Deserializer};

use crate::calc::{Case, ComputedFigure, FIGURES, Known, Stated};
use crate::spec::{Choice, Field, Key, Value};
use crate::text::{excerpt, nearest};
use crate::units::{Amount, Dimension};
use crate::words::rulebook::site as words;
use crate::words::{Message, common};
use crate::yaml;

/// A name that is both computed and stated, such as `center_distance`, means the figure that was used.
#[derive(Clone, Copy)]
pub enum Subject {
    Computed(&'static ComputedFigure),
    Input(Key),
}

impl<'de> Deserialize<'de> for Subject {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        if let Some(figure) = ComputedFigure::find(name.strip_prefix("computed.").unwrap_or(&name))
        {
            return Ok(Self::Computed(figure));
        }
        match Key::from_path(&name) {
            Some(key) => Ok(Self::Input(key)),
            None => Err(yaml::refuse(words::not_a_field(excerpt(&name)), suggest(&name))),
        }
    }
}

fn suggest(name: &str) -> Message {
    let computed = FIGURES.iter().map(|figure| figure.key.to_owned());
    let stated = Key::all(1, 0).map(|key| key.to_string());
    nearest(name, computed.chain(stated)).map_or_else(words::name_a_field, common::did_you_mean)
}

impl From<Subject> for Message {
    fn from(subject: Subject) -> Self {
        match subject {
            Subject::Computed(figure) => words::figure(figure.label()),
            Subject::Input(key) => Self::field(key),
        }
    }
}

impl Subject {
    /// The name as the configuration writes it.
    pub fn name(self) -> String {
        match self {
            Self::Computed(figure) => figure.key.into(),
            Self::Input(key) => key.to_string(),
        }
    }

    /// What it measures, if it is a number.
    pub fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Computed(figure) => Some(figure.dimension),
            Self::Input(key) => key.field.kind().dimension(),
        }
    }

    /// The input field that a finding is shown at.
    pub fn key(self) -> Option<Key> {
        match self {
            Self::Computed(figure) => Key::from_path(figure.key),
            Self::Input(key) => Some(key),
        }
    }

    /// What it stands for in this drive, which is several fields where several pulleys are driven.
    pub fn each_in(self, case: &Case) -> Vec<Self> {
        match self {
            Self::Computed(_) => vec![self],
            Self::Input(key) => case.drive.keys_for(key).into_iter().map(Self::Input).collect(),
        }
    }

    /// An input field counts as given where a designation or another field gives it.
    pub fn value(self, case: &Case) -> Known<Value> {
        match self {
            Self::Computed(figure) => figure.of(case).map(Value::Amount),
            Self::Input(key) => {
                case.drive.usable(&[key])?;
                implied(key, case).or_else(|| case.drive.get(key)).stated(key)
            }
        }
    }
}

/// The field's value as the belt or the calculation has it.
fn implied(key: Key, case: &Case) -> Option<Value> {
    let Case { belt, calc, drive, .. } = case;
    let pulley = calc.layout.pulley(key.pulley()).ok();
    Some(match key.field {
        Field::Family => word(belt.family()),
        Field::Section => Value::Text(belt.name()?.into()),
        Field::Grade => word(belt.grade()?),
        Field::BeltMaterial => word(belt.material()?),
        Field::Construction => word(belt.construction?),
        Field::Cord => word(belt.toothed()?.cord?),
        Field::Compound => word(belt.toothed()?.compound?),
        Field::Banded => Value::Flag(belt.is_banded()),
        Field::Count => amount(calc.count.ok()?),
        Field::Length => amount(belt.length?),
        Field::Width => amount(belt.width()?),
        Field::Power => amount(calc.power.ok()?),
        Field::Speed => drive.get(key).or(calc.layout.speed(key.pulley()).ok().map(amount))?,
        Field::PitchDiameter => amount(pulley?.pitch),
        Field::OutsideDiameter => amount(pulley?.outside),
        Field::Diameter => amount(pulley?.as_stated()),
        Field::Teeth => amount(pulley?.teeth?),
        _ => return None,
    })
}

fn word(choice: impl Choice) -> Value {
    Value::Text(choice.name().into())
}

fn amount(amount: impl Into<Amount>) -> Value {
    Value::Amount(amount.into())
}
