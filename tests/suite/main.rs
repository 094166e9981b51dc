//! The tests that use beltcheck as its users do. They are one program, so that they are linked once.

mod boundaries;
mod catalogs;
mod ci_formats;
mod command_line;
mod configuration;
mod delimited;
mod design;
mod examples;
mod folders;
mod fuzz;
mod gate;
mod limits;
mod part_numbers;
mod properties;
mod ratings;
mod recommendations;
mod reports;
mod rule_files;
mod sections;
mod sheets;
mod site_answers;
mod snapshots;
mod stock;
mod support;
mod verdicts;
mod yaml;
