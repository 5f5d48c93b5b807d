//! The font ROMs of character controllers, and how a family lists their glyphs.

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
    /// A US2066's ROM A: accented Latin, Greek and arrows, and ASCII but for the backtick.
    Us2066A,
    /// Its ROM B: ASCII, Latin-1's letters and Russian capitals.
    Us2066B,
    /// Its ROM C, which is nearly [`St7032`](Self::St7032).
    Us2066C,
}

/// In a list, `\u{E0xx}` goes to code `xx`. Each other character is the next code, and `\0` skips one.
const GO_TO: u16 = 0xE000;
const FIRST_KATAKANA_CODE: u8 = 0xA1;

/// A ROM's glyphs. Firmware links only what it uses of the table that it names in a constant.
pub(crate) struct RomTable {
    /// The code of a printable ASCII character that the ROM has. It needs no list.
    pub ascii_code: fn(char) -> Option<u8>,
    /// Whether it has the half-width katakana, in Unicode's order.
    pub has_katakana: bool,
    /// The rest, as a list in UTF-16: see [`GO_TO`].
    pub others: &'static [u16],
}

impl RomTable {
    /// The code of the ROM's glyph for exactly this character.
    pub(crate) fn code(&self, character: char) -> Option<u8> {
        let wanted = u32::from(character);
        if character.is_ascii() {
            return (self.ascii_code)(character);
        }
        if self.has_katakana && matches!(character, '｡'..='ﾟ') {
            return Some((wanted - '｡' as u32) as u8 + FIRST_KATAKANA_CODE);
        }
        let mut code: u8 = 0;
        for &listed in self.others {
            if listed & 0xFF00 == GO_TO {
                code = listed as u8;
            } else if u32::from(listed) == wanted {
                return Some(code);
            } else {
                code = code.wrapping_add(1);
            }
        }
        None
    }
}
