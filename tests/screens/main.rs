//! Readings, rows and complete text, on both kinds of panel.

mod any_display;
mod fitting;
mod line_breaks;
mod numbers;
mod panels;
mod readings;
mod rows;
mod symbols;
