//! Backpacks: an expander in front of a character module's 4-bit bus.

mod chips;
mod find;
mod i2c;
mod pin_map;
mod shift_register;
mod waveform;

use core::marker::PhantomData;

pub use chips::{Hc595, I2cExpander, Mcp23008, Pcf8574, Pcf8574TwoStrobes};
pub use find::find_backpack;
#[cfg(feature = "async")]
pub use find::find_backpack_async;
pub use pin_map::{BackpackPins, PinMap};

use super::Backlight;
use super::i2c_clock::ByteTime;

/// A backpack as the 4-bit bus of a character module, blocking or async.
///
/// ```
/// use newhaven_lcd::bus::{Backpack, find_backpack};
/// use newhaven_lcd::sim::{Module, Simulator, Wiring};
/// use newhaven_lcd::{Lcd1602, Number, panel::Cells};
///
/// let sim = Simulator::new(Module::character::<Cells<16, 2>>(), Wiring::Backpack)?;
/// let mut i2c = sim.i2c();
/// let address = find_backpack(&mut i2c)?; // usually 0x27 or 0x3F
///
/// let mut lcd = Lcd1602::new(Backpack::new(i2c, address, sim.delay()).with_clock_hz(100_000));
/// lcd.init()?;
/// lcd.field(0, 0, 16).number(Number::time(8, 36));
/// lcd.flush()?;
/// assert!(sim.text().starts_with("08:36"));
/// # sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// | Its chip | Made by |
/// |---|---|
/// | PCF8574, on I2C at up to 100 kHz | [`new`](Self::new) |
/// | the same, in front of a 40x4 | [`two_strobes`](Self::two_strobes) |
/// | MCP23008, on I2C | [`mcp23008`](Self::mcp23008) |
/// | 74HC595, on SPI | [`hc595`](Self::hc595) |
///
/// The backlight starts lit; the driver's [`set_backlight`](crate::CharacterLcd::set_backlight)
/// switches it.
///
/// On I2C the first operation is a read, of the expander's outputs, and so is the first after a
/// fault. A mock must expect that.
#[derive(Debug)]
pub struct Backpack<Device, Delay, Chip = Pcf8574> {
    device: Device,
    delay: Delay,
    address: u8,
    byte_time: ByteTime,
    map: PinMap,
    backlight: bool,
    /// The expander's outputs as last written, if anything is known of them.
    outputs: Option<u8>,
    /// Whether an async write to a 74HC595 never ended. The I2C chips can be asked what happened.
    was_dropped: bool,
    chip: PhantomData<Chip>,
}

impl<Device, Delay, Chip> Backpack<Device, Delay, Chip> {
    const fn wired(device: Device, address: u8, delay: Delay, map: PinMap) -> Self {
        Self {
            device,
            delay,
            address,
            byte_time: ByteTime::UNKNOWN,
            map,
            backlight: true,
            outputs: None,
            was_dropped: false,
            chip: PhantomData,
        }
    }

    /// Changes the pin map.
    #[must_use]
    pub const fn with_pin_map(mut self, map: PinMap) -> Self {
        self.map = map;
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (Device, Delay) {
        (self.device, self.delay)
    }
}

impl<Device, Delay, Chip> Backlight for Backpack<Device, Delay, Chip> {
    fn set_backlight(&mut self, lit: bool) -> bool {
        core::mem::replace(&mut self.backlight, lit) != lit
    }
}
