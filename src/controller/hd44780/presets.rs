//! Panels on an HD44780 or a clone.

use super::chips::{AIP31068, ST7066U};
use crate::spec::{CharacterPanel, CharacterSpec};

/// NHD-0108CZ: one row of eight cells on an ST7066U.
///
/// One-line mode is derived from the glass's 1/8 duty.
#[derive(Debug)]
pub enum NHD0108CZ {}

impl CharacterPanel for NHD0108CZ {
    const SPEC: CharacterSpec = CharacterSpec::on(&ST7066U, 8, 1);
}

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

/// A 16x1 that is wired as one line.
#[derive(Debug)]
pub enum Linear16x1 {}

impl CharacterPanel for Linear16x1 {
    const SPEC: CharacterSpec = CharacterSpec::on(&ST7066U, 16, 1);
}

/// Seeed's Grove 16x2, on an AiP31068, over I2C. An RGB backlight has a chip of its own, which this
/// crate does not drive.
#[derive(Debug)]
pub enum Grove1602 {}

impl Grove1602 {
    /// Its I2C address.
    pub const ADDRESS: u8 = 0x3E;
}

impl CharacterPanel for Grove1602 {
    const SPEC: CharacterSpec = CharacterSpec::on(&AIP31068, 16, 2);
}

/// DFRobot's I2C 16x2, which but for its backlight is a [`Grove1602`].
pub type DfRobot1602 = Grove1602;
