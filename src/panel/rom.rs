//! From Unicode to the codes of the character ROMs.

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

/// Runs of consecutive codes, each from its first code. `\0` skips a code.
type Runs = &'static [(u8, &'static str)];

const A00: Runs = &[
    (0x5C, "¥"),
    (0x7E, "→←"),
    (0xA5, "·"),
    (0xDF, "°αäβεμσρ\0√\0\0ˣ¢£ñö\0\0θ∞ΩüΣπ\0\0千万円÷\0█"),
    (0xE2, "ß"),
    (0xE4, "µ"),
];

const A02: Runs = &[
    (0x10, "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"),
    (0x7F, "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ\0ΘΩδ∞♥ε∩‖"),
    (0xA8, "ƒ"),
    (0xAC, "ЮЯ"),
    (0xB8, "ω"),
    (0xB5, "μ"),
    (0xD8, "Φ"),
    (0xDF, "β"),
];

impl Rom {
    /// The code of the ROM's glyph for exactly this character.
    pub(crate) fn code(self, character: char) -> Option<u8> {
        let runs: Runs = match (self, character) {
            (Self::A00, ' '..='[' | ']'..='}') | (Self::A02, ' '..='~') => {
                return Some(character as u8);
            }
            (Self::A00, '｡'..='ﾟ') => {
                return Some((character as u32 - '｡' as u32) as u8 + 0xA1);
            }
            (Self::A02, '¨' | '¬' | '\u{AD}' | '¯' | '´' | '¸' | 'Ø') | (_, '\0') => {
                return None;
            }
            (Self::A02, '¡'..='ÿ') => return Some(character as u8),
            (Self::A00, _) => A00,
            (Self::A02, _) => A02,
        };
        runs.iter().find_map(|(first, run)| {
            Some(first + run.chars().position(|listed| listed == character)? as u8)
        })
    }
}
