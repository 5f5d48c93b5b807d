//! The lines between the microcontroller and the module.

/// A set of lines, or their levels: one bit for each [`Line`], with D0-D7 in the low byte.
pub(super) type Lines = u32;

pub(super) const DATA: Lines = 0xFF;
pub(super) const HIGH_NIBBLE: Lines = 0xF0;
pub(super) const SPI: Lines = Line::Cs.bit() | Line::Scl.bit() | Line::Si.bit();
pub(super) const ENABLES: Lines = Line::E.bit() | Line::E2.bit();
pub(super) const SELECTS: Lines = Line::Cs1.bit() | Line::Cs2.bit() | Line::Cs3.bit();
/// The data line of I2C, which only recordings have: no pin can take it.
pub(super) const SDA: Lines = 1 << 31;

/// The bus that a module is connected by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wiring {
    /// `Rst`, `Rs`, `Cs`, `Scl` and `Si`. An ST7920 or US2066 has no `Rs`.
    Spi,
    /// `Rst`, `Rs`, `Cs`, `E`, `Rw` and `D0`-`D7`.
    Parallel6800,
    /// `Rst`, `Rs`, `Cs`, `Wr`, `Rd` and `D0`-`D7`.
    Parallel8080,
    /// `Rs`, `E`, `Rw` and `D4`-`D7`. The controller pulls `D0`-`D3` up. A 40x4 also has `E2`.
    FourBit,
    /// `Rs`, `E`, `Rw` and `D0`-`D7`; on a 40x4 also `E2`, on an ST7920 `Rst`, and on a KS0108 `Rst`
    /// and its selects.
    EightBit,
    /// A PCF8574 on I2C in front of a four-bit bus; see [`BackpackMap`](super::BackpackMap).
    Backpack,
    /// An MCP23008 on I2C in front of a four-bit bus. It starts as on Adafruit's backpack: address
    /// `0x20`, RS on bit 1, E on 2, DB4-DB7 on 3-6, the backlight on 7, and R/W tied low.
    Mcp23008,
    /// A 74HC595 on `Scl` and `Si`, latched by `Cs`, in front of a four-bit bus. It starts as on
    /// Adafruit's backpack: like [`Mcp23008`](Self::Mcp23008), but with DB7-DB4 on bits 3-6.
    ShiftRegister,
    /// A controller's own I2C input, with control bytes. The ST7567S and US2066 also have `Rst`.
    I2c,
    /// A PCF8574 in front of a 40x4. It is the common [`Backpack`](Self::Backpack), but the bit for
    /// R/W drives `E2`, and the module's R/W is tied low.
    TwoStrobeBackpack,
}

/// A signal of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Data bit 0.
    D0,
    /// Data bit 1.
    D1,
    /// Data bit 2.
    D2,
    /// Data bit 3.
    D3,
    /// Data bit 4.
    D4,
    /// Data bit 5.
    D5,
    /// Data bit 6.
    D6,
    /// Data bit 7, which also carries the busy flag.
    D7,
    /// Reset, active low.
    Rst,
    /// Low for commands and status, high for data. The ST7565R and ST7567 call it A0.
    Rs,
    /// Chip select: active low, but active high on an ST7920.
    Cs,
    /// Selects the left chip.
    Cs1,
    /// Selects the right chip of two, or the middle one of three.
    Cs2,
    /// Serial clock.
    Scl,
    /// Serial data.
    Si,
    /// Enable strobe, active high; of two controllers, the first one's.
    E,
    /// High for a read, low for a write.
    Rw,
    /// Write strobe, active low.
    Wr,
    /// Read strobe, active low.
    Rd,
    /// The enable strobe of the second controller of a 40x4, which has rows 2 and 3.
    E2,
    /// Selects the right chip of three.
    Cs3,
}

impl Line {
    #[rustfmt::skip]
    pub(super) const ALL: [Self; 21] = [
        Self::D0, Self::D1, Self::D2, Self::D3, Self::D4, Self::D5, Self::D6, Self::D7,
        Self::Rst, Self::Rs, Self::Cs, Self::Cs1, Self::Cs2, Self::Scl, Self::Si,
        Self::E, Self::Rw, Self::Wr, Self::Rd, Self::E2, Self::Cs3,
    ];

    #[inline]
    pub(super) const fn bit(self) -> Lines {
        1 << self as u32
    }

    /// This line's bit if `is_high`, or no bit.
    #[inline]
    pub(super) const fn at(self, is_high: bool) -> Lines {
        (is_high as Lines) << self as u32
    }

    #[inline]
    pub(super) const fn is_in(self, lines: Lines) -> bool {
        lines & self.bit() != 0
    }
}
