//! What gets a new user going: example files, and a schema for editors. All come from the declared fields.

pub mod accepts;
mod example;
#[cfg(test)]
mod reference;
mod schema;
#[cfg(test)]
mod tests;
mod workbook;
mod yaml;

pub use example::example_register;
pub use schema::schema;
pub use workbook::{about, heading, validation, workbook};
pub use yaml::yaml;
