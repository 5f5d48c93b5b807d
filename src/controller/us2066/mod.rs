//! The US2066, or SSD1311, of Newhaven's character OLEDs: an HD44780 with four lines of RAM, three
//! font ROMs and two more tables of commands.

mod chip;
pub mod command;
pub(crate) mod presets;
pub(super) mod roms;
mod script;

pub(super) use chip::US2066;
pub(super) use script::script;
pub(crate) use script::{in_its_table, is_overriding};
