//! A scrolling text console for the graphic modules.

use core::fmt;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use crate::draw::{Ink, Scroll};
use crate::font::Font;
use crate::text::Escape;

const CELLS_PER_TAB: i32 = 8;

/// A place to print lines, with wrapping and hardware scroll.
///
/// It holds only its position, so the display stays free for other drawing between writes. A line
/// break takes effect with the character after it, which keeps the bottom row in use. For a
/// console in part of the screen, write to it [`within`](crate::Canvas::within) that part.
///
/// A tab moves to the next stop, every eight cells; a backspace moves left; a terminal's escape
/// sequences, such as colours, take no room. In a proportional font, a cell is as wide as a `0`.
///
/// ```
/// use core::fmt::Write;
/// use newhaven_lcd::{C12864LZ, Console, FONT_5X7, Number};
///
/// # use newhaven_lcd::{bus::Spi, sim::*};
/// # let sim = Simulator::new(Module::C12864LZ, Wiring::Spi)?;
/// # let bus = Spi::new(sim.spi_device(), sim.pin(Line::Rs));
/// # let (mut reset, mut delay) = (sim.pin(Line::Rst), sim.delay());
/// # let mut lcd = C12864LZ::new(bus);
/// # lcd.init(&mut reset, &mut delay)?;
/// let mut console = Console::new(&FONT_5X7);
/// for rpm in [900, 1200, 1500] {
///     writeln!(console.on(&mut lcd), "fan at {}", Number::new(rpm).unit(" rpm"))?;
///     lcd.flush()?;
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Console<'a> {
    font: &'a Font<'a>,
    /// The top left of the next cell, from that of the screen or region.
    pen: Point,
    line_ended: bool,
    /// The character just before the pen, which an accent may yet join.
    last: Option<char>,
    escape: Escape,
}

/// A [`Console`] on a display, to `write!` to. Writing never fails; flush the display afterwards.
#[derive(Debug)]
pub struct ConsoleWriter<'w, 'a, T> {
    console: &'w mut Console<'a>,
    screen: &'w mut T,
}

impl<'a> Console<'a> {
    /// A console that starts at the top left.
    pub const fn new(font: &'a Font<'a>) -> Self {
        Self { font, pen: Point::zero(), line_ended: false, last: None, escape: Escape::Outside }
    }

    /// Borrows `screen` for writing.
    pub fn on<'w, T: Scroll>(&'w mut self, screen: &'w mut T) -> ConsoleWriter<'w, 'a, T> {
        ConsoleWriter { console: self, screen }
    }

    /// Returns to the top left, as is due after clearing or rotating the screen.
    pub fn home(&mut self) {
        *self = Self::new(self.font);
    }

    fn write(&mut self, screen: &mut impl Scroll, character: char) {
        if self.escape.takes(character) {
            return;
        }
        let joined = self.font.join().and_then(|join| join(self.last.unwrap_or(' '), character));
        match (joined, self.last) {
            (None, _) => self.put(screen, character),
            (Some(accented), Some(last)) if accented != last => {
                let size = Size::new(self.advance(last) as u32, self.font.glyph_size().height);
                self.put(screen, '\x08');
                let corner = screen.bounding_box().top_left + self.pen;
                screen.set_area(&Rectangle::new(corner, size), BinaryColor::Off);
                self.put(screen, accented);
            }
            (Some(_), _) => {}
        }
    }

    fn advance(&self, cell: char) -> i32 {
        self.font.extent(cell).advance
    }

    fn put(&mut self, screen: &mut impl Scroll, cell: char) {
        let (last, bounds) = (self.last.take(), screen.bounding_box());
        let width = bounds.size.width as i32;
        match cell {
            '\r' => self.pen.x = 0,
            '\x08' => self.pen.x = (self.pen.x - self.advance(last.unwrap_or('0'))).max(0),
            '\n' => {
                self.make_room(screen, false);
                self.line_ended = true;
            }
            '\t' => {
                self.make_room(screen, false);
                let (stride, mut stop) = (CELLS_PER_TAB * self.advance('0').max(1), 0);
                while stop <= self.pen.x {
                    stop += stride;
                }
                self.pen.x = stop.min(width);
            }
            _ => {
                let extent = self.font.extent(cell);
                self.make_room(screen, self.pen.x > 0 && self.pen.x + extent.right > width);
                self.draw(screen, cell, self.pen.x, Ink::Opaque);
                // That has covered what the last glyph had beyond its own advance.
                if let Some(last) = last.filter(|_| self.font.overhang() > 0 && self.pen.x > 0) {
                    self.draw(screen, last, self.pen.x - self.advance(last), Ink::Transparent);
                }
                self.pen.x += extent.advance;
                self.last = Some(cell);
            }
        }
    }

    fn draw(&self, screen: &mut impl Scroll, cell: char, x: i32, ink: Ink) {
        let top_left = screen.bounding_box().top_left + Point::new(x, self.pen.y);
        screen.draw_text(cell.encode_utf8(&mut [0; 4]), self.font, top_left, ink);
    }

    /// Starts a new line if one is due.
    fn make_room(&mut self, screen: &mut impl Scroll, line_is_full: bool) {
        let line_height = self.font.glyph_size().height as i32;
        let lowest_top = (screen.bounding_box().size.height as i32 - line_height).max(0);
        // Rotating the screen can leave the pen below it.
        if !(core::mem::take(&mut self.line_ended) || line_is_full || self.pen.y > lowest_top) {
            return;
        }
        self.pen.x = 0;
        if self.pen.y + line_height <= lowest_top {
            self.pen.y += line_height;
        } else {
            screen.scroll(line_height);
            self.pen.y = self.pen.y.min(lowest_top);
        }
    }
}

impl<T: Scroll> fmt::Write for ConsoleWriter<'_, '_, T> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().for_each(|character| self.console.write(self.screen, character));
        Ok(())
    }
}
