//! What the ST7032 and ST7036 add to the [ST7066U's instructions](crate::command::st7066u).

use crate::spec::{Encoded, UpTo};

/// The instructions of tables 1 and 2. The driver's `send_extended_command` selects the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// The ST7032's bias and oscillator.
    St7032Bias {
        /// 1/4 bias, not 1/5.
        quarter: bool,
        /// The frame rate, from 122 Hz to 347 Hz. It is 4 after a reset.
        frequency: UpTo<7>,
    },
    /// The ST7036's bias and lines.
    St7036Bias {
        /// 1/4 bias, not 1/5.
        quarter: bool,
        /// For three-line glass.
        three_lines: bool,
    },
    /// Points the address counter into icon RAM.
    IconAddress(UpTo<15>),
    /// The icons, the booster and the contrast's upper bits.
    Power {
        /// The icons are on show.
        icons: bool,
        /// The booster runs.
        booster: bool,
        /// Bits 5 and 4 of the contrast.
        contrast_high: UpTo<3>,
    },
    /// The voltage follower.
    Follower {
        /// It runs.
        on: bool,
        /// Its gain, from 1 to 3.75.
        ratio: UpTo<7>,
    },
    /// Bits 3 to 0 of the contrast.
    ContrastLow(UpTo<15>),
    /// Whether the ST7036's double-height row, on three-line glass, is the upper one.
    St7036TallRowOnTop(bool),
}

impl Command {
    /// The byte on the wire.
    pub const fn encode(self) -> Encoded {
        const fn bit_3(set: bool) -> u8 {
            (set as u8) << 3
        }
        Encoded::command(match self {
            Self::St7032Bias { quarter, frequency } => 0x10 | bit_3(quarter) | frequency.get(),
            Self::St7036Bias { quarter, three_lines } => 0x14 | bit_3(quarter) | three_lines as u8,
            Self::IconAddress(address) => 0x40 | address.get(),
            Self::Power { icons, booster, contrast_high } => {
                0x50 | bit_3(icons) | (booster as u8) << 2 | contrast_high.get()
            }
            Self::Follower { on, ratio } => 0x60 | bit_3(on) | ratio.get(),
            Self::ContrastLow(bits) => 0x70 | bits.get(),
            Self::St7036TallRowOnTop(top) => 0x10 | bit_3(top),
        })
    }

    pub(crate) const fn byte(self) -> u8 {
        self.encode().bytes()[0]
    }

    /// The instruction table that it is in, which the low bits of a function set select.
    pub const fn table(self) -> u8 {
        if matches!(self, Self::St7036TallRowOnTop(_)) { 2 } else { 1 }
    }
}
