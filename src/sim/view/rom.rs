//! The character that each code of a font ROM stands for.

use crate::sim::Rom;

const A00_FROM_E0: &str = "αäβεμσρ�√��ˣ¢£ñö��θ∞ΩüΣπ��千万円÷ █";
const A02_FROM_10: &str = "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼";
const A02_FROM_7F: &str = "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩‖";
/// U+FF61, the first half-width katakana, is at `A1`.
const KATAKANA_OFFSET: u32 = 0xFF61 - 0xA1;

pub fn character(rom: Rom, code: u8) -> char {
    let listed = |list: &str, first: u8| list.chars().nth((code - first).into());
    let character: Option<char> = match (rom, code) {
        (_, 0x00..=0x0F) => Some((code % 8).into()),
        (Rom::A00, 0x10..=0x1F | 0x80..=0xA0) => Some(' '),
        (Rom::A00, 0x5C) => Some('¥'),
        (Rom::A00, 0x7E) => Some('→'),
        (Rom::A00, 0x7F) => Some('←'),
        (Rom::A00, 0xA5) => Some('·'),
        (Rom::A00, 0xDF) => Some('°'),
        (Rom::A00, 0xA1..=0xDE) => char::from_u32(KATAKANA_OFFSET + u32::from(code)),
        (Rom::A00, 0xE0..=0xFF) => listed(A00_FROM_E0, 0xE0),
        (Rom::A02, 0x10..=0x1F) => listed(A02_FROM_10, 0x10),
        (Rom::A02, 0x7F..=0xA0) => listed(A02_FROM_7F, 0x7F),
        (Rom::A02, 0xA8) => Some('ƒ'),
        (Rom::A02, 0xAC) => Some('Ю'),
        (Rom::A02, 0xAD) => Some('Я'),
        (Rom::A02, 0xAF | 0xB4) => None,
        (Rom::A02, 0xB8) => Some('ω'),
        (Rom::A02, 0xD8) => Some('Φ'),
        _ => Some(code.into()),
    };
    character.unwrap_or(char::REPLACEMENT_CHARACTER)
}
