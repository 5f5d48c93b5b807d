//! Large digits for readings.

use super::art::digits::{ART_16, ART_24};
use super::pack;
use crate::font::Font;
use crate::font::entry::{CodeRun, run};

static RUNS: [CodeRun; 10] = [
    run(' ', ' '),
    run('%', '%'),
    run('+', '.'),
    run('0', ':'),
    run('?', '?'),
    run('C', 'C'),
    run('F', 'F'),
    run('°', '°'),
    run('A', 'A'),
    run('V', 'W'),
];
const GLYPHS: usize = 24;

/// Digits of 14 rows on lines of 16, with space, `+ - . , : % ° A C F V W`, and `?` for all else.
///
/// Digits, signs and the space all advance by 11 columns, so a changing reading stands still. It
/// links no Unicode table.
pub static DIGITS_16: Font<'static> = {
    static BYTES: [u8; pack::byte_len(&ART_16, GLYPHS)] = pack::bytes(&ART_16, 0, 0);
    static COLUMNS: [u16; GLYPHS + 1] = pack::columns(&ART_16);
    Font::packed(&BYTES, 16, &RUNS, &COLUMNS, 1).with_baseline(14).without_unicode()
};

/// Like [`DIGITS_16`], with digits of 21 rows on lines of 24, which advance by 16 columns.
pub static DIGITS_24: Font<'static> = {
    static BYTES: [u8; pack::byte_len(&ART_24, GLYPHS)] = pack::bytes(&ART_24, 0, 0);
    static COLUMNS: [u16; GLYPHS + 1] = pack::columns(&ART_24);
    Font::packed(&BYTES, 24, &RUNS, &COLUMNS, 1).with_baseline(21).without_unicode()
};
