//! From Unicode to the codes of the character ROMs.

use crate::unicode::table::{unit_count, units};

/// The font ROM of a character controller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rom {
    /// ASCII, half-width katakana and some Greek: the ST7066U's 0A, taken to equal the HD44780's A00.
    #[default]
    A00,
    /// ASCII, most of Latin-1, and some Cyrillic and Greek: the HD44780's A02.
    A02,
}

/// In a table, `\u{E0xx}` goes to code `xx`. Each other character is the next code, and `\0` skips one.
const GO_TO: u16 = 0xE000;

const A00_TEXT: &str =
    "\u{E05C}¥\u{E07E}→←\u{E0A5}·\u{E0DF}°αäβεμσρ\0√\0\0ˣ¢£ñö\0\0θ∞ΩüΣπ\0\0千万円÷\0█\u{E0E2}ß";
static A00: [u16; unit_count(A00_TEXT)] = units(A00_TEXT);

const A02_TEXT: &str = concat!(
    "\u{E010}▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
    "\u{E07F}⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ\0ΘΩδ∞♥ε∩",
    "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®\0°±²³\0µ¶·ω¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ\u{E0DF}β",
);
static A02: [u16; unit_count(A02_TEXT)] = units(A02_TEXT);

/// A ROM's glyphs. Firmware links only the table that it names in a constant.
pub(crate) struct RomTable {
    rom: Rom,
    pub has_katakana: bool,
    others: &'static [u16],
}

impl Rom {
    /// Whether this is an ASCII character that the ROM has at its own code.
    pub(crate) const fn has_ascii(self, character: u32) -> bool {
        match self {
            Self::A00 => matches!(character, 0x20..=0x5B | 0x5D..=0x7D),
            Self::A02 => matches!(character, 0x20..=0x7E),
        }
    }

    pub(crate) const fn table(self) -> RomTable {
        let (has_katakana, others): (bool, &[u16]) = match self {
            Self::A00 => (true, &A00),
            Self::A02 => (false, &A02),
        };
        RomTable { rom: self, has_katakana, others }
    }
}

impl RomTable {
    /// The code of the ROM's glyph for exactly this character.
    pub(crate) fn code(&self, character: char) -> Option<u8> {
        let wanted = u32::from(character);
        if self.rom.has_ascii(wanted) {
            return Some(wanted as u8);
        }
        if self.has_katakana && matches!(character, '｡'..='ﾟ') {
            return Some((wanted - '｡' as u32) as u8 + 0xA1);
        }
        let mut code: u8 = 0;
        for &listed in self.others {
            if listed & 0xFF00 == GO_TO {
                code = listed as u8;
            } else if u32::from(listed) == wanted && wanted != 0 {
                return Some(code);
            } else {
                code = code.wrapping_add(1);
            }
        }
        None
    }
}
