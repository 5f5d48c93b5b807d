//! What a character display should show, and how writing changes that. No I/O.

use super::cell::{Bank, CELL_ROWS, Cell, GLYPH_SLOTS, Glyph, Run, SlotSet};
use super::pixels::CellPixels;
use super::slots::Loader;
use crate::OutOfRange;
use crate::controller::hd44780::command::DisplayControl;
use crate::font::Font;
use crate::spec::CharacterPanel;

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

/// All that may want a glyph slot, besides the cells.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Glyphs {
    pub(super) defined: SlotSet,
    pub(super) pixels: CellPixels,
    pub(super) users: [Glyph; GLYPH_SLOTS],
}

/// Where the glyphs of letters and shapes come from.
#[derive(Clone, Copy, Debug)]
pub(super) struct Supply {
    pub(super) loader: Option<&'static Loader>,
    pub(super) sets: Option<&'static [Font<'static>]>,
}

// The small fields come first, within the reach of a Cortex-M0's short offsets.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Screen<const CONTROLLERS: usize> {
    pub(super) supply: Supply,
    /// Where text goes next. Either may be just past the end.
    pub(super) column: u8,
    pub(super) row: u8,
    /// How far the text is shifted left, around its ring.
    pub(super) shift: u8,
    /// The bits that differ from those of a display that is just on.
    control_change: DisplayControl,
    pub(super) overflow: Overflow,
    /// The bits in which the contrast differs from the panel's own.
    contrast_change: u8,
    /// Whether a flush has finished since the last change of any kind.
    pub(super) is_sent: bool,
    /// The character before the position, if a combining mark may yet join it; otherwise 0.
    pub(super) joinable: u16,
    pub(super) glyphs: Glyphs,
    pub(super) banks: [Bank; CONTROLLERS],
}

impl<const CONTROLLERS: usize> Screen<CONTROLLERS> {
    /// All zeros, so that firmware holds no copy of it and links no `memcpy`.
    pub(super) const BLANK: Self = Self {
        supply: Supply { loader: None, sets: None },
        column: 0,
        row: 0,
        shift: 0,
        control_change: DisplayControl::empty(),
        overflow: Overflow::Clip,
        contrast_change: 0,
        is_sent: false,
        joinable: 0,
        glyphs: Glyphs {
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

    pub(super) fn control(&self) -> DisplayControl {
        self.control_change ^ DisplayControl::DISPLAY
    }

    pub(super) fn set_control(&mut self, flag: DisplayControl, on: bool) {
        self.control_change.set(flag, on != (flag == DisplayControl::DISPLAY));
        self.is_sent = false;
    }

    pub(super) fn contrast<P: CharacterPanel>(&self) -> u8 {
        P::SPEC.contrast ^ self.contrast_change
    }

    pub(super) fn set_contrast<P: CharacterPanel>(&mut self, contrast: u8) {
        self.contrast_change = P::SPEC.contrast ^ contrast;
        self.is_sent = false;
    }

    pub(super) fn touch_all(&mut self) {
        self.banks.iter_mut().for_each(Bank::touch_all);
        self.is_sent = false;
    }

    pub(super) fn jump(&mut self, column: u8, row: u8) {
        (self.column, self.row, self.joinable, self.is_sent) = (column, row, 0, false);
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
            (self.joinable, self.is_sent) = (0, false);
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

    /// Returns whether it found room.
    pub(super) fn put<P: CharacterPanel>(&mut self, cell: Cell) -> bool {
        let (kind, byte) = cell.kind_and_byte();
        self.put_run::<P>(Run { kind, bytes: &[byte] })
    }

    /// Returns whether all of it found room.
    pub(super) fn put_run<P: CharacterPanel>(&mut self, Run { kind, mut bytes }: Run<'_>) -> bool {
        while !bytes.is_empty() {
            (self.joinable, self.is_sent) = (0, false);
            // Wrapping waits for the next character, so a line break after a full row skips no row.
            if self.overflow == Overflow::Wrap && self.column >= P::SPEC.columns {
                (self.column, self.row) = (0, self.row + 1);
            }
            self.wrap_rows::<P>();
            let (column, length) = (self.column, self.row_length::<P>());
            if column >= length || self.row >= P::SPEC.rows {
                return false;
            }
            let (fitting, rest) = bytes.split_at(bytes.len().min((length - column).into()));
            (self.column, bytes) = (column + fitting.len() as u8, rest);
            self.set_run::<P>(column, self.row, Run { kind, bytes: fitting });
        }
        true
    }

    pub(super) fn get<P: CharacterPanel>(&self, column: u8, row: u8) -> Cell {
        let (controller, index) = P::SPEC.locate(column, row);
        self.banks.get(controller).map_or(Cell::BLANK, |bank| bank.get(index.into()))
    }

    pub(super) fn set<P: CharacterPanel>(&mut self, column: u8, row: u8, cell: Cell) {
        let (kind, byte) = cell.kind_and_byte();
        self.set_run::<P>(column, row, Run { kind, bytes: &[byte] });
    }

    fn set_run<P: CharacterPanel>(&mut self, column: u8, row: u8, run: Run<'_>) {
        let (controller, index) = P::SPEC.locate(column, row);
        let Some(bank) = self.banks.get_mut(controller) else { return };
        let drawn = &mut self.glyphs.pixels.drawn;
        if *drawn != 0 && row == 0 && usize::from(column) < GLYPH_SLOTS {
            let covered = (1u32 << run.bytes.len().min(GLYPH_SLOTS)) - 1;
            *drawn &= !(covered << column) as SlotSet;
            bank.touch_all();
        }
        bank.write(index, run);
    }

    /// The controller and the cell under the cursor, if there is one to show.
    pub(super) fn cursor<P: CharacterPanel>(&self) -> Option<(usize, u8)> {
        let shown = self.control().intersects(DisplayControl::CURSOR | DisplayControl::BLINK);
        (shown && self.column < P::SPEC.columns && self.row < P::SPEC.rows)
            .then(|| P::SPEC.locate(self.column, self.row))
    }
}
