//! The driver of character modules. This file holds the wanted state; none of it does I/O.

mod cell;
mod drawing;
mod field;
mod flush;
mod io;
mod large;
mod memory;
mod pixels;
mod plan;
mod reads;
mod screen;
mod script;
mod slots;
mod text;

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use cell::{CELL_COLUMNS, CODES, Run};
pub use field::Field;
use flush::Plans;
pub use screen::Overflow;
use screen::Screen;
pub use text::AsciiWriter;

use super::link::Link;
use crate::OutOfRange;
use crate::bus::{Backpack, BusType};
use crate::controller::hd44780::command::DisplayControl;
use crate::spec::MAX_CONTRAST;
use crate::spec::{CharacterPanel, CharacterSpec};

/// A character display: panel `P` on bus `B`. The common ones have names of their own:
/// [`NHD0108CZ`](crate::NHD0108CZ), [`Lcd1602`](crate::Lcd1602), [`Lcd2004`](crate::Lcd2004) and
/// [`Lcd4004`](crate::Lcd4004).
///
/// Writing and the setters change only this value. [`flush`](Self::flush) then sends the cells that
/// differ, and brings the glass up to date even after a fault.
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
/// [`shift_display`](Self::shift_display).
#[repr(C)]
pub struct CharacterLcd<P, B, const CONTROLLERS: usize = 1> {
    link: Link<B>,
    plans: Plans<CONTROLLERS>,
    screen: Screen<CONTROLLERS>,
    panel: PhantomData<fn() -> P>,
}

impl<P: CharacterPanel, B: BusType, const CONTROLLERS: usize> CharacterLcd<P, B, CONTROLLERS> {
    const SPEC: &'static CharacterSpec = &P::SPEC.checked();
    const HAS_CONTRAST: () = assert!(
        P::SPEC.model().has_contrast,
        "only an ST7032 or ST7036 has contrast and extended commands; other modules have a trimmer"
    );

    /// A blank display. It does no I/O: call [`init`](Self::init) next.
    pub const fn new(bus: B) -> Self {
        const {
            let model = Self::SPEC.model();
            assert!(B::KIND.is_among(model.buses), "{}", model.wrong_bus);
            assert!(
                CONTROLLERS == Self::SPEC.controllers as usize,
                "a display with two controllers, and no other, is a `CharacterLcd<P, B, 2>`"
            );
        }
        Self { link: Link::new(bus), plans: Plans::NEW, screen: Screen::BLANK, panel: PhantomData }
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
        Self::SPEC.columns
    }

    /// The rows.
    pub const fn rows(&self) -> u8 {
        Self::SPEC.rows
    }

    /// Blanks text and pixels, and moves to the top left. Clearing and writing again sends only the
    /// real difference.
    pub fn clear_screen(&mut self) {
        self.screen.clear();
    }

    /// The column and row where text goes next. After clipped text, either is one past the end.
    pub fn position(&self) -> (u8, u8) {
        (self.screen.column, self.screen.row)
    }

    /// Moves to a cell of the screen, counted from 0, whatever the shift.
    ///
    /// # Errors
    ///
    /// Refuses a position off screen, but for the columns that [`Overflow::OffScreen`] adds.
    pub fn set_position(&mut self, column: u8, row: u8) -> Result<(), OutOfRange> {
        self.screen.move_to::<P>(column, row)
    }

    /// What becomes of text at the end of a row.
    pub fn overflow(&self) -> Overflow {
        self.screen.overflow
    }

