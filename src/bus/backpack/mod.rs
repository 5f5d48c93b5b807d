//! The PCF8574 I2C backpack of character modules.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

use super::{Access, Bus, BusKind, BusType, Register, Transfer};
use crate::command::st7066u::POWER_ON_US;

/// Which of the expander's pins, 0 to 7, each line is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BackpackPins {
    /// Register select.
    pub rs: u8,
    /// Read or write; or the spare pin, on a board that ties R/W low.
    pub rw: u8,
    /// The strobe.
    pub e: u8,
    /// The backlight's switch.
    pub backlight: u8,
    /// DB4 to DB7.
    pub data: [u8; 4],
}

/// How a backpack is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinMap {
    pins: BackpackPins,
    backlight_active_low: bool,
}

impl PinMap {
    /// The usual board: RS, R/W, E and backlight on P0 to P3, DB4 to DB7 on P4 to P7.
    pub const COMMON: Self = Self {
        pins: BackpackPins { rs: 0, rw: 1, e: 2, backlight: 3, data: [4, 5, 6, 7] },
        backlight_active_low: false,
    };

    /// Another board, or `None` unless `pins` names each of 0 to 7 once.
    pub const fn new(pins: BackpackPins) -> Option<Self> {
        let BackpackPins { rs, rw, e, backlight, data: [d4, d5, d6, d7] } = pins;
        let mut unseen: &[u8] = &[rs, rw, e, backlight, d4, d5, d6, d7];
        let mut used: u8 = 0;
        while let [pin @ 0..8, rest @ ..] = unseen {
            used |= 1 << *pin;
            unseen = rest;
        }
        if used == 0xFF { Some(Self { pins, backlight_active_low: false }) } else { None }
    }

    /// For a board whose backlight is lit while its pin is low.
    #[must_use]
    pub const fn with_active_low_backlight(mut self) -> Self {
        self.backlight_active_low = true;
        self
    }
}

/// A PCF8574 backpack as the 4-bit bus of a character module, blocking or async.
///
/// Each byte is one I2C write. The backlight starts lit; the driver's
/// [`set_backlight`](crate::CharacterLcd::set_backlight) switches it.
#[derive(Debug)]
pub struct Backpack<I2C, Delay> {
    i2c: I2C,
    delay: Delay,
    address: u8,
    map: PinMap,
    backlight: bool,
    /// The expander's outputs: unknown at first, and while a write may have broken off.
    outputs: Option<u8>,
}

/// Successive states of the expander's outputs: at most E lowered, the address, and two pulses.
#[derive(Default)]
struct Waveform {
    states: [u8; 6],
    len: usize,
    last: u8,
}

impl Waveform {
    fn push(&mut self, state: u8) {
        if let Some(slot) = self.states.get_mut(self.len) {
            (*slot, self.last) = (state, state);
            self.len += 1;
        }
    }

    fn states(&self) -> &[u8] {
        self.states.get(..self.len).unwrap_or_default()
    }
}

impl<I2C, Delay> Backpack<I2C, Delay> {
    /// The common board at the 7-bit `address`: usually 0x27, or 0x3F for a PCF8574A.
    pub const fn new(i2c: I2C, address: u8, delay: Delay) -> Self {
        Self { i2c, delay, address, map: PinMap::COMMON, backlight: true, outputs: None }
    }

    /// Changes the pin map.
    #[must_use]
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.map = map;
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (I2C, Delay) {
        (self.i2c, self.delay)
    }

    /// Returns whether that is a change, which the next transfer carries out.
    pub(crate) fn set_backlight(&mut self, lit: bool) -> bool {
        core::mem::replace(&mut self.backlight, lit) != lit
    }

    /// The outputs, if they can be relied on. Coming to rest relies on nothing: the backpack may
    /// have lost its supply.
    fn take_outputs(&mut self, byte: Option<u8>) -> Option<u8> {
        self.outputs.take().filter(|_| byte.is_some())
    }

