//! Options and new designs.

mod design;
mod recommendations;
mod stock_parts;
mod timing;
