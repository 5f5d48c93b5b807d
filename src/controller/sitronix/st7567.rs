//! The ST7567, in the C12864WO, and the ST7567S.

use super::command as opcode;
pub use super::command::{Bias, Power, Status};
use super::st7565r::Command as Twin;
use crate::spec::graphic::{Instruction, Step, Visibility};
use crate::spec::{Encoded, UpTo};

/// The booster ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Booster {
    /// 4x.
    X4 = 0,
    /// 5x.
    X5 = 1,
}

/// Every write in the ST7567's table but the test codes. The driver's `read_*` methods do the reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Turns the display on or off.
    DisplayOn(bool),
    /// The RAM line shown in the first row.
    StartLine(UpTo<63>),
    /// The page address. Page 8 is the icon row.
    Page(UpTo<8>),
    /// The column address, sent as both of its nibbles.
    Column(UpTo<131>),
    /// Writes a byte of display RAM and advances the column.
    WriteData(u8),
    /// Reverses the segment direction (MX). RAM must be written again afterwards.
    SegmentsReversed(bool),
    /// Reverses the common direction (MY).
    CommonsReversed(bool),
    /// Shows RAM inverted.
    Inverted(bool),
    /// Lights every pixel. With the display off, this is power save.
    AllPixelsOn(bool),
    /// The LCD bias.
    Bias(Bias),
    /// Switches the power circuits.
    Power(Power),
    /// The regulator ratio: 3.0 + 0.5 x the code.
    RegulatorRatio(UpTo<7>),
    /// The electronic volume.
    Contrast(UpTo<63>),
    /// The booster ratio.
    Booster(Booster),
    /// Stops reads from advancing the column.
    ReadModifyWrite,
    /// Ends read-modify-write and restores the column.
    EndReadModifyWrite,
    /// Resets addresses, common direction, ratio and contrast. The power circuits stay on.
    Reset,
    /// Does nothing.
    Nop,
    /// Display off, then all pixels on.
    PowerSave,
}

impl Command {
    /// The bytes on the wire.
    pub const fn encode(self) -> Encoded {
        let twin: Twin = match self {
            Self::Booster(ratio) => return Encoded::with_operand(opcode::BOOSTER, ratio as u8),
            Self::PowerSave => {
                return Encoded::with_operand(opcode::DISPLAY_ON, opcode::ALL_PIXELS_ON | 1);
            }
            Self::DisplayOn(on) => Twin::DisplayOn(on),
            Self::StartLine(line) => Twin::StartLine(line),
            Self::Page(page) => Twin::Page(page),
            Self::Column(column) => Twin::Column(column),
            Self::WriteData(byte) => Twin::WriteData(byte),
            Self::SegmentsReversed(reversed) => Twin::SegmentsReversed(reversed),
            Self::CommonsReversed(reversed) => Twin::CommonsReversed(reversed),
            Self::Inverted(inverted) => Twin::Inverted(inverted),
            Self::AllPixelsOn(on) => Twin::AllPixelsOn(on),
            Self::Bias(bias) => Twin::Bias(bias),
            Self::Power(circuits) => Twin::Power(circuits),
            Self::RegulatorRatio(code) => Twin::RegulatorRatio(code),
            Self::Contrast(volume) => Twin::Contrast(volume),
            Self::ReadModifyWrite => Twin::ReadModifyWrite,
            Self::EndReadModifyWrite => Twin::EndReadModifyWrite,
            Self::Reset => Twin::Reset,
            Self::Nop => Twin::Nop,
        };
        twin.encode()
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
