//! What the ST7565R, ST7567 and UC1701 have in common.

use bitflags::bitflags;

use crate::bus::Register;
use crate::spec::Encoded;

// A switch takes its argument in bit 0.
pub(super) const DISPLAY_ON: u8 = 0xAE;
pub(super) const START_LINE: u8 = 0x40;
pub(super) const PAGE: u8 = 0xB0;
pub(super) const SEGMENTS_REVERSED: u8 = 0xA0;
pub(super) const BIAS: u8 = 0xA2;
pub(super) const ALL_PIXELS_ON: u8 = 0xA4;
pub(super) const INVERTED: u8 = 0xA6;
pub(super) const POWER: u8 = 0x28;
pub(super) const REGULATOR_RATIO: u8 = 0x20;
pub(super) const CONTRAST: u8 = 0x81;
pub(super) const READ_MODIFY_WRITE: u8 = 0xE0;
pub(super) const END_READ_MODIFY_WRITE: u8 = 0xEE;
pub(super) const RESET: u8 = 0xE2;
pub(super) const NOP: u8 = 0xE3;
pub(super) const BOOSTER: u8 = 0xF8;

/// Always both nibbles: the datasheets promise nothing of one alone.
pub(super) const fn column(column: u8) -> [u8; 2] {
    [0x10 | column >> 4, column & 0x0F]
}

pub(super) const fn commons_reversed(reversed: bool) -> u8 {
    0xC0 | (reversed as u8) << 3
}

/// Whether a flush can rely on nothing after `command`.
pub(super) fn overrides(command: Encoded) -> bool {
    matches!(
        (command.register(), command.bytes()),
        (Register::Command, [RESET | READ_MODIFY_WRITE])
    )
}

/// The LCD bias, which must suit the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// `A2`: 1/9 at 1/65 duty, 1/6 at 1/33 duty.
    OneNinth = 0,
    /// `A3`: 1/7 at 1/65 duty, 1/5 at 1/33 duty.
    OneSeventh = 1,
}

/// The internal power circuits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Power(u8);

bitflags! {
    impl Power: u8 {
        /// The voltage booster.
        const BOOSTER = 0b100;
        /// The voltage regulator.
        const REGULATOR = 0b010;
        /// The voltage follower.
        const FOLLOWER = 0b001;
    }
}

/// The command that switches `circuits` on, and the others off.
pub(super) const fn power(circuits: Power) -> u8 {
    POWER | circuits.intersection(Power::all()).bits()
}

/// The status byte. The datasheets disagree on the polarity of bits 7 and 6, so the driver relies on neither.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

bitflags! {
    impl Status: u8 {
        /// The ST7565R's busy bit.
        const BUSY = 0x80;
        /// The segment direction bit.
        const SEGMENT_DIRECTION = 0x40;
        /// The display is off.
        const DISPLAY_OFF = 0x20;
        /// A reset is in progress.
        const RESETTING = 0x10;
    }
}
