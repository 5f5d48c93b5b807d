//! Panels on an HD44780 or a clone.

use super::chips::{AIP31068, ST7066U};
use crate::spec::preset::presets;
use crate::spec::{CharacterPanel, CharacterSpec};

/// The usual module of `COLUMNS` by `ROWS` cells, on an HD44780 or a clone with ROM A00: 8x2, 16x1,
/// 16x2, 16x4, 20x2, 20x4, 24x2, 40x2 or 40x4.
///
/// The usual 16x1 is wired as two halves; the other kind is [`Linear16x1`]. A 40x4 has two
/// controllers: see [`Lcd4004`](crate::Lcd4004).
#[derive(Debug)]
pub enum Cells<const COLUMNS: u8, const ROWS: u8> {}

impl<const COLUMNS: u8, const ROWS: u8> CharacterPanel for Cells<COLUMNS, ROWS> {
    const SPEC: CharacterSpec = CharacterSpec::on(&ST7066U, COLUMNS, ROWS)
        .with_split_row(COLUMNS == 16 && ROWS == 1)
        .with_two_controllers(COLUMNS > 20 && ROWS == 4);
}

/// DFRobot's I2C 16x2, which but for its backlight is a [`Grove1602`].
pub type DfRobot1602 = Grove1602;

presets! {
    /// NHD-0108CZ: one row of eight cells on an ST7066U.
    ///
    /// One-line mode is derived from the glass's 1/8 duty.
    NHD0108CZ {
        name: "0108cz",
        wirings: [one_strobe],
        spec: CharacterSpec::on(&ST7066U, 8, 1),
    }

    /// A 16x1 that is wired as one line.
    Linear16x1 {
        name: "16x1-linear",
        wirings: [one_strobe],
        spec: CharacterSpec::on(&ST7066U, 16, 1),
    }

    /// Seeed's Grove 16x2, on an AiP31068, over I2C. An RGB backlight has a chip of its own, which this
    /// crate does not drive.
    Grove1602 {
        name: "grove1602",
        wirings: [character_i2c],
        i2c_address: 0x3E,
        spec: CharacterSpec::on(&AIP31068, 16, 2),
    }

    => also
    "8x2": Cells<8, 2>, [one_strobe];
    "16x1": Cells<16, 1>, [one_strobe];
    "16x2": Cells<16, 2>, [one_strobe];
    "16x4": Cells<16, 4>, [one_strobe];
    "20x2": Cells<20, 2>, [one_strobe];
    "20x4": Cells<20, 4>, [one_strobe];
    "24x2": Cells<24, 2>, [one_strobe];
    "40x2": Cells<40, 2>, [one_strobe];
    "40x4": Cells<40, 4>, [two_strobes];
    "0440az": Cells<40, 4>, [two_strobes];
    "dfrobot1602": DfRobot1602, [character_i2c] at DfRobot1602::ADDRESS;
}
