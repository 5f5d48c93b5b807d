//! Telling a font file's format by its content.

use super::super::file;

pub(in crate::assets) enum FontFormat {
    Bdf,
    /// TTF or OTF.
    Outline,
    Woff,
    Pcf,
}

pub(in crate::assets) fn of(bytes: &[u8]) -> Option<FontFormat> {
    /// Comments may come before a BDF's first word.
    const SEARCHED_BYTES: usize = 64 * 1024;
    match bytes.get(..4)? {
        b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf" => Some(FontFormat::Outline),
        b"wOFF" | b"wOF2" => Some(FontFormat::Woff),
        b"\x01fcp" => Some(FontFormat::Pcf),
        _ => {
            let start = file::text(&bytes[..bytes.len().min(SEARCHED_BYTES)]);
            start
                .lines()
                .any(|line| line.trim_start().starts_with("STARTFONT"))
                .then_some(FontFormat::Bdf)
        }
    }
}
