//! The HD44780 and its clones: the ST7066U, and the AiP31068 with its own I2C input.

pub mod command;
pub(crate) mod presets;
