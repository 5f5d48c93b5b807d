//! The expanders on I2C. They can be read, so a fault's aftermath is looked up and not guessed.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

use super::chips::{I2cExpander, Mcp23008, Pcf8574TwoStrobes};
use super::waveform::{MOST_BYTES, Waveform, runs};
use super::{Backpack, PinMap};
use crate::bus::POWER_ON_US;
use crate::bus::i2c_clock::ByteTime;
use crate::bus::{Access, Bus, BusKind, BusType, Transfer};

impl<I2C, Delay> Backpack<I2C, Delay> {
    /// The common board at the 7-bit `address`: usually 0x27, or 0x3F for a PCF8574A.
    /// [`find_backpack`](super::find_backpack) finds it.
    pub const fn new(i2c: I2C, address: u8, delay: Delay) -> Self {
        Self::wired(i2c, address, delay, PinMap::COMMON)
    }
}

impl<I2C, Delay> Backpack<I2C, Delay, Pcf8574TwoStrobes> {
    /// The common board in front of a 40x4, for an [`Lcd4004`](crate::Lcd4004). The module's R/W is
    /// tied low, and the board's R/W line, P1, is the E of the lower two rows. For other wiring,
    /// give that pin as the `rw` of a [`PinMap`].
    ///
    /// ```
    /// use newhaven_lcd::sim::{Module, Simulator, Wiring};
    /// use newhaven_lcd::{Lcd4004, bus::Backpack, panel::Cells};
    ///
    /// let sim = Simulator::new(Module::character::<Cells<40, 4>>(), Wiring::TwoStrobeBackpack)?;
    /// let mut lcd = Lcd4004::new(Backpack::two_strobes(sim.i2c(), 0x27, sim.delay()));
    /// lcd.init()?;
    /// sim.assert_no_violations();
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn two_strobes(i2c: I2C, address: u8, delay: Delay) -> Self {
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

    fn fill(&self, waveform: &mut Waveform, outputs: u8, access: Access, run: &[u8]) {
        if let Some(register) = Chip::PORT {
            waveform.push(register);
        }
        self.add_states(waveform, outputs, access, run);
    }

    /// The wait for a module that has just got its supply.
    fn power_on_ns(&self, found: [u8; 2], access: Access, run: &[u8]) -> Option<u32> {
        let is_due = run.is_empty() && access.wait_us < POWER_ON_US;
        access.after(POWER_ON_US).wait_ns().filter(|_| is_due && Chip::is_new(found, self.map.pins))
    }
}

impl<I2C: ErrorType, Delay, Chip: I2cExpander> BusType for Backpack<I2C, Delay, Chip> {
    type Error = I2C::Error;
    const KIND: BusKind = Chip::KIND;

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
            let mut waveform = Waveform::EMPTY;
            self.fill(&mut waveform, outputs, transfer.access, run);
            self.device.write(self.address, waveform.bytes())?;
            self.outputs = waveform.last();
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::i2c::I2c;

    use super::{Backpack, I2cExpander, Waveform, runs};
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
                let mut waveform = Waveform::EMPTY;
                self.fill(&mut waveform, outputs, transfer.access, run);
                self.device.write(self.address, waveform.bytes()).await?;
                self.outputs = waveform.last();
            }
            Ok(())
        }
    }
}
