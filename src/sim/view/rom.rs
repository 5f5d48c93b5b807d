//! The character that each code of a font ROM stands for.

use crate::sim::{Module, Rom};

const A00_FROM_E0: &str = "αäβεμσρ�√��ˣ¢£ñö��θ∞ΩüΣπ��千万円÷ █";
const A02_FROM_10: &str = "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼";
const A02_FROM_7F: &str = "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩‖";
const B_FROM_10: &str = "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³";
const B_FROM_7F: &str = "⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨°ˋ´½¼×÷≤≥«»≠√‾\
    ⌠⌡∞◸↲↑↓→←┌┐└┘·®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω▼▶◀𝐑↤𝐅⇥☐━🅂🄿";
const CYRILLIC_FROM_7B: &str = "���↵�";
const CYRILLIC_FROM_A0: &str = "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿ƒ£\
    �����×���↑↓����·ДЦЩдфцщ´¨�éçĳ���¼⅓½¾���������§¶█";
const US2066A_FROM_10: &str = "▶◀⏫⏬«»↖↗↙↘▲▼↲^ˇ█";
const US2066A_FROM_5B: &str = "ÄÖÑÜ§¿";
const US2066A_FROM_7B: &str = "äöñüà⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ♪♫🔔♥◆⊤｢｣“”()αεδ∞@£$¥èéùìòÇᴾØøʳÅåΔ¢ΦτλΩπΨΣΘΞ●ÆæßÉ\
    ΓΛΠΥ_ÈÊêçğŞşİı~◇■����ƒ▉▊▋▍▏₧□·↑→↓←ÁÍÓÚÝáíóúýÔôŮůČĚŘŠŽčěřšž[\\]{|}";
const US2066B_FROM_10: &str = "▶◀⏫⏬£¿¡♪◊�✓";
const US2066B_FROM_7F: &str = "┊АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯĂĄĆČĎĚĘĞğıİłŃŇŐŘŚŞşŠŢŤŮŰŹŻŽ";
/// U+FF61, the first half-width katakana, is at `A1`.
const KATAKANA_OFFSET: u32 = 0xFF61 - 0xA1;

/// The shapes that a controller has for its codes.
#[derive(Clone, Copy)]
pub struct CharacterSet {
    pub rom: Rom,
    /// The codes below this show custom glyphs.
    pub glyph_codes: u8,
}

impl CharacterSet {
    pub fn of(module: &Module) -> Self {
        Self { rom: module.rom, glyph_codes: module.glyph_codes }
    }

    /// What the operand of a US2066's `72` chooses.
    pub fn of_us2066(operand: u8) -> Self {
        let rom = match operand >> 2 {
            0 => Rom::Us2066A,
            1 => Rom::Us2066B,
            _ => Rom::Us2066C,
        };
        Self { rom, glyph_codes: [16, 8, 6, 0][usize::from(operand & 3)] }
    }

    pub fn slot(self, code: u8) -> Option<u8> {
        (code < self.glyph_codes).then_some(code % 8)
    }

    /// A custom glyph is given as its slot.
    pub fn character(self, code: u8) -> char {
        self.slot(code).map_or_else(|| character(self.rom, code), char::from)
    }
}

pub fn character(rom: Rom, code: u8) -> char {
    let listed = |list: &str, first: u8| list.chars().nth((code - first).into());
    let character: Option<char> = match (rom, code) {
        (Rom::A00, 0x10..=0x1F | 0x80..=0xA0) => Some(' '),
        (Rom::A00, 0x5C) => Some('¥'),
        (Rom::A00, 0x7E) => Some('→'),
        (Rom::A00, 0x7F) => Some('←'),
        (Rom::A00, 0xA5) => Some('·'),
        (Rom::A00, 0xDF) => Some('°'),
        (Rom::A00 | Rom::St7032, 0xA1..=0xDF) => char::from_u32(KATAKANA_OFFSET + u32::from(code)),
        (Rom::A00, 0xE0..=0xFF) => listed(A00_FROM_E0, 0xE0),
        (Rom::A02, 0x10..=0x1F) => listed(A02_FROM_10, 0x10),
        (Rom::A02, 0x7F..=0xA0) => listed(A02_FROM_7F, 0x7F),
        (Rom::A02, 0xA8) => Some('ƒ'),
        (Rom::A02, 0xAC) => Some('Ю'),
        (Rom::A02, 0xAD) => Some('Я'),
        (Rom::A02, 0xAF | 0xB4) => None,
        (Rom::A02, 0xB8) => Some('ω'),
        (Rom::A02, 0xD8) => Some('Φ'),
        (Rom::St7066B, 0x10..=0x1F) => listed(B_FROM_10, 0x10),
        (Rom::St7066B, 0x7F..=0xFF) => listed(B_FROM_7F, 0x7F),
        (Rom::Cyrillic, 0x10..=0x1F) => None,
        (Rom::Cyrillic, 0x5C) => Some('¢'),
        (Rom::Cyrillic, 0x7B..=0x7F) => listed(CYRILLIC_FROM_7B, 0x7B),
        (Rom::Cyrillic, 0x80..=0x9F) => Some(' '),
        (Rom::Cyrillic, 0xA0..=0xFF) => listed(CYRILLIC_FROM_A0, 0xA0),
        // This ROM is made of parts of two others.
        (Rom::St7032, 0x00..=0x1F) => Some(character(Rom::St7066B, code + 0xC0)),
        (Rom::St7032, 0x20..=0x7F | 0xA0) => Some(character(Rom::A00, code)),
        (Rom::St7032, 0x80..=0x9F) => Some(character(Rom::St7066B, code)),
        (Rom::St7032, 0xE0..=0xFF) => Some(character(Rom::St7066B, code - 0x40)),
        (Rom::Us2066A, 0x10..=0x1F) => listed(US2066A_FROM_10, 0x10),
        (Rom::Us2066A, 0x24) => Some('¤'),
        (Rom::Us2066A, 0x40) => Some('¡'),
        (Rom::Us2066A, 0x5B..=0x60) => listed(US2066A_FROM_5B, 0x5B),
        (Rom::Us2066A, 0x7B..=0xFF) => listed(US2066A_FROM_7B, 0x7B),
        (Rom::Us2066B, 0x10..=0x1F) => listed(US2066B_FROM_10, 0x10),
        (Rom::Us2066B, 0x7F..=0xBF) => listed(US2066B_FROM_7F, 0x7F),
        (Rom::Us2066C, 0xF9) => Some('≥'),
        (Rom::Us2066C, 0xFA) => Some('≤'),
        (Rom::Us2066C, _) => Some(character(Rom::St7032, code)),
        (_, 0x00..=0x0F) => None,
        _ => Some(code.into()),
    };
    character.unwrap_or(char::REPLACEMENT_CHARACTER)
}
