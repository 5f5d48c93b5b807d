//! The names that the command line gives to buses.

use crate::sim::Wiring;

/// Each wiring by its name.
pub const BUSES: [(&str, Wiring); 9] = [
    ("spi", Wiring::Spi),
    ("6800", Wiring::Parallel6800),
    ("8080", Wiring::Parallel8080),
    ("i2c", Wiring::I2c),
    ("4bit", Wiring::FourBit),
    ("8bit", Wiring::EightBit),
    ("backpack", Wiring::Backpack),
    ("mcp23008", Wiring::Mcp23008),
    ("74hc595", Wiring::ShiftRegister),
];

pub fn bus_name(wiring: Wiring) -> &'static str {
    // A 40x4's backpack goes by the same name as the others'.
    let wiring = if wiring == Wiring::TwoStrobeBackpack { Wiring::Backpack } else { wiring };
    BUSES.iter().find(|bus| bus.1 == wiring).map_or("another bus", |bus| bus.0)
}
