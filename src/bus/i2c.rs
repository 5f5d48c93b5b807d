//! A controller's own I2C input.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

use super::i2c_clock::ByteTime;
use super::{Bus, BusKind, BusType, Register, Transfer};
use crate::bus::POWER_ON_US;

/// A row of a page.
const MOST_BYTES: usize = 132;
// Control bytes: all that follows is of this kind.
const COMMANDS: u8 = 0x00;
const DATA: u8 = 0x40;
/// It also covers a graphic module's RC reset.
const POWER_ON_NS: u32 = 1_000 * POWER_ON_US as u32;

/// I2C straight to an ST7567S, ST7032i, ST7036i or AiP31068, blocking or async, at up to 400 kHz;
/// to an ST7036i on 3.3 V, 300 kHz. A module with an expander on its back takes a
/// [`Backpack`](super::Backpack) instead.
///
/// It is a [`DelayNs`] itself, so [`BusDelay`](crate::BusDelay) serves in `init`.
#[derive(Debug)]
pub struct I2cBus<I2C, Delay> {
    i2c: I2C,
    delay: Delay,
    address: u8,
    byte_time: ByteTime,
    /// That may have been a pulled cable. Once the module answers again, it needs time to start.
    has_failed: bool,
}

impl<I2C, Delay> I2cBus<I2C, Delay> {
    /// A bus to the 7-bit `address`, which each preset has as its `ADDRESS`.
    pub const fn new(i2c: I2C, address: u8, delay: Delay) -> Self {
        Self { i2c, delay, address, byte_time: ByteTime::UNKNOWN, has_failed: false }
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
        if self.has_failed {
            self.i2c.write(self.address, &[COMMANDS])?;
            self.delay.delay_ns(POWER_ON_NS);
            self.has_failed = false;
        }
        if let Some(ns) = self.byte_time.wait_ns(transfer) {
            self.delay.delay_ns(ns);
        }
        let mut room = [0; 1 + MOST_BYTES];
        for bytes in transfer.bytes.chunks(MOST_BYTES) {
            let message = message(transfer.access.register, bytes, &mut room);
            self.i2c.write(self.address, message).inspect_err(|_| self.has_failed = true)?;
        }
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

    use super::{COMMANDS, I2cBus, MOST_BYTES, POWER_ON_NS, message};
    use crate::bus::{AsyncBus, Transfer};

    impl<I2C: I2c, Delay: DelayNs> AsyncBus for I2cBus<I2C, Delay> {
        async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), I2C::Error> {
            if self.has_failed {
                self.i2c.write(self.address, &[COMMANDS]).await?;
                self.delay.delay_ns(POWER_ON_NS).await;
                self.has_failed = false;
            }
            if let Some(ns) = self.byte_time.wait_ns(transfer) {
                self.delay.delay_ns(ns).await;
            }
            let mut room = [0; 1 + MOST_BYTES];
            for bytes in transfer.bytes.chunks(MOST_BYTES) {
                let message = message(transfer.access.register, bytes, &mut room);
                let sent = self.i2c.write(self.address, message).await;
                sent.inspect_err(|_| self.has_failed = true)?;
            }
            Ok(())
        }
    }

    impl<I2C, Delay: DelayNs> DelayNs for I2cBus<I2C, Delay> {
        async fn delay_ns(&mut self, ns: u32) {
            self.delay.delay_ns(ns).await;
        }
    }
}
