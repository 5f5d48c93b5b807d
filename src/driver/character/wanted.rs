//! What a character display should show, and how writing changes that.

use core::marker::PhantomData;

use super::bank::{Bank, BankEdit};
use super::cell::{Cell, GLYPH_SLOTS};
use super::glyphs::{GlyphSource, UserGlyphs};
use super::pixels::CellPixels;
use super::slots::{Sharer, share_without_letters};
use crate::OutOfRange;
use crate::controller::hd44780::command::DisplayControl;
use crate::spec::{CharacterPanel, RamMap};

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
    /// It goes on beyond the edge, for [`shift_display`](crate::CharacterLcd::shift_display) to
    /// bring into view: 80 columns in all on one row, 40 on two. Other glass clips.
    OffScreen,
}

/// How far flushing has come with what is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum FlushState {
    /// Something has changed since a flush last looked.
    Changed,
    Sending,
    Sent,
}

// The small fields come first, as in `CharacterLcd`.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Wanted<P, const CONTROLLERS: usize> {
    /// Where text goes next. Either may be just past the end.
    pub(super) column: u8,
    pub(super) row: u8,
    pub(super) flush_state: FlushState,
    pub(super) overflow: Overflow,
    /// How far the text is shifted left, around its ring.
    pub(super) shift: u8,
    pub(super) is_display_off: bool,
    /// The marks on the cell at the position: `CURSOR` and `BLINK`.
    pub(super) cursor_style: DisplayControl,
    /// The controller's [`Level`](crate::spec::Level), once the user has set it.
    pub(super) level: Option<u8>,
    /// The character before the position while a combining mark may yet join it, or else `\0`.
    pub(super) joinable: char,
    pub(super) sharer: Option<Sharer>,
    pub(super) glyph_source: GlyphSource,
    pub(super) pixels: CellPixels,
    pub(super) user_glyphs: UserGlyphs,
    pub(super) banks: [Bank; CONTROLLERS],
    panel: PhantomData<fn() -> P>,
}

impl<P, const CONTROLLERS: usize> Wanted<P, CONTROLLERS> {
    /// Has the next pass look at every cell and glyph.
    pub(super) fn touch_all(&mut self) {
        self.banks.iter_mut().for_each(Bank::touch_all);
        self.flush_state = FlushState::Changed;
    }

    /// Must come before shapes or pixels can show. Only this links the code that they need.
    pub(super) fn allow_shapes(&mut self) {
        self.sharer.get_or_insert(share_without_letters);
    }
}

impl<P: CharacterPanel, const CONTROLLERS: usize> Wanted<P, CONTROLLERS> {
    const MAP: RamMap = P::SPEC.ram_map();

    /// It is all zeros, which spares firmware a copy of it and a `memcpy`: a kilobyte.
    pub(super) const BLANK: Self = Self {
        column: 0,
        row: 0,
        flush_state: FlushState::Changed,
        overflow: Overflow::Clip,
        shift: 0,
        is_display_off: false,
        cursor_style: DisplayControl::empty(),
        level: None,
        joinable: '\0',
        sharer: None,
        glyph_source: GlyphSource::BUILT_IN,
        pixels: CellPixels::NONE,
        user_glyphs: UserGlyphs::NONE,
        banks: [Bank::BLANK; CONTROLLERS],
        panel: PhantomData,
    };

    pub(super) fn level(&self) -> u8 {
        self.level.unwrap_or(P::SPEC.level())
    }

    /// Sets a cell within the row's length. The position stays, but no accent can join it any more.
    #[inline(never)]
    pub(super) fn set(&mut self, column: u8, row: u8, cell: Cell) {
        if let Some(edit) = self.make_way(column, row, 1) {
            edit.fill([cell]);
        }
    }

