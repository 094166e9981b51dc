//! The configuration's `thresholds`: how far a figure may stray before a rule speaks.

use serde::{Deserialize, Deserializer};

use crate::rules::Rulebook;
use crate::text::excerpt;
use crate::units::Mm;
use crate::words::policy::config as words;
use crate::words::{Fault, Message};
use crate::yaml::{Placed, refuse};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ThresholdsFile {
    speed_ratio: Option<Percentage>,
    belt_length: Option<Percentage>,
    belt_length_floor: Option<Placed<Mm>>,
    capacity_estimate: Option<Placed<f64>>,
    tension_setting: Option<Percentage>,
}

impl ThresholdsFile {
    pub fn apply_to(self, rulebook: &mut Rulebook, faults: &mut Vec<Fault>) {
        let thresholds = &mut rulebook.thresholds;
        let negative = |place| Fault::new(words::negative_threshold(), Message::NOTHING).at(place);
        if let Some(Percentage(share)) = self.speed_ratio {
            thresholds.speed_ratio = share;
        }
        if let Some(Percentage(share)) = self.belt_length {
            thresholds.belt_length = share;
        }
        if let Some(Percentage(share)) = self.tension_setting {
            thresholds.tension_setting = share;
        }
        match self.belt_length_floor {
            Some(floor) if floor.value < Mm(0.0) => faults.push(negative(floor.place)),
            Some(floor) => thresholds.belt_length_floor = floor.value,
            None => {}
        }
        match self.capacity_estimate {
            Some(margin) if margin.value < 0.0 => faults.push(negative(margin.place)),
            Some(margin) => thresholds.capacity_estimate = margin.value,
            None => {}
        }
    }
}

/// A percentage, held as a share. The sign is required, as 0.5 could be a half or half a percent.
struct Percentage(f64);

impl<'de> Deserialize<'de> for Percentage {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let percent = text.strip_suffix('%').and_then(|number| number.trim().parse::<f64>().ok());
        match percent {
            Some(percent) if (0.0..100.0).contains(&percent) => Ok(Self(percent / 100.0)),
            _ => Err(refuse(words::not_a_percentage(excerpt(&text)), words::percentage_help())),
        }
    }
}
