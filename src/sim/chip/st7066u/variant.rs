//! The figures in which the controllers of this family differ.

use crate::sim::{Controller, Oscillator};

/// The instruction tables beyond the HD44780's.
#[derive(Clone, Copy, PartialEq)]
pub enum Extension {
    None,
    St7032,
    St7036,
}

pub struct Variant {
    /// The internal reset runs for this long after the supply comes up.
    pub power_up_ns: u64,
    /// The first instructions after power-up may take this long.
    pub wake_up_ns: &'static [u64],
    /// On a serial bus it takes whole bytes, whatever the function set says.
    pub is_serial: bool,
    pub extension: Extension,
    instruction_ns: u64,
    data_ns: u64,
    clear_or_home_ns: u64,
    /// The oscillator that those times hold at, and the slowest.
    khz: (u64, u64),
}

const ST7066U: Variant = Variant {
    power_up_ns: 40_000_000,
    wake_up_ns: &[4_100_000, 160_000],
    is_serial: false,
    extension: Extension::None,
    instruction_ns: 37_000,
    data_ns: 43_000,
    clear_or_home_ns: 1_520_000,
    khz: (270, 190),
};

const AIP31068: Variant = Variant {
    power_up_ns: 15_000_000,
    wake_up_ns: &[],
    is_serial: true,
    instruction_ns: 39_000,
    clear_or_home_ns: 1_530_000,
    ..ST7066U
};

const ST7032: Variant = Variant {
    power_up_ns: 40_000_000,
    extension: Extension::St7032,
    instruction_ns: 26_300,
    data_ns: 26_300,
    clear_or_home_ns: 1_080_000,
    khz: (380, 350),
    ..AIP31068
};

const ST7036: Variant = Variant { extension: Extension::St7036, ..ST7032 };

impl Variant {
    pub const fn of(chip: Controller) -> &'static Self {
        match chip {
            Controller::Aip31068 => &AIP31068,
            Controller::St7032 => &ST7032,
            Controller::St7036 => &ST7036,
            _ => &ST7066U,
        }
    }

    /// Whether the function set's bit for the bus width is not even stored.
    pub fn ignores_bus_width(&self) -> bool {
        self.is_serial && self.extension == Extension::None
    }

    pub fn execution_ns(&self, is_data: bool, byte: u8, oscillator: Oscillator) -> u64 {
        let typical_ns = match byte {
            _ if is_data => self.data_ns,
            0x01..=0x03 => self.clear_or_home_ns,
            _ => self.instruction_ns,
        };
        let (typical_khz, slowest_khz) = self.khz;
        oscillator.pick(typical_ns, (typical_ns * typical_khz).div_ceil(slowest_khz))
    }
}
