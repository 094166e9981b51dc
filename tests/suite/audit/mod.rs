//! Verdicts, and what is said of a whole fleet.

mod properties;
mod selection;
mod stock_list;
mod two_forms;
mod verdicts;
