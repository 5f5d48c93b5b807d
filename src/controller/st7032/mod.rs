//! The ST7032 and ST7036: an HD44780 that makes the glass's voltage itself.

mod chips;
pub mod command;
pub(crate) mod presets;
mod script;
mod settings;

pub(super) use chips::{ROM, ST7032, ST7032I, ST7036, ST7036I};
pub(crate) use script::in_its_table;
pub(super) use script::script;
