//! The command line.

mod arguments;
mod languages;
