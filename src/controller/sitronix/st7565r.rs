//! The ST7565R, in the C12864LZ and C12832A1Z.

use super::command as opcode;
pub use super::command::{Bias, Power, Status};
use crate::spec::graphic::{Instruction, Step, Visibility};
use crate::spec::{Encoded, UpTo};

pub(super) const NORMAL_MODE: u8 = 0xAD;
pub(super) const SLEEP_MODE: u8 = 0xAC;

/// The booster ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Booster {
    /// 2x, 3x or 4x, as the capacitors are wired.
    UpToX4 = 0,
    /// 5x.
    X5 = 1,
    /// 6x.
    X6 = 3,
}

/// Every write in the ST7565R's table but the test codes. The driver's `read_*` methods do the reads.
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
    /// Reverses the segment direction (ADC). RAM must be written again afterwards.
    SegmentsReversed(bool),
    /// Reverses the common direction (SHL).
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
    /// Resets addresses, common direction, ratio and contrast. With the power circuits on, that
    /// drives the glass at 8.5 V, which is too much for the C12832A1Z.
    Reset,
    /// Does nothing.
    Nop,
    /// Selects sleep or normal mode. Chips from before 2007 take it as "static indicator off".
    SleepMode(bool),
}

impl Command {
    /// The bytes on the wire.
    pub const fn encode(self) -> Encoded {
        Encoded::command(match self {
            Self::DisplayOn(on) => opcode::DISPLAY_ON | on as u8,
            Self::StartLine(line) => opcode::START_LINE | line.get(),
            Self::Page(page) => opcode::PAGE | page.get(),
            Self::SegmentsReversed(reversed) => opcode::SEGMENTS_REVERSED | reversed as u8,
            Self::CommonsReversed(reversed) => opcode::commons_reversed(reversed),
            Self::Inverted(inverted) => opcode::INVERTED | inverted as u8,
            Self::AllPixelsOn(on) => opcode::ALL_PIXELS_ON | on as u8,
            Self::Bias(bias) => opcode::BIAS | bias as u8,
            Self::Power(circuits) => opcode::power(circuits),
            Self::RegulatorRatio(code) => opcode::REGULATOR_RATIO | code.get(),
            Self::ReadModifyWrite => opcode::READ_MODIFY_WRITE,
            Self::EndReadModifyWrite => opcode::END_READ_MODIFY_WRITE,
            Self::Reset => opcode::RESET,
            Self::Nop => opcode::NOP,
            Self::WriteData(byte) => return Encoded::data(byte),
            Self::Column(column) => {
                let [high, low] = opcode::column(column.get());
                return Encoded::with_operand(high, low);
            }
            Self::Contrast(volume) => return Encoded::with_operand(opcode::CONTRAST, volume.get()),
            Self::Booster(ratio) => return Encoded::with_operand(opcode::BOOSTER, ratio as u8),
            Self::SleepMode(true) => return Encoded::with_operand(SLEEP_MODE, 0),
            Self::SleepMode(false) => return Encoded::with_operand(NORMAL_MODE, 0),
        })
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
