//! The ST7066U, an HD44780, in the NHD0108CZ.

use bitflags::bitflags;

use crate::spec::{Encoded, UpTo};

pub(crate) const CGRAM_ADDRESS: u8 = 0x40;
pub(crate) const DDRAM_ADDRESS: u8 = 0x80;

/// Every write in the ST7066U's table. The driver's `read_*` methods do the reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Fills DDRAM with spaces, zeroes address and shift, and selects increment mode.
    Clear,
    /// Zeroes address and shift.
    Home,
    /// What follows each data write.
    EntryMode(EntryMode),
    /// What is on show.
    DisplayControl(DisplayControl),
    /// Moves the cursor by one cell.
    MoveCursor(Direction),
    /// Moves all text by one cell.
    ShiftDisplay(Direction),
    /// Bus width, line count and font.
    FunctionSet(Function),
    /// Points the address counter into glyph RAM: 8 x slot + row.
    CgramAddress(UpTo<63>),
    /// Points the address counter into text RAM: `00..=4F` in one-line mode, `00..=27` and
    /// `40..=67` in two-line mode.
    DdramAddress(UpTo<0x67>),
    /// Writes a byte where the address counter points.
    WriteData(u8),
}

impl Command {
    /// The byte on the wire.
    pub const fn encode(self) -> Encoded {
        Encoded::command(match self {
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::EntryMode(mode) => 0x04 | mode.bits() & EntryMode::all().bits(),
            Self::DisplayControl(shown) => 0x08 | shown.bits() & DisplayControl::all().bits(),
            Self::MoveCursor(direction) => 0x10 | (direction as u8) << 2,
            Self::ShiftDisplay(direction) => 0x18 | (direction as u8) << 2,
            Self::FunctionSet(function) => 0x20 | function.bits() & Function::all().bits(),
            Self::CgramAddress(address) => CGRAM_ADDRESS | address.get(),
            Self::DdramAddress(address) => DDRAM_ADDRESS | address.get(),
            Self::WriteData(byte) => return Encoded::data(byte),
        })
    }

    pub(crate) const fn byte(self) -> u8 {
        self.encode().bytes()[0]
    }
}

/// A direction along a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// Towards column 0.
    Left = 0,
    /// Away from column 0.
    Right = 1,
}

/// The bits of [`Command::EntryMode`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct EntryMode(u8);

/// The bits of [`Command::DisplayControl`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DisplayControl(u8);

/// The bits of [`Command::FunctionSet`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Function(u8);

/// The status byte: the busy flag and the address counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(u8);

bitflags! {
    impl EntryMode: u8 {
        /// The address counts up, not down.
        const INCREMENT = 0b10;
        /// The display shifts with each write.
        const SHIFT = 0b01;
    }

    impl DisplayControl: u8 {
        /// The display is on.
        const DISPLAY = 0b100;
        /// The cursor's cell is underlined.
        const CURSOR = 0b010;
        /// The cursor's cell blinks.
        const BLINK = 0b001;
    }

    impl Function: u8 {
        /// Eight data lines, not four.
        const EIGHT_BIT = 0x10;
        /// Two lines at 1/16 duty, not one at 1/8.
        const TWO_LINES = 0x08;
        /// The 5x11 font, which needs one-line mode and taller glass.
        const TALL_FONT = 0x04;
    }

    impl Status: u8 {
        /// The chip takes no instruction yet.
        const BUSY = 0x80;
        // The address counter.
        const _ = 0x7F;
    }
}

impl Status {
    /// The address counter.
    pub const fn address(self) -> u8 {
        self.bits() & !Self::BUSY.bits()
    }
}
