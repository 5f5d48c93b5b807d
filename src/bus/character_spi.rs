//! SPI to a controller that turns busy.

use embedded_hal::delay::DelayNs;

use super::{Bus, BusKind, BusType, Spi, Transfer};

/// SPI to an ST7036, blocking or async: mode 0 or 3, MSB first, at most 5 MHz on 3.3 V and 10 MHz
/// on 5 V. It is an [`Spi`] that waits between bytes.
#[derive(Debug)]
pub struct CharacterSpi<SPI, RS, Delay> {
    spi: Spi<SPI, RS>,
    delay: Delay,
}

impl<SPI, RS, Delay> CharacterSpi<SPI, RS, Delay> {
    /// A bus over `device`, which owns /CS, and the RS pin.
    pub const fn new(device: SPI, rs: RS, delay: Delay) -> Self {
        Self { spi: Spi::new(device, rs), delay }
    }

    /// Gives the parts back.
    pub fn release(self) -> (SPI, RS, Delay) {
        let (device, rs) = self.spi.release();
        (device, rs, self.delay)
    }
}

impl<SPI, RS, Delay> BusType for CharacterSpi<SPI, RS, Delay>
where
    Spi<SPI, RS>: BusType,
{
    type Error = <Spi<SPI, RS> as BusType>::Error;
    const KIND: BusKind = BusKind::CharacterSpi;
}

impl<SPI, RS, Delay: DelayNs> Bus for CharacterSpi<SPI, RS, Delay>
where
    Spi<SPI, RS>: Bus,
{
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        if let Some(ns) = transfer.access.wait_ns() {
            self.delay.delay_ns(ns);
        }
        self.spi.write(transfer)
    }
}

#[cfg(feature = "async")]
impl<SPI, RS, Delay> super::AsyncBus for CharacterSpi<SPI, RS, Delay>
where
    Spi<SPI, RS>: super::AsyncBus,
    Delay: embedded_hal_async::delay::DelayNs,
{
    async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        if let Some(ns) = transfer.access.wait_ns() {
            self.delay.delay_ns(ns).await;
        }
        super::AsyncBus::write(&mut self.spi, transfer).await
    }
}
