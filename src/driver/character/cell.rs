//! What a cell should show, and which cells have been written.

use core::ops::Range;

use crate::panel::DDRAM_CELLS;

/// The controller has eight glyphs of its own, and that many cells can be drawn on.
pub(super) const GLYPH_SLOTS: usize = 8;
pub(super) const CELL_COLUMNS: usize = 5;
pub(super) const CELL_ROWS: usize = 8;
/// Codes below this show a slot: `08..=0F` repeat `00..=07`.
pub(super) const FIRST_ROM_CODE: u8 = 0x10;
pub(super) const REPLACEMENT: u8 = b'?';

/// The rows of a cell, top first, with bit 4 leftmost.
pub(super) type Glyph = [u8; CELL_ROWS];

/// The columns of a cell, in page format.
pub(super) type Columns = [u8; CELL_COLUMNS];

/// Bit `n` stands for slot `n`.
pub(super) type SlotSet = u8;

/// A [`Content`] in 16 bits. A blank is 0, so that a new screen is all zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cell(u16);

pub(super) enum Content {
    Code,
    /// A character whose glyph has to be loaded.
    Letter(char),
    /// A part of a large digit.
    Shape(Columns),
}

// Codes take the place of the first 256 characters, which move to surrogates, as do shapes.
const LOW_LETTERS: u16 = 0xD800;
const STRIPES: u16 = 0xD900;
const DOTS: u16 = 0xDA00;

impl Cell {
    pub(super) const BLANK: Self = Self::code(b' ');

    pub(super) const fn code(code: u8) -> Self {
        Self((code ^ b' ') as u16)
    }

    /// `None` beyond 16 bits.
    pub(super) fn letter(letter: char) -> Option<Self> {
        let unit = u16::try_from(letter).ok()?;
        Some(Self(if unit <= 0xFF { LOW_LETTERS | unit } else { unit }))
    }

    /// A glyph whose columns are all `column`.
    pub(super) const fn stripes(column: u8) -> Self {
        Self(STRIPES | column as u16)
    }

    /// As [`stripes`](Self::stripes), less the outer columns.
    pub(super) const fn dots(column: u8) -> Self {
        Self(DOTS | column as u16)
    }

    pub(super) fn as_code(self) -> Option<u8> {
        u8::try_from(self.0).ok().map(|code| code ^ b' ')
    }

    pub(super) fn content(self) -> Content {
        let low = self.0 as u8;
        match self.0 & 0xFF00 {
            0 => Content::Code,
            STRIPES => Content::Shape([low; CELL_COLUMNS]),
            DOTS => Content::Shape([0, low, low, low, 0]),
            _ => Content::Letter(char::from_u32(self.0.into()).unwrap_or(low.into())),
        }
    }

    fn is_in_rom(self) -> bool {
        self.as_code().is_some_and(|code| code >= FIRST_ROM_CODE)
    }
}

/// One controller's cells, each line from the left edge of the screen on, whatever the shift.
// Aligned, it is cleared by words.
#[derive(Debug)]
#[repr(C, align(4))]
pub(super) struct Bank {
    /// Covers the cells that were changed since the last pass began.
    touched: Range<u8>,
    /// Whether any cell may have changed, or who is to have which slot.
    all_touched: bool,
    cells: Cells,
}

#[derive(Debug)]
#[repr(align(4))]
struct Cells([Cell; DDRAM_CELLS as usize]);

impl Bank {
    pub(super) const BLANK: Self = Self {
        touched: 0..0,
        all_touched: false,
        cells: Cells([Cell::BLANK; DDRAM_CELLS as usize]),
    };

    pub(super) fn get(&self, index: usize) -> Cell {
        self.cells.0.get(index).copied().unwrap_or(Cell::BLANK)
    }

    pub(super) fn set(&mut self, index: u8, cell: Cell) {
        let Some(place) = self.cells.0.get_mut(usize::from(index)) else { return };
        let old = core::mem::replace(place, cell);
        if old == cell {
            return;
        }
        if !(old.is_in_rom() && cell.is_in_rom()) {
            self.all_touched = true;
        }
        if index < self.touched.start || self.touched.end == 0 {
            self.touched.start = index;
        }
        if index >= self.touched.end {
            self.touched.end = index + 1;
        }
    }

    pub(super) fn clear(&mut self) {
        self.cells.0.fill(Cell::BLANK);
        self.touch_all();
    }

    /// Turns each ring of `ring` cells to the left.
    pub(super) fn rotate(&mut self, ring: u8, cells: u8) {
        for line in self.cells.0.chunks_mut(ring.into()) {
            // Three reversals need no room on the stack, unlike `rotate_left`.
            if let Some((left, right)) = line.split_at_mut_checked(cells.into()) {
                left.reverse();
                right.reverse();
                line.reverse();
            }
        }
        self.touch_all();
    }

    pub(super) fn touch_all(&mut self) {
        self.all_touched = true;
    }

    /// The cells that may have changed, and whether the slots have to be shared out again.
    pub(super) fn take_touched(&mut self) -> (Range<u8>, bool) {
        let touched = core::mem::replace(&mut self.touched, 0..0);
        if core::mem::take(&mut self.all_touched) {
            (0..DDRAM_CELLS, true)
        } else {
            (touched, false)
        }
    }
}
