//! From the codes of a BDF font's character set to characters.

use std::format;
use std::string::String;
use std::vec::Vec;

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, MACINTOSH, WINDOWS_874};

/// The upper half of the IBM PC's set, which the web's encodings leave out.
const CP437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
                     └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{A0}";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Charset {
    Unicode,
    /// A code is the one or two bytes of this encoding.
    Bytes(&'static Encoding),
    /// A code is a row and a column, which this encoding gives with their high bits set.
    Grid(&'static Encoding),
    Cp437,
    Jis0201,
    /// Only its ASCII can be trusted.
    Unknown,
}

impl Charset {
    /// The set that X11 calls `name`, such as `KOI8-R` or `jisx0208.1983-0`.
    pub(super) fn named(name: &str) -> Self {
        let name: String = name.to_lowercase().replace(['-', '_', ' '], "");
        let after = |start: &str| name.split_once(start).map(|(_, rest)| rest);
        let labelled = |label: String| Encoding::for_label(label.as_bytes()).map(Self::Bytes);
        let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
        match name.as_str() {
            "" | "iso88591" => Self::Unicode,
            _ if has(&["10646", "unicode", "fontspecific"]) => Self::Unicode,
            _ if has(&["jisx0201"]) => Self::Jis0201,
            _ if has(&["jisx0208"]) => Self::Grid(EUC_JP),
            _ if has(&["gb2312"]) => Self::Grid(GBK),
            _ if has(&["ksc5601.1987", "ksx1001"]) => Self::Grid(EUC_KR),
            _ if has(&["gbk"]) => Self::Bytes(GBK),
            _ if has(&["big5"]) => Self::Bytes(BIG5),
            _ if has(&["tis620"]) => Self::Bytes(WINDOWS_874),
            _ if has(&["appleroman"]) => Self::Bytes(MACINTOSH),
            _ if has(&["cp437", "ibm437"]) => Self::Cp437,
            _ => {
                let iso = after("iso8859").map(|part| format!("iso-8859-{part}"));
                let koi = after("koi8").map(|variant| format!("koi8-{variant}"));
                let page = ["cp", "windows", "ibm"].into_iter().find_map(after);
                let label = iso.or(koi).or(page.map(|number| format!("cp{number}")));
                label.and_then(labelled).unwrap_or(Self::Unknown)
            }
        }
    }

    pub(super) fn decode(self, code: u32) -> Option<char> {
        const HALF_WIDTH_KATAKANA: u32 = 0xFF61;
        match (self, code) {
            (Self::Jis0201, 0x5C) => Some('¥'),
            (Self::Jis0201, 0x7E) => Some('‾'),
            (Self::Unicode, _) | (_, ..0x80) => char::from_u32(code),
            (Self::Jis0201, 0xA1..=0xDF) => char::from_u32(code - 0xA1 + HALF_WIDTH_KATAKANA),
            (Self::Cp437, _) => CP437.chars().nth(code as usize - 0x80),
            (Self::Bytes(encoding), _) => one_character(encoding, code),
            (Self::Grid(encoding), _) => one_character(encoding, code | 0x8080),
            (Self::Jis0201 | Self::Unknown, _) => None,
        }
    }
}

fn one_character(encoding: &'static Encoding, code: u32) -> Option<char> {
    let bytes: Vec<u8> = code.to_be_bytes().into_iter().skip_while(|&byte| byte == 0).collect();
    encoding.decode_without_bom_handling_and_without_replacement(&bytes)?.parse().ok()
}
