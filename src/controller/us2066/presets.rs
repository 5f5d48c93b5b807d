//! Panels on a US2066.

use super::chip::US2066;
use crate::spec::CharacterSpec;
use crate::spec::preset::presets;

presets! {
    /// Newhaven NHD-0216CW: a 16x2 OLED on a US2066, over I2C or SPI. With its D/C pin high, its
    /// address is 0x3D.
    ///
    /// Two-line mode is derived: Newhaven's library uses four lines for every size.
    NHD0216CW {
        name: "0216cw",
        wirings: [character_i2c, us2066_serial],
        i2c_address: 0x3C,
        spec: CharacterSpec::on(&US2066, 16, 2),
    }

    /// Newhaven NHD-0220CW: like the [`NHD0216CW`], but 20x2.
    NHD0220CW {
        name: "0220cw",
        wirings: [character_i2c, us2066_serial],
        i2c_address: 0x3C,
        spec: CharacterSpec::on(&US2066, 20, 2),
    }

    /// Newhaven NHD-0420CW: like the [`NHD0216CW`], but 20x4, and in Newhaven's own four-line mode.
    NHD0420CW {
        name: "0420cw",
        wirings: [character_i2c, us2066_serial],
        i2c_address: 0x3C,
        spec: CharacterSpec::on(&US2066, 20, 4),
    }

    /// Newhaven NHD-0216AW and NHD-0216MW: like the [`NHD0216CW`], but with other column wiring.
    ///
    /// That wiring is from a remark in Newhaven's library, and from two users' drivers.
    NHD0216AW {
        name: "0216aw",
        wirings: [character_i2c, us2066_serial],
        i2c_address: 0x3C,
        spec: NHD0216CW::SPEC.with_interleaved_columns(false),
    }
}
