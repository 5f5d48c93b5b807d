//! The datasheets' minimum times, in nanoseconds.

use crate::sim::chip::Variant;
use crate::sim::{Controller, Module, Wiring};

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

/// The ST7565R and ST7567 at 2.7 V. They stand in for the UC1701's figures too.
const SITRONIX_8080: BusLimits = BusLimits {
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
const SITRONIX_6800: BusLimits = BusLimits { pause: 220, ..SITRONIX_8080 };

/// The stricter of the ST7066U and the HD44780 at 3.3 V, since modules are sold with either.
const ST7066U: BusLimits = BusLimits {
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

const AIP31108U: BusLimits = BusLimits {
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

const TOPWAY: BusLimits = BusLimits {
    cycle: 1500,
    write_pulse: 700,
    read_pulse: 700,
    pause: 700,
    address_setup: 210,
    address_hold: 15,
    data_setup: 300,
    data_hold: 15,
    access: 480,
};

const ST7920_5V: BusLimits = BusLimits {
    cycle: 1200,
    write_pulse: 140,
    read_pulse: 140,
    pause: 0,
    address_setup: 10,
    address_hold: 20,
    data_setup: 40,
    data_hold: 20,
    access: 100,
};

const ST7920_3V: BusLimits =
    BusLimits { cycle: 1800, write_pulse: 160, read_pulse: 320, access: 260, ..ST7920_5V };

pub const fn parallel(module: &Module, wiring: Wiring) -> &'static BusLimits {
    match (wiring, module.chip) {
        (Wiring::Parallel8080, _) => &SITRONIX_8080,
        (Wiring::Parallel6800, _) => &SITRONIX_6800,
        (_, Controller::Aip31108u) if module.topway_timing => &TOPWAY,
        (_, Controller::Aip31108u) => &AIP31108U,
        (_, Controller::St7920) if module.has_five_volts() => &ST7920_5V,
        (_, Controller::St7920) => &ST7920_3V,
        _ => &ST7066U,
    }
}

/// A figure is 0 where none is known. The holds count from the rising edge of the clock.
#[derive(Clone, Copy)]
pub struct SerialLimits {
    pub cycle: u64,
    pub longest_cycle: u64,
    pub low: u64,
    pub high: u64,
    pub data_setup: u64,
    pub data_hold: u64,
    pub address_hold: u64,
    pub select_setup: u64,
    pub select_hold: u64,
}

impl SerialLimits {
    const NONE: Self = Self {
        cycle: 0,
        longest_cycle: u64::MAX,
        low: 0,
        high: 0,
        data_setup: 0,
        data_hold: 0,
        address_hold: 0,
        select_setup: 0,
        select_hold: 0,
    };

    /// The shortest period of a clock whose phases are equal.
    pub fn even_cycle(&self) -> u64 {
        self.cycle.max(2 * self.low.max(self.high))
    }

    /// 8 MHz, or the fastest clock that keeps every limit. One that must also hold the lines after
    /// its last edge gets 1 MHz.
    pub fn usual_cycle(&self) -> u64 {
        if self.address_hold == 0 { self.even_cycle().max(125) } else { 1000 }
    }
}

pub const fn serial(module: &Module) -> SerialLimits {
    const NONE: SerialLimits = SerialLimits::NONE;
    match (module.chip, module.has_five_volts()) {
        (Controller::Uc1701, _) => SerialLimits { cycle: 30, ..NONE },
        (Controller::St7036, true) => {
            SerialLimits { cycle: 100, low: 120, address_hold: 150, select_hold: 200, ..NONE }
        }
        (Controller::St7032 | Controller::St7036, _) => {
            SerialLimits { cycle: 200, low: 160, address_hold: 250, select_hold: 350, ..NONE }
        }
        (Controller::St7920, has_five_volts) => {
            let phase = if has_five_volts { 200 } else { 300 };
            SerialLimits {
                cycle: 2 * phase,
                low: phase,
                high: phase,
                data_setup: 40,
                data_hold: 40,
                select_setup: 60,
                select_hold: 60,
                ..NONE
            }
        }
        (Controller::Us2066, _) => SerialLimits {
            cycle: 1000,
            longest_cycle: 20_000,
            low: 400,
            high: 400,
            data_setup: 200,
            data_hold: 20,
            select_setup: 60,
            select_hold: 20,
            ..NONE
        },
        // 10 MHz at 2.7 V, and the phases as the modules' datasheets table them.
        _ => SerialLimits { cycle: 100, low: 25, high: 25, ..NONE },
    }
}

/// The shortest period of the I2C clock.
pub const fn i2c_cycle(module: &Module, wiring: Wiring) -> u64 {
    let max_khz: u64 = match (wiring, module.has_five_volts()) {
        // A PCF8574 is rated for 100 kHz, but so commonly run faster that it is not checked.
        (Wiring::Backpack | Wiring::TwoStrobeBackpack, _) => return 0,
        (Wiring::Mcp23008, true) => 1700,
        // It is rated for 300 kHz, but its clock must be low for 2.5 us.
        (_, false) if matches!(module.chip, Controller::St7036) => 200,
        _ => 400,
    };
    1_000_000_u64.div_ceil(max_khz)
}

pub struct ResetLimits {
    /// From power-up to the first write.
    pub supply: u64,
    /// A reset must also last until the supply has had that time.
    pub waits_for_supply: bool,
    /// From power-up to the end of the chip's own reset, if the recovery follows that too.
    pub self_reset: u64,
    pub pulse: u64,
    /// From the end of a reset to the first write.
    pub recovery: u64,
    /// What a typical chip needs of that, if it is known to be less.
    pub typical_recovery: Option<u64>,
    pub is_required: bool,
}

pub const fn reset(module: &Module) -> ResetLimits {
    const NONE: ResetLimits = ResetLimits {
        supply: 0,
        waits_for_supply: false,
        self_reset: 0,
        pulse: 0,
        recovery: 0,
        typical_recovery: None,
        is_required: false,
    };
    match module.chip {
        Controller::St7565r | Controller::St7567 | Controller::St7567s => ResetLimits {
            supply: 1_000_000,
            waits_for_supply: true,
            pulse: 5_000,
            recovery: 5_000,
            is_required: true,
            ..NONE
        },
        Controller::Uc1701 => ResetLimits {
            self_reset: 5_000_000,
            pulse: 3_000,
            recovery: 6_000_000,
            typical_recovery: Some(1_000_000),
            ..NONE
        },
        Controller::St7066u | Controller::Aip31068 | Controller::St7032 | Controller::St7036 => {
            // Of these, only an ST7032's module has the line.
            ResetLimits { supply: Variant::of(module.chip).power_up_ns, pulse: 100_000, ..NONE }
        }
        Controller::Aip31108u if module.topway_timing => ResetLimits { pulse: 2_000, ..NONE },
        Controller::Aip31108u => ResetLimits { pulse: 1_000, ..NONE },
        Controller::St7920 => ResetLimits { supply: 40_000_000, pulse: 10_000, ..NONE },
        Controller::Us2066 => ResetLimits {
            supply: if module.has_five_volts() { 1_000_000 } else { 0 },
            waits_for_supply: true,
            pulse: 3_000,
            recovery: 100_000,
            ..NONE
        },
    }
}
