mod belt;
mod calc;
mod catalog;
mod rules;
mod spec;
mod text;
mod units;
mod yaml;
