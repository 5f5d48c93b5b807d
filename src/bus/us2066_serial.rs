//! The US2066's SPI, which has no RS line.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, SpiDevice};

use super::sync_frame::frame;
use super::{Access, Bus, BusKind, BusType, POWER_ON_NS, Transfer};

/// SPI to a US2066, blocking or async: mode 0 or 3, MSB first, at 50 kHz to 1 MHz. The chip wants its
/// bits in the other order, and this bus turns them round.
///
/// ```
/// use newhaven_lcd::sim::{Module, Simulator, Wiring};
/// use newhaven_lcd::{CharacterLcd, Number, Screen, bus::Us2066Serial, panel::NHD0216CW};
///
/// let sim = Simulator::new(Module::NHD0216CW, Wiring::Spi)?;
/// let mut lcd = CharacterLcd::<NHD0216CW, _>::new(Us2066Serial::new(sim.spi_device(), sim.delay()));
/// lcd.init()?;
/// lcd.row(0).label("Tide").number(Number::new(38).decimals(1).unit(" m"));
/// lcd.flush()?;
/// assert!(sim.text().starts_with("Tide       3.8 m"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Us2066Serial<SPI, Delay> {
    device: SPI,
    delay: Delay,
    /// Set while the HAL has a transfer, so that one which fails, or hangs and is dropped, leaves it set.
    broke_off: bool,
}

impl<SPI, Delay> Us2066Serial<SPI, Delay> {
    /// A bus over `device`, which owns /CS.
    pub const fn new(device: SPI, delay: Delay) -> Self {
        Self { device, delay, broke_off: false }
    }

    /// Gives the parts back.
    pub fn release(self) -> (SPI, Delay) {
        (self.device, self.delay)
    }

    /// After a transfer that broke off, the module may be starting up.
    fn wait_ns(&self, access: Access) -> Option<u32> {
        if self.broke_off { Some(POWER_ON_NS) } else { access.wait_ns() }
    }
}

fn frames(transfer: Transfer<'_>) -> impl Iterator<Item = [u8; 3]> {
    transfer.bytes.iter().map(move |byte| frame(transfer.access.register, byte.reverse_bits()))
}

impl<SPI: ErrorType, Delay> BusType for Us2066Serial<SPI, Delay> {
    type Error = SPI::Error;
    const KIND: BusKind = BusKind::Us2066Serial;
}

impl<SPI: SpiDevice, Delay: DelayNs> Bus for Us2066Serial<SPI, Delay> {
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), SPI::Error> {
        if let Some(ns) = self.wait_ns(transfer.access) {
            self.delay.delay_ns(ns);
        }
        self.broke_off = true;
        if transfer.bytes.is_empty() {
            // That raises /CS, which ends a frame that broke off.
            self.device.transaction(&mut [])?;
        }
        for frame in frames(transfer) {
            self.device.write(&frame)?;
        }
        self.broke_off = false;
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<SPI, Delay> super::AsyncBus for Us2066Serial<SPI, Delay>
where
    SPI: embedded_hal_async::spi::SpiDevice,
    Delay: embedded_hal_async::delay::DelayNs,
{
    async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), SPI::Error> {
        if let Some(ns) = self.wait_ns(transfer.access) {
            self.delay.delay_ns(ns).await;
        }
        self.broke_off = true;
        if transfer.bytes.is_empty() {
            self.device.transaction(&mut []).await?;
        }
        for frame in frames(transfer) {
            self.device.write(&frame).await?;
        }
        self.broke_off = false;
        Ok(())
    }
}
