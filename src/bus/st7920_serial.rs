//! The ST7920's serial input.

use core::fmt::{self, Debug, Display, Formatter};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{self, SpiBus};

use super::sync_frame::frame;
use super::{Access, Bus, BusKind, BusType, OptionalPin, POWER_ON_NS, Transfer};

/// Either level of the clock, at 2.7 V. It covers every setup and hold time too.
const PHASE_NS: u32 = 300;

/// The serial input of an ST7920 with PSB low, blocking or async, over any two pins or a whole
/// [`SpiBus`].
///
/// The chip **cannot share its clock** with another part, and its select is **active high**. So this
/// owns the lines, and takes no `SpiDevice`. The select may be [`Tied`](crate::Tied) high.
///
/// An `SpiBus` must be in mode 0 or 3, MSB first, at 1.6 MHz at most, or 2.5 MHz on 5 V. On
/// [`SerialPins`] the bus keeps those limits itself: each level lasts 300 ns, and a byte takes 49
/// delay calls, with its wait of 83 µs.
///
/// It is a [`DelayNs`], so [`BusDelay`](crate::BusDelay) serves in `init`.
///
/// ```
/// use newhaven_lcd::bus::{SerialPins, St7920Serial};
/// use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// use newhaven_lcd::{BusDelay, Canvas, GraphicLcd, Tied, panel::St7920_128x64};
///
/// let sim = Simulator::new(Module::ST7920, Wiring::Spi)?;
/// let pins = SerialPins { scl: sim.pin(Line::Scl), si: sim.pin(Line::Si) };
/// let bus = St7920Serial::new(pins, sim.pin(Line::Cs), sim.delay());
///
/// let mut lcd = GraphicLcd::<St7920_128x64, _>::new(bus);
/// lcd.draw_test_picture();
/// lcd.init(&mut Tied, &mut BusDelay)?;
/// sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A device on a shared bus fails to build:
///
/// ```compile_fail,E0599
/// # use newhaven_lcd::{GraphicLcd, Tied, bus::St7920Serial, panel::St7920_128x64, sim::*};
/// # let sim = Simulator::new(Module::ST7920, Wiring::Spi).unwrap();
/// let bus = St7920Serial::new(sim.spi_device(), Tied, sim.delay());
/// GraphicLcd::<St7920_128x64, _>::new(bus).flush();
/// ```
#[derive(Debug)]
pub struct St7920Serial<Lines, CS, Delay> {
    lines: Lines,
    cs: CS,
    delay: Delay,
    /// Set during a transfer, so that one which fails or is dropped leaves it set.
    broke_off: bool,
}

/// Two output pins in place of an SPI peripheral. They may differ in type, but share an error type.
#[derive(Debug)]
pub struct SerialPins<SCL, SI> {
    /// The clock, on the module's E pin.
    pub scl: SCL,
    /// The data, on the module's R/W pin.
    pub si: SI,
}

/// Which part of an [`St7920Serial`] failed, with the HAL's error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SerialError<L, C> {
    /// The SPI bus, or one of the [`SerialPins`].
    Lines(L),
    /// The select.
    Select(C),
}

impl<L: Debug, C: Debug> Display for SerialError<L, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "serial bus error: {self:?}")
    }
}

impl<L: Debug, C: Debug> core::error::Error for SerialError<L, C> {}

impl<Lines, CS, Delay> St7920Serial<Lines, CS, Delay> {
    /// A bus over `lines` and the select, which is the module's RS pin.
    pub const fn new(lines: Lines, cs: CS, delay: Delay) -> Self {
        Self { lines, cs, delay, broke_off: false }
    }

    /// Gives the parts back.
    pub fn release(self) -> (Lines, CS, Delay) {
        (self.lines, self.cs, self.delay)
    }
}

impl<Lines, CS: OptionalPin, Delay> St7920Serial<Lines, CS, Delay> {
    /// Raises the select, and returns how long to wait before the first clock. After a transfer
    /// that broke off, the module may be starting up.
    fn select<L>(&mut self, access: Access) -> Result<u32, SerialError<L, CS::Error>> {
        let may_be_starting = core::mem::replace(&mut self.broke_off, true);
        self.cs.drive(true).map_err(SerialError::Select)?;
        Ok(if may_be_starting { POWER_ON_NS } else { access.wait_ns().unwrap_or(PHASE_NS) })
    }

