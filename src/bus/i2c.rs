//! A controller's own I2C input.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

use super::i2c_clock::ByteTime;
use super::{Bus, BusKind, BusType, POWER_ON_NS, Register, Transfer};

/// A row of a page.
const MOST_BYTES: usize = 132;
// Control bytes: all that follows is of this kind.
const COMMANDS: u8 = 0x00;
const DATA: u8 = 0x40;

/// I2C straight to an ST7567S, ST7032i, ST7036i, US2066 or AiP31068, blocking or async, at up to 400 kHz;
/// to an ST7036i below 4.5 V, 100 kHz. A module with an expander on its back takes a
/// [`Backpack`](super::Backpack) instead.
///
/// ```
/// use newhaven_lcd::sim::{Module, Simulator, Wiring};
/// use newhaven_lcd::{CharacterLcd, Number, bus::I2cBus, panel::C0216CiZ};
///
/// let sim = Simulator::new(Module::character::<C0216CiZ>(), Wiring::I2c)?;
/// let bus = I2cBus::new(sim.i2c(), C0216CiZ::ADDRESS, sim.delay());
///
/// let mut lcd = CharacterLcd::<C0216CiZ, _>::new(bus);
/// lcd.init()?;
/// lcd.field(0, 0, 16).number(Number::new(1250).decimals(2).unit(" V"));
/// lcd.flush()?;
/// assert!(sim.text().starts_with("12.50 V"));
/// # sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// After a transfer that failed or was dropped, it first waits 40 ms from when the module answers, in
/// case its cable was pulled. A timeout around a flush must allow for that.
///
/// It is a [`DelayNs`] itself, so [`BusDelay`](crate::BusDelay) serves in `init`.
#[derive(Debug)]
pub struct I2cBus<I2C, Delay> {
    i2c: I2C,
    delay: Delay,
    address: u8,
    byte_time: ByteTime,
    /// Set during each transfer, so that one which fails or is dropped leaves it set. That may have
    /// been a pulled cable, and once the module answers again it needs time to start.
    broke_off: bool,
}

impl<I2C, Delay> I2cBus<I2C, Delay> {
    /// A bus to the 7-bit `address`, which each preset has as its `ADDRESS`.
    pub const fn new(i2c: I2C, address: u8, delay: Delay) -> Self {
        Self { i2c, delay, address, byte_time: ByteTime::UNKNOWN, broke_off: false }
    }

    /// As [`Backpack::with_clock_hz`](super::Backpack::with_clock_hz). Graphic panels gain nothing.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.byte_time = ByteTime::at(hz);
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (I2C, Delay) {
        (self.i2c, self.delay)
    }
}

/// One write, in one piece: not every HAL joins the operations of a transaction as it should.
/// It lies in `room`, since some DMA can't read a constant.
fn message<'a>(register: Register, bytes: &[u8], room: &'a mut [u8; 1 + MOST_BYTES]) -> &'a [u8] {
    room[0] = if register == Register::Data { DATA } else { COMMANDS };
    room[1..].iter_mut().zip(bytes).for_each(|(place, byte)| *place = *byte);
    room.get(..=bytes.len()).unwrap_or(room)
}

impl<I2C: ErrorType, Delay> BusType for I2cBus<I2C, Delay> {
    type Error = I2C::Error;
    const KIND: BusKind = BusKind::I2c;

    /// The address and the control byte.
    fn transfer_cost(&self) -> u8 {
        2
    }

    fn byte_gap_us(&self) -> u16 {
        self.byte_time.us
    }
}

impl<I2C: I2c, Delay: DelayNs> Bus for I2cBus<I2C, Delay> {
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), I2C::Error> {
        let mut room = [0; 1 + MOST_BYTES];
        if core::mem::replace(&mut self.broke_off, true) {
            self.i2c.write(self.address, message(Register::Command, &[], &mut room))?;
            self.delay.delay_ns(POWER_ON_NS);
        }
        if let Some(ns) = self.byte_time.wait_ns(transfer) {
            self.delay.delay_ns(ns);
        }
        for bytes in transfer.bytes.chunks(MOST_BYTES) {
            let message = message(transfer.access.register, bytes, &mut room);
            self.i2c.write(self.address, message)?;
        }
        self.broke_off = false;
        Ok(())
    }
}

impl<I2C, Delay: DelayNs> DelayNs for I2cBus<I2C, Delay> {
    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::i2c::I2c;

    use super::{I2cBus, MOST_BYTES, POWER_ON_NS, message};
    use crate::bus::{AsyncBus, Register, Transfer};

    impl<I2C: I2c, Delay: DelayNs> AsyncBus for I2cBus<I2C, Delay> {
        async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), I2C::Error> {
            let mut room = [0; 1 + MOST_BYTES];
            if core::mem::replace(&mut self.broke_off, true) {
                self.i2c.write(self.address, message(Register::Command, &[], &mut room)).await?;
                self.delay.delay_ns(POWER_ON_NS).await;
            }
            if let Some(ns) = self.byte_time.wait_ns(transfer) {
                self.delay.delay_ns(ns).await;
            }
            for bytes in transfer.bytes.chunks(MOST_BYTES) {
                let message = message(transfer.access.register, bytes, &mut room);
                self.i2c.write(self.address, message).await?;
            }
            self.broke_off = false;
            Ok(())
        }
    }

    impl<I2C, Delay: DelayNs> DelayNs for I2cBus<I2C, Delay> {
        async fn delay_ns(&mut self, ns: u32) {
            self.delay.delay_ns(ns).await;
        }
    }
}
