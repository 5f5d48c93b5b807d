//! What a character display should show, and how writing changes that. No I/O.

use super::cell::{Bank, CELL_ROWS, Cell, Columns, GLYPH_SLOTS, Glyph, SlotSet};
use super::pixels::CellPixels;
use super::slots::Sharer;
use crate::OutOfRange;
use crate::command::st7066u::DisplayControl;
use crate::font::Font;
use crate::panel::CharacterPanel;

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
    /// It goes on beyond the edge, for [`shift_display`](super::CharacterLcd::shift_display) to
    /// bring into view: 80 columns in all on one row, 40 on two. Other glass clips.
    OffScreen,
}

/// The user's glyph sets, with the look-up that only firmware with a set links.
pub(super) type GlyphSets = (&'static [Font<'static>], fn(&[Font<'_>], char) -> Option<Columns>);

/// All that may want a glyph slot, besides the cells.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Glyphs {
    pub(super) sharer: Option<Sharer>,
    pub(super) sets: Option<GlyphSets>,
    pub(super) defined: SlotSet,
    pub(super) pixels: CellPixels,
    pub(super) users: [Glyph; GLYPH_SLOTS],
}

/// The character just written, which a combining mark may yet join, and the position before it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Joinable {
    /// 0 if there is none.
    pub(super) character: u16,
    pub(super) position: (u8, u8),
}

// The small fields come first, within the reach of a Cortex-M0's short offsets.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Screen<const CONTROLLERS: usize> {
    /// Where text goes next. Either may be just past the end.
    pub(super) column: u8,
    pub(super) row: u8,
    /// How far the text is shifted left, around its ring.
    pub(super) shift: u8,
    pub(super) control: DisplayControl,
    pub(super) overflow: Overflow,
    /// The bits in which the contrast differs from the panel's own.
    contrast_change: u8,
    pub(super) last: Joinable,
    pub(super) glyphs: Glyphs,
    pub(super) banks: [Bank; CONTROLLERS],
}

impl<const CONTROLLERS: usize> Screen<CONTROLLERS> {
    pub(super) const BLANK: Self = Self {
        column: 0,
        row: 0,
        shift: 0,
        control: DisplayControl::DISPLAY,
        overflow: Overflow::Clip,
        contrast_change: 0,
        last: Joinable { character: 0, position: (0, 0) },
        glyphs: Glyphs {
            sharer: None,
            sets: None,
            defined: 0,
            pixels: CellPixels::NONE,
            users: [[0; CELL_ROWS]; GLYPH_SLOTS],
        },
        banks: [Bank::BLANK; CONTROLLERS],
    };

    pub(super) fn clear(&mut self) {
        self.banks.iter_mut().for_each(Bank::clear);
        self.glyphs.pixels.drawn = 0;
        self.jump(0, 0);
    }

    pub(super) fn contrast<P: CharacterPanel>(&self) -> u8 {
        P::SPEC.contrast ^ self.contrast_change
    }

    pub(super) fn set_contrast<P: CharacterPanel>(&mut self, contrast: u8) {
        self.contrast_change = P::SPEC.contrast ^ contrast;
    }

    pub(super) fn touch_all(&mut self) {
        self.banks.iter_mut().for_each(Bank::touch_all);
    }

    pub(super) fn jump(&mut self, column: u8, row: u8) {
        (self.column, self.row, self.last.character) = (column, row, 0);
    }

    pub(super) fn move_to<P: CharacterPanel>(
        &mut self,
        column: u8,
        row: u8,
    ) -> Result<(), OutOfRange> {
        if column >= self.row_length::<P>() || row >= P::SPEC.rows {
            return Err(OutOfRange);
        }
        self.jump(column, row);
        Ok(())
    }

    fn row_length<P: CharacterPanel>(&self) -> u8 {
        match self.overflow {
            Overflow::OffScreen => const { P::SPEC.layout().stored_columns() },
            _ => P::SPEC.columns,
        }
    }

    /// Moves all text left by fewer cells than its ring has.
    pub(super) fn shift_left<P: CharacterPanel>(&mut self, cells: u8) {
        let ring = const { P::SPEC.layout().ring() };
        if cells > 0 && cells < ring {
            self.banks.iter_mut().for_each(|bank| bank.rotate(ring, cells));
            self.shift = (self.shift + cells).checked_sub(ring).unwrap_or(self.shift + cells);
            self.last.character = 0;
        }
    }

    pub(super) fn new_line<P: CharacterPanel>(&mut self) {
        self.wrap_rows::<P>();
        self.jump(0, P::SPEC.rows.min(self.row + 1));
    }

    fn wrap_rows<P: CharacterPanel>(&mut self) {
        if self.overflow == Overflow::Wrap && self.row >= P::SPEC.rows {
            self.row = 0;
        }
    }

    pub(super) fn put<P: CharacterPanel>(&mut self, cell: Cell) {
        self.last.character = 0;
        if self.column >= P::SPEC.columns || self.row >= P::SPEC.rows {
            // Wrapping waits for the next character, so a line break after a full row skips no row.
            if self.overflow == Overflow::Wrap && self.column >= P::SPEC.columns {
                (self.column, self.row) = (0, self.row + 1);
            }
            self.wrap_rows::<P>();
            if self.column >= self.row_length::<P>() || self.row >= P::SPEC.rows {
                return;
            }
        }
        self.column += 1;
        self.set::<P>(self.column - 1, self.row, cell);
    }

    pub(super) fn get<P: CharacterPanel>(&self, column: u8, row: u8) -> Cell {
        let (controller, index) = P::SPEC.locate(column, row);
        self.banks.get(controller).map_or(Cell::BLANK, |bank| bank.get(index.into()))
    }

    #[inline(always)]
    pub(super) fn set<P: CharacterPanel>(&mut self, column: u8, row: u8, cell: Cell) {
        let (controller, index) = P::SPEC.locate(column, row);
        let Some(bank) = self.banks.get_mut(controller) else { return };
        let drawn = &mut self.glyphs.pixels.drawn;
        if *drawn != 0 && row == 0 && usize::from(column) < GLYPH_SLOTS {
            *drawn &= !(1 << column);
            bank.touch_all();
        }
        bank.set(index, cell);
    }

    /// The controller and the cell under the cursor, if there is one to show.
    pub(super) fn cursor<P: CharacterPanel>(&self) -> Option<(usize, u8)> {
        let shown = self.control.intersects(DisplayControl::CURSOR | DisplayControl::BLINK);
        (shown && self.column < P::SPEC.columns && self.row < P::SPEC.rows)
            .then(|| P::SPEC.locate(self.column, self.row))
    }
}
