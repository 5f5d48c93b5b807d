//! The names that people give a module's pins, and the pins of each bus.

use std::string::String;

use crate::sim::wiring::{Lines, SDA, SPI};
use crate::sim::{Line, Module, Wiring};

pub const ACTIVE_LOW: Lines = Line::Wr.bit() | Line::Rd.bit() | Line::Cs.bit() | Line::Rst.bit();

/// Each pin with its names, from the surest to the vaguest. Messages use the first.
pub const PINS: [(Lines, &[&str]); 22] = [
    (Line::Rs.bit(), &["RS", "DC", "CD", "DI", "A0", "DCX"]),
    (Line::Rw.bit(), &["RW", "RNW"]),
    (Line::E.bit(), &["E", "E1", "EN", "EN1", "ENABLE", "ENA"]),
    (Line::E2.bit(), &["E2", "EN2"]),
    (Line::Wr.bit(), &["WR"]),
    (Line::Rd.bit(), &["RD"]),
    (Line::Cs.bit(), &["CS", "SS", "CE", "SCE", "LATCH", "LAT", "RCLK", "STCP", "CS1", "CS0"]),
    (Line::Cs1.bit(), &["CS1", "CSA"]),
    (Line::Cs2.bit(), &["CS2", "CSB"]),
    (Line::Cs3.bit(), &["CS3"]),
    (Line::Rst.bit(), &["RST", "RESET", "RES"]),
    (Line::Scl.bit(), &["SCL", "SCK", "SCLK", "SRCLK", "SHCP", "CLK", "CLOCK"]),
    (Line::Si.bit(), &["SI", "MOSI", "COPI", "SDI", "SID", "DIN", "SER", "SDA", "DATA", "DAT"]),
    (SDA, &["SDA"]),
    (Line::D0.bit(), &["DB0", "DATA0", "D0"]),
    (Line::D1.bit(), &["DB1", "DATA1", "D1"]),
    (Line::D2.bit(), &["DB2", "DATA2", "D2"]),
    (Line::D3.bit(), &["DB3", "DATA3", "D3"]),
    (Line::D4.bit(), &["DB4", "DATA4", "D4"]),
    (Line::D5.bit(), &["DB5", "DATA5", "D5"]),
    (Line::D6.bit(), &["DB6", "DATA6", "D6"]),
    (Line::D7.bit(), &["DB7", "DATA7", "D7"]),
];

/// A name without its case, its punctuation and a prefix such as `LCD_`.
pub fn plain(name: &str) -> String {
    let letters = name.chars().filter(char::is_ascii_alphanumeric);
    let name: String = letters.map(|letter| letter.to_ascii_uppercase()).collect();
    let stem = ["LCD", "SPI", "I2C"].iter().find_map(|prefix| name.strip_prefix(prefix));
    stem.unwrap_or(&name).into()
}

/// How well a [`plain`] name suits a pin; the lower, the better.
pub fn rank((line, names): (Lines, &[&str]), plain: &str) -> Option<usize> {
    let place = |name: &str| names.iter().position(|&known| known == name);
    // As in `nCS` and `RSTB`.
    let unmarked = plain.strip_prefix('N').or(plain.strip_suffix(['N', 'B']));
    let marked = || place(unmarked.filter(|_| line & ACTIVE_LOW != 0)?).map(|at| at + names.len());
    place(plain).or_else(marked)
}

/// The pins that a capture of a bus must have, and those that a board may strap instead.
pub fn of_bus(module: &Module, wiring: Wiring) -> (Lines, Lines) {
    let lines = module.lines(wiring);
    let strappable = Line::Rw.bit() | Line::Rd.bit() | Line::Cs.bit() | Line::Rst.bit();
    match wiring {
        Wiring::ShiftRegister => (SPI, 0),
        _ if is_i2c(wiring) => (Line::Scl.bit() | SDA, lines & Line::Rst.bit()),
        _ => (lines & !strappable, lines & strappable),
    }
}

pub fn is_i2c(wiring: Wiring) -> bool {
    matches!(wiring, Wiring::Backpack | Wiring::TwoStrobeBackpack | Wiring::Mcp23008 | Wiring::I2c)
}

pub fn bus_name(wiring: Wiring) -> &'static str {
    match wiring {
        Wiring::Spi => "SPI",
        Wiring::Parallel6800 => "the 6800 bus",
        Wiring::Parallel8080 => "the 8080 bus",
        Wiring::FourBit => "four data lines",
        Wiring::EightBit => "eight data lines",
        Wiring::Backpack | Wiring::TwoStrobeBackpack => "a PCF8574 backpack",
        Wiring::Mcp23008 => "an MCP23008 backpack",
        Wiring::ShiftRegister => "a 74HC595 backpack",
        Wiring::I2c => "I2C",
    }
}
