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
    /// ASCII, accented Latin and Greek: the ST7066's 0B and the AiP31068-003. It is not A02.
    St7066B,
    /// Russian, and ASCII but for `\{|}~`: the AiP31068-002.
    Cyrillic,
    /// ASCII, half-width katakana and accented Latin: the ST7032-0D and the ST7036-0A.
    St7032,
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

const ST7066B_TEXT: &str = concat!(
    "\u{E010}±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫\u{E01E}²³",
    "\u{E080}ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥\0ƒ¡ÃãÕõØø˙¨°\0´½¼×÷≤≥«»≠√\0",
    "⌠⌡∞\0↲↑↓→←┌┐└┘\0®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω▼▶◀\u{E0E0}ß",
);
static ST7066B: [u16; unit_count(ST7066B_TEXT)] = units(ST7066B_TEXT);

// The other Russian letters look the same as Latin ones.
const CYRILLIC_TEXT: &str = concat!(
    "\u{E05C}¢\u{E062}Ь\u{E07E}↵",
    "\u{E0A0}БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿ƒ£\u{E0D5}×\u{E0D9}↑↓",
    "\u{E0DF}·ДЦЩдфцщ´¨\0éçĳ\u{E0F0}¼⅓½¾\u{E0FD}§¶█",
);
static CYRILLIC: [u16; unit_count(CYRILLIC_TEXT)] = units(CYRILLIC_TEXT);

const ST7032_TEXT: &str = concat!(
    "\u{E010}™†§¶ΓΔΘΛΞΠΣΥΦΨΩα\u{E05C}¥\u{E07E}→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿\u{E0A5}·",
    "\u{E0E0}áíóú¢£¥\0ƒ¡ÃãÕõØø˙¨°\0´½¼×÷≤≥«»≠√",
);
static ST7032: [u16; unit_count(ST7032_TEXT)] = units(ST7032_TEXT);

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
            Self::A00 | Self::St7032 => matches!(character, 0x20..=0x5B | 0x5D..=0x7D),
            Self::A02 | Self::St7066B => matches!(character, 0x20..=0x7E),
            Self::Cyrillic => matches!(character, 0x20..=0x5B | 0x5D..=0x7A),
        }
    }

    pub(crate) const fn table(self) -> RomTable {
        let (has_katakana, others): (bool, &[u16]) = match self {
            Self::A00 => (true, &A00),
            Self::A02 => (false, &A02),
            Self::St7066B => (false, &ST7066B),
            Self::Cyrillic => (false, &CYRILLIC),
            Self::St7032 => (true, &ST7032),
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
            } else if u32::from(listed) == wanted {
                return (wanted != 0).then_some(code);
            } else {
                code = code.wrapping_add(1);
            }
        }
        None
    }
}
