//! The drivers, through their public API, on the simulator.
#![cfg(all(feature = "sim", feature = "async"))]

#[path = "../common/mod.rs"]
mod common;

mod bufferless;
mod character_fields;
mod character_languages;
mod character_text;
mod direct_commands;
mod field_failures;
mod flushing;
mod graphic_text;
mod panels;
mod pictures;
mod presets;
mod random_walk;
mod reads;
