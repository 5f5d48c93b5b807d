//! The datasheets' minimum times, in nanoseconds.

use crate::sim::chip::St7066u;
use crate::sim::module::Family;

pub struct BusLimits {
    pub cycle: u64,
    pub write_pulse: u64,
    pub read_pulse: u64,
    pub pause: u64,
    pub address_setup: u64,
    pub address_hold: u64,
    pub data_setup: u64,
    pub data_hold: u64,
    pub access: u64,
}

/// The ST7565R and ST7567 at 2.7 V.
pub const SITRONIX_8080: BusLimits = BusLimits {
    cycle: 400,
    write_pulse: 220,
    read_pulse: 220,
    pause: 180,
    address_setup: 0,
    address_hold: 10,
    data_setup: 40,
    data_hold: 20,
    access: 140,
};

/// The datasheets disagree on which phase of E is the longer one.
pub const SITRONIX_6800: BusLimits = BusLimits { pause: 220, ..SITRONIX_8080 };

/// The stricter of the ST7066U and the HD44780 at 3.3 V, since modules are sold with either.
pub const ST7066U: BusLimits = BusLimits {
    cycle: 1200,
    write_pulse: 460,
    read_pulse: 480,
    pause: 0,
    address_setup: 60,
    address_hold: 20,
    data_setup: 195,
    data_hold: 10,
    access: 360,
};

pub const AIP31108U: BusLimits = BusLimits {
    cycle: 1000,
    write_pulse: 450,
    read_pulse: 450,
    pause: 450,
    address_setup: 140,
    address_hold: 10,
    data_setup: 200,
    data_hold: 10,
    access: 320,
};

/// 10 MHz, at 2.7 V.
pub const SERIAL_CYCLE: u64 = 100;
/// Either phase of the serial clock, as the modules' datasheets table it.
pub const SERIAL_PULSE: u64 = 25;

pub struct ResetLimits {
    /// From power-up to the first write, or to the end of a reset.
    pub supply: u64,
    pub pulse: u64,
    /// From the end of a reset to the first write.
    pub recovery: u64,
    pub is_required: bool,
}

pub const fn reset(family: Family) -> ResetLimits {
    let (supply, pulse, recovery, is_required) = match family {
        Family::St7565r | Family::St7567 => (1_000_000, 5_000, 5_000, true),
        Family::St7066u => (St7066u::POWER_UP_NS, 0, 0, false),
        Family::Aip31108u => (0, 1_000, 0, false),
    };
    ResetLimits { supply, pulse, recovery, is_required }
}
