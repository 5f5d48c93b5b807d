//! The simulator's public face: making one, and taking its parts.

mod animation;
mod assert;
mod disturb;
mod observe;
mod quirks;
mod record;

use core::fmt;

pub use animation::GifRecording;

use super::board::Board;
use super::parts::{Contact, Keyboard, Shared};
use super::{
    BackpackMap, Button, Delay, I2c, Key, Line, Module, OpenDrainPin, Pin, Port, SpiBus, SpiDevice,
    Wiring,
};

/// Why a simulator can't be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BuildError {
    /// The module does not have this bus.
    NoSuchBus {
        /// The module's name.
        module: &'static str,
        /// The bus that was asked for.
        wiring: Wiring,
    },
    /// The glass is empty, or has a size or position that its controller can't drive.
    GlassDoesNotFit,
}

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchBus { module, wiring } => write!(f, "the {module} has no {wiring:?} bus"),
            Self::GlassDoesNotFit => f.write_str("the glass does not fit its controller"),
        }
    }
}

impl core::error::Error for BuildError {}

/// A module on a virtual board. Clones are handles to the same one.
///
/// ```
/// use newhaven_lcd::sim::{Line, Module, Simulator, Wiring};
/// use newhaven_lcd::{C12864LZ, Canvas, FONT_5X7, Ink, bus::Spi};
///
/// // Its parts take the place of your HAL's.
/// let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// let mut lcd = C12864LZ::new(Spi::new(sim.spi_device(), sim.pin(Line::Rs)));
/// lcd.init(&mut sim.pin(Line::Rst), &mut sim.delay())?;
/// lcd.draw_text("H", &FONT_5X7, (10, 20).into(), Ink::Opaque);
/// lcd.flush()?;
///
/// sim.assert_shows_at(10, 22, &["#...#", "#####", "#...#"]);
/// sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A control line that nobody takes is strapped: selected, writing and out of reset. A pin on a
/// line that the [`Wiring`] lacks is connected to nothing.
#[derive(Clone, Debug)]
pub struct Simulator {
    pub(super) board: Shared,
    pub(super) keyboard: Keyboard,
}

impl Simulator {
    /// Powers a module up at time 0, with noise in its RAM.
    pub fn new(module: Module, wiring: Wiring) -> Result<Self, BuildError> {
        if !module.wirings.contains(&wiring) {
            return Err(BuildError::NoSuchBus { module: module.name, wiring });
        }
        if !module.fits_controller() {
            return Err(BuildError::GlassDoesNotFit);
        }
        Ok(Self { board: Shared::new(Board::new(module, wiring)), keyboard: Keyboard::default() })
    }

    /// A push-pull output on a line. Its first level does not count as an edge.
    pub fn pin(&self, line: Line) -> Pin {
        Pin::new(self.board.clone(), line)
    }

    /// Push-pull outputs on D0-D7 (`N` = 8) or D4-D7 (`N` = 4).
    pub fn data_pins<const N: usize>(&self) -> [Pin; N] {
        data_lines().map(|line| self.pin(line))
    }

    /// Open-drain pins, which can also read, on D0-D7 (`N` = 8) or D4-D7 (`N` = 4).
    pub fn open_drain_pins<const N: usize>(&self) -> [OpenDrainPin; N] {
        data_lines().map(|line| OpenDrainPin::new(self.board.clone(), line))
    }

    /// The data lines as one bidirectional port.
    pub fn port(&self) -> Port {
        Port(self.board.clone())
    }

    /// An SPI device on `Cs`, `Scl` and `Si`.
    pub fn spi_device(&self) -> SpiDevice {
        SpiDevice::new(self.board.clone())
    }

    /// An SPI bus on `Scl` and `Si`.
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus::new(self.board.clone())
    }

    /// The I2C bus to the backpack or the controller.
    pub fn i2c(&self) -> I2c {
        I2c(self.board.clone())
    }

    /// A delay on the virtual clock.
    pub fn delay(&self) -> Delay {
        Delay(self.board.clone())
    }

    /// An input pin that is low while `key` is pressed, like a button to ground with a pull-up. A test
    /// presses it with [`press`](Self::press), and in a live run so does the terminal's key.
    pub fn button(&self, key: Key) -> Button {
        self.keyboard.wire(key);
        self.input(Contact::Button(key))
    }

    /// The pins A and B of a rotary encoder. Each [`press`](Self::press) of one of the keys, in a test
    /// or in a live run, turns it by one detent.
    ///
    /// Both pins rest high. Clockwise, A falls, B falls, A rises and B rises. Each state lasts until
    /// the program has read the pins four times and 5 ms more, so a decoder misses none if it polls
    /// at least once a second. The knob then rests for 60 ms.
    ///
    /// ```
    /// use embedded_hal::{delay::DelayNs, digital::InputPin};
    /// use newhaven_lcd::sim::{Key, Module, Simulator, Wiring};
    ///
    /// let sim = Simulator::new(Module::C12864LZ, Wiring::Spi).unwrap();
    /// let (mut a, mut b) = sim.encoder(Key::Right, Key::Left);
    /// sim.press(Key::Right);
    ///
    /// let mut states = Vec::new();
    /// for _ in 0..20 {
    ///     states.push((a.is_high().unwrap(), b.is_high().unwrap()));
    ///     sim.delay().delay_ms(10);
    /// }
    /// states.dedup();
    /// assert_eq!(states, [(false, true), (false, false), (true, false), (true, true)]);
    /// ```
    pub fn encoder(&self, clockwise: Key, counterclockwise: Key) -> (Button, Button) {
        self.keyboard.wire_knob(clockwise, counterclockwise).map(|pin| self.input(pin)).into()
    }

    fn input(&self, contact: Contact) -> Button {
        Button::new(self.board.clone(), self.keyboard.clone(), contact)
    }

    /// Presses a [`button`](Self::button) and lets it go, or turns an [`encoder`](Self::encoder),
    /// after any presses that are still waiting.
    pub fn press(&self, key: Key) {
        self.keyboard.press(key);
    }

    /// Sets the SPI clock, which starts at 8 MHz, or lower if the controller's limits need that.
    ///
    /// # Panics
    ///
    /// If `hz` is 0.
    pub fn set_spi_hz(&self, hz: u32) {
        self.board.lock().spi_period_ns = period_ns(hz);
    }

    /// Sets the I2C clock, which starts at 100 kHz.
    ///
    /// # Panics
    ///
    /// If `hz` is 0.
    pub fn set_i2c_hz(&self, hz: u32) {
        self.board.lock().i2c_period_ns = period_ns(hz);
    }

    /// Exchanges the backpack for one with another address or pin map, in its power-on state.
    ///
    /// # Panics
    ///
    /// If the wiring has no expander, or a port bit is above 7 or used twice.
    pub fn set_backpack(&self, map: BackpackMap) {
        if let Some(bit) = map.bad_bit() {
            panic!("port bit {bit} is above 7 or used twice");
        }
        let mut board = self.board.lock();
        board.expander.as_mut().expect("this wiring has no backpack").map = map;
        board.power_up_expander();
    }
}

fn data_lines<const N: usize>() -> [Line; N] {
    const { assert!(N == 4 || N == 8, "a data bus has four or eight lines") };
    core::array::from_fn(|index| Line::ALL[8 - N + index])
}

fn period_ns(hz: u32) -> u64 {
    assert!(hz > 0, "a clock of 0 Hz never ticks");
    1_000_000_000_u64.div_ceil(hz.into())
}
