//! Getting bytes to a controller, with the datasheets' timing on an MCU of any speed.
//!
//! | Wiring | Bus |
//! |---|---|
//! | 4-wire SPI | [`Spi`] |
//! | any display-interface implementation | [`Interface`] |
//! | 6800, 8080 | [`Parallel`] with [`Pins6800`] or [`Pins8080`] |
//! | 4-bit or 8-bit character module | [`Parallel`] with [`CharacterPins`] |
//! | NHD12864AZ | [`Parallel`] with [`TwoChipPins`] |
//! | 192x64 on three KS0108 | [`Parallel`] with [`ThreeChipPins`] or [`CodedChipPins`] |
//! | ST7920 | [`St7920Serial`], or [`Parallel`] with [`CharacterPins`] |
//! | 40x4 character module | [`Parallel`] with [`TwoStrobePins`], or [`Backpack::two_strobes`] |
//! | PCF8574, MCP23008 or 74HC595 backpack | [`Backpack`] |
//! | a controller's own I2C input | [`I2cBus`] |
//! | an ST7032's or ST7036's SPI | [`CharacterSpi`] |
//! | a US2066's SPI | [`Us2066Serial`] |
//!
//! [`BusyFlag`] wraps a readable bus to poll instead of waiting blind. For other wiring,
//! implement [`BusType`] and [`Bus`].
//!
//! [The manual](crate::manual::wiring) has each module's pins.

mod backlight;
mod backpack;
mod busy_flag;
mod character_spi;
mod i2c;
mod i2c_clock;
mod interface;
mod optional_pin;
mod parallel;
mod spi;
mod st7920_serial;
mod sync_frame;
mod tick_delay;
mod transfer;
mod us2066_serial;
mod waits;

use core::fmt::Debug;

pub use backlight::Backlight;
#[cfg(feature = "async")]
pub use backpack::find_backpack_async;
pub use backpack::{
    Backpack, BackpackPins, Hc595, I2cExpander, Mcp23008, Pcf8574, Pcf8574TwoStrobes, PinMap,
    find_backpack,
};
pub use busy_flag::{BusyFlag, BusyFlagError};
pub use character_spi::CharacterSpi;
pub use i2c::I2cBus;
pub use interface::Interface;
pub use optional_pin::{OptionalPin, Tied};
pub use parallel::{
    BidirectionalPort, CharacterPins, CodedChipPins, ControlError, ControlPins, DataPort,
    OpenDrain, OutputBusPort, Parallel, ParallelError, Pins6800, Pins8080, ReadablePins,
    StrobeTiming, ThreeChipPins, TwoChipPins, TwoStrobePins,
};
pub use spi::{Spi, SpiError};
pub use st7920_serial::{SerialError, SerialPins, St7920Serial};
pub use tick_delay::TickDelay;
pub use transfer::{Access, Chip, Register, Transfer};
pub use us2066_serial::Us2066Serial;
use waits::POWER_ON_NS;
pub(crate) use waits::{POWER_ON_US, STATUS_VALID_US};

/// The wiring that a bus stands for. A module refuses, at compile time, a kind that it lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusKind {
    /// To an ST7565R or a relative, over SPI or in a way that the type can't tell.
    CogSerial,
    /// To an ST7565R or a relative, over 6800 or 8080.
    CogParallel,
    /// To an ST7066U, over DB4 to DB7.
    FourBit,
    /// To an ST7066U or an ST7920, over DB0 to DB7.
    EightBit,
    /// To two AiP31108U.
    TwoChip,
    /// To two ST7066U, over DB4 to DB7.
    TwoStrobeFourBit,
    /// To two ST7066U, over DB0 to DB7.
    TwoStrobeEightBit,
    /// To a controller's own I2C input.
    I2c,
    /// To an ST7032 or ST7036, over SPI.
    CharacterSpi,
    /// To three KS0108.
    ThreeChip,
    /// To an ST7920, over its serial input.
    St7920Serial,
    /// To a US2066, over SPI.
    Us2066Serial,
}

impl BusKind {
    pub(crate) const fn is_four_bit(self) -> bool {
        matches!(self, Self::FourBit | Self::TwoStrobeFourBit)
    }

    pub(crate) const fn is_character_parallel(self) -> bool {
        self.is_four_bit() || matches!(self, Self::EightBit | Self::TwoStrobeEightBit)
    }

