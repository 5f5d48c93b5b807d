//! The character display, and its calls that change only what is wanted.

use core::fmt::{self, Debug, Formatter};

use super::cell::CELL_COLUMNS;
use super::flush::Plans;
use super::wanted::{FlushState, Overflow, Wanted};
use crate::OutOfRange;
use crate::bus::{Backlight, BusType};
use crate::controller::hd44780::command::DisplayControl;
use crate::driver::link::Link;
use crate::spec::CharacterPanel;

/// A character display: panel `P` on bus `B`. The common ones have names of their own:
/// [`NHD0108CZ`](crate::NHD0108CZ), [`Lcd1602`](crate::Lcd1602), [`Lcd2004`](crate::Lcd2004) and
/// [`Lcd4004`](crate::Lcd4004).
///
/// Writing and the setters change only this value. [`flush`](Self::flush) then sends the cells that
/// differ, and brings the glass up to date even after a fault.
///
/// ```
/// use newhaven_lcd::sim::{Module, Simulator, Wiring};
/// use newhaven_lcd::{Lcd1602, Number, bus::Backpack, panel::Cells};
///
/// // On a board, the I2C bus and the delay come from your HAL.
/// let sim = Simulator::new(Module::character::<Cells<16, 2>>(), Wiring::Backpack)?;
/// let mut lcd = Lcd1602::new(Backpack::new(sim.i2c(), 0x27, sim.delay()));
/// lcd.init()?;
/// lcd.field(0, 0, 16).draw("Living room");
/// lcd.field(0, 1, 16).right().number(Number::new(215).decimals(1).unit("°C"));
/// lcd.flush()?;
/// assert_eq!(sim.text(), "Living room     \n          21.5°C");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The manual has [more on character screens](crate::manual::characters).
///
/// # Text
///
/// It is a [`fmt::Write`] that never fails and takes Unicode. A character shows as the first of:
///
/// 1. the ROM's glyph for it, or for one that looks the same;
/// 2. a glyph in a slot that neither you nor the screen is using: for `\`, `~`, `€`, Latin-1,
///    [`Bar`](crate::Bar)'s blocks and your [glyph sets](Self::set_glyph_sets);
/// 3. its other case, a near look-alike, or its base letter;
/// 4. one `?`.
///
/// | Character | Does |
/// |---|---|
/// | `\0` to `\x07`; `\x08` | shows your own glyph in that slot; in slot 0 |
/// | a combining accent | joins the letter before it; other zero-width characters take no cell |
/// | `\n`, `\r` | moves to the start of the next row, or of this one; nothing is erased |
/// | a voiced kana | takes two cells, on a ROM with katakana |
///
/// # Pixels
///
/// The first eight cells are also a 40x8 [`DrawTarget`](embedded_graphics_core::draw_target::DrawTarget)
/// and [`Canvas`](crate::Canvas). A cell shows
/// pixels from when it is drawn on until text is written to it. Pixels do not move with
/// [`shift_display`](Self::shift_display). `Canvas`'s `clear_screen` clears only those eight cells.
///
/// If a drawing needs more glyph slots than are free, it borrows those of your glyphs that are off
/// screen, and gives them back before they show. A cell that still finds no slot shows `?`.
// Here and in its parts the small fields come first: a Cortex-M0 reaches only 32 bytes into a struct
// with one instruction.
#[repr(C)]
pub struct CharacterLcd<P, B, const CONTROLLERS: usize = 1> {
    pub(super) link: Link<B>,
    pub(super) plans: Plans<P, CONTROLLERS>,
    pub(super) wanted: Wanted<P, CONTROLLERS>,
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// A blank display. It does no I/O: call [`init`](Self::init) next.
    pub const fn new(bus: B) -> Self {
        const {
            let buses = P::SPEC.checked().buses();
            assert!(B::KIND.is_among(buses.kinds), "{}", buses.refusal);
            assert!(
                CONTROLLERS == P::SPEC.controllers as usize,
                "a display with two controllers, and no other, is a `CharacterLcd<P, B, 2>`"
            );
        }
        Self { link: Link::new(bus), plans: Plans::NEW, wanted: Wanted::BLANK }
    }

    /// Takes over a panel that is already running, in place of `init`: after the MCU's own deep
    /// sleep, say. Write, then flush: that sends everything, without blanking the screen.
    pub fn attach(&mut self) {
        self.link.attach();
    }

    /// Has the next flush send everything again: a [`refresh`](Self::refresh) for stepwise flushing.
    pub fn invalidate(&mut self) {
        self.link.invalidate();
    }

    /// Gives the bus back. The glass keeps its text.
    pub fn release(self) -> B {
        self.link.bus
    }

    /// The cells in a row.
    pub const fn columns(&self) -> u8 {
        P::SPEC.columns
    }

    /// The rows.
    pub const fn rows(&self) -> u8 {
        P::SPEC.rows
    }

    /// Blanks text and pixels, and moves to the top left. Clearing and writing again sends only the
    /// real difference.
    pub fn clear_screen(&mut self) {
        self.wanted.clear();
    }

