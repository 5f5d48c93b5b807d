//! Large digits for readings.

use core::ops::RangeInclusive;

use super::art::digits::{ART_16, ART_24};
use super::pack;
use crate::font::{Font, GlyphEntry};

const CHARACTERS: [RangeInclusive<char>; 8] =
    [' '..=' ', '%'..='%', '+'..='.', '0'..=':', '?'..='?', 'C'..='C', 'F'..='F', '°'..='°'];
const GLYPHS: usize = 21;

/// Digits of 14 rows on lines of 16, with space, `+ - . , : % ° C F`, and `?` for all else.
///
/// Digits, signs and the space all advance by 11 columns, so a changing reading stands still. It
/// links no Unicode table.
pub static DIGITS_16: Font<'static> = {
    static BYTES: [u8; pack::byte_len(&ART_16, GLYPHS)] = pack::bytes(&ART_16, 0, 0);
    static ENTRIES: [GlyphEntry; GLYPHS] = pack::entries(&ART_16, &CHARACTERS, 1, 1);
    Font::proportional(&BYTES, 16, 14, &ENTRIES).unwrap().without_unicode()
};

/// Like [`DIGITS_16`], with digits of 21 rows on lines of 24, which advance by 16 columns.
pub static DIGITS_24: Font<'static> = {
    static BYTES: [u8; pack::byte_len(&ART_24, GLYPHS)] = pack::bytes(&ART_24, 0, 0);
    static ENTRIES: [GlyphEntry; GLYPHS] = pack::entries(&ART_24, &CHARACTERS, 1, 1);
    Font::proportional(&BYTES, 24, 21, &ENTRIES).unwrap().without_unicode()
};
