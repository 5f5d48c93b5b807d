//! The built-in font, packed from its pictures at compile time.

use core::ops::RangeInclusive;

use super::art::latin_5x7::{ART, GLYPHS_PER_BLOCK, ROWS};
use crate::font::Font;

const GLYPH_WIDTH: usize = 5;
/// A glyph and the gap after it, in the art as on the screen.
const CELL_WIDTH: usize = GLYPH_WIDTH + 1;
const ASCII_GLYPHS: usize = 95;
const LATIN_1_GLYPHS: usize = 96;
const GLYPHS: usize = ASCII_GLYPHS + 1 + LATIN_1_GLYPHS;
const CHARACTERS: [RangeInclusive<char>; 3] = [' '..='~', '€'..='€', '\u{A0}'..='ÿ'];

/// 5x7 glyphs in 6x8 cells: ASCII, all of Latin-1, and €. 21 columns by 8 rows fill 128x64.
///
/// It takes 1,152 bytes of flash, in firmware that uses it.
pub static FONT_5X7: Font<'static> = Font::new(&CELLS, CELL_WIDTH as u8, 8, &CHARACTERS).unwrap();

static CELLS: [u8; GLYPHS * CELL_WIDTH] = pack(0, CELL_WIDTH);

/// From `~` on. Character modules link only this part, as their ROMs have the rest.
static BEYOND_ROM: [u8; (2 + LATIN_1_GLYPHS) * GLYPH_WIDTH] = pack(ASCII_GLYPHS - 1, GLYPH_WIDTH);
const BACKSLASH: [u8; GLYPH_WIDTH] = pack((b'\\' - b' ') as usize, GLYPH_WIDTH);

/// The first `width` columns of each glyph from `first` on.
const fn pack<const N: usize>(first: usize, width: usize) -> [u8; N] {
    let mut columns: [u8; N] = [0; N];
    let mut index: usize = 0;
    while index < N {
        let (glyph, column) = (first + index / width, index % width);
        let mut row: usize = 0;
        while row < ROWS && column < GLYPH_WIDTH {
            let line: &[u8] = ART[glyph / GLYPHS_PER_BLOCK][row].as_bytes();
            columns[index] |=
                ((line[glyph % GLYPHS_PER_BLOCK * CELL_WIDTH + column] == b'#') as u8) << row;
            row += 1;
        }
        index += 1;
    }
    columns
}

/// The columns of a glyph for a character that a ROM may lack.
pub(crate) fn fallback_columns(character: char) -> Option<[u8; GLYPH_WIDTH]> {
    let index: usize = match character {
        '\\' => return Some(BACKSLASH),
        '~' => 0,
        '€' => 1,
        '\u{A0}'..='ÿ' => 2 + character as usize - 0xA0,
        // Block elements come in eighths, and a cell has five columns.
        '█'..='▏' => {
            let eighths: usize = 1 + '▏' as usize - character as usize;
            return Some(core::array::from_fn(|column| {
                if 8 * column + 4 <= 5 * eighths { 0xFF } else { 0 }
            }));
        }
        _ => return None,
    };
    BEYOND_ROM.get(index * GLYPH_WIDTH..)?.first_chunk().copied()
}
