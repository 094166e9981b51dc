//! Finding the drives in a sheet.

mod asides;
mod columns;
mod counts;
mod doubts;
mod languages;
mod layouts;
mod registers;
mod tables;
