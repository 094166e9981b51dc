//! Naming belts and pulleys.

mod part_numbers;
pub mod sections;