    pub(crate) const fn has_chip_selects(self) -> bool {
        matches!(self, Self::TwoChip | Self::ThreeChip)
    }

    pub(crate) const fn is_among(self, mut kinds: &[Self]) -> bool {
        while let [kind, rest @ ..] = kinds {
            if *kind as u8 == self as u8 {
                return true;
            }
            kinds = rest;
        }
        false
    }
}

/// What the blocking and async sides of a bus have in common.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a display bus",
    note = "wrap an SPI device in `bus::Spi`, a display-interface in `bus::Interface`, pins in `bus::Parallel` or I2C in `bus::Backpack` or `bus::I2cBus`"
)]
pub trait BusType {
    /// The cause of a failed transfer.
    type Error: Debug;

    /// The wiring.
    const KIND: BusKind;

    /// What starting a transfer costs, in bytes' time. The dearer it is, the longer the unchanged
    /// gaps that a flush sends along instead of addressing again.
    fn transfer_cost(&self) -> u8 {
        0
    }

    /// The least time from one byte of a transfer to the next. A character controller that is never
    /// busy for longer gets runs of bytes, except from `flush_step`; any other gets one at a time.
    fn byte_gap_us(&self) -> u16 {
        0
    }
}

/// A blocking bus.
///
/// Implement it for wiring that no bus of this module serves. `AsyncBus` and [`ReadBus`] are alike.
///
/// ```
/// use core::convert::Infallible;
/// use newhaven_lcd::bus::{Bus, BusKind, BusType, Register, Transfer};
///
/// /// An external memory interface, whose hardware makes the strobes and has A0 on an address line.
/// struct Mapped {
///     write_command: fn(u8),
///     write_data: fn(u8),
/// }
///
/// impl BusType for Mapped {
///     type Error = Infallible;
///     const KIND: BusKind = BusKind::CogParallel; // these controllers never ask for a wait
/// }
///
/// impl Bus for Mapped {
///     fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Infallible> {
///         let write = match transfer.access.register {
///             Register::Command => self.write_command,
///             Register::Data => self.write_data,
///         };
///         transfer.bytes.iter().copied().for_each(write);
///         Ok(())
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking display bus",
    note = "an async bus needs the driver's `_async` methods"
)]
pub trait Bus: BusType {
    /// Waits as the transfer asks, then sends its bytes within the controller's timing limits.
    ///
    /// A transfer without bytes must bring the lines to rest from any state. The driver sends one
    /// first of all, and first again after any call that failed or was dropped.
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error>;
}

/// An async bus.
#[cfg(feature = "async")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async display bus",
    note = "`bus::Spi` needs an embedded-hal-async `SpiDevice`; `bus::Parallel` needs a delay that is both blocking and async"
)]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, futures need not be `Send`")]
pub trait AsyncBus: BusType {
    /// As [`Bus::write`]. The future may be dropped at any await.
    async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error>;
}

/// A bus that can also read.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from the display",
    note = "reading needs `bus::Parallel` with a `BidirectionalPort`, such as `OpenDrain`, and a real R/W or /RD pin"
)]
pub trait ReadBus: Bus {
    /// Waits as `access` asks, then reads one byte. Never drives the data lines while the
    /// controller does.
    fn read(&mut self, access: Access) -> Result<u8, Self::Error>;

    /// Drives `pattern` onto the data lines without a strobe and returns their real levels, bit 7
    /// being DB7. Lines that the bus lacks come back as given.
    fn probe(&mut self, pattern: u8) -> Result<u8, Self::Error>;
}

impl<T: BusType + ?Sized> BusType for &mut T {
    type Error = T::Error;
    const KIND: BusKind = T::KIND;

    fn transfer_cost(&self) -> u8 {
        T::transfer_cost(self)
    }

    fn byte_gap_us(&self) -> u16 {
        T::byte_gap_us(self)
    }
}

impl<T: Bus + ?Sized> Bus for &mut T {
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        T::write(self, transfer)
    }
}

#[cfg(feature = "async")]
impl<T: AsyncBus + ?Sized> AsyncBus for &mut T {
    async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        T::write(self, transfer).await
    }
}

impl<T: ReadBus + ?Sized> ReadBus for &mut T {
    fn read(&mut self, access: Access) -> Result<u8, Self::Error> {
        T::read(self, access)
    }

    fn probe(&mut self, pattern: u8) -> Result<u8, Self::Error> {
        T::probe(self, pattern)
    }
}
