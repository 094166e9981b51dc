//! The figures.

mod energy;
mod examples;
mod listed_pulley_properties;
mod listed_pulleys;
mod motors;
mod ratings;
mod timing;
