//! The ST7032 and ST7036: an HD44780 that makes the glass's voltage itself.

pub mod command;
pub(crate) mod presets;
