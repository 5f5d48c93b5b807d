//! The chip of a backpack, between a serial bus and the module's four-bit bus.

mod mcp23008;

use super::Board;
use super::wires::Change;
use crate::sim::chip::Noise;
use crate::sim::wiring::{ENABLES, HIGH_NIBBLE, Lines};
use crate::sim::{BackpackMap, Line, Wiring};
use mcp23008::Mcp23008;

const ADDRESS: Lines = Line::Rs.bit() | Line::Rw.bit();

enum Kind {
    /// Its high outputs are only pull-ups.
    Pcf8574 {
        port: u8,
    },
    Mcp23008(Mcp23008),
    Hc595 {
        shifted: u8,
        latched: u8,
    },
}

/// What an expander does to its eight pins. The others float.
#[derive(Clone, Copy)]
struct Pins {
    high: u8,
    low: u8,
    pulled_up: u8,
}

pub struct Expander {
    pub map: BackpackMap,
    kind: Kind,
    has_two_strobes: bool,
}

impl Expander {
    pub fn new(wiring: Wiring, address: Option<u8>) -> Option<Self> {
        let (map, kind) = match wiring {
            Wiring::Backpack | Wiring::TwoStrobeBackpack => {
                (BackpackMap::default(), Kind::Pcf8574 { port: 0 })
            }
            Wiring::Mcp23008 => (BackpackMap::ADAFRUIT_I2C, Kind::Mcp23008(Mcp23008::POWERED_UP)),
            Wiring::ShiftRegister => {
                (BackpackMap::ADAFRUIT_SPI, Kind::Hc595 { shifted: 0, latched: 0 })
            }
            _ => return None,
        };
        let map = BackpackMap { address: address.unwrap_or(map.address), ..map };
        Some(Self { map, kind, has_two_strobes: wiring == Wiring::TwoStrobeBackpack })
    }

    /// Each connected line with its port bit.
    fn connections(&self) -> impl Iterator<Item = (Line, u8)> {
        self.map.connections().map(|(line, bit)| match line {
            Line::Rw if self.has_two_strobes => (Line::E2, bit),
            _ => (line, bit),
        })
    }

    pub fn i2c_address(&self) -> Option<u8> {
        (!matches!(self.kind, Kind::Hc595 { .. })).then_some(self.map.address)
    }

    /// The stages of a shift register, if this is one.
    pub fn shifted(&mut self) -> Option<&mut u8> {
        match &mut self.kind {
            Kind::Hc595 { shifted, .. } => Some(shifted),
            _ => None,
        }
    }

    fn scramble(&mut self, noise: &mut Noise) {
        match &mut self.kind {
            Kind::Pcf8574 { .. } => {}
            Kind::Mcp23008(chip) => chip.scramble(noise),
            Kind::Hc595 { shifted, latched } => (*shifted, *latched) = (noise.byte(), noise.byte()),
        }
    }

    fn pins(&self) -> Pins {
        match self.kind {
            Kind::Pcf8574 { port } => Pins { high: 0, low: !port, pulled_up: port },
            Kind::Mcp23008(ref chip) => chip.pins(),
            Kind::Hc595 { latched, .. } => Pins { high: latched, low: !latched, pulled_up: 0 },
        }
    }

    fn lights_backlight(&self) -> bool {
        let pins = self.pins();
        let lit = if self.map.backlight_active_low { pins.low } else { pins.high | pins.pulled_up };
        lit >> self.map.backlight & 1 != 0
    }

    /// The module's lines as levels, those that are driven, and those that are pulled up.
    fn lines(&self) -> (Lines, Lines, Lines) {
        let Pins { high, low, pulled_up } = self.pins();
        let on = |port: u8| {
            self.connections().fold(0, |lines, (line, bit)| lines | line.at(port >> bit & 1 != 0))
        };
        // Nothing pulls against a control line, so a pull-up is as good as a driver there.
        let pulled_up = on(pulled_up);
        let tied = Line::Rw.at(self.map.rw.is_none() || self.has_two_strobes);
        (on(high) | pulled_up, on(high | low) | pulled_up & !HIGH_NIBBLE | tied, pulled_up)
    }
}

