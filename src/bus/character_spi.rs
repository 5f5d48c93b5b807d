//! SPI to a controller that turns busy.

use embedded_hal::delay::DelayNs;

use super::{Bus, BusKind, BusType, POWER_ON_NS, Spi, Transfer};

/// SPI to an ST7032 or ST7036, blocking or async: mode 0 or 3, MSB first, at 1 MHz. It is an [`Spi`] that waits
/// between bytes.
///
/// ```
/// use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// use newhaven_lcd::{CharacterLcd, Number, bus::CharacterSpi, panel::DOGM162};
///
/// let sim = Simulator::new(Module::character::<DOGM162>(), Wiring::Spi)?;
/// let bus = CharacterSpi::new(sim.spi_device(), sim.pin(Line::Rs), sim.delay());
///
/// let mut lcd = CharacterLcd::<DOGM162, _>::new(bus);
/// lcd.init()?;
/// lcd.field(0, 0, 16).number(Number::new(1250).decimals(2).unit(" V"));
/// lcd.flush()?;
/// assert!(sim.text().starts_with("12.50 V"));
/// # sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The clock's own limit is 3.1 MHz, or 4.1 MHz on 5 V. But above 1.4 MHz, half a period is less
/// than the 350 ns for which /CS must stay low after the last clock.
#[derive(Debug)]
pub struct CharacterSpi<SPI, RS, Delay> {
    spi: Spi<SPI, RS>,
    delay: Delay,
    /// Set while the HAL has a transfer, so that one which fails, or hangs and is dropped, leaves it set.
    broke_off: bool,
}

impl<SPI, RS, Delay> CharacterSpi<SPI, RS, Delay> {
    /// A bus over `device`, which owns /CS, and the RS pin.
    pub const fn new(device: SPI, rs: RS, delay: Delay) -> Self {
        Self { spi: Spi::new(device, rs), delay, broke_off: false }
    }

    /// Gives the parts back.
    pub fn release(self) -> (SPI, RS, Delay) {
        let (device, rs) = self.spi.release();
        (device, rs, self.delay)
    }

    /// After a transfer that broke off, the module may be starting up.
    fn wait_ns(&self, transfer: Transfer<'_>) -> Option<u32> {
        if self.broke_off { Some(POWER_ON_NS) } else { transfer.access.wait_ns() }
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
        if let Some(ns) = self.wait_ns(transfer) {
            self.delay.delay_ns(ns);
        }
        self.broke_off = true;
        self.spi.write(transfer)?;
        self.broke_off = false;
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<SPI, RS, Delay> super::AsyncBus for CharacterSpi<SPI, RS, Delay>
where
    Spi<SPI, RS>: super::AsyncBus,
    Delay: embedded_hal_async::delay::DelayNs,
{
    async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        if let Some(ns) = self.wait_ns(transfer) {
            self.delay.delay_ns(ns).await;
        }
        self.broke_off = true;
        super::AsyncBus::write(&mut self.spi, transfer).await?;
        self.broke_off = false;
        Ok(())
    }
}
