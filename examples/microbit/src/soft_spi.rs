//! A write-only SPI bus in mode 0, clocked by GPIO.
//!
//! At 16 MHz no pin can change faster than the display's 10 MHz allow, so it needs no delay.

use core::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorType, SpiBus};

pub struct SoftSpi<Pin> {
    pub clock: Pin,
    pub data: Pin,
}

impl<Pin> ErrorType for SoftSpi<Pin> {
    type Error = Infallible;
}

/// There is no input line, so reads give zeros.
impl<Pin: OutputPin<Error = Infallible>> SpiBus for SoftSpi<Pin> {
    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        for byte in bytes {
            for bit in (0..8).rev() {
                self.data.set_state((byte >> bit & 1 == 1).into())?;
                self.clock.set_high()?;
                self.clock.set_low()?;
            }
        }
        Ok(())
    }

    fn read(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(0);
        self.write(bytes)
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        read.fill(0);
        self.write(write)?;
        self.write(read.get(write.len()..).unwrap_or_default())
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.write(bytes)?;
        bytes.fill(0);
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
