//! The rules.

mod boundaries;
mod every_field;
mod false_passes;
mod rule_files;
mod severities;