    /// Readies `count` cells of a row for text.
    fn make_way(&mut self, column: u8, row: u8, count: u8) -> Option<BankEdit<'_>> {
        self.joinable = '\0';
        self.flush_state = FlushState::Changed;
        let (controller, index) = Self::locate(column, row);
        let bank = self.banks.get_mut(controller)?;
        if row == 0 && self.pixels.erase(column, count) {
            bank.touch_all();
        }
        Some(bank.edit(index, count))
    }

    /// The controller that a position belongs to, and its index there.
    pub(super) fn locate(column: u8, row: u8) -> (usize, u8) {
        if CONTROLLERS == 1 {
            return (0, Self::MAP.index(column, row));
        }
        ((row / Self::MAP.rows).into(), Self::MAP.index(column, row % Self::MAP.rows))
    }

    /// Sets the cell at the position, and moves on. Returns whether it found room.
    pub(super) fn put(&mut self, cell: Cell) -> bool {
        let Some(edit) = self.advance(1) else { return false };
        edit.fill([cell]);
        true
    }

    /// As [`put`](Self::put) for each code, but a row at a time, which is three times as fast.
    pub(super) fn put_codes(&mut self, codes: &[u8]) -> bool {
        let mut cells = codes.iter().map(|&code| Cell::code(code));
        while cells.len() > 0 {
            let Some(edit) = self.advance(cells.len()) else { return false };
            edit.fill(&mut cells);
        }
        true
    }

    /// Moves the position past `most` cells, or to the end of its row, and makes way for text there.
    // One copy for both callers saves 200 bytes.
    #[inline(never)]
    fn advance(&mut self, most: usize) -> Option<BankEdit<'_>> {
        self.joinable = '\0';
        // Wrapping waits until now, so that a line break after a full row skips no row.
        if self.overflow == Overflow::Wrap {
            if self.column >= P::SPEC.columns {
                self.jump(0, self.row + 1);
            }
            if self.row >= P::SPEC.rows {
                self.row = 0;
            }
        }
        let column = self.column;
        let count = most.min(self.room_at(column, self.row).into()) as u8;
        if count == 0 {
            return None;
        }
        self.column += count;
        self.make_way(column, self.row, count)
    }

    fn room_at(&self, column: u8, row: u8) -> u8 {
        let row_length = match self.overflow {
            Overflow::OffScreen => Self::MAP.stored_columns(),
            Overflow::Clip | Overflow::Wrap => P::SPEC.columns,
        };
        if row < P::SPEC.rows { row_length.saturating_sub(column) } else { 0 }
    }

    pub(super) fn new_line(&mut self) {
        if self.overflow == Overflow::Wrap && self.row >= P::SPEC.rows {
            self.row = 0;
        }
        self.jump(0, P::SPEC.rows.min(self.row + 1));
    }

    pub(super) fn move_to(&mut self, column: u8, row: u8) -> Result<(), OutOfRange> {
        if self.room_at(column, row) == 0 {
            return Err(OutOfRange);
        }
        self.jump(column, row);
        Ok(())
    }

    pub(super) fn jump(&mut self, column: u8, row: u8) {
        self.column = column;
        self.row = row;
        self.joinable = '\0';
        self.flush_state = FlushState::Changed;
    }

    pub(super) fn clear(&mut self) {
        self.banks.iter_mut().for_each(Bank::clear);
        self.pixels.drawn = 0;
        self.jump(0, 0);
    }

    /// Moves all text left, by at most a whole ring.
    pub(super) fn shift_left(&mut self, cells: u8) {
        let ring_cells = Self::MAP.ring_cells();
        if cells > 0 && cells < ring_cells {
            self.banks.iter_mut().for_each(|bank| bank.rotate(ring_cells, cells));
            self.shift = (self.shift + cells) % ring_cells;
            self.joinable = '\0';
            self.flush_state = FlushState::Changed;
        }
    }

    pub(super) fn set_mark(&mut self, mark: DisplayControl, on: bool) {
        self.cursor_style.set(mark, on);
        self.flush_state = FlushState::Changed;
    }

    /// The index of the cell under the cursor, if `controller` has one to show.
    pub(super) fn cursor(&self, controller: usize) -> Option<u8> {
        let is_wanted = !self.cursor_style.is_empty();
        let is_on_screen = self.column < P::SPEC.columns && self.row < P::SPEC.rows;
        let (holder, index) =
            (is_wanted && is_on_screen).then(|| Self::locate(self.column, self.row))?;
        (holder == controller).then_some(index)
    }

    /// Bit `n`: `controller`'s cell with index `n` shows pixels. They are in the top row alone.
    pub(super) fn drawn_cells(&self, controller: usize) -> u8 {
        let in_top_row = u8::MAX >> GLYPH_SLOTS.saturating_sub(P::SPEC.columns.into());
        if controller == 0 { self.pixels.drawn & in_top_row } else { 0 }
    }
}
