//! The one list of character families: which of them serves each controller and each ROM.

use super::{hd44780, st7032, us2066};
use crate::bus::BusType;
use crate::spec::{
    CharacterChip, CharacterController, CharacterPanel, CharacterSpec, Rom, RomTable, ScriptStep,
};

const fn chip(controller: CharacterController) -> &'static CharacterChip {
    match controller {
        CharacterController::St7066u => &hd44780::ST7066U,
        CharacterController::Aip31068 => &hd44780::AIP31068,
        CharacterController::St7032i => &st7032::ST7032I,
        CharacterController::St7036i => &st7032::ST7036I,
        CharacterController::St7036 => &st7032::ST7036,
        CharacterController::St7032 => &st7032::ST7032,
        CharacterController::Us2066 => &us2066::US2066,
    }
}

/// The script for panel `P` on bus `B`. Called in a constant, it links no other family's.
pub(crate) const fn script<P: CharacterPanel, B: BusType>() -> &'static [ScriptStep] {
    use CharacterController::*;
    match P::SPEC.chip.controller {
        St7066u | Aip31068 => const { &hd44780::script(&P::SPEC, B::KIND) }.steps(),
        St7032 | St7032i | St7036 | St7036i => const { &st7032::script(&P::SPEC, B::KIND) }.steps(),
        Us2066 => const { &us2066::script(&P::SPEC) }.steps(),
    }
}

/// The glyphs of a ROM. Called in a constant, it links no other ROM's.
pub(crate) const fn rom_table(rom: Rom) -> &'static RomTable {
    match rom {
        Rom::A00 => &hd44780::roms::A00,
        Rom::A02 => &hd44780::roms::A02,
        Rom::St7066B => &hd44780::roms::ST7066B,
        Rom::Cyrillic => &hd44780::roms::CYRILLIC,
        Rom::St7032 => &st7032::ROM,
        Rom::Us2066A => &us2066::roms::A,
        Rom::Us2066B => &us2066::roms::B,
        Rom::Us2066C => &us2066::roms::C,
    }
}

impl CharacterSpec {
    /// Glass with 1, 2 or 4 rows and at most 80 cells, on an ST7066U with ROM A00.
    pub const fn new(columns: u8, rows: u8) -> Self {
        Self::on(&hd44780::ST7066U, columns, rows)
    }

    /// The controller. It resets the ROM and the times to its usual ones, so
    /// [`with_rom`](Self::with_rom) and [`with_busy_us`](Self::with_busy_us) come after it.
    #[must_use]
    pub const fn with_controller(mut self, controller: CharacterController) -> Self {
        let chip = chip(controller);
        self.chip = chip;
        self.with_rom(chip.usual_rom).with_busy_us(chip.busy_us, chip.home_us)
    }
}
