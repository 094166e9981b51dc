//! What a site decides for itself: its configuration, its waivers and its baseline.

mod baseline;
mod baseline_entry;
mod clock;
mod config;
mod defaults;
mod exclusions;
mod file_finding;
mod reach;
mod site_waiver;
mod tariff;
mod thresholds;
mod waivers;

pub use baseline::{Baseline, Standing};
pub use baseline_entry::{BaselineEntry, Incomplete};
pub use clock::Clock;
pub use config::{CONFIG_NAMES, Config, find_config};
pub use file_finding::FileFinding;
pub use site_waiver::SiteWaiver;
pub use tariff::{Money, Tariff};
pub use waivers::{Cover, Waived, Waivers};
