//! The font of 5x7 glyphs in 6x8 cells, and the glyph sets that go with it.

use core::ops::RangeInclusive;

use super::art::latin_5x7::ART;
use super::art::{central_european, cyrillic, greek, symbols};
use super::pack;
use crate::font::Font;
use crate::unicode::table::units;

const GLYPH_WIDTH: usize = 5;
const GAP: usize = 1;
const CELL_WIDTH: usize = GLYPH_WIDTH + GAP;
const ASCII_GLYPHS: usize = 95;
const LATIN_1_GLYPHS: usize = 96;
const SYMBOL_GLYPHS: usize = 21;

/// 5x7 glyphs in 6x8 cells: ASCII, all of Latin-1, €, and the symbols `▶◀▲▼←→↑↓✓ΩΔ≤≥` and `▁` to `█`.
/// 21 columns by 8 rows fill 128x64.
pub static FONT_5X7: Font<'static> = {
    const LETTERS: [u8; (ASCII_GLYPHS + 1 + LATIN_1_GLYPHS) * CELL_WIDTH] =
        pack::bytes(&ART, 0, GAP);
    const SYMBOLS: [u8; SYMBOL_GLYPHS * CELL_WIDTH] = pack::bytes(&symbols::ART, 0, GAP);
    static CELLS: [u8; LETTERS.len() + SYMBOLS.len()] = pack::joined(&LETTERS, &SYMBOLS);
    #[rustfmt::skip]
    let characters = &[
        ' '..='~', '€'..='€', '\u{A0}'..='ÿ',
        'Δ'..='Δ', 'Ω'..='Ω', '←'..='↓', '≤'..='≥', '▲'..='▲', '▶'..='▶', '▼'..='▼', '◀'..='◀', '✓'..='✓', '▁'..='█',
    ];
    font(&CELLS, characters).with_spare_symbols()
};

/// The ASCII part of [`FONT_5X7`], which links no Unicode table. Other characters show as `?`.
pub static FONT_5X7_ASCII: Font<'static> = {
    static CELLS: [u8; ASCII_GLYPHS * CELL_WIDTH] = pack::bytes(&ART, 0, GAP);
    font(&CELLS, &[' '..='~']).without_unicode()
};

/// A glyph set for [`FONT_5X7`] and for character panels: all of Latin Extended-A, and Romanian's
/// Ș, ș, Ț and ț.
///
/// ```
/// use newhaven_lcd::{CENTRAL_EUROPEAN, FONT_5X7, Font};
///
/// static POLISH: Font = FONT_5X7.with_glyph_sets(&[CENTRAL_EUROPEAN]);
/// assert!("Łódź".chars().all(|letter| POLISH.has_glyph(letter)));
/// ```
pub const CENTRAL_EUROPEAN: Font<'static> = {
    static CELLS: [u8; 132 * CELL_WIDTH] = pack::bytes(&central_european::ART, 0, GAP);
    font(&CELLS, &['Ā'..='ſ', 'Ș'..='ț']).without_unicode()
};

/// A glyph set like [`CENTRAL_EUROPEAN`], for Russian, Ukrainian, Belarusian, Bulgarian, Serbian and
/// Macedonian.
pub const CYRILLIC: Font<'static> = {
    static CELLS: [u8; 98 * CELL_WIDTH] = pack::bytes(&cyrillic::ART, 0, GAP);
    font(&CELLS, &['Ѐ'..='џ', 'Ґ'..='ґ']).without_unicode()
};

/// A glyph set like [`CENTRAL_EUROPEAN`], for modern Greek with tonos and dialytika.
pub const GREEK: Font<'static> = {
    static CELLS: [u8; 72 * CELL_WIDTH] = pack::bytes(&greek::ART, 0, GAP);
    font(&CELLS, &['΄'..='Ί', 'Ό'..='Ό', 'Ύ'..='Ρ', 'Σ'..='ώ']).without_unicode()
};

const fn font(cells: &'static [u8], characters: &'static [RangeInclusive<char>]) -> Font<'static> {
    Font::new(cells, CELL_WIDTH as u8, 8, characters).unwrap().with_baseline(7)
}

/// From `{` on. Character modules link only this part, as their ROMs have the rest.
static BEYOND_ROM: [u8; (5 + LATIN_1_GLYPHS) * GLYPH_WIDTH] =
    pack::bytes(&ART, ASCII_GLYPHS - 4, 0);
static BACKSLASH: [u8; GLYPH_WIDTH] = pack::bytes(&ART, (b'\\' - b' ') as usize, 0);
static BACKTICK: [u8; GLYPH_WIDTH] = pack::bytes(&ART, (b'`' - b' ') as usize, 0);
static BAR_END: [u8; 2 * GLYPH_WIDTH - 1] = [0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0, 0, 0, 0];

/// The columns of a glyph for a character that a ROM may lack.
pub(crate) fn fallback_columns(character: char) -> Option<&'static [u8; GLYPH_WIDTH]> {
    let index = match character {
        '\\' => return Some(&BACKSLASH),
        '`' => return Some(&BACKTICK),
        '{'..='~' => character as usize - '{' as usize,
        '€' => 4,
        '\u{A0}'..='ÿ' => 5 + character as usize - 0xA0,
        // Block elements come in eighths, and a cell has five columns.
        '█'..='▏' => {
            let missing_eighths = character as usize - '█' as usize;
            return BAR_END.get((GLYPH_WIDTH * missing_eighths + 3) / 8..)?.first_chunk();
        }
        _ => return None,
    };
    BEYOND_ROM.get(index * GLYPH_WIDTH..)?.first_chunk()
}

/// As [`fallback_columns`], for a symbol that no glyph set has either.
pub(crate) fn symbol_columns(character: char) -> Option<&'static [u8; GLYPH_WIDTH]> {
    const COUNT: usize = SYMBOL_GLYPHS + 1;
    static SYMBOLS: [u16; COUNT] = units("ΔΩ←↑→↓≤≥▲▶▼◀✓▁▂▃▄▅▆▇█…");
    static COLUMNS: [u8; COUNT * GLYPH_WIDTH] = pack::bytes(&symbols::ART, 0, 0);
    let index = SYMBOLS.iter().position(|&symbol| u32::from(symbol) == character.into())?;
    COLUMNS.get(index * GLYPH_WIDTH..)?.first_chunk()
}