    /// The column and row where text goes next. After clipped text, either is one past the end.
    pub fn position(&self) -> (u8, u8) {
        (self.wanted.column, self.wanted.row)
    }

    /// Moves to a cell of the screen, counted from 0, whatever the shift.
    ///
    /// # Errors
    ///
    /// Refuses a position off screen, but for the columns that [`Overflow::OffScreen`] adds.
    pub fn set_position(&mut self, column: u8, row: u8) -> Result<(), OutOfRange> {
        self.wanted.move_to(column, row)
    }

    /// What becomes of text at the end of a row.
    pub fn overflow(&self) -> Overflow {
        self.wanted.overflow
    }

    /// Chooses what becomes of text at the end of a row.
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.wanted.overflow = overflow;
    }

    /// Writes the controller's own codes, one to a cell, untouched. Codes below 8 show your glyphs,
    /// and on most modules 8 to 15 repeat them.
    pub fn write_raw(&mut self, codes: &[u8]) {
        self.wanted.put_codes(codes);
    }

    /// Defines your glyph in `slot`, 0 to 7: its rows, top first, with bit 4 leftmost. Text then
    /// leaves that slot alone.
    ///
    /// # Errors
    ///
    /// Refuses another slot, and a row of more than five bits.
    pub fn set_glyph(&mut self, slot: u8, rows: [u8; 8]) -> Result<(), OutOfRange> {
        if rows.iter().any(|row| row >> CELL_COLUMNS != 0) {
            return Err(OutOfRange);
        }
        *self.wanted.user_glyphs.rows.get_mut(usize::from(slot)).ok_or(OutOfRange)? = rows;
        self.wanted.user_glyphs.defined |= 1 << slot;
        self.wanted.touch_all();
        Ok(())
    }

    /// Blanks your glyph in `slot`, and frees the slot for text once no cell shows it.
    ///
    /// # Errors
    ///
    /// Refuses a slot above 7.
    pub fn remove_glyph(&mut self, slot: u8) -> Result<(), OutOfRange> {
        self.set_glyph(slot, [0; 8])?;
        self.wanted.user_glyphs.defined &= !(1 << slot);
        Ok(())
    }

    /// Moves all text left by `cells`, or right if negative, at one command a cell. Each row is a ring,
    /// of 80 cells on one-row glass and otherwise of 40. The position stays where it is on the screen.
    ///
    /// On a 16x4 or 20x4, rows 0 and 2 share a ring, as do 1 and 3, so text moves between them.
    pub fn shift_display(&mut self, cells: i32) {
        self.wanted.shift_left(cells.rem_euclid(P::SPEC.ram_map().ring_cells().into()) as u8);
    }

    /// Undoes the shift and moves to the top left.
    pub fn home(&mut self) {
        self.wanted.shift_left(P::SPEC.ram_map().ring_cells() - self.wanted.shift);
        self.wanted.jump(0, 0);
    }

    /// Whether the display is on.
    pub fn is_display_on(&self) -> bool {
        !self.wanted.is_display_off
    }

    /// Turns the display on or off. The text is kept, and writing and flushing go on working.
    pub fn set_display_on(&mut self, on: bool) {
        self.wanted.is_display_off = !on;
        self.wanted.flush_state = FlushState::Changed;
    }

    /// Whether the position is underlined.
    pub fn is_cursor_visible(&self) -> bool {
        self.wanted.cursor_style.contains(DisplayControl::CURSOR)
    }

    /// Underlines the cell at the position, while that is on screen.
    pub fn set_cursor_visible(&mut self, visible: bool) {
        self.wanted.set_mark(DisplayControl::CURSOR, visible);
    }

    /// Whether the position blinks.
    pub fn is_blinking(&self) -> bool {
        self.wanted.cursor_style.contains(DisplayControl::BLINK)
    }

    /// Blinks the cell at the position, while that is on screen.
    pub fn set_blinking(&mut self, blinking: bool) {
        self.wanted.set_mark(DisplayControl::BLINK, blinking);
    }

    /// The controller's [`Level`](crate::spec::Level), which each family offers under its own name.
    pub(crate) fn level(&self) -> u8 {
        self.wanted.level()
    }

    pub(crate) fn set_level(&mut self, level: u8) {
        self.wanted.level = Some(level);
        self.wanted.flush_state = FlushState::Changed;
    }
}

impl<P, B: Backlight, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    /// Switches the backlight of a backpack, or of another bus that has one, at the next flush.
    pub fn set_backlight(&mut self, lit: bool) {
        if self.link.bus.set_backlight(lit) {
            self.plans.is_backlight_due = true;
            self.wanted.flush_state = FlushState::Changed;
        }
    }
}

impl<P, B, const CONTROLLERS: usize> Debug for CharacterLcd<P, B, CONTROLLERS> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("CharacterLcd")
            .field("trust", &self.link.trust)
            .field("position", &(self.wanted.column, self.wanted.row))
            .field("shift", &self.wanted.shift)
            .finish_non_exhaustive()
    }
}