impl Board {
    /// Gives the expander its state at power-on, which for a shift register is anyone's guess.
    pub fn power_up_expander(&mut self) {
        let Some(expander) = &mut self.expander else { return };
        match &mut expander.kind {
            Kind::Pcf8574 { port } => *port = 0xFF,
            Kind::Mcp23008(chip) => *chip = Mcp23008::POWERED_UP,
            Kind::Hc595 { .. } => expander.scramble(&mut Noise::new(self.panel.log.now_ns)),
        }
        self.adopt_outputs();
    }

    /// Lets noise reach an MCP23008's registers or a shift register's stages.
    pub fn scramble_expander(&mut self, noise: &mut Noise) {
        let Some(expander) = &mut self.expander else { return };
        if self.panel.is_plugged && !matches!(expander.kind, Kind::Pcf8574 { .. }) {
            expander.scramble(noise);
            self.adopt_outputs();
        }
    }

    /// Sets the lines without an edge. A strobe that this leaves open completes nothing.
    fn adopt_outputs(&mut self) {
        let Some(expander) = &self.expander else { return };
        self.panel.is_backlight_switched_on = expander.lights_backlight();
        let (levels, driven, pulled_up) = expander.lines();
        self.wires.configure(ENABLES | ADDRESS | HIGH_NIBBLE, levels, driven, pulled_up);
        self.forget_cycle();
    }

    /// Takes a byte from the I2C bus; `is_first` after the address.
    pub fn write_expander(&mut self, byte: u8, is_first: bool) {
        let Some(expander) = &mut self.expander else { return };
        match &mut expander.kind {
            Kind::Pcf8574 { port } => *port = byte,
            Kind::Mcp23008(chip) => chip.write(byte, is_first, &mut self.panel.log),
            Kind::Hc595 { .. } => {}
        }
        self.update_outputs();
    }

    /// Lets a shift register react to its clock and its latch. A pin's first level is not an edge.
    pub fn clock_expander(&mut self, change: Change) {
        let Some(expander) = self.expander.as_mut().filter(|_| self.panel.is_plugged) else {
            return;
        };
        let Kind::Hc595 { shifted, latched } = &mut expander.kind else { return };
        let risen = change.levels & !change.floating & self.wires.levels;
        if Line::Scl.is_in(risen) {
            *shifted = *shifted << 1 | u8::from(Line::Si.is_in(self.wires.levels));
        }
        if Line::Cs.is_in(risen) {
            *latched = *shifted;
            self.update_outputs();
        }
    }

    fn update_outputs(&mut self) {
        let Some(expander) = &self.expander else { return };
        let is_on = expander.lights_backlight();
        let was_on = core::mem::replace(&mut self.panel.is_backlight_switched_on, is_on);
        self.panel.log.stats.backlight_changes += u64::from(is_on != was_on);
        let (levels, driven, pulled_up) = expander.lines();
        // The outputs change together: no hold time after a falling E, no setup before a rising one.
        let enables = ENABLES & self.wires.connected;
        let order = [enables & !levels, ADDRESS, HIGH_NIBBLE, enables & levels];
        for lines in order.into_iter().filter(|&lines| lines != 0) {
            self.wires.configure(lines, levels, driven, pulled_up);
            self.propagate();
        }
    }

    /// The byte that the expander puts on the I2C bus.
    pub fn read_expander(&mut self) -> u8 {
        let reads_pins = match self.expander.as_ref().map(|expander| &expander.kind) {
            Some(Kind::Mcp23008(chip)) => chip.reads_pins(),
            _ => true,
        };
        let pins = if reads_pins { self.sample_pins() } else { 0 };
        match self.expander.as_mut().map(|expander| &mut expander.kind) {
            Some(Kind::Mcp23008(chip)) => chip.read(pins),
            _ => pins,
        }
    }

    /// The levels on the port. The module or a transistor can pull a weak high level down.
    fn sample_pins(&mut self) -> u8 {
        let levels = Lines::from(self.sample(HIGH_NIBBLE)) | self.wires.levels & !0xFF;
        let Some(expander) = &self.expander else { return 0xFF };
        let pins = expander.pins();
        let loaded = u8::from(self.backlight_pin_reads_low) << expander.map.backlight;
        expander.connections().fold(pins.high | pins.pulled_up & !loaded, |port, (line, bit)| {
            port & !(1 << bit) | u8::from(line.is_in(levels)) << bit
        })
    }
}
