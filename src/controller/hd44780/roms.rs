//! The font ROMs of the HD44780 and its clones.

use crate::spec::RomTable;
use crate::unicode::table::{unit_count, units};

const A00_LIST: &str =
    "\u{E05C}¥\u{E07E}→←\u{E0A5}·\u{E0DF}°αäβεμσρ\0√\0\0ˣ¢£ñö\0\0θ∞ΩüΣπ\0\0千万円÷\0█\u{E0E2}ß";

pub(crate) const A00: RomTable = RomTable {
    ascii_code: |character| matches!(character, ' '..='[' | ']'..='}').then_some(character as u8),
    has_katakana: true,
    others: &units::<{ unit_count(A00_LIST) }>(A00_LIST),
};

const A02_LIST: &str = concat!(
    "\u{E010}▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
    "\u{E07F}⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ\0ΘΩδ∞♥ε∩",
    "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®\0°±²³\0µ¶·ω¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ\u{E0DF}β",
);

pub(crate) const A02: RomTable = RomTable {
    ascii_code: |character| matches!(character, ' '..='~').then_some(character as u8),
    has_katakana: false,
    others: &units::<{ unit_count(A02_LIST) }>(A02_LIST),
};

const ST7066B_LIST: &str = concat!(
    "\u{E010}±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫\u{E01E}²³",
    "\u{E080}ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥\0ƒ¡ÃãÕõØø˙¨°\0´½¼×÷≤≥«»≠√\0",
    "⌠⌡∞\0↲↑↓→←┌┐└┘\0®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω▼▶◀\u{E0E0}ß",
);

pub(crate) const ST7066B: RomTable = RomTable {
    ascii_code: |character| matches!(character, ' '..='~').then_some(character as u8),
    has_katakana: false,
    others: &units::<{ unit_count(ST7066B_LIST) }>(ST7066B_LIST),
};

// The other Russian letters look the same as Latin ones.
const CYRILLIC_LIST: &str = concat!(
    "\u{E05C}¢\u{E062}Ь\u{E07E}↵",
    "\u{E0A0}БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿ƒ£\u{E0D5}×\u{E0D9}↑↓",
    "\u{E0DF}·ДЦЩдфцщ´¨\0éçĳ\u{E0F0}¼⅓½¾\u{E0FD}§¶█",
);

pub(crate) const CYRILLIC: RomTable = RomTable {
    ascii_code: |character| matches!(character, ' '..='[' | ']'..='z').then_some(character as u8),
    has_katakana: false,
    others: &units::<{ unit_count(CYRILLIC_LIST) }>(CYRILLIC_LIST),
};
