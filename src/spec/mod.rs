//! What a description of a panel can say, and what a family of controllers must supply. No I/O.

mod character;
mod character_chip;
mod command;
pub(crate) mod graphic;
mod packet;
pub(crate) mod preset;
mod ram_map;
mod rom;
mod script;

pub(crate) use character::MAX_CONTRAST;
pub use character::{CharacterPanel, CharacterSpec};
pub use character_chip::CharacterController;
pub(crate) use character_chip::{BusRule, CharacterChip, Level};
pub use command::{Encoded, UpTo};
pub(crate) use packet::Packet;
pub(crate) use ram_map::{DDRAM_CELLS, RamMap};
pub use rom::Rom;
pub(crate) use rom::RomTable;
pub(crate) use script::{Occasions, Script, ScriptStep, Sends};
