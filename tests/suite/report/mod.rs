//! Each format of report.

mod ci;
mod formats;
mod supplier;
mod survey;
