//! The controllers, and what each brings to a module.

use crate::sim::Wiring;

/// A controller that the simulator has a model of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Controller {
    /// 132x65 pixels. It also stands for the ST7565 and ST7565P.
    St7565r,
    /// 132x65 pixels.
    St7567,
    /// An ST7567 with I2C, at `0x3F` unless [told otherwise](super::Module::with_i2c_address).
    St7567s,
    /// 132x65 pixels.
    Uc1701,
    /// 80 characters. It also stands for the HD44780.
    St7066u,
    /// An HD44780 with I2C, at `0x3E`.
    Aip31068,
    /// 80 characters on I2C, at `0x3E`, with contrast by command.
    St7032,
    /// 80 characters on SPI, or on I2C at `0x3C`, with contrast by command.
    St7036,
    /// Two or three chips of 64x64 pixels. It also stands for the KS0108.
    Aip31108u,
    /// 128x64 pixels, under a layer of text.
    St7920,
    /// 80 characters of an OLED, on SPI or on I2C at `0x3C`. It also stands for the SSD1311.
    Us2066,
}

/// The controllers that share a model.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::sim) enum Family {
    Sitronix,
    Hd44780,
    Ks0108,
    St7920,
    Us2066,
}

impl Family {
    pub const fn has_cells(self) -> bool {
        matches!(self, Self::Hd44780 | Self::Us2066)
    }
}

impl Controller {
    pub(in crate::sim) const fn family(self) -> Family {
        match self {
            Self::St7565r | Self::St7567 | Self::St7567s | Self::Uc1701 => Family::Sitronix,
            Self::St7066u | Self::Aip31068 | Self::St7032 | Self::St7036 => Family::Hd44780,
            Self::Aip31108u => Family::Ks0108,
            Self::St7920 => Family::St7920,
            Self::Us2066 => Family::Us2066,
        }
    }

    /// The highest LCD voltage that the controller itself may run at, where its sheet has one.
    pub(in crate::sim) const fn max_mv(self) -> u32 {
        match self {
            Self::St7565r => 13_500,
            Self::St7567s => 13_000,
            Self::Uc1701 => 11_500,
            _ => u32::MAX,
        }
    }

    pub(super) const fn usual_i2c_address(self) -> u8 {
        match self {
            Self::Aip31068 | Self::St7032 => 0x3E,
            Self::St7036 | Self::Us2066 => 0x3C,
            _ => 0x3F,
        }
    }

    pub(super) const fn name_and_wirings(self) -> (&'static str, &'static [Wiring]) {
        use Wiring::{
            Backpack, EightBit, FourBit, I2c, Mcp23008, Parallel6800, Parallel8080, ShiftRegister,
            Spi,
        };
        match self {
            Self::St7565r => ("ST7565R", &[Spi, Parallel6800, Parallel8080]),
            Self::St7567 => ("ST7567", &[Spi, Parallel6800, Parallel8080]),
            Self::St7567s => ("ST7567S", &[I2c, Spi]),
            Self::Uc1701 => ("UC1701", &[Spi, Parallel6800, Parallel8080]),
            Self::St7066u => ("ST7066U", &[FourBit, EightBit, Backpack, Mcp23008, ShiftRegister]),
            Self::Aip31068 => ("AiP31068", &[I2c]),
            Self::St7032 => ("ST7032", &[I2c]),
            Self::St7036 => ("ST7036", &[I2c, Spi]),
            Self::Aip31108u => ("AiP31108U", &[EightBit]),
            Self::St7920 => ("ST7920", &[Spi, EightBit]),
            Self::Us2066 => ("US2066", &[I2c, Spi]),
        }
    }
}
