//! The drivers, through their public API, on the simulator.

#[path = "../common/mod.rs"]
mod common;

mod backpacks;
mod bad_input;
mod boards;
mod bufferless;
mod buses;
mod character_fields;
mod character_languages;
mod character_text;
mod custom_panels;
mod direct_commands;
mod flushing;
mod generic_graphics;
mod graphic_text;
mod noise;
mod pictures;
mod presets;
mod random_walk;
mod reads;
mod st7920;
mod st7920_field_failures;
mod starting;
mod three_chips;
mod timing;
mod us2066;
mod wiring;
