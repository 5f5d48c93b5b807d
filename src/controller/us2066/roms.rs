//! The US2066's three font ROMs. Glyphs that only resemble a character are left out.

use crate::controller::hd44780;
use crate::spec::RomTable;
use crate::unicode::table::{unit_count, units};

const A_LIST: &str = concat!(
    "\u{E010}▶◀⏫⏬«»↖↗↙↘▲▼↲\0ˇ█\u{E024}¤\u{E040}¡\u{E05B}ÄÖÑÜ§¿\u{E07B}äöñüà⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ♪♫",
    "\0♥◆\0｢｣“”\u{E09C}αεδ\u{E0A1}£\0¥èéùìòÇ\0Øø\0Åå\0¢ΦτλΩπΨΣΘΞ●ÆæßÉΓΛΠΥ\0ÈÊêçğŞşİı\u{E0D5}ƒ",
    "\u{E0DD}·↑→↓←ÁÍÓÚÝáíóúýÔôŮůČĚŘŠŽčěřšž\u{E0BE}β",
);

pub(crate) const A: RomTable = RomTable {
    ascii_code: ascii_code_in_a,
    has_katakana: false,
    others: &units::<{ unit_count(A_LIST) }>(A_LIST),
};

/// ROM A has eleven of the ASCII characters at other codes, and no backtick.
fn ascii_code_in_a(character: char) -> Option<u8> {
    Some(match character {
        '$' => 0xA2,
        '@' => 0xA0,
        '[' => 0xFA,
        '\\' => 0xFB,
        ']' => 0xFC,
        '^' => 0x1D,
        '_' => 0xC4,
        '{' => 0xFD,
        '|' => 0xFE,
        '}' => 0xFF,
        '~' => 0xCE,
        '`' => return None,
        ' '..='z' => character as u8,
        _ => return None,
    })
}

const B_LIST: &str = concat!(
    "\u{E010}▶◀⏫⏬£¿¡♪\u{E01A}✓\u{E080}АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ\u{E0A4}ĎĚ\0Ğğ\0İ\0ŃŇ\0",
    "Ř\0Şş\u{E0B5}Ť\u{E0C0}ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
);

pub(crate) const B: RomTable =
    RomTable { others: &units::<{ unit_count(B_LIST) }>(B_LIST), ..hd44780::roms::A02 };

const C_LIST: &str = concat!(
    "\u{E010}™†§¶ΓΔΘΛΞΠΣΥΦΨΩα\u{E05C}¥\u{E07E}→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿\u{E0E0}áíóú¢",
    "£¥\0ƒ¡ÃãÕõØø˙¨°\0´½¼×÷≥≤«»≠√\u{E0A5}·",
);

pub(crate) const C: RomTable =
    RomTable { others: &units::<{ unit_count(C_LIST) }>(C_LIST), ..hd44780::roms::A00 };