    /// The wait for a module that has just got its supply: only then is R/W high.
    fn power_on_ns(&self, outputs: u8, access: Access, byte: Option<u8>) -> Option<u32> {
        let is_new = outputs >> self.map.pins.rw & outputs >> self.map.pins.e & 1 == 1;
        let has_waited = access.wait_us >= POWER_ON_US;
        access.after(POWER_ON_US).wait_ns().filter(|_| is_new && byte.is_none() && !has_waited)
    }

    /// The states that take the lines from `outputs` through `byte`, or just to rest.
    fn waveform(&self, outputs: u8, access: Access, byte: Option<u8>) -> Waveform {
        let pins: BackpackPins = self.map.pins;
        let strobe: u8 = 1 << pins.e;
        let address_lines: u8 = 1 << pins.rs | 1 << pins.rw;
        let control: u8 = u8::from(access.register == Register::Data) << pins.rs
            | u8::from(self.backlight != self.map.backlight_active_low) << pins.backlight;

        let mut waveform = Waveform::default();
        // E is high at power-up and may be after a fault. Nothing else may move as it falls.
        if outputs & strobe != 0 {
            // The backlight's pin can read low while it is set.
            let backlight = 1 << pins.backlight;
            waveform.push(outputs & !(strobe | backlight) | control & backlight);
        }
        // RS and R/W need to settle before E rises; data only before it falls.
        if byte.is_none() || (outputs ^ control) & address_lines != 0 {
            waveform.push(control);
        }
        for nibble in byte.into_iter().flat_map(|byte| access.nibbles(byte)) {
            let data: u8 =
                (0..).zip(pins.data).fold(0, |data, (bit, pin)| data | (nibble >> bit & 1) << pin);
            waveform.push(control | data | strobe);
            waveform.push(control | data);
        }
        waveform
    }
}

/// One item per I2C write: each byte, or a single `None` for a transfer without any.
fn writes(bytes: &[u8]) -> impl Iterator<Item = Option<u8>> {
    bytes.iter().copied().map(Some).chain(bytes.is_empty().then_some(None))
}

impl<I2C: ErrorType, Delay> BusType for Backpack<I2C, Delay> {
    type Error = I2C::Error;
    const KIND: BusKind = BusKind::FourBit;
}

impl<I2C: I2c, Delay: DelayNs> Bus for Backpack<I2C, Delay> {
    fn write(&mut self, Transfer { access, bytes }: Transfer<'_>) -> Result<(), I2C::Error> {
        if let Some(ns) = access.wait_ns() {
            self.delay.delay_ns(ns);
        }
        for byte in writes(bytes) {
            let mut outputs: [u8; 1] = [0];
            match self.take_outputs(byte) {
                Some(known) => outputs = [known],
                None => self.i2c.read(self.address, &mut outputs)?,
            }
            if let Some(ns) = self.power_on_ns(outputs[0], access, byte) {
                self.delay.delay_ns(ns);
            }
            let waveform: Waveform = self.waveform(outputs[0], access, byte);
            self.i2c.write(self.address, waveform.states())?;
            self.outputs = Some(waveform.last);
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<I2C, Delay> super::AsyncBus for Backpack<I2C, Delay>
where
    I2C: embedded_hal_async::i2c::I2c,
    Delay: embedded_hal_async::delay::DelayNs,
{
    async fn write(&mut self, Transfer { access, bytes }: Transfer<'_>) -> Result<(), I2C::Error> {
        if let Some(ns) = access.wait_ns() {
            self.delay.delay_ns(ns).await;
        }
        for byte in writes(bytes) {
            let mut outputs: [u8; 1] = [0];
            match self.take_outputs(byte) {
                Some(known) => outputs = [known],
                None => self.i2c.read(self.address, &mut outputs).await?,
            }
            if let Some(ns) = self.power_on_ns(outputs[0], access, byte) {
                self.delay.delay_ns(ns).await;
            }
            let waveform: Waveform = self.waveform(outputs[0], access, byte);
            self.i2c.write(self.address, waveform.states()).await?;
            self.outputs = Some(waveform.last);
        }
        Ok(())
    }
}
