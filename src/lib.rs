mod belt;
mod calc;
mod catalog;
mod spec;
mod text;
mod units;
mod yaml;
