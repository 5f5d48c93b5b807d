//! What a character display should show, and how writing changes that. No I/O.

use super::pixels::{CELL_ROWS, Cell, CellPixels, GLYPH_SLOTS, Glyph, SlotSet};
use crate::OutOfRange;
use crate::command::st7066u::DisplayControl;
use crate::panel::{CharacterSpec, DDRAM_CELLS};
use crate::unicode::{compose, is_zero_width};

/// What becomes of text that reaches the end of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It is dropped, as is text after a line break on the last row.
    #[default]
    Clip,
    /// It goes on in the next row, and after the last row in the first.
    Wrap,
    /// It goes on in the RAM beyond the edge, for [`shift_display`](super::CharacterLcd::shift_display)
    /// to bring into view: 80 columns in all on one row, 40 on two. Other glass clips.
    OffScreen,
}

#[derive(Debug)]
pub(super) struct Screen {
    /// The controller's DDRAM, first line then second, before Unicode becomes codes.
    pub(super) cells: [Cell; DDRAM_CELLS as usize],
    pub(super) pixels: CellPixels,
    pub(super) glyphs: [Glyph; GLYPH_SLOTS],
    pub(super) defined_glyphs: SlotSet,
    /// Where text goes next. Either may be just past the end.
    pub(super) column: u8,
    pub(super) row: u8,
    /// How far the text is shifted left, around its line.
    pub(super) shift: u8,
    pub(super) control: DisplayControl,
    pub(super) overflow: Overflow,
    /// The cell just written, which an accent may yet join.
    last_cell: Option<u8>,
}

impl Screen {
    pub(super) const BLANK: Self = Self {
        cells: [Cell::BLANK; DDRAM_CELLS as usize],
        pixels: CellPixels::NONE,
        glyphs: [[0; CELL_ROWS]; GLYPH_SLOTS],
        defined_glyphs: 0,
        column: 0,
        row: 0,
        shift: 0,
        control: DisplayControl::DISPLAY,
        overflow: Overflow::Clip,
        last_cell: None,
    };

    pub(super) fn clear(&mut self) {
        self.cells.fill(Cell::BLANK);
        self.pixels = CellPixels::NONE;
        self.move_home();
    }

    pub(super) fn move_home(&mut self) {
        (self.column, self.row, self.last_cell) = (0, 0, None);
    }

    pub(super) fn move_to(
        &mut self,
        spec: &CharacterSpec,
        column: u8,
        row: u8,
    ) -> Result<(), OutOfRange> {
        if column >= self.row_length(spec) || row >= spec.rows {
            return Err(OutOfRange);
        }
        (self.column, self.row, self.last_cell) = (column, row, None);
        Ok(())
    }

    fn row_length(&self, spec: &CharacterSpec) -> u8 {
        if self.overflow == Overflow::OffScreen { spec.stored_columns() } else { spec.columns }
    }

    pub(super) fn write(&mut self, spec: &CharacterSpec, character: char) {
        match character {
            '\n' => {
                self.wrap_rows(spec);
                (self.column, self.row, self.last_cell) = (0, spec.rows.min(self.row + 1), None);
            }
            '\r' => (self.column, self.last_cell) = (0, None),
            '\0'..='\x07' => self.put(spec, Cell::raw(character as u8)),
            mark if is_zero_width(mark) => {
                let last: Option<&mut Cell> =
                    self.last_cell.and_then(|cell| self.cells.get_mut(usize::from(cell)));
                if let Some((Ok(base), cell)) = last.map(|cell| (cell.content(), cell)) {
                    *cell = Cell::text(compose(base, mark));
                }
            }
            _ => self.put(spec, Cell::text(character)),
        }
    }

    fn wrap_rows(&mut self, spec: &CharacterSpec) {
        if self.overflow == Overflow::Wrap && self.row >= spec.rows {
            self.row = 0;
        }
    }

    pub(super) fn put(&mut self, spec: &CharacterSpec, content: Cell) {
        // Wrapping waits for the next character, so a line break after a full row skips no row.
        if self.overflow == Overflow::Wrap && self.column >= spec.columns {
            (self.column, self.row) = (0, self.row + 1);
        }
        self.wrap_rows(spec);
        let fits: bool = self.column < self.row_length(spec) && self.row < spec.rows;
        self.last_cell = fits.then(|| spec.cell_at(self.column, self.row, self.shift));
        if let Some(cell) = self.last_cell.and_then(|cell| self.cells.get_mut(usize::from(cell))) {
            *cell = content;
            if self.row == 0 {
                self.pixels.erase(self.column);
            }
            self.column += 1;
        }
    }

    /// The cell under the cursor, if there is one to show.
    pub(super) fn cursor_cell(&self, spec: &CharacterSpec) -> Option<u8> {
        let shown: bool = self.control.intersects(DisplayControl::CURSOR | DisplayControl::BLINK);
        (shown && self.column < spec.columns && self.row < spec.rows)
            .then(|| spec.cell_at(self.column, self.row, self.shift))
    }
}
