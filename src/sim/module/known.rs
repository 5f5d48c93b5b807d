//! The modules that are written from their makers' facts, and not from a panel's description.

use super::{Controller, Module, Tint, UsualDrive};
use crate::sim::Wiring;

impl Module {
    /// 128x64 pixels on an ST7565R.
    pub const C12864LZ: Self = Self {
        name: "C12864LZ",
        tint: Tint::DarkOnWhite,
        ..Self::new(Controller::St7565r).with_voltage(8200, 8800)
    };

    /// 128x32 pixels on an ST7565R, with SPI only.
    pub const C12832A1Z: Self = Self {
        name: "C12832A1Z",
        wirings: &[Wiring::Spi],
        ..Self::C12864LZ.with_size(128, 32).with_voltage(5800, 6200)
    };

    /// 128x64 pixels on an ST7567. Its directions and first column are derived from a vendor
    /// example for the module's earlier controller.
    pub const C12864WO: Self = Self {
        name: "C12864WO",
        ..Self::new(Controller::St7567)
            .with_directions(true, false)
            .with_first_column(4)
            .with_voltage(9300, 9700)
    };

    /// One row of eight characters on an ST7066U.
    pub const NHD0108CZ: Self =
        Self { name: "NHD0108CZ", ..Self::new(Controller::St7066u).with_cells(8, 1) };

    /// 128x64 pixels on two AiP31108U.
    pub const NHD12864AZ: Self =
        Self { name: "NHD12864AZ", tint: Tint::WhiteOnBlue, ..Self::new(Controller::Aip31108u) };

    /// 192x64 pixels on three KS0108, which `Cs1`, `Cs2` and `Cs3` select when they are low.
    pub const ERM19264: Self = Self {
        name: "ERM19264",
        chips: 3,
        ..Self::NHD12864AZ.with_size(192, 64).with_active_low_selects()
    };

    /// Topway's 192x64, with [its timing](Self::with_topway_timing) and two coded selects. With
    /// neither high they select the left chip, with `Cs1` the middle one, with `Cs2` the right one,
    /// and with both none.
    pub const LM19264: Self =
        Self { name: "LM19264", coded_selects: true, ..Self::ERM19264.with_topway_timing() };

    /// 128x64 pixels on an ST7920, at 5 V.
    pub const ST7920: Self = Self {
        tint: Tint::WhiteOnBlue,
        ..Self::new(Controller::St7920).with_supply_millivolts(5000)
    };

    /// Two rows of 16 characters on an ST7032, with SPI and a reset line.
    pub const C0216CZ: Self = Self {
        name: "C0216CZ",
        wirings: &[Wiring::Spi],
        usual_drive: UsualDrive(Some((5, 32))),
        ..Self::new(Controller::St7032)
    };

    /// An OLED of two rows of 16 characters, on a US2066.
    pub const NHD0216CW: Self = Self { name: "NHD0216CW", ..Self::new(Controller::Us2066) };

    /// The same with 20 characters to a row.
    pub const NHD0220CW: Self = Self { name: "NHD0220CW", ..Self::NHD0216CW.with_cells(20, 2) };

    /// The same with four such rows.
    pub const NHD0420CW: Self = Self { name: "NHD0420CW", ..Self::NHD0216CW.with_cells(20, 4) };

    /// Like the [`NHD0216CW`](Self::NHD0216CW), but its columns are not interleaved: it needs `DA 00`.
    pub const NHD0216AW: Self = Self { name: "NHD0216AW", column_wiring: 0x00, ..Self::NHD0216CW };
}
