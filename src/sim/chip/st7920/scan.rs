//! The ST7920's two layers, and how a module folds its 256x32 pixels into 128x64.

use super::{Memory, ROW_WORDS, ROWS, St7920};
use crate::sim::view::font;
use crate::sim::{Module, Picture, Rom};

const HALF_HEIGHT: u8 = 32;
const LINE_HEIGHT: u8 = 16;
/// A word that begins with this byte or a higher one is one wide character.
const FIRST_WIDE: u8 = 0xA1;

impl St7920 {
    pub(super) fn draw(&self, module: &Module) -> Picture {
        let mut columns = [0_u64; 128];
        for y in (0..2 * HALF_HEIGHT).filter(|_| !self.registers.standby) {
            let row = (y % HALF_HEIGHT + self.registers.start_line) % ROWS;
            let first_word = y / HALF_HEIGHT * ROW_WORDS / 2;
            for (columns, word) in columns.chunks_mut(16).zip(first_word..) {
                let dots = self.graphics_at(row, word) ^ self.text_at(row, word);
                for (column, bit) in columns.iter_mut().zip((0..16).rev()) {
                    *column |= u64::from(dots >> bit & 1) << y;
                }
            }
        }
        Picture::from_columns(module.width, module.height, |x| columns[x])
    }

    /// On some panels the graphics stay while the display is off.
    fn graphics_at(&self, row: u8, word: u8) -> u16 {
        let dots = self.graphics[usize::from(row)][usize::from(word)];
        if self.registers.graphics_on { dots } else { 0 }
    }

    fn text_at(&self, row: u8, word: u8) -> u16 {
        let registers = &self.registers;
        if !registers.display_on {
            return 0;
        }
        let (line, y) = (row / LINE_HEIGHT, row % LINE_HEIGHT);
        let address = line * ROW_WORDS + (word + registers.shift) % ROW_WORDS;
        let has_cursor = (registers.cursor || registers.blink)
            && (self.memory, self.address) == (Memory::Text, address);
        let dots = match self.text[usize::from(address)].to_be_bytes() {
            _ if has_cursor && y == LINE_HEIGHT - 1 => u16::MAX,
            [0, glyph @ 0..8] => self.glyphs[usize::from(glyph / 2 * LINE_HEIGHT + y)],
            [FIRST_WIDE..=0xFF, _] => outline(y, 0x7FFE, 0x4002),
            codes => u16::from_be_bytes(codes.map(|code| narrow_character(code, y))),
        };
        if registers.reversed_lines >> line & 1 != 0 { !dots } else { dots }
    }
}

/// ASCII in the simulator's own shapes, twice as tall, and a box for any other code.
fn narrow_character(code: u8, y: u8) -> u8 {
    match code {
        b' ' => 0,
        b'!'..=b'~' => font::glyph(Rom::A02, code)[usize::from(y / 2)] << 2,
        _ => outline(y, 0x7E, 0x42) as u8,
    }
}

fn outline(y: u8, edge: u16, sides: u16) -> u16 {
    match y {
        1 | 14 => edge,
        2..14 => sides,
        _ => 0,
    }
}
