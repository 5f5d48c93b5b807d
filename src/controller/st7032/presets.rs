//! Panels on an ST7032 or ST7036.

use super::chips::{ST7032, ST7032I, ST7036, ST7036I};
use crate::spec::CharacterSpec;
use crate::spec::preset::presets;

presets! {
    /// Newhaven NHD-C0216CiZ: 16x2 on an ST7032i, over I2C, for a supply of 3.3 V.
    C0216CiZ {
        name: "c0216ciz",
        wirings: [character_i2c],
        i2c_address: 0x3E,
        spec: CharacterSpec::on(&ST7032I, 16, 2).with_contrast(24),
    }

    /// Newhaven NHD-C0216CZ: 16x2 on an ST7032, over SPI, for a supply of 3.3 V.
    ///
    /// Its ROM is taken to be the ST7032-0D's, which is not confirmed.
    C0216CZ {
        name: "c0216cz",
        wirings: [character_spi],
        spec: CharacterSpec::on(&ST7032, 16, 2).with_contrast(32),
    }

    /// Newhaven NHD-C0220BiZ: 20x2 on an ST7036i, over I2C at 100 kHz, for a supply of 3.3 V.
    C0220BiZ {
        name: "c0220biz",
        wirings: [character_i2c],
        i2c_address: 0x3C,
        spec: CharacterSpec::on(&ST7036I, 20, 2).with_contrast(32),
    }

    /// EA DOGM162: 16x2 on an ST7036, over SPI, for a supply of 3.3 V.
    DOGM162 {
        name: "dogm162",
        wirings: [character_spi],
        spec: CharacterSpec::on(&ST7036, 16, 2).with_contrast(24),
    }

    /// The [`DOGM162`] on a supply of 5 V.
    DOGM162At5V {
        name: "dogm162-5v",
        wirings: [character_spi],
        spec: DOGM162::SPEC
            .with_booster(false)
            .with_quarter_bias(true)
            .with_ratio(1)
            .with_contrast(36),
    }
}
