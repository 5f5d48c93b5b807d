//! Readings, rows and complete text, on both kinds of panel.

mod numbers;
mod panels;
mod readings;
