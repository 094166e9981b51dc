//! Runs a whole audit in parallel.
//!
//! Each drive is judged as it is read, without wording, and only its record and a digest are kept.
//! A report that shows a drive has it reviewed again, which gives the same outcome with its words.

mod asides;
mod audited;
mod digest;
mod empty;
mod energy;
mod file_place;
mod fleet;
mod halves;
mod identity;
mod placed;
mod recording;
mod review;
mod select;
mod selection;
mod settings;
mod stock;
mod swaps;
mod tally;
mod verdict;
mod wanted;

pub use audited::Audited;
pub use digest::{BaselineState, Digest, FindingMark};
pub use energy::FleetEnergy;
pub use file_place::FilePlace;
pub use fleet::{Audit, Progress};
pub use identity::Identity;
pub use placed::PlacedFinding;
pub use review::{Review, Status};
pub use selection::{Filter, Selection};
pub use settings::{ConfigDraft, Mode, Request, RunError, Settings};
pub use stock::{Stock, StockLine};
pub use swaps::Replacement;
pub use tally::{OpenQuestion, Summary};
pub use verdict::{Badge, FailOn, Verdict};
