//! Panels on an ST7032 or ST7036.

use super::chips::{ST7032I, ST7036, ST7036I};
use crate::spec::{CharacterPanel, CharacterSpec};

/// Newhaven NHD-C0216CiZ: 16x2 on an ST7032i, over I2C, for a supply of 3.3 V.
#[derive(Debug)]
pub enum C0216CiZ {}

impl C0216CiZ {
    /// Its I2C address.
    pub const ADDRESS: u8 = 0x3E;
}

impl CharacterPanel for C0216CiZ {
    const SPEC: CharacterSpec = CharacterSpec::on(&ST7032I, 16, 2).with_contrast(24);
}

/// Newhaven NHD-C0220BiZ: 20x2 on an ST7036i, over I2C at 100 kHz, for a supply of 3.3 V.
#[derive(Debug)]
pub enum C0220BiZ {}

impl C0220BiZ {
    /// Its I2C address.
    pub const ADDRESS: u8 = 0x3C;
}

impl CharacterPanel for C0220BiZ {
    const SPEC: CharacterSpec = CharacterSpec::on(&ST7036I, 20, 2).with_contrast(32);
}

/// EA DOGM162: 16x2 on an ST7036, over SPI, for a supply of 3.3 V.
#[derive(Debug)]
pub enum DOGM162 {}

impl CharacterPanel for DOGM162 {
    const SPEC: CharacterSpec = CharacterSpec::on(&ST7036, 16, 2).with_contrast(24);
}

/// The [`DOGM162`] on a supply of 5 V.
#[derive(Debug)]
pub enum DOGM162At5V {}

impl CharacterPanel for DOGM162At5V {
    const SPEC: CharacterSpec =
        DOGM162::SPEC.with_booster(false).with_quarter_bias(true).with_ratio(1).with_contrast(36);
}
