//! The AiP31108U, a KS0108. The NHD12864AZ has two, and a 192x64 three.

use bitflags::bitflags;

use crate::spec::graphic::{Instruction, Step, Visibility};
use crate::spec::{Encoded, UpTo};

pub(super) const DISPLAY_ON: u8 = 0x3E;
pub(super) const COLUMN: u8 = 0x40;
pub(super) const PAGE: u8 = 0xB8;
pub(super) const START_LINE: u8 = 0xC0;

/// Every write in the AiP31108U's table. The driver's `read_*` methods do the reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Turns the display on or off.
    DisplayOn(bool),
    /// The column address within the chip.
    Column(UpTo<63>),
    /// The page address.
    Page(UpTo<7>),
    /// The RAM line shown in the first row.
    StartLine(UpTo<63>),
    /// Writes a byte of display RAM and advances the column, from 63 to 0.
    WriteData(u8),
}

impl Command {
    /// The byte on the wire.
    pub const fn encode(self) -> Encoded {
        Encoded::command(match self {
            Self::DisplayOn(on) => DISPLAY_ON | on as u8,
            Self::Column(column) => COLUMN | column.get(),
            Self::Page(page) => PAGE | page.get(),
            Self::StartLine(line) => START_LINE | line.get(),
            Self::WriteData(byte) => return Encoded::data(byte),
        })
    }
}

impl Instruction for Command {
    fn step(self, index: u8, _: Visibility) -> Option<Step> {
        Step::only(self.encode(), index)
    }
}

/// The status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

bitflags! {
    impl Status: u8 {
        /// The chip takes no instruction yet.
        const BUSY = 0x80;
        /// The display is off.
        const DISPLAY_OFF = 0x20;
        /// A reset is in progress.
        const RESETTING = 0x10;
    }
}
