//! The facts of the ST7032 and ST7036, and their font ROM.

use crate::bus::BusKind;
use crate::controller::hd44780;
use crate::spec::{BusRule, CharacterChip, CharacterController, Level, Rom, RomTable};
use crate::unicode::table::{unit_count, units};

pub(crate) const ST7032I: CharacterChip = CharacterChip {
    controller: CharacterController::St7032i,
    level: Level::Contrast,
    usual_rom: Rom::St7032,
    // 26.3 µs and 1.08 ms at 380 kHz, on an oscillator that may run at 350 kHz, and a margin.
    busy_us: 40,
    home_us: 1_600,
    ..hd44780::AIP31068
};

pub(crate) const ST7036I: CharacterChip =
    CharacterChip { controller: CharacterController::St7036i, ..ST7032I };

pub(crate) const ST7036: CharacterChip = CharacterChip {
    controller: CharacterController::St7036,
    buses: BusRule {
        kinds: &[BusKind::CharacterSpi],
        refusal: "this module needs a `CharacterSpi`",
    },
    ..ST7032I
};

pub(crate) const ST7032: CharacterChip =
    CharacterChip { controller: CharacterController::St7032, ..ST7036 };

const ROM_LIST: &str = concat!(
    "\u{E010}™†§¶ΓΔΘΛΞΠΣΥΦΨΩα\u{E05C}¥\u{E07E}→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿\u{E0A5}·",
    "\u{E0E0}áíóú¢£¥\0ƒ¡ÃãÕõØø˙¨°\0´½¼×÷≤≥«»≠√",
);

pub(crate) const ROM: RomTable =
    RomTable { others: &units::<{ unit_count(ROM_LIST) }>(ROM_LIST), ..hd44780::roms::A00 };
