//! The proportional text font.

use super::art::sans::ART;
use super::pack;
use crate::font::{Font, GlyphEntry};

const HEIGHT: u8 = 12;
const BASELINE: u8 = 10;

/// A proportional font with capitals of 8 rows on lines of 12, so five lines fit in 64 rows.
///
/// It has ASCII, Latin-1, Latin Extended-A, Romanian's Ș, ș, Ț and ț, dashes, curly quotes, … and €.
/// Its digits are of equal width.
pub static FONT_SANS: Font<'static> = {
    const GLYPHS: usize = 333;
    static BYTES: [u8; pack::byte_len(&ART, GLYPHS)] = pack::bytes(&ART, 0, 0);
    static ENTRIES: [GlyphEntry; GLYPHS] = pack::entries(
        &ART,
        &[
            ' '..='~',
            '\u{A0}'..='ſ',
            'Ș'..='ț',
            '–'..='—',
            '‘'..='‚',
            '“'..='„',
            '…'..='…',
            '€'..='€',
        ],
        0,
        1,
    );
    Font::proportional(&BYTES, HEIGHT, BASELINE, &ENTRIES).unwrap()
};

/// The ASCII part of [`FONT_SANS`], which links no Unicode table. Other characters show as `?`.
pub static FONT_SANS_ASCII: Font<'static> = {
    const GLYPHS: usize = 95;
    static BYTES: [u8; pack::byte_len(&ART, GLYPHS)] = pack::bytes(&ART, 0, 0);
    static ENTRIES: [GlyphEntry; GLYPHS] = pack::entries(&ART, &[' '..='~'], 0, 1);
    Font::proportional(&BYTES, HEIGHT, BASELINE, &ENTRIES).unwrap().without_unicode()
};
