//! The UC1701, in the Mini 12864 and the DOGS102.

use bitflags::bitflags;

pub use super::command::{Bias, Power};
use super::{command as opcode, st7567};
use crate::spec::Encoded;
use crate::spec::graphic::{Instruction, Step, Visibility};

pub(super) const ADVANCED: u8 = 0xFA;

/// Every write in the UC1701's table but the test codes. The driver's `read_*` methods do the reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// One of the ST7567's commands. The booster ratio is taken, and ignored.
    Common(st7567::Command),
    /// Advanced program control 0.
    Advanced(Advanced),
}

impl Command {
    /// The bytes on the wire.
    pub const fn encode(self) -> Encoded {
        match self {
            Self::Common(command) => command.encode(),
            Self::Advanced(flags) => Encoded::with_operand(ADVANCED, flags.operand()),
        }
    }
}

/// The bits of [`Command::Advanced`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Advanced(u8);

/// The status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

bitflags! {
    impl Advanced: u8 {
        /// The voltage falls by 0.11 % for each °C, as after a reset, and not by 0.05 %.
        const STEEP_COMPENSATION = 0x80;
        /// The column address wraps round.
        const COLUMN_WRAP = 0x02;
        /// The page address wraps round.
        const PAGE_WRAP = 0x01;
    }

    impl Status: u8 {
        /// The chip takes no command yet.
        const BUSY = 0x80;
        /// The segments are reversed.
        const SEGMENTS_REVERSED = 0x40;
        /// The display is on. Sitronix's chips set this bit while it is off.
        const DISPLAY_ON = 0x20;
        /// A reset is in progress.
        const RESETTING = 0x10;
    }
}

impl Advanced {
    pub(super) const fn operand(self) -> u8 {
        0x10 | self.intersection(Self::all()).bits()
    }
}

impl Instruction for Command {
    fn step(self, index: u8, _: Visibility) -> Option<Step> {
        Step::only(self.encode(), index)
    }

    fn overrides(self) -> bool {
        opcode::overrides(self.encode())
    }
}
