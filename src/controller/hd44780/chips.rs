//! The facts of the HD44780's clones.

use crate::bus::BusKind;
use crate::spec::{BusRule, CharacterChip, CharacterController, Level, Rom};

pub(crate) const ST7066U: CharacterChip = CharacterChip {
    controller: CharacterController::St7066u,
    buses: BusRule {
        kinds: &[BusKind::FourBit, BusKind::EightBit],
        refusal: "this module needs `Parallel` with `CharacterPins`, or a `Backpack`",
    },
    buses_of_a_pair: Some(BusRule {
        kinds: &[BusKind::TwoStrobeFourBit, BusKind::TwoStrobeEightBit],
        refusal: "a module with two controllers needs `TwoStrobePins` or `Backpack::two_strobes`",
    }),
    fewest_lines: 1,
    most_lines: 2,
    level: Level::Trimmer,
    usual_rom: Rom::A00,
    selectable_roms: &[],
    // 43 µs and 1.52 ms at 270 kHz, on an oscillator that may run at 190 kHz.
    busy_us: 65,
    home_us: 2_500,
};

pub(crate) const AIP31068: CharacterChip = CharacterChip {
    controller: CharacterController::Aip31068,
    buses: BusRule { kinds: &[BusKind::I2c], refusal: "this module needs an `I2cBus`" },
    buses_of_a_pair: None,
    ..ST7066U
};
