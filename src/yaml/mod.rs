//! Users' YAML and JSON, as trees that remember where each value stands.

mod by_family;
pub mod edit;
mod error;
mod events;
mod load;
mod packed;
mod placed;
mod reader;
mod syntax;
mod tree;

pub use by_family::BY_FAMILY;
pub use error::refuse;
pub use load::{load, load_what_reads, only_document, version_one};
pub use packed::unpack;
pub use placed::Placed;
pub use tree::{Builder, Content, Node, Opening, Pair, repeated_keys};
