//! What a character display's buffers are made of.

use crate::buffer::surface::{Edit, Surface, edit_row};

/// The controller has eight glyphs of its own, and that many cells can be drawn on.
pub(crate) const GLYPH_SLOTS: usize = 8;
pub(crate) const CELL_COLUMNS: usize = 5;
pub(crate) const CELL_ROWS: usize = 8;

/// The rows of a cell, top first, with bit 4 leftmost.
pub(crate) type Glyph = [u8; CELL_ROWS];

/// Bit `n` stands for slot `n`, or for cell `n` of the top row.
pub(crate) type SlotSet = u8;

pub(crate) fn glyph_from_columns(columns: &[u8; CELL_COLUMNS]) -> Glyph {
    core::array::from_fn(|row| columns.iter().fold(0, |bits, column| bits << 1 | column >> row & 1))
}

/// A character or a raw code, in 16 bits: codes borrow the surrogates, which no character is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell(u16);

const FIRST_SURROGATE: u16 = 0xD800;

impl Cell {
    pub(crate) const BLANK: Self = Self(b' ' as u16);

    pub(crate) const fn raw(code: u8) -> Self {
        Self(FIRST_SURROGATE | code as u16)
    }

    /// No ROM has anything beyond 16 bits.
    pub(crate) fn text(character: char) -> Self {
        Self(u16::try_from(character).unwrap_or(char::REPLACEMENT_CHARACTER as u16))
    }

    /// The character, or else the raw code.
    pub(crate) fn content(self) -> Result<char, u8> {
        char::from_u32(self.0.into()).ok_or(self.0 as u8)
    }
}

/// Some of the controller's RAM as it should be, and which bytes have yet to be sent. `N` is at most 96.
#[derive(Debug)]
pub(crate) struct Tracked<const N: usize> {
    pub(crate) bytes: [u8; N],
    dirty: [u8; 12],
}

impl<const N: usize> Tracked<N> {
    pub(crate) const fn clean(byte: u8) -> Self {
        Self { bytes: [byte; N], dirty: [0; 12] }
    }

    pub(crate) fn mark_all(&mut self) {
        self.dirty.fill(0xFF);
    }

    pub(crate) fn get(&self, index: u8) -> u8 {
        self.bytes.get(usize::from(index)).copied().unwrap_or(0)
    }

    pub(crate) fn set(&mut self, index: u8, byte: u8) {
        if let (Some(old), Some(dirty)) =
            (self.bytes.get_mut(usize::from(index)), self.dirty.get_mut(usize::from(index / 8)))
        {
            *dirty |= u8::from(core::mem::replace(old, byte) != byte) << (index % 8);
        }
    }

    pub(crate) fn is_dirty(&self, index: u8) -> bool {
        self.dirty.get(usize::from(index / 8)).is_some_and(|dirty| dirty >> (index % 8) & 1 == 1)
    }

    /// The byte, which counts as sent from now on.
    pub(crate) fn take(&mut self, index: u8) -> u8 {
        if let Some(dirty) = self.dirty.get_mut(usize::from(index / 8)) {
            *dirty &= !(1 << (index % 8));
        }
        self.get(index)
    }
}

/// The pixels of the first eight cells, in page format. A cell shows them from when it is drawn on
/// until text is written to it.
#[derive(Debug)]
pub struct CellPixels {
    columns: [[u8; CELL_COLUMNS]; GLYPH_SLOTS],
    drawn: SlotSet,
}

impl CellPixels {
    pub(crate) const NONE: Self = Self { columns: [[0; CELL_COLUMNS]; GLYPH_SLOTS], drawn: 0 };

    pub(crate) fn glyph(&self, cell: u8) -> Option<Glyph> {
        self.columns
            .get(usize::from(cell))
            .filter(|_| self.drawn >> cell & 1 == 1)
            .map(glyph_from_columns)
    }

    pub(crate) fn erase(&mut self, cell: u8) {
        if let Some(columns) = self.columns.get_mut(usize::from(cell)) {
            *columns = [0; CELL_COLUMNS];
            self.drawn &= !(1 << cell);
        }
    }
}

impl Surface for CellPixels {
    const WIDTH: usize = CELL_COLUMNS * GLYPH_SLOTS;
    const PAGES: usize = 1;

    fn byte(&self, _page: usize, column: usize) -> Option<u8> {
        self.columns.as_flattened().get(column).copied()
    }

    fn edit(
        &mut self,
        _page: usize,
        start: usize,
        count: usize,
        mut edit: impl FnMut(usize) -> Option<Edit>,
    ) {
        edit_row(self.columns.as_flattened_mut(), start, count, |index| {
            edit(index).inspect(|_| self.drawn |= 1 << ((start + index) / CELL_COLUMNS))
        });
    }
}
