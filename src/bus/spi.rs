//! 4-wire SPI.

use core::fmt::{self, Debug, Display, Formatter};

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use super::{Bus, BusKind, BusType, Register, Transfer};

/// 4-wire SPI to a COG module: mode 0 or 3, MSB first, at most 10 MHz.
///
/// ```
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// use newhaven_lcd::{C12832A1Z, Canvas, bus::Spi};
///
/// let sim = Simulator::new(Module::C12832A1Z, Wiring::Spi)?;
/// // Most HALs give an `SpiBus`. With the /CS pin, it makes an `SpiDevice`.
/// let device = ExclusiveDevice::new_no_delay(sim.spi_bus(), sim.pin(Line::Cs))?;
/// let a0 = sim.pin(Line::Rs);
///
/// let mut lcd = C12832A1Z::new(Spi::new(device, a0));
/// lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay())?;
/// lcd.draw_test_picture();
/// lcd.flush()?;
/// # sim.assert_shows_at(0, 0, &["###"]);
/// # sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Blocking over an embedded-hal `SpiDevice`, async over an embedded-hal-async one. It asks for no
/// delay inside a transaction, so `new_no_delay` devices serve.
#[derive(Debug)]
pub struct Spi<SPI, A0> {
    device: SPI,
    a0: A0,
    transfer_cost: u8,
}

/// Which part of an [`Spi`] bus failed, with the HAL's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SpiError<S, P> {
    /// The SPI device.
    Spi(S),
    /// The A0 pin.
    A0(P),
}

impl<S: Debug, P: Debug> Display for SpiError<S, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "SPI bus error: {self:?}")
    }
}

impl<S: Debug, P: Debug> core::error::Error for SpiError<S, P> {}

impl<SPI, A0> Spi<SPI, A0> {
    /// A bus over `device`, which owns /CS, and the A0 pin.
    pub const fn new(device: SPI, a0: A0) -> Self {
        Self { device, a0, transfer_cost: 0 }
    }

    /// Sets [`BusType::transfer_cost`]. The default of 0 sends the fewest bytes; where each
    /// transaction is a system call or a DMA set-up, 8 to 64 takes less time.
    #[must_use]
    pub const fn with_transfer_cost(mut self, bytes: u8) -> Self {
        self.transfer_cost = bytes;
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (SPI, A0) {
        (self.device, self.a0)
    }
}

impl<SPI: ErrorType, A0: OutputPin> Spi<SPI, A0> {
    /// Sets A0 for `bytes`, and lists the transaction's operations.
    ///
    /// With no bytes, A0 stays: a dropped transfer may have left some in a FIFO, and /CS low. The
    /// empty transaction drains the one and raises the other.
    fn begin<'a, 'b>(
        &mut self,
        register: Register,
        write: &'a mut [Operation<'b, u8>; 1],
    ) -> Result<&'a mut [Operation<'b, u8>], <Self as BusType>::Error> {
        if matches!(write, [Operation::Write([])]) {
            return Ok(&mut []);
        }
        self.a0.set_state((register == Register::Data).into()).map_err(SpiError::A0)?;
        Ok(write)
    }
}

impl<SPI: ErrorType, A0: OutputPin> BusType for Spi<SPI, A0> {
    type Error = SpiError<SPI::Error, A0::Error>;
    const KIND: BusKind = BusKind::CogSerial;

    fn transfer_cost(&self) -> u8 {
        self.transfer_cost
    }
}

impl<SPI: SpiDevice, A0: OutputPin> Bus for Spi<SPI, A0> {
    // Inlined, the transfer never has to be laid out in memory.
    #[inline(always)]
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        let mut write = [Operation::Write(transfer.bytes)];
        let operations = self.begin(transfer.access.register, &mut write)?;
        self.device.transaction(operations).map_err(SpiError::Spi)
    }
}

#[cfg(feature = "async")]
impl<SPI: embedded_hal_async::spi::SpiDevice, A0: OutputPin> super::AsyncBus for Spi<SPI, A0> {
    async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        let mut write = [Operation::Write(transfer.bytes)];
        let operations = self.begin(transfer.access.register, &mut write)?;
        self.device.transaction(operations).await.map_err(SpiError::Spi)
    }
}
