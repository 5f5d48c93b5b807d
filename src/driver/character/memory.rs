//! A controller's RAM as it should be, and which bytes of it are known to have been sent.

use super::cell::{CELL_ROWS, GLYPH_SLOTS, Glyph};
use crate::panel::DDRAM_CELLS;

/// Glyph rows come first, and the cells after them.
pub(super) const CGRAM_BYTES: usize = GLYPH_SLOTS * CELL_ROWS;
const BYTES: usize = CGRAM_BYTES + DDRAM_CELLS as usize;

#[derive(Debug)]
#[repr(C)]
pub(super) struct Memory {
    sent: [u32; BYTES.div_ceil(32)],
    bytes: [u8; BYTES],
}

impl Memory {
    pub(super) const UNKNOWN: Self = Self { sent: [0; BYTES.div_ceil(32)], bytes: [0; BYTES] };

    pub(super) fn forget(&mut self) {
        self.sent = Self::UNKNOWN.sent;
    }

    /// Takes note of a clear instruction.
    pub(super) fn blank_cells(&mut self) {
        for index in CGRAM_BYTES..BYTES {
            self.set(index, b' ');
            self.take(index);
        }
    }

    pub(super) fn get(&self, index: usize) -> u8 {
        self.bytes.get(index).copied().unwrap_or(0)
    }

    pub(super) fn set(&mut self, index: usize, byte: u8) {
        if index < BYTES && self.bytes[index] != byte {
            self.bytes[index] = byte;
            self.sent[index / 32] &= !(1 << (index % 32));
        }
    }

    pub(super) fn is_due(&self, index: usize) -> bool {
        index < BYTES && self.sent[index / 32] >> (index % 32) & 1 == 0
    }

    /// The byte, which counts as sent from now on.
    pub(super) fn take(&mut self, index: usize) -> u8 {
        if index < BYTES {
            self.sent[index / 32] |= 1 << (index % 32);
        }
        self.get(index)
    }

    pub(super) fn holds(&self, slot: usize, glyph: &Glyph) -> bool {
        (0..CELL_ROWS).all(|row| self.get(slot * CELL_ROWS + row) == glyph[row])
    }

    pub(super) fn load(&mut self, slot: usize, glyph: &Glyph) {
        for (row, &dots) in glyph.iter().enumerate() {
            self.set(slot * CELL_ROWS + row, dots);
        }
    }
}
