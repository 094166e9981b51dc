//! The tests that use beltcheck as its users do, grouped as the source is. They are one program, so that they are linked once.

mod audit;
mod belt;
mod calc;
mod catalog;
mod cli;
mod docs;
mod input;
mod outputs;
mod policy;
mod redesign;
mod report;
mod rules;
mod serve;
mod snapshots;
mod support;
