//! hd44780-driver, on the embedded-hal 0.2 that it takes.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};
use hd44780_driver::HD44780;
use hd44780_driver::bus::FourBitBus;

pub struct OldStub;

impl embedded_hal_02::digital::v2::OutputPin for OldStub {
    type Error = Infallible;

    fn set_low(&mut self) -> Result<(), Infallible> {
        cortex_m_bench::Stub.set_low()
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        cortex_m_bench::Stub.set_high()
    }
}

impl DelayUs<u16> for OldStub {
    fn delay_us(&mut self, us: u16) {
        cortex_m_bench::Stub.delay_ns(us.into());
    }
}

impl DelayMs<u8> for OldStub {
    fn delay_ms(&mut self, ms: u8) {
        cortex_m_bench::Stub.delay_ns(ms.into());
    }
}

pub type Peer = HD44780<FourBitBus<OldStub, OldStub, OldStub, OldStub, OldStub, OldStub>>;

pub fn peer() -> Option<Peer> {
    HD44780::new_4bit(OldStub, OldStub, OldStub, OldStub, OldStub, OldStub, &mut OldStub).ok()
}
