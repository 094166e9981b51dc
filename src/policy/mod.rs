//! What a site decides for itself: its configuration, its waivers and its baseline.

mod baseline;
mod config;
mod defaults;
mod exclusions;
mod reach;
mod waivers;

pub use baseline::{Baseline, BaselineEntry, FileFinding, Incomplete, Standing};
pub use config::{CONFIG_NAMES, Config};
pub use waivers::{Cover, SiteWaiver, Waived, Waivers};
