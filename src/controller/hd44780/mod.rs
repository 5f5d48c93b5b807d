//! The HD44780 and its clones: the ST7066U, and the AiP31068 with its own I2C input. The other
//! character families build on its instructions.

mod chips;
pub mod command;
pub(crate) mod presets;
pub(super) mod roms;
mod script;

pub(super) use chips::{AIP31068, ST7066U};
pub(crate) use script::longest_us;
pub(super) use script::{add_rest, add_start, function_set, script};
