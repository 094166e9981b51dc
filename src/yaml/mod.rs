//! Users' YAML and JSON, as trees that remember where each value stands.

mod built_in;
mod by_family;
pub mod edit;
mod error;
mod events;
mod load;
mod placed;
mod reader;
mod syntax;
mod tree;

pub use built_in::built_in;
pub use by_family::BY_FAMILY;
pub use error::refuse;
pub use load::{load, load_what_reads, only_document, version_one};
pub use placed::Placed;
pub use tree::{Builder, MapEntry, Node, NodeContent, NodeStart, repeated_keys};
