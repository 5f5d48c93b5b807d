//! The US2066 of Newhaven's character OLEDs.

use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use newhaven_lcd::sim::ViolationKind::{Address, Busy, Cycle, UndefinedCommand};
use newhaven_lcd::sim::{Module, Simulator, Wiring};

use crate::rig::{COMMAND, DATA, MS, kinds, lit_pixels, powered, wait};

struct Oled {
    sim: Simulator,
    wiring: Wiring,
}

impl Oled {
    fn new(module: Module, wiring: Wiring) -> Self {
        let oled = Self { sim: powered(module, wiring), wiring };
        oled.set_up(module == Module::NHD0420CW);
        oled
    }

    fn stream(&self, is_data: bool, bytes: &[u8]) {
        if self.wiring == Wiring::I2c {
            let control = u8::from(is_data) << 6;
            return self.sim.i2c().write(0x3C, &[&[control], bytes].concat()).unwrap();
        }
        let halves = bytes.iter().flat_map(|byte| [byte & 0x0F, byte >> 4].map(u8::reverse_bits));
        let sync = if is_data { 0xFA } else { 0xF8 };
        self.sim.spi_device().write(&Vec::from_iter([sync].into_iter().chain(halves))).unwrap();
    }

    fn send(&self, is_data: bool, bytes: &[u8]) {
        for &byte in bytes {
            self.stream(is_data, &[byte]);
            wait(&self.sim, 3 * MS);
        }
    }

    fn set_font(&self, operand: u8) {
        self.send(COMMAND, &[0x2A, 0x72]);
        self.send(DATA, &[operand]);
        self.send(COMMAND, &[0x28]);
    }

    /// From any state.
    fn set_up(&self, has_four_rows: bool) {
        self.send(COMMAND, &[0x78, 0x78, 0x2A, 0x78, 0x28, 0x2A, 0x71]);
        self.send(DATA, &[0x5C]);
        self.send(COMMAND, &[0x08 | u8::from(has_four_rows), 0x06, 0x80]);
        for mode in [0x1D, 0x1C] {
            self.send(COMMAND, &[mode, 0x29, 0x2A, 0x1F, 0x28, 0x2A]);
        }
        self.send(COMMAND, &[0x79, 0x81, 0x7F, 0xD5, 0x70, 0xD9, 0xF1, 0xDA, 0x10]);
        self.send(COMMAND, &[0xDB, 0x40, 0xDC, 0x00, 0x23, 0x00, 0x78]);
        self.set_font(0);
        self.send(COMMAND, &[0x01, 0x06, 0x0C]);
    }

    fn rows(&self) -> Vec<String> {
        self.sim.text().split('\n').map(|row| row.trim_end().into()).collect()
    }
}

#[test]
fn it_shows_text_on_both_buses_when_cold_or_scrambled() {
    for wiring in [Wiring::I2c, Wiring::Spi] {
        let oled = Oled::new(Module::NHD0420CW, wiring);
        let initialised = oled.sim.registers();
        for seed in 0..40 {
            oled.send(COMMAND, &[0xD3]);
            oled.send(DATA, b"ab");
            assert_eq!(oled.rows(), ["", "", &format!("{:>20}", "a"), "b"]);
            assert!(oled.sim.is_driven_as_rated() && oled.sim.registers() == initialised);
            oled.sim.scramble(seed);
            assert_ne!(oled.sim.registers(), initialised);
            oled.set_up(true);
        }
        oled.sim.assert_no_violations();
    }
}

#[test]
fn the_number_of_lines_moves_the_lower_row() {
    for (lines, address, is_rated) in [(0x08, 0xC0, true), (0x09, 0xA0, false)] {
        let oled = Oled::new(Module::NHD0216CW, Wiring::I2c);
        oled.send(COMMAND, &[0x2A, lines, 0x28, address]);
        oled.send(DATA, b"low");
        assert_eq!((oled.rows()[1].as_str(), oled.sim.is_driven_as_rated()), ("low", is_rated));
        oled.send(COMMAND, &[0xB4]);
        assert_eq!(kinds(&oled.sim), [Address]);
    }
}

