//! A controller's RAM as it should be, and which bytes of it are known to have been sent.

use core::ops::Range;

use super::cell::{Bank, CELL_ROWS, FIRST_ROM_CODE, GLYPH_SLOTS, Glyph, SlotSet};
use crate::spec::{CharacterPanel, DDRAM_CELLS};

/// Glyph rows come first, and the cells after them.
pub(super) const CGRAM_BYTES: usize = GLYPH_SLOTS * CELL_ROWS;
const BYTES: usize = CGRAM_BYTES + DDRAM_CELLS as usize;

#[derive(Debug)]
#[repr(C)]
pub(super) struct Memory {
    sent: [u8; BYTES / 8],
    bytes: [u8; BYTES],
}

impl Memory {
    pub(super) const UNKNOWN: Self = Self { sent: [0; BYTES / 8], bytes: [0; BYTES] };

    pub(super) fn forget(&mut self) {
        // As one assignment, this would link a `memclr` of 200 bytes.
        self.sent.iter_mut().for_each(|bits| *bits = core::hint::black_box(0));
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
            self.sent[index / 8] &= !(1 << (index % 8));
        }
    }

    /// Sets those of `cells` that are on show and hold a code. Returns the slots that they name.
    #[inline(never)]
    pub(super) fn set_codes<P: CharacterPanel>(
        &mut self,
        bank: &Bank,
        cells: Range<u8>,
        shift: u8,
        drawn: SlotSet,
    ) -> SlotSet {
        let layout = const { P::SPEC.layout() };
        let mut named = 0;
        let (mut index, end) = (usize::from(cells.start), usize::from(cells.end.min(DDRAM_CELLS)));
        while index < end {
            let Some(mut cell) = layout.ram_cell(index, shift) else {
                index += 1;
                continue;
            };
            let end = end.min(index + layout.in_a_row(index, cell));
            while index < end {
                let is_drawn = index < GLYPH_SLOTS && drawn >> index & 1 == 1;
                if let (Some(code), false) = (bank.get(index).as_code(), is_drawn) {
                    self.set(CGRAM_BYTES + cell, code);
                    if code < FIRST_ROM_CODE {
                        named |= 1 << (code % GLYPH_SLOTS as u8);
                    }
                }
                (index, cell) = (index + 1, cell + 1);
            }
        }
        named
    }

    pub(super) fn is_due(&self, index: usize) -> bool {
        index < BYTES && self.sent[index / 8] >> (index % 8) & 1 == 0
    }

    /// The byte, which counts as sent from now on.
    pub(super) fn take(&mut self, index: usize) -> u8 {
        if index < BYTES {
            self.sent[index / 8] |= 1 << (index % 8);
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
