//! How an operation fails.

use core::fmt;

use embedded_hal::{digital, i2c, spi};

/// How much of a failing operation takes effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum When {
    /// None of it.
    Before,
    /// All of it.
    After,
    /// The first half of a transfer's bytes, rounded down. For a pin or port, none of it.
    Partway,
}

/// The error of every simulated pin and bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The failure that [`fail_operation`](crate::sim::Simulator::fail_operation) asked for.
    Injected,
    /// No I2C device answers at the address.
    NoAcknowledge,
    /// The bytes lie beyond [the DMA's reach](crate::sim::Simulator::set_dma_reach).
    OutOfDmaReach,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "injected fault",
            Self::NoAcknowledge => "no I2C device acknowledged the address",
            Self::OutOfDmaReach => "the DMA cannot read these bytes",
        })
    }
}

impl core::error::Error for Fault {}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Fault {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected | Self::OutOfDmaReach => i2c::ErrorKind::Other,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
        }
    }
}
