//! The chips that a backpack can have, and how they differ.

use super::pin_map::BackpackPins;
use crate::bus::BusKind;

/// The chip of the usual [`Backpack`](super::Backpack); also the PCF8574A.
#[derive(Debug)]
pub enum Pcf8574 {}

/// The chip of [`Backpack::two_strobes`](super::Backpack::two_strobes): a PCF8574 with a second E in
/// place of R/W.
#[derive(Debug)]
pub enum Pcf8574TwoStrobes {}

/// The chip of [`Backpack::mcp23008`](super::Backpack::mcp23008).
#[derive(Debug)]
pub enum Mcp23008 {}

/// The chip of [`Backpack::hc595`](super::Backpack::hc595).
#[derive(Debug)]
pub enum Hc595 {}

/// The chip of any backpack on I2C. Only this crate's chips implement it.
///
/// ```
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
/// use newhaven_lcd::Lcd2004;
/// use newhaven_lcd::bus::{Backpack, I2cExpander};
///
/// fn display<I: I2c, D: DelayNs, C: I2cExpander>(bus: Backpack<I, D, C>) -> Lcd2004<Backpack<I, D, C>> {
///     Lcd2004::new(bus.with_clock_hz(100_000))
/// }
/// ```
///
/// For a function that takes one on SPI too, write `where Backpack<Device, Delay, Chip>: Bus`.
pub trait I2cExpander: SealedI2cExpander {}

impl I2cExpander for Pcf8574 {}
impl I2cExpander for Pcf8574TwoStrobes {}
impl I2cExpander for Mcp23008 {}

#[expect(unnameable_types, reason = "it seals `I2cExpander`")]
pub trait SealedExpander {
    const KIND: BusKind = BusKind::FourBit;
}

impl SealedExpander for Pcf8574 {}
impl SealedExpander for Mcp23008 {}
impl SealedExpander for Hc595 {}

impl SealedExpander for Pcf8574TwoStrobes {
    const KIND: BusKind = BusKind::TwoStrobeFourBit;
}

/// The defaults are a PCF8574's, which has no registers.
#[expect(unnameable_types, reason = "it seals `I2cExpander`")]
pub trait SealedI2cExpander: SealedExpander {
    /// The register that takes the outputs.
    const PORT: Option<u8> = None;
    /// Where to read the outputs, and then anything else that `is_new` needs.
    const LOOK_AT: &'static [Option<u8>] = &[None];

    /// Whether the chip is as power-up leaves it. Only then is E high together with R/W, or with E2.
    fn is_new([outputs, _]: [u8; 2], pins: BackpackPins) -> bool {
        outputs >> pins.rw & outputs >> pins.e & 1 == 1
    }

    /// The writes that bring it from any state to driving `outputs`, if a waveform can't.
    fn setup(_outputs: u8) -> Option<[[u8; 2]; 3]> {
        None
    }
}

impl SealedI2cExpander for Pcf8574 {}
impl SealedI2cExpander for Pcf8574TwoStrobes {}

const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;
const OLAT: u8 = 0x0A;
/// In IOCON: the address stays put, so that a stream of states all go to GPIO.
const SEQOP: u8 = 0x20;

impl SealedI2cExpander for Mcp23008 {
    const PORT: Option<u8> = Some(GPIO);
    const LOOK_AT: &'static [Option<u8>] = &[Some(OLAT), Some(IOCON)];

    fn is_new([_, configuration]: [u8; 2], _pins: BackpackPins) -> bool {
        configuration & SEQOP == 0
    }

    /// The pins become outputs last, so that E starts low.
    fn setup(outputs: u8) -> Option<[[u8; 2]; 3]> {
        Some([[IOCON, SEQOP], [GPIO, outputs], [IODIR, 0]])
    }
}
