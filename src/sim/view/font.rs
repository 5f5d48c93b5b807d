//! The shapes of the ROM characters. They are drawn for this simulator, so a real module's differ
//! in detail.

use std::sync::OnceLock;

use super::rom;
use crate::sim::Rom;

/// Eight rows from the top, with bit 4 leftmost.
pub type Glyph = [u8; 8];

/// A line for each character: the character, then its rows from the top.
const SHEET: &str = include_str!("font.txt");

/// A table for each [`Rom`], drawn when it is first needed.
static TABLES: [OnceLock<[Glyph; 256]>; 8] = [const { OnceLock::new() }; 8];

pub fn glyph(rom: Rom, code: u8) -> Glyph {
    TABLES[rom as usize].get_or_init(|| draw_rom(rom))[usize::from(code)]
}

fn draw_rom(rom: Rom) -> [Glyph; 256] {
    core::array::from_fn(|code| draw(rom::character(rom, code as u8)))
}

/// A character that is not on the sheet, such as the space, is blank.
fn draw(character: char) -> Glyph {
    let rows: &str = SHEET.lines().find_map(|line| line.strip_prefix(character)).unwrap_or("");
    let mut glyph: Glyph = [0; 8];
    for (dots, row) in glyph.iter_mut().zip(rows.split_whitespace()) {
        *dots = row.bytes().fold(0, |dots, mark| dots << 1 | u8::from(mark == b'#'));
    }
    glyph
}