    /// Lowering the select restarts the chip's count of bits, so a stray clock spoils one byte at most.
    fn deselect<L>(&mut self, sent: Result<(), L>) -> Result<(), SerialError<L, CS::Error>> {
        // After an error it stays high, as a FIFO may go on clocking.
        sent.map_err(SerialError::Lines)?;
        self.cs.drive(false).map_err(SerialError::Select)?;
        self.broke_off = false;
        Ok(())
    }
}

fn frames(transfer: Transfer<'_>) -> impl Iterator<Item = [u8; 3]> {
    transfer.bytes.iter().map(move |&byte| frame(transfer.access.register, byte))
}

impl<SPI: spi::ErrorType, CS: OptionalPin, Delay> BusType for St7920Serial<SPI, CS, Delay> {
    type Error = SerialError<SPI::Error, CS::Error>;
    const KIND: BusKind = BusKind::St7920Serial;
}

impl<SPI: SpiBus, CS: OptionalPin, Delay: DelayNs> Bus for St7920Serial<SPI, CS, Delay> {
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        let wait_ns = self.select(transfer.access)?;
        self.delay.delay_ns(wait_ns);
        let sent = frames(transfer).try_for_each(|frame| self.lines.write(&frame));
        let sent = sent.and_then(|()| self.lines.flush());
        self.deselect(sent)
    }
}

impl<SCL: OutputPin, SI: OutputPin<Error = SCL::Error>> SerialPins<SCL, SI> {
    fn send(&mut self, transfer: Transfer<'_>, delay: &mut impl DelayNs) -> Result<(), SCL::Error> {
        for byte in frames(transfer).flatten() {
            for bit in (0..8).rev() {
                self.scl.set_low()?;
                self.si.set_state((byte >> bit & 1 == 1).into())?;
                delay.delay_ns(PHASE_NS);
                self.scl.set_high()?;
                delay.delay_ns(PHASE_NS);
            }
        }
        Ok(())
    }
}

impl<SCL: OutputPin, SI, CS: OptionalPin, Delay> BusType
    for St7920Serial<SerialPins<SCL, SI>, CS, Delay>
{
    type Error = SerialError<SCL::Error, CS::Error>;
    const KIND: BusKind = BusKind::St7920Serial;
}

impl<SCL: OutputPin, SI: OutputPin<Error = SCL::Error>, CS: OptionalPin, Delay: DelayNs> Bus
    for St7920Serial<SerialPins<SCL, SI>, CS, Delay>
{
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
        let wait_ns = self.select(transfer.access)?;
        self.delay.delay_ns(wait_ns);
        let sent = self.lines.send(transfer, &mut self.delay);
        self.deselect(sent)
    }
}

impl<Lines, CS, Delay: DelayNs> DelayNs for St7920Serial<Lines, CS, Delay> {
    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal::delay::DelayNs as BlockingDelayNs;
    use embedded_hal::digital::OutputPin;
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::spi::SpiBus;

    use super::{SerialPins, St7920Serial, frames};
    use crate::bus::{AsyncBus, OptionalPin, Transfer};

    async fn send<SPI: SpiBus>(spi: &mut SPI, transfer: Transfer<'_>) -> Result<(), SPI::Error> {
        for frame in frames(transfer) {
            spi.write(&frame).await?;
        }
        spi.flush().await
    }

    impl<SPI: SpiBus, CS: OptionalPin, Delay: DelayNs> AsyncBus for St7920Serial<SPI, CS, Delay> {
        async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
            let wait_ns = self.select(transfer.access)?;
            self.delay.delay_ns(wait_ns).await;
            let sent = send(&mut self.lines, transfer).await;
            self.deselect(sent)
        }
    }

    /// It awaits the controller, but blocks through a byte's clocks, so the delay must do both.
    impl<SCL, SI, CS, Delay> AsyncBus for St7920Serial<SerialPins<SCL, SI>, CS, Delay>
    where
        SCL: OutputPin,
        SI: OutputPin<Error = SCL::Error>,
        CS: OptionalPin,
        Delay: DelayNs + BlockingDelayNs,
    {
        async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), Self::Error> {
            let wait_ns = self.select(transfer.access)?;
            DelayNs::delay_ns(&mut self.delay, wait_ns).await;
            let sent = self.lines.send(transfer, &mut self.delay);
            self.deselect(sent)
        }
    }

    impl<Lines, CS, Delay: DelayNs> DelayNs for St7920Serial<Lines, CS, Delay> {
        async fn delay_ns(&mut self, ns: u32) {
            self.delay.delay_ns(ns).await;
        }
    }
}