    /// Chooses what becomes of text at the end of a row.
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.screen.overflow = overflow;
    }

    /// Writes the controller's own codes, one to a cell, untouched. Codes below 16 show your glyphs.
    pub fn write_raw(&mut self, codes: &[u8]) {
        self.screen.put_run::<P>(Run { kind: CODES, bytes: codes });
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
        *self.screen.glyphs.users.get_mut(usize::from(slot)).ok_or(OutOfRange)? = rows;
        self.screen.glyphs.defined |= 1 << slot;
        self.screen.touch_all();
        Ok(())
    }

    /// Blanks your glyph in `slot`, and frees the slot for text once no cell shows it.
    ///
    /// # Errors
    ///
    /// Refuses a slot above 7.
    pub fn remove_glyph(&mut self, slot: u8) -> Result<(), OutOfRange> {
        self.set_glyph(slot, [0; 8])?;
        self.screen.glyphs.defined &= !(1 << slot);
        Ok(())
    }

    /// Moves all text left by `cells`, or right if negative, at one command a cell. Each row is a ring,
    /// of 80 cells on one-row glass and otherwise of 40. The position stays where it is on the screen.
    ///
    /// On a 16x4 or 20x4, rows 0 and 2 share a ring, as do 1 and 3, so text moves between them.
    pub fn shift_display(&mut self, cells: i32) {
        self.screen.shift_left::<P>(cells.rem_euclid(Self::SPEC.layout().ring().into()) as u8);
    }

    /// Undoes the shift and moves to the top left.
    pub fn home(&mut self) {
        self.screen.shift_left::<P>(Self::SPEC.layout().ring() - self.screen.shift);
        self.screen.jump(0, 0);
    }

    /// Whether the display is on.
    pub fn is_display_on(&self) -> bool {
        self.screen.control().contains(DisplayControl::DISPLAY)
    }

    /// Turns the display on or off. The text is kept, and writing and flushing go on working.
    pub fn set_display_on(&mut self, on: bool) {
        self.screen.set_control(DisplayControl::DISPLAY, on);
    }

    /// The contrast of an ST7032 or ST7036. For another controller this fails to build.
    pub fn contrast(&self) -> u8 {
        const { Self::HAS_CONTRAST };
        self.screen.contrast::<P>()
    }

    /// Sets the contrast of an ST7032 or ST7036, on which higher is darker. For another controller
    /// this fails to build:
    ///
    /// ```compile_fail,E0080
    /// # use newhaven_lcd::{Lcd1602, bus::Backpack};
    /// # let bus = Backpack::new(embedded_hal_mock::eh1::i2c::Mock::new(&[]), 0x27, ());
    /// Lcd1602::new(bus).set_contrast(30);
    /// ```
    ///
    /// # Errors
    ///
    /// Refuses a value above 63.
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), OutOfRange> {
        const { Self::HAS_CONTRAST };
        if contrast > MAX_CONTRAST {
            return Err(OutOfRange);
        }
        self.screen.set_contrast::<P>(contrast);
        Ok(())
    }

    /// Whether the position is underlined.
    pub fn is_cursor_visible(&self) -> bool {
        self.screen.control().contains(DisplayControl::CURSOR)
    }

    /// Underlines the cell at the position, while that is on screen.
    pub fn set_cursor_visible(&mut self, visible: bool) {
        self.screen.set_control(DisplayControl::CURSOR, visible);
    }

    /// Whether the position blinks.
    pub fn is_blinking(&self) -> bool {
        self.screen.control().contains(DisplayControl::BLINK)
    }

    /// Blinks the cell at the position, while that is on screen.
    pub fn set_blinking(&mut self, blinking: bool) {
        self.screen.set_control(DisplayControl::BLINK, blinking);
    }
}

impl<P, Device, Delay, Chip> CharacterLcd<P, Backpack<Device, Delay, Chip>> {
    /// Switches the backpack's backlight, at the next flush.
    pub fn set_backlight(&mut self, lit: bool) {
        self.plans.bus_changed |= self.link.bus.set_backlight(lit);
    }
}

impl<P, Device, Delay, Chip> CharacterLcd<P, &mut Backpack<Device, Delay, Chip>> {
    /// Switches the borrowed backpack's backlight, at the next flush.
    pub fn set_backlight(&mut self, lit: bool) {
        self.plans.bus_changed |= self.link.bus.set_backlight(lit);
    }
}

impl<P, B, const CONTROLLERS: usize> Debug for CharacterLcd<P, B, CONTROLLERS> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("CharacterLcd")
            .field("trust", &self.link.trust)
            .field("position", &(self.screen.column, self.screen.row))
            .field("shift", &self.screen.shift)
            .finish_non_exhaustive()
    }
}
