//! The expanders on I2C. They can be read, so a fault's aftermath is looked up and not guessed.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

use super::waveform::{MOST_BYTES, runs};
use super::{Backpack, BackpackPins, PinMap};
use crate::bus::POWER_ON_US;
use crate::bus::i2c_clock::ByteTime;
use crate::bus::{Access, Bus, BusKind, BusType, Transfer};

/// The chip of the usual [`Backpack`]; also the PCF8574A.
#[derive(Debug)]
pub enum Pcf8574 {}

/// The chip of [`Backpack::mcp23008`].
#[derive(Debug)]
pub enum Mcp23008 {}

pub trait I2cExpander {
    /// The register that takes the outputs, on a chip with registers.
    const PORT: Option<u8>;
    /// Where to read the outputs, and then anything else that `is_new` needs.
    const LOOK_AT: &'static [Option<u8>];

    /// Whether the chip is as power-up leaves it.
    fn is_new(found: [u8; 2], pins: BackpackPins) -> bool;

    /// The writes that bring it from any state to driving `outputs`, if a waveform can't.
    fn setup(outputs: u8) -> Option<[[u8; 2]; 3]>;
}

impl I2cExpander for Pcf8574 {
    const PORT: Option<u8> = None;
    const LOOK_AT: &'static [Option<u8>] = &[None];

    /// Only then are R/W and E both high.
    fn is_new([outputs, _]: [u8; 2], pins: BackpackPins) -> bool {
        outputs >> pins.rw & outputs >> pins.e & 1 == 1
    }

    fn setup(_outputs: u8) -> Option<[[u8; 2]; 3]> {
        None
    }
}

const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const GPIO: u8 = 0x09;
const OLAT: u8 = 0x0A;
/// In IOCON: the address stays put, so that a stream of states all go to GPIO.
const SEQOP: u8 = 0x20;

impl I2cExpander for Mcp23008 {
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

impl<I2C, Delay> Backpack<I2C, Delay> {
    /// The common board at the 7-bit `address`: usually 0x27, or 0x3F for a PCF8574A.
    /// [`find_backpack`](super::find_backpack) finds it.
    pub const fn new(i2c: I2C, address: u8, delay: Delay) -> Self {
        Self::wired(i2c, address, delay, PinMap::COMMON)
    }
}

impl<I2C, Delay> Backpack<I2C, Delay, Mcp23008> {
    /// Adafruit's backpack on its I2C side, at the 7-bit `address`: 0x20 with no jumper closed.
    pub const fn mcp23008(i2c: I2C, address: u8, delay: Delay) -> Self {
        Self::wired(i2c, address, delay, PinMap::ADAFRUIT_I2C)
    }
}

impl<I2C, Delay, Chip: I2cExpander> Backpack<I2C, Delay, Chip> {
    /// Says that the I2C clock is no faster than `hz`, so that the bus's own slowness can serve as
    /// the controller's wait. At 100 kHz a run of characters then goes in one write, and a screen
    /// takes a third less time. Otherwise each byte is a write, with a wait before it.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.byte_time = ByteTime::at(hz);
        self
    }

    fn run_len(&self) -> usize {
        if self.byte_time.us > 0 { MOST_BYTES } else { 1 }
    }

    /// The outputs, if they can be relied on; until a write succeeds they no longer can. Coming to
    /// rest relies on nothing: the backpack may have lost its supply.
    fn take_outputs(&mut self, run: &[u8]) -> Option<u8> {
        self.outputs.take().filter(|_| !run.is_empty())
    }

    /// The wait for a module that has just got its supply.
    fn power_on_ns(&self, found: [u8; 2], access: Access, run: &[u8]) -> Option<u32> {
        let is_due = run.is_empty() && access.wait_us < POWER_ON_US;
        access.after(POWER_ON_US).wait_ns().filter(|_| is_due && Chip::is_new(found, self.map.pins))
    }
}

impl<I2C: ErrorType, Delay, Chip: I2cExpander> BusType for Backpack<I2C, Delay, Chip> {
    type Error = I2C::Error;
    const KIND: BusKind = BusKind::FourBit;

    fn byte_gap_us(&self) -> u16 {
        self.byte_time.us
    }
}

impl<I2C: I2c, Delay: DelayNs, Chip: I2cExpander> Backpack<I2C, Delay, Chip> {
    /// Finds the chip's outputs, and readies it.
    fn regain(&mut self, access: Access, run: &[u8]) -> Result<u8, I2C::Error> {
        let mut found = [0; 2];
        for (register, byte) in Chip::LOOK_AT.iter().zip(found.chunks_mut(1)) {
            match *register {
                Some(register) => self.device.write_read(self.address, &[register], byte)?,
                None => self.device.read(self.address, byte)?,
            }
        }
        if let Some(ns) = self.power_on_ns(found, access, run) {
            self.delay.delay_ns(ns);
        }
        let Some(writes) = Chip::setup(self.without_strobe(found[0])) else { return Ok(found[0]) };
        for write in &writes {
            self.device.write(self.address, write)?;
        }
        Ok(self.without_strobe(found[0]))
    }
}

impl<I2C: I2c, Delay: DelayNs, Chip: I2cExpander> Bus for Backpack<I2C, Delay, Chip> {
    fn write(&mut self, transfer: Transfer<'_>) -> Result<(), I2C::Error> {
        if let Some(ns) = self.byte_time.wait_ns(transfer) {
            self.delay.delay_ns(ns);
        }
        for run in runs(transfer.bytes, self.run_len()) {
            let outputs = match self.take_outputs(run) {
                Some(known) => known,
                None => self.regain(transfer.access, run)?,
            };
            let waveform = self.waveform(Chip::PORT, outputs, transfer.access, run);
            self.device.write(self.address, waveform.bytes())?;
            self.outputs = Some(waveform.last);
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::i2c::I2c;

    use super::{Backpack, I2cExpander, runs};
    use crate::bus::{Access, AsyncBus, Transfer};

    impl<I2C: I2c, Delay: DelayNs, Chip: I2cExpander> Backpack<I2C, Delay, Chip> {
        async fn regain_async(&mut self, access: Access, run: &[u8]) -> Result<u8, I2C::Error> {
            let (address, mut found) = (self.address, [0; 2]);
            for (register, byte) in Chip::LOOK_AT.iter().zip(found.chunks_mut(1)) {
                match *register {
                    Some(register) => self.device.write_read(address, &[register], byte).await?,
                    None => self.device.read(address, byte).await?,
                }
            }
            if let Some(ns) = self.power_on_ns(found, access, run) {
                self.delay.delay_ns(ns).await;
            }
            let rest = self.without_strobe(found[0]);
            let Some(writes) = Chip::setup(rest) else { return Ok(found[0]) };
            for write in &writes {
                self.device.write(address, write).await?;
            }
            Ok(rest)
        }
    }

    impl<I2C: I2c, Delay: DelayNs, Chip: I2cExpander> AsyncBus for Backpack<I2C, Delay, Chip> {
        async fn write(&mut self, transfer: Transfer<'_>) -> Result<(), I2C::Error> {
            if let Some(ns) = self.byte_time.wait_ns(transfer) {
                self.delay.delay_ns(ns).await;
            }
            for run in runs(transfer.bytes, self.run_len()) {
                let outputs = match self.take_outputs(run) {
                    Some(known) => known,
                    None => self.regain_async(transfer.access, run).await?,
                };
                let waveform = self.waveform(Chip::PORT, outputs, transfer.access, run);
                self.device.write(self.address, waveform.bytes()).await?;
                self.outputs = Some(waveform.last);
            }
            Ok(())
        }
    }
}
