//! The 74HC595. Its outputs change as /CS rises, so each state is a transaction.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, SpiDevice};

use super::chips::Hc595;
use super::waveform::{Waveform, runs};
use super::{Backpack, PinMap};
use crate::bus::{Access, Bus, BusKind, BusType, POWER_ON_NS, Transfer};

impl<SPI, Delay> Backpack<SPI, Delay, Hc595> {
    /// Adafruit's backpack on its SPI side: mode 0, MSB first, at about 1 MHz, which is an estimate
    /// for its slow level shifters. The device's /CS goes to LAT.
    pub const fn hc595(device: SPI, delay: Delay) -> Self {
        Self::wired(device, 0, delay, PinMap::ADAFRUIT_SPI)
    }

    /// The chip can't be read. So coming to rest begins with the last state that was tried, less its
    /// strobe. That follows safely whether the state arrived or not, and after a loss of supply.
    fn fill(&self, waveform: &mut Waveform, access: Access, run: &[u8]) {
        let last = self.outputs.map(|outputs| self.without_strobe(outputs));
        // With nothing known, RS counts as wrong and E as low.
        let outputs = last.unwrap_or(!(1 << self.map.pins.e));
        if last.is_some() && run.is_empty() {
            waveform.push(outputs);
        }
        self.add_states(waveform, outputs, access, run);
    }

    /// A transfer that hung is as good as an error: the module may be starting up.
    fn wait_ns(&self, access: Access) -> Option<u32> {
        if self.was_dropped { Some(POWER_ON_NS) } else { access.wait_ns() }
    }
}

impl<SPI: ErrorType, Delay> BusType for Backpack<SPI, Delay, Hc595> {
    type Error = SPI::Error;
    const KIND: BusKind = BusKind::FourBit;
}

impl<SPI: SpiDevice, Delay: DelayNs> Bus for Backpack<SPI, Delay, Hc595> {
    fn write(&mut self, Transfer { access, bytes }: Transfer<'_>) -> Result<(), SPI::Error> {
        if let Some(ns) = self.wait_ns(access) {
            self.delay.delay_ns(ns);
        }
        self.was_dropped = false;
        for run in runs(bytes, 1) {
            let mut waveform = Waveform::EMPTY;
            self.fill(&mut waveform, access, run);
            for &state in waveform.bytes() {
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
        if let Some(ns) = self.wait_ns(access) {
            self.delay.delay_ns(ns).await;
        }
        for run in runs(bytes, 1) {
            let mut waveform = Waveform::EMPTY;
            self.fill(&mut waveform, access, run);
            for &state in waveform.bytes() {
                self.outputs = Some(state);
                self.was_dropped = true;
                let sent = self.device.write(&[state]).await;
                self.was_dropped = false;
                sent?;
            }
        }
        Ok(())
    }
}
