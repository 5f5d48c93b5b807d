//! The Uno's port D and a delay, as embedded-hal parts. arduino-hal's serve as well.

use core::convert::Infallible;

use avr_device::atmega328p::PORTD;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

/// One of the digital pins 2 to 7, as an output.
pub struct Pin {
    mask: u8,
}

fn port() -> PORTD {
    // SAFETY: each pin changes only its own bit, and no interrupt is enabled.
    unsafe { PORTD::steal() }
}

impl Pin {
    pub fn new(number: u8) -> Self {
        let mask = 1 << number;
        // SAFETY: every value is valid for the register.
        port().ddrd().modify(|now, next| unsafe { next.bits(now.bits() | mask) });
        Self { mask }
    }

    fn set(&mut self, bits: u8) -> Result<(), Infallible> {
        // SAFETY: as above.
        port().portd().modify(|now, next| unsafe { next.bits(now.bits() & !self.mask | bits) });
        Ok(())
    }
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(0)
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(self.mask)
    }
}

/// Counts cycles of the 16 MHz clock.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // A cycle is 62.5 ns. Two shifts come to a little more, and spare the AVR a division.
        avr_device::asm::delay_cycles(ns / 64 + ns / 2048 + 2);
    }
}