#[test]
fn a_command_chooses_the_rom_and_the_number_of_glyphs() {
    for (operand, shown) in [
        (0x00, "\u{6}\u{0}¤Ä⁰ž}"),
        (0x04, "\u{6}\u{0}$[Аùÿ"),
        (0x09, "\u{6}←$[Ç≥‾"),
        (0x0A, "↓←$[Ç≥‾"),
    ] {
        let oled = Oled::new(Module::NHD0220CW, Wiring::Spi);
        oled.set_font(operand);
        oled.send(DATA, &[0x06, 0x08, 0x24, 0x5B, 0x80, 0xF9, 0xFF]);
        assert_eq!(oled.rows()[0], shown);
    }
}

#[test]
fn every_character_of_its_roms_has_a_shape() {
    let oled = Oled::new(Module::NHD0216CW, Wiring::I2c);
    for operand in [0x03, 0x07, 0x0B] {
        oled.set_font(operand);
        for code in 0..=0xFF {
            oled.send(COMMAND, &[0x80]);
            oled.send(DATA, &[code]);
            let is_blank = lit_pixels(&oled.sim.glass()).is_empty();
            assert_eq!(is_blank, oled.rows()[0].is_empty(), "{operand}: {code:#04X}");
        }
    }
}

#[test]
fn the_brightness_is_set_only_in_the_oled_table() {
    for (function, brightness) in [(0x2A, 0xC8), (0x28, 0x7F)] {
        let oled = Oled::new(Module::NHD0216CW, Wiring::I2c);
        oled.send(COMMAND, &[function, 0x79, 0x81, 0xC8, 0x78, 0x28]);
        assert_eq!(oled.sim.registers().brightness, brightness);
    }
    let oled = Oled::new(Module::NHD0216CW, Wiring::I2c);
    oled.send(COMMAND, &[0x2A, 0x79, 0x28]);
    oled.send(DATA, b"x");
    assert_eq!((oled.rows()[0].as_str(), kinds(&oled.sim)), ("", vec![UndefinedCommand]));
}

#[test]
fn an_0216aw_needs_its_column_wiring_before_the_text() {
    let oled = Oled::new(Module::NHD0216AW, Wiring::I2c);
    oled.send(DATA, b"a");
    oled.send(COMMAND, &[0x2A, 0x79, 0xDA, 0x00, 0x78, 0x28]);
    oled.send(DATA, b"b");
    assert!(oled.rows()[0].ends_with('b') && !oled.rows()[0].starts_with('a'));
}

#[test]
fn extended_commands_turn_invert_and_scroll_the_screen() {
    let lit_after = |commands: &[u8]| {
        let oled = Oled::new(Module::NHD0216CW, Wiring::I2c);
        oled.send(DATA, b" .");
        oled.send(COMMAND, commands);
        lit_pixels(&oled.sim.glass())
    };
    assert_eq!(lit_after(&[]), [(7, 6)]);
    assert_eq!(lit_after(&[0x2A, 0x05]), [(72, 9)]);
    assert_eq!(lit_after(&[0x2A, 0x85]), [(2, 6)]);
    assert_eq!(lit_after(&[0x2B]).len(), 80 * 16 - 1);
}

#[test]
fn early_bytes_and_a_slow_clock_are_reported_and_taken() {
    for (hz, broken) in [(1_000_000, Busy), (40_000, Cycle)] {
        let oled = Oled::new(Module::NHD0216CW, Wiring::Spi);
        oled.sim.set_spi_hz(hz);
        oled.stream(DATA, b"abc");
        assert_eq!((oled.rows()[0].as_str(), kinds(&oled.sim)), ("abc", vec![broken]));
    }
}
