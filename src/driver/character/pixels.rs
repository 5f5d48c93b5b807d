//! The first eight cells as a drawing surface.

use super::cell::{CELL_COLUMNS, Columns, GLYPH_SLOTS};
use crate::buffer::surface::{Edit, Surface, edit_row};

/// The pixels of the first eight cells, in page format. A cell shows them from when it is drawn on
/// until text is written to it.
#[derive(Debug)]
#[repr(C)]
#[expect(unnameable_types, reason = "it only serves the sealed part of `Canvas`")]
pub struct CellPixels {
    /// Bit `n` stands for cell `n`.
    pub(super) drawn: u8,
    /// What an undrawn cell holds is stale.
    columns: [Columns; GLYPH_SLOTS],
}

/// Whether the cell with this index is among `drawn`.
pub(super) fn is_drawn(drawn: u8, index: u8) -> bool {
    usize::from(index) < GLYPH_SLOTS && drawn >> index & 1 == 1
}

impl CellPixels {
    pub(super) const NONE: Self = Self { drawn: 0, columns: [[0; CELL_COLUMNS]; GLYPH_SLOTS] };

    pub(super) fn of(&self, cell: usize) -> Option<&Columns> {
        self.columns.get(cell).filter(|_| is_drawn(self.drawn, cell as u8))
    }

    /// Gives `count` cells from `first` on back to text. Returns whether any of them showed pixels.
    pub(super) fn erase(&mut self, first: u8, count: u8) -> bool {
        let from = |cell: u8| u8::MAX.checked_shl(cell.into()).unwrap_or(0);
        let erased = self.drawn & from(first) & !from(first + count);
        self.drawn &= !erased;
        erased != 0
    }
}

impl Surface for CellPixels {
    const WIDTH: usize = CELL_COLUMNS * GLYPH_SLOTS;
    const PAGES: usize = 1;

    fn byte(&self, _page: usize, column: usize) -> Option<u8> {
        let shown = self.of(column / CELL_COLUMNS).map_or(0, |cell| cell[column % CELL_COLUMNS]);
        (column < Self::WIDTH).then_some(shown)
    }

    fn edit(
        &mut self,
        _page: usize,
        start: usize,
        count: usize,
        mut edit: impl FnMut(usize) -> Option<Edit>,
    ) {
        for (cell, columns) in self.columns.iter_mut().enumerate() {
            if !is_drawn(self.drawn, cell as u8) {
                *columns = [0; CELL_COLUMNS];
            }
        }
        edit_row(self.columns.as_flattened_mut(), start, count, |index| {
            edit(index).inspect(|_| self.drawn |= 1 << ((start + index) / CELL_COLUMNS))
        });
    }
}
