//! The 74HC595. Its outputs change as /CS rises, so each state is a transaction.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, SpiDevice};

use super::waveform::{Waveform, runs};
use super::{Backpack, PinMap};
use crate::bus::{Access, Bus, BusKind, BusType, Transfer};

/// The chip of [`Backpack::hc595`].
#[derive(Debug)]
pub enum Hc595 {}

impl<SPI, Delay> Backpack<SPI, Delay, Hc595> {
    /// Adafruit's backpack on its SPI side: mode 0, MSB first, at most 10 MHz. The device's /CS
    /// goes to LAT.
    pub const fn hc595(device: SPI, delay: Delay) -> Self {
        Self::wired(device, 0, delay, PinMap::ADAFRUIT_SPI)
    }

    /// The chip can't be read. So coming to rest first repeats the last state that was tried, which
    /// follows safely whether that arrived or not.
    fn states(&self, access: Access, run: &[u8]) -> Waveform {
        // With nothing known, RS counts as wrong and E as low.
        let outputs = self.outputs.unwrap_or(!(1 << self.map.pins.e));
        self.waveform(self.outputs.filter(|_| run.is_empty()), outputs, access, run)
    }
}

impl<SPI: ErrorType, Delay> BusType for Backpack<SPI, Delay, Hc595> {
    type Error = SPI::Error;
    const KIND: BusKind = BusKind::FourBit;
}

impl<SPI: SpiDevice, Delay: DelayNs> Bus for Backpack<SPI, Delay, Hc595> {
    fn write(&mut self, Transfer { access, bytes }: Transfer<'_>) -> Result<(), SPI::Error> {
        if let Some(ns) = access.wait_ns() {
            self.delay.delay_ns(ns);
        }
        for run in runs(bytes, 1) {
            for &state in self.states(access, run).bytes() {
                self.outputs = Some(state);
                self.device.write(&[state])?;
            }
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<SPI, Delay> crate::bus::AsyncBus for Backpack<SPI, Delay, Hc595>
where
    SPI: embedded_hal_async::spi::SpiDevice,
    Delay: embedded_hal_async::delay::DelayNs,
{
    async fn write(&mut self, Transfer { access, bytes }: Transfer<'_>) -> Result<(), SPI::Error> {
        if let Some(ns) = access.wait_ns() {
            self.delay.delay_ns(ns).await;
        }
        for run in runs(bytes, 1) {
            for &state in self.states(access, run).bytes() {
                self.outputs = Some(state);
                self.device.write(&[state]).await?;
            }
        }
        Ok(())
    }
}
