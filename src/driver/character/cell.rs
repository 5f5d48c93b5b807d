//! What a cell should show, and which cells have been written.

use core::ops::Range;

use crate::spec::DDRAM_CELLS;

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

/// A [`Content`] in 16 bits: its kind, and below that a byte. A blank is 0, so that a new screen is
/// all zeros, and the codes of slots come after those of the ROM's usual glyphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cell(u16);

pub(super) enum Content {
    Code,
    /// A character whose glyph has to be loaded.
    Letter(char),
    /// A part of a large digit: its two outer columns, and its three inner ones.
    Shape {
        outer: u8,
        inner: u8,
    },
}

/// Cells of one kind.
#[derive(Clone, Copy)]
pub(super) struct Run<'a> {
    pub(super) kind: u8,
    pub(super) bytes: &'a [u8],
}

// A letter's kind is its high byte. Codes take the place of the first 256 characters, which move to
// surrogates, as do shapes.
pub(super) const CODES: u8 = 0;
const LOW_LETTERS: u8 = 0xD8;
const STRIPES: u8 = 0xD9;
const DOTS: u8 = 0xDA;

impl Cell {
    pub(super) const BLANK: Self = Self::code(b' ');

    const fn new(kind: u8, byte: u8) -> Self {
        Self((kind as u16) << 8 | byte.wrapping_sub(b' ') as u16)
    }

    pub(super) const fn code(code: u8) -> Self {
        Self::new(CODES, code)
    }

    /// `None` beyond 16 bits.
    pub(super) fn letter(letter: char) -> Option<Self> {
        let kind = u8::try_from(u32::from(letter) >> 8).ok()?;
        Some(Self::new(if kind == CODES { LOW_LETTERS } else { kind }, letter as u8))
    }

    /// A glyph whose columns are all `column`.
    pub(super) const fn stripes(column: u8) -> Self {
        Self::new(STRIPES, column)
    }

    /// As [`stripes`](Self::stripes), less the outer columns.
    pub(super) const fn dots(column: u8) -> Self {
        Self::new(DOTS, column)
    }

    pub(super) fn kind_and_byte(self) -> (u8, u8) {
        ((self.0 >> 8) as u8, (self.0 as u8).wrapping_add(b' '))
    }

    pub(super) fn as_code(self) -> Option<u8> {
        (self.0 <= 0xFF).then_some(self.kind_and_byte().1)
    }

    pub(super) fn content(self) -> Content {
        match self.kind_and_byte() {
            (CODES, _) => Content::Code,
            (STRIPES, inner) => Content::Shape { outer: inner, inner },
            (DOTS, inner) => Content::Shape { outer: 0, inner },
            (kind, byte) => Content::Letter(
                char::from_u32(u32::from(kind) << 8 | u32::from(byte)).unwrap_or(byte.into()),
            ),
        }
    }

    fn may_use_slot(self) -> bool {
        self >= Self::code(0)
    }
}

/// One controller's cells, each line from the left edge of the screen on, whatever the shift.
// Aligned, it is cleared by words.
#[derive(Debug)]
#[repr(C, align(4))]
pub(super) struct Bank {
    /// Covers the cells that were written since the last pass began.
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

    /// The first of `indices` whose cell needs a glyph, or else their end.
    #[inline(never)]
    pub(super) fn first_without_code(&self, indices: Range<usize>) -> usize {
        let cells = self.cells.0.get(indices.clone()).unwrap_or_default();
        indices.start + cells.iter().take_while(|cell| cell.as_code().is_some()).count()
    }

    pub(super) fn write(&mut self, index: u8, Run { kind, bytes }: Run<'_>) {
        if index < self.touched.start || self.touched.end == 0 {
            self.touched.start = index;
        }
        self.touched.end = self.touched.end.max(index + bytes.len() as u8);
        let places = self.cells.0.get_mut(index.into()..).unwrap_or_default();
        for (place, &byte) in places.iter_mut().zip(bytes) {
            let cell = Cell::new(kind, byte);
            let old = core::mem::replace(place, cell);
            if old.max(cell).may_use_slot() && old != cell {
                self.all_touched = true;
            }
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
