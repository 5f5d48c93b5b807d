//! Which pin of a backpack's expander goes to which line of the module.

use super::Line;

/// The address of a backpack's expander, and the port bit (0-7) that drives each signal.
///
/// The default is the common PCF8574 board: address `0x27`, with RS, R/W, E and the backlight on P0-P3
/// and DB4-DB7 on P4-P7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BackpackMap {
    /// The seven-bit I2C address, which a shift register ignores.
    pub address: u8,
    /// The bit for RS.
    pub rs: u8,
    /// The bit for R/W, or `None` if the board ties it low. On a 40x4's
    /// [backpack](super::Wiring::TwoStrobeBackpack) it is the bit for `E2`.
    pub rw: Option<u8>,
    /// The bit for E.
    pub e: u8,
    /// The bit for the backlight.
    pub backlight: u8,
    /// Whether a low bit lights the backlight.
    pub backlight_active_low: bool,
    /// The bits for DB4, DB5, DB6 and DB7.
    pub data: [u8; 4],
}

impl Default for BackpackMap {
    fn default() -> Self {
        Self {
            address: 0x27,
            rs: 0,
            rw: Some(1),
            e: 2,
            backlight: 3,
            backlight_active_low: false,
            data: [4, 5, 6, 7],
        }
    }
}

impl BackpackMap {
    pub(super) const ADAFRUIT_I2C: Self = Self {
        address: 0x20,
        rs: 1,
        rw: None,
        e: 2,
        backlight: 7,
        backlight_active_low: false,
        data: [3, 4, 5, 6],
    };
    pub(super) const ADAFRUIT_SPI: Self = Self { data: [6, 5, 4, 3], ..Self::ADAFRUIT_I2C };

    /// The first port bit that is above 7 or used twice.
    pub(super) fn bad_bit(&self) -> Option<u8> {
        let mut used = [false; 8];
        let mut bits = self.connections().map(|(_, bit)| bit).chain([self.backlight]);
        bits.find(|&bit| bit > 7 || core::mem::replace(&mut used[usize::from(bit)], true))
    }

    /// Each connected line with its port bit.
    pub(super) fn connections(&self) -> impl Iterator<Item = (Line, u8)> + use<> {
        let [d4, d5, d6, d7] = self.data;
        let control = [(Line::Rs, self.rs), (Line::E, self.e)];
        let data = [(Line::D4, d4), (Line::D5, d5), (Line::D6, d6), (Line::D7, d7)];
        let rw: Option<(Line, u8)> = self.rw.map(|bit| (Line::Rw, bit));
        control.into_iter().chain(data).chain(rw)
    }
}
